// What the reader hands on.

import type { Fraction } from "../base/fraction.js";
import type { Equation } from "../notation/equation.js";
import type { Phrase } from "../notation/phrase.js";
import { isPlaceholder } from "../notation/tables/elements.js";
import type { Doubt } from "../substances/doubts.js";

export interface Guess {
  readonly typed: string;
  readonly meant: Phrase;
}

/** What the user must be told about how their text was read. */
export interface Remarks {
  readonly guesses: readonly Guess[];
  readonly notes: readonly Phrase[];
  readonly doubts: readonly Doubt[];
  /** Set where some words were passed over. */
  readonly ignoresWords?: true;
}

export const NO_REMARKS: Remarks = { guesses: [], notes: [], doubts: [] };

/** Whether something in it is carried through whole. A note always says so, which spares a clean equation the search. */
export function hasPlaceholders({ equation, notes }: Pick<Reading, "equation" | "notes">): boolean {
  return notes.length > 0 && equation.species.some(({ elements }) => elements.some(isPlaceholder));
}

export const MEDIA = ["acidic", "basic"] as const;
export type Medium = (typeof MEDIA)[number];

export interface Reading extends Remarks {
  readonly equation: Equation;
  /** The coefficient typed before each species. Left out if none was. */
  readonly typed: readonly (Fraction | undefined)[] | undefined;
  /** Where the text says so in words. */
  readonly medium?: Medium;
}
