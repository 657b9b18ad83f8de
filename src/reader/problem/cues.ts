// Looks for the words that ask for a command, and for words that change what those mean.

import { wholeWords } from "../../base/pattern.js";
import { DETERMINERS } from "../tables/samples.js";
import type { Question } from "./question.js";
import { type Matcher, matchAt, textOf } from "./rule.js";
import type { Token } from "./tokens.js";

/** Words alone are a regular expression. A cue that needs a substance or an equation in its place is a pattern of tokens. */
export type Cue = RegExp | { readonly pattern: readonly Matcher<unknown>[] } | readonly Cue[];

export const inOrder = (...pattern: readonly Matcher<unknown>[]): Cue => ({ pattern });

const compiled = new WeakMap<RegExp, RegExp>();

/** The words that say the cue, if any do. */
export function saidIn(question: Question, cue: Cue): string | undefined {
  if (cue instanceof RegExp) {
    if (!compiled.has(cue)) compiled.set(cue, wholeWords(cue));
    return compiled.get(cue)?.exec(question.words)?.[0];
  }
  if (!("pattern" in cue)) return cue.map((one) => saidIn(question, one)).find((said) => said !== undefined);
  const { tokens } = question;
  for (const at of tokens.keys()) {
    const [, end] = matchAt(cue.pattern, tokens, at, question) ?? [];
    if (end !== undefined)
      return tokens
        .slice(at, end)
        .map((one) => textOf(one) || "…")
        .join(" ");
  }
  return undefined;
}

export const says = (question: Question, cue: Cue): boolean => saidIn(question, cue) !== undefined;

/**
 * The first of some unknown words that is attached to the words of a cue or to a substance, and so changes
 * what is asked: "the formal charge", "the dimer of NO2", "the entropy change of the surroundings".
 */
export function qualifierOf(
  { tokens }: Question,
  unknown: readonly string[],
  cueWords: readonly string[],
): string | undefined {
  const isCue = (one: Token | undefined): boolean =>
    cueWords.includes(textOf(one)) && textOf(one).length > 2 && textOf(one) !== "the";
  const isAnchor = (one: Token | undefined): boolean => isCue(one) || one?.kind === "entry";
  const pastArticle = (at: number, step: number): number =>
    DETERMINERS.has(textOf(tokens[at])) ? at + step : at;
  const found = tokens.find((one, at) => {
    if (!unknown.includes(textOf(one))) return false;
    const [before, next] = [textOf(tokens[at - 1]), tokens[at + 1]];
    const opens = at === 0 || DETERMINERS.has(before) || /^(?:of|in|for|many|much)$/.test(before);
    const joint = pastArticle(at - 1, -1);
    const ownsAnchor = textOf(next) === "of" && isAnchor(tokens[pastArticle(at + 2, 1)]);
    return (
      (opens && (isCue(next) || ownsAnchor)) ||
      (/^(?:of|by)$/.test(textOf(tokens[joint])) && isCue(tokens[joint - 1]) && next?.kind !== "entry") ||
      (isCue(tokens[at - 1]) && textOf(next) === "of") ||
      /^(?:many|much)$/.test(before)
    );
  });
  return found && textOf(found);
}
