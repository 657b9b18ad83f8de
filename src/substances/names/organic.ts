// Composes the formula of an organic name. Where a group sits changes no count, so locants are dropped:
// "ethyl 4-bromobenzoate" is benzoic acid, with a bromine and an ethyl in place of two hydrogens.

import { anyOf, pattern } from "../../base/pattern.js";
import { countOf } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import type { Multiple } from "../../notation/hill.js";
import { hillFormula } from "../../notation/hill.js";
import { ion, saltRatio } from "../salts.js";
import type { Ion } from "../tables/ions.js";
import { CARBON_CHAINS } from "../tables/names.js";
import {
  BARE_PARENTS,
  CLASSES_OF_ONE,
  CLASSES_OF_TWO,
  DIACIDS,
  ENDINGS,
  NOT_PARENTS,
  TIMES,
} from "../tables/organic.js";
import { prefixesOf, scaled } from "./substituents.js";

/** What the rest of nomenclature knows. */
export interface Lexicon {
  formulaOf(name: string): string | undefined;
  cationOf(word: string): Ion | undefined;
  anionOf(word: string): Ion | undefined;
}

const LONGEST_NAME = 150;
const LOCANT = /(?:\d{1,2}[a-h]?|[nosp]|alpha|beta|[αβ])['′]*/;
const STEREO =
  /\((?:\d{0,2}[rsez],?){1,6}\)|\([±]\)|cis|trans|meso|rac|dl|[dl]|[omp]|ortho|meta|para|tert|sec|[nits]/;
const PLACES = pattern("g")`(?<![a-z])(?:${LOCANT}(?:, ?${LOCANT})*|${STEREO})-`;
const CHAIN = pattern()`^${anyOf(...CARBON_CHAINS)}(?:ane|ene|yne)$`;

const POLYENE = pattern()`^(cyclo)?(${anyOf(...CARBON_CHAINS.slice(2))})a(di|tri|tetra)ene$`;

/** Takes a normalised name. */
export function composeOrganic(name: string, lexicon: Lexicon): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const words = name
    .replace(PLACES, "")
    .replaceAll("-", "")
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")")
    .split(" ");
  if (words.length > 5 || words.some((word) => !/^[a-z()]+$/.test(word))) return undefined;
  const parts =
    ofClass(words.join(""), words) ??
    (hasOneParent(words) ? substituted(words.join(""), lexicon) : undefined) ??
    ofAcid(words, lexicon);
  return parts && hillFormula(parts);
}

/** In "chloroethyl ether" and "bromobenzoic anhydride", the groups count twice. */
function hasOneParent(words: readonly string[]): boolean {
  const last = words[words.length - 1];
  if (words.length === 1 || last === "acid") return true;
  return words.length === 2 && last !== "anhydride" && !CLASSES_OF_TWO.has(last);
}

/** Groups before a parent: "dichloronitrobenzene". */
function substituted(text: string, lexicon: Lexicon): Multiple[] | undefined {
  for (const { parts, rest } of [{ parts: [], rest: text }, ...prefixesOf(text)]) {
    const parent =
      (parts.length > 0 ? BARE_PARENTS.get(rest) : undefined) ?? parentNamed(rest, lexicon, parts.length > 0);
    if (parent) return [[parent, 1], ...parts];
  }
  return undefined;
}

/** A known substance with hydrogens to give up, or one with an ending: "pyridinecarboxylicacid", "hexanediol". */
function parentNamed(text: string, lexicon: Lexicon, isSubstituted: boolean): string | undefined {
  const known = (name: string): string | undefined => {
    const formula = lexicon.formulaOf(name.replace(/(?<=ic)acid$|(?<=ammonium|phosphonium)(?=.)/, " $&"));
    return formula &&
      /H(?![a-z])/.test(formula) &&
      (formula.includes("C") || !/[A-Z][a-z]/.test(formula) || /NH4|Si/.test(formula)) &&
      !formula.includes("·")
      ? formula
      : undefined;
  };
  // Alone, "ether" and "alcohol" are substances, but after a group they are classes.
  if (CLASSES_OF_ONE.has(text) || CLASSES_OF_TWO.has(text) || NOT_PARENTS.has(text)) return undefined;
  const [, ring, chain, bonds] = POLYENE.exec(text) ?? [];
  if (chain) {
    const carbons = CARBON_CHAINS.indexOf(chain) + 1;
    return hillFormula([
      ["CH2", carbons],
      ["H2", (ring ? 0 : 1) - TIMES[bonds]],
    ]);
  }
  const whole = isSubstituted || text.endsWith("acid") ? known(text) : undefined;
  if (whole) return whole;
  for (const { word, adds, loses, chain } of ENDINGS.filter(({ word }) => text.endsWith(word))) {
    const [, stem, times = "mono"] = /^(.+?)(di|tri|tetra?)?$/.exec(text.slice(0, -word.length)) ?? [];
    const name = stem && `${stem.replace(/e$/, "")}e`;
    const parent =
      name && (!chain || CHAIN.test(word === "one" ? name.replace(/^cyclo/, "") : name))
        ? known(name)
        : undefined;
    const count = TIMES[times] ?? 4;
    if (parent && /^C[\dH]/.test(parent))
      return hillFormula([
        [parent, 1],
        [adds, count],
        ["H", -loses * count],
      ]);
  }
  return undefined;
}

