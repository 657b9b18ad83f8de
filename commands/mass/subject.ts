import { isFreeElement } from "../../src/notation/equation.js";
import { inOrder, says } from "../../src/reader/problem/cues.js";
import type { Mention, Question } from "../../src/reader/problem/question.js";
import { distinct } from "../../src/reader/problem/reaction.js";
import { optional, repeated, token, word } from "../../src/reader/problem/rule.js";

const anyWord = (...but: string[]) => token((one) => one.kind === "word" && !but.includes(one.text));

/** "The metal in Fe2O3" and "the gas from CaCO3" are other substances than the one that is named. */
const OF_A_PART = [
  inOrder(
    word("of"),
    optional(word("the")),
    word("metal anhydrous"),
    repeated(anyWord("in"), 0, 3),
    word("in"),
  ),
  inOrder(
    word("of"),
    optional(word("the")),
    word("metal gas solid"),
    repeated(anyWord("from"), 0, 2),
    word("from"),
  ),
];

/** The one substance that is named, or with `part`, the compound beside an element. */
export function compoundIn(question: Question): { compound: Mention; part?: Mention } | undefined {
  const { mentions, equation } = question;
  if (says(question, OF_A_PART) && !mentions.every(({ species }) => isFreeElement(species))) return undefined;
  const [first, second, ...more] = distinct(mentions).sort(
    (a, b) => b.species.elements.length - a.species.elements.length,
  );
  return first && !equation && more.length === 0 ? { compound: first, part: second } : undefined;
}
