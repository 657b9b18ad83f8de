// The courses that some reactants can take. A course is a rule's proposal, once that is balanced and has its states.

import type { Fraction } from "../../../base/fraction.js";
import { compositionKey, findSubstance, reactionKey, type Species } from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import { withoutMassNumber } from "../../../notation/tables/elements.js";
import { type Conditions, NO_CONDITIONS, type Supply } from "../../../reader/read-conditions.js";
import { HIGHEST_FREE_CHARGE } from "../../../substances/known.js";
import type { BalancedReaction } from "../../balance/outcome.js";
import { proposalsFor } from "../rules/index.js";
import { type Classified, classify, isAcid } from "../substance.js";
import type { NoProducts, Proposal, ProposedReaction, When } from "./proposal.js";
import { settle } from "./settle.js";

export type ReactionCourse = ProposedReaction & BalancedReaction;
export type Course = ReactionCourse | NoProducts;

export interface Courses {
  /** Under the conditions given, or else the usual ones. */
  readonly course: Course;
  /** Under other conditions. */
  readonly others: readonly Course[];
}

const MOST_REACTANTS = 4;
const LONGEST_FORMULA = 60;

export const BEYOND_RULES: NoProducts = {
  kind: "unknown",
  reason: say`my rules cover a first course in chemistry, and none of them fits these reactants`,
};

function isAbout({ of }: Supply, one: Classified): boolean {
  if (typeof of === "string") return of === "acid" ? isAcid(one) : !isAcid(one);
  return of === undefined || compositionKey(of) === compositionKey(one.species) || of.formula === one.element;
}

function holds(when: When | undefined, { named, supplies }: Conditions): boolean {
  const wanted = when?.supply;
  // Plenty of one reactant is a shortage of the other.
  if (wanted)
    return supplies.some((supply) => isAbout(supply, wanted.of) === (supply.plenty === wanted.plenty));
  return when?.named?.some((condition) => named.has(condition)) ?? false;
}

/** Whether the typed coefficients are in the ratio of this course. */
function fitsRatio(
  course: Course,
  reactants: readonly Species[],
  typed: readonly (Fraction | undefined)[],
): boolean {
  if (course.kind !== "reaction") return false;
  const own = reactants.map(
    (one) => course.coefficients[course.equation.species.findIndex((other) => findSubstance([other], one))],
  );
  if (own.some((value) => value === undefined)) return false;
  const amounts = reactants.map((_, j) => typed[j]?.toNumber() ?? 1);
  return amounts.every((amount, j) => amount * Number(own[0]) === amounts[0] * Number(own[j]));
}

/** Isotopes, fractional atoms and outlandish ions are beyond the rules. */
function isOrdinary({ elements, scale, formula, charge }: Species): boolean {
  const isHydrate = charge === 0 && /^[^·]+·[\d./]*H2O$/.test(formula) && !/\.\d.*·/.test(formula);
  return (
    elements.length > 0 &&
    formula.length <= LONGEST_FORMULA &&
    Math.abs(charge) <= HIGHEST_FREE_CHARGE &&
    (isHydrate || (scale === 1 && !formula.includes("·"))) &&
    elements.every((symbol) => symbol === withoutMassNumber(symbol) && symbol !== "D" && symbol !== "T")
  );
}

export function coursesOf(
  given: readonly Species[],
  conditions: Conditions = NO_CONDITIONS,
  typed: readonly (Fraction | undefined)[] = [],
): Courses {
  const reactants = given.filter((one) => findSubstance(given, one) === one);
  const isInReach = reactants.length <= MOST_REACTANTS && reactants.every(isOrdinary);
  const all = isInReach
    ? reactants.toSorted((a, b) => (compositionKey(a) < compositionKey(b) ? -1 : 1)).map(classify)
    : [];
  const proposals = (all.length > 0 && proposalsFor(all, conditions)) || [];
  const courses = proposals.map((proposal: Proposal): Course | undefined => {
    if (proposal.kind !== "reaction") return proposal;
    const reaction = settle(proposal, reactants);
    return reaction && { ...proposal, ...reaction };
  });
  const asked = proposals.findIndex(({ when }) => holds(when, conditions));
  const byRatio =
    typed.some(Boolean) && reactants.length === given.length && given.length > 1
      ? courses.findIndex((course) => course && fitsRatio(course, reactants, typed))
      : -1;
  const course = courses[asked >= 0 ? asked : Math.max(0, byRatio)];
  if (!course) return { course: BEYOND_RULES, others: [] };
  const keyOf = (one: Course): string => (one.kind === "reaction" ? reactionKey(one.equation) : one.kind);
  return {
    course,
    others: courses.filter((one): one is Course => one !== undefined && keyOf(one) !== keyOf(course)),
  };
}
