// The working of a general equation: an equation for each element, in letters for the coefficients.

import type { Budget } from "../../base/budget.js";
import { Polynomial } from "../../base/polynomial.js";
import type { GeneralEquation } from "../../reader/general/read.js";
import { variablesIn } from "../../reader/general/term.js";
import { inLowestTerms } from "../../solver/symbolic.js";
import { joinedSides } from "../kinds/outcome.js";
import { rowsOf } from "./matrix.js";
import { printFactor, printTerm } from "./print.js";

/** Without e, which is an electron, and l and o, which look like digits. */
const LETTERS = "abcdfghijkpqrstuvw";

export function generalSteps(
  equation: GeneralEquation,
  coefficients: readonly Polynomial[],
  nullity: number,
  budget: Budget,
): string[] {
  const { terms, reactantCount } = equation;
  const variables = terms.flatMap(variablesIn);
  const letters = [...LETTERS].filter((letter) => !variables.includes(letter));
  const lettered = terms.map((term, j) => `${letters[j]} ${printTerm(term, "plain")}`);
  const sums = Array.from(rowsOf(equation), ([name, row]) => {
    const parts = row.map((entry, j) => {
      const factor = printFactor(entry.scaled(j < reactantCount ? 1 : -1));
      return entry.isZero ? "" : `${factor}${/[^\d.]/.test(factor) ? "·" : ""}${letters[j]}`;
    });
    const [left, right] = [parts.slice(0, reactantCount), parts.slice(reactantCount)].map(
      (side) => side.filter(Boolean).join(" + ") || "0",
    );
    return `${name}: ${left} = ${right}`;
  });
  const opening = [
    `Give each coefficient a letter: ${joinedSides(lettered, reactantCount, "→")}`,
    `Count each element on both sides. ${sums.join("; ")}.`,
  ];
  if (nullity > 1) return [...opening, "These leave a choice, and the coefficients as typed meet them all."];

  // Starting from the simplest coefficient keeps variables out of the denominators.
  const first = Math.max(
    0,
    coefficients.findIndex(({ degree }) => degree === 0),
  );
  const ratios = coefficients.flatMap((value, j) => {
    const [top, bottom] = inLowestTerms([value, coefficients[first]], budget);
    const sign = bottom.terms[0][1].sign;
    const [above, below] = [top, bottom].map((one) => one.scaled(sign));
    const divisor = below.degree > 0 && `${below}`.length > 1 ? `(${below})` : `${below}`;
    return j === first
      ? []
      : `${letters[j]} = ${below.equals(Polynomial.ONE) ? above : `${printFactor(above) || 1}/${divisor}`}`;
  });
  const isWhole = coefficients[first].equals(Polynomial.ONE);
  return [
    ...opening,
    `Set ${letters[first]} = 1 and solve: ${ratios.join(", ")}.`,
    isWhole ? "Put these in." : `Multiply them all by ${coefficients[first]} to clear the fractions.`,
  ];
}
