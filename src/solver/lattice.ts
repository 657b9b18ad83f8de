import type { Budget } from "../base/budget.js";
import { floorDivide, gcd, narrow, widen } from "../base/int.js";
import { NO_COLUMN } from "./basis.js";
import type { Vector } from "./matrix.js";
import type { System } from "./system.js";

const BIGINT_STEPS = 10;

/** Short vectors whose integer combinations are exactly the integer solutions of `Ax = 0`. */
export function reducedKernel(system: System, budget: Budget): Vector[] {
  return reduce(integerKernel(system, budget), budget).map((vector) => vector.map(narrow));
}

/**
 * Starts from the solutions with one free entry equal to 1, held times `scale`,
 * and narrows that lattice to the points at which each basic entry is whole too.
 */
function integerKernel({ basis, free, matrix }: System, budget: Budget): bigint[][] {
  const scale = widen(basis.scale);
  const vectors = free.map((j) => {
    const primitive = basis.kernelVector(j).map(widen);
    return primitive.map((value) => value * (scale / primitive[j]));
  });
  for (const j of basis.basic) {
    if (j === NO_COLUMN) continue;
    // Euclid's algorithm on the remainders leaves one vector with a fractional entry.
    const remainders = vectors.map((vector) => vector[j] % scale);
    for (let k = 1; k < vectors.length; k++) {
      while (remainders[k] !== 0n) {
        budget.spend(matrix[0].length * BIGINT_STEPS);
        subtract(vectors[0], remainders[0] / remainders[k], vectors[k]);
        [vectors[0], vectors[k]] = [vectors[k], vectors[0]];
        [remainders[0], remainders[k]] = [remainders[k], remainders[0] % remainders[k]];
      }
    }
    const factor = scale / widen(gcd(narrow(remainders[0]), basis.scale));
    vectors[0] = vectors[0].map((value) => value * factor);
  }
  return vectors.map((vector) => vector.map((value) => value / scale));
}

function subtract(target: bigint[], times: bigint, source: readonly bigint[]): void {
  for (let i = 0; i < target.length; i++) target[i] -= times * source[i];
}

/**
 * Lenstra-Lenstra-Lovász reduction in integers, in place. `gram[i]` is the Gram determinant
 * of the first i vectors, and `mu[i][j]` the Gram-Schmidt coefficient times `gram[j + 1]`.
 */
function reduce(vectors: bigint[][], budget: Budget): bigint[][] {
  const gram = [1n];
  const mu = vectors.map((): bigint[] => []);
  vectors.forEach((vector, i) => {
    for (let j = 0; j <= i; j++) {
      budget.spend((vector.length + j) * BIGINT_STEPS);
      let product = vector.reduce((total, value, k) => total + value * vectors[j][k], 0n);
      for (let k = 0; k < j; k++) product = (gram[k + 1] * product - mu[i][k] * mu[j][k]) / gram[k];
      if (j < i) mu[i][j] = product;
      else gram[i + 1] = product;
    }
  });

  function shorten(i: number, j: number): void {
    const nearest = floorDivide(2n * mu[i][j] + gram[j + 1], 2n * gram[j + 1]);
    if (nearest === 0n) return;
    subtract(vectors[i], nearest, vectors[j]);
    mu[i][j] -= nearest * gram[j + 1];
    for (let k = 0; k < j; k++) mu[i][k] -= nearest * mu[j][k];
  }

  function swapWithPrevious(i: number): void {
    const link = mu[i][i - 1];
    [vectors[i], vectors[i - 1]] = [vectors[i - 1], vectors[i]];
    for (let k = 0; k < i - 1; k++) [mu[i][k], mu[i - 1][k]] = [mu[i - 1][k], mu[i][k]];
    const swapped = (gram[i - 1] * gram[i + 1] + link * link) / gram[i];
    for (let k = i + 1; k < vectors.length; k++) {
      const old = mu[k][i];
      mu[k][i] = (gram[i + 1] * mu[k][i - 1] - link * old) / gram[i];
      mu[k][i - 1] = (swapped * old + link * mu[k][i]) / gram[i + 1];
    }
    gram[i] = swapped;
  }

  for (let i = 1; i < vectors.length; ) {
    budget.spend((vectors[0].length + 4 * vectors.length) * BIGINT_STEPS);
    shorten(i, i - 1);
    if (100n * (gram[i + 1] * gram[i - 1] + mu[i][i - 1] ** 2n) < 99n * gram[i] ** 2n) {
      swapWithPrevious(i);
      i = Math.max(1, i - 1);
    } else {
      for (let j = i - 2; j >= 0; j--) shorten(i, j);
      i++;
    }
  }
  return vectors;
}
