// Holds an equation that someone wrote against what the rules give.

import { Fraction } from "../../../base/fraction.js";
import {
  compositionKey,
  type Equation,
  hasIons,
  productsOf,
  reactantsOf,
  type Species,
} from "../../../notation/equation.js";
import { species } from "../../../notation/formula.js";
import { type Conditions, conditionsFrom, NO_CONDITIONS } from "../../../reader/read-conditions.js";
import { WATER } from "../../../substances/common.js";
import { ionsOf, partsInWater } from "../../../substances/ions-of.js";
import { isOrganic } from "../../../substances/phase.js";
import { dissolves } from "../../../substances/solubility.js";
import { WRITTEN_FOR } from "../../../substances/tables/acids.js";
import { inState } from "../../../substances/written.js";
import { type Course, type Courses, coursesOf, type ReactionCourse } from "../course/courses.js";

/** The same for what books write in more than one way: S and S8, P2O5 and P4O10, H+ and H3O+. */
export function keyOf(one: Species): string {
  if (Object.hasOwn(WRITTEN_FOR, one.formula)) return keyOf(species(WRITTEN_FOR[one.formula], one.charge));
  if (one.charge !== 0 || isOrganic(one) || one.formula === "O3") return compositionKey(one);
  return compositionKey({
    ...one,
    counts: Fraction.toIntegers(one.counts.map((count) => Fraction.of(count))),
    scale: 1,
  });
}

/** A soluble salt or a strong acid may be written whole, or as its ions. */
function keysOf(all: readonly Species[]): string[] {
  return all.flatMap(
    (one) =>
      (dissolves(inState(one, undefined), ionsOf(one)) && partsInWater(one)?.map(([part]) => keyOf(part))) ||
      keyOf(one),
  );
}

/** What is new on the right, water aside. */
function productsKey(equation: Equation, reactants: readonly Species[]): string {
  const old = new Set([...keysOf(reactants), keyOf(WATER)]);
  // A hydrate that is made is no solution of its ions.
  const made = productsOf(equation).flatMap((one) =>
    one.formula.includes("·") ? keyOf(one) : keysOf([one]),
  );
  return `${[...new Set(made)].filter((key) => !old.has(key)).sort()}`;
}

export interface Comparison extends Courses {
  /** The course that has the products as written, under whatever conditions. */
  readonly match: ReactionCourse | undefined;
}

export function compare(equation: Equation, conditions: Conditions = NO_CONDITIONS): Comparison {
  // A catalyst is no reactant.
  const [left, right] = [reactantsOf(equation), productsOf(equation)];
  const isOnBoth = (one: Species): boolean =>
    [left, right].every((side) =>
      side.some(({ formula, charge }) => formula === one.formula && charge === one.charge),
    );
  const changed = {
    ...equation,
    species: equation.species.filter((one) => !isOnBoth(one)),
    reactantCount: left.filter((one) => !isOnBoth(one)).length,
  };
  const dissolved =
    changed.reactantCount === 1 && hasIons(right)
      ? conditionsFrom([...conditions.each, { typed: "", named: ["dissolved"] }], conditions.unread)
      : conditions;
  const found = coursesOf(reactantsOf(changed), dissolved);
  if (found.course.kind !== "reaction" && found.others.length === 0) return { ...found, match: undefined };
  const wanted = productsKey(changed, reactantsOf(changed));
  const fits = (course: Course): course is ReactionCourse =>
    course.kind === "reaction" && productsKey(course.equation, reactantsOf(changed)) === wanted;
  return { ...found, match: [found.course, ...found.others].find(fits) };
}
