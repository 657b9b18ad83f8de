// What an analysis weighs, and what the name of a class says of a compound.

import { allAs, setOf } from "../../base/table.js";

/** Compounds that an analysis turns an element into, besides its oxides. */
export const WEIGHED_AS: Readonly<Record<string, string>> = {
  AgCl: "Cl",
  AgBr: "Br",
  AgI: "I",
  BaSO4: "S",
  NH3: "N",
  Mg2P2O7: "P",
};

/** Every element of a compound of this class. */
export const ELEMENTS_OF_A_CLASS: Readonly<Record<string, readonly string[]>> = {
  ...allAs(setOf("hydrocarbon alkane alkene alkyne cycloalkane"), ["C", "H"]),
  ...allAs(setOf("carbohydrate alkanol"), ["C", "H", "O"]),
  borane: ["B", "H"],
};
