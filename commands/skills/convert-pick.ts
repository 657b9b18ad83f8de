import type { Picked } from "../../src/chat/skill.js";
import type { ConvertAnswer } from "../../src/chemistry/lab/convert-result.js";
import type { Species } from "../../src/notation/equation.js";
import { type Phrase, say } from "../../src/notation/phrase.js";
import { isCondition, type Question } from "../../src/reader/question/question.js";
import type { Wanted } from "../../src/reader/question/ties.js";
import { type Askable, FIELDS, fromMoles, inUnitAsked } from "../ask/quantity.js";
import { text } from "../shared/blocks.js";

const LACKING: Partial<Record<Askable, string>> = {
  mass: "For a mass, I need to know which substance it is.",
  volume:
    "I can give the volume of a gas, of a solution with its concentration, or of a liquid with its density. I have none of those here.",
  concentration: "For a concentration, I need the volume of the solution too.",
};

export interface Sought extends Wanted {
  readonly dimension: Askable;
  /** What the answer is an amount of. */
  readonly subject: Species | undefined;
  /** Set where all the atoms or ions in the subject are counted. */
  readonly all?: string;
}

/** " of NaCl", or " of ions in NaCl". */
function named({ subject, all, unit }: Sought): Phrase {
  if (!subject) return [];
  return all ? say`${unit?.symbol === all ? "" : ` of ${all}`} in ${subject}` : say` of ${subject}`;
}

/** One number from a conversion, with its working. */
export function pickConverted(result: ConvertAnswer, sought: Sought, question: Question): Picked {
  const { dimension } = sought;
  const found = result.part ?? result.as ?? result;
  const value = found[FIELDS[dimension].field];
  if (value === undefined)
    return { blocks: [text(LACKING[dimension] ?? "I cannot find that from what you gave.")] };
  const answer = { value, unit: FIELDS[dimension].unit };
  if (question.quantities.length === 0)
    return {
      answer,
      blocks: [text(say`${`${Number(value.toPrecision(9))}`} atoms${named(sought)}`, "lead")],
    };

  const shown = inUnitAsked(value, sought, question);
  const [sign, factor] = result.as ? ["÷", result.moles / found.moles] : ["×", found.moles / result.moles];
  const each = found === result ? "" : ` ${sign} ${Number(factor.toPrecision(6))}`;
  const isAssumed = !question.quantities.some(isCondition);
  return {
    answer,
    blocks: [
      text(say`${shown}${named(sought)}`, "lead"),
      text(`${result.working}${each}${fromMoles(dimension, found)} = ${shown}`),
      ...(result.at && dimension === "volume" && isAssumed ? [text(`As a gas at ${result.at}.`)] : []),
    ],
  };
}
