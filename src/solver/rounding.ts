import type { Budget } from "../base/budget.js";
import { floorDivide, lowestTerms, narrow, smallest, sum, widen } from "../base/int.js";
import { reducedKernel } from "./lattice.js";
import { dot, type Vector } from "./matrix.js";
import { analyse, type FeasibleSystem } from "./system.js";
import { Tableau } from "./tableau.js";

/** Enough freedom for short kernel vectors, and few enough dimensions to reduce quickly. */
const DIMENSIONS = 24;

/**
 * A small solution with no proof, for when the search cannot finish. The relaxed optimum times its
 * denominator can have a hundred digits; a modest multiple of it, rounded to the lattice, has a few.
 */
export function roundedSolution(
  { matrix, positive, nullity }: FeasibleSystem,
  budget: Budget,
): Vector | undefined {
  // Columns that rest on their lower bound can move as one, which keeps the optimum and lowers the nullity.
  const least = smallest(positive);
  const resting = positive.flatMap((value, j) => (value === least ? [j] : []));
  const tied = new Set(resting.slice(0, Math.max(1, nullity - DIMENSIONS + 1)));
  const apart = positive.flatMap((_, j) => (tied.has(j) ? [] : [j]));
  const smaller = matrix.map((row) => [...apart.map((j) => row[j]), sum([...tied].map((j) => row[j]))]);

  const lattice = reducedKernel(analyse(smaller, budget), budget);
  const tableau = Tableau.over(lattice, budget);
  if (!tableau.optimise(budget)) return undefined;
  const width = apart.length + 1;
  const scale = widen(tableau.scale);
  const rows = lattice[0].map((_, k) => lattice.map((vector) => vector[k]));

  for (let multiple = 1n; multiple < scale; multiple += 1n + multiple / 16n) {
    budget.spend(width * lattice.length * 10);
    const nearest = lattice.map((_, i) =>
      narrow(floorDivide(2n * multiple * widen(tableau.value(width + 1 + i)) + scale, 2n * scale)),
    );
    const x = rows.map((row) => dot(row, nearest));
    if (x.every((value) => value >= 1))
      return lowestTerms(positive.map((_, j) => x[tied.has(j) ? width - 1 : apart.indexOf(j)]));
  }
  return undefined;
}
