// Composes the formula of an organic name.
// "ethyl 4-bromobenzoate" is benzoic acid, with a bromine and an ethyl in place of two hydrogens.

import { hillFormula, type Multiple } from "../../notation/hill.js";
import { ion } from "../salts.js";
import type { Ion } from "../tables/ions.js";
import { CARBON_CHAINS } from "../tables/names.js";
import { ACID_GROUP, CLASSES_OF_ONE, CLASSES_OF_TWO, FUNCTIONS } from "../tables/organic.js";
import { BARE_ACIDS, ONIUMS } from "../tables/skeletons.js";
import { locantsAt, markLocants } from "./locants.js";
import { type Parent, parentNamed, pieceOf } from "./parents.js";
import { assemble, atomsOf, scaled } from "./pieces.js";
import { fitsBefore, type Prefix, prefixesOf, radicalNamed } from "./substituents.js";

const LONGEST_NAME = 150;
const MOST_WORDS = 6;

/** Its words, with their locants marked. There are none if it cannot be an organic name. */
function wordsOf(name: string): string[] {
  const words = name.length > LONGEST_NAME ? [] : markLocants(name).split(" ");
  const isSpelled = words.every((word) => /^(?:[a-z()]|<[^<>]*>)+$/.test(word));
  return isSpelled && words.length <= MOST_WORDS ? words : [];
}

/** Takes a normalised name without stereo prefixes. */
export function composeOrganic(name: string): string | undefined {
  const words = wordsOf(name);
  if (words.length === 0) return undefined;
  const parts = ofClass(words) ?? compound(words)?.parts ?? ester(words)?.parts ?? anhydride(words);
  const formula = parts && hillFormula(parts);
  // Alone, "amine" is a class of substances.
  return formula && name !== "amine" ? formula : undefined;
}

/** A space may stand after a group, or before "acid" and its kind. Any other parts two substances. */
function joined(words: readonly string[]): string {
  return words
    .join(" ")
    .replace(
      /(?<=yl\)?|oxy|o) | (?=acid$|(?:di)?(?:sulfonic|carboxylic|boronic) acid$)|(?<=phosphine) /g,
      "",
    );
}

/** Groups before a parent: "dichloronitrobenzene". The longest parent is meant. */
function substituted(
  text: string,
  headOf: (rest: string, last?: Prefix) => Parent | undefined,
): Parent | undefined {
  const prefixes = prefixesOf(text);
  for (let used = 0; used <= prefixes.length; used++) {
    const last = used > 0 ? prefixes[used - 1] : undefined;
    const head = headOf(last?.rest ?? text, last);
    if (!head) continue;
    const parts =
      !last || fitsBefore(last, head) ? assemble(prefixes.slice(0, used), head, head.protons) : undefined;
    return parts && { parts, protons: head.protons };
  }
  return undefined;
}

/** "phenylboronic acid". */
function functionAfter(rest: string, last?: Prefix): Parent | undefined {
  const ending = FUNCTIONS.find(({ word }) => word === rest);
  if (!ending || last?.kind !== "radical" || last.count > 1) return undefined;
  return { parts: [["H2", 1], ...ending.change], places: "-", protons: ending.protons };
}

function compound(words: readonly string[]): Parent | undefined {
  return substituted(joined(words), (rest, last) => parentNamed(rest) ?? functionAfter(rest, last));
}

/** Each word as one or more radicals, by what they add in place of as many hydrogens. */
function radicalsIn(words: readonly string[]): { parts: Multiple[]; count: number } | undefined {
  const read = words.map(radicalNamed);
  if (!read.every((word) => word?.kind === "radical")) return undefined;
  const count = read.reduce((total, word) => total + (word?.count ?? 0), 0);
  return { parts: [...read.flatMap((word) => word?.parts ?? []), ["H", -count]], count };
}

/** "benzyl bromide", "diethyl ether". */
function ofClass(words: readonly string[]): Multiple[] | undefined {
  const closedUp = words.join("");
  for (const [i, classes] of [CLASSES_OF_ONE, CLASSES_OF_TWO].entries()) {
    for (const [word, hydride] of [...classes].filter(([word]) => closedUp.endsWith(word))) {
      const before = words.join(" ").replace(new RegExp(` ?${[...word].join(" ?")}$`), "");
      const radicals = radicalsIn(before.split(" "));
      if (radicals?.count === i + 1) return [[hydride, 1], ...radicals.parts];
    }
  }
  return undefined;
}

function bareAcid(word: string): Parent | undefined {
  const protons = BARE_ACIDS.findIndex((acids) => acids.has(word)) + 1;
  const acid = BARE_ACIDS[protons - 1]?.get(word);
  return acid && { ...pieceOf(acid), protons };
}

/** "acetic acid", "sulfuric acid", "glycine". */
function acidNamed(words: readonly string[]): Parent | undefined {
  const acid =
    (words.length === 2 && words[1] === "acid" ? bareAcid(words[0]) : undefined) ?? compound(words);
  return acid?.protons ? acid : undefined;
}

