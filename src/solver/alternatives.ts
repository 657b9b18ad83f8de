import {
  add,
  crossDivide,
  floorDivide,
  type Int,
  lowestTerms,
  multiply,
  narrow,
  widen,
} from "../base/int.js";
import { bySumThenEntries, type Vector } from "./matrix.js";
import type { FeasibleSystem } from "./system.js";

export interface Seeds {
  /** The solution that the others must be independent of. */
  readonly lead: Vector;
  /** The best solution known. It comes first, unless it is the lead. */
  readonly smallest: Vector;
  readonly rays: readonly Vector[];
}

/** Up to `limit` positive solutions, linearly independent of the lead and of each other. */
export function independentSolutions(system: FeasibleSystem, seeds: Seeds, limit: number): Vector[] {
  const wanted = Math.min(limit, system.nullity - 1);
  const span = new Span();
  span.extend(seeds.lead);
  const found: Vector[] = [];
  for (const candidate of candidates(system, seeds)) {
    if (found.length === wanted) break;
    if (span.extend(candidate)) found.push(candidate);
  }
  return found;
}

function* candidates({ basis, free }: FeasibleSystem, { smallest, rays }: Seeds): Generator<Vector> {
  yield smallest;
  yield* rays.map((ray) => shift(smallest, ray)).sort(bySumThenEntries);
  // The rays may be only a sample, but the kernel's own basis always spans it.
  for (const j of free) yield shift(smallest, basis.kernelVector(j));
}

/** `direction` plus just enough copies of `positive` to make every entry positive. */
function shift(positive: Vector, direction: Vector): Vector {
  let copies = 1n;
  direction.forEach((value, j) => {
    const needed = value < 0 ? floorDivide(-widen(value), widen(positive[j])) + 1n : 1n;
    if (needed > copies) copies = needed;
  });
  return lowestTerms(direction.map((value, j) => add(value, multiply(narrow(copies), positive[j]))));
}

/** The span of the vectors seen so far, in fraction-free echelon form. */
class Span {
  private readonly rows: { vector: Vector; pivot: number }[] = [];

  /** Adds the vector, and returns whether the span grew. */
  extend(vector: Vector): boolean {
    let rest = vector;
    let previous: Int = 1;
    for (const { vector: row, pivot } of this.rows) {
      const [factor, divisor] = [rest[pivot], previous];
      rest = rest.map((value, k) => crossDivide(value, row[pivot], factor, row[k], divisor));
      previous = row[pivot];
    }
    const pivot = rest.findIndex((value) => value !== 0);
    if (pivot >= 0) this.rows.push({ vector: rest, pivot });
    return pivot >= 0;
  }
}
