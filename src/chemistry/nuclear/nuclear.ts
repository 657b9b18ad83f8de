// Checks a nuclear equation, or finds what it leaves open.

import { type Refusal, refuse, type Span } from "../../notation/errors.js";
import { capitalised } from "../../notation/phrase.js";
import type { NuclearEquation } from "../../reader/nuclear/read.js";
import { GAMMA } from "../../reader/nuclear/tables.js";
import type { Attempt, Count, NoSolution, Solution, Special } from "../kinds/outcome.js";
import { inWords, printNuclear, printParticle } from "./print.js";
import {
  CONSERVED,
  countsFor,
  type Filled,
  mendable,
  type Pair,
  particleWith,
  signOf,
  surplus,
  weightlessAt,
} from "./solve.js";
import { nuclearSteps } from "./steps.js";

const MOST_COUNTS_ASKED = 2;

export function solveNuclear(equation: NuclearEquation, span: Span): Special | Refusal {
  const { terms, reactantCount, conditions } = equation;
  const unknown = terms.flatMap(({ particle }, j) => (particle ? [] : j));
  const asked = terms.flatMap(({ count }, j) => (count === "asked" ? j : []));
  if (unknown.length > 1 || asked.length > (unknown.length > 0 ? 0 : MOST_COUNTS_ASKED))
    return refuse(
      "too-many-unknowns",
      "This nuclear equation leaves too much open. I can find one particle, or up to two counts. Give every other nucleus its mass number, as in U-238.",
      span,
    );
  if (terms.length === 2 && unknown.length > 0 && terms.every(({ count }) => (count ?? 1) === 1))
    return refuse(
      "too-many-unknowns",
      "Say which decay it is, as in “alpha decay of U-238”, or give one of the products.",
      span,
    );

  const answer = unknown.length > 0 ? withParticle(equation, unknown[0]) : withCounts(equation, asked);
  const shown = terms.map((term, j) => printParticle(answer.filled?.[j] ?? term, "plain"));
  return {
    kind: "nuclear",
    reactants: shown.slice(0, reactantCount),
    products: shown.slice(reactantCount),
    conditions,
    question: printNuclear(terms, reactantCount, !equation.decay).pretty,
    attempt: marked(equation, unknown.length + asked.length > 0),
    answer: answer.outcome,
    guesses: terms.flatMap((term) =>
      term.isGuess && term.typed && term.particle
        ? { typed: term.typed, meant: [inWords(term.particle, Number(term.count) || 1)] }
        : [],
    ),
    notes: [],
    doubts: [],
  };
}

interface Found {
  readonly outcome: Solution | NoSolution;
  readonly filled?: readonly Filled[];
}

const none = (message: string): Found => ({ outcome: { kind: "none", code: "no-ratio", message } });

function withParticle(equation: NuclearEquation, j: number): Found {
  const { count, massNumber, atomicNumber } = equation.terms[j];
  const [mass, atomic] = surplus(equation, [j]).map((total) => 0 - total * signOf(equation, j));
  const found = particleWith([mass, atomic], typeof count === "number" ? count : undefined);
  const needs = `The unknown would need the mass number ${mass} and the atomic number ${atomic}${Number(count) > 1 ? " in all" : ""}`;
  if (!found) return none(`${needs}, and I know of no such particle. Check the other numbers.`);
  const isWeightless = found.particle === GAMMA;
  const particle = isWeightless ? weightlessAt(equation, j) : found.particle;
  if (
    (massNumber ?? particle.massNumber) !== particle.massNumber ||
    (atomicNumber ?? particle.atomicNumber) !== particle.atomicNumber
  )
    return none(`${needs}, which is ${inWords(particle, found.count)}. That is not what you wrote for it.`);
  const what = inWords(particle, found.count);
  const aside = isWeightless && particle !== GAMMA ? " A gamma ray would fit the numbers too." : "";
  const verdict = equation.decay
    ? `${capitalised(equation.decay)} gives ${what}.`
    : `The unknown is ${what}.${aside}`;
  return solved(equation, new Map([[j, { ...found, particle }]]), verdict);
}

