import type { Budget } from "../base/budget.js";
import { type Basis, eliminate } from "./basis.js";
import type { Matrix, Vector } from "./matrix.js";
import { Simplex } from "./simplex.js";

/** The exact facts about `Ax = 0`. */
export interface System {
  readonly matrix: Matrix;
  readonly rank: number;
  readonly nullity: number;
  readonly basis: Basis;
  /** The non-basic columns: one for each dimension of the kernel. */
  readonly free: readonly number[];
  /** A solution with every entry at least 1, in lowest terms. Its absence is proven. */
  readonly positive: Vector | undefined;
}

export interface FeasibleSystem extends System {
  readonly positive: Vector;
}

export function analyse(matrix: Matrix, budget: Budget): System {
  const { basis, free } = eliminate(matrix, budget);
  const nullity = free.length;
  let positive: Vector | undefined;
  if (nullity === 1) {
    const only = basis.kernelVector(free[0]);
    if (only.every((value) => value > 0)) positive = only;
  } else if (nullity > 1) {
    const ones = matrix[0].map(() => 1);
    positive = new Simplex(matrix).minimise(ones, budget);
  }
  return { matrix, rank: matrix[0].length - nullity, nullity, basis, free, positive };
}

export function isFeasible(system: System): system is FeasibleSystem {
  return system.positive !== undefined;
}

/** A basis of the kernel over the rationals. */
export function kernelOf({ basis, free }: System): Vector[] {
  return free.map((j) => basis.kernelVector(j));
}
