import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attachmentOf } from "../../chat/render/finish.js";
import type { Attached, Attachment } from "../../chat/reply.js";

/** Resolves to a line that says where it is. The chat has its pictures drawn already, and the CLI does not. */
export async function save(block: Attached, ready?: Attachment): Promise<string> {
  const { name, data } = ready ?? (await attachmentOf(block));
  const path = join(await mkdtemp(join(tmpdir(), "stoichbot-")), name);
  await writeFile(path, data);
  return `Saved the ${block.kind === "image" ? "picture" : "file"} as ${path}`;
}
