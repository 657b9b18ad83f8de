// What a formula unit is made of.

import { Fraction } from "../base/fraction.js";
import { countOf, isFreeElement, partsOf, type Species } from "../notation/equation.js";
import { species } from "../notation/formula.js";
import { isStrongAcid } from "./acids.js";
import { type Salt, saltOf } from "./known.js";
import { unitsIn } from "./lab/samples.js";
import { saltRatio } from "./salts.js";

/** An electron counts as one. */
export function atomsIn(one: Species): number {
  return Fraction.sum(one.elements.map((symbol) => countOf(one, symbol))).toNumber() || 1;
}

const saltIn = (one: Species): Salt | undefined => saltOf(species(partsOf(one)[0].formula, one.charge));

/** Whether it is a weak acid, most of which stays whole in water. */
export function hasFewFreeIons(one: Species): boolean {
  const salt = saltIn(one);
  return salt?.cation.formula === "H" && !isStrongAcid(salt.anion);
}

/** All the ions of a salt or a strong acid. An ion is one, and so is a lone symbol, as in "Na ions". */
export function ionsIn(one: Species): number | undefined {
  if (one.charge !== 0 || atomsIn(one) === 1) return 1;
  const salt = hasFewFreeIons(one) ? undefined : saltIn(one);
  return salt && saltRatio(salt.cation, salt.anion).reduce((a, b) => a + b);
}

/** How many of an element, an ion, a ligand or the water of a hydrate there are in a formula unit. */
export function countIn(whole: Species, part: Species): number {
  if (isFreeElement(part) && part.counts[0] === 1) return countOf(whole, part.elements[0]).toNumber();
  const added = partsOf(whole)
    .slice(1)
    .find(({ formula }) => formula === part.formula);
  if (added) return Fraction.parse(added.count || "1").toNumber();
  const [, once, twice] = whole.formula.split(`(${part.formula})`);
  const ligands = part.charge === 0 && once !== undefined && twice === undefined && !/[)\]]\d/.test(once);
  return unitsIn(whole, part) ?? (ligands ? Number.parseInt(once, 10) || 1 : 0);
}

/** As `countIn`, but an element may be given as its molecule: NH3 holds half an N2. */
export function unitsOf(whole: Species, part: Species): number {
  return isFreeElement(part)
    ? countOf(whole, part.elements[0]).toNumber() / atomsIn(part)
    : countIn(whole, part);
}
