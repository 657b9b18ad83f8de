import { LIMITS } from "../../notation/errors.js";

const OPENERS: Readonly<Record<string, string>> = { "}": "{", ")": "(", "]": "[" };

/** Where each bracket that opens is closed. Those that are escaped, unmatched or too deep are left out. */
export function closersIn(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: Record<string, number[]> = { "{": [], "(": [], "[": [] };
  for (const { 0: sign, index } of text.matchAll(/\\[^A-Za-z]|[{}()[\]]/g)) {
    if (sign in open) open[sign].push(index);
    const stack = open[OPENERS[sign]];
    const start = stack?.pop();
    if (start !== undefined && stack.length < LIMITS.depth) closers.set(start, index);
  }
  return closers;
}
