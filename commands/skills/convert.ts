import type { Skill } from "../../src/chat/skill.js";
import type { ConvertAnswer } from "../../src/chemistry/lab/convert-result.js";
import { countIn, unitsOf } from "../../src/chemistry/lab/parts.js";
import { atomsIn } from "../../src/chemistry/lab/portion.js";
import { compositionKey, isFreeElement, sameSubstance } from "../../src/notation/equation.js";
import { say } from "../../src/notation/phrase.js";
import { printSpecies } from "../../src/notation/print.js";
import { asCounted, asOneAtom, type Mention } from "../../src/reader/question/mentions.js";
import { isCondition, type Question, type Subject } from "../../src/reader/question/question.js";
import type { Wanted } from "../../src/reader/question/ties.js";
import { REACTS } from "../../src/reader/tables/questions.js";
import type { Dimension } from "../../src/reader/tables/units.js";
import { WATER } from "../../src/substances/common.js";
import { type Askable, isByMass } from "../ask/quantity.js";
import { asksOfAPart, distinct, says } from "../ask/reaction.js";
import { text } from "../shared/blocks.js";
import { pickConverted, type Sought } from "./convert-pick.js";

const SOLVENT_WORDS = /(?:in|to|into|with|much|of) (?:(?:enough|distilled|pure|§|of) )*@/;
const HOLDS = /contain\w*|has|have|holds?|provides?|suppl(?:y|ies)|equivalent|as/;
const OF_A_SOLUTION = /solution|dissolv\w+|molarity|concentration|solute/;

/** The one substance that the amounts are of, and the water that it may be dissolved in. */
function subjectsOf(question: Question): { source?: Subject; part?: Mention; solvent: Subject[] } {
  const { mentions, quantities, wanted } = question;
  const isSolution =
    says(question, OF_A_SOLUTION) && says(question, SOLVENT_WORDS) && distinct(mentions).length > 1;
  const solvent = isSolution ? mentions.filter(({ species }) => sameSubstance(species, WATER)) : [];
  const others = mentions.filter((one) => !solvent.includes(one));
  const owned = quantities.flatMap(({ of }) => (of && others.includes(of) ? of : []));
  const source = owned[0] ?? others.findLast((one) => one.start !== wanted?.of?.start) ?? others[0];
  const asked = others.find(({ start }) => start === wanted?.of?.start);
  return {
    source,
    solvent,
    part:
      asked && source && compositionKey(asked.species) !== compositionKey(source.species) ? asked : undefined,
  };
}

interface Relation extends Pick<Sought, "subject" | "all"> {
  readonly values: { readonly part?: string; readonly as?: string };
}

/** How what is asked about stands to what is given: it is the same, it is in it, or it holds it. */
function relationOf(
  question: Question,
  wanted: Wanted,
  source?: Mention,
  other?: Mention,
): Relation | undefined {
  if (!source) return { subject: undefined, values: {} };
  const given = source.species;
  if (!other) {
    const counted = wanted.counts ?? wanted.unit?.symbol;
    const all =
      (counted === "atoms" && atomsIn(given) > 1) || (counted === "ions" && given.charge === 0)
        ? counted
        : undefined;
    return { subject: asCounted(source).species, all, values: { part: all } };
  }
  const asked = other.species;
  if (!isFreeElement(asked) && unitsOf(asked, given) > 0) {
    // In "the Fe2O3 that holds 6 mol of oxygen", O or O2 may be meant.
    const isPlain =
      !isFreeElement(given) ||
      atomsIn(given) === 1 ||
      question.quantities.some(({ unit }) => unit.dimension === "mass");
    return isPlain && says(question, HOLDS) ? { subject: asked, values: { as: other.text } } : undefined;
  }
  // Hydrogen that makes water, or that comes out of it, is H2 in a reaction and no part of the formula.
  if (isFreeElement(asked) && atomsIn(asked) > 1 && question.mentions.some(({ isProduct }) => isProduct))
    return undefined;
  const part = isFreeElement(asked) && other.isName ? asOneAtom(other).species : asked;
  return countIn(given, part) > 0 ? { subject: part, values: { part: printSpecies(part) } } : undefined;
}

