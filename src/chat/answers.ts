import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";

/** The most messages, and Slack event ids, that a process remembers. */
export const REMEMBERED = 10_000;

interface Memory {
  /** Tells an edit from a repeat without keeping the text. */
  readonly digest: string;
  readonly posted: Promise<string[]>;
}

/** Which of our messages answer which of theirs, so that an edit changes the answer in place. */
export class Answers {
  private readonly memory = new LRUCache<string, Memory>({ max: REMEMBERED });

  /**
   * Answers a new version of a message, after any earlier version, unless its text is unchanged.
   * `answer` keeps the list of the ids that it has posted up to date, and must not reject.
   */
  async revise(message: string, text: string, answer: (posted: string[]) => Promise<unknown>): Promise<void> {
    const digest = createHash("sha256").update(text).digest("base64");
    const earlier = this.memory.get(message);
    if (earlier?.digest === digest) return;
    const posted = (earlier?.posted ?? Promise.resolve([])).then((ids) => answer(ids).then(() => ids));
    this.memory.set(message, { digest, posted });
    await posted;
  }
}

export interface Board<Payload> {
  post(payload: Payload): Promise<string>;
  /** Resolves to `false` if the message is gone. */
  edit(id: string, payload: Payload): Promise<boolean>;
  remove(id: string): Promise<unknown>;
}

/** Makes the messages in `posted` say what `payloads` do: edits those that exist, posts more, removes the rest. */
export async function place<Payload>(
  board: Board<Payload>,
  posted: string[],
  payloads: readonly Payload[],
): Promise<void> {
  for (const [i, payload] of payloads.entries()) {
    if (i >= posted.length || !(await board.edit(posted[i], payload))) posted[i] = await board.post(payload);
  }
  await Promise.allSettled(posted.splice(payloads.length).map((id) => board.remove(id)));
}
