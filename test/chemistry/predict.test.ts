// Model-written exercises. Each expected equation is as a teacher would mark it.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coursesOf } from "../../src/chemistry/predict/course/courses.js";
import { energy, ionic, predict } from "../../src/index.js";
import { productsOf, reactionKey } from "../../src/notation/equation.js";
import { printReaction } from "../../src/notation/print.js";
import { doubtsAbout } from "../../src/substances/doubts.js";
import { written } from "../../src/substances/written.js";
import { conserves } from "../support/recount.js";

const rows = (table: string) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +\| +/));

// Reactants | conditions | type | equation.
test.each(
  rows(`
C2H5SH + O2 | - | combustion | 2C2H5SH(l) + 9O2(g) -> 4CO2(g) + 6H2O(g) + 2SO2(g)
C3H8 + O2 | limited O2 | combustion | 2C3H8(g) + 7O2(g) -> 6CO(g) + 8H2O(g)
C3H8 + O2 | excess C3H8 | combustion | 2C3H8(g) + 7O2(g) -> 6CO(g) + 8H2O(g)
NH3 + O2 | Pt | combustion | 4NH3(g) + 5O2(g) -> 4NO(g) + 6H2O(g)
2C + O2 | - | synthesis | 2C(s) + O2(g) -> 2CO(g)
Ba + N2 | - | synthesis | 3Ba(s) + N2(g) -> Ba3N2(s)
Fe + Br2 | - | synthesis | 2Fe(s) + 3Br2(l) -> 2FeBr3(s)
K2O + CO2 | - | synthesis | K2O(s) + CO2(g) -> K2CO3(s)
Cl2O7 + H2O | - | synthesis | Cl2O7(l) + H2O(l) -> 2HClO4(aq)
C2H4 + Br2 | - | synthesis | C2H4(g) + Br2(l) -> C2H4Br2(l)
MgCO3 | 900 °C | decomposition | MgCO3(s) -> MgO(s) + CO2(g)
Ag2CO3 | heat | decomposition | 2Ag2CO3(s) -> 4Ag(s) + 2CO2(g) + O2(g)
LiNO3 | heat | decomposition | 4LiNO3(s) -> 2Li2O(s) + 4NO2(g) + O2(g)
RbNO3 | heat | decomposition | 2RbNO3(s) -> 2RbNO2(s) + O2(g)
MgSO4·7H2O | heat | decomposition | MgSO4·7H2O(s) -> MgSO4(s) + 7H2O(g)
H2O2 + MnO2 | - | decomposition | 2H2O2(l) -> 2H2O(l) + O2(g)
PbBr2 | electrolysis | decomposition | PbBr2(l) -> Pb(s) + Br2(l)
CuSO4(aq) | electrolysis | redox | 2CuSO4(aq) + 2H2O(l) -> 2Cu(s) + O2(g) + 2H2SO4(aq)
Fe + CuSO4 | - | displacement | Fe(s) + CuSO4(aq) -> FeSO4(aq) + Cu(s)
Al + Cu^2+ | - | displacement | 2Al(s) + 3Cu^2+(aq) -> 2Al^3+(aq) + 3Cu(s)
Zn + H2O(g) | - | displacement | Zn(s) + H2O(g) -> ZnO(s) + H2(g)
Br2 + MgI2 | - | displacement | Br2(aq) + MgI2(aq) -> MgBr2(aq) + I2(s)
Al + Fe3O4 | - | displacement | 8Al(s) + 3Fe3O4(s) -> 4Al2O3(s) + 9Fe(s)
Hg2(NO3)2 + NaCl | - | precipitation | Hg2(NO3)2(aq) + 2NaCl(aq) -> Hg2Cl2(s) + 2NaNO3(aq)
Ba(OH)2 + MgSO4 | - | precipitation | Ba(OH)2(aq) + MgSO4(aq) -> BaSO4(s) + Mg(OH)2(s)
KOH + AgNO3 | - | precipitation | 2KOH(aq) + 2AgNO3(aq) -> Ag2O(s) + 2KNO3(aq) + H2O(l)
FeCl3 + NH3 | - | precipitation | FeCl3(aq) + 3NH3(aq) + 3H2O(l) -> Fe(OH)3(s) + 3NH4Cl(aq)
CuSO4 + H2S | - | precipitation | CuSO4(aq) + H2S(aq) -> CuS(s) + H2SO4(aq)
AlCl3 + NaOH | excess NaOH | other | AlCl3(aq) + 4NaOH(aq) -> Na[Al(OH)4](aq) + 3NaCl(aq)
H3PO4 + 2KOH | - | neutralisation | H3PO4(aq) + 2KOH(aq) -> K2HPO4(aq) + 2H2O(l)
H2SO4 + NaOH | excess acid | neutralisation | H2SO4(aq) + NaOH(aq) -> NaHSO4(aq) + H2O(l)
H3PO3 + NaOH | - | neutralisation | H3PO3(aq) + 2NaOH(aq) -> Na2HPO3(aq) + 2H2O(l)
C3H7COOH + KOH | - | neutralisation | C3H7COOH(aq) + KOH(aq) -> C3H7COOK(aq) + H2O(l)
NH3(g) + HBr(g) | - | neutralisation | NH3(g) + HBr(g) -> NH4Br(s)
KHSO3 + HBr | - | gas-forming | KHSO3(aq) + HBr(aq) -> KBr(aq) + H2O(l) + SO2(g)
NH4NO3 + KOH | - | gas-forming | NH4NO3(aq) + KOH(aq) -> KNO3(aq) + NH3(g) + H2O(l)
Mg3N2 + H2O | - | gas-forming | Mg3N2(s) + 6H2O(l) -> 3Mg(OH)2(s) + 2NH3(g)
H3PO4 + NaF | - | other | H3PO4(aq) + NaF(aq) -> NaH2PO4(aq) + HF(aq)
HNO2 + H2O | - | other | HNO2(aq) + H2O(l) <=> H3O^+(aq) + NO2^-(aq)
CN^- + H2O | - | other | CN^-(aq) + H2O(l) <=> HCN(aq) + OH^-(aq)
Al2(SO4)3 | water | other | Al2(SO4)3(s) -> 2Al^3+(aq) + 3SO4^2-(aq)
Ag + HNO3 | concentrated | redox | Ag(s) + 2HNO3(aq) -> AgNO3(aq) + NO2(g) + H2O(l)
Cu + H2SO4 | hot, concentrated | redox | Cu(s) + 2H2SO4(l) -> CuSO4(aq) + SO2(g) + 2H2O(l)
Cu + FeCl3 | - | redox | Cu(s) + 2FeCl3(aq) -> CuCl2(aq) + 2FeCl2(aq)
CuSO4 + KI | - | redox | 2CuSO4(aq) + 4KI(aq) -> 2CuI(s) + I2(s) + 2K2SO4(aq)
Cl2 + KOH | hot | redox | 3Cl2(g) + 6KOH(aq) -> 5KCl(aq) + KClO3(aq) + 3H2O(l)
KMnO4 + H2O2 | - | redox | 2KMnO4(aq) + 3H2O2(aq) -> 2KOH(aq) + 2MnO2(s) + 3O2(g) + 2H2O(l)
KMnO4 + H2O2 | acidic | redox | 2MnO4^-(aq) + 5H2O2(aq) + 6H^+(aq) -> 2Mn^2+(aq) + 5O2(g) + 8H2O(l)
MnO4^- + I^- | basic | redox | 2MnO4^-(aq) + 6I^-(aq) + 4H2O(l) -> 2MnO2(s) + 3I2(s) + 8OH^-(aq)`),
)("%s (%s)", async (reactants, conditions, type, equation) => {
  expect(await predict(reactants, conditions === "-" ? {} : { conditions })).toMatchObject({
    outcome: "reaction",
    type,
    equation,
  });
});

