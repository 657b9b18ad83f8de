// Hands a sentence about a nuclear or a general equation to its command whole. The grammar of questions would cut
// such an equation short at a blank, a particle or a placeholder, and the command's own reader knows the words round it.

import { pattern, wholeWords } from "../../src/base/pattern.js";
import type { Skill } from "../../src/chat/skill.js";
import { cleanUp } from "../../src/reader/clean/clean.js";
import { type Cue, inOrder, says } from "../../src/reader/problem/cues.js";
import { asksNumber, type Question } from "../../src/reader/problem/question.js";
import type { Matcher } from "../../src/reader/problem/rule.js";
import { OTHER_TOPICS } from "../../src/reader/tables/questions.js";
import { pickEquation } from "./skills.js";

export const ASKS_FOR_STEPS =
  /step[- ]by[- ]step|steps|show (?:me )?(?:how|(?:the |your )?work\w*)|explain|walk me|teach me|method/;
export const ASKS_TO_CHECK =
  /(?:check|mark)(?: my| this| if| whether)?|did i (?:get|do|balance)|am i right|wrong with/;
const ASKS_IF_BALANCED = /is (?:(?!what).)* (?:balanced|correct|right)(?= ?\??$)/;

const NUCLEAR_WORDS = /decays?|emi(?:ts?|ssion)|captures?|(?:many )?neutrons?|positrons?|alpha|beta|gamma/;
const MARKED_NUCLIDE =
  /[A-Za-z]-\d{1,3}m?(?![\w-])|(?<![\w)\]}₀-₉])\^\{?\d{1,3}m?\}?[₀-₉]*[A-Z][a-z]?(?![A-Z\d₀-₉])/g;
/** Without its marks it may be a coefficient or a subscript. */
const BARE_NUCLIDE = /(?<![\w.])(?:\d{2,5} ?[A-Z][a-z]?|[A-Z][a-z]? ?\d{2,3})(?![\w₀-₉])/;
const RADIATION = pattern()`${wholeWords(NUCLEAR_WORDS)}|[αβγ]|\((?:\w{1,2}|\?), ?\w{1,2}\)`;
const VARIABLE =
  /\bC_?\{?[nmx]\}?[H(]|C[ₙₘₓ]|[)\]]-?(?:_?\{?[nm]\b|ₙ)|[·.] ?[nx] ?H[2₂]O|x\}?[A-Z][a-z]?_?\{?y\b/;
const PLACEHOLDER = /(?:[+>] ?\d*|(?<!\d )\b(?=[MXR]\S* ?(?:\+|->)))[MXR]\d?(?![a-zA-Z])/;
/** "A beta particle" and "how many neutrons" ask for none. */
const ASKS_AN_AMOUNT = /how (?:much|many(?! neutrons))|grams?|mol\w*|mass|volume|percent\w*/;
const ARROW = /[>=]/;

/** The text with its equations, which the grammar has blanked. */
function wholeText({ text, tokens, equations }: Question): string {
  return tokens
    .filter(({ kind }) => kind === "equation")
    .reduceRight((all, { start, end }, i) => all.slice(0, start) + equations[i].text + all.slice(end), text);
}

/** A first sieve, which spares every other question the readers of these kinds. */
function isAboutOne(question: Question): boolean {
  const text = question.equation ? cleanUp(wholeText(question)).value : question.text;
  const isGeneral = ARROW.test(text) && (VARIABLE.test(text) || PLACEHOLDER.test(text));
  const marked = text.match(MARKED_NUCLIDE)?.length ?? 0;
  const isNuclear =
    RADIATION.test(text) || says(question, /nuclear|missing (?:particle|nucl\w+|isotope)/)
      ? marked > 0 || BARE_NUCLIDE.test(text)
      : ARROW.test(text) && marked > 1;
  if (!isGeneral && !isNuclear) return false;
  const rest = question.words.replace(wholeWords(NUCLEAR_WORDS, "g"), "");
  const asksMore = asksNumber(question) && says(question, ASKS_AN_AMOUNT);
  return (
    !asksMore &&
    question.equations.length < 2 &&
    !OTHER_TOPICS.some(([words]) => wholeWords(words).test(rest))
  );
}

const SAYS: Readonly<Record<"steps" | "check", Cue>> = {
  steps: ASKS_FOR_STEPS,
  check: [ASKS_TO_CHECK, ASKS_IF_BALANCED],
};

export function onWholeText(command: "balance" | keyof typeof SAYS): Skill {
  const isAsked = (question: Question): boolean =>
    (Object.entries(SAYS).find(([, cue]) => says(question, cue))?.[0] ?? "balance") === command;
  // All the words are its cue, since the command's reader refuses any that it does not know.
  const everything: Matcher<true> = (tokens, at, context) =>
    at === 0 && isAboutOne(context as Question) && isAsked(context as Question)
      ? [true, tokens.length]
      : undefined;
  return {
    cue: inOrder(everything),
    plan: (question) => ({
      values: { equation: wholeText(question) },
      used: [],
      readsAll: true,
      pick: pickEquation,
    }),
  };
}
