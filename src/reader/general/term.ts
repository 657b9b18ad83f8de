// One term of a general equation: "(3n+1)/2 O2", "M^n+(aq)" or "-(CH2-CH2)-n".

import { Fraction } from "../../base/fraction.js";
import { Polynomial } from "../../base/polynomial.js";
import type { Species, State } from "../../notation/equation.js";
import { isPlaceholder } from "../../notation/tables/elements.js";
import { readSpecies } from "../read-species.js";
import type { Guess } from "../reading.js";
import { splitState } from "../term/state.js";
import { parseExpression, VARIABLE } from "./expression.js";
import { atomsIn, countsIn, parseGeneralFormula, type Spelling, type Unit } from "./formula.js";

export interface GeneralTerm {
  readonly coefficient?: Polynomial;
  readonly units: readonly Unit[];
  readonly charge: Polynomial;
  readonly state?: State;
  /** Where it is an ordinary substance, which the ordinary reader has read. */
  readonly species?: Species;
  readonly guesses: readonly Guess[];
}

const IN_A_COEFFICIENT = new RegExp(`^(?:[\\d.+*/() [\\]-]|${VARIABLE}|\\^\\{?[2-4]\\}?)*`);
const SIZE = String.raw`\d?${VARIABLE}?|\((?:[\d+-]|${VARIABLE})+\)`;
const MARKED_CHARGE = new RegExp(
  String.raw`\^[{(]?(?:(${SIZE})([+-])|([+-])(${SIZE}))[})]?$|[({](${SIZE})([+-])[)}]$`,
);
/** What stands before a bare sign is its size after one atom or a complex, and otherwise a subscript. */
const BARE_CHARGE = new RegExp(
  String.raw`(?:(?<=^[A-Z]|^[A-Z][a-z]|\]|[\d}] ?)(\d|${VARIABLE}))?([+-])$|(?<=^[A-Z]|^[A-Z][a-z]|\])(\+)(\d)$`,
);
const RADICAL_DOT = /^[.·*] ?(?=[A-Z])|(?<=[\w})])(?:[.·*]|\^\{?[.·*]\}?)$/;

export const hasRadicalDot = (text: string): boolean => RADICAL_DOT.test(text);

export function variablesIn({ units, charge }: GeneralTerm): string[] {
  return [...countsIn(units), charge].flatMap(({ variables }) => variables);
}

export function isSpecial(term: GeneralTerm): boolean {
  return variablesIn(term).length > 0 || [...atomsIn(term.units).keys()].some(isPlaceholder);
}

export function readGeneralTerm(typed: string, spelling: Spelling): GeneralTerm | undefined {
  const text = typed.replace(RADICAL_DOT, "");
  // A coefficient is the longest start that leaves a substance, but the a of "acetic acid" is none.
  const longest = IN_A_COEFFICIENT.exec(text)?.[0].length ?? 0;
  for (let end = longest; end >= 0; end--) {
    const [head, body] = [text.slice(0, end), text.slice(end).trim().replace(RADICAL_DOT, "")];
    const coefficient = parseExpression(head.replace(/\* ?$/, ""));
    const splitsAWord = /[a-z]$/.test(head) && /^(?!e(?![a-z]))[a-z]/.test(text.slice(end));
    if ((end > 0 && !coefficient) || splitsAWord || (end > 0 && /^\d/.test(body))) continue;
    const term = substanceIn(body, spelling);
    if (term) return { ...term, coefficient };
  }
  return undefined;
}

function substanceIn(text: string, spelling: Spelling): GeneralTerm | undefined {
  const own = generalIn(text, spelling);
  const read = readSpecies(text, { isTrial: true });
  const plain =
    read.kind === "read" &&
    (read.notes.length === 0 || (read.species.reagent && !read.ignoresWords)) &&
    !read.coefficient
      ? read
      : undefined;
  // ATP and CoA have an A in them, and are themselves. MO could be molybdenum, but only in another case.
  const name = plain?.species.alias ?? plain?.species.reagent ?? "";
  const isNamed = name.length > 2 && text.replace(/[_{}]/g, "").startsWith(name);
  if (own && isSpecial(own) && !isNamed) return own;
  if (!plain) return own;
  const { species, guesses } = plain;
  const units = species.elements.map((of, i) => ({
    of,
    count: Polynomial.of(Fraction.of(species.counts[i], species.scale)),
  }));
  return { units, charge: Polynomial.of(species.charge), state: species.state, species, guesses };
}

function generalIn(text: string, spelling: Spelling): GeneralTerm | undefined {
  const { core, state } = splitState(text);
  // The last dash of -(CH2)n- is a bond, as its first is.
  const whole = core.startsWith("-") ? core.replace(/-$/, "") : core;
  const match = MARKED_CHARGE.exec(whole) ?? BARE_CHARGE.exec(whole);
  const parts = match?.slice(1).filter(Boolean) ?? [];
  const [sign, size = "1"] = [
    parts.find((part) => /^[+-]$/.test(part)),
    parts.find((part) => !/^[+-]$/.test(part)),
  ];
  const charge = sign ? parseExpression(`${sign === "-" ? "-" : ""}${size}`) : Polynomial.ZERO;
  const units = parseGeneralFormula(whole.slice(0, match?.index).trimEnd(), spelling);
  return units && charge && { units, charge, state, guesses: [] };
}
