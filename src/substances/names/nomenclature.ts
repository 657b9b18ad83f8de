import type { Species } from "../../notation/equation.js";
import { compositionKey, ELECTRON, partsOf } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import { ELEMENTS, type Element, MOLECULES } from "../../notation/tables/elements.js";
import { reagentLike, reagentNamed, speciesOfReagent } from "../lab/reagents.js";
import { ion, PROTON, repeated, saltFormula } from "../salts.js";
import {
  AMBIGUOUS_METALS,
  ANIONS,
  type Ion,
  LATIN_CATIONS,
  LONE_IONS,
  MONATOMIC_ANIONS,
  POLYATOMIC_CATIONS,
} from "../tables/ions.js";
import {
  AMINE_SALTS,
  CARBON_CHAINS,
  COMPOUND_NAMES,
  FRACTIONAL_HYDRATES,
  IMPLIED_BY_NAME,
  MULTIPLIERS,
  ROMAN_NUMERALS,
} from "../tables/names.js";
import { composeOrganic } from "./organic.js";

export interface Named {
  readonly species: Species;
  /** 0 for what the name usually means, then 1, and so on. */
  readonly rank: number;
}

const ELEMENT_NAMES = new Map([...ELEMENTS.values()].map((element) => [element.name, element]));

const usual = (formula: string, charge = 0): Named[] => [{ species: species(formula, charge), rank: 0 }];

/** What a normalised name can stand for: nothing, if it is no name. */
export function substancesNamed(name: string): Named[] {
  const found = lookUp(name);
  return Object.hasOwn(IMPLIED_BY_NAME, name)
    ? found.map((one) => ({ ...one, species: { ...one.species, implied: IMPLIED_BY_NAME[name] } }))
    : found;
}

function lookUp(name: string): Named[] {
  const listed = reagentNamed(name);
  const ruled = byInorganicRules(name);
  if (!listed) {
    const found = ruled.length > 0 ? undefined : (withAdditions(name) ?? organicNamed(name));
    return found ? [{ species: found, rank: 0 }] : ruled;
  }
  // A rule's spelling is the one that a textbook has: C2H5OH, and not C2H6O.
  const reagent = speciesOfReagent(listed);
  const same = ruled.find((one) => compositionKey(one.species) === compositionKey(reagent));
  return [{ species: { ...(same?.species ?? reagent), reagent: reagent.reagent }, rank: 0 }];
}

function byInorganicRules(name: string): Named[] {
  const listed = COMPOUND_NAMES.get(name);
  if (listed) return usual(listed);
  const element = ELEMENT_NAMES.get(name);
  if (element) return usual(MOLECULES[element.symbol]?.[0] ?? element.symbol);
  if (/^electrons?$/.test(name)) return [{ species: ELECTRON, rank: 0 }];
  for (const rule of [hydrate, loneIon, organic, acid, salt, binary]) {
    const found = rule(name);
    if (found.length > 0) return found;
  }
  return [];
}

