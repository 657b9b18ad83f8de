import type { Logger } from "../log.js";
import { notice, type Reply } from "../reply.js";

/** One way to get a reply to the person who asked. */
export interface Way {
  /** For the log. */
  readonly name: string;
  /** Whether anyone else can see the reply. */
  readonly isPublic: boolean;
  send(): Promise<unknown>;
}

/** A platform's way back to the user. */
export interface Responder {
  /** Called if the reply is not ready soon, with the visibility that it is expected to have. */
  wait?(isPrivate: boolean): Promise<unknown>;
  /** The way that is planned for the reply, and then ever plainer ones. */
  ways(reply: Reply): readonly Way[];
}

/**
 * The one rule of delivery. The first way is the plan. If a way fails, whatever the cause, that is logged,
 * and the next is tried that is no more public than the plan. Resolves to whether any worked.
 */
export async function deliver(ways: readonly Way[], log: Logger): Promise<boolean> {
  for (const { name, isPublic, send } of ways) {
    if (isPublic && !ways[0].isPublic) continue;
    if (await attempt(name, send, log)) return true;
  }
  log.error("A reply could not be delivered");
  return false;
}

/** Opens a form, or says that it did not open. */
export async function openForm(open: Way["send"], responder: Responder, log: Logger): Promise<void> {
  const excuse = notice("The form did not open. Please press the button again.");
  await deliver([{ name: "form", isPublic: false, send: open }, ...responder.ways(excuse)], log);
}

/** For a step whose failure must not end the request. Resolves to whether it worked. */
export async function attempt(step: string, work: () => unknown, log: Logger): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    log.warn({ error, step }, "A step of a reply failed");
    return false;
  }
}
