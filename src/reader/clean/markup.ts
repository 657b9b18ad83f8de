// Markup as plain notation: "[tex]\frac{1}{2}{O}_2[/tex]" is "1/2O₂".
//
// A count becomes subscript digits, and any other subscript of numbers and variables keeps its braces: C_{n}H_{2n+2}.
// A nuclide has its mass number first: ^{235}₉₂U and ^{0}_{-1}e.

import { unescaped } from "./escapes.js";
import { isCommand, parseTex } from "./tex-parse.js";
import { TexPrinter } from "./tex-print.js";
import type { TracedText } from "./traced-text.js";
import { withTexWrappers } from "./wrappers.js";

const MAY_HAVE_WRAPPERS = /[\\$#~^]|<[A-Za-z/]|\{[{/a-z]|\[[[/;$a-z]|\[[A-Z]{3}/;
const MAY_HAVE_TEX = /[\\_]|\^[{(@ ]|\{\}/;
/** AsciiMath's 1.49*g*mL^-1, but not the dot of CuSO4*5H2O. */
const STAR_BEFORE_UNIT = /(?<=(?<![\w.)\]*])\d[\d.]{0,20})\*(?=[a-wzµ°]|[A-Z][a-z]?(?![\w(]))/g;
/** A raised o or zero stands in for the sign of a degree. */
const DEGREE = /(?<=(?<![\w)₀-₉])\d[\d.]{0,6} ?)\^(?:[o0]|\{[o0]\}) ?(?=[CF]\b)/g;
/** The other way in which mhchem marks a gas. */
const BRACKETED_GAS = /(?<= )\(\^\)/g;

/** Line breaks are kept, and what comes out may be passed in again. */
export function withoutMarkup(typed: TracedText): TracedText {
  const decoded = unescaped(typed);
  const text = MAY_HAVE_WRAPPERS.test(decoded.value) ? withTexWrappers(decoded) : decoded;
  const { value } = text;
  const plain = MAY_HAVE_TEX.test(value)
    ? text.rebuilt(new TexPrinter(value).list(parseTex(value), isTex(value) ? "tex" : "plain"))
    : text;
  return plain.replace(BRACKETED_GAS, "↑").replace(STAR_BEFORE_UNIT, " ").replace(DEGREE, "°");
}

/** Elsewhere a brace is a formula's bracket, as in K4{Fe(CN)6}. */
function isTex(text: string): boolean {
  return (
    /[A-Za-z)]\}_\{?\d/.test(text) || [...text.matchAll(/\\([A-Za-z]+)/g)].some(([, name]) => isCommand(name))
  );
}
