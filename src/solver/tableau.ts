import type { Budget } from "../base/budget.js";
import { add, crossDivide, type Int, multiply, negate, sum } from "../base/int.js";
import { stepsPerProduct } from "./basis.js";
import type { Vector } from "./matrix.js";

type Bounds = readonly (Int | undefined)[];

/**
 * The lexicographic dual simplex method over the coordinates of a lattice.
 *
 * The rows are sum(x), each entry of x, then each coordinate, all times `scale`. Entry 0 of a row is its
 * value, and the rest are its slopes along the slacks of the bounds that are tight. Every column stays
 * lexicographically positive, so the method cannot cycle and its optimum already obeys the tie rule.
 */
export class Tableau {
  private constructor(
    private rows: readonly Vector[],
    public scale: Int,
    private readonly lower: Bounds,
    private readonly upper: Bounds,
  ) {}

  /** The relaxation of: x is an integer combination of `lattice`, and x >= 1. */
  static over(lattice: readonly Vector[], budget: Budget): Tableau {
    const entries = lattice[0].map((_, j) => [0, ...lattice.map((vector) => vector[j])]);
    const coordinates = lattice.map((_, i) => [0, ...lattice.map((_, k) => Number(i === k))]);
    const lower = [entries.length, ...entries.map(() => 1)];
    const tableau = new Tableau([[0, ...lattice.map(sum)], ...entries, ...coordinates], 1, lower, []);

    // Making the earliest independent rows tight gives an echelon form, whose columns are positive.
    const loose = new Set(lattice.map((_, i) => i + 1));
    for (let row = 0; row < lower.length; row++) {
      const column = [...loose].find((k) => tableau.rows[row][k] !== 0);
      if (column === undefined) continue;
      loose.delete(column);
      tableau.pivot(tableau.slack(row, lower[row]), column, budget);
    }
    return tableau;
  }

  /** The value of a row, times `scale`. */
  value(row: number): Int {
    return this.rows[row][0];
  }

  atLeast(row: number, bound: Int): Tableau {
    return new Tableau(this.rows, this.scale, withBound(this.lower, row, bound), this.upper);
  }

  atMost(row: number, bound: Int): Tableau {
    return new Tableau(this.rows, this.scale, this.lower, withBound(this.upper, row, bound));
  }

  /** Orders by the sum, then by each entry of x. */
  compare(other: Tableau): number {
    for (let row = 0; row < this.rows.length; row++) {
      const mine = multiply(this.value(row), other.scale);
      const theirs = multiply(other.value(row), this.scale);
      if (mine !== theirs) return mine < theirs ? -1 : 1;
    }
    return 0;
  }

  /** Moves to the optimum, and returns whether there is one. */
  optimise(budget: Budget): boolean {
    for (let slack = this.worstSlack(); slack; slack = this.worstSlack()) {
      let best = 0;
      for (let column = 1; column < slack.length; column++) {
        if (slack[column] > 0 && (best === 0 || this.isCheaper(column, best, slack))) best = column;
      }
      if (best === 0) return false;
      this.pivot(slack, best, budget);
    }
    return true;
  }

  /** The row minus a bound, as a row of its own. */
  private slack(row: number, bound: Int): Vector {
    return this.rows[row].with(0, add(this.value(row), negate(multiply(bound, this.scale))));
  }

  private worstSlack(): Vector | undefined {
    let worst: Vector | undefined;
    for (let row = 0; row < this.rows.length; row++) {
      const [value, low, high] = [this.value(row), this.lower[row], this.upper[row]];
      let slack: Vector | undefined;
      if (low !== undefined && value < multiply(low, this.scale)) slack = this.slack(row, low);
      if (high !== undefined && value > multiply(high, this.scale)) slack = this.slack(row, high).map(negate);
      if (slack && (!worst || slack[0] < worst[0])) worst = slack;
    }
    return worst;
  }

  private isCheaper(column: number, rival: number, slack: Vector): boolean {
    for (const row of this.rows) {
      const difference = crossDivide(row[column], slack[rival], row[rival], slack[column], 1);
      if (difference !== 0) return difference < 0;
    }
    return false;
  }

  /** Makes `slack` tight in place of `column`. Rows are replaced, never changed, as branches share them. */
  private pivot(slack: Vector, column: number, budget: Budget): void {
    const flip = slack[column] < 0;
    const pivot = flip ? negate(slack[column]) : slack[column];
    budget.spend(2 * this.rows.length * slack.length * stepsPerProduct(pivot));
    this.rows = this.rows.map((row) => {
      const factor = flip ? negate(row[column]) : row[column];
      return row.map((value, k) =>
        k === column ? factor : crossDivide(value, pivot, factor, slack[k], this.scale),
      );
    });
    this.scale = pivot;
  }
}

function withBound(bounds: Bounds, row: number, bound: Int): Bounds {
  const changed = [...bounds];
  changed[row] = bound;
  return changed;
}
