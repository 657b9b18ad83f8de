// Salts whose charges do not cancel: NaCl2 is NaCl miswritten, and CaOH2 is Ca(OH)2.

import { gcd } from "../base/int.js";
import { compositionKey, type Species } from "../notation/equation.js";
import { parseSpecies, species as speciesFrom } from "../notation/formula.js";
import { element } from "../notation/tables/elements.js";
import { isKnown, saltOf } from "./known.js";
import { ion, saltFormula, saltRatio } from "./salts.js";
import {
  ANIONS,
  FORMS_PEROXIDES,
  type Ion,
  METAL_ANIONS,
  MONATOMIC_ANIONS,
  SCHOOL_ANIONS,
} from "./tables/ions.js";

const CATION_FIRST = /^\(?(NH4|[A-Z][a-z]?)\)?(\d*)(.+)$/;
const BRACKETED = /^\((.+)\)(\d*)$/;

/** Where two anions are spelled alike, the first is the one that a student means. */
const ANIONS_BY_FORMULA = new Map(
  ANIONS.filter(({ formula }) => SCHOOL_ANIONS.has(formula) || METAL_ANIONS.has(formula))
    .reverse()
    .map((listed) => [listed.formula, listed]),
);

interface Anions {
  readonly anion: Ion;
  readonly count: number;
  /** The count follows a polyatomic ion with no brackets, and so multiplies only its last atom. */
  readonly unbracketed: boolean;
}

function anionsIn(text: string): Anions | undefined {
  const lone = ANIONS_BY_FORMULA.get(text);
  if (lone) return { anion: lone, count: 1, unbracketed: false };
  const bracketed = text[0] === "(" ? BRACKETED.exec(text) : null;
  const [stem, digits] = bracketed
    ? [bracketed[1], bracketed[2] || "1"]
    : [text.slice(0, -1), text.slice(-1)];
  const anion = ANIONS_BY_FORMULA.get(stem);
  const count = Number(digits);
  // The 5 of KClO5 counts oxygens, and not hypochlorites.
  if (!bracketed && stem.length > 1 && stem.endsWith("O") && !stem.endsWith("COO")) return undefined;
  return anion && count > 0
    ? { anion, count, unbracketed: !bracketed && !MONATOMIC_ANIONS.includes(anion) }
    : undefined;
}

/** The charges that it can have as the first part of a salt, the commonest first. */
function chargesOf(cation: string, anion: Ion): readonly number[] {
  if (cation === "NH4" || (cation === "H" && anion.formula !== "N")) return [1];
  const { metal, states } = element(cation);
  const mixedOxide = METAL_ANIONS.has(anion.formula) && !FORMS_PEROXIDES.has(cation);
  return metal && !mixedOxide ? states : [];
}

/** Oxides, sulfides and nitrides of metals with several states come in ratios that no one charge explains, as Mn3O4 does. */
function couldBeMixed(charges: readonly number[], { anion }: Anions, needed: number): boolean {
  if (charges.length === 1 || anion.charge === -1 || !MONATOMIC_ANIONS.includes(anion)) return false;
  return anion.formula !== "O" || (needed >= 2 && needed <= Math.max(...charges));
}

/** The anions of a course, by their first element. */
const ANIONS_BY_ELEMENT = new Map<string, Species[]>();
for (const { formula, charge } of ANIONS_BY_FORMULA.values()) {
  const anion = speciesFrom(formula, charge);
  if (formula !== "N")
    ANIONS_BY_ELEMENT.set(anion.elements[0], [...(ANIONS_BY_ELEMENT.get(anion.elements[0]) ?? []), anion]);
}

/** Whether its counts are those of a neutral salt or acid. This passes most formulas, far more quickly than taking their text apart. */
export function isPlainSalt({ elements, counts, charge }: Species): boolean {
  const anions = charge === 0 ? ANIONS_BY_ELEMENT.get(elements[1]) : undefined;
  if (!anions) return false;
  for (const anion of anions) {
    if (anion.elements.length !== elements.length - 1) continue;
    const count = Number(counts[1]) / Number(anion.counts[0]);
    let fits = true;
    for (let i = 1; fits && i < anion.elements.length; i++)
      fits = anion.elements[i] === elements[i + 1] && Number(anion.counts[i]) * count === counts[i + 1];
    if (!fits) continue;
    const needed = (-anion.charge * count) / Number(counts[0]);
    const { metal, states } = element(elements[0]);
    return (
      (metal || elements[0] === "H") &&
      states.includes(needed) &&
      Number.isInteger(count) &&
      gcd(counts[0], count) === 1
    );
  }
  return false;
}