function withCounts(equation: NuclearEquation, asked: readonly number[]): Found {
  const off = surplus(equation, asked);
  if (asked.length === 0 && off.every((value) => value === 0))
    return solved(equation, new Map(), "It is balanced as written.");
  const open = asked.length > 0 ? asked : mendable(equation);
  const counts = open && countsFor(equation, open);
  if (!open || !counts)
    return none(
      asked.length > 0
        ? "No one whole count makes both the mass numbers and the atomic numbers agree."
        : mismatch(equation, off),
    );
  const found = new Map(
    open.flatMap((j, i): [number, Filled][] => {
      const { particle } = equation.terms[j];
      return particle ? [[j, { particle, count: counts[i] }]] : [];
    }),
  );
  const what = [...found.values()].map(({ particle, count }) => inWords(particle, count)).join(" and ");
  return solved(equation, found, `It balances with ${what}.`);
}

function mismatch(equation: NuclearEquation, [mass, atomic]: Pair): string {
  const sentences = tallyOf(equation)
    .filter(({ left, right }) => left !== right)
    .map(
      ({ element, left, right }) =>
        `The ${element}s add up to ${left} on the left and ${right} on the right.`,
    );
  const lacking = particleWith([mass, atomic]);
  const cure = lacking?.particle.name
    ? [`Adding ${inWords(lacking.particle, lacking.count)} on the right would balance it.`]
    : [];
  return [...sentences, ...cure].join(" ");
}

function solved(equation: NuclearEquation, found: ReadonlyMap<number, Filled>, verdict: string): Found {
  const filled = equation.terms.flatMap(
    ({ particle, count }, j) => found.get(j) ?? (particle ? { particle, count: Number(count ?? 1) } : []),
  );
  const whole = { ...equation, terms: filled.map((one) => ({ ...one, isSurelyNuclear: true })) };
  const tally = tallyOf(whole);
  // The gate that every answer passes, as `verified` is for atoms.
  if (filled.length !== equation.terms.length || tally.some(({ left, right }) => left !== right))
    throw new Error("A nuclear equation was completed so that it does not balance");
  const missing = [...found.values()].map(({ particle: { massNumber, atomicNumber }, count }) => ({
    massNumber,
    atomicNumber,
    count,
  }));
  const printed = printNuclear(filled, equation.reactantCount);
  const outcome: Solution = {
    kind: "solution",
    equation: printed,
    drawn: printed.pretty,
    verdict: `${verdict} On each side the mass numbers add up to ${tally[0].left}, and the atomic numbers to ${tally[1].left}.`,
    tally,
    method: "conservation",
    steps: nuclearSteps(equation, filled, [...found.keys()]),
    fields: {
      ...(missing.length > 0 && { missing: missing[0] }),
      ...(missing.length > 1 && { allMissing: missing }),
    },
  };
  return { outcome, filled };
}

function tallyOf({ terms, reactantCount }: NuclearEquation): Count[] {
  return CONSERVED.map(({ key, name }) => {
    const [left, right] = [terms.slice(0, reactantCount), terms.slice(reactantCount)].map((side) =>
      side.reduce(
        (total, { particle, count }) =>
          total + (particle && count !== "asked" ? particle[key] * (count ?? 1) : 0),
        0,
      ),
    );
    return { element: name, left, right };
  });
}

function marked(equation: NuclearEquation, isOpen: boolean): Attempt {
  const tally = tallyOf(equation);
  const off = tally.find(({ left, right }) => left !== right);
  const hint = isOpen
    ? "Fill in the unknown, and I will mark it. The table counts only what is given."
    : off &&
      `Start with the ${off.element}s: the right has too ${off.left > off.right ? "little" : "much"}. A count multiplies both numbers of its particle.`;
  const correct = !isOpen && !off;
  return {
    equation: printNuclear(equation.terms, equation.reactantCount),
    correct,
    lowestTerms: correct,
    tally,
    hint,
  };
}
