import type { Budget } from "../../src/base/budget.js";
import type { Skill } from "../../src/chat/skill.js";
import { completer } from "../../src/chemistry/balance/medium.js";
import { STANDARD } from "../../src/chemistry/lab/gas.js";
import { placeIn } from "../../src/chemistry/lab/given.js";
import type { AmountsAnswer } from "../../src/chemistry/lab/result.js";
import { systemOf } from "../../src/chemistry/shared/matrix.js";
import { readWithin } from "../../src/chemistry/shared/read-system.js";
import type { Equation, Species } from "../../src/notation/equation.js";
import { printReaction, printSpecies } from "../../src/notation/print.js";
import type { Mention } from "../../src/reader/question/mentions.js";
import { isCondition, type Question, type Subject } from "../../src/reader/question/question.js";
import type { Dimension } from "../../src/reader/tables/units.js";
import { isGas } from "../../src/substances/lab/samples.js";
import { stateInWater } from "../../src/substances/phase.js";
import { inState } from "../../src/substances/written.js";
import { predictedIn } from "../ask/predicted.js";
import { equationIn, says } from "../ask/reaction.js";
import { text } from "../shared/blocks.js";
import { pickAmount, pickExcess } from "./amounts-pick.js";

const ASKS_LIMITING = /limiting|runs? out|used up first/;
const ASKS_EXCESS = /excess (?:reactant|reagent)|(?:which|what)(?: \w+){0,2} is in excess/;
const ASKS_YIELD = /(?:percent(?:age)?|%) ?yield/;
const AMOUNT_KINDS: readonly Dimension[] = ["mass", "moles", "particles", "volume"];

interface Reaction {
  readonly text: string;
  readonly equation: Equation;
  readonly isPredicted: boolean;
}

/** The equation as typed, as predicted, or as the sentence spells it out if that balances in one way. */
function reactionIn(question: Question, budget: Budget): Reaction | undefined {
  const predicted = predictedIn(question, budget);
  if (predicted) {
    const { equation } = predicted;
    // Its coefficients are only needed where they choose among balancings.
    const coefficients = systemOf(equation, budget).nullity > 1 ? predicted.coefficients : undefined;
    return { text: printReaction({ equation, coefficients }), equation, isPredicted: true };
  }
  const stated = equationIn(question);
  const read = stated && readWithin(stated.text, completer(budget), budget);
  if (!stated || read?.kind !== "read") return undefined;
  const { system, equation } = read.finding;
  return question.equation || (system.positive && system.nullity === 1)
    ? { text: stated.text, equation, isPredicted: false }
    : undefined;
}

/** With the state that is said of a substance whose volume is given or sought. */
function withStatesSaid(reaction: Reaction, question: Question, budget: Budget): Reaction | undefined {
  const { mentions, quantities, wanted } = question;
  const has = (one: Subject, dimension: Dimension): boolean =>
    quantities.some(({ of, unit }) => of === one && unit.dimension === dimension);
  const byVolume = mentions.filter(
    (one) =>
      one.state &&
      !has(one, "concentration") &&
      (has(one, "volume") || (wanted?.dimension === "volume" && wanted.of?.start === one.start)),
  );
  const species = reaction.equation.species.map((one, j) => {
    const said = byVolume.find((subject) => placeIn(reaction.equation, subject.species) === j)?.state;
    const goesWithoutSaying = said === "g" && isGas(one, STANDARD.kelvin);
    return said && !one.state && !goesWithoutSaying ? inState(one, said) : one;
  });
  if (species.every((one, j) => one === reaction.equation.species[j])) return reaction;
  const equation = { ...reaction.equation, species };
  // Printing it anew would lose the coefficients that choose among balancings.
  return systemOf(equation, budget).nullity === 1
    ? { ...reaction, equation, text: printReaction({ equation }) }
    : undefined;
}

const isSolid = (one: Species): boolean => (one.state ?? stateInWater(one, true)) === "s";
const NOT_SINGLED_OUT = { lead: "I could not single that out. This is what I can work out:" };

