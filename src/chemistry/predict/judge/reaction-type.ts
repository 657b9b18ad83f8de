// The type of an equation that no rule gives, from its shape alone.

import { hasIons, productsOf, reactantsOf } from "../../../notation/equation.js";
import { ionsOf } from "../../../substances/ions-of.js";
import { isOrganic, standardState } from "../../../substances/phase.js";
import { precipitates } from "../../../substances/solubility.js";
import type { BalancedReaction } from "../../balance/outcome.js";
import { flowsOf } from "../../redox/flows.js";
import type { ReactionType } from "../course/proposal.js";
import { classify, has, isAcid, isOxygen, isSalt, isWater } from "../substance.js";

export function typeByShape(reaction: BalancedReaction): ReactionType {
  const { equation } = reaction;
  const [left, right] = [reactantsOf(equation), productsOf(equation)].map((side) => side.map(classify));
  const [freeBefore, freeAfter] = [left, right].map((side) => side.filter(({ element }) => element).length);
  const burns = left.some(isOxygen) && left.some(({ species }) => isOrganic(species));
  if (burns && right.some(({ formula }) => formula === "CO2" || formula === "CO")) return "combustion";
  if (left.length === 2 && right.length === 2 && freeBefore === 1 && freeAfter === 1 && !left.some(isOxygen))
    return "displacement";
  if (!hasIons(equation.species) && left.length !== right.length && Math.min(left.length, right.length) === 1)
    return left.length === 1 ? "decomposition" : "synthesis";
  if ((flowsOf(reaction)?.length ?? 0) > 0) return "redox";
  if (left.some(isAcid) && left.some((one) => has(one, "OH") || has(one, "O")) && right.some(isWater))
    return "neutralisation";
  if (!left.every((one) => isSalt(one) || isAcid(one))) return "other";
  if (right.some((one) => (one.state ?? (isAcid(one) ? "aq" : standardState(one.species))) === "g"))
    return "gas-forming";
  const comesDown = right.some(({ species, state }) => {
    const salt = ionsOf(species);
    return state ? state === "s" : salt && salt.cation.formula !== "H" && precipitates(salt);
  });
  return comesDown ? "precipitation" : "other";
}
