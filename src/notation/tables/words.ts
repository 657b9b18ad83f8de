import type { State } from "../equation.js";

/** Everyday words, many of which also spell formulas ("is", "can", "how"). */
export const PROSE: ReadonlySet<string> = new Set(
  `a about again am an and answer any anyone are as at balance balanced balancing be because bot but by can cannot
  cant complete could did do does dont eg equation explain following for from get got guys had has have hello help hey
  hi homework how i idk if im in is it its just know like lol me my need not of ok okay on one or out please pls plz
  problem question reaction right said says so solve someone still stuck thank thanks that the then there think this
  thx to too tried try ty us using was we what whats when where which who why with work would wrong you your`.split(
    /\s+/,
  ),
);

/** Terms that describe the conditions and are never balanced. */
export const CONDITION =
  /^(?:(?:heat|light|sunlight|uv|thermal|electrical)(?: (?:energy|light))?|energy|electricity|electrolysis|spark|catalyst|photons?|delta|δ|h[vν]|[\d.]{1,12} ?(?:kj|kcal)(?:\/mol)?)$/i;

/** Words beside a name. Some give the state. */
export const QUALIFIERS: Readonly<Record<string, State | undefined>> = {
  solid: "s",
  liquid: "l",
  molten: "l",
  gas: "g",
  gaseous: "g",
  vapour: "g",
  vapor: "g",
  aqueous: "aq",
  solution: "aq",
  dilute: "aq",
  concentrated: undefined,
  anhydrous: undefined,
  metal: undefined,
  powder: undefined,
  ribbon: undefined,
};

/** Words for the arrow, the surest first. */
export const ARROW_WORDS: readonly RegExp[] = [
  / (?:(?:reacts? |burns? |combines? |decomposes? )?(?:to (?:form|give|produce|make|yield)|yields?|gives?|produces?|forms?|makes?|becomes?|equals?)|(?:decomposes?|goes|turns?|breaks? down) (?:in)?to) /gi,
  / (?:to|into|-{1,3}) /gi,
];

/** Words for the plus. */
export const PLUS_WORDS = / (?:and|plus|&|(?:reacts?|combines?) with|burns? in) /gi;
