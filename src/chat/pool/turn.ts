// What a worker thread does with a job.
import { Budget } from "../../base/budget.js";
import type { Command } from "../command.js";
import { attachedTo, finish } from "../render/finish.js";
import { type Job, type Outcome, partsOf, runJob, together } from "./run.js";
import { isUnwanted, sifted } from "./sift.js";

/** The solving time of one chat request. */
export const CHAT_BUDGET_MS = 2000;

/** A quick turn takes on lines until its time is up. A line over either other limit is hard; no school equation is. */
const QUICK = { milliseconds: 10, steps: 400_000, characters: 2500 };
/** A picture takes about as long as this many characters of equations. */
const COST_OF_PICTURE = 1000;

export interface Turn extends Job {
  readonly hard?: boolean;
  /** Each outcome so far as JSON, which costs the main thread next to nothing to carry. */
  readonly done?: readonly string[];
}

/** The job's outcome, or its next turn and how many characters are left. */
export type TurnResult = Outcome | { readonly next: Turn; readonly left: number };

export async function takeTurn(commands: readonly Command[], turn: Turn): Promise<TurnResult> {
  const end = performance.now() + QUICK.milliseconds;
  const job = sifted(commands, turn);
  const done = [...(turn.done ?? [])];
  const outcomes = (): Outcome[] => done.map((json) => JSON.parse(json));
  if (turn.hard) return finished(job, await runJob(commands, job, Budget.ofTime(CHAT_BUDGET_MS), outcomes()));

  const parts = partsOf(commands, job).slice(done.length);
  for (const [i, part] of parts.entries()) {
    if (i > 0 && performance.now() > end) {
      const left = parts.slice(i).reduce((sum, { characters }) => sum + characters, 0);
      return { next: { ...job, done }, left };
    }
    const budget = Budget.ofSteps(QUICK.steps);
    const outcome = part.characters <= QUICK.characters && (await part.run(budget));
    if (!outcome || budget.cutShort) return { next: { ...job, done, hard: true }, left: 0 };
    done.push(JSON.stringify(outcome));
  }

  // Drawing has a turn of its own, so that a class pressing Picture does not hold up an equation.
  const outcome = together(outcomes());
  const left = attachedTo(outcome.reply).filter(({ kind }) => kind === "image").length * COST_OF_PICTURE;
  return left > 0 && parts.length > 0 ? { next: { ...job, done }, left } : finished(job, outcome);
}

async function finished(job: Job, outcome: Outcome): Promise<Outcome> {
  return isUnwanted(job, outcome)
    ? { status: "ignored", reply: { blocks: [] } }
    : { ...outcome, reply: await finish(outcome.reply) };
}
