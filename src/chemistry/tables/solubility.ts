import type { Salt } from "../../notation/known.js";

/** The solubility rules of a first course. */
const ALWAYS_SOLUBLE_CATIONS = ["Li", "Na", "K", "Rb", "Cs", "NH4"];

/** Anions whose salts dissolve, but for these cations. */
const SOLUBLE_EXCEPT: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ["NO3", "ClO3", "ClO4", "CH3COO", "C2H3O2", "CH3CO2", "HCO3", "HSO4", "MnO4"].map((anion) => [anion, []]),
  ),
  ...Object.fromEntries(["Cl", "Br", "I"].map((anion) => [anion, ["Ag", "Pb", "Hg2", "Cu+"]])),
  SO4: ["Ba", "Sr", "Ca", "Pb", "Ag", "Hg2"],
};

/** Anions whose salts do not dissolve, but for these cations. */
const INSOLUBLE_EXCEPT: Readonly<Record<string, readonly string[]>> = {
  OH: ["Ba", "Sr", "Ca"],
  S: ["Ba", "Sr", "Ca"],
};

/** These react with water, or are not ions in it. */
const NEVER_DISSOLVED = /^(?:O|O2|H|N|P|C)$/;

export const STRONG_ACIDS: ReadonlySet<string> = new Set([
  "Cl",
  "Br",
  "I",
  "NO3",
  "SO4",
  "ClO3",
  "ClO4",
  "MnO4",
]);

export function isSoluble({ cation, anion }: Salt): boolean {
  if (NEVER_DISSOLVED.test(anion.formula)) return false;
  if (ALWAYS_SOLUBLE_CATIONS.includes(cation.formula)) return true;
  const name = cation.formula === "Cu" && cation.charge === 1 ? "Cu+" : cation.formula;
  const exceptions = SOLUBLE_EXCEPT[anion.formula];
  return exceptions ? !exceptions.includes(name) : (INSOLUBLE_EXCEPT[anion.formula]?.includes(name) ?? false);
}
