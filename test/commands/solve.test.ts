import { expect, test } from "vitest";
import { commands } from "../../commands/index.js";
import { parseMessage } from "../../src/chat/parse.js";
import { solve } from "../../src/index.js";
import { press, textOf } from "../support/chat.js";

test.each([
  ["25 mL 2 M HCl; then 500 mL", "M", 0.1, "mol/L"],
  ["2 M HCl; then 500 mL 0.1 M", "mL", 0.025, "L"],
  ["18 g glucose in 500 g water", "molality", 0.1998, "mol/kg"],
  ["4 g NaOH, 250 mL solution; portion 25 mL", "mol", 0.01, "mol"],
  ["100 mL 1 M NaCl; 300 mL 2 M NaCl", "M NaCl mixed", 1.75, "mol/L"],
  ["2 L N2 at 20 °C 1 atm; then 2 times pressure, same temperature", "L", 1, "L"],
  ["2 mol N2; 3 mol O2, 10 atm total; mixture", "atm O2", 6, "atm"],
  ["H2 at 25 °C, 755 torr total; over water", "torr H2", 0.9621, "atm"],
  ["10 g Al; 10 g Cl2; Al + Cl2 -> AlCl3", "g Al left", 7.463, "g"],
  ["5% NaCl, 12 g solute", "g NaCl solution", 240, "g"],
])("%s, find %s", async (problem, find, value, unit) => {
  const [answer] = (await solve(problem, { find })).answers;
  expect([answer.value / value, answer.unit]).toEqual([expect.closeTo(1, 3), unit]);
});

test("the result has every answer, the working with its laws, and what was assumed", async () => {
  expect(await solve("10.0 g CaCO3; CaCO3 -> CaO + CO2", { find: "L CO2, g CaO" })).toMatchObject({
    status: "ok",
    answers: [
      { value: expect.closeTo(2.239, 3), unit: "L" },
      { value: expect.closeTo(5.603, 3), unit: "g" },
    ],
    working: expect.arrayContaining([
      { law: "Mole ratio", text: "0.09991 mol CaCO3 × (1 mol CO2 / 1 mol CaCO3) = 0.09991 mol CO2" },
    ]),
    assumed: ["Took gases at STP: 0 °C and 1 atm."],
  });
});

test.each([
  ["2 mol N2 at 3 atm", "L", "missing-datum", "I need the temperature of N₂"],
  ["5 g NaCl; 3 g KBr", "mol NaCl", "unused-datum", "“3 g”"],
  ["5 g zorb", "mol", "unknown-name", "“zorb”"],
  ["100 mL 1 M HCl; then 2 M", "mL solvent", "conflict", "cannot all be right"],
  ["5 g NaCl", "colour", "bad-option", "“colour”"],
  ["5 g NaCl", "mol 7th", "bad-option", "“mol 7th”"],
  ["-5 g NaCl", "mol", "negative-amount", "negative"],
  ["1 g C;".repeat(17), "mol", "too-long", "16 items"],
])("%s, find %s, is refused as %s", async (problem, find, code, message) => {
  expect((await solve(problem, { find })).error).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test("an error points at its place in the whole problem", async () => {
  const problem = "5 g H2; H2 + Xx -> H2O";
  const { start, end } = (await solve(problem, { find: "g H2O" })).error;
  expect(problem.slice(start, end)).toBe("Xx");
});

test("a long working is behind a button, and shows a ratio of one to one", async () => {
  const question = "what mass of CaO is made by heating 10.0 g of CaCO3?";
  expect(await textOf(question)).not.toContain("÷");
  expect(await press(question, "Working")).toContain("× (1 mol CaO / 1 mol CaCO₃)");
});

test("a sentence that opens with solve is a question, unless it says what to find", () => {
  const commandOf = (text) => parseMessage(commands, text).call.command;
  expect(["solve H2 + O2 -> H2O", "solve 5 g NaCl find:mol"].map(commandOf)).toEqual(["ask", "solve"]);
});

test.each([
  ["10 mL 1 M HCl; 30 mL 2 M HCl; mixed", "M", 1.75],
  ["5 g Mg; left 2 g; Mg + O2 -> MgO", "g MgO", 4.9748],
])("%s gives its %s", async (problem, find, value) => {
  expect((await solve(problem, { find })).answers[0].value).toBeCloseTo(value, 3);
});