export function startsWithCation({ elements }: Species): boolean {
  return elements[0] === "H" || (elements[0] === "N" && elements[1] === "H") || element(elements[0]).metal;
}

/** The neutral salts of the same ions, the likeliest first. There are none if the formula is fine, or is no such salt. */
export function saltsMeant(species: Species): Species[] {
  const [, first, digits, rest] = (species.charge === 0 && CATION_FIRST.exec(species.formula)) || [];
  const anions = first ? anionsIn(rest) : undefined;
  if (!anions) return [];
  const { anion, count, unbracketed } = anions;
  const charges = chargesOf(first, anion);
  const cations = Number(digits || 1);
  const needed = (-anion.charge * count) / cations;
  const bracketsMissing = unbracketed || (cations > 1 && species.formula.startsWith("NH4"));
  const cancels = charges.includes(needed) && gcd(cations, count) === 1;
  const isMixed = couldBeMixed(charges, anions, needed);
  // Fe3O3 is no mixed oxide, since one charge explains it. Rarer metals do form such multiples, as in Sb4O6.
  const isMultiple = isMixed && charges.includes(needed) && element(first).rarity === 0;
  if ((cancels && !bracketsMissing) || charges.length === 0 || (isMixed && !isMultiple) || isKnown(species))
    return [];

  const isOneAway = (charge: number): boolean => {
    const ratio = saltRatio(ion(first, charge), anion);
    return Math.abs(ratio[0] - cations) + Math.abs(ratio[1] - count) === 1;
  };
  // Where the counts fit one of the charges, only the spelling is wrong, unless one wrong subscript explains them too.
  const likely = charges.includes(needed)
    ? [...(isMultiple ? charges.filter((charge) => charge !== needed && isOneAway(charge)) : []), needed]
    : charges;
  return likely
    .flatMap((charge) => (charge > 0 && parseSpecies(saltFormula(ion(first, charge), anion))) || [])
    .filter((salt) => isKnown(salt) && compositionKey(salt) !== compositionKey(species))
    .map((salt) => ({ ...salt, state: species.state }));
}

/** One metal, and then an anion of one other element and oxygen. */
const OXYSALT = /^([A-Z][a-z]?\d?\(?[A-Z][a-z]?O)(\d?)(\)\d)?$/;
const OXYGEN_COUNTS = [4, 3, 2];

/** The salt of a course that differs only in the oxygens of its anion, and by the fewest: CaCO3 for CaCO2. */
export function withOxygensMended(one: Species): Species | undefined {
  const { elements, formula, charge } = one;
  if (elements.length !== 3 || elements[2] !== "O" || charge !== 0) return undefined;
  const [metal, centre] = elements.map(element);
  const [, stem, digit, end = ""] =
    (metal.metal && metal.rarity === 0 && !centre.metal && OXYSALT.exec(formula)) || [];
  // Ni(CO)4 is a carbonyl.
  if (!stem || (end !== "" && digit === "") || isKnown(one)) return undefined;
  const distance = (count: number): number => Math.abs(count - Number(digit || 1));
  return OXYGEN_COUNTS.toSorted((a, b) => distance(a) - distance(b))
    .map((count) => speciesFrom(stem + count + end))
    .find((salt) => SCHOOL_ANIONS.has(saltOf(salt)?.anion.formula ?? ""));
}

/** The known ion whose last subscript went into the charge: NO2^- for NO^2-, and SO4^2- for SO^42-. */
export function withCountLowered(one: Species): Species | undefined {
  const digits = `${Math.abs(one.charge)}`;
  if (Math.abs(one.charge) < 2 || one.elements.length < 2 || !/[A-Za-z]$/.test(one.formula) || isKnown(one))
    return undefined;
  const meant = speciesFrom(one.formula + digits[0], Math.sign(one.charge) * Number(digits.slice(1) || 1));
  return meant.charge !== 0 && isKnown(meant) ? meant : undefined;
}
