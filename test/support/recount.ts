// A second, deliberately separate reader of canonical equations, so that tests do not trust the product's own.
const UNIT = 10n ** 12n * 6n;

function scaled(text: string) {
  const [top, bottom = "1"] = (text || "1").split("/");
  const [whole, decimals = ""] = top.split(".");
  return (BigInt(whole + decimals) * UNIT) / 10n ** BigInt(decimals.length) / BigInt(bottom);
}

/** The atoms of each element and the charge, each times a fixed unit. */
export function atomsIn(species: string) {
  const [, formula, size, sign] = /^(.*?)(?:\^(\d*)([+-]))?(?:\((?:s|l|g|aq)\))?$/.exec(species) ?? [];
  const total = new Map([["charge", sign ? BigInt(sign + (size || 1)) * UNIT : 0n]]);
  const pour = (from: Map<string, bigint>, into: Map<string, bigint>, times: string) => {
    for (const [key, count] of from) into.set(key, (into.get(key) ?? 0n) + (count * scaled(times)) / UNIT);
  };
  for (const part of formula === "e" ? [] : formula.split("·")) {
    const stack = [new Map<string, bigint>()];
    for (const [, token, count] of part.matchAll(/([A-Z][a-z]?|[()[\]{}])([\d.]*)/g)) {
      if ("([{".includes(token)) stack.push(new Map());
      else
        pour(
          ")]}".includes(token) ? (stack.pop() ?? new Map()) : new Map([[token, UNIT]]),
          stack[stack.length - 1],
          count,
        );
    }
    pour(stack[0], total, /^[\d./]*/.exec(part)?.[0] ?? "");
  }
  return total;
}

/** Each species with its coefficient, negative for a product. */
export function termsIn(equation: string) {
  return equation.split(/ (?:->|<=>) /).flatMap((side, i) =>
    side.split(" + ").map((term) => {
      const [, coefficient, species] = /^(\d*)(.*)$/.exec(term) ?? [];
      return { species, amount: BigInt(coefficient || 1) * (i === 0 ? 1n : -1n) };
    }),
  );
}

export function conserves(equation: string, coefficients?: readonly bigint[]) {
  const surplus = new Map<string, bigint>();
  termsIn(equation).forEach(({ species, amount }, j) => {
    const times = coefficients ? coefficients[j] * (amount < 0n ? -1n : 1n) : amount;
    for (const [key, count] of atomsIn(species)) surplus.set(key, (surplus.get(key) ?? 0n) + count * times);
  });
  return [...surplus.values()].every((count) => count === 0n);
}

/** Equal for two spellings of the same atoms and charge. */
export function fingerprint(species: string) {
  return [...atomsIn(species)]
    .map(([key, count]) => `${key}:${count}`)
    .sort()
    .join();
}

export function rankOf(vectors: readonly (readonly (bigint | number)[])[]) {
  let rows = vectors.map((vector) => vector.map(BigInt));
  let [rank, previous] = [0, 1n];
  for (let j = 0; j < (vectors[0]?.length ?? 0); j++) {
    const pivot = rows.find((row) => row[j] !== 0n);
    if (!pivot) continue;
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) => row.map((value, k) => (value * pivot[j] - row[j] * pivot[k]) / previous));
    [rank, previous] = [rank + 1, pivot[j]];
  }
  return rank;
}
