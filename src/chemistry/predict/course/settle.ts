// Turns a proposal into a balanced equation with states.

import { Budget } from "../../../base/budget.js";
import { Fraction } from "../../../base/fraction.js";
import {
  type Equation,
  equationOf,
  findSubstance,
  type Species,
  type State,
  sameComposition,
} from "../../../notation/equation.js";
import { isFeasible } from "../../../solver/system.js";
import { WATER } from "../../../substances/common.js";
import { standardState, stateInWater } from "../../../substances/phase.js";
import { PURE_WHEN_CONCENTRATED } from "../../../substances/tables/phases.js";
import { inState } from "../../../substances/written.js";
import type { BalancedReaction } from "../../balance/outcome.js";
import { textbookLead } from "../../balance/textbook.js";
import { systemOf, tally, verified } from "../../shared/matrix.js";
import type { ProposedReaction } from "./proposal.js";

/** Where the counts of two elements happen to run in step, as in making aspirin, the rule still means one of each. */
function oneOfEach(equation: Equation): number[] | undefined {
  const rows = tally(
    equation,
    equation.species.map(() => Fraction.ONE),
  );
  return rows.every(({ left, right }) => left.equals(right)) ? equation.species.map(() => 1) : undefined;
}

/** The one balancing that a chemist would write, if there is one. A rule's equations are too small to need a budget. */
export function balancedOnce(equation: Equation): BalancedReaction | undefined {
  const budget = Budget.ofSteps(Infinity);
  const system = systemOf(equation, budget);
  if (!isFeasible(system)) return undefined;
  const vector =
    system.nullity === 1
      ? system.positive
      : (textbookLead(equation, system, budget)?.vector ?? oneOfEach(equation));
  return vector && { equation, coefficients: verified(system.matrix, vector) };
}

const isWater = ({ formula }: Species): boolean => formula === WATER.formula;

function stateFor(one: Species, { place, when }: ProposedReaction, isProduct: boolean): State {
  if (!isProduct && when?.named?.includes("concentrated") && PURE_WHEN_CONCENTRATED.has(one.formula))
    return "l";
  if (place === "water") return stateInWater(one, isProduct);
  return place === "hot" && isWater(one) ? "g" : standardState(one);
}

function distinct(all: readonly Species[]): Species[] {
  return all.filter((one, j) => all.findIndex((other) => sameComposition(other, one)) === j);
}

/** `undefined` if the products cannot be made from the reactants in just one way. */
export function settle(proposal: ProposedReaction, typed: readonly Species[]): BalancedReaction | undefined {
  const reactants = proposal.reactants ?? typed;
  const products = distinct(proposal.products);
  const others = reactants.filter((one) => !isWater(one));
  // Water that was typed may be only the solvent, and water that was not may still take part.
  const sides = [
    [reactants, products],
    ...(findSubstance(products, WATER) ? [] : [[others, [...products, WATER]]]),
    ...(others.length < reactants.length ? [[others, products]] : []),
    ...(proposal.place === "water" && others.length === reactants.length
      ? [[[...others, WATER], products]]
      : []),
  ];
  for (const [left, right] of sides) {
    if (left.length === 0 || (left.some(isWater) && right.some(isWater))) continue;
    const [before, after] = [left, right].map((side) =>
      side.map((one) => inState(one, one.state ?? stateFor(one, proposal, side === right))),
    );
    const found = balancedOnce({ ...equationOf(before, after), reversible: proposal.reversible ?? false });
    if (found) return found;
  }
  return undefined;
}
