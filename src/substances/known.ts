import type { Species } from "../notation/equation.js";
import { ELECTRON, partsOf } from "../notation/equation.js";
import { ELEMENTS, MOLECULES } from "../notation/tables/elements.js";
import { allCations, ion, repeated, saltFormula, saltRatio } from "./salts.js";
import {
  ANIONS,
  FORMS_NO_ACID,
  FORMS_PEROXIDES,
  HOLD_HIGH_STATES,
  type Ion,
  LONE_IONS,
  MONATOMIC_ANIONS,
  OXIDISING_HALOGENS,
} from "./tables/ions.js";
import { COMPOUND_NAMES, OTHER_COMPOUNDS } from "./tables/names.js";

export interface Salt {
  readonly cation: Ion;
  readonly anion: Ion;
}

interface Known {
  readonly formula: string;
  readonly salt?: Salt;
}

/** Ions with a higher charge than this do not exist apart, though their oxides and halides do. */
export const HIGHEST_FREE_CHARGE = 4;

/** An index for each first letter: building all ten thousand salts would double the time of the CLI. */
const indexes = new Map<string, Map<string, Known[]>>();

/** The same for texts that differ only in letter case, or in characters that look alike. */
function keyOf(formula: string, charge: number): string {
  return `${charge} ${formula.toLowerCase().replaceAll("0", "o").replace(/[i1]/g, "l")}`;
}

const initialOf = (key: string): string => /[a-z]/.exec(key)?.[0] ?? "";

function buildIndex(initial: string): Map<string, Known[]> {
  const built = new Map<string, Known[]>();
  function add(formula: string, charge = 0, salt?: Salt): void {
    const key = keyOf(formula, charge);
    if (initialOf(key) !== initial) return;
    const entries = built.get(key);
    if (!entries) built.set(key, [{ formula, salt }]);
    else if (entries.every((entry) => entry.formula !== formula)) entries.push({ formula, salt });
  }

  add(ELECTRON.formula, ELECTRON.charge);
  for (const { symbol, rarity, metal, states } of ELEMENTS.values()) {
    if (rarity === 4) continue;
    for (const formula of [symbol, ...(MOLECULES[symbol] ?? [])]) add(formula);
    if (metal || symbol === "H") continue;
    // The oxides of the non-metals, and the halides of their higher states.
    for (const state of states.filter((value) => value > 0)) {
      const partners = MONATOMIC_ANIONS.filter(
        ({ formula }) => formula === "O" || (state > 2 && OXIDISING_HALOGENS.has(formula)),
      );
      for (const anion of partners) add(saltFormula(ion(symbol, state), anion));
    }
  }
  const cations = allCations();
  const canLead = ({ formula }: Ion): boolean => initialOf(keyOf(formula, 0)) === initial;
  const leading = cations.filter(canLead);
  // Simple anions go first, so that PbO2 is an oxide and not a peroxide.
  for (const anion of ANIONS) {
    for (const cation of anion.formula.endsWith("COO") && canLead(anion) ? cations : leading) {
      if (!formsSalt(cation, anion)) continue;
      const [cationCount, anionCount] = saltRatio(cation, anion);
      add(saltFormula(cation, anion), 0, { cation, anion });
      if (!anion.formula.endsWith("COO")) continue;
      add(repeated(cation.formula, cationCount) + repeated(anion.formula, anionCount), 0, { cation, anion });
      add(repeated(anion.formula, anionCount) + repeated(cation.formula, cationCount), 0, { cation, anion });
    }
  }
  for (const one of [...cations, ...ANIONS, ...LONE_IONS]) {
    if (one.charge <= HIGHEST_FREE_CHARGE) add(one.formula, one.charge);
  }
  for (const formula of [...COMPOUND_NAMES.values(), ...OTHER_COMPOUNDS]) add(formula);
  return built;
}

function formsSalt(cation: Ion, anion: Ion): boolean {
  if (cation.charge > HIGHEST_FREE_CHARGE) return HOLD_HIGH_STATES.has(anion.formula);
  if (anion.formula === "O2") return FORMS_PEROXIDES.has(cation.formula);
  return cation.formula !== "H" || !FORMS_NO_ACID.has(anion.formula);
}

function entriesLike(formula: string, charge: number): readonly Known[] {
  const key = keyOf(formula, charge);
  const initial = initialOf(key);
  if (!indexes.has(initial)) indexes.set(initial, buildIndex(initial));
  return indexes.get(initial)?.get(key) ?? [];
}

/** Real substances that are typed like this, give or take letter case, 0 for O, and I or 1 for l. */
export function lookAlikes(formula: string, charge: number): string[] {
  return entriesLike(formula, charge).map((entry) => entry.formula);
}

/** Whether it is an element, a common ion, a salt or acid of such ions, a simple oxide, or is listed; or a hydrate of these. */
export function isKnown(species: Pick<Species, "formula" | "charge">): boolean {
  return partsOf(species).every(({ formula, charge }) =>
    entriesLike(formula, charge).some((entry) => entry.formula === formula),
  );
}

export function saltOf({ formula, charge }: Pick<Species, "formula" | "charge">): Salt | undefined {
  return entriesLike(formula, charge).find((entry) => entry.formula === formula)?.salt;
}
