// The smallest parts of a reply.

import { type Call, printCall, TAKEN_AS } from "../../src/chat/call.js";
import type { Block } from "../../src/chat/reply.js";
import type { Equation } from "../../src/notation/equation.js";
import { type Phrase, printPhrase } from "../../src/notation/phrase.js";
import { printReaction, printStructures, type Reaction } from "../../src/notation/print.js";

export const GAP: Block = { kind: "gap" };

export function text(phrase: Phrase | string, tone?: "lead" | "aside"): Block {
  return { kind: "text", text: typeof phrase === "string" ? phrase : printPhrase(phrase, "pretty"), tone };
}

export function equationBlock(reaction: Reaction, tone?: "lead"): Extract<Block, { kind: "equation" }> {
  return { kind: "equation", text: printReaction(reaction, "pretty"), tone };
}

/** The equation without coefficients, as a button carries it. */
export function skeletonOf(equation: Equation): string {
  return hasStructures(equation) ? printStructures(equation) : printReaction({ equation }, "pretty");
}

export function hasStructures({ species }: Equation): boolean {
  return species.some(({ structure }) => structure);
}

/** The SMILES on a line of its own: to copy into a drawing program, and for a Discord button to point at. */
export function structuresLine(equation: Equation): Block[] {
  return hasStructures(equation) ? [text(printStructures(equation))] : [];
}

/** The call that a question became. */
export const takenAs = (call: Call, prefix: string): Block =>
  text(TAKEN_AS + prefix + printCall(call), "aside");
