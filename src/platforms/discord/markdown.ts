import { defused, linesOfBlock, ZERO_WIDTH_SPACE } from "../../chat/render/layout.js";
import type { Block } from "../../chat/reply.js";

function escapeMarkdown(text: string): string {
  return defused(text.replace(/[\\*_~`|[\]<>#]/g, "\\$&"))
    .replace(/^(\s*)([-+])/, "$1\\$2")
    .replace(/^(\s*\d+)\.(?= )/, "$1\\.");
}

/** Undoes `markdownOf` for one line of an equation. */
export function unescapeLine(line: string): string {
  return line
    .replace(/^\*\*(.*)\*\*$/, "$1")
    .replace(/\\(.)/g, "$1")
    .replaceAll(ZERO_WIDTH_SPACE, "");
}

export function markdownOf(block: Block): string {
  const text = linesOfBlock(block).join("\n");
  switch (block.kind) {
    case "text":
    case "equation":
    case "image":
    case "file": {
      const tone = "tone" in block ? block.tone : undefined;
      return tone === "lead"
        ? `**${escapeMarkdown(text)}**`
        : tone === "aside"
          ? `-# ${escapeMarkdown(text)}`
          : escapeMarkdown(text);
    }
    case "table":
    case "diagnostic":
      // Only a backtick can end a code block.
      return `\`\`\`\n${defused(text.replaceAll("`", "ˋ"))}\n\`\`\``;
    case "gap":
      return "";
  }
}
