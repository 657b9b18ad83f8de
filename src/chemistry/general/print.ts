import { Polynomial } from "../../base/polynomial.js";
import { printSpecies, type Style } from "../../notation/print.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { CLOSERS, countsIn, type Unit } from "../../reader/general/formula.js";
import type { GeneralEquation } from "../../reader/general/read.js";
import type { GeneralTerm } from "../../reader/general/term.js";
import { canLower, canRaise, lowered, raised } from "../../reader/kinds/scripts.js";
import { joinedSides } from "../kinds/outcome.js";

/** A picture can lower the y and z that Unicode cannot. */
export type GeneralStyle = Style | "drawn";

/** As a factor: nothing for 1, and a sum in brackets. */
export function printFactor(value: Polynomial): string {
  const text = `${value}`;
  return text === "1" ? "" : /[+/-]/.test(text) && value.degree > 0 ? `(${text})` : text;
}

export function printUnits(units: readonly Unit[], style: GeneralStyle): string {
  const subscripts = countsIn(units).filter(
    (count) => !units.some((one) => one.opener === "·" && one.count === count),
  );
  const lowersAll = subscripts.every((count) => canLower(`${count}`.replaceAll(".", "")));
  const variables = subscripts.filter(({ degree }) => degree > 0).length;
  function subscript(count: Polynomial): string {
    const text = `${count}`;
    if (text === "1") return "";
    if (style === "plain") return text;
    if (lowersAll || count.degree === 0) return lowered(text);
    return style === "drawn" ? `_{${text}}` : printFactor(count);
  }
  const print = ({ of, opener, count }: Unit): string => {
    // S with n would spell tin, and no other count shows that it does not.
    const isMistakable =
      style === "plain" &&
      ELEMENTS.has(`${of}${count}`.slice(0, 2)) &&
      of.length === 1 &&
      count.degree > 0 &&
      variables === 1;
    if (typeof of === "string") return of + (isMistakable ? `_{${count}}` : subscript(count));
    const inner = of.map(print).join("");
    return opener === "·"
      ? `·${printFactor(count)}${inner}`
      : `${opener}${inner}${CLOSERS[opener ?? ""]}${subscript(count)}`;
  };
  return units.map(print).join("");
}

export function printTerm({ units, charge, state, species }: GeneralTerm, style: GeneralStyle): string {
  if (species) return printSpecies(species, style === "plain" ? "plain" : "pretty");
  const isNegative = charge.terms[0]?.[1].sign < 0;
  const sign = printFactor(isNegative ? charge.scaled(-1) : charge) + (isNegative ? "-" : "+");
  const shown = charge.isZero ? "" : style !== "plain" && canRaise(sign) ? raised(sign) : `^${sign}`;
  return printUnits(units, style) + shown + (state ? `(${state})` : "");
}

export function printGeneral(
  { terms, reactantCount, reversible }: GeneralEquation,
  coefficients: readonly Polynomial[] | undefined,
  style: GeneralStyle,
): string {
  const printed = terms.map((term, j) => {
    const factor = printFactor(coefficients?.[j] ?? Polynomial.ONE);
    return factor + (factor && style !== "plain" ? " " : "") + printTerm(term, style);
  });
  const arrows = style === "plain" ? ["->", "<=>"] : ["→", "⇌"];
  return joinedSides(printed, reactantCount, arrows[Number(reversible)]);
}
