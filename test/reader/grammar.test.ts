import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LEXICON } from "../../src/chemistry/topics/index.js";
import { TracedText } from "../../src/reader/clean/traced-text.js";
import { PASSES, parse } from "../../src/reader/problem/grammar.js";
import { lex } from "../../src/reader/problem/lex.js";
import { scanMeasures } from "../../src/reader/problem/measures.js";
import { readQuestion } from "../../src/reader/problem/question.js";
import { applyRules, rule, word } from "../../src/reader/problem/rule.js";

const RULES = PASSES.flat();

function rulesAppliedTo(text, genre = "sentence") {
  const applied = [];
  const note = ({ name }) => applied.push(name);
  if (genre === "sentence") readQuestion(text, LEXICON, { onApplied: note });
  else parse(lex(text, scanMeasures(TracedText.of(text))), { text, genre, ...LEXICON }, note);
  return applied;
}

describe.each(RULES.map((one) => [one.name, one]))(
  "the rule for %s",
  (name, { genres, examples, counterexamples = [] }) => {
    test("applies to its examples, and not to its counterexamples", () => {
      expect(examples.length).toBeGreaterThan(0);
      const fitting = [...examples, ...counterexamples].filter((text) =>
        rulesAppliedTo(text, genres?.[0]).includes(name),
      );
      expect(fitting).toEqual(examples);
    });
  },
);

test("no two rules have one name", () => {
  expect(new Set(RULES.map(({ name }) => name)).size).toBe(RULES.length);
});

test("a rule that keeps what it matched is not applied to it again", () => {
  const doubling = rule({ name: "", pattern: [word("a")], build: ([one]) => [one, one], examples: [] });
  const context = { text: "a a", genre: "sentence", ...LEXICON };
  expect(applyRules([doubling], lex("a a", []), context)).toHaveLength(4);
});

test("the number of steps is linear in the length of a question", () => {
  const words = RULES.flatMap(({ examples }) => examples.flatMap((text) => text.split(" ")));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 60, size: "max" }), (some) => {
      expect(rulesAppliedTo(some.join(" ")).length).toBeLessThanOrEqual(4 * some.length);
    }),
  );
});
