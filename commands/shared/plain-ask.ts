// What the skills share that ask one plain thing of each substance, such as its name.

import type { Picked } from "../../src/chat/skill.js";
import type { Quantity, Question } from "../../src/reader/problem/question.js";
import { endsSentence, textOf } from "../../src/reader/problem/rule.js";
import type { Token } from "../../src/reader/problem/tokens.js";

/** Whether the sentences that have a key word or a substance have no number, and only the words that are allowed. A story before them may say anything. */
export function asksPlainly({ tokens }: Question, key: RegExp, allowed: ReadonlySet<string>): boolean {
  const sentences: Token[][] = [[]];
  for (const one of tokens)
    if (endsSentence(one)) sentences.push([]);
    else sentences[sentences.length - 1].push(one);
  const first = sentences.findIndex((all) =>
    all.some((one) => one.kind === "entry" || key.test(textOf(one))),
  );
  return sentences
    .slice(Math.max(0, first))
    .flat()
    .every((one) =>
      one.kind === "word"
        ? allowed.has(one.text.replace(/['’]s$/, ""))
        : one.kind === "mark" || (one.kind === "entry" && one.name !== undefined),
    );
}

/** The "each molecule" of "name each molecule" is no amount. */
export const articlesIn = ({ quantities }: Question): Quantity[] =>
  quantities.filter(({ digits, unit, value }) => digits === "" && unit.kind === "particles" && value === 1);

/** One substance gets all its lines, and each of several only its first. */
export function forEachOf(picks: readonly Picked[]): Picked {
  if (picks.length === 1) return picks[0];
  const answers = picks.flatMap(({ answer }) => answer ?? []);
  return { answer: answers[0], answers, blocks: picks.flatMap(({ blocks = [] }) => blocks.slice(0, 1)) };
}
