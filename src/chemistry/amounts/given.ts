// Matches the entries of have, want and got to the species of an equation.

import { compositionKey, type Equation, type Species, sameSubstance } from "../../notation/equation.js";
import { quote, type Refusal, refuse } from "../../notation/errors.js";
import { say } from "../../notation/phrase.js";
import type { Listed } from "../../reader/problem/list.js";
import { type Entry, measureIn } from "../../reader/problem/tokens.js";
import { NO_REMARKS, type Remarks } from "../../reader/reading.js";
import { WATER } from "../../substances/common.js";
import { saltOf } from "../../substances/known.js";
import { densityOf, isGas, unitsIn } from "../../substances/lab/samples.js";
import { KEPT_IN_WATER } from "../../substances/tables/solutions.js";
import { molarMass } from "../../substances/weights.js";
import { SIZES } from "../../units/kinds.js";
import { type Charge, chargeOf } from "../bench/charge.js";
import type { Conditions } from "../bench/conditions.js";
import { guessesIn, nameIn, noAmountIn, readNamed, saysHowMuch } from "../bench/named.js";
import { placeIn, positionOf } from "../topics/reactions.js";

export type ListName = "have" | "want" | "got";

/** An entry for the species at position `j`. */
export interface Given extends Remarks {
  readonly kind: "given";
  readonly j: number;
  readonly charge: Charge;
  /** How many of the species a formula unit gives, where a hydrate or a salt was given for it. */
  readonly each: number;
}

const REACTANTS_ONLY = "is a product, and have takes reactants";
const PRODUCTS_ONLY = "is a reactant, and got takes a product";

/** A bare volume of an acid, a base or a salt is that of a solution. So is one of ammonia, beside another solution. */
function isTitrated(one: Species, entry: Entry, others: readonly Entry[]): boolean {
  if (!others.some((other) => measureIn(other, ...SIZES))) return false;
  if (
    one.state === "aq" ||
    one.charge !== 0 ||
    entry.flags.includes("solution") ||
    KEPT_IN_WATER.has(one.formula)
  )
    return true;
  const besideSolution = others.some((other) => measureIn(other, "concentration", "normality"));
  if (isGas(one, 0)) return besideSolution && one.formula === "NH3";
  return (
    !sameSubstance(one, WATER) &&
    !one.alias &&
    (saltOf(one) !== undefined || (besideSolution && densityOf(one) === undefined))
  );
}

/** `all` holds the entries of every list. */
export function resolveEntry(
  entry: Listed,
  list: ListName,
  equation: Equation,
  all: readonly Entry[],
  conditions: Conditions,
): Given | Refusal {
  const { species, reactantCount } = equation;
  const [name, { span }] = [nameIn(entry), entry];
  const allowed = [...species.keys()].filter(
    (j) => list === "want" || j < reactantCount === (list === "have"),
  );
  if (!saysHowMuch(entry) && !measureIn(entry, "concentration", "normality", "massConcentration"))
    return noAmountIn(entry);
  const implied = list === "have" ? allowed : allowed.filter((j) => j >= reactantCount);
  if (name === "" && implied.length > 1)
    return refuse("missing-species", "Say which species this amount is of, as in 10 g Al.", span);
  const read =
    name === ""
      ? { ...NO_REMARKS, kind: "read" as const, species: species[implied[0]] }
      : readNamed(entry, (one) => positionOf(species, allowed, one) !== undefined);
  const j = read.kind === "read" ? positionOf(species, allowed, read.species) : undefined;
  if (read.kind !== "read" || j === undefined) {
    const elsewhere = read.kind === "read" && placeIn(equation, read.species) !== undefined;
    const problem = !elsewhere ? "is not in the equation" : list === "have" ? REACTANTS_ONLY : PRODUCTS_ONLY;
    return refuse("not-in-equation", `${quote(name)} ${problem}.`, span);
  }

  const isSource = compositionKey(read.species) !== compositionKey(species[j]);
  const each = isSource ? (unitsIn(read.species, species[j]) ?? 1) : 1;
  const taken = isSource
    ? read.species
    : {
        ...species[j],
        ...read.species,
        implied: read.species.implied,
        state: read.species.state ?? species[j].state,
      };
  const others = all.filter((other) => other !== entry);
  const substance = {
    ...NO_REMARKS,
    kind: "substance",
    species: taken,
    molarMass: molarMass(taken),
  } as const;
  const charge = chargeOf(entry, substance, {
    conditions,
    isTitrated: list === "have" && isTitrated(taken, entry, others),
  });
  if (charge.kind === "refused") return charge;
  const source = isSource ? [say`Each ${read.species} gives ${each} ${species[j]}.`] : [];
  return {
    kind: "given",
    j,
    charge,
    each,
    guesses: [...read.guesses, ...guessesIn(entry)],
    notes: [...read.notes, ...source, ...charge.notes],
    doubts: [],
  };
}
