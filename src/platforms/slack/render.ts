import type { types } from "@slack/bolt";
import { linesOfBlock, pack, splitBlock } from "../../chat/layout.js";
import type { Block, Button, Press, Reply } from "../../chat/reply.js";
import { escapeFallback } from "./text.js";

export const LIMITS = { block: 3000, message: 12_000, fallback: 3000, buttonValue: 2000 };
export const ACTION_PREFIX = "press-";

export interface Payload {
  readonly text: string;
  readonly blocks: types.KnownBlock[];
  readonly mrkdwn: false;
  readonly unfurl_links: false;
}

export const sizeOf = (block: Block): number => linesOfBlock(block).join("\n").length + 1;

/** The text of a rich_text element is inert: it cannot mention, link or format. */
function richText(blocks: readonly Block[]): types.RichTextBlock {
  const elements = blocks.map((block): types.RichTextBlockElement => {
    const text = linesOfBlock(block).join("\n") || " ";
    if (block.kind === "table" || block.kind === "diagnostic")
      return { type: "rich_text_preformatted", elements: [{ type: "text", text }] };
    const tone = "tone" in block ? block.tone : undefined;
    const style = tone && { style: tone === "lead" ? { bold: true } : { italic: true } };
    return { type: "rich_text_section", elements: [{ type: "text", text, ...style }] };
  });
  return { type: "rich_text", elements };
}

export function plain(text: string): types.PlainTextElement {
  return { type: "plain_text", text, emoji: false };
}

/** A value is a `Press` as JSON. Posted messages keep it, so the format must stay readable. */
function actions(buttons: readonly Button[]): types.ActionsBlock[] {
  const elements = buttons
    .map(
      ({ label, call, ask }, i): types.Button => ({
        type: "button",
        text: plain(label),
        action_id: `${ACTION_PREFIX}${i}`,
        value: JSON.stringify({ call, ask } satisfies Press),
        ...(ask && { style: "primary" }),
      }),
    )
    .filter(({ value = "" }) => value.length <= LIMITS.buttonValue);
  return elements.length > 0 ? [{ type: "actions", elements }] : [];
}

/** The reply as one message, or if it is too long for one, as several that are split between species. */
export function renderMessages({ blocks, buttons = [] }: Reply): Payload[] {
  const groups = pack(
    blocks.flatMap((block) => splitBlock(block, LIMITS.block - 1)),
    LIMITS.block,
    sizeOf,
  );
  const messages = pack(groups, LIMITS.message, (group) =>
    group.reduce((size, block) => size + sizeOf(block), 0),
  );
  return messages.map((message, i) => {
    const headline = escapeFallback(linesOfBlock(message[0][0]).join(" "));
    return {
      text: headline !== "" && headline.length <= LIMITS.fallback ? headline : "A long reply",
      blocks: [...message.map(richText), ...(i === messages.length - 1 ? actions(buttons) : [])],
      mrkdwn: false,
      unfurl_links: false,
    };
  });
}
