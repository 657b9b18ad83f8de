// Model-written cases. What happens leads, every condition is accounted for, and nothing is plainly uphill.
import { describe, expect, test } from "vitest";
import { coursesOf } from "../../src/chemistry/predict/course/courses.js";
import { onlyChangesPartners } from "../../src/chemistry/predict/judge/doubt.js";
import { ask, balance, energy, ionic, predict } from "../../src/index.js";
import { equationOf } from "../../src/notation/equation.js";
import { printReaction } from "../../src/notation/print.js";
import { written } from "../../src/substances/written.js";
import { conserves, termsIn } from "../support/recount.js";

const rows = (table: string) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +\| +/));

const predicted = (reactants, conditions) => predict(reactants, conditions === "-" ? {} : { conditions });

/** Sorted, and without states. */
const productsIn = (equation) =>
  termsIn(equation)
    .filter(({ amount }) => amount < 0n)
    .map(({ species }) => species.replace(/\((?:s|l|g|aq)\)$/, ""))
    .sort();

/** Reactants | conditions | the products, or `none`, or `unknown`. */
function leadsWith(table: string) {
  test.each(rows(table))("%s (%s) gives %s", async (reactants, conditions, expected) => {
    const { outcome, equation } = await predicted(reactants, conditions);
    expect(equation ? productsIn(equation) : [outcome]).toEqual(expected.split(" ").sort());
    if (equation && !equation.includes("0.5")) expect(conserves(equation)).toBe(true);
  });
}

describe("a first course's false version comes second", () => {
  test.each(
    rows(`
Na + CuSO4(aq) | Cu(OH)2 Na2SO4 H2 | Na2SO4 Cu
K + NaCl(aq) | KOH H2 | KCl Na
Ca + AgNO3 | Ag2O Ca(NO3)2 H2 | Ca(NO3)2 Ag
Fe + HNO3 | Fe(NO3)3 NO H2O | Fe(NO3)2 H2
Zn + HNO3 | Zn(NO3)2 NO H2O | Zn(NO3)2 H2
FeO + HNO3 | Fe(NO3)3 NO H2O | Fe(NO3)2 H2O
K2SO3 + HNO3 | K2SO4 NO H2O | KNO3 SO2 H2O
FeCl3 + Na2S | FeS S NaCl | Fe2S3 NaCl
Hg2(NO3)2 + NaOH | HgO Hg NaNO3 H2O | Hg2(OH)2 NaNO3
CuCl2 + K2CO3 | Cu2(OH)2CO3 CO2 KCl | CuCO3 KCl
Cr + HBr | CrBr2 H2 | CrBr3 H2
FeBr2 + Cl2 | FeCl3 Br2 | FeCl2 Br2
Na + Al2O3 | none | Na2O Al
CaCl2 + H3PO4 | none | Ca3(PO4)2 HCl
Zn + CuCO3 | none | ZnCO3 Cu`),
  )("%s", async (reactants, truth, taught) => {
    const { outcome, equation, others, othersWhen } = await predict(reactants);
    expect(equation ? productsIn(equation) : [outcome]).toEqual(truth.split(" ").sort());
    expect([othersWhen[0], productsIn(others[0])]).toEqual([
      "as first courses write it",
      taught.split(" ").sort(),
    ]);
  });

  test("typed whole, it is neither confirmed nor doubted, and /ionic mentions it", async () => {
    expect(await predict("Zn + HNO3 -> Zn(NO3)2 + H2")).toMatchObject({
      asWritten: null,
      when: "with dilute acid",
    });
    expect(await balance("Zn + HNO3 -> Zn(NO3)2 + H2")).toMatchObject({ doubts: [] });
    expect((await ionic("Zn + HNO3")).notes).toContain("First courses write Zn(NO3)2 and H2 instead.");
  });
});

