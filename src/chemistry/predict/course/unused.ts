// Names each typed condition that had no part in the answer.

import { findSubstance, type Species } from "../../../notation/equation.js";
import { quote } from "../../../notation/errors.js";
import { listed, type Phrase, say } from "../../../notation/phrase.js";
import { type Conditions, conditionsFrom, type TypedCondition } from "../../../reader/read-conditions.js";
import type { Condition } from "../../../reader/tables/conditions.js";
import { standardState } from "../../../substances/phase.js";
import { type Course, outcomeKey } from "./courses.js";
import { asksFor } from "./fit.js";

/** Each takes a prediction of its own, so a long list is not tried. */
const MOST_TRIED = 8;

/** The conditions that an equation shows by itself. */
function shownBy(course: Course): Condition[] {
  if (course.kind !== "reaction") return [];
  const reactants = course.equation.species.slice(0, course.equation.reactantCount);
  const shown: [Condition, boolean][] = [
    ["burning", reactants.some(({ formula }) => formula === "O2")],
    ["steam", reactants.some(({ formula, state }) => formula === "H2O" && state === "g")],
    ["molten", reactants.some((one) => one.state === "l" && standardState(one) === "s")],
    ["dissolved", course.place === "water"],
  ];
  return shown.flatMap(([condition, isShown]) => (isShown ? condition : []));
}

const quoted = (words: readonly string[]): Phrase => listed([...new Set(words)].map(quote));

/** A condition is used if the course names it, or if `courseUnder` gives another course without it. */
export function notesOnConditions(
  course: Course,
  reactants: readonly Species[],
  { each, unread }: Conditions,
  courseUnder: (conditions: Conditions) => Course,
): Phrase[] {
  const isUsed = (one: TypedCondition, i: number): boolean => {
    if (one.about && !findSubstance(reactants, one.about)) return false;
    if (asksFor(course.when, one) || shownBy(course).some((shown) => one.named.includes(shown))) return true;
    const rest = each.filter((other) => other !== one && (one.supply || `${other.named}` !== `${one.named}`));
    return i < MOST_TRIED && outcomeKey(courseUnder(conditionsFrom(rest, unread))) !== outcomeKey(course);
  };
  const unused = course.kind === "unknown" ? [] : each.filter((one, i) => !isUsed(one, i));
  const rough =
    course.kind === "reaction" && !course.when?.between
      ? each.filter((one) => one.kelvins !== undefined && one.named.includes("heat") && !unused.includes(one))
      : [];
  const typed = (some: readonly TypedCondition[]): Phrase => quoted(some.map((one) => one.typed));
  return [
    ...(unread.length > 0 ? [say`I do not know the condition ${quoted(unread)}, so I left it out.`] : []),
    ...(unused.length > 0 ? [say`I did not use ${typed(unused)}: my rules give the same either way.`] : []),
    ...(rough.length > 0 ? [say`I took ${typed(rough)} as hot enough.`] : []),
  ];
}
