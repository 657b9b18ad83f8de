// What is known of a nucleus from its two numbers.

import { element } from "../../notation/tables/elements.js";
import { atomicWeight } from "../../substances/weights.js";
import { type Particle, SYMBOLS } from "./tables.js";

/** Fission fragments lie this far from the atomic weight, and the heaviest nuclei no further than the last. */
const SPREAD = { least: 3, share: 1 / 5, most: 32 };

/** Whether such a nucleus could have been seen. It is a band round the atomic weight, and no list. */
export function isPossible(massNumber: number, atomicNumber: number): boolean {
  const symbol = SYMBOLS[atomicNumber - 1];
  if (!symbol || massNumber < atomicNumber + Math.min(atomicNumber - 1, 1)) return false;
  const weight = atomicWeight(symbol);
  return (
    Math.abs(massNumber - weight) <= Math.min(SPREAD.least + weight * SPREAD.share, SPREAD.most, 2 * weight)
  );
}

export function nucleus(massNumber: number, atomicNumber: number, isExcited = false): Particle {
  return { symbol: SYMBOLS[atomicNumber - 1], massNumber, atomicNumber, isExcited };
}

export function nameOf({ name, symbol, massNumber, isExcited }: Particle): string {
  return name ?? `${element(symbol).name}-${massNumber}${isExcited ? "m" : ""}`;
}