describe("a condition is used", () => {
  leadsWith(`
Fe + HNO3 | heat, concentrated | Fe(NO3)3 NO2 H2O
Al + HNO3 | concentrated | none
Fe + cold conc. H2SO4 | - | none
Al + hot conc. H2SO4 | - | Al2(SO4)3 SO2 H2O
Cu + H2SO4 | cold, concentrated | none
Fe + HNO3 | dilute, excess Fe | Fe(NO3)2 NO H2O
Zn + very dilute HNO3 | - | Zn(NO3)2 NH4NO3 H2O
CH3CH2OH + O2 | heat, catalyst | CH3CHO H2O
CH4 + O2 | catalyst | unknown
C2H2 + H2 | catalyst, limited H2 | C2H4
C2H2 + H2 | Lindlar catalyst | unknown
CaSO4.2H2O | 373 K | CaSO4·0.5H2O H2O
CaSO4.2H2O | 600 K | CaSO4 H2O
Cl2 + NaOH | -78 °C | NaCl NaClO H2O
CaCO3 | 150 °C | none
CaCO3 | 950 °C | CaO CO2
CuO + H2 | room temperature | unknown
CH4 + Cl2 | in the dark | unknown
CuO + C | heat, excess C | Cu CO
C6H12O6 | warm, yeast | C2H5OH CO2
K + NaCl | molten | KCl Na
Zn + NaOH | molten | unknown`);

  test.each(
    rows(`
Zn + HCl | light | “light”
AgNO3 + NaCl | excess NaCl | “excess NaCl”
N2 + H2 | 450 °C, Fe catalyst | “450 °C”
Cu + AgNO3 | concentrated HCl | “concentrated HCl”
Mg + ZnCl2 -> MgCl2 + Zn | catalyst | “catalyst”`),
  )("or named as unused: %s (%s)", async (reactants, conditions, named) => {
    expect((await predicted(reactants, conditions)).notes).toEqual([
      expect.stringContaining(`did not use ${named}:`),
    ]);
  });

  test.each(["Cu + conc. HNO3", "CaCO3 + heat", "C + O2 (limited)", "Al + hot conc. H2SO4"])(
    "and then it is not: %s",
    async (text) => expect((await predict(text)).notes).toEqual([]),
  );

  test("before a species of a whole equation too", async () => {
    expect(await predict("Fe + hot conc. H2SO4 -> FeSO4 + H2")).toMatchObject({
      asWritten: false,
      when: "with hot concentrated acid",
    });
  });
});

describe("no reaction needs a rule", () => {
  leadsWith(`
CH3COONa + NaOH | heat | CH4 Na2CO3
CH3COONa + NaOH | - | none
CH3NH3Cl + NaOH | - | CH3NH2 NaCl H2O
(CH3)2NH2Br + KOH | - | (CH3)2NH KBr H2O
C12H22O11 + H2O | acidic | C6H12O6
CuSO4 + conc. HCl | - | unknown
NaCl + KNO3 | heat | unknown
Cu + conc. HCl | - | none
NaAlO2 + NH4Cl | - | Al(OH)3 NH3 NaCl
FeCl3 + H2O | heat | Fe(OH)3 HCl
NaClO + NH4Cl | - | unknown
CO2 + CaCl2 | - | none`);
});

describe("a rule keeps to its class", () => {
  leadsWith(`
Fe + Cu(OH)2 | - | none
Mg + Al(OH)3 | - | none
CuO + CO2 | - | none
Cu(OH)2 + SiO2 | - | none
CuSO4 + H2SO4 | - | none
FeS + CH3COOH | - | unknown
Na + TiCl4 | - | NaCl Ti
AgI + NaCl | - | none
AgI + HBr | - | none
AgCl + HI | - | AgI HCl
SnO2 + HNO3 | - | unknown
Na2S + SO2 | - | unknown
Zn + HNO2 | - | unknown
AgNO3 + HI | - | AgI HNO3
FeO + conc. HNO3 | - | Fe(NO3)3 NO2 H2O
FeO + hot conc. H2SO4 | - | Fe2(SO4)3 SO2 H2O
Fe(OH)2 + hot conc. H2SO4 | - | Fe2(SO4)3 SO2 H2O
FeCO3 + HNO3 | - | Fe(NO3)3 CO2 NO H2O
Cu2O + conc. HNO3 | - | Cu(NO3)2 NO2 H2O
KBr + conc. H2SO4 | - | K2SO4 Br2 SO2 H2O
SnO + conc. HNO3 | - | unknown
na2co3 + hf | - | NaF H2O CO2
fe2o3 + co | - | Fe CO2`);
});