export const amountsSkill: Skill = {
  plan(question, budget) {
    const { quantities, mentions, wanted } = question;
    const [asksLimiting, asksYield] = [says(question, ASKS_LIMITING), says(question, ASKS_YIELD)];
    const asksExcess = says(question, ASKS_EXCESS) && !asksLimiting && !wanted?.of;
    const found =
      quantities.some((one) => !isCondition(one)) &&
      (wanted || asksLimiting || asksExcess || asksYield || question.equation)
        ? reactionIn(question, budget)
        : undefined;
    const reaction = found && withStatesSaid(found, question, budget);
    if (!reaction) return undefined;
    const { species, reactantCount } = reaction.equation;
    const placeOf = (one: Mention | undefined): number | undefined =>
      one && placeIn(reaction.equation, one.species);
    const given = quantities.filter(
      ({ of, unit }) =>
        placeOf(of) !== undefined && !["temperature", "pressure", "yield"].includes(unit.dimension),
    );
    const conditions = quantities.filter(
      (one, i) =>
        isCondition(one) &&
        quantities.findIndex((other) => other.unit.dimension === one.unit.dimension) === i,
    );
    const expected = quantities.filter(({ unit }) => unit.dimension === "yield").slice(0, 1);

    /** All that is said of one species, as an entry. */
    const entryOf = (j: number): string[] => {
      const own = given.filter(({ of }) => placeOf(of) === j);
      const isExcess =
        j < reactantCount && mentions.some((one) => placeOf(one) === j && one.flags.includes("excess"));
      const saysGas = own.some(({ of, unit }) => of?.flags.includes("gas") && unit.dimension === "volume");
      const strength = own.length === 1 && own[0].of?.strength;
      return own.length > 0
        ? [
            [...own.map(({ text }) => text), strength, own[0].of?.text, saysGas && "gas"]
              .filter(Boolean)
              .join(" "),
          ]
        : isExcess
          ? [`excess ${printSpecies(species[j])}`]
          : [];
    };
    const [left, right] = [
      [...species.keys()].slice(0, reactantCount),
      [...species.keys()].slice(reactantCount),
    ].map((side) => side.flatMap(entryOf));
    const hasReactant = given.some(
      ({ of, unit }) =>
        (placeOf(of) ?? reactantCount) < reactantCount && AMOUNT_KINDS.includes(unit.dimension),
    );
    const list = (entries: readonly string[]): string | undefined => entries.join(", ") || undefined;
    const yields = expected.map(({ shown }) => shown);
    const lists = hasReactant
      ? { have: list([...left, ...yields]), [asksYield ? "got" : "want"]: list(right) }
      : { have: list(left), want: list([...right, ...yields]) };

    // "How much product" is plain where there is only one, and so is "the concentration of the acid" where one is missing.
    const lacking = (dimension: Dimension): number[] =>
      [...species.keys()].filter(
        (j) =>
          given.some(({ of }) => placeOf(of) === j) &&
          !given.some(
            ({ of, unit }) => placeOf(of) === j && [dimension, "mass", "moles"].includes(unit.dimension),
          ),
      );
    const implied =
      wanted?.dimension === "concentration" || wanted?.dimension === "volume"
        ? lacking(wanted.dimension)
        : says(question, /product|yield|precipitate/)
          ? [...species.keys()]
              .slice(reactantCount)
              .filter((j) => !says(question, /precipitate/) || isSolid(species[j]))
          : [];
    const target = wanted?.of ? placeOf(wanted.of) : implied.length === 1 ? implied[0] : undefined;
    const opening = reaction.isPredicted ? [text("You gave no equation, so this one is my prediction.")] : [];
    return {
      values: {
        equation: reaction.text,
        ...lists,
        at: conditions.map(({ text }) => text).join(" and ") || undefined,
      },
      used: [...given, ...conditions, ...expected, ...mentions.filter((one) => placeOf(one) !== undefined)],
      pick(result: AmountsAnswer) {
        if (asksYield)
          return result.percentYield === undefined
            ? undefined
            : { answer: { value: result.percentYield, unit: "%" } };
        if (asksExcess) return pickExcess(result, species, question, opening) ?? NOT_SINGLED_OUT;
        if (asksLimiting && target === undefined)
          return result.limiting ? { answer: { formula: result.limiting } } : undefined;
        if (!wanted) return undefined;
        const isPlain = target !== undefined && !(hasReactant && right.length > 0);
        const picked = isPlain ? pickAmount(result, species, target, question, opening) : undefined;
        return (
          picked ??
          (wanted.isVague || (!wanted.of && wanted.dimension === "mass" && says(question, /products|yield/))
            ? undefined
            : NOT_SINGLED_OUT)
        );
      },
    };
  },
};
