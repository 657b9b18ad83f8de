import type { Fraction } from "../../base/fraction.js";
import { countOf, type Species } from "../../notation/equation.js";
import { type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { printSpecies } from "../../notation/print.js";
import { readSpecies } from "../../reader/read-species.js";
import type { Remarks } from "../../reader/reading.js";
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

export function weigh(text: string): Weighed | Refusal {
  const read = readSpecies(text);
  if (read.kind === "refused") return read;
  const { species, guesses, notes, doubts } = read;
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
