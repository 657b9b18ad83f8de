import type { Species } from "../../notation/equation.js";
import type { Refusal } from "../../notation/errors.js";
import type { Remarks } from "../../reader/reading.js";
import type { Courses } from "./course/courses.js";
import type { Written } from "./judge/judge.js";

/** The courses of the reactants in a text, with the remarks on how it was read. */
export interface Prediction extends Courses, Remarks {
  readonly kind: "prediction";
  readonly reactants: readonly Species[];
  /** Where a whole equation was given. */
  readonly written?: Written;
}

/** Whether a text that was refused as an equation may be only its left side. */
export function lacksProducts({ error }: Refusal): boolean {
  return error.code === "no-arrow" || error.code === "empty-side";
}

/** Reactants alone are no equation, but the rules may know the rest. */
export interface Unfinished extends Refusal {
  readonly prediction: Prediction;
}

export function isUnfinished(refusal: Refusal): refusal is Unfinished {
  return "prediction" in refusal;
}
