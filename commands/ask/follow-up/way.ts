import type { Budget } from "../../../src/base/budget.js";
import type { Call } from "../../../src/chat/call.js";
import type { Command } from "../../../src/chat/command.js";
import type { Asked } from "../asked.js";

export interface FollowUp {
  readonly commands: readonly Command[];
  readonly input: string;
  /** The earlier message, without the options that only say how its answer was shown. */
  readonly call: Call;
  /** The number of the hint that it got in place of an answer. */
  readonly hint?: number;
  readonly budget: Budget;
  /** Answers that call, or one that is made from it. */
  answer(call: Call): Promise<Asked>;
}

/** One way to take a follow-up. With `undefined`, the next is tried. */
export type Way = (followUp: FollowUp) => Promise<Asked | undefined>;

const NOT_DATA = ["find", "method"];

/** What a call gives, as sentences. */
export const dataOf = ({ values }: Call): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value && !NOT_DATA.includes(name) ? value : []))
    .join(". ");
