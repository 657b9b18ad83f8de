// What the procedures of an analysis share.

import type { Phrase } from "../../../notation/phrase.js";
import type { Fact, Law, Step } from "../../../problem/fact.js";
import type { Slot } from "../../../problem/slot.js";
import { figuresOf } from "../../../units/measure.js";

/** The data allow no value, and the note says why. */
export const objection = (note: Phrase): Omit<Step, "from"> => ({ value: Infinity, note });

/** A law that gives one slot once its sources are known. After an objection, it passes that on. */
export function procedure(
  name: string,
  slot: Slot,
  sources: readonly Slot[],
  work: (facts: Fact[]) => Omit<Step, "from">,
): Law {
  return {
    name,
    slots: [slot],
    turn: "law",
    solve(_, known) {
      const from = sources.flatMap((source) => known.get(source) ?? []);
      if (from.length < sources.length) return undefined;
      return from.every(({ value }) => Number.isFinite(value))
        ? { ...work(from), from }
        : { value: Infinity, from };
    },
  };
}

export const BY_DIFFERENCE = "by difference";
/** "2 g" is seldom meant as anything from 1.5 g to 2.5 g. */
const MOST_IF_WHOLE = 0.01;
const MOST = 0.05;

/** The share of a value that the rounding of its data leaves open. A small difference of large numbers has a large one. */
export function errorOf({ measure, law, from, value }: Fact): number {
  if (measure) {
    const leading = Number(measure.digits.replace(/\D/g, "").replace(/^0+/, "").replace(/^\d/, "$&."));
    return leading
      ? Math.min(
          measure.digits.includes(".") ? MOST : MOST_IF_WHOLE,
          (5 * 10 ** -figuresOf(measure)) / leading,
        )
      : 0;
  }
  const weight = (one: Fact): number => (law?.name === BY_DIFFERENCE ? one.value / value : 1);
  return Math.min(
    MOST,
    from.reduce((sum, one) => sum + weight(one) * errorOf(one), 0),
  );
}
