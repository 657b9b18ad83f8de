import { commands } from "../commands/index.js";
import { Budget } from "./base/budget.js";
import { CHAT_BUDGET_MS } from "./chat/pool.js";
import { type Job, type Outcome, runJob } from "./chat/run.js";

export default function work(job: Job): Promise<Outcome> {
  return runJob(commands, job, Budget.ofTime(CHAT_BUDGET_MS));
}
