// The data that belong to the whole problem or to one of its equations, and so to no sample.

import { Fraction } from "../../base/fraction.js";
import type { Property } from "../../problem/slot.js";
import { readEquation } from "../../reader/read.js";
import type { Balanced } from "../balance/outcome.js";
import { topicsOf } from "../topics/index.js";
import type { Placed, Reaction } from "../topics/topic.js";

/** Says of a property whether it is overall, in a problem that has these data. */
export function overallAmong(
  data: readonly Partial<Pick<Placed, "property">>[],
  settings: readonly string[],
): (property: Property) => boolean {
  const adopted = topicsOf(data, settings).flatMap(({ adopts = [] }) => adopts);
  return (property) => property.scope !== undefined || adopted.includes(property);
}

/**
 * Each datum comes with the number of equations before it. A value is that of the equation that it follows,
 * and what is asked is asked of the first that has none.
 */
export function withSteps(data: readonly (readonly [Placed, number])[], equations: number): Placed[] {
  const isStepped = ({ property }: Placed): boolean => property.scope === "equation" && equations > 1;
  const given = data.flatMap(([one, before]) =>
    isStepped(one) && one.measure ? Math.max(0, before - 1) : [],
  );
  const open = Array.from({ length: equations }, (_, i) => i).find((step) => !given.includes(step)) ?? 0;
  return data.map(([one, before]) => ({
    ...one,
    part: "substance",
    step: isStepped(one) ? (one.measure ? Math.max(0, before - 1) : open) : undefined,
  }));
}

/** With the coefficients of its text, where those are a multiple of the smallest. */
export function asTyped(reaction: Balanced, text: string): Balanced & Reaction {
  const read = readEquation(text, { examine: () => true, balances: () => true });
  const typed = read.kind === "read" ? read.reading.typed?.map((one) => one ?? Fraction.ONE) : undefined;
  const { coefficients } = reaction;
  const fits =
    typed?.length === coefficients.length &&
    typed.every((one, j) => one.times(coefficients[0]).equals(typed[0].times(coefficients[j])));
  return fits ? { ...reaction, asTyped: typed } : reaction;
}

/** As a reply and a call show it. */
export const shownReaction = ({ equation, coefficients, asTyped }: Reaction) => ({
  equation,
  coefficients: asTyped ?? coefficients,
});
