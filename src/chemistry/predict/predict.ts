// From typed text to a prediction.

import type { Budget } from "../../base/budget.js";
import { anyOf, wholeWords } from "../../base/pattern.js";
import { equationOf, reactantsOf } from "../../notation/equation.js";
import { quote, type Refusal } from "../../notation/errors.js";
import { listed, type Phrase, say } from "../../notation/phrase.js";
import type { Read } from "../../reader/read.js";
import { type Conditions, readConditions } from "../../reader/read-conditions.js";
import { type Reactants, readReactants } from "../../reader/read-reactants.js";
import { CONDITION_WORDS } from "../../reader/tables/conditions.js";
import { isFeasible, type System } from "../../solver/system.js";
import { doubtsAbout, withFixes } from "../../substances/doubts.js";
import { asNamed } from "../../substances/written.js";
import { readSystem } from "../shared/read-system.js";
import { coursesOf } from "./course/courses.js";
import { unknown } from "./course/proposal.js";
import { judge } from "./judge/judge.js";
import { lacksProducts, type Prediction, type Unfinished } from "./outcome.js";

const MISWRITTEN = unknown(say`one of the formulas looks wrong`);

function unreadNote({ unread }: Conditions): Phrase[] {
  return unread.length > 0
    ? [say`I do not know the condition ${listed(unread.map(quote))}, so I left it out.`]
    : [];
}

export function predictFrom(read: Reactants, conditionsText = ""): Prediction {
  const conditions = readConditions([...read.conditions, conditionsText].filter(Boolean));
  // O for O2 has one meaning, and the doubt says so. A miswritten salt may have two.
  const slips = read.doubts.filter(({ fix }) => fix?.likely.elements.length === 1);
  const reactants = withFixes(equationOf(read.species.map(asNamed), []), slips).species;
  return {
    kind: "prediction",
    reactants,
    guesses: read.guesses,
    notes: [...read.notes, ...unreadNote(conditions)],
    doubts: read.doubts,
    ...(slips.length < read.doubts.length
      ? { course: MISWRITTEN, others: [] }
      : coursesOf(reactants, conditions, read.typed)),
  };
}

/** The "dil." of "dil. HNO3" is read with its species, and is a condition too. */
const STRENGTH = wholeWords(anyOf(CONDITION_WORDS.dilute, CONDITION_WORDS.concentrated));

function judged({ reading, finding }: Read<System>, conditionsText = ""): Prediction {
  const { equation, guesses, notes, doubts } = reading;
  const reactants = reactantsOf(equation);
  const strengths = guesses.flatMap(({ typed }) => STRENGTH.exec(typed.toLowerCase())?.[0] ?? []);
  const conditions = [...equation.conditions, ...strengths, conditionsText].filter(Boolean);
  const { written, ...found } = judge(
    { ...equation, conditions },
    isFeasible(finding) && doubts.length === 0,
  );
  const isMiswritten = doubts.length > 0 && doubtsAbout(reactants, true).length > 0;
  return {
    kind: "prediction",
    reactants,
    guesses,
    notes: [...notes, ...unreadNote(readConditions([conditionsText]))],
    doubts,
    ...(isMiswritten
      ? { course: MISWRITTEN, others: [], written: { ...written, verdict: "unknown" } }
      : { ...found, written }),
  };
}

export function withPrediction(refusal: Refusal, text: string): Refusal | Unfinished {
  const read = readReactants(text);
  // One formula on its own may be asked about for any reason, and a sentence may only mention its substances.
  if (read.kind === "refused" || !(read.asks || read.species.length > 1 || read.conditions.length > 0))
    return refusal;
  return { ...refusal, prediction: predictFrom(read) };
}

/** A whole equation if it is one, and otherwise reactants. */
export function readEither(text: string, budget: Budget): Read<System> | Reactants | Refusal {
  const whole = readSystem(text, budget);
  if (whole.kind === "read" ? isFeasible(whole.finding) : whole.status === "limit") return whole;
  const half = readReactants(text);
  return half.kind === "reactants" || (whole.kind === "refused" && lacksProducts(whole)) ? half : whole;
}

export function predictText(
  text: string,
  conditions: string | undefined,
  budget: Budget,
): Prediction | Refusal {
  const read = readEither(text, budget);
  if (read.kind === "refused") return read;
  return read.kind === "reactants" ? predictFrom(read, conditions) : judged(read, conditions);
}
