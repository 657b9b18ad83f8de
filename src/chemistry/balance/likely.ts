// What chemistry says about the repairs that arithmetic allows.

import {
  type Equation,
  equationOf,
  hasIons,
  isFreeElement,
  productsOf,
  reactantsOf,
  type Species,
} from "../../notation/equation.js";
import { say } from "../../notation/phrase.js";
import { readConditions } from "../../reader/read-conditions.js";
import { WATER } from "../../substances/common.js";
import type { Doubt } from "../../substances/doubts.js";
import { partsInWater } from "../../substances/ions-of.js";
import { inState } from "../../substances/written.js";
import { coursesOf, type ReactionCourse } from "../predict/course/courses.js";
import { WHEN } from "../predict/course/proposal.js";
import { compare, keyOf } from "../predict/judge/compare.js";
import { doubtOnReactants, doubtOnReaction } from "../predict/judge/doubt.js";
import { additionMessage, type Edit } from "./edits.js";

export interface Advice {
  /** Each supplies what the rules say is missing. */
  readonly edits: readonly Edit[];
  /** Where the reactants do not react at all. */
  readonly doubt: Doubt | undefined;
}

export const NO_ADVICE: Advice = { edits: [], doubt: undefined };

/** Below that of any edit that only arithmetic suggests. */
const COST_OF_PREDICTED = 0.3;

const lacking = (all: readonly Species[], typed: readonly Species[]): Species[] =>
  all.filter((one) => !typed.some((other) => keyOf(other) === keyOf(one)));

function completion(equation: Equation, course: ReactionCourse, rank: number): Edit[] {
  const typed = [reactantsOf(equation), productsOf(equation)];
  const predicted = [reactantsOf(course.equation), productsOf(course.equation)];
  if (typed.some((side, i) => lacking(side, predicted[i]).length > 0)) return [];
  const hasStates = equation.species.some(({ state }) => state);
  const [left, right] = predicted.map((side, i) =>
    lacking(side, typed[i]).map((one) => (hasStates ? one : inState(one, undefined))),
  );
  if (left.length + right.length === 0) return [];
  const edited = equationOf([...typed[0], ...left], [...typed[1], ...right], equation);
  const when = course.when?.named?.some((word) => word === "dilute" || word === "concentrated")
    ? say` That is ${course.when.label}.`
    : [];
  return [
    {
      equation: edited,
      message: say`${additionMessage(left, right)}${when}`,
      cost: COST_OF_PREDICTED + rank / 100,
      adds: [...left, ...right],
    },
  ];
}

const partsIn = (side: readonly Species[]): Species[] =>
  side.flatMap((one) => partsInWater(one)?.map(([part]) => part) ?? one);

/**
 * The rules say "no reaction" of a swap of partners, or of one element displacing another.
 * That is no verdict on products such as the NO of Fe^2+ + NO3^-, which show that something else is meant.
 */
function rulesCover(equation: Equation): boolean {
  const [left, right] = [reactantsOf(equation), productsOf(equation)].map(partsIn);
  if (!left.some(isFreeElement)) return lacking(right, [...left, WATER]).length === 0;
  return (
    !hasIons(equation.species) ||
    [...lacking(left, right), ...lacking(right, left)].every(({ elements }) => elements.length === 1)
  );
}

export function adviceOn(equation: Equation): Advice {
  const { course, others } = coursesOf(reactantsOf(equation), readConditions(equation.conditions));
  const courses = [course, ...others].filter(
    (one): one is ReactionCourse => one.kind === "reaction" && one.when !== WHEN.books,
  );
  const edits = courses.flatMap((one, rank) => completion(equation, one, rank));
  // Two elements, or a salt and water, may well be short of a third reactant.
  const isInert =
    course.kind === "none" &&
    edits.length === 0 &&
    equation.reactantCount === 2 &&
    rulesCover(equation) &&
    !reactantsOf(equation).some(({ formula }) => formula === "H2O");
  const foreign = productsOf(equation).some(({ elements }) =>
    elements.some((symbol) => !reactantsOf(equation).some((one) => one.elements.includes(symbol))),
  );
  return { edits, doubt: isInert && !foreign ? doubtOnReactants(course, others) : undefined };
}

/** Whether the rules speak against the equation that an edit makes. */
export function isFalseChemistry(edit: Edit, advice: Advice): boolean {
  if (advice.edits.includes(edit)) return false;
  if (doubtOnReaction(edit.equation)?.tentative === false) return true;
  // Once the rules have spoken, anything else that arithmetic would add needs a rule of its own.
  const hasSpoken = advice.doubt !== undefined || advice.edits.length > 0;
  return hasSpoken && !edit.respells && compare(edit.equation).match === undefined;
}