test.each(
  rows(`
Ag + H2SO4 | below hydrogen
Pb + ZnCl2 | below zinc
I2 + KBr | less reactive
KNO3 + CuCl2 | both soluble
BaSO4 + HCl | insoluble salt of a strong acid
CuS + HCl | too insoluble
CH3COOH + NaF | too weak an acid
Ne + Cl2 | noble gas
CuO + H2O | does not dissolve
CO2 + O2 | fully oxidised
NaBr + H2O | only dissolves`),
)("%s do not react", async (reactants, reason) => {
  expect(await predict(reactants)).toMatchObject({
    outcome: "none",
    reason: expect.stringContaining(reason),
  });
});

// Changing partners would give each of these a confident and false answer.
test.each([
  "FeCl3 + KCN",
  "KMnO4 + NH3",
  "Al(OH)3 + H2S",
  "C6H6 + Br2",
  "FeS + H2SO4(l)",
  "Zn + K[Ag(CN)2]",
  "D2 + O2",
  "cyclohexane + Br2",
])("%s is beyond the rules", async (reactants) => {
  expect(await predict(reactants)).toMatchObject({ status: "ok", outcome: "unknown", others: [] });
});

test("what books dispute is named, and the other answer is given", async () => {
  expect(await predict("Na + O2")).toMatchObject({
    others: ["2Na(s) + O2(g) -> Na2O2(s)"],
    othersWhen: ["with plenty of O2"],
  });
  expect((await predict("CaCl2 + K2SO4")).notes.join()).toMatch(/Some books count it as soluble/);
  expect(await predict("LiCl + Na3PO4")).toMatchObject({
    outcome: "none",
    notes: [expect.stringMatching(/Books differ on Li3PO4/)],
  });
});

