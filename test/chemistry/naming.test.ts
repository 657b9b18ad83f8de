import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nameOf } from "../../src/chemistry/mass/name.js";
import { ask, mass } from "../../src/index.js";
import { compositionKey } from "../../src/notation/equation.js";
import { species } from "../../src/notation/formula.js";
import { printPhrase } from "../../src/notation/phrase.js";
import { readName } from "../../src/reader/term/name.js";
import { allCations, repeated, saltFormula } from "../../src/substances/salts.js";
import { solubilityRuleOf } from "../../src/substances/solubility-rule.js";
import { ANIONS, SCHOOL_ANIONS } from "../../src/substances/tables/ions.js";
import { ORDER_IN_A_NAME, OWN_NAMES } from "../../src/substances/tables/names.js";

const rowsOf = (table: string) =>
  table
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((row) => row.split(" = "));

describe("the name of a formula", () => {
  test.each(
    rowsOf(`
    MgBr2 = magnesium bromide | Fe2(SO4)3 = iron(III) sulfate | Cu2S = copper(I) sulfide | ZnO = zinc oxide
    PbO2 = lead(IV) oxide | BaO2 = barium peroxide | KO2 = potassium superoxide | Hg2Cl2 = mercury(I) chloride
    NaHCO3 = sodium hydrogen carbonate | (NH4)3PO4 = ammonium phosphate | CH3COOK = potassium acetate
    Fe3O4 = iron(II,III) oxide | CoCl2.6H2O = cobalt(II) chloride hexahydrate | CaSO4·0.5H2O = calcium sulfate hemihydrate
    CO = carbon monoxide | Cl2O7 = dichlorine heptoxide | P4S3 = tetraphosphorus trisulfide | NH3 = ammonia
    HBr = hydrogen bromide | HBr(aq) = hydrobromic acid | H2S(aq) = hydrosulfuric acid | HNO2 = nitrous acid
    HClO4 = perchloric acid | HOCl = hypochlorous acid | H3PO4 = phosphoric acid | H2S2O3 = thiosulfuric acid
    Sn^4+ = tin(IV) ion | HPO4^2- = hydrogen phosphate ion | NH4+ = ammonium ion | N2 = nitrogen`),
  )("%s is %s", async (formula, name) => {
    expect((await mass(formula)).name).toBe(name);
  });

  test.each("C2H6O C6H12O6 C4H10 C2H4O2 Pb3O4 CuFeS2 NaCl2 HgCl SO4 CO3 Cl Fe0.95O Na^2+".split(" "))(
    "%s has none",
    async (formula) => {
      const result = await mass(formula);
      expect([result.status, result.name]).toEqual(["ok", undefined]);
    },
  );

  test("each name in the table reads back", () => {
    const lost = [...OWN_NAMES].filter(([formula, name]) => nameOf(species(formula))?.names[0] !== name);
    expect(lost).toEqual([]);
  });

  const cation = fc.constantFrom(...allCations().filter(({ charge }) => charge <= 3));
  const anion = fc.constantFrom(...ANIONS.filter(({ formula }) => SCHOOL_ANIONS.has(formula)));
  const salt = fc.tuple(cation, anion).map(([one, other]) => saltFormula(one, other));
  const count = fc.integer({ min: 1, max: 10 });
  const hydrate = fc.tuple(salt, count).map(([dry, waters]) => `${dry}·${waters > 1 ? waters : ""}H2O`);
  const binary = fc
    .tuple(fc.subarray(ORDER_IN_A_NAME, { minLength: 2, maxLength: 2 }), count, count)
    .map(([[first, second], left, right]) => repeated(first, left) + repeated(second, right));

  test.each([
    ["salt", salt, 0.9],
    ["hydrate", hydrate, 0.9],
    ["compound of two non-metals", binary, 0.6],
  ])("any %s that is named reads back, and most are named", (_, formulas, share) => {
    const drawn = fc.sample(formulas, 300).map((formula) => species(formula));
    const named = drawn.filter((one) => nameOf(one));
    for (const one of named)
      for (const name of nameOf(one).names)
        expect(compositionKey(readName(name)[0].species), name).toBe(compositionKey(one));
    expect(named.length / drawn.length).toBeGreaterThan(share);
  });
});

describe("questions", () => {
  test.each([
    ["what is the name of Cr(NO3)3", [{ name: "chromium(III) nitrate" }]],
    ["whats KMnO4 called", [{ name: "potassium permanganate" }]],
    ["what is Na2S2O3?", [{ name: "sodium thiosulfate" }]],
    ["Name the acid H2Se", [{ name: "hydroselenic acid" }]],
    ["name of the compound with the formula Li3N", [{ name: "lithium nitride" }]],
    ["IUPAC name for stannous fluoride", [{ name: "tin(II) fluoride" }]],
    ["name this molecule, or each molecule: SeF6", [{ name: "selenium hexafluoride" }]],
    ["name these: a) N2O5 b) HClO2", [{ name: "dinitrogen pentoxide" }, { name: "chlorous acid" }]],
    ["name KBr and MgO", [{ name: "potassium bromide" }, { name: "magnesium oxide" }]],
    ["formula of the compound of Al^3+ and SO4^2-", [{ formula: "Al2(SO4)3" }]],
    ["what is the empirical formula of glucose", [{ formula: "CH2O" }]],
  ])("%s", async (question, answers) => {
    expect((await ask(question)).answers).toEqual(answers);
  });

  test.each(
    rowsOf(`name C2H6O | name the anion in NaCl | name the ions in NaCl | name the salt of H2SO4
    name a compound with oxygen | name the hydrate of CuSO4 | name the conjugate base of H2SO4
    The empirical formula is CH2O. What is the molecular formula?`),
  )("%s gets no answer", async (question) => {
    expect((await ask(question)).answer).toBeUndefined();
  });

  test("the formula of phosphorus is the same in the answer and in the result", async () => {
    const { answer, result } = await ask("formula of phosphorus");
    expect([answer.formula, result.formula]).toEqual(["P4", "P4"]);
  });
});

describe("the rule of solubility", () => {
  test.each([
    ["PbI2", false, false, "Most compounds of I^- are soluble, but Pb^2+ is an exception."],
    ["K2CO3", true, false, "Compounds of K^+ are soluble."],
    ["Zn(C2H3O2)2", true, false, "Most compounds of C2H3O2^- are soluble, and Zn^2+ is no exception."],
    ["CaSO4", false, true, "Most compounds of SO4^2- are soluble, but Ca^2+ is an exception."],
  ])("for %s", (formula, isSoluble, isDisputed, why) => {
    const rule = solubilityRuleOf(species(formula));
    expect({ ...rule, why: printPhrase(rule.why) }).toEqual({ isSoluble, isDisputed, why });
  });

  test.each(["C2H5OH", "HCl", "C6H5COOAg", "ZrCl4", "Mg3N2"])("does not cover %s", (formula) => {
    expect(solubilityRuleOf(species(formula))).toBeUndefined();
  });
});
