import type { Skill } from "../../src/chat/skill.js";
import type { MassAnswer } from "../../src/chemistry/lab/mass.js";
import { isFreeElement } from "../../src/notation/equation.js";
import { printMolarMass } from "../../src/notation/figures.js";
import { say } from "../../src/notation/phrase.js";
import { asCounted, asOneAtom, type Mention } from "../../src/reader/question/mentions.js";
import type { Question } from "../../src/reader/question/question.js";
import { isByMass } from "../ask/quantity.js";
import { asksOfAPart, distinct, says } from "../ask/reaction.js";
import { text } from "../shared/blocks.js";

/** The one substance that is named, or with `part`, the compound beside an element. */
function compoundIn(question: Question): { compound: Mention; part?: Mention } | undefined {
  const { mentions, equation } = question;
  if (asksOfAPart(question)) return undefined;
  const [first, second, ...more] = distinct(mentions).sort(
    (a, b) => b.species.elements.length - a.species.elements.length,
  );
  return first && !equation && more.length === 0 ? { compound: first, part: second } : undefined;
}

const molarMassSkill: Skill = {
  cue: /(?:molar|molecular|formula|atomic|gram formula) (?:mass|weight)|mr|mw|rfm|rmm|gfm|(?:mass|weight) of (?:the )?@(?=[ ?.]*$)/,
  plan(question) {
    const { compound } = compoundIn(question) ?? {};
    if (!compound) return undefined;
    const isAtom =
      says(question, /atomic|atoms?/) && compound.isName && compound.species.elements.length === 1;
    return {
      values: { formula: (isAtom ? asOneAtom(compound) : asCounted(compound)).text },
      used: [compound],
      pick: ({ molarMass }: MassAnswer) => ({ answer: { value: molarMass, unit: "g/mol" } }),
    };
  },
};

const percentSkill: Skill = {
  cue: /(?:percent(?:age)?|%)(?! ?yield)(?: composition| by (?:mass|weight)| mass)*|composition|atoms of each (?:element|kind|type)|mass percent(?:age)?/,
  plan(question) {
    const { compound, part } = compoundIn(question) ?? {};
    if (!compound || isFreeElement(compound.species) || !isByMass(question)) return undefined;
    const symbol = part?.species.elements.length === 1 ? part.species.elements[0] : undefined;
    return {
      values: { formula: compound.text },
      used: part && symbol && compound.species.elements.includes(symbol) ? [compound, part] : [compound],
      pick({ composition, molarMass }: MassAnswer) {
        const share = composition.find(({ element }) => element === symbol);
        if (!share) return undefined;
        const [percent, each] = [
          `${share.massPercent.toFixed(2)}%`,
          (share.massPercent * molarMass) / 100 / share.count,
        ];
        return {
          answer: { value: share.massPercent, unit: "%" },
          blocks: [
            text(say`${compound.species} is ${percent} ${share.element} by mass`, "lead"),
            text(`${share.count} × ${printMolarMass(each)} ÷ ${printMolarMass(molarMass)} = ${percent}`),
          ],
        };
      },
    };
  },
};

const formulaSkill: Skill = {
  cue: /formulas?e?(?! (?:mass|weight|units?))|chemical form|symbol (?:of|for)/,
  plan(question) {
    const { compound } = compoundIn(question) ?? {};
    if (!compound) return undefined;
    if (compound.species.charge === 0 && says(question, /(?:an|cat)?ion (?:of|from|formed)/))
      return undefined;
    const isSymbol = says(question, /symbol/) && compound.species.elements.length === 1;
    const shown = isSymbol ? compound.species.elements[0] : { ...compound.species, alias: undefined };
    return {
      values: { formula: isSymbol ? compound.species.elements[0] : compound.text },
      used: [compound],
      pick: ({ formula }: MassAnswer) => ({ answer: { formula }, blocks: [text(say`${shown}`, "lead")] }),
    };
  },
};

export const massSkills = [molarMassSkill, percentSkill, formulaSkill];
