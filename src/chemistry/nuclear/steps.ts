// The working of a nuclear equation: one sum for each conserved number.

import { capitalised } from "../../notation/phrase.js";
import type { NuclearEquation } from "../../reader/nuclear/read.js";
import { joinedSides } from "../kinds/outcome.js";
import { inWords } from "./print.js";
import { CONSERVED, type Filled } from "./solve.js";

const LETTERS = { massNumber: "A", atomicNumber: "Z", counts: "xy" } as const;

/** `open` are the terms that were found. */
export function nuclearSteps(
  equation: NuclearEquation,
  filled: readonly Filled[],
  open: readonly number[],
): string[] {
  const { terms, reactantCount } = equation;
  const unknown = open.find((j) => !terms[j].particle);
  const sums = CONSERVED.map(({ key, name }) => {
    const parts = filled.map(({ particle, count }, j) => {
      const value = particle[key] < 0 ? `(−${-particle[key]})` : `${particle[key]}`;
      if (j === unknown) return `${Number(terms[j].count) > 1 ? count : ""}${LETTERS[key]}`;
      if (open.includes(j)) return `${LETTERS.counts[open.indexOf(j)]} × ${value}`;
      return count > 1 ? `${count} × ${value}` : value;
    });
    const found = unknown === undefined ? undefined : filled[unknown];
    const each = found && (found.particle[key] * found.count) / Number(terms[unknown ?? 0].count ?? 1);
    return `${capitalised(name)}s: ${joinedSides(parts, reactantCount, "=")}${found ? `, so ${LETTERS[key]} = ${each}` : ""}.`;
  });
  const rule =
    "The mass numbers (top) and the atomic numbers (bottom) must each add up to the same on both sides.";
  if (unknown !== undefined) {
    const { particle, count } = filled[unknown];
    const element = particle.name ? "" : `Element ${particle.atomicNumber} is ${particle.symbol}. `;
    return [
      `${rule} Call those of the unknown A and Z.`,
      ...sums,
      `${element}So it is ${inWords(particle, count)}.`,
    ];
  }
  if (open.length === 0) return [rule, ...sums, "Both sums agree, so it is balanced."];
  const letters = open.map((_, i) => LETTERS.counts[i]);
  return [
    `${rule} Call the unknown ${open.length > 1 ? "counts" : "count"} ${letters.join(" and ")}.`,
    ...sums,
    `Both hold for ${open.map((j, i) => `${letters[i]} = ${filled[j].count}`).join(" and ")}.`,
  ];
}
