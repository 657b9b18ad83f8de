import type { Budget } from "../../base/budget.js";
import { Fraction } from "../../base/fraction.js";
import { type Assignment, Polynomial } from "../../base/polynomial.js";
import { atomsIn } from "../../reader/general/formula.js";
import type { GeneralEquation } from "../../reader/general/read.js";
import { symbolicKernel } from "../../solver/symbolic.js";
import type { Count } from "../kinds/outcome.js";
import { CHARGE } from "../shared/matrix.js";

/** For each element, and then the charge: how much of it each species has. Products are negative. */
export function rowsOf({ terms, reactantCount }: GeneralEquation): Map<string, Polynomial[]> {
  const columns = terms.map(({ units }) => atomsIn(units));
  const names = new Set(columns.flatMap((column) => [...column.keys()]));
  const rows = new Map(
    [...names].map((name) => [name, columns.map((column) => column.get(name) ?? Polynomial.ZERO)]),
  );
  if (terms.some(({ charge }) => !charge.isZero))
    rows.set(
      CHARGE,
      terms.map(({ charge }) => charge),
    );
  return new Map(
    [...rows].map(([name, row]) => [name, row.map((entry, j) => entry.scaled(j < reactantCount ? 1 : -1))]),
  );
}

export function generalTally(equation: GeneralEquation, coefficients: readonly Polynomial[]): Count[] {
  return Array.from(rowsOf(equation), ([element, row]) => {
    const amounts = row.map((entry, j) => entry.times(coefficients[j]));
    const [left, right] = [
      amounts.slice(0, equation.reactantCount),
      amounts.slice(equation.reactantCount),
    ].map(Polynomial.sum);
    return { element, left: `${left}`, right: `${right.scaled(-1)}` };
  });
}

/** The one set of whole values for which these coefficients balance, where linear equations settle it. */
export function valuesFor(
  equation: GeneralEquation,
  coefficients: readonly Polynomial[],
  budget: Budget,
): Assignment | undefined {
  const gaps = Array.from(rowsOf(equation).values(), (row) =>
    Polynomial.sum(row.map((entry, j) => entry.times(coefficients[j]))),
  );
  const variables = [...new Set(gaps.flatMap((gap) => gap.variables))].sort();
  if (variables.length === 0 || gaps.some(({ degree }) => degree > 1)) return undefined;
  const matrix = gaps.map((gap) =>
    [...variables, ""].map((monomial) => Polynomial.of(gap.factorOf(monomial))),
  );
  const [only, other] = symbolicKernel(matrix, budget).map((vector) =>
    vector.map(({ constant }) => constant ?? Fraction.ZERO),
  );
  const one = only?.[variables.length];
  if (other || !one?.sign) return undefined;
  const values = new Map(variables.map((variable, i) => [variable, only[i].over(one)]));
  return [...values.values()].every(({ sign, isWhole }) => sign > 0 && isWhole) ? values : undefined;
}

export const printValues = (values: Assignment): string =>
  Array.from(values, ([variable, value]) => `${variable} = ${value.toDecimal()}`).join(", ");
