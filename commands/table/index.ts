import type { Call } from "../../src/chat/call.js";
import { withValue } from "../../src/chat/call.js";
import { defineCommand } from "../../src/chat/command.js";
import type { Block, Reply } from "../../src/chat/reply.js";
import { readEntries } from "../../src/chemistry/bench/named.js";
import { tableResult } from "../../src/chemistry/table/result.js";
import type { BenchTable, Row } from "../../src/chemistry/table/table.js";
import { makeTable } from "../../src/chemistry/table/table.js";
import { measure, printMolarMass, rounded } from "../../src/notation/figures.js";
import { listed, say } from "../../src/notation/phrase.js";
import { GAP, text } from "../shared/blocks.js";
import { unansweredReply } from "../shared/unanswered.js";
import { remarks } from "../shared/wording.js";
import { csvOf } from "./csv.js";

export const tableCommand = defineCommand({
  name: "table",
  summary: "Make the table of reagents for the bench",
  options: {
    reagents: {
      summary: "The first sets the scale, as in 500 mg PhCOOH, 1.2 eq SOCl2, 0.5 M in DCM",
      required: true,
    },
    product: { summary: "Its name, formula, SMILES or molar mass" },
    got: { summary: "What you isolated, for the percent yield" },
    view: { summary: "A file to give in place of the table", choices: ["csv"], hidden: true },
  },
  examples: [
    "500 mg 4-bromoanisole, 1.2 eq PhB(OH)2, 5 mol% Pd(PPh3)4, 2 eq K2CO3, 0.2 M in dioxane product:C13H12O got:410 mg",
    "1 g acid (MW 250.3), 1.1 eq HATU, 3 eq DIPEA, 10 mL DMF",
  ],
  audience: "lab",
  split: tablesIn,
  run({ view, ...values }) {
    const outcome = makeTable(values.reagents, values);
    const call = { command: "table", values };
    function reply(): Reply {
      if (outcome.kind === "refused") return unansweredReply(outcome, call, "reagents");
      return view
        ? { blocks: [{ kind: "file", name: "table.csv", text: csvOf(outcome) }] }
        : tableReply(outcome, call);
    }
    return { result: tableResult(values.reagents, outcome), reply };
  },
});

/** One reagent a line is one table. Lines that each list several are a table each. */
function tablesIn(lines: readonly string[]): readonly string[] {
  const isTable = (line: string): boolean => {
    const list = readEntries(line);
    return list.kind === "list" && list.entries.filter(({ name }) => name).length > 1;
  };
  return lines.every(isTable) ? lines : [lines.map((line) => line.trim().replace(/[,;]$/, "")).join(", ")];
}

const FIGURES = 3;
/** A longer value does not fit in a Discord button, which then has to point at a line of the message. */
const LONGEST_CARRIED = 24;

const weight = (grams: number): string =>
  grams < 1 && grams >= 1e-3 ? `${rounded(1000 * grams, FIGURES)} mg` : measure(grams, "g", FIGURES);
const plainly = (value: number): number => Number(value.toPrecision(4));

/** Two short lines for each reagent, since five columns do not fit a phone. */
function rowBlocks({
  name,
  molarMass,
  moles,
  equivalents,
  grams,
  litres,
  density,
  molarity,
  purity,
}: Row): Block[] {
  const volume = litres && measure(litres, "L", FIGURES);
  const take =
    volume && molarity
      ? `${volume} of ${plainly(molarity)} M`
      : `${volume ? `${weight(grams)} or ${volume}` : weight(grams)}${purity ? ` of ${plainly(100 * purity)}%` : ""}`;
  const share =
    equivalents < 0.2
      ? `${Number((100 * equivalents).toPrecision(FIGURES))} mol%`
      : `${equivalents.toFixed(2)} eq`;
  const details = [
    share,
    `${rounded(1000 * moles, FIGURES)} mmol`,
    printMolarMass(molarMass),
    ...(density && !molarity ? [`${density} g/mL`] : []),
  ];
  return [text(`${name}: ${take}`, "lead"), text(details.join(" · "), "aside")];
}

function tableReply(table: BenchTable, call: Call): Reply {
  const { rows, excess, catalytic, solvents, scale, product, percentYield } = table;
  const litres = solvents.reduce((total, solvent) => total + solvent.litres, 0);
  const volumes = listed(solvents.map(({ name, litres }) => `${measure(litres, "L", FIGURES)} ${name}`));
  const outcome =
    product &&
    `${weight(product.theoreticalGrams)} of ${product.name} (${printMolarMass(product.molarMass)})`;
  return {
    blocks: [
      ...(percentYield ? [text(`Yield: ${rounded(percentYield, FIGURES)}%`, "lead"), GAP] : []),
      ...rows.flatMap(rowBlocks),
      ...excess.map((name) => text(`${name}: excess`, "lead")),
      ...catalytic.map((entry) => text(entry, "lead")),
      ...(solvents.length > 0
        ? [text(say`In ${volumes}, at ${measure(scale / litres, "M", FIGURES)}.`)]
        : []),
      ...(outcome ? [text(`In theory: ${outcome}.`)] : []),
      GAP,
      ...remarks(table).map((block): Block => (block.kind === "text" ? { ...block, tone: "aside" } : block)),
      ...Object.values(call.values).flatMap((value) =>
        value && value.length > LONGEST_CARRIED ? [text(value)] : [],
      ),
    ],
    buttons: [{ label: "CSV", call: withValue(call, "view", "csv") }],
  };
}
