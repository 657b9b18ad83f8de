// Which formulas a question asks for. It may as well give one, as in "the molar mass of a gas with the formula N2O".

import { isFreeElement } from "../../../../notation/equation.js";
import type { Property } from "../../../../problem/slot.js";
import type { Question } from "../../../../reader/problem/question.js";
import { endsSentence, textOf } from "../../../../reader/problem/rule.js";
import { isUnknownWord } from "../../../../reader/problem/vocabulary.js";
import * as WORDS from "../../../../reader/tables/analyses.js";
import { EMPIRICAL, MOLECULAR, SOUGHT } from "../properties.js";

const kindCalled = (word: string): Property | undefined =>
  WORDS.SAYS_EMPIRICAL.has(word) ? EMPIRICAL : WORDS.SAYS_MOLECULAR.has(word) ? MOLECULAR : undefined;

/** "The structural formula" and "the formula for the pressure" are other things. */
function isOtherKind({ tokens, propertyAt }: Question, at: number): boolean {
  const [before, joint] = [textOf(tokens[at - 1]), textOf(tokens[at + 1])];
  const subject = tokens.findIndex((one, i) => i > at + 1 && !/^(?:the|total)$/.test(textOf(one)));
  const isQualified =
    isUnknownWord(before) && !WORDS.BEFORE_FORMULA.has(before) && !WORDS.ASKS_FOR_A_FORMULA.has(before);
  return isQualified || (/^(?:for|of)$/.test(joint) && propertyAt(tokens, subject) !== undefined);
}

/** What the word "formula" at a place asks for: the kinds that it names, or `undefined` if it asks nothing. */
function askedAt(question: Question, at: number): Property[] | undefined {
  const { tokens, statements } = question;
  const opener = tokens.findLastIndex(
    (one, i) => i < at && !kindCalled(textOf(one)) && !WORDS.BEFORE_FORMULA.has(textOf(one)),
  );
  const kinds = tokens.slice(opener + 1, at).flatMap((one) => kindCalled(textOf(one)) ?? []);
  const next = tokens.slice(at + 1).find((one) => one.kind === "entry" || endsSentence(one));
  const { isName, species } = (next?.kind === "entry" && next.name) || {};
  const isStated = isName === false && species !== undefined && !isFreeElement(species);
  const isGiven =
    WORDS.GIVES_FORMULA.has(textOf(tokens[opener])) ||
    (isStated && /^(?:is|=|:|)$/.test(textOf(tokens[at + 1])));
  if (isGiven || (kinds.length === 0 && isOtherKind(question, at))) return undefined;
  const sentence = tokens.slice(tokens.findLastIndex((one, i) => i < at && endsSentence(one)) + 1, at);
  // "40% C, 60% O, empirical formula" has no word that asks.
  const asksOther = statements.some(({ data }) =>
    data.some(({ asked, property }) => asked && !(property && SOUGHT.includes(property))),
  );
  return sentence.some((one) => WORDS.ASKS_FOR_A_FORMULA.has(textOf(one))) || (!asksOther && !isStated)
    ? kinds
    : undefined;
}

/** It is empty where the question only says "formula", and `undefined` where it asks for none. */
export function formulasAsked(question: Question): Property[] | undefined {
  const { tokens } = question;
  const found = tokens
    .map((one, at) =>
      WORDS.FORMULA_WORDS.has(textOf(one)) && !WORDS.AFTER_FORMULA.has(textOf(tokens[at + 1]))
        ? askedAt(question, at)
        : undefined,
    )
    .filter((kinds) => kinds !== undefined);
  return found.length > 0 ? [...new Set(found.flat())] : undefined;
}
