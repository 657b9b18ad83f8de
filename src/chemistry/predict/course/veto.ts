// What can overrule the course that a rule gives: a condition that the rule did not reckon with, or the table of energies.

import { quote } from "../../../notation/errors.js";
import { listed, say } from "../../../notation/phrase.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { type Condition, OPPOSITES } from "../../../reader/tables/conditions.js";
import type { BalancedReaction } from "../../balance/outcome.js";
import { STANDARD_KELVINS } from "../../energy/temperature.js";
import { gibbsChange } from "../../energy/terms.js";
import { type Classified, isAcid, isAlkali } from "../substance.js";
import { asksFor } from "./fit.js";
import { FORCING, HEATED, type NoProducts, none, type ProposedReaction, unknown, WHEN } from "./proposal.js";

type Reaction = ProposedReaction & BalancedReaction;

/** In kJ for each mole of the species that has the largest coefficient. A hundredfold excess overcomes this much. */
const PLAINLY_UPHILL = 11.4;
/** The same in a furnace, from which the gases escape. */
const UPHILL_IN_FURNACE = 40;

/** "No reaction" is for ordinary conditions, unless its rule says more. */
function vetoOnInert(
  course: NoProducts,
  all: readonly Classified[],
  { each }: Conditions,
): NoProducts | undefined {
  const forces = (one: Condition): boolean =>
    (FORCING.includes(one) ||
      (one === "acidic" && !all.some(isAcid)) ||
      (one === "basic" && !all.some(isAlkali))) &&
    !course.despite?.includes(one);
  const beyond = each.filter((one) => one.named.some(forces) && !asksFor(course.when, one));
  if (beyond.length === 0) return undefined;
  const typed = listed(beyond.map((one) => quote(one.typed)));
  return unknown(
    say`under ordinary conditions they do not react, but my rules do not cover ${typed} for them`,
  );
}

/** The course needs heat and it is cold, or the like. */
function vetoByOpposite({ when, place }: Reaction, { named }: Conditions): NoProducts | undefined {
  if (place === "water" && named.has("molten"))
    return unknown(say`my rules for these are for water, and not for a melt`);
  const isOpposed = OPPOSITES.some(
    ([needed, opposite]) =>
      (when?.named?.[0] === needed || when?.implies === needed) && named.has(opposite) && !named.has(needed),
  );
  return when && isOpposed ? unknown(say`my rules have them react only ${when.label}`) : undefined;
}

function vetoByEnergy(
  course: Reaction,
  count: number,
  { named, kelvins }: Conditions,
): NoProducts | undefined {
  const { when, equation, coefficients, place } = course;
  const drivers = FORCING.filter((one) => when?.named?.includes(one) || named.has(one));
  // Heat helps only where there is a gas or a solution to gain from it.
  const isAllSolid = equation.species.every(({ state }) => state === "s" || state === "l");
  const isOnlyHeated = drivers.every((one) => HEATED.includes(one));
  const isInFurnace = kelvins !== undefined && drivers.length > 0 && place !== "water" && !isAllSolid;
  const isOrdinary = drivers.length === 0 ? count > 1 : isAllSolid;
  if (equation.reversible || !isOnlyHeated || !(isOrdinary || isInFurnace || course.needsEnergies))
    return undefined;

  const change = gibbsChange(course, isInFurnace ? kelvins : STANDARD_KELVINS);
  if (change === undefined)
    return course.needsEnergies
      ? unknown(say`that depends on their energies, and my table lacks some`)
      : undefined;
  const rise = change / Math.max(...coefficients.map(Number));
  if (rise <= (isInFurnace ? UPHILL_IN_FURNACE : course.needsEnergies ? 0 : PLAINLY_UPHILL)) return undefined;
  const uphill = `uphill, with ΔG° ≈ +${Math.round(change)} kJ`;
  if (isInFurnace) return none(say`at that temperature the reaction is still ${uphill}`);
  // In water, a complex that the table lacks can still carry it.
  return rise > PLAINLY_UPHILL && ((isAllSolid && course.type === "displacement") || course.needsEnergies)
    ? none(say`the exchange would be ${uphill}`)
    : unknown(say`the reaction that my rules suggest would be ${uphill}`);
}

/** What to say in place of a course, if it cannot stand. */
export function vetoOn(
  course: Reaction | NoProducts,
  all: readonly Classified[],
  conditions: Conditions,
): NoProducts | undefined {
  if (course.kind === "reaction")
    return vetoByOpposite(course, conditions) ?? vetoByEnergy(course, all.length, conditions);
  return course.kind === "none" ? vetoOnInert(course, all, conditions) : undefined;
}

/** A reaction that was overruled is still shown if other conditions allow it, or if a first course teaches it. */
export function overruled(course: Reaction, conditions: Conditions): Reaction[] {
  if (conditions.kelvins !== undefined && course.when) {
    if (!vetoByEnergy(course, 2, { ...conditions, kelvins: undefined }))
      return [{ ...course, when: { ...course.when, label: say`when it is hotter` } }];
  }
  if (vetoByOpposite(course, conditions)) return [{ ...course, when: course.when ?? WHEN.dissolved }];
  const isTaught = course.type === "displacement" || course.type === "neutralisation";
  return isTaught ? [{ ...course, when: WHEN.course }] : [];
}
