import { defused } from "../../chat/render/layout.js";

/** Slash text may come escaped or raw. It is never unwrapped, which would eat `<=>`. */
export function decodeEntities(text: string): string {
  return text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}

/** A message as it was typed: without our own mention, and with the label of anything that Slack wrapped. */
export function decodeMessage(text: string, botUserId: string | undefined): string {
  const unwrapped = text.replace(
    /<([@#!]|[a-z]+:)([^<>|]*)(?:\|([^<>]*))?>/g,
    (_, kind: string, target: string, label?: string) => {
      if (kind === "@" && target === botUserId) return " ";
      return kind.endsWith(":") ? (label ?? kind + target) : `${kind === "#" ? "#" : "@"}${label ?? target}`;
    },
  );
  return decodeEntities(unwrapped);
}

/** A message, as far as what it shares goes. */
export interface Sharing {
  readonly text?: string;
  readonly attachments?: readonly {
    readonly text?: string;
    readonly from_url?: string;
    readonly is_share?: boolean;
    readonly is_msg_unfurl?: boolean;
  }[];
}

/** The text of the messages that are shared in this one. The preview of a web page is an attachment too. */
export function sharedIn({ attachments = [] }: Sharing): string {
  return attachments
    .filter((one) => one.is_share || one.is_msg_unfurl || !one.from_url)
    .flatMap(({ text }) => text ?? [])
    .join("\n");
}

const INERT: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "*": "∗",
  _: "ˍ",
  "~": "∼",
  "`": "ˋ",
};

/** For the fallback text, which is mrkdwn. That has no escape for its own marks, so they become look-alikes. */
export function escapeFallback(text: string): string {
  return defused(text).replace(/[&<>*_~`]/g, (mark) => INERT[mark]);
}
