import { productsOf } from "../../notation/equation.js";
import type { Refusal } from "../../notation/errors.js";
import { printPhrase } from "../../notation/phrase.js";
import { printReaction, printSpecies } from "../../notation/print.js";
import { type RefusedResult, type RemarksResult, refusedResult, remarksResult } from "../shared/result.js";
import type { Course } from "./course/courses.js";
import type { ReactionType } from "./course/proposal.js";
import type { Prediction } from "./outcome.js";
import { sentence } from "./sentence.js";

export interface PredictionFields extends RemarksResult {
  readonly outcome: Course["kind"];
  readonly reason: string;
  readonly reactants: readonly string[];
  readonly type?: ReactionType;
  /** With states, as in `equation`. */
  readonly products?: readonly string[];
  readonly equation?: string;
  /** The conditions that the outcome is for, where they matter: `on heating`. */
  readonly when?: string;
  /** The equations for other conditions, and in `othersWhen` those conditions. */
  readonly others: readonly string[];
  readonly othersWhen: readonly string[];
  /** For a whole equation: whether it happens as written, or `null` if the rules do not say. */
  readonly asWritten?: boolean | null;
}

export interface PredictAnswer extends PredictionFields {
  readonly input: string;
  readonly status: "ok";
}

export type PredictResult = PredictAnswer | RefusedResult;

const AS_WRITTEN = { happens: true, "does-not": false, disputed: null, taught: null, unknown: null } as const;

export function predictionFields(prediction: Prediction): PredictionFields {
  const { course, written } = prediction;
  const others = prediction.others.filter((other) => other.kind === "reaction");
  const type = course.kind === "reaction" ? course.type : written?.type;
  return {
    outcome: course.kind,
    reason: printPhrase(sentence(course.reason)),
    reactants: prediction.reactants.map((one) => printSpecies(one)),
    ...(type && { type }),
    ...(course.kind === "reaction" && {
      products: productsOf(course.equation).map((one) => printSpecies(one)),
      equation: printReaction(course),
    }),
    ...(course.when && { when: printPhrase(course.when.label) }),
    others: others.map((other) => printReaction(other)),
    othersWhen: others.map(({ when }) => (when ? printPhrase(when.label) : "otherwise")),
    ...(written && { asWritten: AS_WRITTEN[written.verdict] }),
    ...remarksResult({ ...prediction, notes: [...prediction.notes, ...(course.note ? [course.note] : [])] }),
  };
}

export function predictResult(input: string, outcome: Prediction | Refusal): PredictResult {
  return outcome.kind === "refused"
    ? refusedResult(input, outcome)
    : { input, status: "ok", ...predictionFields(outcome) };
}
