import { RateLimiterMemory } from "rate-limiter-flexible";
import { Budget } from "../base/budget.js";
import type { Invocation } from "./call.js";
import type { Command } from "./command.js";
import type { Logger } from "./log.js";
import type { Pool } from "./pool.js";
import { notice, type Reply } from "./reply.js";
import { type Job, type Outcome, runJob } from "./run.js";

export interface Request extends Invocation {
  readonly platform: string;
  readonly user: string;
  /** What comes before a command's name here. A slash by default. */
  readonly prefix?: string;
  /** A message needs no response, unlike an interaction, so a flood of them is told off only once. */
  readonly optional?: boolean;
}

/** A platform's way back to the user. */
export interface Responder {
  /** Called before slow work, with the visibility that the reply is expected to have. */
  wait?(isPrivate: boolean): Promise<unknown>;
  send(reply: Reply): Promise<unknown>;
}

export interface Observation {
  readonly platform: string;
  readonly command: string;
  readonly status: Outcome["status"] | "undelivered";
  readonly seconds: number;
}

export interface AdapterOptions {
  readonly commands: readonly Command[];
  readonly pool: Pool;
  readonly log: Logger;
  /** For each user. 0 means no limit. */
  readonly requestsPerMinute: number;
  readonly observe?: (observation: Observation) => void;
}

/** What a request may cost on the main thread: a few milliseconds, and far more than any school equation. */
const QUICK = { steps: 400_000, characters: 2500 };

const BUSY: Outcome = {
  status: "busy",
  reply: notice("I am busy with other hard equations. Try again in a minute."),
};
const TOO_SLOW: Outcome = {
  status: "limit",
  reply: notice("I reached the time limit of 2 s on this one. Try a smaller equation."),
};
const FAILED: Outcome = {
  status: "failed",
  reply: notice("Something went wrong on my side, not in what you typed. Please try again."),
};

/** The one way in for every platform, and the one error boundary. */
export class Adapter {
  private readonly limiter: RateLimiterMemory | undefined;
  private readonly inFlight = new Set<Promise<unknown>>();
  private draining = false;

  constructor(private readonly options: AdapterOptions) {
    const points = options.requestsPerMinute;
    this.limiter = points > 0 ? new RateLimiterMemory({ points, duration: 60 }) : undefined;
  }

  get commands(): readonly Command[] {
    return this.options.commands;
  }

  /** Answers a request. It never rejects. */
  serve(request: Request, responder: Responder): Promise<Observation["status"]> {
    const serving = this.answer(request, responder).finally(() => this.inFlight.delete(serving));
    this.inFlight.add(serving);
    return serving;
  }

  /** Takes no more hard work, and waits for every answer in flight. */
  async drain(): Promise<void> {
    this.draining = true;
    while (this.inFlight.size > 0) await Promise.all(this.inFlight);
  }

  private async answer(request: Request, responder: Responder): Promise<Observation["status"]> {
    const { log, observe } = this.options;
    const started = performance.now();
    const { platform } = request;
    const command = this.commands.find(({ name }) => name === request.call.command)?.name ?? "unknown";

    const outcome = await this.work(request, responder).catch((error: unknown) => {
      log.error({ error, platform, command }, "A command failed");
      return error instanceof Error && error.name === "AbortError" ? TOO_SLOW : FAILED;
    });
    let status: Observation["status"] = outcome?.status ?? "rate-limited";
    try {
      if (outcome)
        await responder.send({ ...outcome.reply, private: request.private || outcome.reply.private });
    } catch (error) {
      log.warn({ error, platform, command }, "A reply could not be delivered");
      status = "undelivered";
    }

    const observation = {
      platform,
      command,
      status,
      seconds: Math.round(performance.now() - started) / 1000,
    };
    log.info(observation, "Request");
    observe?.(observation);
    return status;
  }

  private async work(request: Request, responder: Responder): Promise<Outcome | undefined> {
    const { pool, log, requestsPerMinute } = this.options;
    const usage = await this.limiter?.penalty(`${request.platform} ${request.user}`);
    if (usage && usage.consumedPoints > requestsPerMinute) {
      if (request.optional && usage.consumedPoints > requestsPerMinute + 1) return undefined;
      const message = `Slow down: the limit is ${requestsPerMinute} requests a minute. Try again in ${Math.ceil(usage.msBeforeNext / 1000)} s.`;
      return { status: "rate-limited", reply: notice(message) };
    }

    // An ordinary request is done here and now, so it never queues, and a typing mistake is known before any deferral.
    const job: Job = { call: request.call, prefix: request.prefix ?? "/" };
    if (Object.values(job.call.values).join("").length <= QUICK.characters) {
      const budget = Budget.ofSteps(QUICK.steps);
      const outcome = await runJob(this.commands, job, budget);
      if (!budget.cutShort) return outcome;
    }

    const hard = this.draining ? undefined : pool.submit(job);
    if (!hard) return BUSY;
    const waiting = responder
      .wait?.(request.private)
      .catch((error: unknown) => log.warn({ error }, "A deferral failed"));
    return hard.finally(() => waiting);
  }
}
