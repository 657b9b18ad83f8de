import type { Budget } from "../../src/base/budget.js";
import { pattern } from "../../src/base/pattern.js";
import type { Call, Values } from "../../src/chat/call.js";
import type { Answer, Command, Status } from "../../src/chat/command.js";
import { checkValues, isAnswered } from "../../src/chat/command.js";
import type { Block, Reply } from "../../src/chat/reply.js";
import { notice } from "../../src/chat/reply.js";
import type { OneAnswer, Picked } from "../../src/chat/skill.js";
import { refusedResult } from "../../src/chemistry/shared/result.js";
import type { InputError } from "../../src/notation/errors.js";
import { quote, refuse, wholeOf } from "../../src/notation/errors.js";
import { listed, say } from "../../src/notation/phrase.js";
import { PLEASANTRY } from "../../src/reader/tables/questions.js";
import { text } from "../shared/blocks.js";
import { unansweredReply } from "../shared/unanswered.js";
import { route } from "./route.js";

export interface AskResult {
  readonly input: string;
  /** That of the call, with `ok` for `balanced`. */
  readonly status: Exclude<Status, "balanced">;
  /** Missing for a pleasantry, and where the question was not understood. */
  readonly call?: Call;
  readonly result?: Answer["result"];
  readonly answer?: OneAnswer;
  /** The words of the question that were not understood, and not used. */
  readonly ignored?: readonly string[];
  readonly error?: InputError;
}

export type Asked = Answer & { readonly result: AskResult };

const MOST_WORDS_SHOWN = 4;
const ONLY_PLEASANTRIES = pattern("iu")`^(?:${PLEASANTRY}|[\s\p{P}\p{Extended_Pictographic}\p{M}]){1,40}$`;

export async function answerQuestion(
  commands: readonly Command[],
  input: string,
  budget: Budget,
): Promise<Asked> {
  if (input.length < 200 && ONLY_PLEASANTRIES.test(input)) {
    const greets = /^\W*(?:hi|hey|hello|yo|good morning)/i.test(input);
    return {
      result: { input, status: "ok" },
      reply: () => ({
        blocks: [text(greets ? "Hello! Send me an equation or a question, or type help." : "Any time!")],
      }),
    };
  }
  const routed = route(commands, input, budget);
  if ("error" in routed)
    return {
      result: refusedResult(input, routed),
      reply: (prefix = "/") =>
        routed.error.code === "not-understood"
          ? notice(
              commands.reduce(
                (said, { name }) => said.replace(` /${name}`, ` ${prefix}${name}`),
                routed.error.message,
              ),
            )
          : unansweredReply(routed, { command: "ask", values: { question: input } }, "question"),
    };

  const { command, plan, isBare, ignored = [] } = routed;
  const values = checkValues(command, plan.values);
  if (typeof values === "string")
    return {
      result: refusedResult(input, refuse("bad-option", values, wholeOf(input))),
      reply: () => notice(values),
    };
  const call = { command: command.name, values };
  const answered = await command.run(values, budget);
  const { result } = answered;
  const picked = isAnswered(result.status) ? plan.pick?.(result) : undefined;
  const error = "error" in result ? (result.error as InputError) : undefined;
  function reply(prefix = "/"): Reply {
    const whole = answered.reply();
    if (isBare) return whole;
    const blocks = picked?.blocks
      ? [...picked.blocks, ...(answered.remarks?.() ?? [])]
      : ledBy(picked?.lead, whole.blocks);
    const asides = [
      ...(ignored.length > 0 ? [say`Ignored ${listed(someOf(ignored))}.`] : []),
      `Taken as ${prefix}${printCall(command, call.values)}`,
    ];
    const buttons = picked?.blocks ? [{ label: "Full answer", call }] : whole.buttons;
    return { ...whole, blocks: [...blocks, ...asides.map((line) => text(line, "aside"))], buttons };
  }
  return {
    result: {
      input,
      status: result.status === "balanced" ? "ok" : result.status,
      call,
      result,
      ...(picked?.answer && { answer: picked.answer }),
      ...(ignored.length > 0 && { ignored }),
      ...(error && { error: isBare ? error : { ...error, ...wholeOf(input) } }),
    },
    reply,
  };
}

function ledBy(lead: Picked["lead"], blocks: readonly Block[]): readonly Block[] {
  if (!lead) return blocks;
  const demoted = blocks.map((block) =>
    "tone" in block && block.tone === "lead" ? { ...block, tone: undefined } : block,
  );
  return [text(lead, "lead"), ...demoted];
}

function someOf(words: readonly string[]): string[] {
  const [shown, rest] = [words.slice(0, MOST_WORDS_SHOWN).map(quote), words.length - MOST_WORDS_SHOWN];
  return rest > 0 ? [...shown, `${rest} more`] : shown;
}

/** As it would be typed. */
function printCall(command: Command, values: Values): string {
  const words = Object.keys(command.options).flatMap((name, i) => {
    const value = values[name];
    return !value ? [] : i === 0 ? value : `${name}:${value.includes(" ") ? `"${value}"` : value}`;
  });
  return [command.name, ...words].join(" ");
}
