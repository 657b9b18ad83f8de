// One line of doubt about an equation that the rules say does not happen.
// The rules give the usual products, and books write many others, so each pattern says when their objection counts.

import { type Equation, productsOf, reactantsOf, type Species } from "../../../notation/equation.js";
import { type Phrase, say } from "../../../notation/phrase.js";
import { type Conditions, readConditions } from "../../../reader/read-conditions.js";
import { cannotDisplace, ionOfMetal, isTooNoble, rankOf } from "../../../substances/activity.js";
import type { Doubt } from "../../../substances/doubts.js";
import { HIGHER_BY_OXIDANTS, VOLATILE_METALS } from "../../../substances/tables/activity.js";
import type { Ion } from "../../../substances/tables/ions.js";
import { inState } from "../../../substances/written.js";
import { type Course, type Courses, madeBy, type ReactionCourse } from "../course/courses.js";
import { HEATED } from "../course/proposal.js";
import { resistsHeat } from "../rules/decomposition.js";
import { boilsOff } from "../rules/metals.js";
import { classify, has, isSaltInWater, isWater, staysDissolved } from "../substance.js";
import { compare } from "./compare.js";
import { type Pattern, patternOf } from "./pattern.js";

/** For reactants that do not react, with what would make them if that is known. */
export function doubtOnReactants(
  inert: Course,
  others: readonly Course[],
  driver: Phrase = [],
): Doubt | undefined {
  if (inert.kind === "none" && inert.isOfLoneIons) return undefined;
  const other = others.find(
    (one): one is ReactionCourse => one.kind === "reaction" && (one.when?.named?.length ?? 0) > 0,
  );
  const otherwise = other?.when ? say` They do react ${other.when.label}, to give ${madeBy(other)}.` : driver;
  const isDisputed = inert.note !== undefined || others.some(({ when }) => when?.named?.length === 0);
  const message = say`This ${isDisputed ? "may not" : "does not"} happen: ${inert.reason}.${otherwise}`;
  return { code: "reaction", message, tentative: isDisputed };
}

/** "No reaction" denies a change of partners. Products with a new ion or molecule in them mean another reaction. */
export function onlyChangesPartners(equation: Equation): boolean {
  const reactants = reactantsOf(equation).map(classify);
  const isOffered = (ion: Ion | undefined): boolean =>
    !ion ||
    reactants.some(
      ({ element, cation, anion }) =>
        element === ion.formula ||
        [cation, anion].some((own) => own?.formula === ion.formula && own.charge === ion.charge),
    );
  return productsOf(equation)
    .map(classify)
    .every(
      (one) =>
        one.element ||
        isWater(one) ||
        ((one.cation ?? one.anion) && isOffered(one.cation) && isOffered(one.anion)),
    );
}

function doubtOnSplitting(equation: Equation, whole: Species): Doubt | undefined {
  if (equation.conditions.length > 0 || equation.reversible || !resistsHeat(classify(whole)))
    return undefined;
  const message = say`${inState(whole, undefined)} does not split on its own: electrolysis drives this.`;
  return { code: "reaction", message, tentative: true };
}

/** What the rules give in place of the equation, or `undefined` if they allow it or do not know. */
function objectionTo(equation: Equation, conditions: Conditions): Courses | undefined {
  const { match, ...found } = compare(equation, conditions);
  return match || found.course.kind === "unknown" ? undefined : found;
}

/** Books write the formation of many compounds that form only indirectly, so only a noble element is objected to. */
function doubtOnUnion(
  equation: Equation,
  { symbols, made: product }: Pattern & { kind: "union" },
  conditions: Conditions,
): Doubt | undefined {
  const { course, others = [] } = objectionTo(equation, conditions) ?? {};
  // Several peroxides do form under pressure, but from a student MgO2 is more often MgO miswritten.
  if (course?.kind === "reaction")
    return has(classify(product), "O2")
      ? { code: "reaction", message: say`Under ordinary conditions, these give ${madeBy(course)}.` }
      : undefined;
  return course && isTooNoble(symbols) ? doubtOnReactants(course, others) : undefined;
}

