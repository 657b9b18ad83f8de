// Cofactors and metabolites by the names that biochemists write: NAD+, ATP^4-, Pi.

import type { Species } from "../notation/equation.js";
import { parseSpecies } from "../notation/formula.js";
import { COFACTORS, type Cofactor } from "./tables/cofactors.js";

/** A word may open a sentence, and "acetyl CoA" may lack its dash. Small letters are forgiven where they spell no word. */
const keyOf = (name: string): string =>
  name
    .replace(/^[A-Z](?=[a-z]{3})/, (first) => first.toLowerCase())
    .replace(" ", "-")
    .replace(/^(?:nadp?(?:h2)?|fadh2)$/, (letters) => letters.toUpperCase());

export function cofactorOf(name: string, charge: number): Cofactor | undefined {
  const forms = COFACTORS.get(keyOf(name));
  return forms?.find((form) => form.charge === charge) ?? (charge <= 0 ? forms?.at(-1) : undefined);
}

/** Pi or pyruvate, which go with cofactors and are no reagents. */
export function isMetabolite(name: string): boolean {
  const found = cofactorOf(name, 0);
  return found !== undefined && !found.carried;
}

/** The formula less the protons that a lower charge has taken. `undefined` if it has too few. */
export function withoutProtons(formula: string, lost: number): string | undefined {
  if (lost === 0) return formula;
  const [whole, count] = /H(\d*)/.exec(formula) ?? [];
  const left = (whole ? Number(count || 1) : 0) - lost;
  return !whole || left < 0
    ? undefined
    : formula.replace(whole, left === 0 ? "" : `H${left === 1 ? "" : left}`);
}

export function cofactorNamed(name: string, typedCharge: number): Species | undefined {
  const cofactor = cofactorOf(name, typedCharge);
  if (!cofactor) return undefined;
  const charge = typedCharge || cofactor.charge;
  const formula = withoutProtons(cofactor.formula, cofactor.charge - charge);
  const found = formula === undefined ? undefined : parseSpecies(formula, charge);
  return found && cofactor.carried ? { ...found, alias: keyOf(name) } : found;
}
