import { Fraction } from "../../src/base/fraction.js";
import type { Block } from "../../src/chat/reply.js";
import type { Picked } from "../../src/chat/skill.js";
import { atomsIn } from "../../src/chemistry/lab/portion.js";
import type { AmountsAnswer } from "../../src/chemistry/lab/result.js";
import type { Species } from "../../src/notation/equation.js";
import { compositionKey } from "../../src/notation/equation.js";
import { rounded } from "../../src/notation/figures.js";
import { say } from "../../src/notation/phrase.js";
import type { Question } from "../../src/reader/question/question.js";
import type { Wanted } from "../../src/reader/question/ties.js";
import { readEquation } from "../../src/reader/read.js";
import type { Askable } from "../ask/quantity.js";
import { FIELDS, fromMoles, inUnitAsked } from "../ask/quantity.js";
import { says } from "../ask/reaction.js";
import { equationBlock, text } from "../shared/blocks.js";

const ASKS_LEFTOVER =
  /left(?: ?over)?|remains?|remaining|unreacted|unused|(?:mass|grams|moles) of (?:the )?excess @|how (?:many|much) (?:\w+ ){0,2}@ (?:is|are) in excess|(?:not|\w+n'?t) (?:be |get )?(?:used|react\w*|consumed)/;

/** One number from a worksheet, with its working. */
export function pickAmount(
  result: AmountsAnswer,
  species: readonly Species[],
  target: number,
  question: Question,
  opening: readonly Block[],
): Picked | undefined {
  const line = result.species[target];
  const asked = question.wanted as Wanted;
  const titrated =
    asked.isVague &&
    line.litres &&
    question.quantities.some(({ unit }) => unit.dimension === "concentration") &&
    !result.at;
  const dimension = titrated ? "volume" : (asked.dimension as Askable);
  const isLeftover = says(question, ASKS_LEFTOVER);
  // What is left is diluted by whatever was added.
  if (isLeftover && dimension === "concentration") return undefined;
  const share = isLeftover ? (line.leftoverGrams ?? Number.NaN) / line.grams : 1;
  const value = (line[FIELDS[dimension].field] ?? Number.NaN) * share;
  if (!Number.isFinite(value) || (asked.unit?.symbol === "atoms" && atomsIn(species[target]) > 1))
    return undefined;
  const shown = inUnitAsked(value, { ...asked, dimension }, question);
  const strength = question.quantities.find(
    ({ of, unit }) =>
      of &&
      unit.dimension === "concentration" &&
      compositionKey(of.species) === compositionKey(species[target]),
  );
  const basis = result.species.find(({ formula }) => formula === result.basis.formula) ?? line;
  const ratio = Fraction.of(Math.round((line.moles / basis.moles) * 720720), 720720);
  const factor = ratio.equals(1)
    ? ""
    : ` × ${ratio.denominator > 100 ? rounded(ratio.toNumber(), 4) : ratio}`;
  const read = readEquation(result.equation, { examine: () => true, balances: () => true });
  const limiting =
    result.limiting && result.species.filter(({ leftoverGrams }) => leftoverGrams !== undefined).length > 1
      ? [text(say`${species[result.species.indexOf(basis)]} is limiting.`)]
      : [];
  return {
    answer: { value, unit: FIELDS[dimension].unit },
    blocks: [
      text(
        say`${shown} of ${{ ...species[target], state: undefined }}${isLeftover ? " is left" : ""}`,
        "lead",
      ),
      ...(read.kind === "read"
        ? [
            equationBlock({
              equation: read.reading.equation,
              coefficients: read.reading.typed?.map((one) => one ?? 1n),
            }),
          ]
        : []),
      ...opening,
      ...limiting,
      ...(isLeftover || !result.basis.working
        ? []
        : [
            text(
              `${result.basis.working}${factor}${fromMoles(dimension, { molarity: strength?.value, ...line })} = ${shown}`,
            ),
          ]),
      ...(dimension === "volume" && !line.molarity && !strength && result.at
        ? [text(`As a gas at ${result.at}.`)]
        : []),
    ],
  };
}

/** The one reactant of which some is left: which it is, or how much. */
export function pickExcess(
  result: AmountsAnswer,
  species: readonly Species[],
  question: Question,
  opening: readonly Block[],
): Picked | undefined {
  const [line, other] = result.species.filter(({ leftoverGrams = 0 }) => leftoverGrams > 0);
  if (!line || other) return undefined;
  const j = result.species.indexOf(line);
  if (!question.wanted) return { answer: { formula: line.formula }, lead: say`${species[j]} is in excess.` };
  return says(question, ASKS_LEFTOVER) ? pickAmount(result, species, j, question, opening) : undefined;
}
