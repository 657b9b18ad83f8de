// The two procedures that laws need besides arithmetic. Both take a fixed number of steps at most.

const HALVINGS = 200;
const NOTHING = 1e-9;

/** Where a function that only rises or only falls is zero, or `NaN` if it is not between the bounds. */
export function rootOf(excess: (x: number) => number, least: number, most: number): number {
  const sign = Math.sign(excess(least));
  if (!(sign * excess(most) < 0)) return Number.NaN;
  let [low, high] = [least, most];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (sign * excess(middle) > 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The same for a positive number that may be of any size. */
export const positiveRootOf = (excess: (x: number) => number, least: number, most: number): number =>
  Math.exp(rootOf((power) => excess(Math.min(most, Math.exp(power))), Math.log(least), Math.log(most)));

export type Counts = ReadonlyMap<string, number>;

/** How many times each part must be taken to make the whole, if that can be done. A part that is not needed gets 0. */
export function combinationOf(whole: Counts, parts: readonly Counts[]): number[] | undefined {
  const keys = new Set([whole, ...parts].flatMap((one) => [...one.keys()]));
  const rows = [...keys].map((key) => [...parts, whole].map((one) => one.get(key) ?? 0));
  const pivots: (number[] | undefined)[] = [];
  for (const j of parts.keys()) {
    const pivot = rows.find((row) => !pivots.includes(row) && Math.abs(row[j]) > NOTHING);
    pivots.push(pivot);
    for (const row of rows) {
      if (!pivot || row === pivot) continue;
      const times = row[j] / pivot[j];
      for (const k of row.keys()) row[k] -= times * pivot[k];
    }
  }
  const isMade = rows.every((row) => pivots.includes(row) || Math.abs(row[parts.length]) < NOTHING);
  return isMade
    ? pivots.map((row, j) => (row ? Number((row[parts.length] / row[j]).toFixed(12)) : 0))
    : undefined;
}
