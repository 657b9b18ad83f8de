// For which values of its variables a general answer is a real one.

import type { Budget } from "../../base/budget.js";
import { Fraction } from "../../base/fraction.js";
import { type Assignment, Polynomial } from "../../base/polynomial.js";

/** Whole numbers for a chain's length, and a part of one for a solid such as Fe1-xO. The likeliest is first. */
const SAMPLES = ["1", "2", "7", "1/100", "50"].map(Fraction.parse);

function* assignments(variables: readonly string[]): Generator<Assignment> {
  if (variables.length === 0) yield new Map();
  else
    for (const rest of assignments(variables.slice(1)))
      for (const value of SAMPLES) yield new Map(rest).set(variables[0], value);
}

/**
 * The vector or its negative, whichever is positive for some values that keep the `counts` positive.
 * Only a few values are tried, so `undefined` is no proof.
 */
export function madePositive(
  vector: readonly Polynomial[],
  counts: readonly Polynomial[],
  budget: Budget,
): Polynomial[] | undefined {
  const all = [...vector, ...counts];
  if (vector.some(({ isZero }) => isZero)) return undefined;
  for (const assignment of assignments([...new Set(all.flatMap(({ variables }) => variables))])) {
    budget.spend(100 * all.length);
    const signOf = (value: Polynomial): number => value.at(assignment).constant?.sign ?? 0;
    const sign = signOf(vector[0]);
    if (sign !== 0 && vector.every((one) => signOf(one) === sign) && counts.every((one) => signOf(one) > 0))
      return vector.map((one) => one.scaled(sign));
  }
  return undefined;
}

const partWith = ({ terms }: Polynomial, sign: number): Polynomial =>
  Polynomial.sum(
    terms.flatMap(([monomial, factor]) =>
      factor.sign === sign ? Polynomial.of(factor.abs(), monomial) : [],
    ),
  );

/** Without what multiplies every term, which is positive. */
function reduced({ terms }: Polynomial): Polynomial {
  const factors = Fraction.toIntegers(terms.map(([, factor]) => factor));
  let monomials = terms.map(([monomial]) => monomial);
  for (const letter of monomials[0])
    if (monomials.every((one) => one.includes(letter)))
      monomials = monomials.map((one) => one.replace(letter, ""));
  return Polynomial.sum(monomials.map((monomial, i) => Polynomial.of(factors[i], monomial)));
}

/** Whether `weaker` is a multiple of `stronger` and something that is never negative. */
function implies(stronger: Polynomial, weaker: Polynomial): boolean {
  return stronger.terms.some(([monomial, factor]) => {
    const ratio = weaker.factorOf(monomial).over(factor);
    return ratio.sign > 0 && partWith(weaker.minus(stronger.scaled(ratio)), -1).isZero;
  });
}

/** What keeps every value positive, given positive variables: `n > 1`, `x < 1/3` or `4x+y > 2z`. */
export function conditionsFor(values: readonly Polynomial[]): string[] {
  const doubtful = values.filter((value) => !partWith(value, -1).isZero).map(reduced);
  const needed = doubtful.filter(
    (one, i) => !doubtful.some((other, k) => (other.equals(one) ? k < i : implies(other, one))),
  );
  return needed.flatMap((value) => {
    const [variable, second] = value.variables;
    if (second || value.degree !== 1) return `${partWith(value, 1)} > ${partWith(value, -1)}`;
    const slope = value.factorOf(variable);
    const bound = value.factorOf("").over(slope).times(-1);
    if (slope.sign < 0) return `${variable} < ${bound}`;
    // A variable counts from 1, unless an upper bound shows that it is a fraction.
    const isBounded = needed.some(
      (other) => other.variables.length === 1 && other.factorOf(variable).sign < 0,
    );
    return bound.compare(1) < 0 && !isBounded ? [] : `${variable} > ${bound}`;
  });
}
