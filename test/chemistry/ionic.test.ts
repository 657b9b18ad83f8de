import { expect, test } from "vitest";
import { ionic } from "../../src/index.js";
import { conserves } from "../support/recount.js";

test.each([
  ["Pb(NO3)2 + KI", "Pb^2+(aq) + 2I^-(aq) -> PbI2(s)", "NO3^- K^+"],
  ["H2SO4 + KOH -> K2SO4 + H2O", "H^+(aq) + OH^-(aq) -> H2O(l)", "SO4^2- K^+"],
  ["HCOOH + KOH", "HCOOH(aq) + OH^-(aq) -> HCOO^-(aq) + H2O(l)", "K^+"],
  ["MgCO3 + HNO3", "MgCO3(s) + 2H^+(aq) -> Mg^2+(aq) + CO2(g) + H2O(l)", "NO3^-"],
  ["Na2CO3(s) + HCl", "Na2CO3(s) + 2H^+(aq) -> 2Na^+(aq) + CO2(g) + H2O(l)", "Cl^-"],
  ["NH3 + HBr", "NH3(aq) + H^+(aq) -> NH4^+(aq)", "Br^-"],
  ["KAl(SO4)2 + BaCl2 -> BaSO4 + KCl + AlCl3", "SO4^2-(aq) + Ba^2+(aq) -> BaSO4(s)", "K^+ Al^3+ Cl^-"],
  ["CuSO4 + NH3 -> [Cu(NH3)4]SO4", "Cu^2+(aq) + 4NH3(aq) -> [Cu(NH3)4]^2+(aq)", "SO4^2-"],
  ["Ag + HNO3 -> AgNO3 + NO2 + H2O", "Ag(s) + NO3^-(aq) + 2H^+(aq) -> Ag^+(aq) + NO2(g) + H2O(l)", ""],
  ["K + Br2 -> KBr", "2K(s) + Br2(l) -> 2KBr(s)", ""],
  ["KCl + H2O", "KCl(s) -> K^+(aq) + Cl^-(aq)", ""],
  ["KCl + NaNO3", null, "K^+ Cl^- Na^+ NO3^-"],
  // A typed state wins over the rules.
  ["Pb(NO3)2 + KCl -> PbCl2(aq) + KNO3", null, "Pb^2+ NO3^- K^+ Cl^-"],
  ["NaCl + NH4HCO3 -> NaHCO3(s) + NH4Cl", "Na^+(aq) + HCO3^-(aq) -> NaHCO3(s)", "Cl^- NH4^+"],
])("%s", async (text, net, spectators) => {
  const result = await ionic(text);
  expect(result).toMatchObject({ status: "ok", net, spectators: spectators.split(" ").filter(Boolean) });
  expect([result.molecular, result.complete].map((equation) => conserves(equation))).toEqual([true, true]);
});

test.each([
  ["Ag + HCl", "no-reaction"],
  ["FeCl3 + KCN", "unknown-products"],
  ["Zn + Xx", "unknown-element"],
])("%s has no ionic equation", async (text, code) => {
  expect(await ionic(text)).toMatchObject({ status: "error", error: { code } });
});
