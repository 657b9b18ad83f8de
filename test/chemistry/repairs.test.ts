import { describe, expect, test } from "vitest";
import { balance } from "../../src/index.js";
import { conserves } from "../support/recount.js";

describe("a slip of one subscript or charge", () => {
  test.each([
    ["Zn + H2SO -> ZnSO4 + H2", "Write H2SO4 for H2SO."],
    ["Cu + HNO -> Cu(NO3)2 + NO + H2O", "Write HNO3 for HNO."],
    ["NO2 + H2O -> HNO + NO", "Write HNO3 for HNO."],
    ["ZnSO5 + NaOH -> Zn(OH)2 + Na2SO4", "Write ZnSO4 for ZnSO5."],
    ["H3PO + KOH -> K3PO4 + H2O", "Write H3PO4 for H3PO."],
    ["C6H12O6 -> C2H4OH + CO2", "Write C2H5OH for C2H4OH."],
    ["Cu^2+ + NH3 -> [Cu(NH2)4]^2+", "Write [Cu(NH3)4]^2+ for [Cu(NH2)4]^2+."],
    // Both the sulfite and the sulfate exist, and the sulfate is the everyday one.
    ["MgSO4 + BaCl2 -> BaSO3 + MgCl2", "Write BaSO4 for BaSO3."],
    ["Mg + Ag+ -> Mg + Ag", "Write Mg^2+ for Mg on the right."],
    ["Cu + Ag -> Cu^2+ + Ag", "Write Ag^+ for Ag on the left."],
    ["PbO2 + H + e^- -> Pb^2+ + H2O", "Write H^+ for H."],
    ["HCO3 + H^+ -> CO2 + H2O", "Write HCO3^- for HCO3."],
  ])("%s", async (typed, advice) => {
    const { suggestions } = await balance(typed);
    expect(suggestions[0].message).toBe(advice);
    expect(suggestions.filter(({ equation }) => !conserves(equation))).toEqual([]);
  });

  test("is not also blamed on the side that a species is on", async () => {
    const { reason, suggestions } = await balance("NO2 + H2O -> HNO + NO");
    expect(reason.message).toBe("No coefficients fit these formulas, so one of them may be wrong.");
    expect(suggestions.filter(({ message }) => message.startsWith("Move"))).toEqual([]);
  });

  test.each([
    ["C2H4 -> C2H6", "Add H2 on the left."],
    ["H2SO4 + KOH -> K2SO4", "Add H2O on the right."],
    ["Sn^2+ -> Sn^4+", "Add e^- on the right."],
    ["KMnO4 + KI -> MnO2 + I2 + KOH", "Add H2O on the left."],
  ])("is not sought in %s, whose formulas are sound", async (typed, advice) => {
    expect((await balance(typed)).suggestions[0].message).toBe(advice);
  });
});

describe("an ionic skeleton", () => {
  const OXIDANTS = "NO3^-:NO ClO3^-:Cl^- MnO4^-:Mn^2+ BrO3^-:Br^- IO3^-:I2 BiO3^-:Bi^3+".split(" ");
  const REDUCTANTS = "Fe^2+:Fe^3+ Cr^3+:Cr2O7^2- Sn^2+:Sn^4+ Cu:Cu^2+ C2O4^2-:CO2 S2O3^2-:SO4^2-".split(" ");

  test.each(OXIDANTS)("with %s gets its medium, and no doubt", async (couple) => {
    const [oxidant, reduced] = couple.split(":");
    for (const [reductant, oxidised] of REDUCTANTS.map((other) => other.split(":"))) {
      const { input, suggestions, doubts } = await balance(
        `${reductant} + ${oxidant} -> ${oxidised} + ${reduced}`,
      );
      expect(suggestions[0]?.message, input).toMatch(
        /^Add (?:H2O|H\^\+|OH\^-) on the left, and (?:H2O|H\^\+|OH\^-) on the right\.$/,
      );
      expect([conserves(suggestions[0].equation), doubts], input).toEqual([true, []]);
    }
  });

  test.each([
    ["Fe2+ + NO3- -> Fe3+ + NO", "3Fe^2+ + NO3^- + 4H^+ -> 3Fe^3+ + NO + 2H2O"],
    ["Cr3+ + ClO3- -> Cr2O7^2- + Cl-", "2Cr^3+ + ClO3^- + 4H2O -> Cr2O7^2- + Cl^- + 8H^+"],
    ["Cr(OH)3 + ClO3- -> CrO4^2- + Cl-", "2Cr(OH)3 + ClO3^- + 4OH^- -> 2CrO4^2- + Cl^- + 5H2O"],
    ["MnO4- + Fe2+ + H2O -> Mn2+ + Fe3+", "MnO4^- + 5Fe^2+ + 8H^+ -> Mn^2+ + 5Fe^3+ + 4H2O"],
  ])("%s is in the medium that its species need", async (typed, repaired) => {
    expect((await balance(typed)).suggestions[0].equation).toBe(repaired);
  });

  test.each(["Cu + H+ -> Cu2+", "NaCl + KNO3 -> NaNO3"])("but %s still does not happen", async (typed) => {
    const { suggestions, doubts } = await balance(typed);
    expect([suggestions, doubts.map(({ code }) => code)]).toEqual([[], ["reaction"]]);
  });
});

describe("a doubt of a formula", () => {
  const doubtsOf = async (typed: string) => {
    const { status, doubts } = await balance(typed);
    expect(status).toBe("balanced");
    return doubts.map(({ message }) => message);
  };

  test.each([
    "CH4 + Cl -> CH3 + HCl",
    "C2H5 + Br -> C2H5Br",
    "Br + H2 -> HBr + H",
    "OH + CO -> CO2 + H",
    "NO3 + CO -> NO2 + CO2",
    "H2O2 -> 2OH",
    "CH4(g) -> C(g) + 4H(g)",
    "H2O(g) -> H(g) + OH(g)",
    "K(g) + Br(g) -> KBr(s)",
  ])("spares %s, which means its radicals", async (typed) => {
    expect(await doubtsOf(typed)).toEqual([]);
  });

  test.each([
    ["K + Br -> KBr", "on its own is Br2"],
    ["H2 + O -> H2O", "on its own is O2"],
    ["CH4 + O -> CO2 + H2O", "on its own is O2"],
    ["Mg(s) + O(g) -> MgO(s)", "on its own is O2"],
    ["N2(g) + H(g) -> NH3(g)", "on its own is H2"],
    ["Cl + KI -> KCl + I2", "on its own is Cl2"],
    ["CO + Fe3O3 -> Fe + CO2", "cancel in Fe2O3 or FeO"],
    ["Cu2O2 + H2 -> Cu + H2O", "cancel in Cu2O or CuO"],
    ["Fe + O2 -> Fe4O6", "cancel in Fe2O3"],
    ["KClO5 -> KCl + O2", "as in KClO4"],
    ["MgCO2 -> MgO + CO", "as in MgCO3"],
  ])("falls on %s", async (typed, reason) => {
    expect(await doubtsOf(typed)).toEqual([expect.stringContaining(reason)]);
  });

  test.each(["Fe + O2 -> Fe3O4", "Sb + O2 -> Sb4O6", "Ni + CO -> Ni(CO)4", "CaO + SiO2 -> Ca3SiO5"])(
    "spares the odd but real product of %s",
    async (typed) => {
      expect(await doubtsOf(typed)).toEqual([]);
    },
  );
});
