// Reads the name of a salt. Every count that the name gives must agree with the charges, or it is not read.

import type { Species } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import { hillFormula } from "../../notation/hill.js";
import { ELEMENTS, type Element } from "../../notation/tables/elements.js";
import { ion, PROTON, repeated, saltFormula, saltRatio } from "../salts.js";
import {
  ALLOY_ANIONS,
  AMBIGUOUS_METALS,
  ANIONS,
  FORMS_ACID_SALTS,
  HOLDS_ACID_SALTS,
  type Ion,
  LATIN_CATIONS,
  POLYATOMIC_CATIONS,
  RARE_ANIONS,
} from "../tables/ions.js";
import { MULTIPLIERS, ROMAN_NUMERALS } from "../tables/names.js";
import { ACID_GROUP, NEEDS_A_COUNT } from "../tables/organic.js";
import { multipliersAt } from "./locants.js";
import { anionOfAcid, organicAnion, organicCation } from "./organic.js";
import { COUNTED_WITHIN, prefixesOf } from "./substituents.js";

export interface Named {
  readonly species: Species;
  /** 0 for what the name usually means, then 1, and so on. Several of rank 0 leave the meaning open. */
  readonly rank: number;
}

export const ELEMENT_NAMES = new Map([...ELEMENTS.values()].map((element) => [element.name, element]));

/** An ion as a name has it. */
interface Said {
  readonly ion: Ion;
  /** The multiplier before it. */
  readonly count?: number;
  /** It is composed from an organic name, and so has a Hill formula. */
  readonly isOrganic?: boolean;
}

interface Cation extends Said {
  readonly rank: number;
  /** Its charge is inferred from the element's name. */
  readonly isBare?: boolean;
}

export function anionNamed(name: string): Ion | undefined {
  const joined = name.replaceAll(" ", "");
  const isIt = ({ names }: Ion): boolean => names.includes(joined);
  return ANIONS.find(isIt) ?? RARE_ANIONS.find(isIt);
}

export function cationsNamed(name: string): Cation[] {
  if (name === "hydrogen") return [{ ion: PROTON, rank: 0 }];
  const listed = [...POLYATOMIC_CATIONS, ...LATIN_CATIONS].find(({ names }) => names.includes(name));
  if (listed) return [{ ion: listed, rank: 0 }];

  const [, stem, numeral] = /^([a-z]+)(?:\((\w+)\))?$/.exec(name) ?? [];
  const element = ELEMENT_NAMES.get(stem);
  if (!element) return [];
  const charges = numeral ? [ROMAN_NUMERALS.indexOf(numeral) + 1] : likelyCharges(element);
  return charges
    .filter((charge) => charge > 0)
    .map((charge, i) => ({
      ion: ion(element.symbol, charge),
      rank: AMBIGUOUS_METALS.has(element.symbol) ? 0 : i,
      isBare: !numeral,
    }));
}

function likelyCharges({ metal, states }: Element): readonly number[] {
  const positive = states.filter((state) => state > 0);
  return metal || positive.length === 1 ? positive : [];
}

/** hydro…ic comes from …ide, …ic from …ate, and …ous from …ite. */
export function anionOfMineralAcid(name: string): Ion | undefined {
  const [, hydro, root, ending] = /^(hydro)?([a-z]+?)(ic|ous) acid$/.exec(name) ?? [];
  const stem = root?.replace(/sulfur$/, "sulf").replace(/phosphor$/, "phosph");
  const anion = stem ? anionNamed(stem + (hydro ? "ide" : ending === "ic" ? "ate" : "ite")) : undefined;
  return anion && !Object.hasOwn(ALLOY_ANIONS, anion.formula) ? anion : undefined;
}

function countedCations(name: string): Cation[] {
  const organic = name.endsWith("ium") ? organicCation(name) : undefined;
  if (organic) return [{ ion: organic, rank: 0, isOrganic: true }];
  return multipliersAt(name).flatMap(({ word, count, rest }) =>
    cationsNamed(rest).map((cation) => (word ? { ...cation, count } : cation)),
  );
}

const takesHydrogen = ({ ion: { formula }, isOrganic }: Said): boolean =>
  isOrganic === true || FORMS_ACID_SALTS.has(formula);

/** The anion with so many hydrogens put back, if it keeps a charge. */
function protonated(anion: Said, hydrogens: number): Said | undefined {
  if (hydrogens === 0) return anion;
  const { formula, charge } = anion.ion;
  if (hydrogens < 0 || hydrogens >= -charge || !takesHydrogen(anion)) return undefined;
  return {
    ...anion,
    ion: ion(repeated("H", hydrogens) + formula, charge + hydrogens),
    isOrganic: anion.isOrganic || /^C\d+H/.test(formula),
  };
}

/** The readings of an anion, the first without a multiplier. */
function countedAnions(name: string): Said[] {
  const [, times, whole] = /^(\w*)hydrogen ?(.+)$/.exec(name) ?? [];
  if (whole && !anionNamed(name)) {
    const [anion] = countedAnions(whole).filter(({ count }) => !count);
    const acid = anion && protonated(anion, times ? MULTIPLIERS.indexOf(times) + 1 || -1 : 1);
    return acid ? [acid] : [];
  }
  return multipliersAt(name).flatMap(({ word, count, rest }) => {
    // A "monopersulfate" is another anion, and not one persulfate.
    if (word === "mono") return [];
    const plain = word ? rest.replace(/^-|^\((.+)\)$/g, "$1") : rest;
    const listed = anionNamed(plain);
    // The di of "calcium dichlorocarbonate" could as well count the chlorines.
    const isCounted =
      !word ||
      rest.startsWith("(") ||
      plain.endsWith("oxide") ||
      (prefixesOf(plain).length === 0 && !COUNTED_WITHIN.test(plain));
    const found = listed ?? (isCounted ? organicAnion(plain) : undefined);
    return found ? [{ ion: found, isOrganic: !listed, ...(word && { count }) }] : [];
  });
}

