import { ELEMENTS } from "../../src/notation/tables/elements.js";

/** Whole numbers below a bound, the same for the same seed. */
export function seededRandom(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** A feasible equation of about `size` made-up species, each of four of the first `elements` elements. */
export function randomEquation(size: number, elements: number, seed = 1) {
  const random = seededRandom(seed);
  const symbols = [...ELEMENTS.keys()].filter((symbol) => !/^[HDT]$/.test(symbol)).slice(0, elements);
  const surplus = new Map<string, number>();
  const atoms = (symbol: string, count: number) => symbol + (count > 1 ? count : "");

  const [left, right] = [1, -1].map((sign) =>
    Array.from({ length: size / 2 - 1 }, () => {
      const own = new Set<string>();
      while (own.size < 4) own.add(symbols[random(symbols.length)]);
      const coefficient = 1 + random(3);
      return [...own]
        .map((symbol) => {
          const count = 1 + random(9);
          surplus.set(symbol, (surplus.get(symbol) ?? 0) + sign * coefficient * count);
          return atoms(symbol, count);
        })
        .join("");
    }),
  );
  // One more species on each side takes up the difference.
  const rest = (sign: number) =>
    [...surplus]
      .flatMap(([symbol, count]) => (count * sign > 0 ? [atoms(symbol, count * sign)] : []))
      .join("");
  return [
    [...left, rest(-1)],
    [...right, rest(1)],
  ]
    .map((side) => side.filter(Boolean).join(" + "))
    .join(" -> ");
}

/** Its least sum cannot be proven within the chat's budget. */
export const hardEquation = (seed = 1) => randomEquation(120, 40, seed);