function organicNamed(name: string): Species | undefined {
  // Only a name may differ by a numeral. A short form, such as TEA, is the reader's to tell from a word.
  const loose = /\(/.test(name) || name.length > 9 ? reagentLike(name) : undefined;
  if (loose) return speciesOfReagent(loose);
  const formula = composeOrganic(name, {
    formulaOf: (parent) =>
      (reagentNamed(parent) ?? byInorganicRules(parent).find((one) => one.species.charge === 0)?.species)
        ?.formula,
    cationOf: (word) => cationsNamed(word)[0]?.cation,
    anionOf: anionNamed,
  });
  return formula === undefined ? undefined : species(formula);
}

/** "glycine hydrochloride", "piperazine dihydrobromide". */
function withAdditions(name: string): Species | undefined {
  const [, rest, last] = /^(.+) (\w+)$/.exec(name.replace(/ salt$/, "")) ?? [];
  for (const [ending, acid] of rest ? Object.entries(AMINE_SALTS) : []) {
    const count = multiplierBefore(last, ending);
    const [base] = count ? substancesNamed(rest) : [];
    if (count && base?.species.charge === 0 && base.species.elements.includes("N"))
      return withAdduct(base.species, acid, count);
  }
  return undefined;
}

/** With so many of the adduct, in place of any that it has: hydrazine hydrate is a hydrate already. */
export function withAdduct(base: Species, adduct: string, count: number | string): Species {
  const kept = partsOf(base).filter(({ formula }, i) => i === 0 || formula !== adduct);
  const parts = [...kept.map((part) => part.count + part.formula), `${count === 1 ? "" : count}${adduct}`];
  return species(parts.join("·"), base.charge);
}

/** Splits "tetr" off "tetroxide", given the ending "oxide". */
function multiplierBefore(word: string, ending: string): number | undefined {
  if (!word.endsWith(ending)) return undefined;
  const prefix = word.slice(0, -ending.length);
  const index = MULTIPLIERS.findIndex(
    (full) => full === prefix || (ending[0] === "o" && full.slice(0, -1) === prefix),
  );
  return prefix === "" ? 1 : index < 0 ? undefined : index + 1;
}

function hydrate(name: string): Named[] {
  const [, rest, last] = /^(.+) (\w+hydrate)$/.exec(name) ?? [];
  const waters = FRACTIONAL_HYDRATES[last] ?? (last && multiplierBefore(last, "hydrate"));
  if (!waters) return [];
  return substancesNamed(rest)
    .filter((dry) => dry.species.charge === 0)
    .map((dry) => ({ ...dry, species: withAdduct(dry.species, "H2O", waters) }));
}

export function anionNamed(name: string): Ion | undefined {
  const joined = name.replaceAll(" ", "");
  return ANIONS.find(({ names }) => names.includes(joined));
}

function cationsNamed(name: string): { cation: Ion; rank: number }[] {
  if (name === "hydrogen") return [{ cation: PROTON, rank: 0 }];
  const listed = [...POLYATOMIC_CATIONS, ...LATIN_CATIONS].find(({ names }) => names.includes(name));
  if (listed) return [{ cation: listed, rank: 0 }];

  const [, stem, numeral] = /^([a-z]+)(?:\((\w+)\))?$/.exec(name) ?? [];
  const element = ELEMENT_NAMES.get(stem);
  if (!element) return [];
  const charges = numeral ? [ROMAN_NUMERALS.indexOf(numeral) + 1] : likelyCharges(element);
  return charges
    .filter((charge) => charge > 0)
    .map((charge, i) => ({
      cation: ion(element.symbol, charge),
      rank: AMBIGUOUS_METALS.has(element.symbol) ? 0 : i,
    }));
}

function likelyCharges({ metal, states }: Element): readonly number[] {
  const positive = states.filter((state) => state > 0);
  return metal || positive.length === 1 ? positive : [];
}

function loneIon(name: string): Named[] {
  const bare = name.replace(/ (?:cat|an)?ions?$/, "");
  const listed = anionNamed(bare) ?? LONE_IONS.find(({ names }) => names.includes(bare));
  if (listed) return usual(listed.formula, listed.charge);
  return cationsNamed(bare).map(({ cation, rank }) => ({
    species: species(cation.formula, cation.charge),
    rank,
  }));
}

function organic(name: string): Named[] {
  const [, ring, stem, ending] =
    /^(?:n-|\d-)?(cyclo)?([a-z]+?)(ane|ene|yne|anol|anoic acid)$/.exec(name.replace(/(?<=[a-z])-\d-/, "")) ??
    [];
  const carbons = CARBON_CHAINS.indexOf(stem) + 1;
  if (
    carbons === 0 ||
    (carbons === 1 && /ene|yne/.test(ending)) ||
    (ring && (carbons < 3 || ending === "anoic acid"))
  )
    return [];
  const chain = (c: number, h: number): string =>
    (c === 0 ? "" : repeated("C", c)) + repeated("H", ring ? h - 2 : h);
  if (ending === "anol") return usual(`${chain(carbons, 2 * carbons + 1)}OH`);
  if (ending === "anoic acid") return usual(`${chain(carbons - 1, 2 * carbons - 1)}COOH`);
  return usual(chain(carbons, 2 * carbons + (ending === "ane" ? 2 : ending === "ene" ? 0 : -2)));
}

/** hydro…ic comes from …ide, …ic from …ate, and …ous from …ite. */
function acid(name: string): Named[] {
  const [, hydro, root, ending] = /^(hydro)?([a-z]+?)(ic|ous) acid$/.exec(name) ?? [];
  if (!root) return [];
  const stem = root.replace(/sulfur$/, "sulf").replace(/phosphor$/, "phosph");
  const anion = anionNamed(stem + (hydro ? "ide" : ending === "ic" ? "ate" : "ite"));
  return anion ? usual(saltFormula(PROTON, anion)) : [];
}

function salt(name: string): Named[] {
  const [first, ...rest] = name.split(" ");
  const anion = anionNamed(rest.join(""));
  if (!anion) return [];
  // In "disodium hydrogen phosphate" the prefix only repeats what the charges say.
  const plain = anion.formula.length > 2 ? first.replace(/^(?:mono|di|tri)/, "") : first;
  return cationsNamed(plain).map(({ cation, rank }) => ({
    species: species(saltFormula(cation, anion)),
    rank,
  }));
}

/** "dinitrogen tetroxide". */
function binary(name: string): Named[] {
  const [first, second, extra] = name.split(" ");
  if (!second || extra) return [];
  const left = [...ELEMENTS.values()].flatMap(({ symbol, name }) => counted(first, name, symbol));
  const right = MONATOMIC_ANIONS.flatMap(({ formula, names }) => counted(second, names[0], formula));
  if (left.length === 0 || right.length === 0) return [];
  // Without any prefix ("nitrogen oxide"), the name does not say how many.
  return ELEMENT_NAMES.has(first) && anionNamed(second) ? [] : usual(left[0] + right[0]);
}

function counted(word: string, ending: string, symbol: string): string[] {
  const count = multiplierBefore(word, ending);
  return count ? [repeated(symbol, count)] : [];
}