/** Each word as one or more radicals. */
function radicalsIn(words: readonly string[]): { parts: Multiple[]; count: number } | undefined {
  const read = words.map((word) => prefixesOf(word).at(-1));
  if (
    words.length === 0 ||
    !read.every((word) => word !== undefined) ||
    read.some(({ rest, radicals }) => rest !== "" || radicals === 0)
  )
    return undefined;
  return {
    parts: read.flatMap(({ parts }) => parts),
    count: read.reduce((total, { radicals }) => total + radicals, 0),
  };
}

/** "benzyl bromide", "phenylboronic acid", "diethyl ether". */
function ofClass(joined: string, words: readonly string[]): Multiple[] | undefined {
  for (const [needed, classes] of [
    [1, CLASSES_OF_ONE],
    [2, CLASSES_OF_TWO],
  ] as const) {
    for (const [word, hydride] of [...classes].filter(([word]) => joined.endsWith(word))) {
      const before = words
        .join(" ")
        .replace(pattern()`${new RegExp([...word].join(" ?"))}$`, "")
        .trim();
      const radicals = radicalsIn(before.split(" "));
      if (radicals?.count === needed) return [[hydride, 1], ...radicals.parts];
    }
  }
  return undefined;
}

/** The acid of "acetate" or "sulfate", and how many hydrogens it gives up. */
function acidOf(word: string, lexicon: Lexicon): { parts: Multiple[]; protons: number } | undefined {
  const anion = lexicon.anionOf(word);
  if (anion && /[ai]te$/.test(word))
    return {
      parts: [
        [anion.formula, 1],
        ["H", -anion.charge],
      ],
      protons: -anion.charge,
    };
  const name = word.replace(/ate$/, "ic").replace(/tartric$/, "tartaric");
  const parts = name.endsWith("ic") ? substituted(`${name}acid`, lexicon) : undefined;
  const isDiacid =
    /di(?:oic|carboxylic|sulfonic)$|phosphonic$/.test(name) ||
    [...DIACIDS].some((diacid) => name.endsWith(diacid));
  // Any other acid with this much oxygen may have more hydrogens to give than one.
  const parent = hillFormula(
    prefixesOf(name).at(-1)
      ? [...(parts ?? []), ...scaled(prefixesOf(name).at(-1)?.parts ?? [], -1)]
      : (parts ?? []),
  );
  const isSimple = parent !== undefined && countOf(species(parent), "O").compare(3) <= 0;
  return parts && (isDiacid || isSimple) ? { parts, protons: isDiacid ? 2 : 1 } : undefined;
}

/** Esters, salts, alkoxides and anhydrides. */
function ofAcid(words: readonly string[], lexicon: Lexicon): Multiple[] | undefined {
  const [before, last] = [words.slice(0, -1), words[words.length - 1]];
  if (last === "anhydride") {
    const acid = before.length === 1 ? acidOf(before[0], lexicon) : undefined;
    return acid && [...scaled(acid.parts, 2 / acid.protons), ["H2O", -1]];
  }
  const alkoxy = last.endsWith("oxide") ? prefixesOf(last.replace(/ide$/, "y")).at(-1) : undefined;
  const acid =
    alkoxy?.rest === ""
      ? { parts: [...alkoxy.parts, ["H", 2] as const], protons: 1 }
      : last.endsWith("te")
        ? acidOf(last, lexicon)
        : undefined;
  if (!acid) return undefined;
  const radicals = alkoxy ? undefined : radicalsIn(before);
  if (radicals) return radicals.count === acid.protons ? [...acid.parts, ...radicals.parts] : undefined;
  const cation = before.length === 1 ? lexicon.cationOf(before[0]) : undefined;
  if (!cation || cation.formula === "H") return undefined;
  const [cations, anions] = saltRatio(cation, ion("", -acid.protons));
  return [[cation.formula, cations], ...scaled([...acid.parts, ["H", -acid.protons]], anions)];
}