describe("the classes of a school course", () => {
  leadsWith(`
K[Al(OH)4] + CO2 | - | Al(OH)3 KHCO3
Na2ZnO2 + H2SO4 | excess acid | ZnSO4 Na2SO4 H2O
ZnO + KOH | molten | K2ZnO2 H2O
Cr2(SO4)3 + KHCO3 | - | Cr(OH)3 CO2 K2SO4
KClO + CO2 + H2O | - | KHCO3 HClO
SO3 + BaCl2 | - | BaSO4 HCl
P4 + KOH | - | PH3 KH2PO2
NO2 + O2 + KOH | - | KNO3 H2O
Cu + H2O2 + HCl | - | CuCl2 H2O
AgBr + NaI | - | AgI NaBr
Na2Cr2O7 + NaOH | - | Na2CrO4 H2O
Cr(OH)3 + H2O2 + KOH | - | K2CrO4 H2O
KMnO4 + Na2SO3 + H2O | - | MnO2 Na2SO4 KOH
KMnO4 + Na2SO3 + KOH | - | K2MnO4 Na2SO4 H2O
BaSO4 + C | - | BaS CO
KOH(l) | electrolysis | K O2 H2O`);
});

describe("an organic product needs a sure structure", () => {
  leadsWith(`
CH3CH=CH2 + HBr | - | CH3CHBrCH3
but-1-ene + H2O | - | CH3CH2CH(OH)CH3
CH2=CHCH=CH2 + Br2 | - | CH2BrCHBrCHBrCH2Br
CH2=CHCH=CH2 + Br2 | limited Br2 | unknown
CH3CH=CH2 + Cl2 | 500 °C | unknown
CH3CH=CH2 + HBr | peroxide | unknown
CH3CH=CHCH2CH3 + HCl | - | unknown
C4H8 + HBr | - | unknown
C4H6 + Br2 | - | unknown
propan-2-ol + CuO | - | CH3COCH3 Cu H2O
C3H7OH + CuO | - | unknown
propan-2-ol + CH3COOH | - | unknown
C2H5OH | conc. H2SO4, 140 °C | C2H5OC2H5 H2O
C2H5OH | conc. H2SO4, 180 °C | C2H4 H2O
butan-2-ol | hot conc. H2SO4 | unknown
2-bromopropane + KOH | in ethanol | CH3CHCH2 KBr H2O
CH3CH2CHO + Cu(OH)2 + KOH | - | CH3CH2COOK Cu2O H2O
HCOOCH3 + NaOH | - | HCOONa CH3OH`);

  test("a typed double bond is no ring, and two of them are no alkyne", async () => {
    expect((await predict("CH3CH=CH2 + HBr")).notes.join()).not.toContain("ring");
    expect((await predict("CH2=CHCH=CH2 + Br2")).reason).toBe("Br2 adds across each multiple bond.");
  });
});

describe("a doubt respects the typed products and states", () => {
  const doubts = async (equation) =>
    (await balance(equation)).doubts.filter(({ code }) => code === "reaction");

  test.each([
    "Na(l) + KCl(l) -> NaCl(l) + K(g)",
    "Al + CaO -> Ca + Al2O3",
    "Al + MgO -> Mg + Al2O3",
    "Fe + ZnO -> FeO + Zn(g)",
    "Fe2+ + NO3- -> Fe3+ + NO",
    "Cr3+ + ClO3- -> Cr2O7^2- + Cl-",
    "MnO4- + Cl- -> Mn2+ + Cl2",
  ])("none on %s", async (equation) => expect(await doubts(equation)).toEqual([]));

  test.each(["Cu + MgO -> CuO + Mg", "Na + KCl(aq) -> NaCl + K", "Al + CaCl2 -> AlCl3 + Ca"])(
    "one on %s",
    async (equation) => expect(await doubts(equation)).toHaveLength(1),
  );

  test("a new ion among the products is no change of partners", () => {
    const changes = (left, right) => onlyChangesPartners(equationOf(left.map(written), right.map(written)));
    expect(changes(["Cu", "HCl"], ["CuCl2"])).toBe(true);
    expect(changes(["FeSO4", "KNO3"], ["Fe2(SO4)3", "NO"])).toBe(false);
  });
});

