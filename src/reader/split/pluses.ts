// Cuts a side at the pluses that join: "Ag++Cl-" is "Ag+" and "Cl-".

import { anyOf, pattern } from "../../base/pattern.js";
import type { Span } from "../../notation/errors.js";
import { OTHER_SCRIPT } from "../tables/foreign.js";
import { BRACKETED_STATE } from "../tables/states.js";
import { ALSO_FORMULAS, PLUS_WORDS, PROSE } from "../tables/words.js";

/** The text of one term. */
export interface Piece extends Span {
  /** How many of the signs after it could be its charge: the plus of `Ag+ Cl-`, or a dash of `Cl-->`. */
  readonly spareSigns: number;
  /** What joins it to the piece before. */
  readonly joiner?: Joining | "plus";
}

/** What may be tried besides the plus. With `pairs`, the plus inside `Na+Cl-` joins nothing. */
export type Joining = "words" | "commas" | "minus" | "pairs";

const BRACKET_CLOSES = /\d{0,3} ?[)\]}]/;
const TERM_ENDS = pattern()`(?:[1-9]\d?)? ?(?:${BRACKETED_STATE} ?)?[↑↓]? ?(?:\+|$)`;
/** What follows a plus that is a charge. */
const AFTER_A_CHARGE = pattern("i")`^${anyOf(BRACKET_CLOSES, TERM_ENDS)}`;
/** "Fe3+ please" and "Fe+3 and Cl-". */
const WORD_FOLLOWS = /^\d?(?:\(aq\))?[,.?]? \(?([a-z]{2,})\b(?![\d(]| ?\+)/;
/** "Fe3+ 谢谢". */
const FOREIGN_WORDS_END = pattern()`^ ${OTHER_SCRIPT}{2}[^+]*$`;
/** A caret with a space on both sides is the mark of a gas. */
const CARET_BEFORE = /\^ ?\d{0,3}$(?<! \^ )/;

const SUBTRACTED = /[\d./]{0,9} ?[A-Za-z([]/;
const SUBTRACTED_ELECTRONS = / ?\d{0,3} ?e(?![a-z])/i;
const ANION_FOLLOWS = /[A-Z([][\w()[\]₀-₉]{0,20}\^?\d?-/;
const SIGNS: Readonly<Record<Joining, RegExp>> = {
  words: pattern()`,?${PLUS_WORDS}`,
  commas: /[,;](?= |[A-Z])/,
  minus: pattern()`(?<=^|[ =])-(?= ?${SUBTRACTED})(?!\()|(?<=[\w)\]}₀-₉°+-])-(?=${SUBTRACTED_ELECTRONS})`,
  pairs: pattern()`(?<=[\w)\]^₀-₉])\+(?=${ANION_FOLLOWS})`,
};
const FINDERS = Object.entries(SIGNS).map(([joining, sign]) => ({
  joining: joining as Joining,
  finder: pattern(joining === "words" ? "i" : "")`${sign}`,
}));

/** Each set of joinings that the text gives cause to try. The first is the one to blame if none can be read. */
export function joiningsOf(text: string): Joining[][] {
  const present = FINDERS.filter(({ finder }) => finder.test(text)).map(({ joining }) => joining);
  // Only beside pluses with spaces round them does one without stand out.
  const worthTrying = present.filter((joining) => joining !== "pairs" || text.includes(" + "));
  let sets: Joining[][] = [[]];
  for (const joining of worthTrying) {
    const added = sets.map((set) => set.concat(joining));
    sets = joining === "words" ? added.concat(sets) : sets.concat(added);
  }
  return sets;
}

/** Cuts one side of an equation at the pluses that join, and at whatever else `joinings` allows. */
export function piecesOf(text: string, side: Span, joinings: readonly Joining[]): Piece[] {
  const value = text.slice(side.start, side.end);
  const pieces: Piece[] = [];
  let start = 0;
  let joiner: Piece["joiner"];
  function cut(end: number, next: number, by: Piece["joiner"], spareSigns = 0): void {
    const span = trimmed(text, { start: side.start + start, end: side.start + end });
    // Databases open a side with a sign: HF = + 1.0 F- + 1.0 H+.
    const opensSide =
      by && start === 0 && span.start === span.end && (side.start > 0 || /^ ?\d/.test(value.slice(next)));
    if (!opensSide) pieces.push({ ...span, spareSigns, joiner });
    [start, joiner] = [next, by];
  }

  for (const { 0: sign, index, groups = {} } of value.matchAll(joinersFor(joinings))) {
    const next = index + sign.length;
    const joining = joinings.find((name) => groups[name] !== undefined);
    if (joining === "pairs" || (joining === "commas" && isSmallTalkAround(value, index))) continue;
    if (joining) cut(index, next, joining);
    else if (
      isCharge(value, index) ||
      (joinings.includes("minus") && /^\d? ?-/.test(value.slice(next, next + 3)))
    )
      continue;
    else if (CARET_BEFORE.test(value.slice(Math.max(0, index - 5), index))) cut(next, next, "plus");
    // A plus is a charge or it joins. Only where a space follows can the joining one have been left out.
    else cut(index, next, "plus", Number(/[\w)\]₀-₉]\+ /.test(value.slice(index - 1, next + 1))));
  }
  cut(value.length, value.length, undefined);
  return pieces;
}

function joinersFor(joinings: readonly Joining[]): RegExp {
  const named = joinings.map((joining) => `(?<${joining}>${SIGNS[joining].source})|`);
  return new RegExp(`${named.join("")}\\+`, "gi");
}

/** "Hi, H2 + O2" and "H2O, please". */
function isSmallTalkAround(value: string, index: number): boolean {
  const before = /[A-Za-z]*$/.exec(value.slice(Math.max(0, index - 12), index))?.[0] ?? "";
  const after = /^ ?([A-Za-z]*)(?![\w(])/.exec(value.slice(index + 1, index + 14))?.[1] ?? "";
  return (
    [before, after].some((word) => PROSE.has(word.toLowerCase())) || value.slice(index + 1).trim() === ""
  );
}

function isCharge(value: string, index: number): boolean {
  const after = value.slice(index + 1, index + 40);
  if (AFTER_A_CHARGE.test(after)) return true;
  if (/[a-z]\d$/.test(value.slice(Math.max(0, index - 2), index)) && FOREIGN_WORDS_END.test(after))
    return true;
  const word = WORD_FOLLOWS.exec(after)?.[1];
  return value[index - 1] !== " " && word !== undefined && PROSE.has(word) && !ALSO_FORMULAS.has(word);
}

/** Without the spaces, emphasis and blanks at its ends. */
export function trimmed(text: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && " *~?".includes(text[start])) start++;
  while (start < end && " *~,".includes(text[end - 1])) end--;
  return { start, end };
}

export function wordsOf(span: Span, text: string): Span[] {
  const words = text.slice(span.start, span.end).matchAll(/[^ ]+/g);
  return Array.from(words, ({ 0: word, index }) => ({
    start: span.start + index,
    end: span.start + index + word.length,
  }));
}
