import { element } from "../notation/tables/elements.js";
import { ACTIVITY_SERIES, HALOGENS, NOBLE_GASES, NOBLE_METALS } from "./tables/activity.js";
import type { Ion } from "./tables/ions.js";

const RANKS = new Map(ACTIVITY_SERIES.map(({ formula }, rank) => [formula, rank]));

/** Its place in the activity series: the lower, the more reactive. `NaN`, which fails every comparison, if it has none. */
export function rankOf(symbol: string | undefined): number {
  return RANKS.get(symbol === "Hg2" ? "Hg" : (symbol ?? "")) ?? NaN;
}

/** The ion that a metal forms when it displaces another element. */
export function ionOfMetal(symbol: string): Ion | undefined {
  return ACTIVITY_SERIES[rankOf(symbol)];
}

/** Whether a series puts `agent` too low to free `other` from its compounds. */
export function cannotDisplace(agent: string, other: string): boolean {
  if (HALOGENS.includes(agent))
    return HALOGENS.includes(other) && HALOGENS.indexOf(agent) > HALOGENS.indexOf(other);
  // Hot hydrogen reduces the oxides of several metals above it.
  return agent === "H" ? rankOf(other) <= rankOf("Al") : rankOf(agent) > rankOf(other);
}

/** Whether one of two elements is too noble to combine. Fluorine can force it to, and a noble metal still makes alloys. */
export function isTooNoble(pair: readonly string[]): boolean {
  const hasNoble = pair.some((symbol) => NOBLE_GASES.has(symbol) || NOBLE_METALS.has(symbol));
  return hasNoble && !pair.includes("F") && !pair.every((symbol) => element(symbol).metal);
}
