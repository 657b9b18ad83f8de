// A hint is one step, with a button for the next.

import { type Call, withValue } from "../../src/chat/call.js";
import type { Block, Reply } from "../../src/chat/reply.js";
import { takenAs, text } from "./blocks.js";

export const HINT_OPTION = {
  summary: "The number of the one hint to give, in place of the answer",
  hidden: true,
} as const;

/** `hints` stop short of the answer. `call` gives the whole working, and `number` counts from 1. */
export function hintReply(
  hints: readonly (readonly Block[])[],
  number: string,
  call: Call,
  prefix: string,
): Reply {
  const at = Math.min(Math.max(1, Number.parseInt(number, 10) || 1), hints.length);
  const { view: _, ...values } = call.values;
  const hint = (place: number): Call => withValue({ ...call, values }, "hint", `${place}`);
  return {
    blocks: [
      text(at < hints.length ? `Hint ${at}` : at > 1 ? "Last hint" : "Hint", "lead"),
      ...hints[at - 1],
      takenAs(hint(at), prefix),
    ],
    buttons: [
      at < hints.length ? { label: "Next hint", call: hint(at + 1) } : { label: "Show the answer", call },
    ],
  };
}