test.each([
  ["Mg + ZnCl2 -> MgCl2 + Zn", "reaction", true, "displacement"],
  ["S8 + O2 -> SO2", "reaction", true, "synthesis"],
  ["CaH2 + H2O -> Ca^2+ + OH^- + H2", "reaction", true, "gas-forming"],
  ["AgBr <=> Ag^+ + Br^-", "reaction", true, "other"],
  ["Zn + MgCl2 -> ZnCl2 + Mg", "none", false, "displacement"],
  ["Fe + HCl -> FeCl3 + H2", "reaction", false, "displacement"],
  ["Fe + Cl2 -> FeCl2", "reaction", null, "synthesis"],
  ["Hg^2+ + Cl^- -> [HgCl4]^2-", "unknown", null, "other"],
  ["Cu -> Cu^2+ + e^-", "unknown", null, "redox"],
  ["XeF6 -> Xe + F2", "unknown", null, "decomposition"],
])("the whole equation %s", async (equation, outcome, asWritten, type) => {
  expect(await predict(equation)).toMatchObject({ outcome, asWritten, type });
});

describe("reading reactants", () => {
  test.each(
    rows(`
zinc and hydrochloric acid | ZnCl2(aq) H2(g)
Zn + HCl -> ? | ZnCl2(aq) H2(g)
zn + hcl = ___ + ___ | ZnCl2(aq) H2(g)
what happens when sodium is added to water | NaOH(aq) H2(g)
sodium in water | NaOH(aq) H2(g)
copper and conc. nitric acid | Cu(NO3)2(aq) NO2(g) H2O(l)
C + O2 (limited) | CO(g)
excess CO2 + NaOH | NaHCO3(aq)
incomplete combustion of methane | CO(g) H2O(g)
magnesium burns in air | MgO(s)
Mg + steam | MgO(s) H2(g)
CaCO3 --heat--> | CaO(s) CO2(g)
electrolysis of molten NaCl | Na(s) Cl2(g)
AcOH + NaOH | CH3COONa(aq) H2O(l)
Mg + O | MgO(s)`),
  )("%s", async (text, products) => {
    expect(await predict(text)).toMatchObject({ products: products.split(" ") });
  });

  test("a fault is pointed at, a miswritten salt is not guessed, and a strange condition is reported", async () => {
    expect(await predict("hot Zn + Xx")).toMatchObject({
      error: { code: "unknown-element", start: 9, end: 11 },
    });
    expect(await predict("")).toMatchObject({ error: { code: "missing-species" } });
    expect(await predict("NaCl2 + AgNO3")).toMatchObject({
      outcome: "unknown",
      doubts: [{ code: "formula" }],
    });
    expect((await predict("Zn + HCl", { conditions: "on the moon" })).notes.join()).toContain(
      "“on the moon”",
    );
  });
});

