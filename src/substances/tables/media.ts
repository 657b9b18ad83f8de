import { setOf } from "../../base/table.js";

/** Species that acid would change, so an equation that has one is in basic solution. So is one with a hydroxide. */
export const FOUND_IN_BASE = setOf(`
CrO4^2- CrO2^- MnO4^2- FeO4^2- AlO2^- ZnO2^2- SnO2^2- SnO3^2- HSnO2^- PbO2^2- HPbO2^- SiO3^2- Ag2O Cu2O
NH3 N2H4 CN^- CNO^- OCN^- CO3^2- S^2- HO2^- ClO^- OCl^- BrO^- OBr^- IO^- BH4^-`);

/** Species that a base would change. */
export const FOUND_IN_ACID = setOf(
  "HNO3 H2SO4 HCl Cr2O7^2- NH4^+ H2S HNO2 HClO HOCl H2SO3 SO2 CO2 H2C2O4 H3AsO4 H3PO4 VO^2+ VO2^+",
);
