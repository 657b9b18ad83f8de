// What a general or a nuclear equation comes to. Neither is an `Equation` of atoms, so it holds its text.

import type { Style } from "../../notation/print.js";
import type { Remarks } from "../../reader/reading.js";
import type { Reason } from "../balance/outcome.js";

export type Printed = Readonly<Record<Style, string>>;

/** One conserved thing on each side: a number, or for a general formula an expression. */
export interface Count {
  readonly element: string;
  readonly left: number | string;
  readonly right: number | string;
}

export interface Missing {
  readonly massNumber: number;
  readonly atomicNumber: number;
  readonly count: number;
}

export interface GeneralFields {
  readonly variables: readonly string[];
  /** The coefficient of each species. */
  readonly expressions: readonly string[];
  /** What the variables must meet, such as `n > 1`. */
  readonly holdsIf: readonly string[];
}

export interface NuclearFields {
  readonly missing?: Missing;
  /** Where two counts were asked for. `missing` is the first. */
  readonly allMissing?: readonly Missing[];
}

export interface Solution {
  readonly kind: "solution";
  readonly equation: Printed;
  /** The pretty text, with `_{…}` for each subscript that Unicode lacks. */
  readonly drawn: string;
  /** What the reply says under the equation. */
  readonly verdict: string;
  readonly tally: readonly Count[];
  readonly method: "algebra" | "conservation";
  /** The last gives the answer. */
  readonly steps: readonly string[];
  readonly fields: GeneralFields | NuclearFields;
}

export interface NoSolution {
  readonly kind: "none";
  readonly code: Reason["code"] | "many-balancings";
  readonly message: string;
}

/** The equation as it was typed, marked. Nothing in it gives the answer away. */
export interface Attempt {
  readonly equation: Printed;
  readonly correct: boolean;
  readonly lowestTerms: boolean;
  readonly tally: readonly Count[];
  readonly hint?: string;
}

export interface Special extends Remarks {
  readonly kind: "general" | "nuclear";
  readonly reactants: readonly string[];
  readonly products: readonly string[];
  readonly conditions: readonly string[];
  /** A text that asks the same again, for a button. */
  readonly question: string;
  readonly attempt: Attempt;
  /** Whether typed coefficients were right, for a reply that gives the answer. */
  readonly onTyped?: string;
  readonly answer: Solution | NoSolution;
}

export const isSpecial = (outcome: { readonly kind: string }): outcome is Special =>
  outcome.kind === "general" || outcome.kind === "nuclear";

export function joinedSides(terms: readonly string[], reactantCount: number, arrow: string): string {
  return [terms.slice(0, reactantCount), terms.slice(reactantCount)]
    .map((side) => side.join(" + "))
    .join(` ${arrow} `);
}
