import { Fraction } from "../base/fraction.js";
import type { Species } from "./equation.js";
import type { Span } from "./errors.js";
import { isKnown } from "./known.js";
import { isNameWord } from "./names.js";
import { type Piece, trimmed } from "./pieces.js";
import { type Meaning, meaningsOf } from "./species.js";
import { CONDITION, PROSE } from "./tables/words.js";

export interface Term extends Omit<Meaning, "cost"> {
  readonly coefficient: Fraction | undefined;
  /** Where the species stands, without its coefficient. */
  readonly span: Span;
}

/** One way to read a piece. */
export interface Option {
  /** Usually one: none for a condition, and several where a plus is missing. */
  readonly terms: readonly Term[];
  readonly cost: number;
  readonly condition?: string;
  /** Words round the equation that were passed over. */
  readonly ignored?: readonly Span[];
}

export interface Context {
  readonly text: string;
  readonly caseless: boolean;
}

const COST = {
  zeroInCoefficient: 1.5,
  letterAsBlank: 1,
  plusAsCharge: 2.5,
  spacedOut: 0.3,
  spacedOutUnknown: 2.5,
  missingPlus: 2,
  prose: 1,
};
const MOST_OPTIONS = 8;
const MOST_WORDS = 8;

export const COEFFICIENT = /^(?:(\d+\/\d+|\d*\.\d+|\d+)|[([](\d+\/\d+|\d*\.\d+|\d+)[)\]])(?: ?[*·] ?| )?/;

/** The ways to read a piece, the likeliest first. Prose may come `before` the first, and `after` the last. */
export function optionsOf(
  piece: Piece,
  context: Context,
  prose: { before: boolean; after: boolean },
): Option[] {
  const whole = plainOptions(piece, context);
  const options = [...whole];
  if (piece.touchesPlus) {
    const charged = termOptions({ start: piece.start, end: piece.end + 1 }, context, true);
    options.push(
      ...costlier(
        charged.filter(({ terms }) => isKnown(terms[0].species)),
        COST.plusAsCharge,
      ),
    );
  }
  if (!whole.some(({ cost }) => cost < COST.prose)) {
    for (const kept of withoutProse(piece, context.text, prose)) {
      const ignored = [
        trimmed(context.text, { start: piece.start, end: kept.start }),
        trimmed(context.text, { start: kept.end, end: piece.end }),
      ];
      const found = costlier(plainOptions(kept, context), COST.prose);
      options.push(
        ...found.map((option) => ({ ...option, ignored: ignored.filter(({ start, end }) => end > start) })),
      );
    }
  }
  return options.sort((a, b) => a.cost - b.cost).slice(0, MOST_OPTIONS);
}

function costlier(options: readonly Option[], extra: number): Option[] {
  return options.map((option) => ({ ...option, cost: option.cost + extra }));
}

function plainOptions(span: Span, context: Context): Option[] {
  const text = context.text.slice(span.start, span.end);
  if (CONDITION.test(text)) return [{ terms: [], cost: 0, condition: text }];
  return [...termOptions(span, context), ...missingPlus(span, context)];
}

