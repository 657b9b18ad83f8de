// Writes the formula of some counted elements, in the order that a book would.

import { countOf, type Species } from "../../../notation/equation.js";
import { parseSpecies, species } from "../../../notation/formula.js";
import { hillFormula, type Multiple } from "../../../notation/hill.js";
import { element } from "../../../notation/tables/elements.js";
import { repeated } from "../../../substances/salts.js";
import { ORDER_IN_A_NAME } from "../../../substances/tables/names.js";

/** Metals lead. Hydrogen stands before the rest of an oxoacid, and last in a hydroxide. */
function placeOf(symbol: string, all: readonly string[]): number {
  const { metal, electronegativity } = element(symbol);
  if (metal) return electronegativity - 10;
  if (symbol !== "H" || !all.includes("O") || all.length < 3) return ORDER_IN_A_NAME.indexOf(symbol);
  return all.filter((one) => !element(one).metal).length > 2 ? -1 : ORDER_IN_A_NAME.length;
}

export function formulaOf(atoms: readonly Multiple[]): Species {
  const symbols = atoms.map(([symbol]) => symbol);
  const isOrganic = symbols.includes("C") && !symbols.some((symbol) => element(symbol).metal);
  const ordered = atoms.toSorted(([a], [b]) => placeOf(a, symbols) - placeOf(b, symbols));
  return species((isOrganic && hillFormula(atoms)) || ordered.map((one) => repeated(...one)).join(""));
}

/** The molecule of so many empirical formulas. It keeps their order of elements. */
export function timesOver(unit: Species, times: number): Species | undefined {
  const atoms = unit.elements.map((symbol) => repeated(symbol, countOf(unit, symbol).toNumber() * times));
  return times === 1 ? unit : parseSpecies(atoms.join(""));
}
