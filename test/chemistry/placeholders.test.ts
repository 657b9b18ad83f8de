import { expect, test } from "vitest";
import { balance, mass } from "../../src/index.js";
import { COFACTORS } from "../../src/substances/tables/cofactors.js";
import { atomsIn } from "../support/recount.js";

test.each([
  ["M + O2 -> M2O3", "4M + 3O2 -> 2M2O3", "M as a placeholder"],
  ["MCO3 -> MO + CO2", "MCO3 -> MO + CO2", "M as a placeholder"],
  ["R-X + OH- -> R-OH + X-", "RX + OH^- -> ROH + X^-", "R and X as placeholders"],
  ["RCOOH + R'OH <=> RCOOR' + H2O", "RCOOH + R′OH <=> RCOOR′ + H2O", "R and R′"],
  ["R1COOH + R2OH -> R1COOR2 + H2O", "R1COOH + R2OH -> R1COOR2 + H2O", "R1 and R2"],
  ["M + Cu2+ -> M3+ + Cu", "2M + 3Cu^2+ -> 2M^3+ + 3Cu", "M as a placeholder"],
  ["X2 -> X- + XO3- in basic solution", "3X2 + 6OH^- -> 5X^- + XO3^- + 3H2O", "X as a placeholder"],
  ["Cl + Cl + M -> Cl2 + M", "Cl + Cl + M -> Cl2 + M", "M as a third body"],
  ["NADH + H+ + O2 -> NAD+ + H2O", "2NADH + 2H^+ + O2 -> 2NAD^+ + 2H2O", "NADH and NAD^+ as cofactors"],
  ["nad+ + h2 -> nadh + h+", "NAD^+ + H2 -> NADH + H^+", "as cofactors"],
  ["FADH2 + O2 -> FAD + H2O", "2FADH2 + O2 -> 2FAD + 2H2O", "FADH2 and FAD as cofactors"],
  ["RCH2OH + NAD+ -> RCHO + NADH + H+", "RCH2OH + NAD^+ -> RCHO + NADH + H^+", "R as a placeholder"],
  ["ATP4- + H2O -> ADP3- + HPO42- + H+", "ATP^4- + H2O -> ADP^3- + HPO4^2- + H^+", "as cofactors"],
  ["GDP + Pi -> GTP + H2O", "GDP + H3PO4 -> GTP + H2O", "GDP and GTP"],
  [
    "pyruvate + CoA + NAD+ -> acetyl-CoA + CO2 + NADH",
    "C3H3O3^- + CoA + NAD^+ -> acetyl-CoA + CO2 + NADH",
    "CoA",
  ],
])("%s says what it carried", async (typed, equation, note) => {
  const result = await balance(typed);
  expect([result.equation, result.notes.join(" ")]).toEqual([equation, expect.stringContaining(note)]);
});

test.each([
  ["M + O2 -> MgO", "M"],
  ["Xx + O2 -> XxO", "Xx"],
  ["Nx + H2 -> NH3", "Nx"],
  ["Fe + Ox -> Fe2O3", "Ox"],
  ["Kn + O2 -> KnO2", "Kn"],
  ["Hb + O2 -> HbO2", "Hb"],
  ["Mh + O2 -> MhO", "Mh"],
  ["Q + O2 -> QO2", "Q"],
])("%s has a typo", async (typed, symbol) => {
  const { error } = await balance(typed);
  expect([error.code, typed.slice(error.start, error.end)]).toEqual(["unknown-element", symbol]);
});

test("capitals are still elements, and reagents keep their formulas", async () => {
  expect((await balance("AL + O2 -> AL2O3")).equation).toBe("4Al + 3O2 -> 2Al2O3");
  expect((await balance("ATP + H2O -> ADP + H3PO4")).reactants[0]).toBe("C10H16N5O13P3");
  expect((await mass("NADP+")).formula).toBe("C21H29N7O17P3^+");
});

test("the marks of a mechanism are passed over", async () => {
  expect((await balance("Cl• + CH4 -> •CH3 + HCl")).equation).toBe("Cl + CH4 -> CH3 + HCl");
  expect(await balance("NO + O (+M) -> NO2 (+M)")).toMatchObject({
    equation: "NO + O -> NO2",
    conditions: ["a third body, M"],
  });
});

test("the forms of a cofactor have the same core", () => {
  const cores = new Map<string, Set<string>>();
  // NAD without a charge is the shelf's inner salt, which has a proton less than its core.
  for (const [name, forms] of COFACTORS)
    for (const { formula, carried } of /^NADP?$/.test(name) ? forms.slice(0, 1) : forms) {
      if (!carried || /^NADP?H2$/.test(name)) continue;
      const rest = atomsIn(carried.rest);
      const core = [...atomsIn(formula)].map(
        ([symbol, count]) => `${symbol}${count - (rest.get(symbol) ?? 0n)}`,
      );
      cores.set(carried.core, (cores.get(carried.core) ?? new Set()).add(`${core}`));
    }
  expect([...cores].filter(([, formulas]) => formulas.size > 1)).toEqual([]);
  expect(cores.size).toBeGreaterThan(5);
});
