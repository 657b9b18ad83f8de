import type { Call } from "../../chat/call.js";
import { type Answers, digestOf } from "../../chat/conversation/answers.js";
import type { Way } from "../../chat/conversation/delivery.js";
import { isAttached, type Reply } from "../../chat/reply.js";
import { tell } from "./delivery.js";
import { type Origin, share } from "./routes.js";

/**
 * A file cannot be ephemeral. So the picture or table of a public answer goes into its thread, once for all who press.
 * `origin.parent` is the answer on which `call` is a button.
 */
export function inThread(answers: Answers, origin: Origin, call: Call, reply: Reply): Way[] {
  const { files = [], blocks, uncut } = reply;
  // A reply that also has words is for the person who pressed.
  if (reply.private || uncut || files.length === 0 || !blocks.every(isAttached)) return [];
  // An edit of the answer changes the call, and so gets a new picture.
  const key = `slack file ${digestOf(origin.channel, origin.parent, call)}`;
  const send = (): Promise<void> =>
    answers.once(
      key,
      () => share(origin, files),
      () => tell(origin, "That is already in the thread of this answer."),
    );
  return [{ name: "file in the thread", isPublic: true, send }];
}
