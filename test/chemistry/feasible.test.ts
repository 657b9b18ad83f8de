// What /balance and the commands built on it know of chemistry.
import { expect, test } from "vitest";
import { amounts, balance, check, redox, steps } from "../../src/index.js";
import { press, runMessage, textOf } from "../support/chat.js";

test.each([
  ["Cu + HCl -> CuCl2 + H2", /below hydrogen.*electrolysis/],
  ["Ag + H2SO4 -> Ag2SO4 + H2", /do react with hot concentrated acid/],
  ["Cu + HNO3 -> Cu(NO3)2 + H2", /these give Cu\(NO3\)2, NO and H2O/],
  ["Fe + HBr -> FeBr3 + H2", /these give FeBr2 and H2/],
  ["Ag + Zn^2+ -> Ag^+ + Zn", /silver is below zinc/],
  ["Br2 + KCl -> KBr + Cl2", /less reactive/],
  ["Au + O2 -> Au2O3", /gold does not combine/],
  ["KCl + NaNO3 -> KNO3 + NaCl", /both soluble/],
  ["KCl -> K + Cl2", /electrolysis drives this/],
])("%s is doubted", async (equation, message) => {
  expect(await balance(equation)).toMatchObject({
    status: "balanced",
    doubts: [{ code: "reaction", message: expect.stringMatching(message) }],
  });
});

test.each([
  "Fe2O3 + H2 -> Fe + H2O",
  "Fe + H2O -> Fe3O4 + H2",
  "Fe + AgNO3 -> Fe(NO3)3 + Ag",
  "KCl --electrolysis--> K + Cl2",
  "HgO -> Hg + O2",
  "NaCl + NH4HCO3 -> NaHCO3 + NH4Cl",
  "KCl + NaNO3 -> KNO3(s) + NaCl",
  "Cl2 + KBr -> KCl + Br2",
  "Xe + F2 -> XeF4",
  "Au + Cu -> Cu3Au",
])("%s is not doubted", async (equation) => {
  expect(await balance(equation)).toMatchObject({ status: "balanced", doubts: [] });
});

test("every command that balances reports the doubt", async () => {
  const equation = "Cu + 2HCl -> CuCl2 + H2";
  for (const result of await Promise.all([
    steps(equation),
    check(equation),
    redox(equation),
    amounts(equation, { have: "1 g Cu" }),
  ]))
    expect(result).toMatchObject({ status: "ok", doubts: [{ code: "reaction" }] });
});

test("only a doubt that is certain takes the place of “Right!”", async () => {
  expect(await textOf("check Cu + 2HCl -> CuCl2 + H2")).toMatch(/^This does not happen/);
  expect(await check("Cu + 2HCl -> CuCl2 + H2")).toMatchObject({ correct: true });
  expect(await textOf("check 2H2O -> 2H2 + O2")).toMatch(/^Right![\s\S]*electrolysis/);
});

test.each([
  ["KMnO4 + HCl -> KCl + MnCl2 + H2O", ["2KMnO4 + 16HCl -> 2KCl + 2MnCl2 + 8H2O + 5Cl2"]],
  ["Ag + H2SO4 -> Ag2SO4", ["2Ag + 2H2SO4 -> Ag2SO4 + SO2 + 2H2O"]],
  ["Ag + HNO3 -> AgNO3 + H2O", ["3Ag + 4HNO3 -> 3AgNO3 + 2H2O + NO", "Ag + 2HNO3 -> AgNO3 + H2O + NO2"]],
  ["Sn^2+ + Br2 -> Sn^4+ + Br", ["Sn^2+ + Br2 -> Sn^4+ + 2Br^-"]],
  ["H2O2 + KMnO4 + H2SO4 -> K2SO4 + MnSO4 + H2O", ["5H2O2 + 2KMnO4 + 3H2SO4 -> K2SO4 + 2MnSO4 + 8H2O + 5O2"]],
  ["BaCl2 + K2SO4 -> BaSO4", ["BaCl2 + K2SO4 -> BaSO4 + 2KCl"]],
  [
    "ClO^- + I2 -> Cl^- + IO3^-",
    ["5ClO^- + I2 + 2OH^- -> 5Cl^- + 2IO3^- + H2O", "5ClO^- + I2 + H2O -> 5Cl^- + 2IO3^- + 2H^+"],
  ],
  ["Cu + HCl -> CuCl2", []],
])("the repairs of %s", async (equation, repairs) => {
  expect((await balance(equation)).suggestions.map((repair) => repair.equation)).toEqual(repairs);
});

test("with no repair that is true, the reply says why", async () => {
  expect(await textOf("Cu + HCl -> CuCl2")).toMatch(/does not happen: copper is below hydrogen/);
});

test("reactants alone are still an error, with a prediction that is marked as one", async () => {
  const equation = "Mg(s) + 2HCl(aq) -> MgCl2(aq) + H2(g)";
  expect(await balance("Mg + HCl")).toMatchObject({
    status: "error",
    error: { code: "no-arrow" },
    prediction: { equation },
  });
  expect(await balance("Mg + HCl -> ?")).toMatchObject({
    status: "error",
    error: { code: "empty-side" },
    prediction: { equation },
  });
  expect(await balance("H2O")).not.toHaveProperty("prediction");
  expect(await textOf("balance Mg + HCl")).toMatch(/^Mg\(s\).*\n.*my prediction/);
  expect(await press("amounts Mg + HCl have:24.3 g Mg", "Use these products")).toMatch(/95\.2 g MgCl₂/);
});

test.each([
  ["AgNO3 + KCl -> AgCl + KNO3", ["Net ionic", "Energy"]],
  ["CH4 + O2 -> CO2 + H2O", ["Energy"]],
  ["Xe + F2 -> XeF4", []],
])("%s has only the buttons with an answer behind them", async (equation, labels) => {
  const { reply } = await runMessage(equation);
  expect(reply.buttons.slice(3).map(({ label }) => label)).toEqual(labels);
});
