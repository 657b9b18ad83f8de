// Tells the plus inside a count from the one between terms: "CnH2n+2 + O2".

import type { Span } from "../../notation/errors.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { piecesOf } from "../split/pluses.js";
import { VARIABLE } from "./expression.js";
import { COMMON_REAGENTS } from "./tables.js";

/** Stands for a plus that joins nothing, while the side is cut. */
const HIDDEN = "₊";
const IN_BRACKETS = new RegExp(String.raw`[({[](?:[\d+*/. ()-]|${VARIABLE})+[)}\]]`, "g");
/** What stands before the plus, the number or variable after it, and the rest of that word. */
const BARE_PLUS = new RegExp(
  String.raw`(?<=(\d|${VARIABLE}))\+(?=([\d./]*${VARIABLE}?(?:/\d)?)([^ +]*))`,
  "g",
);
/** No term is a bare number, so in "CnH2n + 2 + O2" the first plus is in the count. */
const SPACED_PLUS = new RegExp(
  String.raw`(?<=\d${VARIABLE} ?)\+(?= ?\d(?: ?\+|$| ?\([a-z]+\))| 1[A-Z])`,
  "g",
);

export function termsOn(value: string, side: Span): Span[] {
  const typed = value.slice(side.start, side.end);
  const unbracketed = typed
    .replace(IN_BRACKETS, (group) => group.replaceAll("+", HIDDEN))
    .replace(SPACED_PLUS, HIDDEN);
  const isSpaced = unbracketed.includes(" + ");
  const hidden = unbracketed.replace(
    BARE_PLUS,
    (plus, before: string, next: string, rest: string, at: number) => {
      // The n of "Zn+2" ends a symbol, but nobody means copernicium by "Cn+1".
      const symbol = ELEMENTS.get(unbracketed.slice(Math.max(0, at - 2), at));
      const followsVariable = /\D/.test(before) && (!symbol || /^C[nm]$/.test(symbol.symbol));
      const isInCount = next !== "" && (followsVariable || /[^\d./]/.test(next));
      const opensTerm = COMMON_REAGENTS.has(rest.replace(/[_{}^]|-\}?$|\(.*/g, ""));
      return isInCount && (isSpaced || !opensTerm) ? HIDDEN : plus;
    },
  );
  return piecesOf(value.slice(0, side.start) + hidden, side, []).map(({ start, end }) => ({ start, end }));
}
