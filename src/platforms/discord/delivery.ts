// The ways to a person on Discord, in the order in which they are tried.
import { InteractionResponseType, RESTJSONErrorCodes } from "discord.js";
import { type Posted, place } from "../../chat/conversation/answers.js";
import { attempt, type Responder, type Way } from "../../chat/conversation/delivery.js";
import type { Logger } from "../../chat/log.js";
import type { Reply } from "../../chat/reply.js";
import type { Api, Webhook } from "./api.js";
import { type Form, formsOf, type Payload } from "./render.js";

/** Where a request came from. */
export interface Origin {
  readonly api: Api;
  readonly log: Logger;
  readonly user: string;
  readonly channel: string;
  /** Whether it is the direct messages with the bot. */
  readonly isDirect: boolean;
  /** Whether only the user has installed the app, so that the bot itself is not there. */
  readonly isGuest?: boolean;
  /** The message that asked. */
  readonly message?: string;
  /** The answers that it has so far. */
  readonly posted: Posted[];
}

/** Replying to a message needs a permission that a plain message does not, and so does a file. */
export function inChannel({ api, log, channel, isDirect, message, posted }: Origin, forms: Form[]): Way[] {
  const way = (kind: string, { name, render }: Form, replyTo?: string): Way => ({
    name: `${kind} ${name}`,
    isPublic: !isDirect,
    send: () => place(api.board(channel, replyTo), posted, render(), log),
  });
  if (!message) return forms.map((form) => way("message", form));
  return [
    ...forms.slice(0, -1).map((form) => way("reply", form, message)),
    ...forms.slice(-2).map((form) => way("message", form)),
  ];
}

export function inDirectMessage({ api, log, user, isDirect, posted }: Origin, forms: Form[]): Way[] {
  if (isDirect) return [];
  return forms.map(({ name, render }) => ({
    name: `direct message ${name}`,
    isPublic: false,
    send: async () => place(api.board(await api.directChannelTo(user)), posted, render(), log),
  }));
}

const PLACEHOLDER: Payload = { content: "…", components: [], files: [] };

/** A guest has five follow-ups, and a private reply to a public deferral is all follow-ups. */
function asGuest(payloads: Payload[]): Payload[] {
  const rest = "The rest does not fit here. Send fewer lines, or ask me in a direct message.";
  return payloads.length <= 5 ? payloads : [...payloads.slice(0, 4), { ...PLACEHOLDER, content: rest }];
}

/** Answers an interaction: by its response, or if that fails as a message would be answered. */
export class Exchange implements Responder {
  private deferral: Promise<unknown> = Promise.resolve();
  private acknowledged = false;
  /** The first response fixes who sees it, and one that seemed to fail may have arrived. */
  private mayBePublic = false;

  constructor(
    private readonly webhook: Webhook,
    private readonly origin: Origin,
  ) {}

  wait(isPrivate: boolean): Promise<unknown> {
    this.deferral = this.acknowledge(InteractionResponseType.DeferredChannelMessageWithSource, isPrivate);
    return this.deferral;
  }

  ways(reply: Reply): Way[] {
    const { private: isPrivate = false } = reply;
    const forms = formsOf(reply);
    const { origin } = this;
    const mayPost = !origin.isGuest || origin.isDirect;
    const elsewhere = [...(mayPost ? inChannel(origin, forms) : []), ...inDirectMessage(origin, forms)];
    return [
      ...forms.map(({ name, render }) => ({
        name: `response ${name}`,
        isPublic: !isPrivate,
        send: () => this.respond(origin.isGuest ? asGuest(render()) : render(), isPrivate),
      })),
      ...elsewhere.map((way) => ({ ...way, send: () => way.send().then(() => this.removePlaceholder()) })),
    ];
  }

  private async respond([first, ...rest]: Payload[], isPrivate: boolean): Promise<void> {
    await Promise.allSettled([this.deferral]);
    const isShown =
      !this.acknowledged &&
      (await this.acknowledge(InteractionResponseType.ChannelMessageWithSource, isPrivate, first));
    // A follow-up would take the place of a deferral, in public. So that is filled in first, and then removed.
    const apart = !isShown && isPrivate && this.mayBePublic;
    if (!isShown) await this.webhook.editResponse(apart ? PLACEHOLDER : first);
    for (const payload of apart ? [first, ...rest] : rest) await this.webhook.followUp(payload, isPrivate);
    if (apart) await this.removePlaceholder();
  }

  /** Resolves to `false` if Discord has a first response already, from a try whose answer was lost. */
  private async acknowledge(
    type: InteractionResponseType,
    isPrivate: boolean,
    payload?: Payload,
  ): Promise<boolean> {
    this.mayBePublic ||= !isPrivate;
    const isFirst = await this.webhook.respond(type, isPrivate, payload).then(
      () => true,
      (error: { code?: unknown }) => {
        if (error.code !== RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged) throw error;
        this.origin.log.warn({ error }, "Discord has a first response already");
        return false;
      },
    );
    this.acknowledged = true;
    return isFirst;
  }

  private async removePlaceholder(): Promise<void> {
    if (this.acknowledged) await attempt("removal", () => this.webhook.removeResponse(), this.origin.log);
  }
}
