import { allAs, entriesOf } from "../../src/base/table.js";
import type { Picked, Skill } from "../../src/chat/skill.js";
import type { BalancedResult } from "../../src/chemistry/balance/result.js";
import { compositionKey } from "../../src/notation/equation.js";
import { type Phrase, say } from "../../src/notation/phrase.js";
import { inOrder, says } from "../../src/reader/problem/cues.js";
import type { Question } from "../../src/reader/problem/question.js";
import { asksNumber } from "../../src/reader/problem/question.js";
import { distinct } from "../../src/reader/problem/reaction.js";
import { atEnd, equation, phraseOf, repeated, word } from "../../src/reader/problem/rule.js";
import { ASKS_FOR_SOMETHING } from "../../src/reader/tables/questions.js";
import { onEquation, pickEquation } from "../shared/skills.js";

const ASKS_TO_BALANCE = /balanc\w+|coefficients?|equations?|eqn/;

/** "What's H2 + O2 -> H2O?" */
const NAMES_NOTHING_ELSE = inOrder(
  phraseOf(allAs(entriesOf("whats | what is | what about"), true)),
  repeated(word("this the answer solution to for :")),
  equation,
  repeated(word(". ? !")),
  atEnd,
);

/** One coefficient, or their sum, where there is only one balancing. */
function leadOn(question: Question, { coefficients, nullity }: BalancedResult): Phrase | undefined {
  if (nullity > 1 || !says(question, /coefficients?/)) return undefined;
  if (says(question, /(?:sum|total) of (?:all )?(?:the )?coefficients/))
    return question.mentions.length > 0 || says(question, /reactants?|products?/)
      ? undefined
      : say`The coefficients add up to ${`${coefficients.reduce((a, b) => a + b)}`}.`;
  const [asked, other] = distinct(question.mentions);
  const all = question.equation?.species ?? [];
  const j =
    asked && !other && all.length === coefficients.length
      ? all.findIndex((one) => compositionKey(one) === compositionKey(asked.species))
      : -1;
  return j < 0 ? undefined : say`The coefficient of ${all[j]} is ${`${coefficients[j]}`}.`;
}

export const balanceSkill: Skill = {
  plan(question, budget) {
    const isAsked =
      says(question, ASKS_TO_BALANCE) ||
      says(question, NAMES_NOTHING_ELSE) ||
      (!question.equation && !says(question, ASKS_FOR_SOMETHING));
    const pick = (result: BalancedResult): Picked => ({
      ...pickEquation(result),
      lead: leadOn(question, result),
    });
    return isAsked && !asksNumber(question) ? onEquation(undefined, pick).plan(question, budget) : undefined;
  },
};
