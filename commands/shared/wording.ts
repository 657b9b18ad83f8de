// The blocks that several commands' replies are made of.

import { type Call, withValue } from "../../src/chat/call.js";
import type { Block, Reply } from "../../src/chat/reply.js";
import type { Marked } from "../../src/chemistry/check/check.js";
import { CHARGE, type TallyRow } from "../../src/chemistry/shared/matrix.js";
import type { Equation } from "../../src/notation/equation.js";
import { joined, listed, printPhrase, say } from "../../src/notation/phrase.js";
import { printReaction, printSpecies, type Reaction } from "../../src/notation/print.js";
import type { Remarks } from "../../src/reader/reading.js";
import { withFixes } from "../../src/substances/doubts.js";
import { equationBlock, text } from "./blocks.js";

export const EQUATION_OPTION = {
  summary: "Reactants -> products, such as Fe + O2 -> Fe2O3",
  required: true,
} as const;

/** All the guesses in one line, and then each doubt and note. */
export function remarks({ guesses, notes, doubts }: Remarks): Block[] {
  const read = guesses.map(({ typed, meant }) => say`${typed} as ${meant}`);
  const lines = [
    ...(read.length > 0 ? [say`Read ${joined(read, ", ")}.`] : []),
    ...doubts.map(({ message }) => message),
    ...notes,
  ];
  return [...new Set(lines.map((line) => printPhrase(line, "pretty")))].map((line) => text(line));
}

/** An outcome about an equation, or without one, about a single substance. */
type Doubted = Remarks & { readonly kind?: string; readonly equation?: Equation } & Pick<
    Reaction,
    "coefficients"
  >;

/** Puts first a button that makes `call` again with the likely formulas, if the doubts name any. */
export function withFixButton(reply: Reply, outcome: Doubted, call: Call, option = "equation"): Reply {
  const { doubts, equation } = outcome;
  const likely = doubts.flatMap(({ fix }) => fix?.likely ?? []);
  if (likely.length === 0) return reply;
  // An attempt keeps its own coefficients, so that it is marked again.
  const coefficients = outcome.kind === "marked" ? outcome.coefficients : undefined;
  const fixed = equation
    ? printReaction({ equation: withFixes(equation, doubts), coefficients }, "pretty")
    : printSpecies(likely[0], "pretty");
  const label = printPhrase(
    say`Use ${listed(likely.map((one) => ({ ...one, state: undefined })))}`,
    "pretty",
  );
  const button = {
    label: label.length <= 40 ? label : "Use the likely formulas",
    call: withValue(call, option, fixed),
  };
  return { ...reply, buttons: [button, ...(reply.buttons ?? [])] };
}

export function tallyTable(rows: readonly TallyRow[]): Block {
  const cells = rows.map(({ element, left, right }) => {
    const shown = [left, right].map(
      (count) => (element === CHARGE && count.sign > 0 ? "+" : "") + count.toDecimal(),
    );
    return [element, ...shown, left.equals(right) ? "✓" : "✗"];
  });
  return { kind: "table", rows: [["", "left", "right", ""], ...cells] };
}

export function markedReply(marked: Marked): Reply {
  const { correct, lowestTerms, tally, hint } = marked;
  const off = tally.filter(({ left, right }) => !left.equals(right)).map(({ element }) => element);
  const verdict = !correct
    ? say`Not balanced yet: ${listed(off)} ${off.length > 1 ? "are" : "is"} off.`
    : lowestTerms
      ? say`Right! It is balanced.`
      : say`Balanced, but not in lowest whole numbers.`;
  // A wrong attempt is not shown, so that nobody takes it for an answer.
  const evidence = correct ? equationBlock(marked) : tallyTable(tally);
  const doubt = marked.doubts.find(({ tentative }) => !tentative);
  const doubts = marked.doubts.filter((other) => other !== doubt);
  const opening = doubt
    ? [text(doubt.message, "lead"), text(correct ? say`As written, the atoms do balance.` : verdict)]
    : [text(verdict, "lead")];
  return { blocks: [...opening, evidence, ...(hint ? [text(hint)] : []), ...remarks({ ...marked, doubts })] };
}
