import type { Store } from "../store.js";

/** Where a request was made, for its follow-ups. */
export interface Place {
  /** A thread, or a channel where a platform has no thread. A direct message has none. */
  readonly id?: string;
  /** Everyone there is talking about one thing, so a student may follow up on a classmate's problem. */
  readonly isThread?: boolean;
}

interface Kept {
  readonly text: string;
  readonly at: number;
}

/** A longer problem has no follow-up. With the store's limit on records, this bounds the memory. */
const LONGEST = 1000;

/** The last problem of each user in each place. A private one has keys that no public request reads. */
export class Contexts {
  constructor(private readonly store: Store) {}

  /** `user` is unique over all platforms. */
  async recall(user: string, { id, isThread }: Place, isPrivate: boolean): Promise<string | undefined> {
    const own =
      id === undefined
        ? [`${user} direct`]
        : [`${user} ${id}`, ...(isPrivate ? [`${user} ${id} private`] : [])];
    const [shared, ...kept] = await Promise.all(
      [isThread ? id : undefined, ...own].map((key) => this.get(key)),
    );
    const [latest] = kept.filter((one) => one !== undefined).sort((a, b) => b.at - a.at);
    return (latest ?? shared)?.text || undefined;
  }

  async keep(user: string, { id, isThread }: Place, isPrivate: boolean, text: string): Promise<void> {
    // Discord answers a private mention in a direct message, where its follow-up will come.
    const keys =
      id === undefined
        ? [`${user} direct`]
        : isPrivate
          ? [`${user} ${id} private`, `${user} direct`]
          : [`${user} ${id}`, ...(isThread ? [id] : [])];
    const kept: Kept = { text: text.length <= LONGEST ? text : "", at: Date.now() };
    await Promise.all(keys.map((key) => this.store.put("context", key, JSON.stringify(kept))));
  }

  private async get(key: string | undefined): Promise<Kept | undefined> {
    const value = key && (await this.store.get("context", key));
    return value ? JSON.parse(value) : undefined;
  }
}