/** The acid of "sulfate", "acetate" or "glycinate". */
function acidOfAnion(word: string): Parent | undefined {
  const stem = word.replace(/ate$/, "");
  if (stem === word) return word.endsWith("ite") ? bareAcid(word) : undefined;
  return bareAcid(word) ?? acidNamed([`${stem}ic`, "acid"]) ?? acidNamed([`${stem}e`]) ?? acidNamed([stem]);
}

/** The acid with radicals for some of its hydrogens, and how many it has left. */
function esterified(acid: Parent | undefined, words: readonly string[]): Parent | undefined {
  const radicals = acid && radicalsIn(words);
  if (!acid || !radicals || radicals.count > acid.protons) return undefined;
  return { parts: [...acid.parts, ...radicals.parts], protons: acid.protons - radicals.count };
}

const HYDROGENS_LEFT: Readonly<Record<string, number>> = { hydrogen: 1, dihydrogen: 2 };

/** "diethyl malonate", "ethyl hydrogen malonate", "malonic acid monoethyl ester". */
function ester(words: readonly string[]): Parent | undefined {
  const [before, last] = [words.slice(0, -1), words[words.length - 1]];
  const isInverted = last === "ester";
  const acidEnd = before.includes("acid") ? before.indexOf("acid") + 1 : 1;
  const acid = isInverted ? acidNamed(before.slice(0, acidEnd)) : acidOfAnion(last);
  const said = isInverted ? before.slice(acidEnd) : before;
  const radicals = said.filter((word) => !Object.hasOwn(HYDROGENS_LEFT, word));
  const made = radicals.length > 0 ? esterified(acid, radicals) : undefined;
  if (!acid || !made) return undefined;
  if (radicals.length < said.length)
    return HYDROGENS_LEFT[said[said.length - 1]] === made.protons ? made : undefined;
  // "propyl malonate" is used for the half ester and for the full one.
  const isMono = radicals.length === 1 && /^mono(?!chlor|brom|fluor|iod)/.test(locantsAt(radicals[0]).rest);
  return made.protons === 0 || isMono || acid.protons - made.protons > 1 ? made : undefined;
}

function anhydride(words: readonly string[]): Multiple[] | undefined {
  const [first, ...rest] = words.filter((word) => word !== "acid");
  const acid = rest.join() === "anhydride" && first.endsWith("ic") ? acidNamed([first, "acid"]) : undefined;
  // Two hydroxyls on one boron or phosphorus close a ring of three molecules.
  const isSure =
    acid?.protons === 1 || (acid?.protons === 2 && atomsOf(acid, "B") + atomsOf(acid, "P") === 0);
  return isSure && !ACID_GROUP.test(first)
    ? [...scaled(acid.parts, 2 / acid.protons), ["H2O", -1]]
    : undefined;
}

function anionOf(acid: Parent | undefined): Ion | undefined {
  const formula = acid?.protons ? hillFormula([...acid.parts, ["H", -acid.protons]]) : undefined;
  return acid && formula ? ion(formula, -acid.protons) : undefined;
}

/** What is left of "benzoic acid" without all the hydrogens that it gives up. */
export function anionOfAcid(name: string): Ion | undefined {
  const words = wordsOf(name);
  return words.length > 0 ? anionOf(acidNamed(words) ?? ester(words)) : undefined;
}

/** A "methylmalonate" may be a "methyl malonate" that lost its space, and that has one charge less. */
function mayBeEster(word: string): boolean {
  return prefixesOf(word).some(({ kind, rest }, i, all) => {
    const isPlaced = i === 0 && all[0].locants.length > 0;
    return kind === "radical" && !isPlaced && acidOfAnion(rest) !== undefined;
  });
}

/** "benzoate", "dodecyl sulfate", "butoxide". */
export function organicAnion(name: string): Ion | undefined {
  const words = wordsOf(name);
  const last = words.pop() ?? "";
  if (!last.endsWith("oxide")) {
    const acid = acidOfAnion(last);
    return acid && acid.protons > 1 && (mayBeEster(last) || ACID_GROUP.test(last))
      ? undefined
      : anionOf(esterified(acid, words));
  }
  const alkoxy = words.length === 0 ? radicalNamed(last.replace(/ide$/, "y")) : undefined;
  // From five on, a chain has the name of a number, and a "pentoxide" may be five oxides.
  const isCount = name.startsWith("mono") || CARBON_CHAINS.slice(4).includes(name.replace(/oxide$/, ""));
  const isAlkoxy = alkoxy?.count === 1 && !isCount && !/(?:hydr|carb|acet)oxide$/.test(last);
  return isAlkoxy ? anionOf({ parts: [...alkoxy.parts, ["H", 1]], protons: 1 }) : undefined;
}

/** "benzyltrimethylammonium", "pyridinium". */
export function organicCation(name: string): Ion | undefined {
  const cation = substituted(joined(wordsOf(name)), (rest) => {
    const onium = ONIUMS.get(rest);
    return onium && { ...pieceOf(onium), protons: 0 };
  });
  const formula = cation && hillFormula(cation.parts);
  return formula?.includes("C") ? ion(formula, 1) : undefined;
}
