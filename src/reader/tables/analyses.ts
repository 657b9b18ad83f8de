// The words of a problem that asks for a formula from an analysis.

import { anyOf, pattern } from "../../base/pattern.js";
import { setOf } from "../../base/table.js";

export const SAYS_EMPIRICAL = setOf("empirical emperical simplest");
export const SAYS_MOLECULAR = setOf("molecular true actual");
export const FORMULA_WORDS = setOf("formula formulas formulae");
/** These may stand between a word that asks and the "formula" that it asks for. */
export const BEFORE_FORMULA = setOf(
  "a an the its their both and & / , chemical correct possible likely most compound's compounds hydrate's full complete",
);
/** After these, a formula is given and not asked for. */
export const GIVES_FORMULA = setOf("with has have having whose of if given from using by same");
/** After "formula", these make it part of another term. */
export const AFTER_FORMULA = setOf("mass masses weight weights unit units");
export const ASKS_WHICH_IT_IS =
  /(?:what is|identify) (?:the|this) (?:\w+ )?(?:compound|gas|hydrocarbon|oxide|substance)(?= ?[?.]|$)/;

export const SAYS_HYDRATE = /\b(?:hydrate[ds]?|hydrous|hydration|crystalli[sz]ation|crystals)\b|·xH2O/i;
export const ASKS_WATERS =
  /\b(?:[Vv]alue (?:of|for)|[Ff]ind|[Cc]alculate|[Dd]etermine|[Dd]educe|out|[Ss]olve for|[Ww]hat(?: is|'?s)) ["']?[xXny]\b|\b[xn] ?= ?\?|(?:[Hh]ow many|number of) (?:waters|(?:water molecules|molecules of water)(?![^.?]*\b(?:lost|driven|given off|sample))|moles of water (?:of (?:crys|hydr)|(?:\w+ ){0,4}(?:per|for each|for every|(?:in|with|to) (?:one|each|1)) ))/;

/** These stand before a list of the elements that a compound has. */
export const OPENS_ELEMENTS =
  setOf(`contain contains containing contained composed consists consist consisting comprises
  comprising made compound compounds only elements rest remainder remaining balance else oxide`);
export const AMONG_ELEMENTS = setOf(
  ", : = ( ) and & of up is was are be being the by mass entirely solely just also some plus",
);
export const AFTER_THE_REST =
  /^ (?:(?:makes?|making) up|(?:is|as|being|for)) the (?:rest|remainder|balance)|^ by difference/;
/** An element after these words is what something else reacts with. */
export const BEFORE_A_PARTNER = /\b(?:with|in|by|over)(?: (?:an?|excess|of|pure|dry|hot|stream|enough))* $/i;

/** These may stand between a substance and its amount. */
export const BEFORE_ITS_AMOUNT =
  setOf(`in it the this sample compound present content obtained formed produced collected
  is was found to be comes amounts weighs weighed weighing has a mass of with = :`);

/** What stands before a number, to say that it is the change in a mass. */
export const SAYS_LOST =
  /\b(?:los[est]\w*|(?:decreas|reduc)\w+|drop\w*|f[ae]lls?|(?:g[ai]ve|drive|drove)s? off)(?: (?:in|of|its|mass|weight|by|was|is|on|heating|about|a|=|:))*:? ?$/i;
export const SAYS_GAINED = /\b(?:gain\w*|increas\w+|rose|rises)(?: (?:in|of|its|mass|weight|by|was|is))* $/i;
/** And these say that it is of the water, before the number and after it. */
export const WATER_BEFORE =
  /(?:^|[,;] |\b(?:mass|moles|amount|percent\w*|%) (?:of )?(?:the )?)(?:water|H2O)(?! (?:is|was|has) \w+ed)\b[a-z ]*[=:]? ?$/i;
export const WATER_AFTER =
  /^(?: (?:of|its|the|mass|weight|by|as|is|was))* (?:water|H2O)\b(?!-free)|^(?: \w+){0,4} (?:lost|loss|driven off)/i;
export const SAYS_DRY =
  /\b(?:anhydr\w+|dehydrated|dry|dried|residue|remain\w*|left|leav\w+|after|once|final|constant|now|to $)/i;

export const VESSEL = /\b(?:crucible|dish|beaker|test tube|tube|boat)\b/i;
const HOLDER = anyOf(VESSEL, /\b(?:flask|bottle|container|cylinder|paper)\b/);
/** A mass that counts its vessel in: "mass of dish and zinc", or "the dish plus the zinc weighs". */
export const GROSS_WEIGHING = pattern(
  "i",
)`(?:mass|weight) of (?:the |an? )?(?:\w+ )?${HOLDER} ?(?:\+|&|(?:and|plus|with)\b)|${HOLDER} ?(?:\+|&|and|plus) [^.?=]{1,30}?(?:\bweighs?\b|\bweighed\b|[=:] ?[\d.]+ ?g\b)`;
/** These say that a vessel was weighed with something in it. */
export const FILLED =
  /\+|\b(?:and|with|plus|containing) (?!(?:its |the |a )?(?:lid|cover))|\b(?:contents|total|after)\b/i;

/** The topic reads these, so they are not shown as ignored. */
export const WORDS_OF_ANALYSES =
  setOf(`empirical emperical simplest true formulas formulae hydrate hydrated hydrous hydration
  anhydrous dehydrated crystallisation crystallization waters residue rest remainder organic loses lost loss oxide difference
  analysis analyses analyzed analysed ratio hence respectively lid cover empty contents`);
/** Words that elsewhere change an amount, and here only describe a formula. */
export const HARMLESS_IN_ANALYSES = /^(?:ratio|each element|per (?:formula|mol)\w*)/i;
export const ASKS_FOR_A_FORMULA = setOf(
  "what whats what's which find calculate calc determine deduce derive work give write state suggest identify get show establish",
);
export const BRINGS_TOGETHER = /reacts?|reacted|mix\w*|heated with|added/;
