// The places in Slack where a reply can go.
import type { webApi } from "@slack/bolt";
import { type Board, type Posted, place } from "../../chat/conversation/answers.js";
import type { Logger } from "../../chat/log.js";
import type { Attachment } from "../../chat/reply.js";
import type { Caption, Payload } from "./render.js";
import { patientFetch } from "./retry.js";

/** Where a request came from. */
export interface Origin {
  readonly client: webApi.WebClient;
  readonly log: Logger;
  readonly user: string;
  readonly channel: string | undefined;
  /** The `ts` of the thread's parent, if the request was made in one. */
  readonly thread?: string;
  /** The `ts` of a message under which a public answer starts a thread. A private one would not show there. */
  readonly parent?: string;
  /** A response_url, which works in any channel for 30 minutes. */
  readonly url?: string;
  /** The answers that the request has so far. */
  readonly posted?: Posted[];
  /** Goes under a public answer, if nothing else shows the question. */
  readonly caption?: Caption;
  /** A form that can still show the reply. */
  readonly form?: Route;
}

export interface Route {
  readonly name: string;
  readonly isPublic: boolean;
  /** Whether it leads away from where the request was made. */
  readonly isDetour?: boolean;
  post(payloads: readonly Payload[]): Promise<unknown>;
  /** A file cannot be ephemeral, and needs the bot to be a member. */
  share?(files: readonly Attachment[]): Promise<unknown>;
}

const POSTS_TO_A_RESPONSE_URL = 5;

export const isDirect = (channel: string | undefined): boolean => channel?.startsWith("D") ?? false;

/** Every route that is open to a reply, best first. Without `inPlace`, only those that nobody else sees. */
export function routesFrom(origin: Origin, inPlace: boolean): Route[] {
  const { channel, thread, url, form } = origin;
  const responses = url ? new Responses(url) : undefined;
  const routes = [
    inPlace && responses?.inPublic(origin),
    // A file that the response could not share is not tried again.
    inPlace && channel && { ...message(origin, channel), ...(responses && { share: undefined }) },
    // A response_url is not documented to put an ephemeral message into a thread.
    channel && thread && whisper(origin, channel, thread),
    responses?.inPrivate(),
    form,
    channel && whisper(origin, channel),
    directMessage(origin),
  ];
  return routes.filter((route) => typeof route === "object");
}

export function share(
  { client, channel, thread, parent }: Origin,
  files: readonly Attachment[],
): Promise<unknown> {
  const uploads = files.map(({ name, data, description }) => ({
    filename: name,
    file: Buffer.from(data),
    alt_txt: description,
  }));
  const shared = { file_uploads: uploads, channel_id: channel ?? "" };
  const under = thread ?? parent;
  return client.filesUploadV2(under ? { ...shared, thread_ts: under } : shared);
}

/** The posts to one response_url. The message that was acted on is never replaced. */
class Responses {
  private left = POSTS_TO_A_RESPONSE_URL;

  constructor(private readonly url: string) {}

  inPublic(origin: Origin): Route {
    const placing = { response_type: "in_channel", thread_ts: origin.thread ?? origin.parent };
    return {
      name: "response",
      isPublic: true,
      post: (payloads) => this.post(payloads, placing),
      share: (files) => share(origin, files),
    };
  }

  inPrivate(): Route {
    const post: Route["post"] = (payloads) => this.post(payloads, { response_type: "ephemeral" });
    return { name: "private response", isPublic: false, post };
  }

  private async post(payloads: readonly Payload[], placing: object): Promise<void> {
    if (payloads.length > this.left) throw refusal("too_many_messages");
    for (const payload of payloads) {
      const response = await patientFetch(this.url, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ ...payload, ...placing, replace_original: false }),
      });
      // The answer is a bare word, such as `ok` or `expired_url`, or JSON as from the Web API.
      const answer = await response.text();
      const error = /"error": ?"(\w+)"/.exec(answer)?.[1];
      if (!response.ok || error) throw refusal(error ?? answer, response.status);
      this.left--;
    }
  }
}

/** An error that is logged like those of the Web API. */
export function refusal(error: string, status?: number): Error {
  return Object.assign(new Error("Slack cannot take this"), { status, data: { error } });
}

function message(origin: Origin, channel: string): Route {
  return {
    name: "message",
    isPublic: !isDirect(channel),
    post: (payloads) => place(boardOf(origin, channel), origin.posted ?? [], payloads, origin.log),
    share: (files) => share(origin, files),
  };
}

function whisper({ client, user }: Origin, channel: string, thread?: string): Route {
  return {
    name: thread ? "ephemeral message in the thread" : "ephemeral message",
    isPublic: false,
    async post(payloads) {
      for (const { text, blocks } of payloads)
        await client.chat.postEphemeral({ channel, user, thread_ts: thread, text, blocks });
    },
  };
}

function directMessage({ client, log, user, channel: source, url, posted }: Origin): Route {
  async function open(): Promise<Route> {
    const channel = (await client.conversations.open({ users: user })).channel?.id ?? "";
    return message({ client, log, user, channel, posted }, channel);
  }
  return {
    name: "direct message",
    isPublic: false,
    // A command can also be run in the direct messages of two people.
    isDetour: !isDirect(source) || url !== undefined,
    post: async (payloads) => (await open()).post(payloads),
    share: async (files) => (await open()).share?.(files),
  };
}

function boardOf({ client, thread, parent }: Origin, channel: string): Board<Payload> {
  return {
    channel,
    post: async (payload) =>
      (await client.chat.postMessage({ ...payload, channel, thread_ts: thread ?? parent })).ts ?? "",
    edit: (ts, { text, blocks }) => client.chat.update({ channel, ts, text, blocks }),
    remove: (posted) => client.chat.delete({ channel: posted.channel, ts: posted.id }),
  };
}
