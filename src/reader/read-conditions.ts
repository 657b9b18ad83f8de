// Free text about the conditions: "hot, excess O2" is the condition heat, and O2 in excess.

import { anyOf, pattern } from "../base/pattern.js";
import type { Species } from "../notation/equation.js";
import { temperaturesIn } from "./problem/measures.js";
import { readSpecies } from "./read-species.js";
import {
  CONDITION_WORDS,
  type Condition,
  HOT_FROM,
  LINKS,
  LITTLE,
  LONE_WORDS,
  PLENTY,
} from "./tables/conditions.js";

/** A reactant, or a class of them. With none, it is the reactant that a rule asks about. */
export interface Supply {
  readonly of: Species | "acid" | "base" | undefined;
  readonly plenty: boolean;
}

export interface Conditions {
  readonly named: ReadonlySet<Condition>;
  readonly supplies: readonly Supply[];
  /** The words that were not understood. */
  readonly unread: readonly string[];
}

export const NO_CONDITIONS: Conditions = { named: new Set(), supplies: [], unread: [] };

const LONGEST = 300;
const CLASSES: Readonly<Record<string, Supply["of"]>> = { acid: "acid", base: "base", alkali: "base" };

const whole = (words: RegExp): RegExp => pattern("gi")`(?<![A-Za-z\d])${words}\.?(?![A-Za-z\d])`;

/** With "heat" or "cold" for each temperature. */
function inWords(clause: string): string {
  if (!/\d/.test(clause)) return clause;
  // Of a range, the upper end counts.
  const { text, found } = temperaturesIn(clause.replace(/\d+ ?[-–] ?(?=\d)/g, ""));
  return found.length === 0
    ? clause
    : found.reduceRight(
        (all, { start, end, value }) =>
          all.slice(0, start) + (value >= HOT_FROM ? "heat" : "cold") + all.slice(end),
        text,
      );
}

export function readConditions(texts: readonly string[]): Conditions {
  if (texts.length === 0) return NO_CONDITIONS;
  const named = new Set<Condition>();
  const supplies: Supply[] = [];
  const unread: string[] = [];
  for (const clause of texts.flatMap((text) => text.slice(0, LONGEST).split(/[,;]| and /))) {
    let rest = inWords(clause).replace(/\b(in)?complete(?= combustion|$)/i, (_, not) =>
      not ? "limited" : "excess",
    );
    const before = named.size;
    for (const [condition, words] of Object.entries(CONDITION_WORDS)) {
      const without = rest.replace(whole(words), " ");
      if (without !== rest) named.add(condition as Condition);
      rest = without;
    }
    const [plenty, little] = [PLENTY, LITTLE].map((words) => whole(words).test(rest));
    rest = rest
      .replace(whole(anyOf(PLENTY, LITTLE, LINKS)), " ")
      .replace(/\s+/g, " ")
      .trim();
    const word = rest.toLowerCase();
    const read = rest === "" ? undefined : readSpecies(word === "air" ? "O2" : rest);
    const substance = read?.kind === "read" ? read.species : undefined;
    const kind = Object.hasOwn(CLASSES, word) ? CLASSES[word] : undefined;
    if ((plenty || little) && (rest === "" || kind || substance))
      supplies.push({ of: kind ?? substance, plenty });
    // In "dilute acid" and "Pt catalyst", the rest only says what the condition is about.
    else if (named.size > before && (kind || substance || word === "solution")) continue;
    else if (Object.hasOwn(LONE_WORDS, word)) named.add(LONE_WORDS[word]);
    else if (/[\p{L}\d]/u.test(rest)) unread.push(clause.trim());
  }
  return { named, supplies, unread };
}
