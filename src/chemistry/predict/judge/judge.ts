// Whether an equation happens as it is written.

import {
  type Equation,
  equationOf,
  isElectron,
  productsOf,
  reactantsOf,
  reactionKey,
} from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { CRYSTALLISE_FIRST } from "../../../substances/tables/solubility.js";
import type { Course, Courses } from "../course/courses.js";
import { fitOf } from "../course/fit.js";
import { type ReactionType, unknown, WHEN } from "../course/proposal.js";
import { balancedOnce } from "../course/settle.js";
import { classify, salt } from "../substance.js";
import { compare } from "./compare.js";
import { doubtOnReaction } from "./doubt.js";
import { typeByShape } from "./reaction-type.js";

/** What the rules make of the products that were typed. */
export interface Written {
  readonly equation: Equation;
  readonly coefficients: readonly bigint[] | undefined;
  readonly type: ReactionType | undefined;
  /** `disputed`: some books have it. `taught`: it is a first course's false version. `unknown`: the rules neither give it nor rule it out. */
  readonly verdict: "happens" | "does-not" | "disputed" | "taught" | "unknown";
}

const MOST_SPECIES = 20;
const HALF = unknown(say`a half-reaction happens or not according to its partner`);
const NOT_COVERED = unknown(say`my rules do not cover these products`);

function isExchange(equation: Equation): boolean {
  const [a, b, third] = reactantsOf(equation).map(classify);
  if (!b || third || ![a, b].every(({ cation, anion }) => cation && anion)) return false;
  const exchanged = equationOf(reactantsOf(equation), [
    ...salt(a.cation, b.anion),
    ...salt(b.cation, a.anion),
  ]);
  return (
    reactionKey(exchanged) === reactionKey(equation) &&
    productsOf(equation).every(
      ({ state, formula }) => (state ?? "aq") === "aq" && !CRYSTALLISE_FIRST.has(formula),
    )
  );
}

/** `isSound`: it balances, and its formulas are beyond doubt. */
export function judge(
  equation: Equation,
  isSound: boolean,
  conditions: Conditions,
): Courses & { readonly written: Written } {
  const { match, course, others } = compare(equation, conditions);
  const balanced = isSound && equation.species.length <= MOST_SPECIES ? balancedOnce(equation) : undefined;
  const type = match?.type ?? (balanced && typeByShape(balanced));
  function answer(verdict: Written["verdict"], lead: Course): ReturnType<typeof judge> {
    const rest =
      lead.kind === "unknown" && verdict !== "taught"
        ? []
        : [course, ...others].filter((one) => one !== lead);
    return {
      course: lead,
      others: rest,
      written: { equation, coefficients: balanced?.coefficients, type, verdict },
    };
  }

  if (equation.species.some(isElectron)) return answer("unknown", HALF);
  if (match?.when === WHEN.course) return answer("taught", course);
  if (match && match !== course && match.when === WHEN.books) return answer("disputed", course);
  // The conditions that were given decide. Without any, the equation may be for whichever fit it.
  if (match && match !== course && fitOf(course.when, conditions) > 0) return answer("does-not", course);
  if (match && match !== course && course.kind === "unknown") return answer("unknown", course);
  if (match && isSound) return answer("happens", match);
  if (course.kind === "unknown") return answer("unknown", course);
  if (!isSound) return answer("does-not", match ?? course);

  // A rule that says "no reaction" has one kind of reaction in mind, and cannot speak for all others.
  const doubt = doubtOnReaction(equation);
  if (course.kind === "none") {
    const isRuledOut = doubt !== undefined || (others.length === 0 && isExchange(equation));
    return isRuledOut
      ? answer(course.note ? "disputed" : "does-not", course)
      : answer("unknown", NOT_COVERED);
  }
  if (doubt?.tentative === false) return answer("does-not", course);
  return answer(
    "unknown",
    course.kind === "reaction" && course.type === "other" && equation.reactantCount === 1
      ? NOT_COVERED
      : course,
  );
}
