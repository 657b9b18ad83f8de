import { hasArrow } from "../../reader/read.js";
import { withValue } from "../call.js";
import { type Command, textOptionOf } from "../command.js";
import { linesOf, MOST_LINES } from "../parse.js";
import type { Job } from "./run.js";

/** The job with only the part of its text that asks for something, or `undefined` if it needs no reply. */
export function sifted(commands: readonly Command[], { source, ...job }: Job): Job | undefined {
  const command = commands.find(({ name }) => name === job.call.command);
  if (!source || !command) return job;
  const option = textOptionOf(command);
  const text = job.call.values[option] ?? "";
  if (source === "overheard") return hasArrow(text) ? job : undefined;
  return { ...job, call: withValue(job.call, option, equationsIn(text)) };
}

function equationsIn(text: string): string {
  const lines = linesOf(text).slice(0, MOST_LINES).filter(hasArrow);
  // "to" alone can be an arrow, but not in a message that has a real one.
  const sure = lines.filter((line) => /[>=→⟶⇌➡]/u.test(line));
  return (sure.length > 0 ? sure : lines).join("\n") || text.replace(/\s+/g, " ").trim() || "(no text)";
}
