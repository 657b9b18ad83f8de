// How elements bond, beyond the usual oxidation states in the table of elements.

import { setOf } from "../../base/table.js";

/** The most atoms that an atom holds in an ordinary molecule. */
export const MOST_BONDS: Readonly<Record<string, number>> = {
  H: 1,
  C: 4,
  N: 4,
  O: 2,
  F: 1,
  Cl: 2,
  Br: 2,
  I: 2,
  S: 4,
};

/** Elements that are found in the ligands of a complex, and never at its centre. */
export const NEVER_A_CENTRE = setOf("H D T C N O F S Cl Br I");

/** Ligands of which four or more in one bracket mark a complex. */
export const COMMON_LIGANDS = setOf("NH3 H2O CN SCN OH");

export const HYDROGENS = setOf("H D T");

/** Non-metals beside which hydrogen is negative, as it is beside a metal. */
export const FORMS_HYDRIDES = setOf("B Si Ge");

/** Halogens that can be negative even in a compound with oxygen, as in BiOCl. */
export const HEAVY_HALOGENS = setOf("Cl Br I");

/** Elements whose anions can be chains: peroxide, disulfide, azide, acetylide, triiodide. */
export const BONDS_TO_ITSELF = setOf("O S Se Te N C I");

/** Halogens whose molecule adds to their ion, as in I3^-. */
export const FORMS_POLYHALIDES = setOf("Br I");

/** Only oxygen and fluorine draw these states out, as in ferrate. */
export const RARE_HIGH_STATES: Readonly<Record<string, number>> = {
  Fe: 6,
  Co: 4,
  Cu: 3,
  Ag: 3,
  Pt: 6,
  Ir: 6,
  Rh: 4,
  Au: 5,
};

/** Carbon compounds whose one state is no average over a chain. */
export const SIMPLEST_CARBON = setOf("C CO CO2 CH4");

export const DIATOMIC = setOf("H N O F Cl Br I");

/** The bonds of each atom in an uncharged organic molecule. */
export const ORGANIC_BONDS: Readonly<Record<string, number>> = {
  C: 4,
  N: 3,
  O: 2,
  S: 2,
  H: 1,
  F: 1,
  Cl: 1,
  Br: 1,
  I: 1,
};

/** Outside any reaction, a mole of these elements is one of atoms, though an equation writes their molecule. */
export const COUNTED_AS_ATOMS = setOf("P");

/** The elements of the main groups, by whether an atom has an odd number of electrons. */
export const ODD_ELECTRONS = setOf("H D T Li Na K Rb Cs B Al Ga In Tl N P As Sb Bi F Cl Br I");
export const EVEN_ELECTRONS = setOf("Be Mg Ca Sr Ba Zn Cd C Si Ge Sn Pb O S Se Te Kr Xe");

/** Groups that are ions in water and in salts, and radicals in a gas. */
export const RADICALS_IN_GAS = setOf("OH CN NO3");

/** Of two anions that differ by an oxygen, a student more often means one of these. */
export const EVERYDAY_ANIONS = setOf(
  "F Cl Br I O S OH NO3 SO4 HSO4 CO3 HCO3 PO4 ClO3 MnO4 CrO4 Cr2O7 CH3COO",
);
