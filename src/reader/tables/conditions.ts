// The words for the conditions of a reaction.

export const CONDITION_WORDS = {
  electrolysis: /electroly[sz](?:is|ed|e)|electricity|electric(?:al)?(?: current| energy)?|current/,
  heat: /heat(?:ed|ing)?|hot|warm(?:ed|ing)?|boil(?:ed|ing)|roast(?:ed|ing)?|thermal(?:ly)?|high temp(?:erature)?|delta|[Δδ∆]/,
  burning: /burn(?:s|t|ed|ing)?|combust(?:ion|s|ed)?|ignit(?:ed|ion)|flame/,
  spark: /spark|lightning|detonat(?:ed|ion)|explo(?:des|sion)/,
  light: /(?:uv |sun)?light|uv|h[vν]|photo(?:lysis|synthesis)|chlorophyll/,
  dark: /dark(?:ness)?/,
  catalyst: /cataly(?:st|[sz]ed|tic)/,
  yeast: /yeast|ferment(?:ation|ed)|enzymes?/,
  cold: /cold|cool(?:ed)?|room temp(?:erature)?/,
  veryDilute: /very dil(?:uted?)?/,
  dilute: /dilute(?:d)?|dil/,
  concentrated: /concentrated|conc/,
  molten: /molten|melt(?:ed)?|fused/,
  steam: /steam/,
  acidic: /acidic|acidified/,
  basic: /basic|alkaline/,
  alcoholic: /alcoholic|ethanolic/,
  dissolved: /dissol(?:ve[ds]?|ving|ution)|dissociat(?:es?|ion)|ioni[sz](?:es?|ation)|aqueous|aq/,
} as const;

export type Condition = keyof typeof CONDITION_WORDS;

/** Words that are a condition only where no substance can be meant. */
export const LONE_WORDS: Readonly<Record<string, Condition>> = {
  acid: "acidic",
  "h+": "acidic",
  h2so4: "acidic",
  base: "basic",
  alkali: "basic",
  "oh-": "basic",
  fusion: "molten",
  water: "dissolved",
  h2o: "dissolved",
  solution: "dissolved",
  ethanol: "alcoholic",
  alcohol: "alcoholic",
  cu: "catalyst",
  ag: "catalyst",
  pt: "catalyst",
  platinum: "catalyst",
  pd: "catalyst",
  ni: "catalyst",
  fe: "catalyst",
  v2o5: "catalyst",
  mno2: "catalyst",
};

export const PLENTY = /excess|xs|plenty(?: of)?/;
export const LITTLE = /limit(?:ed|ing)|insufficient|(?:a )?little/;

/** Words that only join those above. */
export const LINKS =
  /with|on|by|when|under|upon|in|is|are|at|of|the|an?|and|over|strong(?:ly)?|gentl[ey]|then|supply/;

/** From this many kelvins up, a temperature counts as heating. */
export const HOT_FROM = 350;

/** Below this many kelvins, heating is gentle. */
export const GENTLE_UP_TO = 440;

/** What a reaction may need, and the condition that denies it. */
export const OPPOSITES: readonly (readonly [Condition, Condition])[] = [
  ["heat", "cold"],
  ["concentrated", "dilute"],
  ["light", "dark"],
];