function saltOf(cation: Cation, anion: Said): Named[] {
  const [cations, anions] = saltRatio(cation.ion, anion.ion);
  if ((cation.count ?? cations) !== cations || (anion.count ?? anions) !== anions) return [];
  const formula =
    cation.isOrganic || anion.isOrganic
      ? hillFormula([
          [cation.ion.formula, cations],
          [anion.ion.formula, anions],
        ])
      : saltFormula(cation.ion, anion.ion);
  return formula ? [{ species: species(formula), rank: cation.rank }] : [];
}

/** Whether the charges say nothing sure of this pair, as for an alloy, or for "hydrogen oxalate" as acid or ion. */
function isUnsure(cation: Cation, anion: Said): boolean {
  const { formula, charge } = anion.ion;
  if (cation.isBare && ALLOY_ANIONS[formula]?.has(cation.ion.formula) === false) return true;
  // A "diborate" or a "trisilicate" is one larger anion.
  if (anion.count && charge < -1 && !anion.isOrganic && /.O/.test(formula)) return true;
  if (cation.count && cation.ion.charge > 1 && anion.isOrganic) return true;
  if (cation.isOrganic) return charge < -2;
  return cation.ion === PROTON && (anion.isOrganic || (!cation.count && charge < -1 && /.O/.test(formula)));
}

/** `basicity` is the number of the acid's hydrogens that are replaced, where the name says "dibasic". */
function paired(cation: Cation, anion: Said, basicity?: number): Named[] {
  if (isUnsure(cation, anion)) return [];
  const protons = -anion.ion.charge;
  // The prefix of "monocalcium phosphate" counts the hydrogens that are replaced, and not the calcium.
  const countsHydrogens = cation.ion.charge > 1 && anion.ion.formula === "PO4" && !anion.count;
  const replaced =
    basicity ?? (countsHydrogens || (cation.ion.charge === 1 && !anion.count) ? cation.count : undefined);
  if (replaced === undefined || (replaced === protons && !basicity)) return saltOf(cation, anion);
  // Beside other metals, "tribasic" counts hydroxide or oxide.
  const isAcidSalt = HOLDS_ACID_SALTS.has(cation.ion.formula) && (cation.ion.charge === 1 || protons === 3);
  const acid = (isAcidSalt || cation.isOrganic) && protonated(anion, protons - replaced);
  return acid ? saltOf(countsHydrogens && !basicity ? { ...cation, count: undefined } : cation, acid) : [];
}

/** Where counts have ruled out the usual charge, the next is the usual one. */
function reranked(found: readonly Named[]): Named[] {
  const best = Math.min(...found.map(({ rank }) => rank));
  return found.map((one) => ({ ...one, rank: one.rank - best }));
}

const needsACount = (name: string): boolean =>
  !name.includes("hydrogen") && [...NEEDS_A_COUNT].some((stem) => name.endsWith(`${stem}ate`));

/** "iron(iii) sulfate", "disodium succinate", "potassium phosphate dibasic", "tetraethylammonium acetate". */
export function salt(name: string): Named[] {
  const all = name.split(" ");
  const said = [all[0], all[all.length - 1]].find((word) => word.endsWith("basic"));
  const basicity = said === undefined ? undefined : MULTIPLIERS.indexOf(said.replace(/basic$/, "")) + 1;
  const words = all.filter((word) => word !== said);
  if (basicity === 0 || !/(?:[ai]te|ide|\))$/.test(words.at(-1) ?? "")) return [];
  for (let split = 1; split < words.length; split++) {
    const anionName = words.slice(split).join(" ");
    const cations = countedCations(words.slice(0, split).join(" ")).filter(
      ({ count }) => count || basicity || !needsACount(anionName),
    );
    for (const anion of cations.length > 0 ? countedAnions(anionName) : []) {
      const found = cations.flatMap((cation) => paired(cation, anion, basicity));
      if (found.length > 0) return reranked(found);
    }
  }
  return [];
}

/** "oxalic acid disodium salt", or with a catalogue's ratio of acid to cation, "oxalic acid sodium salt (1:2)". */
export function saltOfAcid(name: string): Named[] {
  const [, acid, metal, acids, metals] = /^(.+) (\S+) salt(?: ?\(([1-9]):([1-9])\))?$/.exec(name) ?? [];
  const listed = acid ? anionOfMineralAcid(acid) : undefined;
  const found = listed ?? (acid ? anionOfAcid(acid) : undefined);
  if (!found || ACID_GROUP.test(acid)) return [];
  const anion = { ion: found, isOrganic: !listed };
  const protons = -found.charge;
  const salts = countedCations(metal).flatMap((cation) => {
    const { charge } = cation.ion;
    // Without a count, a catalogue leaves open how many of several hydrogens are replaced.
    const isSure = protons === 1 || (protons === charge && !needsACount(acid.replace(/ic acid$/, "ate")));
    const replaced = acids
      ? (charge * Number(metals)) / Number(acids)
      : charge === 1 && cation.count
        ? cation.count
        : isSure
          ? protons
          : 0;
    const left =
      Number.isInteger(replaced) && cation.ion !== PROTON ? protonated(anion, protons - replaced) : undefined;
    return left ? saltOf(cation, left) : [];
  });
  return reranked(salts);
}
