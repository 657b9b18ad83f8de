import type { Property } from "../../../../problem/slot.js";
import { says } from "../../../../reader/problem/cues.js";
import type { Question } from "../../../../reader/problem/question.js";
import type { Statement } from "../../../../reader/problem/statements.js";
import { type Datum, entryOf, kindOf } from "../../../../reader/problem/tokens.js";
import * as WORDS from "../../../../reader/tables/analyses.js";
import { ELEMENTS_OF_A_CLASS } from "../../../../substances/tables/analysis.js";
import { EMPIRICAL, HYDRATE, MOLECULAR, WATERS } from "../properties.js";
import { formulasAsked } from "./asked.js";
import { isSought, samplesIn } from "./setup.js";

const SPEAKS_OF_IT = /formula(?! (?:mass|weight|unit))|emp[ie]rical|hydrat|crystalli|[xXny] ?H[2₂]O/i;
export const CUE = {
  test: (text: string): boolean =>
    /\d/.test(text) && (SPEAKS_OF_IT.test(text) || WORDS.ASKS_WHICH_IT_IS.test(text.toLowerCase())),
};

function soughtIn(question: Question): Property[] {
  const asked = formulasAsked(question);
  const named = asked ?? [];
  const asksWaters = WORDS.SAYS_HYDRATE.test(question.text) && WORDS.ASKS_WATERS.test(question.text);
  const isVague = named.length === 0 && (asked !== undefined || says(question, WORDS.ASKS_WHICH_IT_IS));
  if (!isVague && !asksWaters && named.length === 0) return [];
  const { samples = [], isHydrate } = samplesIn(question);
  if (asksWaters) return isVague || named.length > 0 ? [WATERS, HYDRATE] : [WATERS];
  if (isHydrate) return [HYDRATE];
  if (!isVague) return named;
  // "Which formula do I use?" has no analysis, and of two elements that are brought together one may be left over.
  const mayBeLeft =
    says(question, WORDS.BRINGS_TOGETHER) &&
    !says(question, /complete\w*|exactly/) &&
    samples.every((one) => one.species);
  if (mayBeLeft || samples.filter((one) => one.species).length < 2) return [];
  const hasMolarMass = samples.some(
    (one) => !one.species && one.data.some(({ property }) => property.kind !== "mass"),
  );
  return [hasMolarMass ? MOLECULAR : EMPIRICAL];
}

/** Puts what is sought in place of whatever the grammar made of the word "formula". */
export function refined(question: Question): Question {
  const sought = question.quantities.length > 0 && !question.equation ? soughtIn(question) : [];
  // "How many moles of water per mole of salt" is the number of waters.
  const isRephrased = (datum: Datum, { start }: Statement): boolean =>
    sought.includes(WATERS) &&
    start >= question.text.search(WORDS.ASKS_WATERS) &&
    (datum.asked ? kindOf(datum) !== "percent" : /^1?$/.test(datum.measure?.digits ?? ""));
  const isKept = (datum: Datum, one: Statement): boolean =>
    (!isSought(datum) || datum.measure !== undefined) && !isRephrased(datum, one);
  const statements = question.statements.map((one) => ({
    ...one,
    data: one.data.filter((datum) => isKept(datum, one)),
  }));
  if (sought.length === 0) return { ...question, statements };
  const at = Math.max(
    0,
    question.text.search(/formula(?! (?:mass|weight|unit))(?!.*formula)/is),
    question.text.search(WORDS.ASKS_WATERS),
  );
  const data = sought.map((property): Datum => ({ start: at, end: at, property, asked: "plainly" }));
  const { sentence = 0, clause = 0 } = statements.at(-1) ?? {};
  const isRead = (word: string): boolean =>
    WORDS.WORDS_OF_ANALYSES.has(word) || Object.hasOwn(ELEMENTS_OF_A_CLASS, word) || word.endsWith("·xh2o");
  return {
    ...question,
    statements: [
      ...statements,
      { ...entryOf({ start: at, end: at }, { data }), sentence, clause, lead: [], isProduct: false },
    ],
    unread: question.unread.filter(
      ({ why, text }) => why !== "word" || !WORDS.HARMLESS_IN_ANALYSES.test(text),
    ),
    unknownWords: question.unknownWords.filter((word) => !isRead(word)),
  };
}