function isInFurnace(equation: Equation, { named }: Conditions): boolean {
  const isDry = reactantsOf(equation)
    .map(classify)
    .some(({ anion, state }) => anion?.formula === "O" || (state === "l" && anion));
  return isDry || HEATED.some((condition) => named.has(condition));
}

/** The series and the solubility rules are for water. In a furnace, a vapour that escapes can turn either round. */
function doubtInFurnace(equation: Equation, course: Course, conditions: Conditions): Doubt | undefined {
  return isInFurnace(equation, conditions)
    ? { code: "reaction", message: say`This is unlikely: ${course.reason}.`, tentative: true }
    : undefined;
}

/** Fe + HBr gives no FeBr3. An oxide or a hydroxide may be the work of steam or air. */
function isOverOxidised({ agent, freed, made: product }: Pattern & { kind: "displacement" }): boolean {
  if (!HIGHER_BY_OXIDANTS.has(agent) || !(rankOf(freed) <= rankOf("Cu"))) return false;
  const one = classify(product);
  return (one.cation?.charge ?? 0) > (ionOfMetal(agent)?.charge ?? 0) && !has(one, "O") && !has(one, "OH");
}

/** Potassium and calcium are made against the series, by boiling them out of a furnace. */
function isDistilled(equation: Equation, { agent, freed }: Pattern & { kind: "displacement" }): boolean {
  if (equation.species.some(({ state, charge }) => state === "aq" || charge !== 0)) return false;
  const isVapour = productsOf(equation).some(({ formula, state }) => formula === freed && state === "g");
  const isFired = isInFurnace(equation, readConditions(equation.conditions));
  return (isVapour && VOLATILE_METALS.includes(freed)) || (isFired && boilsOff(agent, freed));
}

function doubtOnDisplacement(
  equation: Equation,
  pattern: Pattern & { kind: "displacement" },
  conditions: Conditions,
): Doubt | undefined {
  if (!cannotDisplace(pattern.agent, pattern.freed) && !isOverOxidised(pattern)) return undefined;
  if (isDistilled(equation, pattern)) return undefined;
  const { course, others = [] } = objectionTo(equation, conditions) ?? {};
  if (!course) return undefined;
  if (course.kind === "reaction") {
    const message = say`This does not happen as written: these give ${madeBy(course)}.`;
    return { code: "reaction", message, tentative: false };
  }
  return (
    doubtInFurnace(equation, course, conditions) ??
    doubtOnReactants(course, others, say` It would take electrolysis.`)
  );
}

function doubtOnExchange(equation: Equation, conditions: Conditions): Doubt | undefined {
  if (!productsOf(equation).map(classify).every(staysDissolved) || !onlyChangesPartners(equation))
    return undefined;
  if (!reactantsOf(equation).map(classify).every(isSaltInWater)) return undefined;
  const { course } = objectionTo(equation, conditions) ?? {};
  if (course?.kind !== "none") return undefined;
  return (
    doubtInFurnace(equation, course, conditions) ?? {
      code: "reaction",
      message: say`In dilute solution, this does not happen: ${course.reason}.`,
      tentative: course.note !== undefined || reactantsOf(equation).some(({ state }) => state !== "aq"),
    }
  );
}

export function doubtOnReaction(equation: Equation): Doubt | undefined {
  const pattern = patternOf(equation);
  if (!pattern) return undefined;
  const conditions = readConditions(equation.conditions);
  // Whoever names a source of energy knows that one is needed.
  if (conditions.named.has("electrolysis") || conditions.unread.length > 0) return undefined;
  switch (pattern.kind) {
    case "splitting":
      return doubtOnSplitting(equation, pattern.whole);
    case "union":
      return doubtOnUnion(equation, pattern, conditions);
    case "displacement":
      return doubtOnDisplacement(equation, pattern, conditions);
    case "exchange":
      return doubtOnExchange(equation, conditions);
  }
}

/** A reaction is judged only once its formulas are beyond doubt. */
export function withReactionDoubt(equation: Equation, doubts: readonly Doubt[]): readonly Doubt[] {
  const doubt = doubts.length === 0 ? doubtOnReaction(equation) : undefined;
  return doubt ? [doubt] : doubts;
}
