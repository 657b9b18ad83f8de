import { Fraction } from "../../base/fraction.js";
import type { Equation } from "../../notation/equation.js";
import type { Site } from "./rules.js";

/** All the atoms of one element in one oxidation state. */
export interface Pool {
  readonly element: string;
  readonly state: Fraction;
  /** The atom that ozone gives up as it leaves as O2, which counts as a state of its own. */
  readonly loose: boolean;
  /** How many each species holds. */
  readonly counts: Fraction[];
}

export function poolsOf({ species, reactantCount }: Equation, sites: readonly (readonly Site[])[]): Pool[] {
  const pools = new Map<string, Pool>();
  function add(j: number, { element, state, count }: Site, loose = false): void {
    const key = `${element} ${state} ${loose}`;
    const pool = pools.get(key) ?? { element, state, loose, counts: species.map(() => Fraction.ZERO) };
    pool.counts[j] = pool.counts[j].plus(count);
    pools.set(key, pool);
  }

  const isNeutral = (j: number, formula: string): boolean =>
    species[j].formula === formula && species[j].charge === 0;
  const givesOxygen = species.some((_, j) => j >= reactantCount && isNeutral(j, "O2"));
  sites.forEach((own, j) => {
    if (givesOxygen && j < reactantCount && isNeutral(j, "O3")) {
      add(j, { ...own[0], count: Fraction.of(2) });
      add(j, { ...own[0], count: Fraction.ONE }, true);
    } else for (const site of own) add(j, site);
  });
  return [...pools.values()];
}

/** +7, 0, -2, +8/3. */
export function signed(state: Fraction): string {
  return state.sign > 0 ? `+${state}` : `${state}`;
}
