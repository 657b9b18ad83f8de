import { LIMITS, overLimit, type Refusal, refuse, type Span, wholeOf } from "./errors.js";
import { pieceFault } from "./faults.js";
import { type Frame, framesOf } from "./frames.js";
import { type Piece, piecesOf, trimmed } from "./pieces.js";
import type { Layout } from "./ranking.js";
import { meaningsOf } from "./species.js";
import { PLUS_WORDS, PROSE } from "./tables/words.js";
import { COEFFICIENT, type Option, optionsOf } from "./terms.js";
import type { TracedText } from "./text.js";

const SENTENCE_BREAK = /[.?!:;,] (?![\d./]* ?[Hh][2₂][Oo0])/g;
/** Each frame is read in full, so a long text gets fewer. */
const MOST_CHARACTERS_READ = 200_000;

/** Each way to divide the text into pieces that can all be read, or the likeliest reason that there is none. */
export function layoutsOf(text: TracedText): Layout[] | Refusal {
  const frames = framesOf(text);
  if (!Array.isArray(frames)) return frames;
  const joinings = text.value.search(PLUS_WORDS) < 0 ? [false] : [true, false];
  const attempts = frames
    .sort((a, b) => a.cost - b.cost)
    .flatMap((frame) => joinings.map((wordsJoin) => ({ frame, wordsJoin })))
    .slice(0, Math.max(2, MOST_CHARACTERS_READ / text.value.length))
    .map(({ frame, wordsJoin }) => layOut(text, frame, wordsJoin));
  const layouts = attempts.filter((attempt) => "slots" in attempt);
  return layouts.length > 0 ? layouts : (attempts[0] as Refusal);
}

function layOut(text: TracedText, frame: Frame, wordsJoin: boolean): Layout | Refusal {
  const { value } = text;
  const [leftSide, rightSide] = ownSentence(value, frame);
  const left = piecesOf(value, leftSide, wordsJoin);
  const right = piecesOf(value, rightSide, wordsJoin);
  if (left.length + right.length > LIMITS.species) return overLimit("too-many-species", wholeOf(text.typed));
  const arrow = text.origin(trimmed(value, { start: frame.left.end, end: frame.right.start }));
  if (isBlank(left))
    return refuse("empty-side", "There is nothing before the arrow. Write the reactants there.", arrow);
  if (isBlank(right)) {
    return refuse(
      "empty-side",
      "There is nothing after the arrow. I need the products: I do not predict them.",
      arrow,
    );
  }

  const pieces = [...left, ...right];
  const context = { text: value, caseless: isCaseless(pieces.map((piece) => text.slice(piece))) };
  const slots: Option[][] = [];
  for (const [i, piece] of pieces.entries()) {
    const options = optionsOf(piece, context, { before: i === 0, after: i === pieces.length - 1 });
    if (options.length === 0) return pieceFault(text, culprit(value, piece));
    slots.push(options);
  }
  for (const side of [slots.slice(0, left.length), slots.slice(left.length)]) {
    if (side.every(([best]) => best.terms.length === 0))
      return refuse("empty-side", "One side of the arrow has no substance on it.", arrow);
  }
  const outside = [
    { start: 0, end: leftSide.start },
    { start: rightSide.end, end: value.length },
  ];
  return {
    frame,
    slots,
    leftSlots: left.length,
    ignored: outside.filter(({ start, end }) => end > start),
  };
}

function isBlank(pieces: readonly Piece[]): boolean {
  return pieces.length === 1 && pieces[0].start === pieces[0].end;
}

/** A shorter word, such as "in" or "as", is too often an element to tell. */
function isProseWord(word: string): boolean {
  return word.length > 2 && PROSE.has(word.toLowerCase());
}

/** The two sides, without the sentences before and after the one that holds the equation. */
function ownSentence(value: string, { left, right }: Frame): [Span, Span] {
  const isProse = (text: string): boolean =>
    (text.toLowerCase().match(/[a-z]+(?![\w(])/g) ?? []).some(isProseWord);
  const breaks = Array.from(value.matchAll(SENTENCE_BREAK), ({ index }) => index);
  const before = breaks.findLast((index) => index < left.end - 2);
  const after = breaks.find((index) => index > right.start);
  const lastWords = (end: number): string => value.slice(value.lastIndexOf("+", end) + 1, end);
  const firstWords = (start: number): string => value.slice(start).split("+", 1)[0];
  return [
    before !== undefined && isProse(lastWords(before)) ? { start: before + 2, end: left.end } : left,
    after !== undefined && isProse(firstWords(after)) ? { start: right.start, end: after } : right,
  ];
}

/** In "please balance Xx", the fault is in the word that is no small talk. */
function culprit(value: string, piece: Span): Span {
  const words = value.slice(piece.start, piece.end).split(" ");

  const [first, last] = [
    words.findIndex((word) => !isProseWord(word)),
    words.findLastIndex((word) => !isProseWord(word)),
  ];
  if (first < 0) return piece;
  const start = piece.start + words.slice(0, first).reduce((length, word) => length + word.length + 1, 0);
  return { start, end: start + words.slice(first, last + 1).join(" ").length };
}

/** Whether it is all in capitals, and not because every symbol in it has one letter. */
export function isCaseless(pieces: readonly string[]): boolean {
  if (pieces.some((piece) => /[a-z]/.test(piece))) return false;
  return pieces.some(
    (piece) =>
      /\((?:AQ|[SLG])\)|^E\b/.test(piece) ||
      meaningsOf(piece.replace(COEFFICIENT, ""), false)
        .slice(0, 1)
        .some(({ species }) => /[a-z]/.test(species.formula)),
  );
}
