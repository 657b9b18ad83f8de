// How far a formula is from anything that a chemist would write. A repair that leaves less of this is likelier.

import { compositionKey, hasIons, partsOf, type Species } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import { element, MOLECULES } from "../../notation/tables/elements.js";
import { acidOf } from "../../substances/acids.js";
import { doubtsAbout } from "../../substances/doubts.js";
import { ionsOf } from "../../substances/ions-of.js";
import { HIGHEST_FREE_CHARGE, isKnown, saltOf } from "../../substances/known.js";
import { allReagents } from "../../substances/lab/reagents.js";
import { hasOddElectron } from "../../substances/radicals.js";
import { DIATOMIC, EVERYDAY_ANIONS } from "../../substances/tables/bonding.js";
import { COMPOUND_NAMES, OTHER_COMPOUNDS } from "../../substances/tables/names.js";
import { isPlausible } from "../../substances/valence.js";

export const STRANGENESS = { familiar: 0, uncommon: 0.1, rare: 0.4, unlisted: 1, impossible: 2 } as const;

const NAMED = new Set(COMPOUND_NAMES.values());
let stocked: ReadonlySet<string> | undefined;

function isStocked(one: Species): boolean {
  stocked ??= new Set(allReagents().map(({ formula }) => compositionKey(species(formula))));
  return stocked.has(compositionKey(one));
}

function ofElement(one: Species, company: readonly Species[]): number {
  const [symbol] = one.elements;
  if (!isKnown(one)) return STRANGENESS.impossible;
  if (one.charge !== 0) return one.counts[0] === 1 ? STRANGENESS.familiar : STRANGENESS.rare;
  // A dissolved metal is its ion, and so is a lone H or Cl among ions.
  const isIon = element(symbol).metal ? one.state === "aq" : DIATOMIC.has(one.formula) && hasIons(company);
  if (isIon) return STRANGENESS.impossible;
  return one.formula === (MOLECULES[symbol]?.[0] ?? symbol) ? STRANGENESS.familiar : STRANGENESS.rare;
}

/** An alkane, an alkene or an alkyne, which no table needs to list. */
function isSimpleHydrocarbon({ elements, counts, charge }: Species): boolean {
  const [carbons, hydrogens] = counts.map(Number);
  return (
    `${elements}` === "C,H" && charge === 0 && carbons > 1 && [2, 0, -2].includes(hydrogens - 2 * carbons)
  );
}

/** Every pair of ions makes a known salt, though few of them are on a shelf. */
function ofKnown(one: Species): number {
  const salt = saltOf(one);
  if (salt && salt.cation.charge > HIGHEST_FREE_CHARGE) return STRANGENESS.rare;
  const anion = salt?.anion ?? (one.charge < 0 ? one : undefined);
  return anion && !EVERYDAY_ANIONS.has(anion.formula) ? STRANGENESS.uncommon : STRANGENESS.familiar;
}

export function strangenessOf(one: Species, company: readonly Species[]): number {
  if (one.elements.length === 0 || one.alias || one.reagent || one.structure) return STRANGENESS.familiar;
  if (doubtsAbout(company, true, [one]).length > 0) return STRANGENESS.impossible;
  if (one.charge !== 0 && one.state === "s") return STRANGENESS.impossible;
  if (one.elements.length === 1) return ofElement(one, company);
  if (one.charge === 0 && NAMED.has(one.formula)) return STRANGENESS.familiar;
  if (OTHER_COMPOUNDS.has(one.formula) && one.charge === 0) return STRANGENESS.rare;
  if (isKnown(one) || acidOf(one)) return ofKnown(one);
  if (isSimpleHydrocarbon(one)) return STRANGENESS.uncommon;
  if (hasOddElectron(one) || !isPlausible(one)) return STRANGENESS.impossible;
  const isListed = (partsOf(one).length === 1 && ionsOf(one) !== undefined) || isStocked(one);
  return isListed ? STRANGENESS.rare : STRANGENESS.unlisted;
}
