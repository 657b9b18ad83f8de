import type { Property } from "../../../problem/slot.js";
import { MASS, MOLES } from "../amounts.js";
import { PRESSURE } from "../gases.js";
import { MOLARITY } from "../solutions.js";

const constant = (name: string, symbol: string, words?: string): Property => ({
  name,
  symbol,
  words,
  kind: "number",
  unit: "",
  bareUnit: "",
  scope: "equation",
});

export const KC = constant("Kc", "Kc");
export const KP = constant("Kp", "Kp");
/** Kp where the problem gives pressures, and otherwise Kc. */
export const K = constant("equilibrium constant", "K", "keq");
export const QUOTIENT: Property = { ...constant("reaction quotient", "Q", "qc | qp"), scope: "problem" };
const expression = (of: string, words?: string): Property => ({
  name: `${of} expression`,
  symbol: of,
  words,
  kind: "number",
  unit: "",
  scope: "problem",
});

export const EXPRESSIONS = [
  expression("Kc", "keq expression | qc expression"),
  expression("Kp", "qp expression"),
  expression("Ksp"),
];
export const CONSTANTS = [KC, KP, K];

/** A sample's own properties are those that it starts with. Each has one for what it comes to. */
export const AT_EQUILIBRIUM = new Map(
  [MOLARITY, PRESSURE, MOLES, MASS].map((own): [Property, Property] => [
    own,
    {
      name: `equilibrium ${own.name}`,
      symbol: own.symbol,
      kind: own.kind,
      unit: own === MOLARITY ? "M" : own.unit,
    },
  ]),
);
export const settledAs = (property: Property): Property => AT_EQUILIBRIUM.get(property) ?? property;
