// Takes off what a book or a table prints beside an equation: its number, its potential, the other cells of its row.

import { anyOf, pattern } from "../../base/pattern.js";
import type { TracedText } from "../clean/traced-text.js";
import { SURE_ARROW } from "../tables/arrows.js";

export interface Margins {
  /** Without them. */
  readonly text: TracedText;
  /** As they were typed. */
  readonly ignored: readonly string[];
}

const NUMBER = /\d{1,3}(?:[.-]\d{1,3}){0,2}[a-z]?/;
const NUMBERED = anyOf(
  pattern()`[([](?:(?:[Ee]q(?:n|uation)?|[Rr](?:xn|eaction)?)\.? ?)?${NUMBER}[)\]]`,
  pattern()`(?:[Ee]q(?:n|uation)?)\.? ?${NUMBER}`,
  /\((?:i{1,3}|iv|vi{1,3}|\*)\)/,
);
const EQUATION_NUMBER = pattern("g")`(?:[,;.]? (?:-{2,}>? ?)?${NUMBERED}| ?[①-⑳])$`;
const STANDARD = /[°º˚oθ⊖⦵0]|\^\{?[0oθ-]\}?/;
const VOLTS = /[+-]? ?\d{1,2}(?:[.,]\d{1,4})? ?(?:m?V|volts?)/;
/** "E°(Cu2+/Cu) = +0.34 V", "ΔH = -92 kJ/mol", "Ksp = 1.8e-10", or the volts alone. */
const SYMBOL = pattern()`(?:[Eφ]|Δ[rfc]?[HGS]|p?K(?=[a-z]| ?= ?[\d.]+(?: ?[x·*e]|$)))${STANDARD}?(?:[₀-₉]{1,3}| ?(?:cell|red|ox|rxn|sp|eq|[abcfmprw]))?${STANDARD}?(?: ?\([^()]{1,30}\))?`;
const VALUE =
  /[+-]? ?\d[\d.,]{0,12}(?:(?: ?[x·*] ?10|e)\^?\{?[+-]?\d{1,3}\}?)?(?: ?(?:m?V|volts?|B|k?J|kcal|кДж)(?:[ /·]{1,3}(?:mol|моль|K)(?:\^?\{?-1\}?)?){0,2})?/;
const DATUM = pattern(
  "g",
)`(?:[,;:.] ?| )[([]?(?:${SYMBOL} ?= ?${VALUE}|(?=[+-]?\d+[.,]\d)(?<! \+ )(?<=(?<![A-Za-z])e(?![a-z]).{1,100})${VOLTS})[)\]]?$`;
/** How far from the end they may begin. */
const LONGEST = 100;
const AN_ARROW = pattern()`${SURE_ARROW}|=`;
const ARROW_IN_A_CELL = pattern("g")`\| ?${AN_ARROW} ?\|`;
/** What is left must still be an equation, as it is not before the K of "-> K = 5". */
const HAS_PRODUCTS = pattern()`${AN_ARROW} ?[^ =>-]`;

export function takeMargins(whole: TracedText): Margins {
  const ignored: string[] = [];
  let text = whole.replace(ARROW_IN_A_CELL, ([cell]) => cell.replaceAll("|", " "));
  function take(start: number, end: number): void {
    const typed = text.asTyped({ start, end }).replace(/^[\s|,;:.]+|(?<![\s|])[\s|]+$/g, "");
    if (start < end && typed) ignored.push(typed);
    text = text.edited([{ start, end, text: "" }]);
  }

  const cells = [...text.value.matchAll(/[^|]+/g)].filter(([cell]) => AN_ARROW.test(cell));
  if (text.value.includes("|") && cells.length === 1) {
    const [{ 0: cell, index }] = cells;
    take(0, index + cell.length - cell.trimStart().length);
    take(cell.trim().length, text.value.length);
  }
  for (const margin of [EQUATION_NUMBER, DATUM, DATUM, EQUATION_NUMBER]) {
    margin.lastIndex = Math.max(0, text.value.length - LONGEST);
    const found = margin.exec(text.value);
    const rest = text.value.slice(0, found?.index);
    if (found && HAS_PRODUCTS.test(rest) && !isState(found[0], rest)) take(found.index, text.value.length);
  }
  return { text, ignored };
}

/** Where the other species have states, the (1) of "H2O (1)" is a misread l. */
function isState(margin: string, rest: string): boolean {
  return /^ \([1i]\)$/.test(margin) && /\((?:aq|[sg])\)/.test(rest) && !/\([a-z]{1,2}\)$/.test(rest);
}
