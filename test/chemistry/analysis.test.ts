import { expect, test } from "vitest";
import { ask, solve } from "../../src/index.js";
import { press, textOf } from "../support/chat.js";

test.each([
  ["C 40.0% H 6.7% O 53.3% empirical formula", ["CH2O"]],
  ["C = 40.0%, H = 6.7%, the rest is oxygen. Mr = 60. find the molecular formula", ["C2H4O2"]],
  ["5.00 g of CuSO4·xH2O is heated and leaves 3.20 g of anhydrous salt. Find x.", [5]],
  [
    "A 2.46 g sample of hydrated magnesium sulfate, MgSO4.nH2O, lost 1.26 g of water on heating. What is the value of n?",
    [7],
  ],
  ["A hydrate of barium chloride is 14.8% water by mass. What is its formula?", ["BaCl2·2H2O"]],
  [
    "When 2.0 g of copper oxide is reduced by hydrogen 1.6 g of copper remains. what is the empirical formula of the oxide",
    ["CuO"],
  ],
  ["2.4 g of magnesium burns in oxygen to form 4.0 g of an oxide. Find its empirical formula", ["MgO"]],
  [
    "The empirical formula of a compound is CH2O and its molar mass is 180 g/mol. What is its molecular formula?",
    ["C6H12O6"],
  ],
  [
    "A hydrocarbon is 85.7% carbon and has a vapour density of 28. find the empirical and molecular formulas",
    ["CH2", "C4H8"],
  ],
  [
    "A sample of Na2CO3 . x H2O weighing 2.86 g was heated to constant mass. The mass after heating was 1.06 g. What is x?",
    [10],
  ],
  ["empirical formula of something thats 69.9% iron and 30.1% oxygen pls", ["Fe2O3"]],
  [
    "An oxide of nitrogen contains 30.4% nitrogen. Its relative molecular mass is 92. Deduce its molecular formula.",
    ["N2O4"],
  ],
  [
    "A hydrocarbon burned in excess oxygen gave 3.52 g of carbon dioxide and 1.80 g of water. What is its simplest formula?",
    ["C2H5"],
  ],
  ["A compound has 0.25 mol of Fe and 0.375 mol of oxygen. What is its formula?", ["Fe2O3"]],
  ["A sugar is 42.1% C, 6.48% H and 51.4% O. Empirical formula?", ["C12H22O11"]],
  [
    "A salt is 16.1% Na, 4.2% C, 16.8% O and 62.9% water of crystallisation. Find its formula.",
    ["Na2CO3·10H2O"],
  ],
  [
    "Mass of empty crucible = 20.00 g. Mass of crucible and hydrate = 22.44 g. Mass of crucible and contents after heating = 22.08 g. The salt is BaCl2·xH2O. Find x.",
    [2],
  ],
  [
    "mass of crucible: 15.20 g, crucible + magnesium: 15.68 g, crucible + magnesium oxide: 16.00 g. what is the empirical formula of magnesium oxide",
    ["MgO"],
  ],
  ["The molar mass of FeSO4.xH2O is 278 g/mol. Find the value of x", [7]],
  [
    "A gas is 80.0% C and 20.0% H, and its density at STP is 1.34 g/L. What is its molecular formula?",
    ["C2H6"],
  ],
  [
    "10 cm3 of a gaseous hydrocarbon burns to give 30 cm3 of carbon dioxide and 40 cm3 of steam. Find its molecular formula.",
    ["C3H8"],
  ],
  [
    "A 0.500 g sample of a compound of C, H and O gives 0.733 g CO2 and 0.300 g H2O. In another experiment 0.245 g of its vapour fills 125 mL at 100 °C and 1.00 atm. Find the molecular formula.",
    ["C2H4O2"],
  ],
  ["what is the molecular formula if the empirical formula is NO2 and the molar mass is 92 g/mol", ["N2O4"]],
  ["empirical formula C2H5, Mr 58, molecular formula?", ["C4H10"]],
  [
    "A compound is 26.6% K, 35.4% Cr and 38.0% O. a) Find the empirical formula. b) If the molar mass is 294 g/mol, find the molecular formula.",
    ["K2Cr2O7", "K2Cr2O7"],
  ],
  [
    "A 10.0 g sample of a compound contains 4.00 g C, 0.667 g H and the remainder is O. The molar mass is 60 g/mol. Find the empirical formula and the molecular formula.",
    ["CH2O", "C2H4O2"],
  ],
  ["1.27 g of copper combines with 0.32 g of sulfur. What is the formula of the sulfide?", ["Cu2S"]],
  ["A chloride of iron contains 34.4% iron by mass. Find its empirical formula.", ["FeCl3"]],
  [
    "When 3.80 g of hydrated cobalt(II) chloride is heated, its mass decreases by 1.73 g. What is the formula of the hydrate?",
    ["CoCl2·6H2O"],
  ],
  ["A hydrate contains 8.0 g of CuSO4 and 4.5 g of water. How many waters of hydration are there?", [5]],
  [
    "5.72 g of hydrated sodium carbonate gave 2.12 g of anhydrous sodium carbonate. Calculate the percentage of water and the formula of the hydrate.",
    [62.9, "Na2CO3·10H2O"],
  ],
  ["How many moles are in 9 g of a compound with the molecular formula C6H12O6?", [0.05]],
  ["Sodium: 32.4%, Sulfur: 22.5%, Oxygen: 45.1%. Find the empirical formula.", ["Na2SO4"]],
  ["0.1 mol of a hydrocarbon gives 17.6 g CO2 and 9.0 g H2O when burnt. What is its formula?", ["C4H10"]],
  ["Find the empirical formula:\n54.5% C\n9.1% H\n36.4% O", ["C2H4O"]],
  [
    "A compound contains 75% carbon by mass and the rest hydrogen. What is its empirical formula? A) CH2 B) CH3 C) CH4",
    ["CH4"],
  ],
  [
    "4.00 g of an oxide of iron was reduced to 2.80 g of the metal. Calculate the empirical formula.",
    ["Fe2O3"],
  ],
  ["Find the empirical formula: 54.5% C 9.1% H 36.4% O", ["C2H4O"]],
  [
    "A student heats 1.62 g of zinc in air and obtains 2.02 g of product. Deduce the empirical formula of the product.",
    ["ZnO"],
  ],
  [
    "Analysis of 20.0 g of a compound showed that it had 14.5 g of iron, the remainder being oxygen. What's the simplest formula",
    ["Fe3O4"],
  ],
  [
    "Combustion of 1.000 g of an organic compound containing C, H and N gave 2.837 g CO2 and 0.677 g H2O. Find its empirical formula.",
    ["C6H7N"],
  ],
  [
    "An organic compound has the following composition by mass: carbon, 54.5%; hydrogen, 9.1%; oxygen, 36.4%. Find its empirical formula.",
    ["C2H4O"],
  ],
  ["%C = 85.6, %H = 14.4, M = 56 g/mol. molecular formula?", ["C4H8"]],
  [
    "The percentages of C, H and O in a compound are 40%, 6.7% and 53.3% respectively. Find the empirical formula.",
    ["CH2O"],
  ],
  [
    "A compound contains carbon (52.2%), hydrogen (13.0%) and oxygen (34.8%). Find its empirical formula.",
    ["C2H6O"],
  ],
  ["In an oxide of sulfur, 40% of the mass is sulfur. What is the empirical formula?", ["SO3"]],
  ["a compound has 3.2 g sulphur combined with 3.2 g oxygen, molar mass 64. molecular formula", ["SO2"]],
  ["0.20 mol of P reacts with 0.50 mol of Cl2 to give a chloride. Find its empirical formula", ["PCl5"]],
  [
    "A hydrocarbon with empirical formula CH2 has a density of 1.88 g/L at STP. What is its molecular formula?",
    ["C3H6"],
  ],
  [
    "The empirical formula of a gas is CH. 0.39 g of it occupies 112 mL at STP. Find the molecular formula.",
    ["C6H6"],
  ],
  [
    "A compound with the empirical formula HO has a molecular weight of 34 amu. Find the molecular formula",
    ["H2O2"],
  ],
  [
    "Hydrated zinc sulfate, ZnSO4·xH2O, contains 43.9% water of crystallisation. Calculate the value of x.",
    [7],
  ],
  [
    "On heating, 2.44 g of hydrated barium chloride gave off 0.36 g. How many moles of water are there per mole of barium chloride?",
    [2],
  ],
  ["1.45 g of a calcium sulfate hydrate leaves 1.36 g of residue. What is its formula?", ["CaSO4·0.5H2O"]],
  [
    "Heating 2.50 g of copper sulfate crystals removed the water and 1.60 g remained. Find the formula of the hydrate.",
    ["CuSO4·5H2O"],
  ],
  ["A hydrate of CoCl2 loses 45.4% of its mass on heating. Find the formula.", ["CoCl2·6H2O"]],
  ["0.500 g of a chloride of iron gives 1.326 g of AgCl. What is its empirical formula?", ["FeCl3"]],
  ["0.48 g of magnesium gains 0.32 g when heated in air. Find the empirical formula of the oxide.", ["MgO"]],
  ["An alkane is 84.2% carbon. Find its empirical formula", ["C4H9"]],
  ["A compound is 63.5% Ag, 8.2% N, 28.3% O. Empirical formula?", ["AgNO3"]],
])("%s", async (question, expected) => {
  const { answers, call } = await ask(question);
  expect(answers.map(({ formula, value }) => formula ?? Number(value.toPrecision(3)))).toEqual(expected);
  if (call.command === "solve")
    expect((await solve(call.values.problem, call.values)).answers[0]).toEqual(answers[0]);
});

