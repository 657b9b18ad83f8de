/** Solubility products at 25 °C. Sulfides, and others on which sources differ tenfold, are left for the problem to give. */
export const SOLUBILITY_PRODUCTS = `
AgCl 1.77e-10 | AgBr 5.35e-13 | AgI 8.52e-17 | Ag2CrO4 1.12e-12 | Ag2CO3 8.46e-12 | Ag2SO4 1.20e-5
BaSO4 1.08e-10 | BaCO3 5.1e-9 | BaCrO4 1.17e-10 | SrSO4 3.44e-7 | SrCO3 5.60e-10 | SrF2 4.33e-9
CaCO3 3.36e-9 | CaF2 3.45e-11 | CaSO4 4.93e-5 | Ca(OH)2 5.02e-6 | CaC2O4 2.32e-9 | Mg(OH)2 5.61e-12
PbCl2 1.70e-5 | PbBr2 6.60e-6 | PbI2 9.8e-9 | PbF2 3.3e-8 | PbSO4 2.53e-8 | PbCO3 7.40e-14
CuCl 1.72e-7 | CuBr 6.27e-9 | CuI 1.27e-12 | Cu(OH)2 2.2e-20 | Hg2Cl2 1.43e-18 | Hg2Br2 6.40e-23
Fe(OH)3 2.79e-39 | FeCO3 3.13e-11 | Mn(OH)2 2e-13 | Zn(OH)2 3e-17 | Ni(OH)2 5.48e-16 | Cd(OH)2 7.2e-15 | ZnCO3 1.46e-10`;
