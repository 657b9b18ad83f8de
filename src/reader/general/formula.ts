// A formula whose counts may have variables, and whose symbols may be placeholders: CnH2n+1X, (C2H4)n, Fe2O3·xH2O.

import { Polynomial } from "../../base/polynomial.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { parseExpression, VARIABLE } from "./expression.js";
import { PLACEHOLDERS } from "./tables.js";

export interface Unit {
  /** A symbol, or the units of a group. */
  readonly of: string | readonly Unit[];
  /** What opens a group: a bracket, or the dot of a hydrate, whose count comes first. */
  readonly opener?: string;
  readonly count: Polynomial;
}

export interface Spelling {
  /** Symbols to take as a letter and a variable: Cn as C and n. */
  readonly parted: ReadonlySet<string>;
  /** R1 and R2 are two groups, where without an R1 the 2 is a count. */
  readonly numbersGroups: boolean;
}

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]" };
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const PRODUCT = String.raw`(?:${NUMBER})?(?:${VARIABLE}{1,2}|\((?:[\d+*/. -]|${VARIABLE})+\))(?:/\d+)?|${NUMBER}`;
/** Without braces, a count goes on for as long as it can. */
const BARE_COUNT = new RegExp(`(?:${PRODUCT})(?: ?[+-] ?(?:${PRODUCT}))*`, "y");
const MARKED_COUNT = /_?\{([^{}]+)\}|_\(([^()]+)\)/y;
const BONDS = /(?: ?[-=≡] ?(?=[A-Z()[\]]))?/y;
/** The bond that leaves a repeating unit, before its count: -(CH2)-n. */
const BOND_BEFORE_COUNT = new RegExp(`-(?=_|${VARIABLE})`, "y");
const DOT = / ?[·.*] ?/y;
const DEEPEST = 4;

export function parseGeneralFormula(text: string, { parted, numbersGroups }: Spelling): Unit[] | undefined {
  let at = 0;
  function next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function count(): Polynomial | undefined {
    const marked = next(MARKED_COUNT);
    // The point of CuSO4.5H2O is no decimal one.
    const typed = marked
      ? (marked[1] ?? marked[2])
      : (next(/\d+(?=\.\d*[a-z]?H(?:2|_\{2\})O)/y) ?? next(BARE_COUNT))?.[0];
    if (typed === undefined) return Polynomial.ONE;
    const value = /^0\d/.test(typed) ? undefined : parseExpression(typed);
    return (value?.constant?.sign ?? 1) > 0 ? value : undefined;
  }

  function symbol(): string | undefined {
    const labelled = next(numbersGroups ? /R(?:[′″]|\d|[_^]\{?\d\}?)/y : /R[′″]/y);
    if (labelled) return labelled[0].replace(/[_^{}]/g, "");
    const pair = text.slice(at, at + 2);
    const found = ELEMENTS.has(pair) && !parted.has(pair) ? pair : text[at];
    at += found.length;
    return ELEMENTS.has(found) || PLACEHOLDERS.has(found) ? found : undefined;
  }

  function units(depth: number): Unit[] | undefined {
    const all: Unit[] = [];
    for (next(BONDS); /[A-Z([]/.test(text[at] ?? ""); next(BONDS)) {
      const opener = next(/[([]/y)?.[0];
      const of = opener ? depth < DEEPEST && units(depth + 1) : symbol();
      if (opener && text[at++] !== CLOSERS[opener]) return undefined;
      if (opener) next(BOND_BEFORE_COUNT);
      const own = count();
      if (!of || !own) return undefined;
      all.push({ of, opener, count: own });
    }
    return all.length > 0 ? all : undefined;
  }

  const all = units(0);
  while (all && next(DOT)) {
    const own = count();
    next(/ ?/y);
    const of = units(1);
    if (!own || !of) return undefined;
    all.push({ of, opener: "·", count: own });
  }
  return at === text.length ? all : undefined;
}

/** How many of each symbol, in order of appearance. */
export function atomsIn(units: readonly Unit[]): Map<string, Polynomial> {
  const atoms = new Map<string, Polynomial>();
  for (const { of, count } of units)
    for (const [symbol, each] of typeof of === "string" ? [[of, Polynomial.ONE] as const] : atomsIn(of))
      atoms.set(symbol, each.times(count).plus(atoms.get(symbol) ?? Polynomial.ZERO));
  return atoms;
}

/** Every count as it is written. */
export function countsIn(units: readonly Unit[]): Polynomial[] {
  return units.flatMap(({ of, count }) => [count, ...(typeof of === "string" ? [] : countsIn(of))]);
}
