import TinyQueue from "tinyqueue";
import type { Budget } from "../base/budget.js";
import { divide, floorDivide, narrow, widen } from "../base/int.js";
import { reducedKernel } from "./lattice.js";
import type { Vector } from "./matrix.js";
import type { FeasibleSystem } from "./system.js";
import { Tableau } from "./tableau.js";

/** Bounds the memory of the open branches, in tableau entries. */
const MOST_OPEN_ENTRIES = 3_000_000;

/**
 * The least-sum solution under the tie rule, proven in exact arithmetic, or `undefined` if memory ran out.
 *
 * Branches on the few coordinates of a reduced kernel basis instead of on x (Aardal, Hurkens and
 * Lenstra, 2000). The best bound goes first, so the first whole point found is the optimum.
 */
export function branchAndBound(system: FeasibleSystem, budget: Budget): Vector | undefined {
  const width = system.positive.length;
  const lastRow = width + system.nullity;
  const open = new TinyQueue<Tableau>([], (a, b) => a.compare(b));
  const explore = (branch: Tableau): void => {
    if (branch.optimise(budget)) open.push(branch);
  };

  explore(Tableau.over(reducedKernel(system, budget), budget));
  for (let node = open.pop(); node; node = open.pop()) {
    const best = node;
    const scale = widen(best.scale);
    // The last vectors of a reduced basis are the longest, so their coordinates have the fewest values to try.
    let row = lastRow;
    while (row > width && widen(best.value(row)) % scale === 0n) row--;
    if (row === width) return system.positive.map((_, j) => divide(best.value(j + 1), best.scale));
    if (open.length * lastRow * system.nullity > MOST_OPEN_ENTRIES) return undefined;

    const floor = floorDivide(widen(best.value(row)), scale);
    explore(best.atMost(row, narrow(floor)));
    explore(best.atLeast(row, narrow(floor + 1n)));
  }
  throw new Error("A feasible system has no integer solution");
}
