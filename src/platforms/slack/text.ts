import { defused } from "../../chat/layout.js";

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
