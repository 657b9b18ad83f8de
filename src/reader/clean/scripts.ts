// Tells the words of other languages from formulas: the Cyrillic of "Н2О" is Latin, and that of "вода" is a word.

import { anyOf, pattern } from "../../base/pattern.js";
import { LOOK_ALIKES } from "../tables/characters.js";
import { FOREIGN_QUALIFIERS, OTHER_SCRIPT } from "../tables/foreign.js";
import type { TracedText } from "./traced-text.js";

const WORD = /[\u0370-\u0393\u0395-\u04FF]+|[ıİ]+(?![a-z]{2})(?<![a-z]{3}.)(?<!s.|s.v.|kat.)/g;
const FORMULA_ENDS = /[A-Za-z\d₀-₉)\]}↑↓][,.;:?!]?/;
/** Chinese and Japanese put no space between a word and a formula, and a Russian label may have none. */
const WORD_MEETS_FORMULA = pattern(
  "g",
)`(?<=${FORMULA_ENDS})(?:${OTHER_SCRIPT}|đ|(?=${anyOf(...Object.keys(FOREIGN_QUALIFIERS))})(?<=[\d₀-₉])[a-z](?=[a-z]*[À-ỹ]))|(${OTHER_SCRIPT}[,.;:?!]?)(?=[A-Z\d]|[([][A-Z][A-Za-z\d])`;

function inLatin(word: string): string {
  const letters = [...word].map((letter) => LOOK_ALIKES[letter]);
  return letters.includes(undefined as never) ? word : letters.join("");
}

/** Whether a formula in it has Cyrillic or Greek letters for Latin ones. */
export function hasLookAlikes(typed: string): boolean {
  return [...typed.matchAll(WORD)].some(({ 0: word, index }) => {
    const [before, after] = [typed[index - 1] ?? "", typed[index + word.length] ?? ""];
    const isInFormula =
      /[A-Za-z\d₀-₉]/.test(before + after) ||
      (word === word.toUpperCase() &&
        /[ +]/.test(after) &&
        !OTHER_SCRIPT.test(typed[index + word.length + 1] ?? ""));
    return isInFormula && inLatin(word) !== word;
  });
}

export function withWordsApart(text: TracedText): TracedText {
  if (!/[\u00C0-\u1FFF\u3040-\uD7AF]/.test(text.value)) return text;
  const latin = text
    .replace(/[A-Za-zÀ-ɏЀ-ӿ][\u0300-\u036F]{1,3}/g, ([letter]) => letter.normalize("NFC"))
    .replace(/[ēẽ]-?(?![a-zà-ỹ>])(?<![a-z].)|[ēẽ](?=->)|[eе][\u0304\u0305]/g, "e")
    .replace(WORD, ([word]) => inLatin(word));
  return latin
    .replace(WORD_MEETS_FORMULA, ([letter, ending]) => (ending ? `${ending} ` : ` ${letter}`))
    .replace(/(?<=[^\s=([-]) {2}/g, " ");
}
