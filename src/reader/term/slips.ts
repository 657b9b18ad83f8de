// Ranks the spellings of a formula: "Co2" is CO2, or at a higher cost Co2 as typed.

import { anyOf } from "../../base/pattern.js";
import type { Species } from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { element } from "../../notation/tables/elements.js";
import { isKnown, lookAlikes } from "../../substances/known.js";
import { hasExcessHydrogen, isPlausible } from "../../substances/valence.js";
import { COST } from "../costs.js";
import { SLIPS } from "../tables/characters.js";
import { casings, type Spelling, swapCost } from "./letter-case.js";

export interface RankedSpelling extends Spelling {
  /** No letter or digit was changed. */
  readonly asTyped?: boolean;
  /** Set on the spelling as typed when another outranks it: the one that it was probably a slip for. */
  readonly insteadOf?: string;
}

export const SLIP_MARKS = anyOf(...SLIPS);

const LONGEST_RESPELLED = 200;

/** The real substances that a valid formula is a well-known slip for. */
export function slipsFor(formula: string, charge: number): string[] {
  if (!SLIP_MARKS.test(charge === 0 ? formula : `${formula}^`)) return [];
  const alike = lookAlikes(formula, charge);
  return alike.includes(formula) ? [] : alike.filter((meant) => swapCost(formula, meant) < Infinity);
}

/**
 * What a formula without a hydrate dot can have been meant as, the likeliest first.
 * In a `caseless` text, such as one typed in capitals, the case as typed is no evidence.
 */
export function spellings(text: string, charge: number, caseless: boolean): RankedSpelling[] {
  const typed = parseSpecies(text, charge);
  if (text.length > LONGEST_RESPELLED) return typed ? [{ formula: text, cost: 0, asTyped: true }] : [];
  if (!typed) return respellings(text, charge);
  // Only a real substance can rival a sound formula, and those need no search.
  const others =
    caseless || hasExcessHydrogen(typed) ? respellings(text, charge) : realSpellings(text, charge);
  if (caseless && others.length > 0)
    return others.map((other) => ({ ...other, asTyped: other.formula === text }));

  const slips = slipsFor(text, charge);
  const meant = others.filter(({ formula }) =>
    slips.length > 0
      ? slips.includes(formula)
      : hasExcessHydrogen(typed) && formula.split("0").length < text.split("0").length,
  );
  if (meant.length > 0) {
    const ranked = meant.map(({ formula, cost }) => ({ formula, cost: cost - meant[0].cost }));
    // H20 or Fe203 as typed would balance to nonsense. Carbon does form such clusters.
    const hopeless = slips.length > 0 && text.includes("0") && !/^C\d+$/.test(text);
    return hopeless
      ? ranked
      : [...ranked, { formula: text, cost: COST.slipKept, asTyped: true, insteadOf: meant[0].formula }];
  }
  const real = others.filter(({ formula }) => formula !== text && isKnown({ formula, charge }));
  return [
    { formula: text, cost: 0, asTyped: true },
    ...real.map(({ formula, cost }) => ({ formula, cost: cost + COST.otherThanTyped })),
  ];
}

function realSpellings(text: string, charge: number): Spelling[] {
  return lookAlikes(text, charge)
    .map((formula) => ({ formula, cost: swapCost(text, formula) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
}

function respellings(text: string, charge: number): Spelling[] {
  const known = realSpellings(text, charge);
  const composed = casings(text).flatMap(({ formula, cost }) => {
    const species = parseSpecies(formula, charge);
    if (!species || known.some((entry) => entry.formula === formula)) return [];
    if (hasExcessHydrogen(species) && formula.includes("0")) return [];
    if (overridesCase(text, species)) return [];
    return [{ formula, cost: cost + oddness(species) }];
  });
  return [...known, ...composed].sort((a, b) => a.cost - b.cost);
}

/** Text in both cases is meant so: MgATP is not MgAtP. Only a formula of everyday elements, as KAl(So4)2, is a slip. */
function overridesCase(text: string, species: Species): boolean {
  const { formula, elements } = species;
  // A phone capitalises the first letter by itself.
  const isMixed = /[a-z]/.test(text) && /[A-Z]/.test(text.slice(1));
  const isRecased = [...text].some(
    (letter, i) => letter !== formula[i] && letter.toLowerCase() === formula[i].toLowerCase(),
  );
  const isSlip =
    /\d/.test(text) && elements.every((symbol) => element(symbol).rarity <= 1) && isPlausible(species);
  return isMixed && isRecased && !isSlip;
}

function oddness(species: Species): number {
  return COST.unknownFormula + (isPlausible(species) ? 0 : COST.breaksValence);
}
