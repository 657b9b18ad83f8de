// The kernel of a matrix of polynomials, exactly.

import type { Budget } from "../base/budget.js";
import { Fraction } from "../base/fraction.js";
import { Polynomial } from "../base/polynomial.js";

export type SymbolicMatrix = readonly (readonly Polynomial[])[];

/** A basis of the kernel for all but special values of the variables, by fraction-free elimination. */
export function symbolicKernel(matrix: SymbolicMatrix, budget: Budget): Polynomial[][] {
  const rows = [...matrix];
  const columns = [...rows[0].keys()];
  const pivots: number[] = [];
  let last = Polynomial.ONE;
  for (const column of columns) {
    const rank = pivots.length;
    const at = rows.findIndex((row, i) => i >= rank && !row[column].isZero);
    if (at < 0) continue;
    [rows[rank], rows[at]] = [rows[at], rows[rank]];
    const own = rows[rank];
    for (const [i, row] of rows.entries())
      if (i !== rank)
        rows[i] = row.map((entry, j) =>
          entry.times(own[column], budget).minus(own[j].times(row[column], budget)).over(last, budget),
        );
    last = own[column];
    pivots.push(column);
  }
  const entry = (j: number, free: number): Polynomial =>
    j === free ? last : (rows[pivots.indexOf(j)]?.[free].scaled(-1) ?? Polynomial.ZERO);
  return columns
    .filter((j) => !pivots.includes(j))
    .map((free) =>
      inLowestTerms(
        columns.map((j) => entry(j, free)),
        budget,
      ),
    );
}

/** The same ratio with whole factors, and with no number or polynomial that divides every entry. */
export function inLowestTerms(vector: readonly Polynomial[], budget: Budget): Polynomial[] {
  const common = commonFactor(vector, budget);
  return withWholeFactors(vector.map((one) => one.over(common, budget)));
}

function withWholeFactors(vector: readonly Polynomial[]): Polynomial[] {
  const factors = vector.flatMap(({ terms }) => terms.map(([, factor]) => factor));
  if (factors.length === 0) return [...vector];
  const scale = Fraction.of(Fraction.toIntegers(factors)[0]).over(factors[0]);
  return vector.map((one) => one.scaled(scale));
}

function commonFactor(values: readonly Polynomial[], budget: Budget): Polynomial {
  return values.reduce((common, one) => gcd(common, one, budget), Polynomial.ZERO);
}

/** Euclid's algorithm in one variable, whose factors are polynomials in the others. It is right up to a number. */
function gcd(first: Polynomial, second: Polynomial, budget: Budget): Polynomial {
  if (first.isZero || second.isZero) return first.plus(second);
  if (first.degree === 0 || second.degree === 0) return Polynomial.ONE;
  const [variable] = first.variables;
  const contentOf = (one: Polynomial): Polynomial => commonFactor(one.byPowersOf(variable), budget);
  const primitive = (one: Polynomial): Polynomial =>
    one.isZero ? one : withWholeFactors([one.over(contentOf(one), budget)])[0];
  let [a, b] = [primitive(first), primitive(second)];
  while (!b.isZero) [a, b] = [b, primitive(pseudoRemainder(a, b, variable, budget))];
  return a.times(gcd(contentOf(first), contentOf(second), budget), budget);
}

function pseudoRemainder(
  dividend: Polynomial,
  divisor: Polynomial,
  variable: string,
  budget: Budget,
): Polynomial {
  const below = divisor.byPowersOf(variable);
  for (let rest = dividend; ; ) {
    const above = rest.byPowersOf(variable);
    if (rest.isZero || above.length < below.length) return rest;
    const shift = Polynomial.of(1, variable.repeat(above.length - below.length)).times(
      above[above.length - 1],
    );
    rest = rest.times(below[below.length - 1], budget).minus(divisor.times(shift, budget));
  }
}

/** The exact test that `Ax = 0` whatever the variables are. */
export function solvesIdentically(matrix: SymbolicMatrix, x: readonly Polynomial[]): boolean {
  return matrix.every((row) => Polynomial.sum(row.map((entry, j) => entry.times(x[j]))).isZero);
}
