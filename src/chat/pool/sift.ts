import { hasArrow } from "../../reader/read.js";
import { withValue } from "../call.js";
import { type Command, isAnswered, textOptionOf } from "../command.js";
import { linesOf, MOST_LINES } from "../parse.js";
import type { Job, Outcome } from "./run.js";

/** The job with only the part of a quoted text that its command can take. */
export function sifted(commands: readonly Command[], job: Job): Job {
  const command = commands.find(({ name }) => name === job.call.command);
  if (job.source !== "quoted" || !command) return job;
  const option = textOptionOf(command);
  const text = job.call.values[option] ?? "";
  const kept = command.takesPlainText ? text.trim() : equationsIn(text);
  return { ...job, source: undefined, call: withValue(job.call, option, kept || "(no text)") };
}

/** Whether a reply would butt in: "thanks!" under our answer pings us, and asks for nothing. */
export function isUnwanted({ source, call }: Job, { status, context }: Outcome): boolean {
  const [text = ""] = Object.values(call.values);
  return source === "overheard" && !(isAnswered(status) && context) && !hasArrow(text);
}

function equationsIn(text: string): string {
  const lines = linesOf(text).slice(0, MOST_LINES).filter(hasArrow);
  // "to" alone can be an arrow, but not in a message that has a real one.
  const sure = lines.filter((line) => /[>=→⟶⇌➡]/u.test(line));
  return (sure.length > 0 ? sure : lines).join("\n") || text.replace(/\s+/g, " ").trim();
}
