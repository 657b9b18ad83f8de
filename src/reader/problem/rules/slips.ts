// A small word of the grammar is forgiven one wrong letter, where no other word could stand.

import { PROSE } from "../../tables/words.js";
import { type Matcher, rule, token, word } from "../rule.js";
import type { Word } from "../tokens.js";

const slipFor = (meant: string): Matcher<Word> =>
  token<Word>(
    (one) =>
      one.kind === "word" &&
      one.text.length === meant.length &&
      !PROSE.has(one.text) &&
      [...meant].filter((letter, i) => letter !== one.text[i]).length === 1,
  );

export const SLIP_RULES = [
  rule({
    name: "a slip in how many",
    pattern: [slipFor("how"), word("many much")],
    build: ([slip, next]) => [{ ...slip, text: "how" }, next],
    examples: ["haw many grams"],
    counterexamples: ["how many grams", "too many grams"],
  }),
  rule({
    name: "a slip in of",
    pattern: [
      token((one) => (one.kind === "entry" ? !one.name : "text" in one && one.text === "number")),
      slipFor("of"),
    ],
    build: ([first, slip], { next }) =>
      next && next.kind !== "mark" ? [first, { ...slip, text: "of" }] : undefined,
    examples: ["5 g pf NaCl", "the number pf moles"],
    counterexamples: ["5 g if NaCl"],
  }),
];
