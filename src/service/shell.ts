import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Budget } from "../base/budget.js";
import type { Values } from "../chat/call.js";
import {
  type Answer,
  type Command,
  checkValues,
  isAnswered,
  needsText,
  textOptionOf,
} from "../chat/command.js";
import { helpFor } from "../chat/help.js";
import { linesOf, parseOptions } from "../chat/parse.js";
import { SetupError } from "../chat/platform.js";
import { notice } from "../chat/reply.js";
import { LIMITS } from "../notation/errors.js";
import { linesFrom } from "../platforms/console/lines.js";
import { renderForConsole } from "../platforms/console/render.js";
import type { Input } from "../platforms/console/sheet.js";
import { withStructures } from "../substances/lab/structures.js";

export type Flags = Values & { readonly json?: boolean };

/** Runs one command from the command line: on its text, or on each line of a file or of standard input. */
export async function runFromShell(
  commands: readonly Command[],
  command: Command,
  words: readonly string[],
  flags: Flags,
): Promise<void> {
  const option = textOptionOf(command);
  const seconds = Number(flags.timeLimit ?? LIMITS.seconds);
  if (!(seconds > 0)) throw new SetupError("--time-limit must be a number of seconds above zero.");
  const text = words.length > 0 ? words.join(" ") : flags[option];
  if (text !== undefined && flags.file !== undefined)
    throw new SetupError("Give a text or --file, not both.");
  const defaults = checkValues(command, flags);
  if (typeof defaults === "string") throw new SetupError(defaults);

  if (text === "help" && !flags.json) {
    console.log(await renderForConsole(helpFor(commands, command, "stoichbot ")));
    return;
  }

  let first = true;
  for await (const input of inputsOf(command, text, flags.file)) {
    const { text: line, fault } = input;
    for (const remark of input.remarks ?? []) console.error(`stoichbot: ${remark}`);
    // A line may carry options as in a chat, so that each line of a file can have its own amounts.
    const { call } = parseOptions(command, line);
    const own =
      Object.keys(call.values).length > 1 || call.values[option] !== line.trim()
        ? call.values
        : { [option]: line };
    const twice = Object.keys(input.values ?? {}).find((name) => name in own);
    const values = twice
      ? `The ${twice} is given both in the text and in a column.`
      : checkValues(command, { ...defaults, ...input.values, ...own });
    if (typeof values === "string" && text !== undefined) throw new SetupError(values);
    const answer = fault
      ? refusal(line, "bad-row", fault)
      : typeof values === "string"
        ? refusal(line, "bad-option", values)
        : await command.run(values, Budget.ofTime(seconds * 1000));

    if (!isAnswered(answer.result.status)) process.exitCode = 1;
    const output = flags.json
      ? JSON.stringify(answer.result, digitStrings)
      : (first ? "" : "\n") + (await renderForConsole(answer.reply()));
    first = false;
    if (!process.stdout.write(`${output}\n`)) await once(process.stdout, "drain");
  }
  if (first) console.error("stoichbot: The input is empty.");
}

function refusal(input: string, code: string, message: string): Answer {
  const result = {
    input,
    status: "error" as const,
    error: { code, message, start: 0, end: input.length },
  };
  return { result, reply: () => notice(message) };
}

function digitStrings(_: string, value: unknown): unknown {
  return typeof value === "bigint" ? `${value}` : value;
}

async function* inputsOf(
  command: Command,
  text: string | undefined,
  file: string | undefined,
): AsyncGenerator<Input> {
  if (text !== undefined || (file === undefined && !needsText(command))) {
    const lines = linesOf(text ?? "");
    for (const line of lines.length > 0 ? lines : [text ?? ""]) yield { text: line };
    return;
  }
  if (file === undefined && process.stdin.isTTY)
    throw new SetupError(
      `Give a text or --file. For example: stoichbot ${command.name} '${command.examples[0]}'`,
    );
  try {
    yield* inputsInStream(
      file === undefined || file === "-" ? process.stdin : createReadStream(file),
      command,
      /\.[ct]sv$/i.test(file ?? ""),
    );
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
      EACCES: "permission is denied",
    };
    throw code ? new SetupError(`Cannot read ${file ?? "the input"}: ${causes[code] ?? code}.`) : error;
  }
}

const LINES_SNIFFED = 30;
/** A separator, a quoted cell, or a heading of one word. */
const MAY_BE_A_SHEET = /[\t;,|]|^"|^[A-Za-z]{7,}$/;

/** Only the first chunk decides between a table and plain lines, so a program that writes a line and waits is answered. */
async function* inputsInStream(
  stream: AsyncIterable<Buffer>,
  command: Command,
  named: boolean,
): AsyncGenerator<Input> {
  const chunks = stream[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  async function* replay(whole: boolean): AsyncGenerator<Buffer> {
    yield first.value;
    if (whole) yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const head: string[] = [];
  for await (const line of linesFrom(replay(false))) if (head.push(line) === LINES_SNIFFED) break;
  const lines = linesFrom(replay(true));
  const sheets =
    named || head.some((line) => MAY_BE_A_SHEET.test(line))
      ? await import("../platforms/console/sheet.js")
      : undefined;
  const layout = await withStructures(() => sheets?.layoutOf(head, command, named));
  if (sheets && layout) yield* sheets.inputsInSheet(lines, layout);
  else for await (const text of lines) yield { text };
}
