import { setTimeout as sleep } from "node:timers/promises";
import type { Store } from "../store.js";

const POLL_MS = 100;

/** Work on one key takes turns: in the order of its arrival within a process, and one at a time over all. */
export class Locks {
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(private readonly store: Store) {}

  /** `isWanted` is asked before waiting for another replica. */
  async hold(key: string, work: () => Promise<unknown>, isWanted?: () => Promise<boolean>): Promise<void> {
    const earlier = this.queues.get(key);
    const turn = Promise.allSettled([earlier]).then(async () => {
      if (isWanted && !(await isWanted())) return;
      while (!(await this.store.claim("lock", key))) await sleep(POLL_MS);
      await work().finally(() => this.store.remove("lock", key));
    });
    this.queues.set(key, turn);
    await turn.finally(() => this.queues.get(key) === turn && this.queues.delete(key));
  }
}
