// Which points join the parts of a formula: "MgSO4.7H2O" becomes MgSO4·7H2O, "Fe0.95O" stays, and "Fe.95O" gets its zero.

import { gcd, type Int } from "../../base/int.js";
import { anyOf, pattern } from "../../base/pattern.js";
import { partsOf, type Species } from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { WATER_OF_CRYSTALLISATION } from "../../substances/hydrates.js";
import { isKnown, lookAlikes } from "../../substances/known.js";
import { ADDUCTS } from "../../substances/tables/ions.js";
import {
  COMMON_HYDRATES,
  COUNTED_HYDRATES,
  FRACTIONAL_HYDRATES,
  MULTIPLIERS,
} from "../../substances/tables/names.js";

const WATER = /^[hd]2[o0](?![a-z\d(])/i;
const OTHER_ADDUCTS = pattern("i")`^${anyOf(...ADDUCTS)}(?![a-z\d(])`;

/** Rewrites each `*`, `:` and `.` that joins the parts of a hydrate as `·`. Decimal points stay. */
export function markHydrates(text: string): string {
  let partStart = 0;
  return text.replace(
    /[*:·]|\.(?:(\d{1,18})(\.\d{1,18}|\/\d\d?)?)?/g,
    (match, whole: string | undefined, fraction: string | undefined, at: number) => {
      const part = text.slice(Math.max(partStart, at - 60), at);
      const after = text.slice(at + match.length, at + match.length + 8);
      if (whole !== undefined && fraction === undefined && isDecimalPoint(part, after))
        return /\d$/.test(part) ? match : `0${match}`;
      partStart = at + 1;
      return `·${match.slice(1)}`;
    },
  );
}

function isDecimalPoint(before: string, after: string): boolean {
  // Fe.947O has lost a zero, unless a whole substance stands before the point.
  if (!/\d$/.test(before))
    return (
      /[A-Za-z]$/.test(before) && !WATER.test(after) && !OTHER_ADDUCTS.test(after) && !isCompound(before)
    );
  // The count of a hydrate (`·2.5H2O`), or a subscript below 1.
  if (/^\d+$|\D0$/.test(before)) return true;
  if (WATER.test(after)) return false;
  return !(OTHER_ADDUCTS.test(after) && isKnown({ formula: before.replace(/^\d+/, ""), charge: 0 }));
}

function isCompound(text: string): boolean {
  return (
    lookAlikes(text.replace(/^\d+/, ""), 0).some((formula) => !ELEMENTS.has(formula)) && !ELEMENTS.has(text)
  );
}

/** With the count that opens a dotted formula moved inside it: 3CaO·SiO2 is (CaO)3·SiO2. */
export function withLeadingCount(one: Species, count: string): Species | undefined {
  const [first, ...rest] = one.formula.split("·");
  const counted =
    rest.length > 0 ? parseSpecies([`(${first})${count}`, ...rest].join("·"), one.charge) : undefined;
  return counted && { ...counted, state: one.state };
}

/** Whether a number that touches a dotted formula more likely counts its first part than the whole. */
export function countsFirstPart(one: Species, count: string, alone: boolean): boolean {
  if (COUNTED_HYDRATES.has(count + one.formula)) return true;
  const [, ...added] = partsOf(one);
  // A formula is in lowest terms, and has no fractions where it has a count in front.
  const counts = [count, ...added.map((part) => part.count || "1")].map(Number);
  if (!counts.every(Number.isInteger) || counts.reduce<Int>(gcd, 0) !== 1) return false;
  return added.some(({ formula }) => formula !== "H2O") || (alone && !COMMON_HYDRATES.has(one.formula));
}

/** Without its water of crystallisation: anhydrous borax is Na2B4O7. */
export function dried(one: Species): Species {
  const formula = one.formula.replace(WATER_OF_CRYSTALLISATION, "");
  const dry = formula === one.formula ? undefined : parseSpecies(formula, one.charge);
  return dry ? { ...dry, state: one.state } : one;
}

const WATER_IN_WORDS = /^(.+?)(?:, | | ?\()([a-z]+)hydrate\)?$/i;

/** "CuSO4 (pentahydrate)" as CuSO4·5H2O. A bare "hydrate" does not say how many. */
export function withWaterInFigures(text: string): string {
  const [, formula, count = ""] = (text.includes("ydrate") && WATER_IN_WORDS.exec(text)) || [];
  const prefix = count.toLowerCase();
  const waters = FRACTIONAL_HYDRATES[`${prefix}hydrate`] ?? MULTIPLIERS.indexOf(prefix) + 1;
  return formula && waters ? `${formula}·${waters === 1 ? "" : waters}H2O` : text;
}
