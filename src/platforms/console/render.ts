import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linesOfBlock } from "../../chat/layout.js";
import type { Block, Button, Reply } from "../../chat/reply.js";

export async function renderForConsole({ blocks }: Reply): Promise<string> {
  const lines: string[] = [];
  for (const block of blocks)
    lines.push(block.kind === "image" ? await saveImage(block.text) : styled(block));
  return lines.join("\n");
}

function styled(block: Block): string {
  const text = linesOfBlock(block).join("\n");
  const tone = "tone" in block && process.stdout.isTTY && process.stdout.hasColors() ? block.tone : undefined;
  return tone ? `\x1b[${tone === "lead" ? 1 : 2}m${text}\x1b[0m` : text;
}

async function saveImage(equation: string): Promise<string> {
  const { IMAGE_NAME, renderImage } = await import("../../chat/image.js");
  const path = join(await mkdtemp(join(tmpdir(), "stoichbot-")), IMAGE_NAME);
  await writeFile(path, await renderImage(equation));
  return `Saved the picture as ${path}`;
}

export function renderButtons(buttons: readonly Button[]): string {
  return buttons.map(({ label }, i) => `[${i + 1}] ${label}`).join("  ");
}
