// Words the rule of a first course that says whether a salt dissolves.

import type { Species } from "../notation/equation.js";
import { type Phrase, say } from "../notation/phrase.js";
import { ionsOf, speciesOfIon } from "./ions-of.js";
import type { Salt } from "./known.js";
import { cationKey, isBorderline, isIonic, precipitates, solubilityOf } from "./solubility.js";
import { ANIONS } from "./tables/ions.js";
import {
  ALWAYS_SOLUBLE_CATIONS,
  DO_NOT_LAST,
  ILL_DEFINED,
  INSOLUBLE_EXCEPT,
  NEVER_DISSOLVED,
  SOLUBLE_EXCEPT,
} from "./tables/solubility.js";

export interface SolubilityRule {
  /** Where books disagree, what most of them say. */
  readonly isSoluble: boolean;
  readonly isDisputed: boolean;
  readonly why: Phrase;
}

function ruleFor(salt: Salt): Phrase | undefined {
  const { cation, anion } = salt;
  const name = ANIONS.find(({ formula, charge }) => formula === anion.formula && charge === anion.charge)
    ?.names[0];
  if (NEVER_DISSOLVED.has(anion.formula))
    return name === "oxide" ? say`An oxide of a metal is insoluble, unless water attacks it.` : undefined;
  if (ALWAYS_SOLUBLE_CATIONS.has(cation.formula))
    return say`Compounds of ${speciesOfIon(cation)} are soluble.`;
  // The tables have one spelling of each anion.
  const key = ANIONS.find(({ names }) => names[0] === name)?.formula ?? "";
  const [usual, exceptions] = SOLUBLE_EXCEPT[key]
    ? ["soluble", SOLUBLE_EXCEPT[key]]
    : ["insoluble", INSOLUBLE_EXCEPT[key]];
  if (!exceptions) return undefined;
  const rule = say`Most compounds of ${speciesOfIon(anion)} are ${usual}`;
  return exceptions.includes(cationKey(cation))
    ? say`${rule}, but ${speciesOfIon(cation)} is an exception.`
    : say`${rule}, and ${speciesOfIon(cation)} is no exception.`;
}

/** There is none for what is no salt, or for a salt that the rules are not meant for. */
export function solubilityRuleOf(one: Species): SolubilityRule | undefined {
  const salt = ionsOf(one);
  const isPlainSalt =
    salt && salt.cation.formula !== "H" && !salt.cation.formula.startsWith("[") && isIonic(salt);
  if (!isPlainSalt || solubilityOf(salt) === undefined || ILL_DEFINED.has(one.formula)) return undefined;
  const why = ruleFor(salt);
  const caveat = DO_NOT_LAST[one.formula] ? say` In truth it ${DO_NOT_LAST[one.formula][1]}.` : [];
  return why && { isSoluble: !precipitates(salt), isDisputed: isBorderline(salt), why: [...why, ...caveat] };
}
