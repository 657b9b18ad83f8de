import {
  type APIActionRowComponent,
  type APIButtonComponent,
  AttachmentBuilder,
  ButtonStyle,
  ComponentType,
} from "discord.js";
import { IMAGE_NAME, renderImage } from "../../chat/image.js";
import { FILE_NAME, pack, plainText, splitBlock, summaryOf } from "../../chat/layout.js";
import type { Block, Button, Reply } from "../../chat/reply.js";
import { encodePress } from "./buttons.js";
import { markdownOf } from "./markdown.js";

const LIMITS = { content: 2000, buttonsInRow: 5, altText: 1024 };

export interface Payload {
  readonly content: string;
  readonly components: APIActionRowComponent<APIButtonComponent>[];
  readonly files: AttachmentBuilder[];
}

const sizeOf = (block: Block): number => markdownOf(block).length + 1;

function payloadOf(
  blocks: readonly Block[],
  buttons: readonly Button[],
  files: AttachmentBuilder[],
): Payload {
  // Discord trims a message, which would shift the lines that buttons refer to.
  const content = blocks.map(markdownOf).join("\n").trim();
  const rendered = buttons.flatMap((button): APIButtonComponent[] => {
    const id = encodePress(button, content);
    const style = button.ask ? ButtonStyle.Primary : ButtonStyle.Secondary;
    return id === undefined
      ? []
      : [{ type: ComponentType.Button, style, label: button.label, custom_id: id }];
  });
  const rows = pack(rendered, LIMITS.buttonsInRow, () => 1);
  return {
    content,
    components: rows.map((components) => ({ type: ComponentType.ActionRow, components })),
    files,
  };
}

/** One message, with a file for whatever does not fit. */
export async function renderMessage(reply: Reply): Promise<Payload> {
  const files: AttachmentBuilder[] = [];
  for (const block of reply.blocks) {
    if (block.kind !== "image") continue;
    const description = block.text.length <= LIMITS.altText ? block.text : "The balanced equation";
    files.push(new AttachmentBuilder(await renderImage(block.text), { name: IMAGE_NAME, description }));
  }
  if (pack(reply.blocks, LIMITS.content, sizeOf).length === 1 && sizeOf(reply.blocks[0]) <= LIMITS.content) {
    return payloadOf(reply.blocks, reply.buttons ?? [], files);
  }
  files.push(new AttachmentBuilder(Buffer.from(plainText(reply)), { name: FILE_NAME }));
  return payloadOf(summaryOf(reply, LIMITS.content, sizeOf).blocks, reply.buttons ?? [], files);
}

/** Several messages, for a channel in which the bot may not attach files. */
export function renderWithoutFiles({ blocks, buttons = [] }: Reply): Payload[] {
  // Escaping can double a text's length.
  const pieces = blocks.flatMap((block) =>
    sizeOf(block) <= LIMITS.content ? [block] : splitBlock(block, LIMITS.content / 2 - 20),
  );
  const groups = pack(pieces, LIMITS.content, sizeOf).filter((group) =>
    group.some(({ kind }) => kind !== "gap"),
  );
  return groups.map((group, i) => payloadOf(group, i === 0 ? buttons : [], []));
}
