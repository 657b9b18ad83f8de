import { describe, expect, test } from "vitest";
import { balance, mass } from "../../src/index.js";
import { ELEMENTS } from "../../src/notation/tables/elements.js";

const WATER = "2H2 + O2 -> 2H2O";
const LIME = "CaCO3 -> CaO + CO2";

describe("what has one meaning is read without a guess", () => {
  test.each([
    ...[
      "=",
      "==",
      "=>",
      "= >",
      "-->",
      ">",
      "→",
      "⟶",
      "—>",
      "➡️",
      "yields",
      "gives",
      "-&gt;",
      ":arrow_right:",
    ].map((arrow) => [`H2 + O2 ${arrow} H2O`, WATER]),
    ...["⇌", "<->", "<=>", "<-->"].map((arrow) => [`N2 + H2 ${arrow} NH3`, "N2 + 3H2 <=> 2NH3"]),
    ...["Fe3+", "Fe+3", "Fe+++", "Fe^3+", "Fe^+3", "Fe^{3+}", "Fe{3+}", "Fe(3+)", "Fe³⁺", "Fe 3+"].map(
      (ion) => [`${ion} + e- -> Fe`, "Fe^3+ + 3e^- -> Fe"],
    ),
    ...["SO4 2-", "SO4-2", "SO4--", "SO₄²⁻", "SO₄2-"].map((ion) => [
      `Ba2+ + ${ion} -> BaSO4`,
      "Ba^2+ + SO4^2- -> BaSO4",
    ]),
    ...["·", "•", "*", ":"].map((dot) => [`CuSO4${dot}5H2O -> CuSO4 + H2O`, "CuSO4·5H2O -> CuSO4 + 5H2O"]),
    ...["Q3: ", "(a) ", "b) ", "12. ", "- ", "> "].map((number) => [`${number}H2 + O2 -> H2O`, WATER]),
    ["1 - H2 + O2 -> H2O", WATER],
    ["Fe[3+] + e[-] -> Fe[2+]", "Fe^3+ + e^- -> Fe^2+"],
    [String.raw`\ce{Na_{(s)} + Cl2_{(g)} -> NaCl}`, "2Na(s) + Cl2(g) -> 2NaCl"],
    ["Ag++Cl-->AgCl", "Ag^+ + Cl^- -> AgCl"],
    ["NH4+ + OH- = NH3 + H2O", "NH4^+ + OH^- -> NH3 + H2O"],
    ["Fe+2(aq)+Cl2=Fe+3(aq)+Cl-", "2Fe^2+(aq) + Cl2 -> 2Fe^3+(aq) + 2Cl^-"],
    ["Ag+ + NH3 ->[Ag(NH3)2]+", "Ag^+ + 2NH3 -> [Ag(NH3)2]^+"],
    ["K4{Fe[(CN)2]3} -> KCN + Fe(CN)2", "K4{Fe[(CN)2]3} -> 4KCN + Fe(CN)2"],
    ["Na(S) + H2O(L) -> NaOH (Aq) + H2↑", "2Na(s) + 2H2O(l) -> 2NaOH(aq) + H2(g)"],
    ["Ｈ２＋Ｏ２＝Ｈ２Ｏ", WATER],
    ["___H2 + [ ] O2 → ?H2O", WATER],
    ["**“H2 + O2 -> H2O”** 😭", WATER],
    ["H<sub>2</sub> + O_2 -> H_{2}O", WATER],
    [String.raw`\[ \text{H}_{2} + \mathrm{O_2} \to \ce{H2O} \]`, WATER],
    ["D2 + T2 + O2 -> DTO", "D2 + T2 + O2 -> 2DTO"],
    ["Fe₀.₉₅O + O₂ → Fe₂O₃", "80Fe0.95O + 17O2 -> 38Fe2O3"],
    ["C20H40 + O2 -> CO2 + H2O", "C20H40 + 30O2 -> 20CO2 + 20H2O"],
    ["C60 + O2 -> CO2", "C60 + 60O2 -> 60CO2"],
    ["CI4 + O2 -> CO2 + I2", "CI4 + O2 -> CO2 + 2I2"],
    ["Co2O3 + H2 -> Co + H2O", "Co2O3 + 3H2 -> 2Co + 3H2O"],
    ["H⁺ + F⁻ → HF", "H^+ + F^- -> HF"],
  ])("%s", async (typed, equation) => {
    expect(await balance(typed)).toMatchObject({ equation, notes: [] });
  });
});

