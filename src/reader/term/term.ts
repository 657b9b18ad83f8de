// Stage 3: what one piece can mean, and at what cost.
// "20H-" is 20 H^- for nothing, or 2 OH^- for a guess that the zero is an O.

import type { Span } from "../../notation/errors.js";
import { WATER } from "../../substances/common.js";
import { doubtsAbout } from "../../substances/doubts.js";
import { isKnown } from "../../substances/known.js";
import { isPlausible } from "../../substances/valence.js";
import { COST, costlier } from "../costs.js";
import { conditionOf } from "../split/labels.js";
import { type Piece, wordsOf } from "../split/pluses.js";
import { ONLY_A_CONDITION, PROSE } from "../tables/words.js";
import { type Term, termsOf } from "./coefficient.js";
import type { Context } from "./context.js";
import { isNameWord } from "./name.js";
import { withoutProse } from "./small-talk.js";

/** One way to read a piece. */
export interface Option {
  /** Usually one: none for a condition, and several where a plus is missing. */
  readonly terms: readonly Term[];
  readonly cost: number;
  readonly condition?: string;
  /** The text that it accounts for. That is less than the piece where words are passed over. */
  readonly span: Span;
}

const MOST_OPTIONS = 8;

/** The ways to read a piece, the likeliest first. Prose may come `before` the first, and `after` the last. */
export function optionsOf(
  piece: Piece,
  context: Context,
  prose: { before: boolean; after: boolean },
): Option[] {
  const whole = signedOptions(piece, piece, context);
  const options = [...whole];
  if (!whole.some(({ cost }) => cost < COST.prose)) {
    for (const kept of withoutProse(piece, context.text, prose))
      options.push(...costlier(signedOptions(kept, piece, context), COST.prose));
  }
  return options.sort((a, b) => a.cost - b.cost).slice(0, MOST_OPTIONS);
}

/** The options of a span, also with the signs after the piece as its charge. */
function signedOptions(span: Span, piece: Piece, context: Context): Option[] {
  const plain = plainOptions(span, context);
  const neutral = plain[0]?.terms[0]?.species;
  if (piece.spareSigns === 0 || span.end < piece.end || neutral?.charge || neutral?.state) return plain;
  const charged = [1, 2]
    .slice(0, piece.spareSigns)
    .flatMap((signs) => termOptions({ start: span.start, end: span.end + signs }, context))
    .filter(({ terms }) => isPlausible(terms[0].species));
  const known = charged.filter(({ terms }) => isKnown(terms[0].species));
  if (context.text[span.end] === "+") return [...plain, ...costlier(known, COST.plusAsCharge)];

  // In BrO3-->Br2 only the ion is real. In NO2-->NO3- both are, and nothing but the user can choose.
  const isReal = neutral && isKnown(neutral) && doubtsAbout([neutral, WATER], true).length === 0;
  if (known.length === 0) return [...plain, ...costlier(isReal ? [] : charged, COST.arrowHidesCharge)];
  if (!isReal) return known;
  return [
    ...plain,
    ...costlier(known, context.ionic && neutral.elements.length > 1 ? 0 : COST.arrowHidesCharge),
  ];
}

function plainOptions(span: Span, context: Context): Option[] {
  const text = context.text.slice(span.start, span.end);
  if (ONLY_A_CONDITION.test(text)) return [{ terms: [], cost: 0, condition: conditionOf(text), span }];
  return [...termOptions(span, context), ...missingPlus(span, context)].sort((a, b) => a.cost - b.cost);
}

function termOptions(span: Span, context: Context): Option[] {
  return termsOf(span, context).map(({ cost, ...term }) => ({ terms: [term], cost, span }));
}

/** `NaCl H2O`: whole substances with no plus between them. */
function missingPlus(span: Span, context: Context): Option[] {
  const words = wordsOf(span, context.text);
  if (words.length < 2 || words.length > 4) return [];
  const terms: Term[] = [];
  for (const word of words) {
    const text = context.text.slice(word.start, word.end);
    const [best] = PROSE.has(text.toLowerCase()) ? [] : termOptions(word, context);
    // The oxide of "magnesium oxide" is no ion of its own.
    if (!best || !isKnown(best.terms[0].species) || (isNameWord(text) && best.terms[0].species.charge !== 0))
      return [];
    terms.push(best.terms[0]);
  }
  return [{ terms, cost: COST.missingPlus, span }];
}
