// Solves the exact form of a problem, and words its answers and their working.

import { figuresToShow, rounded } from "../../notation/figures.js";
import type { Phrase } from "../../notation/phrase.js";
import type { Fact } from "../../problem/fact.js";
import { type Solution, solve } from "../../problem/solve.js";
import { notesOn, type WorkedStep, workingOf } from "../../problem/working.js";
import { sameDimension } from "../../units/kinds.js";
import { figuresOf } from "../../units/measure.js";
import { inUnit, type Unit, unitSpelled, withUnit } from "../../units/units.js";
import { DENSITY, VOLUME } from "../topics/amounts.js";
import { MOLARITY } from "../topics/solutions.js";
import { datumOf, type Placed, type Setup, type Specimen } from "../topics/topic.js";
import { mayHaveBoiled } from "./phase.js";
import { problemOf, type Staged } from "./scene.js";

export interface Attempt {
  readonly setup: Setup;
  readonly problem: Staged;
  readonly solution: Solution;
}

export function attempt(setup: Setup): Attempt {
  const problem = problemOf(setup);
  const { givenTwice, scene } = problem;
  const isUnsure = scene.specimens.some((one) => datumOf(one, VOLUME) && mayHaveBoiled(one));
  const solution: Solution = givenTwice
    ? { kind: "unused", datum: givenTwice }
    : isUnsure
      ? { kind: "lacks" }
      : solve(problem);
  return { setup, problem, solution };
}

export interface Found {
  readonly fact: Fact;
  readonly datum: Placed;
  readonly of: Specimen;
  /** What a reply gives it in. */
  readonly unit: Unit;
}

export interface Worked {
  readonly setup: Setup;
  readonly specimens: readonly Specimen[];
  readonly found: readonly Found[];
  readonly figures: number;
  readonly working: readonly WorkedStep[];
  /** What was assumed, or taken from a table. */
  readonly assumed: readonly Phrase[];
}

/** The unit that was asked for, or else the one that the problem itself uses. */
function unitFor({ unit, property }: Placed, { value }: Fact, { given }: Staged, isGas: boolean): Unit {
  const own = given.find(
    ({ slot, measure }) => slot.property === property && measure?.digits && property.kind !== "particles",
  )?.measure?.unit;
  const usual = property === MOLARITY ? "M" : property === DENSITY && isGas ? "g/L" : property.unit;
  const fits =
    own &&
    sameDimension(own.kind, property.kind) &&
    own.kind !== "yield" &&
    (own.zero !== undefined || value >= own.size / 10);
  return unit?.kind === "yield" ? unitSpelled("%") : (unit ?? (fits ? own : unitSpelled(usual)));
}

export function worked({ setup, problem }: Attempt, answers: readonly Fact[], figuresAsked?: number): Worked {
  const found = problem.asks.map(({ datum, of }, i) => ({
    fact: answers[i],
    datum,
    of,
    unit: unitFor(datum, answers[i], problem, of.phase === "gas"),
  }));
  // A temperature in °C and a count of equivalents say nothing of precision.
  const precise = problem.given.flatMap(({ measure }) =>
    measure && !["temperature", "equivalents"].includes(measure.unit.kind) ? figuresOf(measure) : [],
  );
  const figures = figuresAsked ?? (precise.some(Number.isFinite) ? figuresToShow(precise) : 4);
  return {
    setup,
    specimens: problem.scene.specimens,
    found,
    figures,
    working: workingOf(
      answers,
      found.map(({ unit }) => unit),
      figures,
    ),
    assumed: notesOn(...answers),
  };
}

export const printFound = ({ fact, unit }: Pick<Found, "fact" | "unit">, figures: number): string =>
  withUnit(rounded(inUnit(fact.value, unit), figures), unit);
