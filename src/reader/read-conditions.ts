// Free text about the conditions: "hot, excess O2" is the condition heat, and O2 in excess.

import { anyOf, pattern } from "../base/pattern.js";
import type { Species } from "../notation/equation.js";
import { temperaturesIn } from "./problem/measures.js";
import { readSpecies } from "./read-species.js";
import type { Remarks } from "./reading.js";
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

/** One condition, as it was typed. */
export interface TypedCondition {
  readonly typed: string;
  readonly named: readonly Condition[];
  readonly supply?: Supply;
  readonly kelvins?: number;
  /** The HNO3 of "dilute HNO3". */
  readonly about?: Species;
}

export interface Conditions {
  readonly each: readonly TypedCondition[];
  readonly named: ReadonlySet<Condition>;
  readonly supplies: readonly Supply[];
  /** The highest temperature that was typed. */
  readonly kelvins: number | undefined;
  /** The words that were not understood. */
  readonly unread: readonly string[];
}

export function conditionsFrom(each: readonly TypedCondition[], unread: readonly string[] = []): Conditions {
  const temperatures = each.flatMap(({ kelvins }) => kelvins ?? []);
  return {
    each,
    named: new Set(each.flatMap(({ named }) => named)),
    supplies: each.flatMap(({ supply }) => supply ?? []),
    kelvins: temperatures.length > 0 ? Math.max(...temperatures) : undefined,
    unread,
  };
}

export const NO_CONDITIONS = conditionsFrom([]);

const LONGEST = 300;
const CLASSES: Readonly<Record<string, Supply["of"]>> = { acid: "acid", base: "base", alkali: "base" };

const whole = (words: RegExp): RegExp => pattern("gi")`(?<![A-Za-z\d])${words}\.?(?![A-Za-z\d])`;

/** Some conditions, and the text that is left without them. */
type Taken = [found: TypedCondition[], rest: string];

function takeTemperatures(clause: string): Taken {
  if (!/\d/.test(clause)) return [[], clause];
  // Of a range, the upper end counts.
  const { text, found } = temperaturesIn(clause.replace(/\d+ ?[-–] ?(?=\d)/g, ""));
  return [
    found.map(({ start, end, value }) => ({
      typed: text.slice(start, end),
      named: [value >= HOT_FROM ? "heat" : "cold"],
      kelvins: value,
    })),
    found.length === 0
      ? clause
      : found.reduceRight((all, { start, end }) => `${all.slice(0, start)} ${all.slice(end)}`, text),
  ];
}

function takeWords(clause: string): Taken {
  const found: TypedCondition[] = [];
  let rest = clause;
  for (const [condition, words] of Object.entries(CONDITION_WORDS)) {
    rest = rest.replace(whole(words), (typed) => {
      found.push({
        typed,
        named: condition === "veryDilute" ? [condition, "dilute"] : [condition as Condition],
      });
      return " ";
    });
  }
  return [found, rest];
}

function readClause(clause: string): Taken {
  const [temperatures, text] = takeTemperatures(clause);
  const [words, left] = takeWords(
    text.replace(/\b(in)?complete(?= combustion|$)/i, (_, not) => (not ? "limited" : "excess")),
  );
  const found = [...temperatures, ...words];
  const [plenty, little] = [PLENTY, LITTLE].map((amount) => whole(amount).test(left));
  const rest = left
    .replace(whole(anyOf(PLENTY, LITTLE, LINKS)), " ")
    .replace(/\s+/g, " ")
    .trim();
  const word = rest.toLowerCase();
  const read = rest === "" ? undefined : readSpecies(word === "air" ? "O2" : rest, { isTrial: true });
  const substance = read?.kind === "read" ? read.species : undefined;
  const kind = Object.hasOwn(CLASSES, word) ? CLASSES[word] : undefined;
  if ((plenty || little) && (rest === "" || kind || substance))
    return [[...found, { typed: left.trim(), named: [], supply: { of: kind ?? substance, plenty } }], ""];
  const lone = Object.hasOwn(LONE_WORDS, word) ? [LONE_WORDS[word]] : [];
  const last = words.at(-1);
  // In "dilute acid" and "Pt catalyst", the rest says what the condition is about.
  if (last && (lone.length > 0 || substance)) {
    const about = lone.length > 0 || last.named.includes("catalyst") ? undefined : substance;
    const implied = lone.filter((condition) => condition !== "catalyst");
    return [[...found.slice(0, -1), { typed: clause, named: [...last.named, ...implied], about }], ""];
  }
  if (lone.length > 0) return [[...found, { typed: rest, named: lone }], ""];
  return [found, /[\p{L}\d]/u.test(rest) ? (found.length > 0 ? rest : clause) : ""];
}

export function readConditions(texts: readonly string[]): Conditions {
  if (texts.length === 0) return NO_CONDITIONS;
  const clauses = texts
    .flatMap((text) => text.slice(0, LONGEST).split(/[,;]| and /))
    .map((clause) => readClause(clause.trim()));
  return conditionsFrom(
    clauses.flatMap(([found]) => found),
    clauses.map(([, rest]) => rest).filter(Boolean),
  );
}

const { veryDilute, dilute, concentrated, heat, cold, molten } = CONDITION_WORDS;
const OF_A_SPECIES = whole(anyOf(veryDilute, dilute, concentrated, heat, cold, molten));

/** In a whole equation, the "hot conc." of "hot conc. HNO3" is read with its species, and is a condition too. */
export function conditionsOnSpecies({ guesses }: Remarks): string[] {
  return guesses.flatMap(({ typed }) => typed.match(OF_A_SPECIES) ?? []);
}