describe("a guess is shown", () => {
  test.each([
    ["H2+02=H20", WATER, "Read H20 as H2O."],
    ["C6H1206 + O2 -> CO2 + H2O", "C6H12O6 + 6O2 -> 6CO2 + 6H2O", "Read C6H1206 as C6H12O6."],
    ["C5H100 + O2 -> CO2 + H2O", "C5H10O + 7O2 -> 5CO2 + 5H2O", "Read C5H100 as C5H10O."],
    ["CH4 + 202 -> CO2 + 2H2O", "CH4 + 2O2 -> CO2 + 2H2O", "Read 02 as O2."],
    ["Na + C12 -> NaC1", "2Na + Cl2 -> 2NaCl", "Read C12 as Cl2."],
    ["AI + HCI -> AICI3 + H2", "2Al + 6HCl -> 2AlCl3 + 3H2", "Read HCI as HCl."],
    ["AgNo3 + NaCl -> AgCl + NaNo3", "AgNO3 + NaCl -> AgCl + NaNO3", "Read AgNo3 as AgNO3."],
    ["CU + O2 -> CUO", "2Cu + O2 -> 2CuO", "Read CU as Cu."],
    ["CO^2+ + NH3 -> [CO(NH3)6]^2+", "Co^2+ + 6NH3 -> [Co(NH3)6]^2+", "Read CO^2+ as Co^2+."],
    ["No + F2 -> NoF2", "No + F2 -> NoF2", "Kept No as typed, since NO does not balance here."],
    ["ccl4 + hf -> cf2cl2 + hcl", "CCl4 + 2HF -> CF2Cl2 + 2HCl", "Read hf as HF."],
    ["tin + o2 -> sno2", "Sn + O2 -> SnO2", "Read tin as Sn."],
    ["Fe3+ + SCN- -> FeSCN2+", "Fe^3+ + SCN^- -> FeSCN^2+", "Read FeSCN2+ as FeSCN^2+."],
    ["H+ + O2- -> H2O2 + O2", "2H^+ + 2O2^- -> H2O2 + O2", "Read O2- as O2^-."],
    ["Hg22+ + Cl- -> Hg2Cl2", "Hg2^2+ + 2Cl^- -> Hg2Cl2", "Read Hg22+ as Hg2^2+."],
    ["Ag+ Cl- -> AgCl", "Ag^+ + Cl^- -> AgCl", "Read Ag+ as Ag^+."],
    ["H² + O² -> H²O", WATER, "Read H² as H2."],
    ["H2 + 0,5 O2 -> H2O", WATER, "Your coefficients are right, but not whole numbers."],
    ["3H2 + 1 1/2 O2 -> 3H2O", WATER, "Your coefficients are right, but not whole numbers."],
    ["CuSO4 5H2O -> CuSO4 + H2O", "CuSO4·5H2O -> CuSO4 + 5H2O", "Read CuSO4 5H2O as CuSO4·5H2O."],
    ["Cl• + CH4 -> CH3• + HCl", "Cl + CH4 -> CH3 + HCl", "Read Cl• as Cl."],
    ["H2 O2 -> H2O", WATER, "Read H2 O2 as H2 + O2."],
    ["H2 + + O2 -> H2O", WATER, "Read H2 + as H2."],
    ["xH2 + yO2 -> zH2O", WATER, "Read xH2 as H2."],
    ["N H 4 + + O H − → N H 3 + H 2 O", "NH4^+ + OH^- -> NH3 + H2O", "Read N H 4 + as NH4^+."],
    ["CaSO4.0.5H2O -> CaSO4 + H2O", "2CaSO4·0.5H2O -> 2CaSO4 + H2O", "Read CaSO4.0.5H2O as CaSO4·0.5H2O."],
    ["CH2=CH2 + H2 = CH3-CH3", "CH2CH2 + H2 -> CH3CH3", "Read CH2=CH2 as CH2CH2."],
    ["Fe(III) + I- -> Fe(II) + I2", "2Fe^3+ + 2I^- -> 2Fe^2+ + I2", "Read Fe(III) as Fe^3+."],
    ["Н2 + О2 -> Н2О", WATER, "Read Cyrillic or Greek letters as the Latin ones that they look like."],
    ["what is H2 + O2 -> H2O (2 marks)", WATER, "Ignored “what is” and “(2 marks)”."],
    [
      "Hi! I'm stuck: H2 + O2 -> H2O. Can anyone help?",
      WATER,
      "Ignored “Hi! I'm stuck:” and “Can anyone help”.",
    ],
    ["Hydrogen and oxygen react to form water", WATER, "Read Hydrogen as H2."],
    ["H2O <- H2 + O2", WATER, "Turned the equation round, so that the arrow points right."],
    [
      "CH44 + O2 -> CO2 + H2O",
      "CH44 + 12O2 -> CO2 + 22H2O",
      "Check CH44: its other atoms cannot hold that much hydrogen.",
    ],
  ])("%s", async (typed, equation, note) => {
    expect(await balance(typed)).toMatchObject({ equation, notes: expect.arrayContaining([note]) });
  });
});

