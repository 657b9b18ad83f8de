// Finds the two sides of an equation in a sentence: "balance CnH2n + O2 -> CO2 + H2O please".

import type { Span } from "../../notation/errors.js";
import type { TracedText } from "../clean/traced-text.js";
import { cutsOf } from "../split/arrow.js";
import { wordsOf } from "../split/pluses.js";
import { PROSE } from "../tables/words.js";
import { FILLER } from "./tables.js";

export interface Sides {
  readonly left: Span;
  readonly right: Span;
  readonly reversible: boolean;
  readonly conditions: readonly string[];
}

/** Each way to cut the text at an arrow, the likeliest first. */
export function sidesOf(text: TracedText): Sides[] {
  const cuts = cutsOf(text);
  return (Array.isArray(cuts) ? cuts : [])
    .filter(({ lost, direction }) => !lost && direction !== "backward")
    .sort((a, b) => a.cost - b.cost)
    .map(({ left, right, direction, conditions }) => ({
      left: withoutMargin(text.value, left, true),
      right: withoutMargin(text.value, right, false),
      reversible: direction === "reversible",
      conditions,
    }));
}

export function isFiller(word: string): boolean {
  const bare = word.toLowerCase().replace(/^\(|[,.:;?!)]+$/g, "");
  return PROSE.has(bare) || FILLER.has(bare);
}

/** Without the words at its outer end that say nothing. */
function withoutMargin(value: string, side: Span, isLeft: boolean): Span {
  const spans = wordsOf(side, value);
  const words = (isLeft ? spans : spans.toReversed()).map(({ start, end }) => value.slice(start, end));
  // The last word before a plus is a term, even if it is "a" or "In", and so is a symbol beside its number.
  const plus = words.indexOf("+");
  const most = (plus < 0 ? words.length : plus) - 1;
  const isTerm = (i: number): boolean => /^[A-Z][a-z]?$/.test(words[i]) && /^[\d^_]/.test(words[i + 1]);
  const namesDecay = (i: number): boolean =>
    /^\(?[a-z]+$/i.test(words[i]) && /^(?:decay|emission|capture)/.test(words[isLeft ? i + 1 : i - 1] ?? "");
  const isSilent = (i: number): boolean => (isFiller(words[i]) && !isTerm(i)) || namesDecay(i);
  let count = 0;
  for (let i = 0; i < most; i++) {
    // "Find X in" names the unknown, between words.
    const isNamed = /^[A-Za-z][,.:?]?$/.test(words[i]) && (/[:?]$/.test(words[i]) || isFiller(words[i + 1]));
    if (isSilent(i) || (isNamed && (i > 0 || !isLeft))) count = i + 1;
    else break;
  }
  const kept = isLeft ? spans.slice(count) : spans.slice(0, spans.length - count);
  if (kept.length === 0) return { start: side.start, end: side.start };
  const [start, end] = [kept[0].start, kept[kept.length - 1].end];
  const stop = isLeft ? "" : (/(?<=[^ +])[.,;!?]+$/.exec(value.slice(start, end))?.[0] ?? "");
  return { start, end: end - (stop === "?" && /[-^_]\?$/.test(value.slice(start, end)) ? 0 : stop.length) };
}
