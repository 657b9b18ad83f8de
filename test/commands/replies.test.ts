import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commands } from "../../commands/index.js";
import { plainText } from "../../src/chat/render/layout.js";
import { runCall, runMessage, textOf } from "../support/chat.js";

test.each(commands.flatMap(({ name, examples }) => examples.map((example) => `/${name} ${example}`)))(
  "the example %s is answered, and so is each of its buttons",
  async (message) => {
    const { status, reply } = await runMessage(message);
    for (const outcome of [
      { status },
      ...(await Promise.all((reply.buttons ?? []).map(({ call }) => runCall(call)))),
    ]) {
      expect(outcome.status).toMatch(/^(?:balanced|ok)$/);
    }
  },
);

test("a non-unique reply leads with the answer, then the others and the simpler reactions", async () => {
  expect((await textOf("CO + CO2 + H2 -> CH4 + H2O")).split("\n")).toEqual([
    "CO + CO₂ + 7 H₂ → 2 CH₄ + 3 H₂O",
    "It balances in many ways, and the real ratio depends on the conditions. This is the smallest.",
    "",
    "Another independent balancing:",
    "2 CO + CO₂ + 10 H₂ → 3 CH₄ + 4 H₂O",
    "",
    "It is a mix of these simpler reactions:",
    "CO + 3 H₂ → CH₄ + H₂O",
    "CO₂ + 4 H₂ → CH₄ + 2 H₂O",
  ]);
});

test.each([
  [
    "Mg + HCl -> MgCl2",
    /^This cannot be balanced as written\.\nH \(hydrogen\) is only on the left[\s\S]*Suggestion: Add H₂ on the right/,
  ],
  ["h2 + o2 = h2o", /Read h2 as H₂, o2 as O₂, h2o as H₂O\./],
  ["Na + Cl2 -> NaCl2", /Check NaCl₂: the charges of Na⁺ and Cl⁻ cancel in NaCl\./],
  ["KClO3 --MnO2--> KCl + O2", /Conditions: MnO2/],
  ["C -> C method:best", /“best” is not a method that I know\. Choose from: auto, ilp, paper\./],
  ["redox Cl2 + KOH -> KCl + KClO + H2O", /disproportionation: Cl₂ is both/],
  ["practice neutralization level:Hard", /neutralisation, hard/],
  ["amounts H2 + O2 -> H2O want:1234.5 g", /^Weigh out 138\.15 g H₂ and 1\.0964 kg O₂\./],
  ["amounts", /have: Your reactants/],
])("%s", async (message, expected) => {
  expect(await textOf(message)).toMatch(expected);
});

test("a wrong attempt shows no equation", async () => {
  expect(await textOf("check Fe + O2 -> Fe2O3")).not.toContain("→");
});

test.each([
  "1PbS + 1O3 -> 1PbSO4 + 1O2 method:auto",
  "1KMnO4 + H2O2 + H2SO4 -> K2SO4 + MnSO4 + O2 + H2O method:paper",
  "PbS + O3 -> PbSO4 + O2 method:ilp",
])("each button of %s keeps its leading answer", async (message) => {
  const { reply } = await runMessage(message);
  for (const { call } of reply.buttons)
    expect(plainText((await runCall(call)).reply).replace(/\((?:s|l|g|aq)\)/g, "")).toContain(
      reply.blocks[0].text,
    );
});

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");

test("the README shows every command, and its replies are real", async () => {
  for (const { name } of commands) expect(readme).toContain(`/${name} `);
  const shown = [...readme.matchAll(/^\| `(\/[^`]+)` \| \*\*(.+?)\*\*/gm)];
  expect(shown.length).toBeGreaterThan(4);
  for (const [, message, line] of shown) expect(await textOf(message)).toContain(line);
});
