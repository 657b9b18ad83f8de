// The derivation of a charge's moles as one sum, which is how the JSON of the lab commands gives it.

import { printMolarMass, rounded } from "../../notation/figures.js";
import { type Fact, type Operand, originOf } from "../../problem/fact.js";
import { shown } from "../../units/measure.js";
import { inUnit, unitSpelled, withUnit } from "../../units/units.js";
import { MOLARITY } from "../topics/solutions.js";
import type { Charge } from "./charge.js";

function printOperand({ fact, unit }: Operand): string {
  const { measure, value, slot } = originOf(fact);
  if (unit.kind === "molarMass") return printMolarMass(value);
  if (measure && measure.unit.size === 1 && unit.size === 1 && slot.property !== MOLARITY)
    return shown(measure);
  return withUnit(`${Number(inUnit(value, unit).toPrecision(slot.property === MOLARITY ? 5 : 6))}`, unit);
}

/** A product's first operand can be written out in its place, with no brackets. */
function chainOf(fact: Fact): string {
  const { sum = [], measure } = originOf(fact);
  if (measure) return shown(measure);
  const operands = sum.filter((part) => typeof part === "object" && "fact" in part);
  const text = sum.map((part) => {
    if (typeof part === "string") return part;
    if (!("fact" in part)) return part.formula;
    return part === operands[0] && originOf(part.fact).sum ? chainOf(part.fact) : printOperand(part);
  });
  return text.join("");
}

export function workingOf({ moles, isMetered }: Charge): string {
  const volume = moles?.from.find(({ slot }) => slot.property.kind === "volume");
  if (!moles) return "";
  if (!isMetered || !volume?.measure) return chainOf(moles);
  return `${printOperand({ fact: volume, unit: unitSpelled("L") })} ÷ ${rounded(volume.value / moles.value, 4)} L/mol`;
}
