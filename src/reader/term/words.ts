// Tells a word from a formula: "bacon" could be spelled BaCoN, but it is a word, and "biocl" is none.

import { anyOf, pattern } from "../../base/pattern.js";
import { parseSpecies } from "../../notation/formula.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { NOT_WORDS, PROSE, VARIABLES, WORD_ENDINGS, WORD_ONSETS } from "../tables/words.js";

/** Letters in one case that stand apart from any count. */
const LETTERS = /(?<![\w₀-₉])(?:[A-Za-z][a-z]+|[A-Z]{2,})(?![\w₀-₉]|[)\]]? ?[\d₀-₉]|\([A-Za-z\d]+\)[\d₀-₉])/g;
/** A letter where a count belongs: after a count, a bracket or a symbol, or before the water of a hydrate. */
const VARIABLE = pattern(
  "g",
)`(?<=[A-Z\d₀-₉)\]]|_\{|[A-Z][a-z]|\d[+-])${anyOf(...VARIABLES)}(?![a-z\d₀-₉])|(?<=[·.*] ?)[nx](?= ?[Hh][2₂])|(?<=^c)[nx](?=h[2y])`;

export function isWordLike(letters: string): boolean {
  const word = letters.toLowerCase();
  if (PROSE.has(word)) return true;
  if (NOT_WORDS.has(word)) return false;
  const [, onset, ending = ""] = /^([^aeiouy]*)[aeiouy](?:.*[aeiouy])?([^aeiouy]*)$/.exec(word) ?? [];
  if (onset === undefined || (onset !== "" && !WORD_ONSETS.has(onset))) return false;
  const silentH = /^hs?$/.test(ending) && !/oohs?$/.test(word);
  return ending === "" || silentH || WORD_ENDINGS.has(ending) || WORD_ENDINGS.has(ending.replace(/s$/, ""));
}

/** The words in a text. A symbol in its proper case is none, and nor are the al and oh of al(oh)3. */
export function wordsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(LETTERS)].filter(
    ({ 0: letters, index }) =>
      !ELEMENTS.has(letters) &&
      !(letters.length < 3 && /[([·]/.test(text[index - 1] ?? "")) &&
      !(letters.length <= 3 && /[([]/.test(text[index + letters.length] ?? "")) &&
      isWordLike(letters),
  );
}

/** Where a general formula such as CnH2n+2 or Fe1-xO has its first variable, or -1. */
export function variableIn(text: string): number {
  if (parseSpecies(text)) return -1;
  for (const { 0: letter, index } of text.matchAll(VARIABLE)) {
    const symbol = ELEMENTS.get(text[index - 1] + letter);
    // Cn is an element, but not one that a formula with a variable holds.
    if (!/[A-Z]|^c[nx]/.test(text) && text[index + 1]?.toLowerCase() !== "h") continue;
    if (/[A-Z]/.test(text[index - 1] ?? "") && !symbol && !ELEMENTS.has(text[index - 1])) continue;
    if (!symbol || (symbol.rarity === 4 && /^[A-Z]/.test(text.slice(index + 1)))) return index;
  }
  return -1;
}
