// Acids, bases, and the oxides that make them.

import { allAs, setOf } from "../../base/table.js";

/** Each acid, then in turn a pKa and what is left when that proton has gone. A pKa below 0 is a strong acid's. */
export const ACIDS = `
HCl -7 Cl | HBr -9 Br | HI -10 I | HNO3 -1.4 NO3 | HClO4 -10 ClO4 | HClO3 -1 ClO3 | HBrO3 -1 BrO3 | HMnO4 -2 MnO4
H2SO4 -3 HSO4 2.0 SO4 | H2SeO4 -3 HSeO4 1.7 SeO4 | HIO3 0.8 IO3 | HIO4 1.6 IO4 | HSCN -1 SCN
HF 3.2 F | HNO2 3.3 NO2 | HCN 9.2 CN | HN3 4.7 N3 | HOCN 3.5 OCN | HClO2 2.0 ClO2 | H3PO2 1.2 H2PO2
HClO 7.5 ClO | HOCl 7.5 OCl | HBrO 8.6 BrO | HOBr 8.6 OBr | HIO 10.5 IO | C6H5OH 10.0 C6H5O | HCOOH 3.7 HCOO
H2CO3 6.4 HCO3 10.3 CO3 | H2SO3 1.9 HSO3 7.2 SO3 | H2SeO3 2.6 HSeO3 8.3 SeO3 | H2CrO4 0.7 HCrO4 6.5 CrO4
H2S 7.0 HS 14 S | H2Se 3.9 HSe 11 Se | H2Te 2.6 HTe 11 Te | H2SiO3 9.8 HSiO3 12 SiO3 | H3PO3 1.3 H2PO3 6.7 HPO3
H3PO4 2.1 H2PO4 7.2 HPO4 12.3 PO4 | H3AsO4 2.2 H2AsO4 7.0 HAsO4 11.5 AsO4
H2C2O4 1.3 HC2O4 4.3 C2O4 | H2C4H4O6 3.0 HC4H4O6 4.4 C4H4O6 | H2C8H4O4 2.9 HC8H4O4 5.4 C8H4O4
H3C6H5O7 3.1 H2C6H5O7 4.8 HC6H5O7 6.4 C6H5O7`;

/** For a carboxylic acid that is not listed. */
export const CARBOXYLIC_PKA = 4.8;

/** Other spellings of acids and bases, and the one that shows their ions. */
export const RESPELLED: Readonly<Record<string, string>> = {
  HONO: "HNO2",
  "(COOH)2": "H2C2O4",
  HOOCCOOH: "H2C2O4",
  C2H2O4: "H2C2O4",
  C6H8O7: "H3C6H5O7",
  C4H6O6: "H2C4H4O6",
  HOH: "H2O",
  NH3·H2O: "NH4OH",
};

/** What an acid leaves the solution as, where it does. */
export const ESCAPES_AS: Readonly<Record<string, string>> = {
  H2CO3: "CO2",
  H2SO3: "SO2",
  H2S: "H2S",
  H2Se: "H2Se",
  H2Te: "H2Te",
  HCN: "HCN",
};

/** Oxides, and the acid of each. */
export const ACIDIC_OXIDES: Readonly<Record<string, string>> = {
  CO2: "H2CO3",
  SO2: "H2SO3",
  SO3: "H2SO4",
  SeO2: "H2SeO3",
  SeO3: "H2SeO4",
  N2O3: "HNO2",
  N2O5: "HNO3",
  P4O6: "H3PO3",
  P2O3: "H3PO3",
  P4O10: "H3PO4",
  P2O5: "H3PO4",
  As2O5: "H3AsO4",
  As4O10: "H3AsO4",
  Cl2O: "HClO",
  Cl2O7: "HClO4",
  I2O5: "HIO3",
  CrO3: "H2CrO4",
  Mn2O7: "HMnO4",
  SiO2: "H2SiO3",
};

/** The oxoacid of a non-metal in each state, which water makes from its halide. Some lose water to the oxide. */
export const HYDROLYSIS_PRODUCTS: Readonly<Record<string, string>> = {
  "B 3": "H3BO3(aq)",
  "Si 4": "SiO2(s)",
  "Ge 4": "GeO2(s)",
  "Ti 4": "TiO2(s)",
  "Sn 4": "SnO2(s)",
  "P 3": "H3PO3(aq)",
  "P 5": "H3PO4(aq)",
  "As 3": "H3AsO3(aq)",
  "As 5": "H3AsO4(aq)",
  "S 4": "SO2(g)",
  "Se 4": "H2SeO3(aq)",
  "I 5": "HIO3(aq)",
  "Xe 6": "XeO3(aq)",
};

/** Anions too basic to last in water, and what they become there. */
export const PROTONATED_BY_WATER: Readonly<Record<string, string>> = {
  H: "H2",
  N: "NH3",
  NH2: "NH3",
  P: "PH3",
  As: "AsH3",
  C: "CH4",
  C2: "C2H2",
  Si: "SiH4",
};

