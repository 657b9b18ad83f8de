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

const TRIVALENT = "Al^3+ Cr^3+ Fe^3+";

/** Cations that water turns to the hydroxide beside these anions, and what the anion becomes. */
export const HYDROLYSED: Readonly<Record<string, { cations: ReadonlySet<string>; freed: string }>> = {
  ...allAs(setOf("CO3 HCO3"), { cations: setOf(`${TRIVALENT} Sn^2+`), freed: "CO2" }),
  ...allAs(setOf("S HS"), { cations: setOf("Al^3+ Cr^3+"), freed: "H2S" }),
  SO3: { cations: setOf("Al^3+ Cr^3+"), freed: "SO2" },
  SiO3: { cations: setOf(TRIVALENT), freed: "H2SiO3" },
};

/** Metals whose trivalent salts boiling water hydrolyses. */
export const HYDROLYSED_BY_BOILING = setOf("Fe Al Cr");

/** Salts that the rules name but that do not last, what comes down instead, and why. */
export const DO_NOT_LAST: Readonly<Record<string, readonly [products: string, why: string]>> = {
  AgOH: ["Ag2O", "loses water at once"],
  CuOH: ["Cu2O", "loses water at once"],
  "Hg(OH)2": ["HgO", "loses water at once"],
  "Hg2(OH)2": ["HgO Hg", "falls apart into mercury(II) oxide and mercury"],
  Hg2S: ["HgS Hg", "falls apart into mercury(II) sulfide and mercury"],
  Fe2S3: ["FeS S", "does not last, since iron(III) oxidises sulfide"],
  CuCO3: ["Cu2(OH)2CO3 CO2", "does not last in water, which turns it into the basic carbonate"],
};

/** Salts that the rules name, where what really comes down is a mixture, or where a complex forms instead. */
export const ILL_DEFINED = setOf(
  "Ag2HPO4 HgCO3 HgSO3 CuSO3 Fe2(SO3)3 Al2(CrO4)3 Fe2(CrO4)3 Fe2(C2O4)3 Cr2(C2O4)3 Hg2(CN)2 Bi(CN)3",
);

/** Anions that bind iron(III) as a soluble complex. */
export const BIND_IRON_III = setOf("F CH3COO C2H3O2 CH3CO2 C6H5O");

/** Cations whose phosphates come down even from phosphoric acid. */
export const PHOSPHATES_PROOF_AGAINST_ACID = setOf("Ag Pb Bi Hg2");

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

/** Anions whose precipitates readily turn into one another. */
export const CHANGE_AS_SOLIDS = setOf("Cl Br I S");
