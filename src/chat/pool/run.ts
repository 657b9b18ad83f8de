import type { Budget } from "../../base/budget.js";
import { type Call, lengthOf, printCall } from "../call.js";
import { type Command, checkValues, isAnswered, needsText, type Status, textOptionOf } from "../command.js";
import { helpFor, helpForAudience } from "../help.js";
import { linesOf, MOST_LINES } from "../parse.js";
import { type Block, notice, type Reply } from "../reply.js";

/** What can be sent to a worker thread. */
export interface Job {
  readonly call: Call;
  /** What comes before a command's name where the call was made. */
  readonly prefix: string;
  /** What the help should add where the call was made. */
  readonly advice?: string;
  /**
   * For a text that was not written as a command. Of a `quoted` one, a command for equations gets only
   * the lines that have one. An `overheard` one gets no reply unless it has an equation, or is understood.
   */
  readonly source?: "quoted" | "overheard";
}

export interface Outcome {
  readonly reply: Reply;
  readonly status: Status | "busy" | "rate-limited" | "failed" | "ignored";
  /** What a follow-up will continue. */
  readonly context?: string;
}

/** A piece of a job that can be answered apart: usually one line. */
export interface Part {
  readonly characters: number;
  run(budget: Budget): Outcome | Promise<Outcome>;
}

export function partsOf(commands: readonly Command[], { call, prefix, advice }: Job): Part[] {
  const ready = (reply: Reply, status: Status): Part[] => [{ characters: 0, run: () => ({ reply, status }) }];
  const command = commands.find(({ name }) => name === call.command);
  if (!command)
    return ready(notice(`I do not have that command. Try ${prefix}${commands[0].name} help.`), "error");
  const option = textOptionOf(command);
  const lines = linesOf(call.values[option] ?? "");
  const [asksForHelp, audience] = /^\s*(?:help(?: (class|lab))?|\?)[\s!?.]*$/i.exec(lines.join()) ?? [];
  if (audience) return ready(helpForAudience(commands, audience.toLowerCase() === "lab", prefix), "ok");
  if (asksForHelp || (lines.length === 0 && needsText(command)))
    return ready(helpFor(commands, command, prefix, advice), "ok");
  const values = checkValues(command, call.values);
  if (typeof values === "string") return ready(notice(values), "error");
  if (lines.length > MOST_LINES)
    return ready(notice(`This is over the limit of ${MOST_LINES} lines in a message.`), "limit");

  const each = needsText(command)
    ? (command.split?.(lines) ?? lines).map((line) => ({ ...values, [option]: line.trim() }))
    : [values];
  return each.map((own) => ({
    characters: lengthOf({ values: own }),
    async run(budget) {
      const answer = await command.run(own, budget);
      const { status } = answer.result;
      const isProblem = needsText(command) && status !== "error" && status !== "limit";
      const context =
        answer.context ?? (isProblem ? `/${printCall({ command: command.name, values: own })}` : undefined);
      return { reply: answer.reply(prefix), status, context };
    },
  }));
}

/** Answers a job within one budget. `done` holds the outcomes of its first parts, if some are known. */
export async function runJob(
  commands: readonly Command[],
  job: Job,
  budget: Budget,
  done: readonly Outcome[] = [],
): Promise<Outcome> {
  const parts = partsOf(commands, job);
  const outcomes = [...done];
  for (const part of parts.slice(done.length)) {
    // A hard line leaves time for those after it.
    outcomes.push(await part.run(budget.share(part === parts.at(-1) ? 1 : 0.5)));
  }
  return together(outcomes);
}

export function together(outcomes: readonly Outcome[]): Outcome {
  if (outcomes.length === 1) return outcomes[0];
  const { status } = outcomes.find((one) => !isAnswered(one.status)) ?? outcomes[0];
  const blocks = outcomes.flatMap(({ reply }, i): Block[] =>
    i === 0 ? [...reply.blocks] : [{ kind: "gap" }, ...reply.blocks],
  );
  return {
    reply: { blocks, private: outcomes.every(({ reply }) => reply.private) },
    status,
    context: outcomes.at(-1)?.context,
  };
}
