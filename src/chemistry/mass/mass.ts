import type { Fraction } from "../../base/fraction.js";
import { countOf, isFreeElement, type Species } from "../../notation/equation.js";
import { type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { printMolarMass } from "../../notation/figures.js";
import { species as speciesFrom } from "../../notation/formula.js";
import { say } from "../../notation/phrase.js";
import { plainDigits, printSpecies } from "../../notation/print.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { type ReadSpecies, readSpecies } from "../../reader/read-species.js";
import type { Remarks } from "../../reader/reading.js";
import { normaliseName } from "../../substances/names/spelling.js";
import { COUNTED_AS_ATOMS } from "../../substances/tables/bonding.js";
import { atomicWeight, molarMass, remarksOnWeights } from "../../substances/weights.js";
import type { RemarksResult } from "../shared/result.js";
import { type RefusedResult, refusedResult, remarksResult } from "../shared/result.js";

interface Share<Count> {
  readonly element: string;
  readonly count: Count;
  readonly massPercent: number;
}

export interface Weighed extends Remarks {
  readonly kind: "weighed";
  readonly species: Species;
  readonly molarMass: number;
  readonly composition: readonly Share<Fraction>[];
}

/** Outside an equation, the bare name of phosphorus means its atoms, as it does in a question. */
function asAtoms(read: ReadSpecies, text: string): ReadSpecies | undefined {
  const { species: molecule } = read;
  const [symbol] = molecule.elements;
  if (!isFreeElement(molecule) || !COUNTED_AS_ATOMS.has(symbol) || molecule.formula === symbol)
    return undefined;
  const name = ELEMENTS.get(symbol)?.name ?? symbol;
  const saysWhich =
    molecule.form || molecule.implied?.form || molecule.state === "g" || molecule.state === "l";
  const typed = normaliseName(plainDigits(text));
  if (saysWhich || !typed.includes(name) || typed.includes(molecule.formula.toLowerCase())) return undefined;
  const atom = { ...speciesFrom(symbol), state: molecule.state };
  const other = printMolarMass(molarMass(molecule));
  return {
    ...read,
    species: atom,
    guesses: read.guesses.map((guess) => ({ ...guess, meant: say`${atom}` })),
    notes: [...read.notes, say`Took ${name} as its atoms. The molecule ${molecule} is ${other}.`],
  };
}

export function weigh(text: string): Weighed | Refusal {
  const read = readSpecies(text);
  if (read.kind === "refused") return read;
  const { species, guesses, notes, doubts } = asAtoms(read, text) ?? read;
  const total = molarMass(species);
  if (total === 0) return refuse("no-atoms", "An electron has no atoms to weigh.", wholeOf(text));
  if (!Number.isFinite(total))
    return refuse("too-heavy", "That mass is too large to work with.", wholeOf(text));
  const composition = species.elements.map((element) => {
    const count = countOf(species, element);
    return { element, count, massPercent: 100 * ((atomicWeight(element) * count.toNumber()) / total) };
  });
  return {
    kind: "weighed",
    species,
    molarMass: total,
    composition,
    guesses,
    doubts,
    notes: [...notes, ...remarksOnWeights([species])],
  };
}

export interface MassAnswer extends RemarksResult {
  readonly input: string;
  readonly status: "ok";

  readonly formula: string;
  /** In g/mol. */
  readonly molarMass: number;
  readonly composition: readonly Share<number>[];
}

export type MassResult = MassAnswer | RefusedResult;

export function massResult(input: string, outcome: Weighed | Refusal): MassResult {
  if (outcome.kind === "refused") return refusedResult(input, outcome);
  return {
    input,
    status: "ok",
    ...remarksResult(outcome),
    formula: printSpecies(outcome.species),
    molarMass: outcome.molarMass,
    composition: outcome.composition.map((share) => ({ ...share, count: share.count.toNumber() })),
  };
}
