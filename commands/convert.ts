import { defineCommand } from "../src/chat/command.js";
import type { Reply } from "../src/chat/reply.js";
import type { Converted } from "../src/chemistry/lab/convert.js";
import { convertAmount } from "../src/chemistry/lab/convert.js";
import { convertResult } from "../src/chemistry/lab/convert-result.js";
import { printGas } from "../src/chemistry/lab/gas.js";
import { measure, printMolarMass, rounded } from "../src/notation/figures.js";
import { printPhrase, say } from "../src/notation/phrase.js";
import { text } from "./shared/blocks.js";
import { unansweredReply } from "./shared/unanswered.js";
import { remarks } from "./shared/wording.js";
import { convertSkill, shareSkill } from "./skills/convert.js";

export const AT_OPTION = {
  summary: "Temperature and pressure of gases: STP, RTP, or 25 °C and 1 atm",
} as const;

export const convertCommand = defineCommand({
  name: "convert",
  summary: "Turn an amount into grams, moles, particles and volume",
  options: {
    amount: {
      summary: "One substance and its amount, such as 10 g NaCl or 250 mL 0.1 M NaOH",
      required: true,
    },
    at: AT_OPTION,
    part: { summary: "An element or ion within it, or atoms for all of them" },
    as: { summary: "A compound that holds it, as CaCO3 holds Ca" },
  },
  examples: ["10 g NaCl", "250 mL 0.1 M NaOH", "2 L CO2 at:RTP", "NaH (60% in oil, 0.25 g)"],
  audience: "lab",
  skills: [convertSkill, shareSkill],
  run(values) {
    const outcome = convertAmount(values.amount, values);
    return {
      result: convertResult(values.amount, outcome),
      remarks: () => (outcome.kind === "converted" ? remarks(outcome) : []),
      reply: () =>
        outcome.kind === "converted"
          ? convertedReply(outcome)
          : unansweredReply(outcome, { command: "convert", values }, "amount"),
    };
  },
});

function convertedReply(outcome: Converted): Reply {
  const {
    entry,
    species,
    molarMass,
    grams,
    moles,
    litres,
    molarity,
    sampleGrams,
    gas,
    portion,
    significantFigures: figures,
  } = outcome;
  const part = outcome.part ?? outcome.as;
  const { mass, volume, moles: inMoles, concentration } = entry.measures;
  const name = species ? say` of ${species}` : entry.name === "" ? [] : say` of ${entry.name}`;
  const [inGrams, inMol] = [grams && measure(grams, "g", figures), measure(moles, "mol", figures)];
  // The lead is what the entry did not say.
  const lead = part
    ? say`${measure(part.moles, "mol", figures)} of ${part.name}${part.grams ? `, or ${measure(part.grams, "g", figures)}` : ""}`
    : volume && molarity && (mass ?? inMoles) && !concentration
      ? say`${measure(molarity, "M", figures)}${species ? say` ${species}` : []}`
      : !volume && concentration && litres
        ? say`${measure(litres, "L", figures)} of solution`
        : inGrams && !mass && (inMoles || concentration)
          ? say`${inGrams}${name}${inMoles ? "" : `, or ${inMol}`}`
          : say`${inMol}${name}`;
  const rows = [
    ["mass", inGrams],
    ["as supplied", sampleGrams && measure(sampleGrams, "g", figures)],
    ["moles", inMol],
    ["particles", rounded(outcome.particles, figures)],
    [part ? printPhrase(part.name, "pretty") : "", part && rounded(part.particles, figures)],
    [gas ? "as a gas" : molarity ? "solution" : "as a liquid", litres && measure(litres, "L", figures)],
    ["molarity", molarity && measure(molarity, "M", figures)],
  ].filter((row): row is string[] => Boolean(row[1]));
  const basis = [
    molarMass && printMolarMass(molarMass),
    gas
      ? !portion.gas && `gas at ${printGas(gas)}`
      : portion.density && !portion.molarity && `${portion.density} g/mL`,
  ].filter(Boolean);
  return {
    blocks: [
      text(lead, "lead"),
      { kind: "table", rows },
      ...(basis.length > 0 ? [text(basis.join(", "), "aside")] : []),
      ...remarks(outcome),
    ],
  };
}