const SHELF =
  `Li K Mg Al Zn Fe Sn Cu Ag Au Ti H2 C N2 O2 S8 P4 Si F2 Cl2 I2 Xe H2O H2O2 HCl HI HF HNO3 H2SO4 H3PO4 CH3COOH H2S
  HClO H2C2O4 NaOH Ca(OH)2 Al(OH)3 NH3 NH4OH CaO Al2O3 Cu2O Fe3O4 MnO2 CO CO2 SO2 NO2 P4O10 SiO2 NaCl KI NaNO2 Na2SO3 Na2S Na2CO3
  NaHCO3 NaHSO4 NaH2PO4 CH3COONa KCN NaClO KMnO4 K2Cr2O7 K2CrO4 Na2S2O3 (NH4)2CO3 BaCl2 AlCl3 FeSO4 FeCl3 CuSO4·5H2O AgNO3
  Hg2(NO3)2 SnCl2 CaCO3 AgCl FeS CaC2 NaH KO2 PCl5 CH4 C2H4 C2H5OH CH3NH2 H^+ H3O^+ OH^- Fe^2+ Cu^2+ I^- MnO4^- CO3^2- NH4^+`.split(
    /\s+/,
  );

test("every prediction conserves atoms, has sound formulas and states, and is the same in any order", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(SHELF, { minLength: 1, maxLength: 3 }), (formulas) => {
      const [courses, reversed] = [formulas, formulas.toReversed()].map((order) => {
        const { course, others } = coursesOf(order.map(written));
        return [course, ...others];
      });
      const keyOf = (course) => (course.kind === "reaction" ? reactionKey(course.equation) : course.kind);
      expect(reversed.map(keyOf)).toEqual(courses.map(keyOf));
      for (const course of courses.filter(({ kind }) => kind === "reaction")) {
        expect(conserves(printReaction(course))).toBe(true);
        expect(course.equation.species.every(({ state }) => state)).toBe(true);
        expect(doubtsAbout(productsOf(course.equation), true)).toEqual([]);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 3000) },
  );
});

test("no odd formula crashes a prediction, an ionic equation or an energy", async () => {
  const parts =
    "H Na Fe NH4 (NH4)2 Hg2 C O O2 OH Cl SO4 (CO3) COO CH3 [H] [Al(OH)4] {CN} 2 3 0.5 999999999999999999 ·5H2O ·0.5H2O ·NH3".split(
      " ",
    );
  const formula = fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 })
    .map((some) => some.join(""));
  const odd = fc
    .tuple(formula, fc.constantFrom("", "", "", "^+", "^2-", "^9+", "(aq)", "(s)"))
    .map((term) => term.join(""));
  await fc.assert(
    fc.asyncProperty(odd, fc.oneof(odd, fc.constantFrom(...SHELF)), async (a, b) => {
      for (const text of [a, `${a} + ${b}`, `${a} + ${b} -> ${b} + ${a}`])
        for (const command of [predict, ionic, energy]) expect((await command(text)).input).toBe(text);
    }),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
});

test.each([
  ["CO2 + lime water", "CaCO3(s)"],
  ["ethene + bromine water", "C2H4Br2"],
  ["CuSO4 + H2O -> CuSO4·5H2O", "CuSO4(s) + 5H2O(l) -> CuSO4·5H2O(s)"],
])("the school test %s is known", async (text, expected) => {
  expect((await predict(text)).equation).toContain(expected);
});

test("an alkane leaves bromine water alone, but for in light", async () => {
  expect((await predict("hexane + bromine water")).reason).toContain("no double bond");
  expect((await predict("hexane + bromine water", { conditions: "light" })).equation).toContain("C6H13Br");
  expect((await predict("hexane + Br2")).equation).toContain("C6H13Br");
});

test.each(["Hg2O + O2", "(NH4)2O + O2"])("%s, whose cation is no element, gets an answer", async (text) => {
  expect(await predict(text)).toMatchObject({ status: "ok" });
});

test("a temperature below zero is no heating", async () => {
  const when = async (conditions) => (await predict("NaOH + Cl2", { conditions })).when;
  expect([await when("-78 °C"), await when("351 K")]).toEqual(["in the cold", "on heating"]);
});
