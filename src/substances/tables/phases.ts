// What is a gas or a liquid at 25 °C. Carbon chains go by their length; whatever else is not listed is a solid.

import { setOf } from "../../base/table.js";

export const GASES = setOf(`H2 D2 N2 O2 O3 F2 Cl2 He Ne Ar Kr Xe Rn H N O F Cl Br I
  HF HCl HBr HI HCN H2S H2Se H2Te NH3 PH3 AsH3 SbH3 SiH4 Si2H6 GeH4 B2H6 CO CO2 COS COCl2 C2N2 (CN)2
  NO NO2 N2O N2O3 N2O4 NOCl NOBr NF3 SO2 SO3 SF4 SF6 SeF6 TeF6 Cl2O ClO2 OF2 ClF ClF3 BrF BrCl IF7
  BF3 BCl3 SiF4 GeF4 PF3 PF5 AsF5 WF6 CF4 C2F4 CF2Cl2 CCl2F2 CH3Cl CH3Br CH3F C2H5Cl C2H3Cl
  HCHO CH2O H2CO CH3OCH3 CH3NH2 (CH3)2NH (CH3)3N C2H5NH2`);

export const LIQUIDS =
  setOf(`H2O D2O H2O2 Br2 Hg N2H4 HNO3 H2SO4 HClO4 CS2 Cl2O7 Mn2O7 S2Cl2 SCl2 SOCl2 SO2Cl2
  PCl3 PBr3 POCl3 AsCl3 AsF3 SbCl5 SbF5 BBr3 SiCl4 SiBr4 GeCl4 SnCl4 TiCl4 VCl4 BrF3 BrF5 IF5 B5H9 Ni(CO)4 Fe(CO)5
  CCl4 C3H5N3O9 C3H5(NO3)3`);

/** Carbon compounds that are solids though their chains are short. */
export const ORGANIC_SOLIDS = setOf(
  "C10H8 C14H10 C6H5OH C6H5COOH C6H5CO2H C7H6O2 HC7H5O2 C7H6O3 CO(NH2)2 (NH2)2CO CH4N2O C2H5NO2 CHI3",
);

/** Molecules that are used as solutions wherever water is. Acids are, too. */
export const USED_DISSOLVED = setOf("NH3 H2O2 Br2 C6H12O6 C12H22O11 CH3OH C2H5OH CH3CH2OH CH3CHO CO(NH2)2");

/** Beside one of these, a salt is heated dry and not dissolved. */
export const FURNACE_AGENTS = setOf("O2 H2 N2 F2 C CO S S8 P P4 SiO2 Li Na K Ca");

/** What is spelled like a soluble salt, and yet stays together in water as a molecule or a complex. */
export const DISSOLVE_WHOLE = setOf("NH4OH NH3·H2O Fe(SCN)3 Fe(NCS)3 Fe(CNS)3 Hg(CN)2");

/** Acids that are nearly pure once they are concentrated, and so are no solution of ions. */
export const PURE_WHEN_CONCENTRATED = setOf("H2SO4 H3PO4");