function termOptions(span: Span, { text: all, caseless }: Context, guessed = false): Option[] {
  const text = all.slice(span.start, span.end);
  function read(length: number, digits: string | undefined): Option[] {
    if (digits !== undefined && !/^(?:[1-9]\d*(?:\/[1-9]\d*|\.\d+)?|0?\.\d*[1-9]\d*)$/.test(digits))
      return [];
    const coefficient = digits === undefined ? undefined : Fraction.parse(digits);
    const rest = text.slice(length);
    const where = { start: span.start + length, end: span.end };
    return meaningsOf(rest, caseless).map(({ cost, ...meaning }) => ({
      terms: [{ ...meaning, guessed: guessed || meaning.guessed, coefficient, span: where }],
      cost: cost + spacingCost(rest, meaning.species),
    }));
  }

  const match = COEFFICIENT.exec(text);
  if (!match) {
    // In xH2 + yO2 the letters are blanks.
    const letter = /^[a-z] ?(?=[A-Z(])/.exec(text)?.[0];
    const blank = letter
      ? read(letter.length, undefined).filter(({ terms }) => isKnown(terms[0].species))
      : [];
    const shown = blank.map((option) => ({
      terms: [{ ...option.terms[0], span, guessed: true }],
      cost: option.cost + COST.letterAsBlank,
    }));
    return [...read(0, undefined), ...shown];
  }
  const options = read(match[0].length, match[1] ?? match[2]);
  // 302 is 3 O2, 02 is O2, and 20H- may be 2 OH-.
  const zero = /^\d*(?=0)/.exec(text)?.[0];
  if (zero === undefined) return options;
  const slips = read(zero.length, zero || undefined).filter(({ terms }) => isKnown(terms[0].species));
  return [...options, ...costlier(slips, options.length > 0 ? COST.zeroInCoefficient : 0)];
}

/** Text from a PDF has spaces inside formulas, but so has a sentence that happens to spell one. */
function spacingCost(text: string, species: Species): number {
  const words = text.split(" ").filter((word) => /^[a-z]/i.test(word));
  if (words.length < 2 || words.join("").length > species.formula.length + 6) return 0;
  return isKnown(species) ? COST.spacedOut : COST.spacedOutUnknown;
}

function wordsOf(span: Span, text: string): Span[] {
  const words = text.slice(span.start, span.end).matchAll(/[^ ]+/g);
  return Array.from(words, ({ 0: word, index }) => ({
    start: span.start + index,
    end: span.start + index + word.length,
  }));
}

/** `NaCl H2O` or `H2, O2`: whole substances with no plus between them. */
function missingPlus(span: Span, context: Context): Option[] {
  const words = wordsOf(span, context.text);
  if (words.length < 2 || words.length > 4) return [];
  const terms: Term[] = [];
  for (const { start, end } of words) {
    if (PROSE.has(context.text.slice(start, end).toLowerCase())) return [];
    const [best] = termOptions({ start, end: context.text[end - 1] === "," ? end - 1 : end }, context);
    if (!best || !isKnown(best.terms[0].species)) return [];
    terms.push(best.terms[0]);
  }
  return [{ terms, cost: COST.missingPlus }];
}

/** The spans that are left when small talk is taken off the front, the back, or both. */
function withoutProse(piece: Span, text: string, prose: { before: boolean; after: boolean }): Span[] {
  if (!prose.before && !prose.after) return [];
  const words = wordsOf(piece, text);
  const wordAt = (i: number): string => text.slice(words[i].start, words[i].end);
  const starts = [piece.start];
  const ends = [piece.end];
  for (let i = 1; i < words.length; i++) {
    if (prose.before && (prose.after || words.length - i <= MOST_WORDS) && starts.length <= MOST_WORDS) {
      if (isSmallTalk(wordAt(i - 1), wordAt(i)) || /[:?!]$/.test(wordAt(i - 1))) starts.push(words[i].start);
    }
    if (prose.after && i <= MOST_WORDS) {
      const stop = /[.,;:?!)]{0,3}$/.exec(wordAt(i - 1))?.[0].replace(/^\)+/, "") ?? "";
      if (isSmallTalk(wordAt(i), wordAt(i - 1)) || /[.?!;]/.test(stop))
        ends.push(words[i - 1].end - stop.length);
    }
  }
  return starts
    .flatMap((start) => ends.filter((end) => end > start).map((end) => trimmed(text, { start, end })))
    .slice(1);
}

function isSmallTalk(word: string, neighbour: string): boolean {
  // "(2 marks)" or "[3]".
  if (/^[([]\d+\]?$/.test(word)) return true;
  const bare = word.replace(/^[([*]+|[)\].,;:?!*]{1,5}$/g, "");
  if (PROSE.has(bare.toLowerCase()) || /^(?:[@#<:]|ΔH|https?:|acidic$|basic$)/.test(bare) || bare === "")
    return true;
  // Beside a name, an unknown word may be part of it, and so change what it means.
  if (!/^\p{L}\p{Ll}{2,}$/u.test(bare) || isNameWord(bare) || isNameWord(neighbour)) return false;
  return !meaningsOf(bare, false).some(({ species }) => isKnown(species));
}