test.each([
  "A compound contains 40% C and 6.7% H. What is its empirical formula?",
  "A compound is 50% C, 10% H and 55% O. What is its empirical formula?",
  "A compound is 61% Fe and 39% O. Find its empirical formula",
  "The empirical formula is CH2O and the molar mass is 100 g/mol. Find the molecular formula.",
  "A compound gave 0.88 g CO2 and 0.54 g H2O when burned. What is its empirical formula?",
  "A compound is 85.7% C and 14.3% H. What is the molecular formula?",
  "An oxide of a metal M contains 60% M. Find its empirical formula",
  "A compound is 40 mol% C, 40 mol% H and 20 mol% O. Find its empirical formula",
  "1.59 g of copper oxide is reduced with hydrogen to give 1.27 g of copper and 0.36 g of water. Find the empirical formula.",
  "2.4 g Mg is heated with 5.0 g of oxygen and gives 4.0 g of oxide. What is the empirical formula?",
  "6.0 g of a compound burns in 6.4 g of O2 to give 8.8 g CO2 and 3.6 g H2O. Find the empirical formula.",
  "A compound has C and H in the mass ratio 4:1. Find its empirical formula",
  "What is the formula of the precipitate when 5 g of AgNO3 reacts with 3 g of NaCl?",
  "What is the formula of the salt formed when 2.3 g of Na reacts with 10 g of Cl2?",
  "5 g of Mg reacts with 5 g of O2. What is the formula of the product?",
  "A mixture has 2 g of H2 and 32 g of O2. What is the formula for the total pressure?",
  "A compound is 40% carbon, 6.7% hydrogen and 53.3% oxygen. What is its empirical formula mass?",
  "A compound is 85.7% C and 14.3% H and its vapour density relative to air is 1.93. Find the molecular formula",
  "A compound is 40% C, 6.7% H and 53.3% O. What is the structural formula?",
  "A compound is 40% C, 6.7% H and 53.3% O by volume. What is the empirical formula?",
  "The empirical formula of an acid is CH2O. 0.60 g of it neutralises 10.0 mL of 1.0 M NaOH. Find its molecular formula.",
])("%s gets no answer", async (question) => {
  expect((await ask(question)).answer).toBeUndefined();
});

