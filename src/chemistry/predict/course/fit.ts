// How well the circumstances of a proposal fit the conditions that were typed.

import { sameComposition } from "../../../notation/equation.js";
import type { Conditions, Supply, TypedCondition } from "../../../reader/read-conditions.js";
import type { Condition } from "../../../reader/tables/conditions.js";
import { type Classified, isAcid } from "../substance.js";
import type { When } from "./proposal.js";

function isAbout({ of }: Supply, one: Classified): boolean {
  if (typeof of === "string") return of === "acid" ? isAcid(one) : !isAcid(one);
  if (of === undefined || sameComposition(of, one.species)) return true;
  return of.formula === one.element;
}

/** Plenty of one reactant is a shortage of the other. */
function supplies(supply: Supply, wanted: NonNullable<When["supply"]>): boolean {
  return isAbout(supply, wanted.of) === (supply.plenty === wanted.plenty);
}

/** Heat goes with nearly everything, so any other condition says more. */
function weightOf(wanted: readonly Condition[], { named }: Conditions): number {
  return Math.max(0, ...wanted.filter((one) => named.has(one)).map((one) => (one === "heat" ? 1 : 2)));
}

/** 0 unless all that it asks for was typed, and otherwise the higher the more it asks for. */
export function fitOf(when: When | undefined, conditions: Conditions): number {
  const { named, also, between, supply } = when ?? {};
  const { kelvins = Number.NaN } = conditions;
  const weights = [
    named && weightOf(named, conditions),
    also && weightOf(also, conditions),
    between && (kelvins >= between[0] && kelvins < between[1] ? 3 : 0),
    supply && (conditions.supplies.some((typed) => supplies(typed, supply)) ? 2 : 0),
  ].filter((weight) => weight !== undefined);
  if (weights.length === 0 || weights.includes(0)) return 0;
  return weights.reduce(
    (sum, weight) => sum + weight,
    when?.implies && conditions.named.has(when.implies) ? 1 : 0,
  );
}

/** Whether the circumstances name this condition. */
export function asksFor(when: When | undefined, { named, supply, kelvins }: TypedCondition): boolean {
  if (supply) return when?.supply !== undefined && supplies(supply, when.supply);
  if (kelvins !== undefined && when?.between) return true;
  return named.some(
    (one) => when?.named?.includes(one) || when?.also?.includes(one) || when?.implies === one,
  );
}
