import type { Equation, Species } from "../../notation/equation.js";
import type { Refusal } from "../../notation/errors.js";
import type { Phrase } from "../../notation/phrase.js";
import type { Medium, Remarks } from "../../reader/reading.js";
import type { CheminpFailure } from "../../solver/cheminpsolver.js";
import type { Vector } from "../../solver/matrix.js";

export const METHODS = ["auto", "ilp", "paper"] as const;
export type Method = (typeof METHODS)[number];

export type Choice = "unique" | "smallest" | "textbook" | "paper" | "given";

/** The balancing that a reply leads with. */
export interface Lead {
  readonly vector: Vector;
  readonly choice: Choice;
  readonly why?: Phrase;
}

/** What cheminpsolver gave. A failure is its opinion, not a proof. */
export type PaperVerdict =
  { readonly k: number; readonly coefficients: readonly bigint[] } | { readonly failure: CheminpFailure };

export interface BalancedReaction {
  readonly equation: Equation;
  readonly coefficients: readonly bigint[];
}

interface Examined extends Remarks {
  readonly equation: Equation;
  readonly rank: number;
  readonly nullity: number;
  readonly cheminpsolver: PaperVerdict | undefined;
}

export interface Balanced extends Examined, BalancedReaction {
  readonly kind: "balanced";
  readonly choice: Choice;
  /** With the choice `textbook` or `given`: the reason, in a line. */
  readonly why: Phrase | undefined;
  readonly solver: "cheminpsolver" | "ilp";
  readonly smallest: readonly bigint[];
  readonly proven: boolean;
  readonly alternatives: readonly (readonly bigint[])[];
  readonly components: readonly (readonly bigint[])[];
  /** Every balancing is a mix of the components. Otherwise they are a sample. */
  readonly componentsComplete: boolean;
}

export interface Reason {
  readonly code: "one-sided-element" | "charge" | "wrong-side" | "takes-no-part" | "no-ratio";
  readonly message: Phrase;
}

export interface Suggestion extends BalancedReaction {
  readonly message: Phrase;
  /** It only corrects formulas. */
  readonly respells?: boolean;
  /** The species that it adds. */
  readonly adds?: readonly Species[];
}

/** How the first suggestion completes an ionic skeleton, which is an exercise and no mistake. */
export interface Completion {
  readonly added: readonly Species[];
  /** Missing where it needs neither H^+ nor OH^-. */
  readonly medium?: Medium;
}

export interface Infeasible extends Examined {
  readonly kind: "infeasible";
  readonly reason: Reason;
  readonly suggestions: readonly Suggestion[];
  readonly completion?: Completion;
}

export type BalanceOutcome = Balanced | Infeasible | Refusal;
