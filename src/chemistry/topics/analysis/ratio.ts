// The small whole numbers that some measured amounts stand in, if there are any.

export interface Amount {
  /** Relative to the one that counts as 1. */
  readonly ratio: number;
  /** How far off the rounding of its data can put it, as a share of it. */
  readonly error: number;
}

export interface Whole {
  /** What the ratios were multiplied by. */
  readonly times: number;
  readonly counts: readonly number[];
  /** By what share the ratios miss the counts, where that is more than a book's data would. */
  readonly misses?: number;
}

/** A book's H = 1 and its rounding on the way move an amount by this share. */
const SLACK = 0.005;
/** With a larger multiplier than this something always fits roughly, so the data must fit to their last digit. */
const SMALL = 4;
/** A teacher rounds 2.9 and 3.1 to 3. */
const ROUNDS = 0.1;
/** However large a count is, one that is further off than this could as well be the next. */
const FURTHEST = 0.3;
/** The shares by which a ratio may miss: a book's, and that of a student's own weighing. */
const [BOOK, LAB] = [0.025, 0.06];
const [LARGEST_COUNT, LARGEST_MULTIPLIED] = [150, 40];

function scaled(amounts: readonly Amount[], times: number) {
  const counts = amounts.map(({ ratio }) => Math.round(ratio * times));
  const shares = amounts.map(({ ratio }, i) => (ratio * times) / counts[i]);
  const bound = (sign: number, slack: number): number[] =>
    shares.map((share, i) => share * (1 + sign * (amounts[i].error + slack)));
  return {
    whole: { times, counts },
    gap: Math.max(...amounts.map(({ ratio }, i) => Math.abs(ratio * times - counts[i]))),
    misses: Math.max(...shares) / Math.min(...shares) - 1,
    /** Whether one scale puts every amount within its error of its count. */
    isWithin: (slack: number): boolean =>
      !counts.includes(0) && Math.max(...bound(-1, slack)) <= Math.min(...bound(1, slack)),
  };
}

const upTo = (most: number): number[] => Array.from({ length: most }, (_, i) => i + 1);

/** The simplest reading that the data allow. `most` is the largest multiplier that the kind of compound can need. */
export function wholeNumbers(amounts: readonly Amount[], most: number): Whole | undefined {
  if (!amounts.every(({ ratio }) => ratio > 0 && ratio <= LARGEST_COUNT)) return undefined;
  const tries = upTo(most)
    .map((times) => scaled(amounts, times))
    .filter(({ whole }) => whole.times === 1 || Math.max(...whole.counts) <= LARGEST_MULTIPLIED);
  const small = tries.filter(({ whole }) => whole.times <= SMALL);
  // Each test is tried on every multiplier before a looser one, or a larger multiplier, gets its turn.
  const close =
    small.find(
      ({ gap, misses, isWithin }) =>
        (isWithin(SLACK) && gap <= 2 * ROUNDS) || (gap <= ROUNDS && misses <= BOOK),
    ) ??
    small.find(({ isWithin }) => isWithin(SLACK)) ??
    tries.find(({ gap, isWithin }) => isWithin(0) && gap <= 2 * ROUNDS) ??
    tries.find(({ whole, gap, isWithin }) => isWithin(SLACK / whole.times) && gap <= 2 * ROUNDS);
  if (close) return close.gap <= FURTHEST ? close.whole : undefined;
  const rough = tries
    .slice(0, 2)
    .find(({ whole, gap, misses }) => gap <= FURTHEST / whole.times ** 2 && misses <= LAB);
  return rough && { ...rough.whole, misses: rough.misses };
}
