// A metal displaces one below it in the activity series, and a furnace frees a metal from its ore.

import { say } from "../../../notation/phrase.js";
import { cannotDisplace, ionOfMetal, rankOf } from "../../../substances/activity.js";
import { ion } from "../../../substances/salts.js";
import {
  ALKALINE_EARTHS,
  CLOSE_IN_ACTIVITY,
  FEED_BURNING_METALS,
  GAS_BURNS_TO,
  HALOGENS,
  SMELTED_BY,
  WATER_REACTIVE,
  WON_BY_METALS,
} from "../../../substances/tables/activity.js";
import { OXIDISING_ANIONS, REDUCE_IRON_III } from "../../../substances/tables/couples.js";
import {
  dry,
  hot,
  inWater,
  none,
  type PairRule,
  type Proposal,
  type Proposals,
  under,
  unknown,
  WHEN,
} from "../course/proposal.js";
import {
  anionOf,
  type Classified,
  dissolves,
  freeElement,
  has,
  isMetal,
  isSalt,
  nameOf,
  salt,
} from "../substance.js";

const OXIDE = ion("O", -2);

/** Iron(III) is an oxidising agent before it is ever displaced. */
function withIronIII(symbol: string, { anion }: Classified): Proposals {
  if (!REDUCE_IRON_III.has(symbol)) return rankOf(symbol) > rankOf("Ag") ? undefined : [];
  const products = [salt(ionOfMetal(symbol), anion), salt(ion("Fe", 2), anion)];
  return [
    inWater("redox", products, say`${nameOf(symbol)} reduces iron(III) to iron(II), and no iron comes down`),
  ];
}

export const metalWithSalt: PairRule = (metal, other) => {
  const { cation, anion } = other;
  if (!isMetal(metal) || !isSalt(other) || !cation || OXIDISING_ANIONS.has(anion?.formula ?? ""))
    return undefined;
  const metalIon = ionOfMetal(metal.element);
  const rival = cation.formula === "Hg2" ? "Hg" : cation.formula;
  const [own, theirs] = [rankOf(metal.element), rankOf(rival)];
  if (!metalIon || Number.isNaN(theirs) || has(other, "O2") || has(other, "H")) return undefined;
  // A complex may hold a second metal, and between two very reactive metals the anion decides.
  const areBothActive = WATER_REACTIVE.has(metal.element) && WATER_REACTIVE.has(rival);
  if (anionOf(other).startsWith("[") || (areBothActive && (has(other, "OH") || dissolves(other) === false)))
    return undefined;
  const isOxide = has(other, "O");
  const isDissolved = dissolves(other) === true && other.state !== "s" && other.state !== "l";
  const special =
    rival === "Fe" &&
    cation.charge === 3 &&
    own >= theirs &&
    isDissolved &&
    withIronIII(metal.element, other);
  if (special) return special;
  // An acid salt, or a higher ion, can take electrons without any metal being displaced.
  if (
    /^H./.test(anion?.formula ?? "") ||
    (own >= theirs && cation.charge > (ionOfMetal(rival)?.charge ?? 0) && rival !== "Fe")
  )
    return undefined;

  const [name, rivalName] = [nameOf(metal.element), nameOf(rival)];
  if (own === theirs)
    return isDissolved && !WATER_REACTIVE.has(rival) && rival !== "Hg"
      ? [none(say`a metal cannot displace itself`)]
      : undefined;
  const isClose = CLOSE_IN_ACTIVITY.some((group) => group.has(rival) && group.has(metal.element));
  const note = isClose ? say`The two are so close that books differ on their order.` : undefined;
  const inSolution = WATER_REACTIVE.has(metal.element) && isDissolved;
  const water = inSolution ? say`In a solution, ${name} reacts mostly with the water.` : undefined;
  if (cannotDisplace(metal.element, rival))
    return [{ ...none(say`${name} is below ${rivalName} in the activity series`), note: water ?? note }];

  const products = [salt(metalIon, anion), freeElement(rival)];
  const reason = say`${name} is above ${rivalName} in the activity series`;
  const isWet =
    !isOxide && other.state !== "s" && other.state !== "l" && (!inSolution || other.state === "aq" || !anion);
  const proposal = { ...(isWet ? inWater : dry)("displacement", products, reason), note: water ?? note };
  return [isOxide ? under(WHEN.heat, proposal) : proposal];
};

/** Mg + TiCl4, Al + Fe3O4, Mg + SiO2. */
export const metalWithOre: PairRule = (metal, ore) => {
  const metalIon =
    isMetal(metal) && rankOf(metal.element) <= rankOf("Al") ? ionOfMetal(metal.element) : undefined;
  const [won, partner, third] = ore.species.elements;
  if (!metalIon || third || ore.species.charge !== 0 || !(partner === "O" || HALOGENS.includes(partner)))
    return undefined;
  const feedsFlame = FEED_BURNING_METALS.has(ore.formula) && ALKALINE_EARTHS.has(metalIon.formula);
  if (!feedsFlame && !WON_BY_METALS.has(won) && !(rankOf(won) > rankOf("Al") && won !== "H"))
    return undefined;
  const made = salt(metalIon, partner === "O" ? OXIDE : ion(partner, -1));
  const reason = say`${nameOf(metalIon.formula)} holds ${nameOf(partner)} more strongly than ${nameOf(won)} does`;
  return [under(WHEN.heat, dry("displacement", [made, freeElement(won)], reason))];
};

export const smelting: PairRule = (agent, ore) => {
  const [won, oxygen, third] = ore.species.elements;
  if (!Object.hasOwn(SMELTED_BY, agent.formula) || oxygen !== "O" || third || ore.species.charge !== 0)
    return undefined;
  if (!SMELTED_BY[agent.formula].has(won)) {
    if (!(rankOf(won) <= rankOf("Al"))) return undefined;
    return agent.formula === "C"
      ? [unknown(say`carbon attacks ${ore.species} only in an electric furnace, and then may form a carbide`)]
      : [none(say`${nameOf(won)} holds its oxygen too strongly for ${agent.species} to take it`)];
  }
  const reason = say`${agent.species} takes the oxygen from the oxide of a less reactive element`;
  const proposal = (oxide: string): Proposal =>
    hot(agent.element ? "displacement" : "redox", [freeElement(won), oxide], reason);
  if (agent.formula !== "C") return [under(WHEN.heat, proposal(GAS_BURNS_TO[agent.formula]))];
  // The hotter the furnace that a metal needs, the more the carbon leaves as CO.
  const [usual, other] = rankOf(won) >= rankOf("Fe") && won !== "Sn" ? ["CO2", "CO"] : ["CO", "CO2"];
  const label = other === "CO" ? say`with plenty of carbon` : say`with limited carbon`;
  return [
    under(WHEN.heat, proposal(usual)),
    under({ label, supply: { of: agent, plenty: other === "CO" } }, proposal(other)),
  ];
};
