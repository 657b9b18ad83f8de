// Solves a problem, and holds the answer to the guards that tell it from an answer to some other question.

import { derive } from "./derive.js";
import { derivationOf, type Fact, type Problem } from "./fact.js";

export type Solution =
  /** `idle` counts the data that went unused, and were allowed to. */
  | { readonly kind: "solved"; readonly answers: readonly Fact[]; readonly idle: number }
  | { readonly kind: "lacks" }
  /** The answer does not depend on this datum, so the problem was probably misread. */
  | { readonly kind: "unused"; readonly datum: Fact }
  /** The other data give this datum another value. */
  | { readonly kind: "conflict"; readonly datum: Fact; readonly expected: number }
  /** The data lead to a value that cannot be, such as a negative mass. */
  | { readonly kind: "impossible"; readonly fact: Fact };

/** A datum within this share of what the others give is taken to agree with them. */
const AGREES = 0.02;
const NUDGE = 1.01;
const ROUNDING = 1e-9;

export function solve(problem: Problem): Solution {
  const known = derive(problem);
  const answers = problem.wanted.flatMap((slot) => known.get(slot) ?? []);
  if (answers.length < problem.wanted.length) return { kind: "lacks" };
  const derivation = derivationOf(...answers);
  if (derivation.some((fact) => fact.law?.turn === "choice" && matters(fact, problem, answers)))
    return { kind: "lacks" };

  const compared = derivationOf(...derivation.filter(({ compares }) => compares));
  let idle = 0;
  for (const datum of problem.given) {
    if (compared.includes(datum) || (derivation.includes(datum) && matters(datum, problem, answers)))
      continue;
    const expected = recomputed(datum, problem);
    if (expected !== undefined && Math.abs(expected / datum.value - 1) <= AGREES) continue;
    if (!problem.spare.has(datum.slot))
      return expected === undefined ? { kind: "unused", datum } : { kind: "conflict", datum, expected };
    idle++;
  }
  // An idle datum can still rule the answer out, as a sample does that weighs less than its part.
  const overfull =
    idle > 0
      ? [...derive({ ...problem, wanted: [] }).values()].filter(
          ({ slot, value }) => slot.property.isShare && value > 1,
        )
      : [];
  const fact = [...derivation, ...overfull].find(isImpossible);
  return fact ? { kind: "impossible", fact } : { kind: "solved", answers, idle };
}

/** A fact is used only if changing it changes an answer: a temperature can enter the working and cancel. */
function matters(fact: Fact, problem: Problem, answers: readonly Fact[]): boolean {
  const nudged = { ...fact, value: fact.value * NUDGE || NUDGE - 1 };
  const known = derive(
    fact.law
      ? {
          ...problem,
          laws: problem.laws.map((law) => (law === fact.law ? { ...law, solve: () => nudged } : law)),
        }
      : { ...problem, given: problem.given.map((one) => (one === fact ? nudged : one)) },
  );
  return answers.some(
    ({ slot, value }) =>
      !(Math.abs((known.get(slot)?.value ?? Number.NaN) - value) <= ROUNDING * Math.abs(value)),
  );
}

/** What the other data make of a datum's slot, with nothing assumed. */
function recomputed(datum: Fact, { given, laws }: Problem): number | undefined {
  return derive({
    given: given.filter((one) => one !== datum),
    laws: laws.filter(({ turn }) => turn === "law" || turn === "table"),
    wanted: [datum.slot],
  }).get(datum.slot)?.value;
}

function isImpossible({ value, slot: { property } }: Fact): boolean {
  const isFraction = property.isShare && ["percent", "volumePercent", "number"].includes(property.kind);
  return (
    !Number.isFinite(value) ||
    (value < 0 && !property.isSigned) ||
    (isFraction === true && value > 1 + AGREES / 10)
  );
}
