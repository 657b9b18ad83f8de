import { gcd } from "../../base/int.js";
import { countOf, type Species } from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { repeated } from "../../substances/salts.js";

/** The empirical formula of a molecule, and how many times it goes into it. One in lowest terms keeps its spelling. */
export function inLowestTerms(one: Species): { species: Species; times: number } | undefined {
  if (one.charge !== 0 || one.scale !== 1 || !one.elements.every((symbol) => ELEMENTS.has(symbol)))
    return undefined;
  const times = Number(one.counts.reduce((common, count) => gcd(common, count), 0));
  const formula = one.elements.map((symbol) => repeated(symbol, countOf(one, symbol).toNumber() / times));
  const species = parseSpecies(times === 1 ? one.formula : formula.join(""));
  return species && { species, times };
}
