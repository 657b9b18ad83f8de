// From typed text to a prediction.

import type { Budget } from "../../base/budget.js";
import { equationOf, reactantsOf } from "../../notation/equation.js";
import type { Refusal } from "../../notation/errors.js";
import { say } from "../../notation/phrase.js";
import type { Read } from "../../reader/read.js";
import { type Conditions, conditionsOnSpecies, readConditions } from "../../reader/read-conditions.js";
import { type Reactants, readReactants } from "../../reader/read-reactants.js";
import { isFeasible, type System } from "../../solver/system.js";
import { doubtsAbout, withFixes } from "../../substances/doubts.js";
import { asNamed } from "../../substances/written.js";
import { readSystem } from "../shared/read-system.js";
import { type Courses, coursesOf } from "./course/courses.js";
import { unknown } from "./course/proposal.js";
import { notesOnConditions } from "./course/unused.js";
import { judge } from "./judge/judge.js";
import { lacksProducts, type Prediction, type Unfinished } from "./outcome.js";

const MISWRITTEN = unknown(say`one of the formulas looks wrong`);

function predictReading(read: Reactants, conditionsText: string): Prediction {
  const conditions = readConditions([...read.conditions, conditionsText].filter(Boolean));
  // O for O2 has one meaning, and the doubt says so. A miswritten salt may have two.
  const slips = read.doubts.filter(({ fix }) => fix?.likely.elements.length === 1);
  const reactants = withFixes(equationOf(read.species.map(asNamed), []), slips).species;
  const coursesUnder = (some: Conditions): Courses =>
    slips.length < read.doubts.length
      ? { course: MISWRITTEN, others: [] }
      : coursesOf(reactants, some, read.typed);
  const courses = coursesUnder(conditions);
  const notes = notesOnConditions(courses.course, reactants, conditions, (some) => coursesUnder(some).course);
  return {
    kind: "prediction",
    reactants,
    guesses: read.guesses,
    notes: [...read.notes, ...notes],
    doubts: read.doubts,
    ...courses,
  };
}

/** Where the case of the letters leaves a choice, as that of "hf" does, the reading that reacts is the one meant. */
export function predictFrom(read: Reactants, conditionsText = ""): Prediction {
  const first = predictReading(read, conditionsText);
  if (first.course.kind === "reaction") return first;
  const rivals = read.rivals.map((rival) => predictReading(rival, conditionsText));
  const wanted = first.course.kind === "none" ? ["reaction"] : ["reaction", "none"];
  return wanted.flatMap((kind) => rivals.filter(({ course }) => course.kind === kind))[0] ?? first;
}

function judged(read: Read<System>, conditionsText = ""): Prediction {
  const { equation, guesses, notes, doubts } = read.reading;
  const reactants = reactantsOf(equation);
  const words = [...equation.conditions, ...conditionsOnSpecies(read.reading), conditionsText].filter(
    Boolean,
  );
  const isSound = isFeasible(read.finding) && doubts.length === 0;
  const judgedUnder = (some: Conditions): ReturnType<typeof judge> =>
    judge({ ...equation, conditions: words }, isSound, some);
  const conditions = readConditions(words);
  const { written, ...found } = judgedUnder(conditions);
  const isMiswritten = doubts.length > 0 && doubtsAbout(reactants, true).length > 0;
  const courses = isMiswritten ? { course: MISWRITTEN, others: [] } : found;
  const unused = notesOnConditions(courses.course, reactants, conditions, (some) => judgedUnder(some).course);
  return {
    kind: "prediction",
    reactants,
    guesses,
    notes: [...notes, ...unused],
    doubts,
    ...courses,
    written: isMiswritten ? { ...written, verdict: "unknown" } : written,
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