/** Metals that dissolve in strong alkali, as do their oxides and hydroxides, and the anion that each forms. */
export const HYDROXO_ANIONS: Readonly<Record<string, readonly [formula: string, charge: number]>> = {
  Al: ["[Al(OH)4]", -1],
  Ga: ["[Ga(OH)4]", -1],
  Cr: ["[Cr(OH)4]", -1],
  Zn: ["[Zn(OH)4]", -2],
  Be: ["[Be(OH)4]", -2],
  Sn: ["[Sn(OH)4]", -2],
  Pb: ["[Pb(OH)4]", -2],
};

/** Those of them that alkali attacks as the metal. */
export const DISSOLVE_IN_ALKALI = setOf("Al Ga Zn Be");

/** The complexes that an excess of ammonia forms. */
export const AMMINES: Readonly<Record<string, readonly [formula: string, charge: number]>> = {
  Ag: ["[Ag(NH3)2]", 1],
  Cu: ["[Cu(NH3)4]", 2],
  Zn: ["[Zn(NH3)4]", 2],
  Cd: ["[Cd(NH3)4]", 2],
  Ni: ["[Ni(NH3)6]", 2],
  Co: ["[Co(NH3)6]", 2],
};

/** Bases whose formula does not end in the NH2, NH or N of an amine, and the cation of each. */
export const OTHER_BASES: Readonly<Record<string, string>> = { NH3: "NH4", N2H4: "N2H5", C5H5N: "C5H5NH" };

/** Oxides with their metal in two states. */
export const MIXED_OXIDES: Readonly<Record<string, readonly number[]>> = { Fe3O4: [2, 3] };

/** What books write with water attached, and the same without it. */
export const WRITTEN_FOR: Readonly<Record<string, string>> = {
  H3O: "H",
  H2CO3: "CO2",
  H2SO3: "SO2",
  NH4OH: "NH3",
};

/** Acids that concentrated sulfuric acid drives from their dry salts without oxidising them. */
export const VOLATILE_ACIDS = setOf("HF HCl HNO3");

/** Weak acids that still bring down their insoluble salts. */
export const PRECIPITATING_ACIDS = setOf("HF H2C2O4 H2CrO4");

/** Oxides that oxidise an acid, or resist it, rather than make a salt. */
export const NOT_BASIC_OXIDES = setOf("MnO2 PbO2");

/** Cations that water turns into an insoluble oxide salt, such as BiOCl. */
export const FORM_OXIDE_SALTS = setOf("Bi Sb Sn");

/** Halides whose central atom water cannot reach. */
export const PROOF_AGAINST_WATER = setOf("CF4 CCl4 SF6 NF3");

/** Gases that neither react with water nor make an acid in it. */
export const NEUTRAL_GASES = setOf("CO NO N2O N2 O2 H2");

/** From this pKa up, an acid attacks only the most reactive metals and the stronger bases. */
export const FEEBLE_FROM = 6;

export const ACID_SALTS_OF_GROUP_2 = setOf("HCO3 HSO3 H2PO4 HPO4");

/** Reagents whose shorthand or name gives only their atoms, and the formula that shows what reacts. */
export const REAGENT_SPELLINGS: Readonly<Record<string, string>> = {
  "acetic acid": "CH3COOH",
  "formic acid": "HCOOH",
  "benzoic acid": "C6H5COOH",
  methanol: "CH3OH",
  ethanol: "C2H5OH",
  phenol: "C6H5OH",
  triethylamine: "(C2H5)3N",
  pyridine: "C5H5N",
};

/** Acid anions whose salts cannot be had. */
export const FORM_NO_ACID_SALTS = setOf("HSiO3");

/** Acids that exist only in equilibrium with their oxide and water. */
export const ONLY_IN_SOLUTION = setOf("H2CO3 H2SO3");

/** Halides that water turns only in part into the oxoacid, since the rest binds the halide that is freed. */
export const PARTLY_HYDROLYSED = setOf("BF3");

/** The anions that the amphoteric oxides make in a melt. */
export const FUSED_ANIONS: Readonly<Record<string, readonly [formula: string, charge: number]>> = {
  Al: ["AlO2", -1],
  Cr: ["CrO2", -1],
  Zn: ["ZnO2", -2],
  Be: ["BeO2", -2],
};

/** The metal of each anion that an amphoteric hydroxide makes, in water or in a melt. */
export const OF_AMPHOTERIC_HYDROXIDE: Readonly<Record<string, string>> = Object.fromEntries(
  [HYDROXO_ANIONS, FUSED_ANIONS].flatMap((table) =>
    Object.entries(table).flatMap(([metal, [anion]]) =>
      [anion, anion.replace(/[[\]]/g, "")].map((one) => [one, metal]),
    ),
  ),
);

/** The metals outside groups 1 and 2 whose oxides slowly take up CO2. */
export const TAKE_UP_CO2 = setOf("Ag Pb Zn Cd Tl La Mn Fe");

/** Two gases that an alkali absorbs together, and the anion that they make. */
export const ABSORBED_AS: Readonly<Record<string, string>> = { "NO NO2": "NO2", "NO2 O2": "NO3" };

/** Basic salts, which an acid dissolves as it would their parts: the metal, its charge, and the gas that leaves. */
export const BASIC_SALTS: Readonly<Record<string, readonly [metal: string, charge: number, gas: string]>> =
  allAs(setOf("Cu2(OH)2CO3 (CuOH)2CO3"), ["Cu", 2, "CO2"]);
