// The public forms of a general or a nuclear equation.

import type { Reason } from "../balance/outcome.js";
import { type RefusedResult, type RemarksResult, remarksResult } from "../shared/result.js";
import type { Count, GeneralFields, NoSolution, NuclearFields, Solution, Special } from "./outcome.js";

interface Described extends RemarksResult {
  readonly input: string;
  readonly reactants: readonly string[];
  readonly products: readonly string[];
  readonly conditions: readonly string[];
}

interface Answered extends Described {
  readonly status: "ok";
  readonly equation: string;
}

export interface GeneralResult extends Answered, GeneralFields {
  readonly kind: "general";
}

export interface NuclearResult extends Answered, NuclearFields {
  readonly kind: "nuclear";
}

export interface UnbalancedResult extends Described {
  readonly status: "infeasible";
  readonly kind: Special["kind"];
  readonly reason: { readonly code: Reason["code"]; readonly message: string };
  readonly suggestions: readonly never[];
}

export type SpecialResult = GeneralResult | NuclearResult | UnbalancedResult | RefusedResult;

export type SpecialStepsResult =
  | UnbalancedResult
  | RefusedResult
  | ((GeneralResult | NuclearResult) & {
      readonly method: Solution["method"];
      readonly steps: readonly { readonly text: string; readonly equation?: string }[];
    });

export interface SpecialCheckResult extends RemarksResult {
  readonly input: string;
  readonly status: "ok";
  readonly kind: Special["kind"];
  readonly attempt: string;
  readonly correct: boolean;
  readonly lowestTerms: boolean;
  readonly tally: readonly Count[];
  readonly hint?: string;
}

function described(input: string, outcome: Special): Described {
  const { reactants, products, conditions, onTyped } = outcome;
  const { notes, doubts } = remarksResult(outcome);
  return { input, reactants, products, conditions, notes: onTyped ? [...notes, onTyped] : notes, doubts };
}

function unsolved(
  input: string,
  outcome: Special,
  { code, message }: NoSolution,
): UnbalancedResult | RefusedResult {
  return code === "many-balancings"
    ? { input, status: "error", error: { code, message, start: 0, end: input.length } }
    : {
        ...described(input, outcome),
        status: "infeasible",
        kind: outcome.kind,
        reason: { code, message },
        suggestions: [],
      };
}

function solved(
  input: string,
  outcome: Special,
  { equation, fields }: Solution,
): GeneralResult | NuclearResult {
  const answered = { ...described(input, outcome), status: "ok", equation: equation.plain } as const;
  return "variables" in fields
    ? { ...answered, kind: "general", ...fields }
    : { ...answered, kind: "nuclear", ...fields };
}

export function specialResult(input: string, outcome: Special): SpecialResult {
  const { answer } = outcome;
  return answer.kind === "none" ? unsolved(input, outcome, answer) : solved(input, outcome, answer);
}

export function specialStepsResult(input: string, outcome: Special): SpecialStepsResult {
  const { answer } = outcome;
  if (answer.kind === "none") return unsolved(input, outcome, answer);
  const steps = answer.steps.map((text, i) => ({
    text,
    ...(i === answer.steps.length - 1 && { equation: answer.equation.plain }),
  }));
  return { ...solved(input, outcome, answer), method: answer.method, steps };
}

export function specialCheckResult(input: string, outcome: Special): SpecialCheckResult {
  const { equation, hint, ...marks } = outcome.attempt;
  return {
    input,
    status: "ok",
    kind: outcome.kind,
    ...remarksResult(outcome),
    attempt: equation.plain,
    ...marks,
    ...(hint && { hint }),
  };
}
