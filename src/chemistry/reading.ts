import type { Budget } from "../base/budget.js";
import { overLimit, type Refusal, wholeOf } from "../notation/errors.js";
import { type Read, readEquation } from "../notation/read.js";
import { isFeasible, type System } from "../solver/system.js";
import { systemOf } from "./matrix.js";

/** Reads an equation, preferring a reading that balances. Running out of time is never called infeasible. */
export function readSystem(text: string, budget: Budget): Read<System> | Refusal {
  const read = budget.attempt(() =>
    readEquation(text, { examine: (equation) => systemOf(equation, budget), balances: isFeasible }),
  );
  return read ?? overLimit("out-of-time", wholeOf(text));
}
