import type { Piscina } from "piscina";
import type { Job, Outcome } from "./run.js";

/** The solving time of one chat request. */
export const CHAT_BUDGET_MS = 2000;

export interface PoolOptions {
  /** A module whose default export runs a `Job`. */
  readonly worker: URL;
  readonly threads: number;
  /** How many jobs may wait for a thread. */
  readonly queueSize: number;
  /** A job keeps to its budget by itself. After this long, its thread is stopped. */
  readonly killAfterMs?: number;
}

/** Threads for hard work. They start on first use, and end when idle, which frees what HiGHS has grown. */
export class Pool {
  private threads: Promise<Piscina<Job, Outcome>> | undefined;
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly options: PoolOptions) {}

  get load(): number {
    return this.running + this.waiting.length;
  }

  /** `undefined` if the queue is full. */
  submit(job: Job): Promise<Outcome> | undefined {
    return this.load < this.options.threads + this.options.queueSize ? this.run(job) : undefined;
  }

  // Jobs wait here and not in piscina, so that a job's clock starts when the job does.
  private async run(job: Job): Promise<Outcome> {
    if (this.running < this.options.threads) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      this.threads ??= this.start();
      const signal = AbortSignal.timeout(this.options.killAfterMs ?? 3 * CHAT_BUDGET_MS);
      return await (await this.threads).run(job, { signal });
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async start(): Promise<Piscina<Job, Outcome>> {
    const { Piscina } = await import("piscina");
    const threads = new Piscina<Job, Outcome>({
      filename: this.options.worker.href,
      minThreads: 0,
      maxThreads: this.options.threads,
      idleTimeout: 2000,
      resourceLimits: { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 16 },
    });
    // A thread that dies between jobs has no request to fail, and the next job gets a new one.
    return threads.on("error", () => {});
  }

  async close(): Promise<void> {
    await (await this.threads)?.destroy();
  }
}
