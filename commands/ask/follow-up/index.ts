// Continues an earlier message. A follow-up that can be answered on its own takes over nothing.

import type { Budget } from "../../../src/base/budget.js";
import type { Command } from "../../../src/chat/command.js";
import { parseMessage } from "../../../src/chat/parse.js";
import { LEANS_ON_A_REACTION } from "../../../src/reader/tables/messages.js";
import { text } from "../../shared/blocks.js";
import { answerCall } from "../answer.js";
import { type Asked, amended, equationOf, isOk } from "../asked.js";
import { answerMessage } from "../message.js";
import { inAnotherUnit, withACorrection, withNewWords } from "./changed.js";
import { forAHintOrAVerdict, forTheWorking, notUnderstood } from "./same.js";
import { dataOf, type FollowUp, type Way } from "./way.js";

/** The surest first. */
const WAYS: readonly Way[] = [
  forTheWorking,
  forAHintOrAVerdict,
  inAnotherUnit,
  withNewWords,
  withACorrection,
  notUnderstood,
];
const LONGEST_FOLLOW_UP = 600;
const LONGEST_QUOTED = 60;

function tookOver({ call }: FollowUp): string {
  const data = dataOf(call).replace(/\s+/g, " ");
  return `Following on from “${data.length > LONGEST_QUOTED ? `${data.slice(0, LONGEST_QUOTED - 1)}…` : data}”`;
}

/** `ask` is the command itself, which an earlier message that names no command was for. */
export async function answerAfter(
  commands: readonly Command[],
  ask: Command,
  input: string,
  after: string,
  budget: Budget,
): Promise<Asked> {
  const alone = await answerMessage(commands, input, budget);
  const leans = LEANS_ON_A_REACTION.test(input) && /[>→⇌]/.test(after) && !equationOf(alone);
  const isComplete =
    (isOk(alone) && alone.result.call !== undefined && !leans) || alone.result.status === "infeasible";
  if (isComplete || input.length > LONGEST_FOLLOW_UP) return alone;

  const {
    command,
    values: { hint, view: _, ...values },
  } = parseMessage([...commands, ask], after).call;
  const followUp: FollowUp = {
    commands,
    input,
    budget,
    call: { command, values },
    hint: Number(hint) || undefined,
    answer: (call) =>
      call.command === ask.name
        ? answerMessage(commands, call.values.question ?? "", budget)
        : answerCall(commands, input, call, budget),
  };
  for (const way of WAYS) {
    const asked = await way(followUp);
    if (asked) return amended(asked, { input }, [], [text(tookOver(followUp), "aside")]);
  }
  return alone;
}
