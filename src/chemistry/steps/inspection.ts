import { Fraction } from "../../base/fraction.js";
import type { Equation, Species } from "../../notation/equation.js";
import { listed, type Phrase, say } from "../../notation/phrase.js";
import type { Reaction } from "../../notation/print.js";
import { isMedium } from "../../substances/common.js";
import type { BalancedReaction } from "../balance/outcome.js";
import { signed } from "../redox/pools.js";
import { sideSign } from "../shared/matrix.js";
import type { Step } from "./step.js";
import { type Unit, unitsOf } from "./units.js";

type Known = (Fraction | undefined)[];

/** One count that settles one coefficient. */
interface Move {
  readonly unit: Unit;
  readonly target: number;
}

export interface Plan {
  readonly start: number;
  readonly moves: readonly Move[];
  readonly units: readonly Unit[];
}

const isLone = ({ elements }: Species): boolean => elements.length <= 1;

function complexity({ elements, counts, scale }: Species): number {
  const atoms = counts.reduce<number>((total, count) => total + Number(count) / Number(scale), 0);
  return elements.length + atoms / 100;
}

/** An order in which each count leaves a single unknown. */
export function planInspection({ equation, coefficients }: BalancedReaction): Plan | undefined {
  const { species } = equation;
  const units = unitsOf(equation);
  const lateness = ({ unit, target }: Move): number =>
    (isLone(species[target]) ? 4 : 0) +
    (unit.kind === "charge" ? 3 : unit.key === "O" ? 2 : unit.key === "H" ? 1 : 0);

  // As in class, elements and water are left for the end. A start with a small coefficient spares fractions.
  const isLast = (j: number): number => Number(isLone(species[j]) || isMedium(species[j]));
  const starts = [...species.keys()].sort(
    (a, b) =>
      isLast(a) - isLast(b) ||
      Number(coefficients[a] - coefficients[b]) ||
      complexity(species[b]) - complexity(species[a]),
  );

  for (const start of starts) {
    const settled = new Set([start]);
    const moves: Move[] = [];
    for (;;) {
      const open = units.flatMap((unit) => {
        const unknown = species.flatMap((_, j) => (unit.counts[j].sign !== 0 && !settled.has(j) ? [j] : []));
        return unknown.length === 1 ? [{ unit, target: unknown[0] }] : [];
      });
      if (open.length === 0) break;
      const [move] = open.sort((a, b) => lateness(a) - lateness(b));
      moves.push(move);
      settled.add(move.target);
    }
    if (settled.size === species.length) return { start, moves, units };
  }
  return undefined;
}

/** For an equation with only one balancing. */
export function byInspection(answer: BalancedReaction, { start, moves, units }: Plan): Step[] {
  const { equation, coefficients } = answer;
  let known: Known = equation.species.map((_, j) => (j === start ? Fraction.ONE : undefined));
  const working = (): Reaction => ({ equation, coefficients: known.map((value) => `${value ?? "?"}`) });

  const ions = units.filter(({ kind }) => kind === "ion").map(({ name }) => name);
  const steps: Step[] =
    ions.length > 0
      ? [
          {
            text: say`${listed(ions)} ${ions.length > 1 ? "stay" : "stays"} whole, so count ${ions.length > 1 ? "each" : "it"} as one unit.`,
          },
        ]
      : [];
  steps.push({ text: say`Start with 1 ${equation.species[start]}.`, working: working() });
  for (const move of moves) {
    const value = Fraction.of(coefficients[move.target], coefficients[start]).times(known[start] ?? 1);
    const text = describe(equation, move, known, value);
    known = known.with(move.target, value).map((coefficient) => coefficient?.times(value.denominator));
    steps.push({
      text,
      working: working(),
      goal: say`balance ${move.unit.name}`,
      finishes: move === moves.at(-1),
    });
  }

  const uncounted = units.filter((unit) => moves.every((move) => move.unit !== unit));
  if (uncounted.length > 0) {
    const totals = uncounted.map(
      (unit) => say`${unit.name} (${amount(unit, sideTotal(equation, unit, known, 1))})`,
    );
    steps.push({ text: say`Check the rest: both sides now have the same ${listed(totals)}.` });
  }
  return [...steps, { text: say`Everything matches. A coefficient of 1 is not written.`, equation: answer }];
}

function sideTotal(equation: Equation, unit: Unit, known: Known, sign: number): Fraction {
  return Fraction.sum(
    known.map((value, j) =>
      value && sideSign(equation, j) === sign ? unit.counts[j].times(value) : Fraction.ZERO,
    ),
  );
}

function amount(unit: Unit, value: Fraction): string {
  return unit.kind === "charge" ? signed(value) : `${value}`;
}

function describe(equation: Equation, { unit, target }: Move, known: Known, value: Fraction): Phrase {
  const sign = sideSign(equation, target);
  const [here, there] = sign > 0 ? ["left", "right"] : ["right", "left"];
  const [have, need] = [sideTotal(equation, unit, known, sign), sideTotal(equation, unit, known, -sign)];
  const species = equation.species[target];
  const soFar = have.sign === 0 ? "" : ` and the ${here} ${amount(unit, have)} so far`;
  const each = unit.counts[target].equals(1)
    ? []
    : say` Each ${species} has ${amount(unit, unit.counts[target])}.`;
  const scaling = value.isWhole
    ? "So"
    : `That does not go evenly, so multiply every number so far by ${value.denominator}, and`;
  return say`Balance ${unit.name}: the ${there} has ${amount(unit, need)}${soFar}.${each} ${scaling} take ${value.numerator} ${species}.`;
}
