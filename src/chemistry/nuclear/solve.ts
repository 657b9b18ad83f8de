// Fills in what a nuclear equation leaves open, from its two conserved numbers.

import { isPossible, nucleus } from "../../reader/nuclear/nuclide.js";
import type { NuclearEquation } from "../../reader/nuclear/read.js";
import {
  ALPHA,
  ANTINEUTRINO,
  ELECTRON,
  GAMMA,
  MOST_OF_A_KIND,
  NEUTRINO,
  NEUTRON,
  type Particle,
  POSITRON,
  PROTON,
} from "../../reader/nuclear/tables.js";

export interface Filled {
  readonly particle: Particle;
  readonly count: number;
}

export const CONSERVED = [
  { key: "massNumber", name: "mass number" },
  { key: "atomicNumber", name: "atomic number" },
] as const;

/** A mass number and an atomic number. */
export type Pair = readonly [number, number];

/** A count is mended only for what is this light, since nobody leaves out the count of a heavy nucleus. */
const HEAVIEST_COUNTED = ALPHA.massNumber;
const LIGHT = [NEUTRON, PROTON, ELECTRON, POSITRON];
const LEPTON_NUMBERS = new Map([ELECTRON, NEUTRINO].map(({ name }) => [name, 1]))
  .set(POSITRON.name, -1)
  .set(ANTINEUTRINO.name, -1);

export const signOf = ({ reactantCount }: NuclearEquation, j: number): number => (j < reactantCount ? 1 : -1);

/** What the left has more than the right, without the terms that are `open`. */
export function surplus(equation: NuclearEquation, open: readonly number[] = []): Pair {
  const [mass, atomic] = CONSERVED.map(({ key }) =>
    equation.terms.reduce(
      (total, { particle, count }, j) =>
        total +
        (open.includes(j) || !particle ? 0 : signOf(equation, j) * Number(count ?? 1) * particle[key]),
      0,
    ),
  );
  return [mass, atomic];
}

/** The particle with these numbers. With no `count`, several of a light one will do. */
export function particleWith([mass, atomic]: Pair, count?: number): Filled | undefined {
  const [massNumber, atomicNumber] = [mass / (count ?? 1), atomic / (count ?? 1)];
  if (!Number.isInteger(massNumber) || !Number.isInteger(atomicNumber)) return undefined;
  const one =
    [...LIGHT, ALPHA, GAMMA].find(
      (light) => light.massNumber === massNumber && light.atomicNumber === atomicNumber,
    ) ?? (isPossible(massNumber, atomicNumber) ? nucleus(massNumber, atomicNumber) : undefined);
  if (one || count) return one && { particle: one, count: count ?? 1 };
  const several = mass || Math.abs(atomic);
  const each = several > 1 && several <= MOST_OF_A_KIND ? particleWith([mass, atomic], several) : undefined;
  return each && LIGHT.includes(each.particle) ? each : undefined;
}

/** What has no numbers to show it: the neutrino that goes with an electron or a positron, or else a gamma ray. */
export function weightlessAt(equation: NuclearEquation, j: number): Particle {
  const leptons = equation.terms.reduce((total, { particle, count }, k) => {
    const each = LEPTON_NUMBERS.get(particle?.name) ?? 0;
    return total + each * signOf(equation, k) * Number(count ?? 1);
  }, 0);
  return (
    [NEUTRINO, ANTINEUTRINO].find(
      ({ name }) => LEPTON_NUMBERS.get(name) === -leptons * signOf(equation, j),
    ) ?? GAMMA
  );
}

/** The one set of whole counts for one or two terms that balances the equation. */
export function countsFor(equation: NuclearEquation, open: readonly number[]): number[] | undefined {
  const [mass, atomic] = surplus(equation, open);
  const [[a, b], [c, d] = [0, 0]] = open.map((j) =>
    CONSERVED.map(({ key }) => -signOf(equation, j) * (equation.terms[j].particle?.[key] ?? 0)),
  );
  const counts =
    open.length === 1
      ? [a === 0 ? atomic / b : mass / a]
      : [mass * d - atomic * c, a * atomic - b * mass].map((top) => top / (a * d - b * c));
  const [x, y = 0] = counts;
  const balances = x * a + y * c === mass && x * b + y * d === atomic;
  return balances && counts.every((count) => Number.isInteger(count) && count > 0) ? counts : undefined;
}

/** The terms with no typed count whose counts can mend the equation: one if one will do, or else two. */
export function mendable(equation: NuclearEquation): number[] | undefined {
  const free = equation.terms.flatMap(({ particle, count }, j) =>
    particle && count === undefined && particle.massNumber <= HEAVIEST_COUNTED ? j : [],
  );
  const pairs = free.flatMap((j, i) => free.slice(i + 1).map((k) => [j, k]));
  for (const sets of [free.map((j) => [j]), pairs]) {
    const [only, rival] = sets.filter((open) => countsFor(equation, open));
    if (only) return rival ? undefined : only;
  }
  return undefined;
}
