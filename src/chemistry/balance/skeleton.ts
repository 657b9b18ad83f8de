// Tells an ionic skeleton, which leaves out its medium on purpose, from an equation with a mistake in it.

import { type Equation, findSubstance, hasIons, isElectron } from "../../notation/equation.js";
import { HYDROXIDE, isMedium } from "../../substances/common.js";
import type { Completion, Suggestion } from "./outcome.js";
import { onBothSides } from "./unchanged.js";

/** With more substances, missing electrons point to a wrong charge sooner than to a half-reaction. */
const MOST_IN_A_HALF_REACTION = 3;

export function completionBy(best: Suggestion | undefined, typed: Equation): Completion | undefined {
  const added = best?.adds;
  if (!added || !hasIons(typed.species) || onBothSides(typed).length > 0) return undefined;
  if (!added.every((one) => isMedium(one) || isElectron(one))) return undefined;
  const substances = typed.species.filter((one) => !isMedium(one));
  if (added.some(isElectron) && substances.length > MOST_IN_A_HALF_REACTION) return undefined;
  // To move a typed species is to correct the user, which the reply must not pass over.
  const sideOf = ({ species, reactantCount }: Equation, j: number): boolean =>
    species.indexOf(typed.species[j]) < reactantCount;
  if (typed.species.some((_, j) => sideOf(typed, j) !== sideOf(best.equation, j))) return undefined;
  const ions = added.filter((one) => isMedium(one) && one.charge !== 0);
  if (ions.length === 0) return { added };
  return { added, medium: findSubstance(ions, HYDROXIDE) ? "basic" : "acidic" };
}
