import { defineCommand } from "../../src/chat/command.js";
import type { Reply } from "../../src/chat/reply.js";
import { massResult, type Weighed, weigh } from "../../src/chemistry/mass/mass.js";
import { printMolarMass } from "../../src/notation/figures.js";
import { capitalised, say } from "../../src/notation/phrase.js";
import { normaliseName } from "../../src/substances/names/spelling.js";
import { text } from "../shared/blocks.js";
import { unansweredReply } from "../shared/unanswered.js";
import { remarks, withFixButton } from "../shared/wording.js";
import { massSkills } from "./skill.js";

export const massCommand = defineCommand({
  name: "mass",
  summary: "Find a molar mass and percent composition",
  options: { formula: { summary: "A formula or a name, such as CuSO4.5H2O or glucose", required: true } },
  examples: ["CuSO4.5H2O", "sulfuric acid"],
  audience: "lab",
  skills: massSkills,
  run({ formula }) {
    const outcome = weigh(formula);
    return {
      result: massResult(formula, outcome),
      remarks: () => (outcome.kind === "weighed" ? remarks(outcome) : []),
      reply: () =>
        outcome.kind === "weighed"
          ? withFixButton(weighedReply(outcome), outcome, { command: "mass", values: { formula } }, "formula")
          : unansweredReply(outcome, { command: "mass", values: { formula } }, "formula"),
    };
  },
});

function weighedReply(outcome: Weighed): Reply {
  const { species, naming, molarMass, composition, guesses } = outcome;
  const name = naming?.names[0];
  // Whoever typed the name need not be told it.
  const isNews = name && guesses.every(({ typed }) => normaliseName(typed) !== normaliseName(name));
  const rows = composition.map(({ element, count, massPercent }) => [
    element,
    count.toDecimal(),
    `${massPercent.toFixed(2)}%`,
  ]);
  return {
    blocks: [
      text(
        say`${species}: ${/^\[\d+[A-Za-z]+\]$/.test(species.formula) ? `${molarMass.toFixed(3)} g/mol` : printMolarMass(molarMass)}`,
        "lead",
      ),
      ...(isNews ? [text(capitalised(name))] : []),
      { kind: "table", rows: [["", "atoms", "by mass"], ...rows] },
      ...remarks(outcome),
    ],
  };
}
