// The solubility rules of a first course. Copper(I) is written Cu+.

import { allAs, setOf } from "../../base/table.js";

export const ALWAYS_SOLUBLE_CATIONS = setOf("Li Na K Rb Cs NH4");

/** The other cations that the rules are meant for. */
export const COMMON_CATIONS = setOf(
  "Be Mg Ca Sr Ba Ra Al Ga In Sc Y La Ce Ti Cr Mn Fe Co Ni Cu Cu+ Zn Cd Hg Hg2 Ag Sn Pb Bi Tl Au",
);

/** Anions whose salts dissolve, but for these cations. Any carboxylate counts as acetate. */
export const SOLUBLE_EXCEPT: Readonly<Record<string, readonly string[]>> = {
  ...allAs(setOf("NO3 NO2 ClO ClO3 ClO4 BrO3 CH3COO HCO3 HSO3 HSO4 H2PO4 MnO4"), []),
  ...allAs(setOf("Cl Br"), ["Ag", "Pb", "Hg2", "Cu+", "Tl"]),
  I: ["Ag", "Pb", "Hg2", "Cu+", "Tl", "Hg", "Bi"],
  F: ["Mg", "Ca", "Sr", "Ba", "Pb", "Al", "Sc", "Y", "La", "Ce"],
  SO4: ["Ba", "Sr", "Ca", "Ra", "Pb", "Ag", "Hg2"],
  SCN: ["Ag", "Pb", "Hg2", "Hg", "Cu+"],
  Cr2O7: ["Ag"],
};

/** Anions whose salts do not dissolve, but for these cations. */
export const INSOLUBLE_EXCEPT: Readonly<Record<string, readonly string[]>> = {
  ...allAs(setOf("CO3 PO4 HPO4 AsO4 SO3 C2O4 SiO3"), []),
  OH: ["Ba", "Sr", "Ca", "Ra", "Tl"],
  S: ["Ba", "Sr", "Ca", "Mg"],
  CrO4: ["Mg", "Ca"],
  CN: ["Ba", "Sr", "Ca", "Mg", "Hg"],
  IO3: ["Mg"],
};

/** Salts that one book calls soluble and the next does not, and whether most have them precipitate. */
export const BORDERLINE: Readonly<Record<string, boolean>> = {
  ...allAs(["Ca SO4", "Ag SO4", "Ca OH"], true),
  ...allAs(["Sr OH", "Ag CH3COO", "Ag NO2", "Ag BrO3", "Ca S", "Mg S", "Ca CrO4", "Li PO4", "Li F"], false),
};

/** These react with water, or are not ions in it. */
export const NEVER_DISSOLVED = setOf("O O2 H N P C As Si NH2");

/** Cations whose sulfides do not dissolve even in acid. */
export const SULFIDES_PROOF_AGAINST_ACID = setOf("Cu Cu+ Ag Hg Hg2 Pb Bi Cd Sn");

/** Cations that water turns to the hydroxide beside these anions, and the gas that leaves. */
export const HYDROLYSED: Readonly<Record<string, { cations: ReadonlySet<string>; gas: string }>> = {
  CO3: { cations: setOf("Al Cr Fe"), gas: "CO2" },
  S: { cations: setOf("Al Cr"), gas: "H2S" },
};

/** Metals whose hydroxide loses water as it forms. */
export const NO_HYDROXIDE = setOf("Ag Hg");

/** Those of the acid-proof sulfides that the concentrated acid does dissolve. */
export const SULFIDES_SOLUBLE_IN_STRONG_ACID = setOf("Pb Cd Sn Bi");

/** Anions that give or take protons so readily that what comes down is the salt of another. */
export const TURN_INTO_OTHERS = setOf("HCO3 HSO3 HSO4 H2PO4 Cr2O7 ClO OCl");

/** Anions that never dissolve a precipitate, as ligands and acids do. */
export const BYSTANDER_ANIONS = setOf("NO3 Cl SO4 CO3 PO4");

/** Cations that cyanide binds or reduces, rather than bring down. */
export const COMPLEXED_BY_CYANIDE = setOf("Fe Co Cu Cr Mn Au Al");

/** Soluble by the rules, and yet made by exchange: they crystallise from concentrated solutions. */
export const CRYSTALLISE_FIRST = setOf("NaHCO3 KClO4 KClO3 RbClO4 CsClO4 NH4ClO4");

/** The cations of group 2 whose hydroxides are insoluble enough for ammonia to bring them down. */
export const BROUGHT_DOWN_BY_AMMONIA = setOf("Be Mg");
