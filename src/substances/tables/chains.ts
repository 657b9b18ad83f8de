// What the rules know of carbon chains.

import { setOf } from "../../base/table.js";

/** The groups that a chain may carry, and the bonds that each takes. */
export const CHAIN_GROUPS: Readonly<Record<string, number>> = {
  O: 2,
  OH: 1,
  CH3: 1,
  F: 1,
  Cl: 1,
  Br: 1,
  I: 1,
};

/** Formulas that do not show their structure, but that books use for only one open chain. */
export const CHAINS_OF_FORMULAS: Readonly<Record<string, string>> = {
  C2H2: "CHCH",
  C2H4: "CH2CH2",
  C2H6: "CH3CH3",
  C2H3Cl: "CH2CHCl",
  C3H4: "CH3CCH",
  C3H6: "CH3CHCH2",
  C3H8: "CH3CH2CH3",
  HCHO: "CH2O",
};

/** Those of them that have a rarer isomer, and the name of the one that is taken. */
export const TAKEN_AS: Readonly<Record<string, string>> = { C3H4: "propyne", C3H6: "propene" };

/** Small products, as books write them. */
export const USUAL_SPELLINGS: Readonly<Record<string, string>> = {
  CHCH: "C2H2",
  CH2CH2: "C2H4",
  CH3CH3: "C2H6",
  CH2BrCH2Br: "C2H4Br2",
  CH2ClCH2Cl: "C2H4Cl2",
  CH3CH2Cl: "C2H5Cl",
  CH3CH2Br: "C2H5Br",
  CH3CH2I: "C2H5I",
  CH3CH2OH: "C2H5OH",
  CH2O: "HCHO",
  CHOOH: "HCOOH",
};

/** The acids that add to a double bond, and that turn an alcohol into a haloalkane. */
export const HALIDES_FOR_CHAINS = setOf("Cl Br I");

/** From this many kelvins up, a halogen replaces a hydrogen atom beside a double bond rather than add to it. */
export const SUBSTITUTES_FROM = 550;

/** Below this many kelvins, sulfuric acid turns a primary alcohol into its ether and not into an alkene. */
export const ETHER_BELOW = 425;

/** Sugars of two units, by formula, and the one formula of both halves. */
export const DISACCHARIDES: Readonly<Record<string, string>> = { C12H22O11: "C6H12O6" };
