import { expect } from "vitest";
import { balance } from "../../src/index.js";

/** A table with a text on each line, and after a ⇒ what it must give. */
export function rowsOf(table: string): string[][] {
  return table
    .trim()
    .split(/\n */)
    .map((row) => row.split(" ⇒ "));
}

export async function readsAs(typed: string, equation: string): Promise<void> {
  expect(await balance(typed)).toMatchObject({ status: "balanced", equation });
}
