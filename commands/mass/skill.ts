import type { Skill } from "../../src/chat/skill.js";
import type { MassAnswer } from "../../src/chemistry/mass/mass.js";
import { formsOf } from "../../src/chemistry/solve/question/owners.js";
import { isFreeElement } from "../../src/notation/equation.js";
import { printMolarMass } from "../../src/notation/figures.js";
import { say } from "../../src/notation/phrase.js";
import { inOrder, says } from "../../src/reader/problem/cues.js";
import type { Mention, Question } from "../../src/reader/problem/question.js";
import { distinct } from "../../src/reader/problem/reaction.js";
import { atEnd, entry, optional, repeated, substance, token, word } from "../../src/reader/problem/rule.js";
import { text } from "../shared/blocks.js";

const anyWord = (...but: string[]) => token((one) => one.kind === "word" && !but.includes(one.text));

/** "The metal in Fe2O3" and "the gas from CaCO3" are other substances than the one that is named. */
const OF_A_PART = [
  inOrder(
    word("of"),
    optional(word("the")),
    word("metal anhydrous"),
    repeated(anyWord("in"), 0, 3),
    word("in"),
  ),
  inOrder(
    word("of"),
    optional(word("the")),
    word("metal gas solid"),
    repeated(anyWord("from"), 0, 2),
    word("from"),
  ),
];

/** A percentage is by mass, unless the question names another measure. */
const BY_ANOTHER_MEASURE =
  /by (?:volume|moles?|number|atoms?|count)|(?:volume|mol|mole|molar|atom|atomic) ?(?:percent\w*|%)|of (?:the )?atoms/;

/** The one substance that is named, or with `part`, the compound beside an element. */
function compoundIn(question: Question): { compound: Mention; part?: Mention } | undefined {
  const { mentions, equation } = question;
  if (says(question, OF_A_PART) && !mentions.every(({ species }) => isFreeElement(species))) return undefined;
  const [first, second, ...more] = distinct(mentions).sort(
    (a, b) => b.species.elements.length - a.species.elements.length,
  );
  return first && !equation && more.length === 0 ? { compound: first, part: second } : undefined;
}

const molarMassSkill: Skill = {
  cue: [
    /(?:molar|molecular|formula|atomic|gram formula) (?:mass|weight)|mr|mw|rfm|rmm|gfm/,
    inOrder(word("mass weight"), word("of"), optional(word("the")), substance, repeated(word("? .")), atEnd),
  ],
  plan(question) {
    const { compound } = compoundIn(question) ?? {};
    if (!compound) return undefined;
    const isAtom =
      says(question, /atomic|atoms?/) && compound.isName && compound.species.elements.length === 1;
    const [[{ species = compound.species }]] = formsOf(compound, { question, reactions: [] });
    return {
      values: { formula: isAtom || species !== compound.species ? species.elements[0] : compound.text },
      used: [compound],
      pick: ({ molarMass }: MassAnswer) => ({ answer: { value: molarMass, unit: "g/mol" } }),
    };
  },
};

const percentSkill: Skill = {
  cue: /(?:percent(?:age)?|%)(?! ?yield)(?: composition| by (?:mass|weight)| mass)*|composition|atoms of each (?:element|kind|type)|mass percent(?:age)?/,
  plan(question) {
    const { compound, part } = compoundIn(question) ?? {};
    if (!compound || isFreeElement(compound.species) || says(question, BY_ANOTHER_MEASURE)) return undefined;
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
  cue: [
    /formulas?e?(?! (?:mass|weight|units?))|chemical form|symbol (?:of|for)/,
    inOrder(
      word("what"),
      word("is"),
      entry(({ name }) => name?.isName === true),
      repeated(word("? .")),
      atEnd,
    ),
  ],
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
