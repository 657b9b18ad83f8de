// The constants of weak acids and bases in water at 25 °C. The rounder pKa values in acids.ts only rank them.

/**
 * Each acid, then in turn a Ka and what is left when that proton has gone. Where isomers share the formula,
 * the name or the spelling must have one of the marks after the colon.
 */
export const WEAK_ACIDS = `
HF 6.8e-4 F^- | HCN 6.2e-10 CN^- | HNO2 4.6e-4 NO2^- | HN3 2.5e-5 N3^- | HOCN 3.5e-4 OCN^- | HIO3 0.17 IO3^-
HClO 3.0e-8 ClO^- | HClO2 1.1e-2 ClO2^- | HBrO 2.8e-9 BrO^- | HIO 3.2e-11 IO^- | H3BO3 5.4e-10 H2BO3^-
HSO4^- 1.2e-2 SO4^2- | H2SO3 1.4e-2 HSO3^- 6.3e-8 SO3^2- | H2S 8.9e-8 HS^- | H2CO3 4.45e-7 HCO3^- 4.7e-11 CO3^2-
H3PO4 7.1e-3 H2PO4^- 6.2e-8 HPO4^2- 4.5e-13 PO4^3- | H3PO3 5.0e-2 H2PO3^- 2.0e-7 HPO3^2-
H3AsO4 5.5e-3 H2AsO4^- 1.7e-7 HAsO4^2- 5.1e-12 AsO4^3-
HCOOH 1.78e-4 HCOO^- | CH3COOH 1.75e-5 CH3COO^-: CH3CO C2H3O2 C2H4O2 acet OAc AcO
C2H5COOH 1.35e-5 C2H5COO^-: C2H5CO CH2CO C3H5O2 C3H6O2 prop | C3H7COOH 1.5e-5 C3H7COO^-: C3H7CO CH2CH2CO C4H7O2 buty butan
C6H5COOH 6.25e-5 C6H5COO^-: C6H5CO C7H5O2 C7H6O2 benzo | C6H5OH 1.0e-10 C6H5O^-
CH2ClCOOH 1.35e-3 CH2ClCOO^-: CO C2H2ClO2 acet | CHCl2COOH 4.5e-2 CHCl2COO^- | HC3H5O3 1.38e-4 C3H5O3^-: C3H5O3 CH(OH)CO CHOHCO lact
HC9H7O4 3.3e-4 C9H7O4^-: C9H7O4 C9H8O4 aspirin salicyl | H2C2O4 5.6e-2 HC2O4^- 5.4e-5 C2O4^2-
H3C6H5O7 7.4e-4 H2C6H5O7^- 1.7e-5 HC6H5O7^2- 4.0e-7 C6H5O7^3-
Al^3+ 1.4e-5 AlOH^2+ | Cr^3+ 1.6e-4 CrOH^2+ | Fe^3+ 6.3e-3 FeOH^2+`;

/** Each base, its Kb, and what a proton makes of it. */
export const WEAK_BASES = `
NH3 1.77e-5 NH4^+ | N2H4 1.3e-6 N2H5^+ | NH2OH 8.7e-9 NH3OH^+ | CH3NH2 4.4e-4 CH3NH3^+
(CH3)2NH 5.4e-4 (CH3)2NH2^+: (CH3)2 dimethyl Me2 | C2H5NH2 4.5e-4 C2H5NH3^+: C2H5N CH3CH2N ethylam Et
(CH3)3N 6.3e-5 (CH3)3NH^+: (CH3)3 trimethyl Me3 | (C2H5)3N 5.6e-4 (C2H5)3NH^+: (C2H5)3 triethyl Et3
C5H5N 1.7e-9 C5H5NH^+ | C6H5NH2 4.3e-10 C6H5NH3^+: C6H5N anilin`;

/** Ions that leave the pH of water as it is. */
export const IDLE_CATIONS = "Li Na K Rb Cs Mg Ca Sr Ba";
export const IDLE_ANIONS = "Cl Br I NO3 ClO4 ClO3";
/** The metal whose hydroxide hardly dissolves, though its ion is idle. */
export const HARDLY_DISSOLVES = "Mg";