/** What a volume of it is. The volume of a solution says nothing of the solid that went into it. */
function stateOf({ state, species }: Subject, question: Question): string[] {
  if (state === "g") return ["gas"];
  const isDissolved =
    says(question, OF_A_SOLUTION) ||
    question.quantities.some(({ unit }) => unit.dimension === "concentration");
  return state && !species.state && !isDissolved ? [`(${state})`] : [];
}

export const convertSkill: Skill = {
  plan(question) {
    const { quantities, equation } = question;
    const { source, part, solvent } = subjectsOf(question);
    const has = (dimension: Dimension): boolean =>
      quantities.some(({ unit }) => unit.dimension === dimension);
    const countsAtoms = quantities.length === 0 && question.wanted?.unit?.symbol === "atoms";
    if (!question.wanted || equation || (quantities.length === 0 && !countsAtoms) || says(question, REACTS))
      return undefined;
    if (asksOfAPart(question) || says(question, /each (?:element|ion|atom|kind|type)/)) return undefined;
    // In a solution, "particles" are as likely the ions as the formula units.
    if (says(question, /particles/) && says(question, OF_A_SOLUTION)) return undefined;
    const isVolume = solvent.some(({ start }) => start === question.wanted?.of?.start);
    // The solvent's own mass or moles are no part of any answer.
    if (isVolume && !question.wanted.isVague && question.wanted.dimension !== "volume") return undefined;
    // "How much" is 5 g of NaCl in moles, but the iron in 5 g of rust in grams.
    const dimension = isVolume
      ? "volume"
      : question.wanted.isVague && has("mass") && !part
        ? "moles"
        : (question.wanted.dimension as Askable);
    const wanted = { ...question.wanted, dimension };
    const own = quantities.filter(
      ({ of, unit }, i) =>
        (!of ||
          !source ||
          solvent.includes(of) ||
          compositionKey(of.species) === compositionKey(source.species)) &&
        quantities.findIndex((other) => other.unit.dimension === unit.dimension) === i &&
        unit.dimension !== "yield",
    );
    const relation = relationOf(question, wanted, source, part);
    if (!relation) return undefined;
    const within = relation.values.part ?? relation.values.as;
    // An amount that is asked for as it was given belongs to some other problem.
    if (has(dimension) && !within && !wanted.unit) return undefined;

    // An ion's concentration is the same in any volume.
    const anyVolume = within && dimension === "concentration" && own.length === 1 ? ["1 L"] : [];
    const amounts = [...anyVolume, ...own.filter((one) => !isCondition(one)).map(({ text }) => text)];
    const named = source
      ? [
          ...(source.strength && !has("concentration") && !has("percent") ? [source.strength] : []),
          asCounted(source).text,
          ...(dimension === "volume" || has("volume") ? stateOf(source, question) : []),
        ]
      : says(question, /gas|air/)
        ? ["gas"]
        : [];
    // The name keeps its place, which tells the mass of a solute from that of its solution.
    const before =
      anyVolume.length +
      own.filter((one) => !isCondition(one) && (!has("mass") || one.start < (source?.start ?? 0))).length;
    const amount = countsAtoms ? ["1 molecule", ...named] : amounts.toSpliced(before, 0, ...named);
    const at = own
      .filter(isCondition)
      .map(({ text }) => text)
      .join(" and ");
    return {
      values: { amount: amount.join(" "), at: at || undefined, ...relation.values },
      used: [...own, ...solvent, ...(source ? [source] : []), ...(part ? [part] : [])],
      pick: (result: ConvertAnswer) => pickConverted(result, { ...wanted, ...relation }, question),
    };
  },
};

/** The percentage of water in a hydrate, or of an ion in a salt, is its grams in 100 g. */
export const shareSkill: Skill = {
  cue: /percent(?:age)?|%/,
  plan(question) {
    if (!isByMass(question)) return undefined;
    const [part, whole] = distinct(question.mentions).sort(
      (a, b) => a.species.elements.length - b.species.elements.length,
    );
    if (!whole || part.species.elements.length === 1 || countIn(whole.species, part.species) === 0)
      return undefined;
    return {
      values: { amount: `100 g ${whole.text}`, part: printSpecies(part.species) },
      used: [part, whole],
      pick({ part: share }: ConvertAnswer) {
        const value = share?.grams;
        return value
          ? {
              answer: { value, unit: "%" },
              blocks: [text(say`${whole.species} is ${value.toFixed(2)}% ${part.species} by mass`, "lead")],
            }
          : undefined;
      },
    };
  },
};