test.each([
  ["61% Fe; 39% O", "empirical formula", "fit no small whole-number ratio: Fe : O = 1.00 : 2.23"],
  ["40% C; 6.7% H", "empirical formula", "add up to 46.7%"],
  ["40% C; H; O", "empirical formula", "the amounts of H and O"],
  ["40% C; 6.7% H; O", "molecular formula", "I need the molar mass"],
  ["CH2O; 100 g/mol", "molecular formula", "no small multiple"],
  ["0.88 g CO2; 0.54 g H2O", "empirical formula", "the mass of the sample"],
  ["5 g; 6 g CuSO4", "number of waters", "leaves nothing for H₂O"],
  ["5 g D; 40 g [18O]", "empirical formula", "isotopes"],
])("%s has no %s", async (problem, find, reason) => {
  expect((await solve(problem, { find })).error.message).toContain(reason);
});

test("the working is a teacher's, and each hint says what to do", async () => {
  const call = '/solve 69.9% iron; oxygen find:"empirical formula"';
  const { working } = await solve("69.9% iron; oxygen", { find: "empirical formula" });
  expect(working.map(({ law }) => law)).toEqual([
    "Basis",
    "Molar mass",
    "By difference",
    "Molar mass",
    "Mole ratio",
    "Whole numbers",
  ]);
  expect(await press(call, "Working")).toContain("Times 2, that is 2.00 : 3.01, which rounds to 2 : 3");
  expect(await textOf(`${call} hint:5`)).toContain("divide each number of moles by the smallest");
});

test("what is assumed or rounded away is said", async () => {
  const burned = await solve("0.580 g; 1.320 g CO2; 0.540 g H2O", { find: "empirical formula" });
  expect(burned.assumed).toEqual(["Assumed that the rest of the sample is O."]);
  expect(await textOf('/solve 5.00 g; 3.40 g CuSO4 find:"number of waters"')).toMatch(
    / is 4\.\nThe data are 4% off/,
  );
});
