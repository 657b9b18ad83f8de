import type { Budget } from "../base/budget.js";
import { abs, add, type Int, lowestTerms, multiply, negate } from "../base/int.js";
import { Basis, NO_COLUMN } from "./basis.js";
import { dot, type Matrix, type Vector } from "./matrix.js";

/**
 * The exact dual simplex method for: minimise sum(x) with Ax = 0 and x >= floor, over the rationals.
 * All costs are positive, so the empty basis is dual feasible and no first phase is needed.
 */
export class Simplex {
  private readonly basis: Basis;
  private readonly costRow: number;
  /** Where each row of the inverse carries the value of its basic variable. */
  private readonly valueAt: number;

  constructor(private readonly matrix: Matrix) {
    this.basis = new Basis([...matrix, matrix[0].map(() => 1)]);
    this.costRow = matrix.length;
    this.valueAt = matrix.length + 1;
  }

  /** The optimum scaled to integers, or `undefined` on an exact proof that there is none. */
  minimise(floor: Vector, budget: Budget): Vector | undefined {
    const { basis, valueAt } = this;
    const rightSide = this.matrix.map((row) => negate(dot(floor, row)));
    for (const row of basis.inverse) row[valueAt] = dot(rightSide, row);

    // Steepest edge is quick but could cycle; Bland's rule, which takes over, cannot.
    const patience = 20 * this.costRow + 50;
    for (let pivots = 0; ; pivots++) {
      const row = this.leavingRow(pivots > patience);
      if (row === undefined) break;
      budget.spend(floor.length * this.costRow);
      const column = this.enteringColumn(row);
      if (column === undefined) return undefined;
      basis.pivot(row, column, basis.column(column), budget);
    }

    const x = floor.map((value) => multiply(value, basis.scale));
    basis.basic.forEach((j, i) => {
      if (j !== NO_COLUMN) x[j] = add(x[j], basis.inverse[i][valueAt]);
    });
    return lowestTerms(x);
  }

  private leavingRow(blandsRule: boolean): number | undefined {
    const { inverse, basic } = this.basis;
    let best: number | undefined;
    let bestScore = -Infinity;
    for (let i = 0; i < this.costRow; i++) {
      const value = inverse[i][this.valueAt];
      if (basic[i] === NO_COLUMN ? value === 0 : value >= 0) continue;
      const score = blandsRule ? -basic[i] : this.steepness(inverse[i]);
      if (best === undefined || score > bestScore) [best, bestScore] = [i, score];
    }
    return best;
  }

  /** Floats only steer the choice of pivot; they never enter the result. */
  private steepness(row: Vector): number {
    const value = Number(row[this.valueAt]);
    let norm = 0;
    for (let k = 0; k < this.costRow; k++) norm += (Number(row[k]) / value) ** 2;
    return 1 / norm || 0;
  }

  private enteringColumn(row: number): number | undefined {
    const tooHigh = this.basis.inverse[row][this.valueAt] > 0;
    let best: { column: number; cost: Int; rate: Int } | undefined;
    for (let column = 0; column < this.matrix[0].length; column++) {
      const entry = this.basis.entry(row, column);
      if (tooHigh ? entry <= 0 : entry >= 0) continue;
      const cost = this.basis.entry(this.costRow, column);
      const rate = abs(entry);
      if (!best || multiply(cost, best.rate) < multiply(best.cost, rate)) best = { column, cost, rate };
    }
    return best?.column;
  }
}
