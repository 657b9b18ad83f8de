import { setTimeout as sleep } from "node:timers/promises";
import type { webApi } from "@slack/bolt";
import { type Board, place } from "../../chat/answers.js";
import { IMAGE_NAME, renderImage } from "../../chat/image.js";
import { FILE_NAME, plainText, summaryOf } from "../../chat/layout.js";
import { causeOf } from "../../chat/log.js";
import { notice, type Reply } from "../../chat/reply.js";
import { LIMITS, type Payload, renderMessages, sizeOf } from "./render.js";

/** Where a request came from. */
export interface Origin {
  readonly client: webApi.WebClient;
  readonly channel: string | undefined;
  readonly user: string;
  /** The `ts` of the thread's parent. */
  readonly thread?: string;
  /** A thread that may show a picture, although the reply is private. */
  readonly pictureThread?: string;
}

interface Upload {
  readonly file: Buffer;
  readonly filename: string;
}

const POSTS_TO_A_RESPONSE_URL = 5;
const RETRIES = 3;

/** Shares a file where the request was made, or privately in a direct message. `false` if Slack will not have it. */
async function share(
  { client, channel, user, thread }: Origin,
  upload: Upload,
  privately: boolean,
): Promise<boolean> {
  try {
    const destination = privately ? (await client.conversations.open({ users: user })).channel?.id : channel;
    if (!destination) return false;
    const shared = { ...upload, channel_id: destination };
    await client.filesUploadV2(thread && !privately ? { ...shared, thread_ts: thread } : shared);
    return true;
  } catch {
    // Usually the bot is not in the channel. Every caller has another way to answer.
    return false;
  }
}

/** The messages to post, after sharing any file that goes with them. */
async function prepare(origin: Origin, reply: Reply, mostMessages: number): Promise<Payload[]> {
  const image = reply.blocks.find((block) => block.kind === "image");
  if (image) {
    const upload = { file: await renderImage(image.text), filename: IMAGE_NAME };
    const thread = origin.pictureThread ?? origin.thread;
    if ((origin.pictureThread || !reply.private) && (await share({ ...origin, thread }, upload, false)))
      return [];
    const sent = await share(origin, upload, true);
    return renderMessages(
      notice(
        sent
          ? "I sent you the picture in a direct message."
          : "I cannot share a picture here. Invite me to this channel, and try again.",
      ),
    );
  }

  const messages = renderMessages(reply);
  if (messages.length === 1) return messages;
  const upload = { file: Buffer.from(plainText(reply)), filename: FILE_NAME };
  if (!reply.private && (await share(origin, upload, false)))
    return renderMessages(summaryOf(reply, LIMITS.block, sizeOf));
  if (messages.length <= mostMessages) return messages;
  const sent = await share(origin, upload, true);
  return renderMessages(
    notice(
      sent
        ? "This reply is very long, so I sent you a file in a direct message."
        : "This reply needs a file, which I cannot share here. Invite me to this channel, and try again.",
    ),
  );
}

/** Answers by response_url, which works in any channel. The message that was acted on is never replaced. */
export async function respondTo(url: string, origin: Origin, reply: Reply): Promise<void> {
  for (const payload of await prepare(origin, reply, POSTS_TO_A_RESPONSE_URL)) {
    const visibility = reply.private ? "ephemeral" : "in_channel";
    await postJson(url, {
      ...payload,
      response_type: visibility,
      replace_original: false,
      thread_ts: origin.thread,
    });
  }
}

/** Bolt's `respond` neither retries nor times out. */
async function postJson(url: string, body: object): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(10_000),
    };
    const response = await fetch(url, request).catch(() => undefined);
    await response?.arrayBuffer();
    if (response?.ok) return;
    const passing = !response || response.status === 429 || response.status >= 500;
    if (!passing || attempt === RETRIES)
      throw Object.assign(new Error("Slack refused a response"), { status: response?.status });
    await sleep(Math.min(30, Number(response?.headers.get("retry-after")) || 0.25 * 2 ** attempt) * 1000);
  }
}

/** Answers a message by the Web API, editing the earlier answers in `posted`. */
export async function postTo(
  origin: Origin & { channel: string },
  posted: string[],
  reply: Reply,
): Promise<void> {
  await place(boardOf(origin), posted, await prepare(origin, reply, Infinity));
}

export async function whisperTo(origin: Origin & { channel: string }, reply: Reply): Promise<void> {
  const { client, channel, user, thread } = origin;
  for (const { text, blocks } of await prepare(origin, reply, Infinity)) {
    await client.chat.postEphemeral({ channel, user, thread_ts: thread, text, blocks });
  }
}

function boardOf({ client, channel, thread }: Origin & { channel: string }): Board<Payload> {
  return {
    post: async (payload) =>
      (await client.chat.postMessage({ ...payload, channel, thread_ts: thread })).ts ?? "",
    async edit(ts, { text, blocks }) {
      try {
        await client.chat.update({ channel, ts, text, blocks });
        return true;
      } catch (error) {
        if (causeOf(error) === "message_not_found") return false;
        throw error;
      }
    },
    remove: (ts) => client.chat.delete({ channel, ts }),
  };
}