test.each([
  ["CaCO3 --heat--> CaO + CO2", ["heat"]],
  ["CaCO3 ->[Pt][900 °C] CaO + CO2", ["Pt", "900 °C"]],
  ["CaCO3 (heat) -> CaO + CO2", ["heat"]],
  ["CaCO3 --H+--> CaO + CO2", ["H+"]],
  ["CaCO3 Δ→ CaO + CO2", ["Δ"]],
  ["CaCO3 =Δ= CaO + CO2", ["Δ"]],
  [String.raw`CaCO_3 \xrightarrow{\Delta} CaO + CO_2`, ["Δ"]],
  ["CaCO3 + 178 kJ -> CaO + CO2", ["178 kJ"]],
])("the conditions in %s are kept, and not balanced", async (typed, conditions) => {
  expect(await balance(typed)).toMatchObject({ equation: LIME, conditions });
});

test.each([
  ["bromine", "Br2"],
  ["Aluminum sulphate", "Al2(SO4)3"],
  ["ammonium dichromate", "(NH4)2Cr2O7"],
  ["lead (IV) oxide", "PbO2"],
  ["iron III chloride", "FeCl3"],
  ["mercury(I) chloride", "Hg2Cl2"],
  ["ferrous phosphate", "Fe3(PO4)2"],
  ["calcium hydrogen carbonate", "Ca(HCO3)2"],
  ["potassium manganate(VII)", "KMnO4"],
  ["sodium acetate trihydrate", "CH3COONa·3H2O"],
  ["hydrobromic acid", "HBr"],
  ["hypochlorous acid", "HClO"],
  ["phosphorous acid", "H3PO3"],
  ["hydrogen peroxide", "H2O2"],
  ["dinitrogen pentoxide", "N2O5"],
  ["sulfur hexafluoride", "SF6"],
  ["manganese dioxide", "MnO2"],
  ["propan-1-ol", "C3H7OH"],
  ["cyclohexane", "C6H12"],
  ["nitrate ions", "NO3^-"],
  ["chlorine gas", "Cl2(g)"],
])("%s is %s", async (name, formula) => {
  expect((await mass(name)).formula).toBe(formula);
});

test("all 118 elements are read, and weighed", async () => {
  const symbols = [...ELEMENTS.keys()].filter((symbol) => !/^[DT]$/.test(symbol));
  expect(symbols).toHaveLength(118);
  for (const symbol of symbols) {
    expect((await balance(`${symbol} + Xe -> ${symbol}3Xe7`)).reactants).toEqual([symbol, "Xe"]);
    expect((await mass(symbol)).molarMass).toBeGreaterThan(1);
  }
});

test.each([
  ["co + cl2 -> cocl2", ["Co + Cl2 -> CoCl2", "CO + Cl2 -> COCl2"]],
  ["iron + oxygen -> iron oxide", ["Fe + O2 -> Fe2O3", "Fe + O2 -> FeO"]],
])("%s is put to the user", async (typed, readings) => {
  expect((await balance(typed)).error).toMatchObject({ code: "ambiguous", readings });
});

test.each([
  ["H2 + Xx -> H2O", "unknown-element", "Xx"],
  ["  `H₂ + 2 Qz₂ ➡️ H₂O`", "unknown-element", "Qz"],
  ["please balance Xx + H2 -> H2O", "unknown-element", "Xx"],
  ["banana + O2 -> CO2", "unknown-name", "banana"],
  ["lithium foo hydride -> Li", "unknown-name", "lithium foo hydride"],
  ["Ca(OH2 -> CaO", "unclosed-bracket", "("],
  ["CaOH)2 -> CaO", "unexpected-character", ")"],
  ["²³⁵₉₀U -> ²³¹Th + ?", "isotope", "²³⁵₉₀U"],
  ["H2 + O2", "no-arrow", "H2 + O2"],
  ["-> H2O", "empty-side", "->"],
  ["H2 + O2 ->", "empty-side", "->"],
  ["+ H2 -> H", "missing-species", "+"],
  ["C -> CO → CO2", "several-arrows", "→"],
])("%s is refused, at its place", async (typed, code, place) => {
  const { status, error } = await balance(typed);
  expect([status, error.code, typed.slice(error.start, error.end)]).toEqual(["error", code, place]);
});

describe("limits", () => {
  const nested = (depth: number) => `${"(".repeat(depth)}C${")".repeat(depth)} -> C`;
  const many = (count: number) => `${"C + ".repeat(count - 2)}C -> N`;
  const padded = (length: number) => "C -> C".padEnd(length);
  test.each([
    ["too-deep", nested(32), nested(33)],
    ["too-deep", nested(1), nested(40_000)],
    ["too-many-digits", `C${"9".repeat(18)} -> C`, `C${"9".repeat(19)} -> C`],
    ["too-many-digits", "C1.12345678912345678 -> C", "C11.12345678912345678 -> C"],
    ["too-many-species", many(2000), many(2001)],
    ["too-long", padded(100_000), padded(100_001)],
  ])("%s", async (code, within, over) => {
    expect((await balance(within)).error).toBeUndefined();
    expect(await balance(over)).toMatchObject({ status: "limit", error: { code } });
  });
});