describe("states and ions", () => {
  test.each(
    rows(`
FeCl3 + KSCN -> Fe(SCN)3 + KCl | Fe^3+(aq) + 3SCN^-(aq) -> Fe(SCN)3(aq)
Na + H2O + CuSO4 -> Cu(OH)2 + Na2SO4 + H2 | 2Na(s) + Cu^2+(aq) + 2H2O(l) -> Cu(OH)2(s) + 2Na^+(aq) + H2(g)
CH3CHO + Br2 + H2O -> CH3COOH + HBr | CH3CHO(aq) + Br2(aq) + H2O(l) -> CH3COOH(aq) + 2Br^-(aq) + 2H^+(aq)
S + Cl2 + H2O -> H2SO4 + HCl | S(s) + 3Cl2(g) + 4H2O(l) -> SO4^2-(aq) + 6Cl^-(aq) + 8H^+(aq)`),
  )("%s", async (equation, net) => expect(await ionic(equation)).toMatchObject({ net }));

  test("concentrated sulfuric acid is the pure liquid, and a concentrated solution gets a warning", async () => {
    const pure = await energy("Cu + conc. H2SO4 -> CuSO4 + SO2 + H2O");
    expect(pure.equation).toContain("2H2SO4(l)");
    expect(pure.gibbs).toBeLessThan(0);
    expect((await energy("Cu + conc. HNO3")).notes.join()).toContain("1 M solution");
  });

  test("a temperature too small to work with is refused", async () => {
    expect(await energy("CaCO3 -> CaO + CO2", { temperature: "1e-320 K" })).toMatchObject({
      error: { code: "bad-temperature" },
    });
  });
});

const SHELF =
  `Li Na K Ca Mg Al Zn Fe Sn Pb Cu Ag H2 C N2 O2 S P4 Si Cl2 Br2 I2 H2O H2O2 HCl HBr HI HF HNO3 H2SO4 H3PO4 CH3COOH H2S
  NaOH Ca(OH)2 Ba(OH)2 Mg(OH)2 Al(OH)3 Fe(OH)2 Fe(OH)3 Zn(OH)2 NH3 Na2O Na2O2 CaO MgO Al2O3 ZnO FeO Fe2O3 CuO Cu2O PbO Ag2O
  MnO2 CO CO2 SO2 SO3 NO2 P4O10 SiO2 NaCl KBr KI NaF KNO3 NaNO2 Na2SO4 Na2SO3 Na2S Na2CO3 NaHCO3 Na3PO4 CH3COONa NaClO KMnO4
  K2Cr2O7 NH4Cl BaCl2 CaCl2 MgSO4 AlCl3 ZnSO4 FeSO4 FeCl3 CuSO4 AgNO3 Pb(NO3)2 SnCl2 CaCO3 BaSO4 AgCl FeS ZnS CuS CH4 C2H4`.split(
    /\s+/,
  );

test("no pair of common reagents is said to go plainly uphill under ordinary conditions", async () => {
  const ordinary = SHELF.flatMap((a, i) =>
    SHELF.slice(i + 1).map((b) => coursesOf([a, b].map(written)).course),
  )
    .filter((course) => course.kind === "reaction" && !course.equation.reversible)
    .filter(({ when }) =>
      (when?.named ?? []).every((one) => ["dilute", "cold", "dissolved", "acidic"].includes(one)),
    );
  const rises = [];
  for (const course of ordinary) {
    const { status, gibbs, equation } = await energy(printReaction(course));
    if (status === "ok")
      rises.push({ equation, perMole: gibbs / Math.max(...course.coefficients.map(Number)) });
  }
  expect(rises.length).toBeGreaterThan(500);
  // A hundredfold excess of a reactant overcomes 11.4 kJ for each mole of it.
  expect(rises.filter(({ perMole }) => perMole > 11.4)).toEqual([]);
}, 60_000);

test("a teaching lab's preparation is listed, and no equation is made up for another", async () => {
  const yieldOf = async (question: string) => (await ask(question)).answer?.value;
  expect(
    await yieldOf(
      "What is the theoretical yield of aspirin from 6.91 g of salicylic acid and 10.0 g of acetic anhydride?",
    ),
  ).toBeCloseTo(9.013, 2);
  expect(
    await yieldOf("What mass of C9H8O4 forms when 13.8 g of C7H6O3 reacts with 5.10 g of C4H6O3?"),
  ).toBeCloseTo(9.0, 2);
  expect(
    await yieldOf(
      "How many grams of paracetamol can be made from 1.09 g of 4-aminophenol and excess acetic anhydride?",
    ),
  ).toBeCloseTo(1.51, 2);
  expect(
    await yieldOf(
      "How many grams of aspirin can be made from 2 g of 4-hydroxybenzoic acid and excess acetic anhydride?",
    ),
  ).toBeUndefined();
  expect(await yieldOf("What mass of H2 forms from 6.54 g of Zn and excess HNO3?")).toBeCloseTo(0.2017, 3);
  expect((await ask("which product is the precipitate when AgNO3 and KI are mixed?")).answers).toEqual([
    { formula: "AgI" },
  ]);
});
