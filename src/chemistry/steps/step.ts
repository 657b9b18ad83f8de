import type { Phrase } from "../../notation/phrase.js";
import type { Reaction } from "../../notation/print.js";
import type { BalancedReaction } from "../balance/outcome.js";

export interface Step {
  readonly text: Phrase;
  /** An equation that is balanced in whole numbers. */
  readonly equation?: BalancedReaction;
  /** Work in progress, with `?` or a letter for each coefficient that is not known yet. */
  readonly working?: Reaction;
  /** What it is for, without its numbers. */
  readonly goal?: Phrase;
  /** It gives the last coefficients away, so it is no hint. */
  readonly finishes?: boolean;
}

/** Nobody follows the working for a longer equation. */
export const MOST_SPECIES_BY_HAND = 24;
