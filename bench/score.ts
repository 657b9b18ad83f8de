// Scores the built library on the public data sets: npm run bench:score -- DATA
import { type BalanceResult, balance, check, steps } from "stoichbot";
import { conserves, fingerprint, rankOf, termsIn } from "../test/support/recount.js";
import { printTable, rowsOf, total } from "./common.js";
import { without, withoutOneCharge, withWrongSubscript } from "./damage.js";

const SETS = ["textbook", "school", "hard", "solid-state", "aqueous", "metabolic", "non-unique"];
const table: unknown[][] = [["set", "rows", "right", "score"]];
const misses: string[] = [];

/** `judge` gives `true`, or what came instead. */
async function score(
  name: string,
  rows: string[][],
  judge: (row: string[]) => Promise<true | string>,
): Promise<void> {
  let right = 0;
  for (const row of rows) {
    const verdict = await judge(row);
    if (verdict === true) right++;
    else misses.push(`${name}: ${row[0]}\n    ${verdict}`);
  }
  table.push([name, rows.length, right, `${((100 * right) / rows.length).toFixed(1)}%`]);
}

function describe(result: BalanceResult): string {
  if (result.status === "balanced") return `${result.equation}  ${result.notes.join(" ")}`;
  return result.status === "infeasible"
    ? `infeasible: ${result.suggestions[0]?.equation}`
    : `${result.error.code}: ${result.error.message}`;
}

const leads = (result: BalanceResult, coefficients: string): boolean =>
  result.status === "balanced" && result.coefficients.join(" ") === coefficients;

function readsAs(result: BalanceResult, canonical: string): boolean {
  const species = "reactants" in result ? [...result.reactants, ...result.products] : [];
  return `${species.map(fingerprint)}` === `${termsIn(canonical).map((term) => fingerprint(term.species))}`;
}

/** The published coefficients at nullity 1, and elsewhere a least-sum balancing with independent alternatives. */
function solves(result: BalanceResult, [, coefficients, canonical, nullity, leastSum]: string[]): boolean {
  if (result.status !== "balanced" || `${result.nullity}` !== nullity || !readsAs(result, canonical))
    return false;
  if (nullity === "1") return leads(result, coefficients);
  const vectors = [result.coefficients, ...result.alternatives];
  const valid = [result.smallest, ...vectors].every(
    (vector) => conserves(canonical, vector) && vector.every((value) => value > 0n),
  );
  return valid && `${total(result.smallest)}` === leastSum && rankOf(vectors) === Number(nullity);
}

function suggestsFirst(result: BalanceResult, repair: string, coefficients: string): boolean {
  const key = (terms: { species: string; amount: bigint }[]): string =>
    `${terms.map(({ species, amount }) => `${amount} ${fingerprint(species)}`).sort()}`;
  const expected = termsIn(repair).map((term, j) => ({
    ...term,
    amount: term.amount * BigInt(coefficients.split(" ")[j]),
  }));
  return (
    result.status === "infeasible" &&
    result.suggestions.length > 0 &&
    key(termsIn(result.suggestions[0].equation)) === key(expected)
  );
}

/** Balances what `input` makes of each row, and holds the result to `test`. */
function balanced(
  input: (row: string[]) => string,
  test: (result: BalanceResult, row: string[]) => boolean | Promise<boolean>,
): (row: string[]) => Promise<true | string> {
  return async (row) => {
    const result = await balance(input(row));
    return (await test(result, row)) || describe(result);
  };
}

await score("paper", rowsOf("paper"), async ([equation, coefficients, k, nullity]) => {
  const result = await balance(equation, { method: "paper" });
  if (!("nullity" in result) || `${result.nullity}` !== nullity) return describe(result);
  if (result.status === "infeasible") return coefficients === "infeasible" || describe(result);
  const route =
    result.solver === "cheminpsolver" && result.cheminpsolver && "k" in result.cheminpsolver
      ? `${result.cheminpsolver.k}`
      : "ilp";
  return (leads(result, coefficients) && route === k) || describe(result);
});

const [typed, canonical] = [(row: string[]): string => row[0], (row: string[]): string => row[2]];
for (const set of SETS) await score(`${set}, canonical`, rowsOf(set), balanced(canonical, solves));
for (const set of SETS) {
  const agrees = async (result: BalanceResult, row: string[]): Promise<boolean> => {
    const reference = await balance(row[2]);
    return (
      reference.status === "balanced" &&
      leads(result, reference.coefficients.join(" ")) &&
      readsAs(result, [reference.reactants, reference.products].map((side) => side.join(" + ")).join(" -> "))
    );
  };
  await score(`${set}, source's notation`, rowsOf(set), balanced(typed, agrees));
}

const published = (result: BalanceResult, row: string[]): boolean =>
  leads(result, row[1]) && readsAs(result, row[2]);
await score(
  "textbook, lower case",
  rowsOf("textbook"),
  balanced((row) => row[2].toLowerCase(), published),
);
await score(
  "textbook, upper case",
  rowsOf("textbook"),
  balanced((row) => row[2].toUpperCase(), published),
);
await score("textbook, Unicode scripts", rowsOf("textbook"), balanced(typed, published));
await score("non-unique, leading answer", rowsOf("non-unique"), balanced(canonical, published));
await score("typed", rowsOf("typed"), balanced(typed, published));
await score(
  "repairs",
  rowsOf("repairs"),
  balanced(typed, (result, row) => suggestsFirst(result, row[2], row[1])),
);
await score(
  "reports",
  rowsOf("reports"),
  balanced(
    typed,
    (result, [, status, coefficients, reading]) =>
      result.status === status &&
      (reading === "-" ||
        (status === "balanced"
          ? leads(result, coefficients) && readsAs(result, reading)
          : suggestsFirst(result, reading, coefficients))),
  ),
);

await score("textbook, steps end in the answer", rowsOf("textbook"), async (row) => {
  const [worked, answer] = [await steps(row[2]), await balance(row[2])];
  return (
    (worked.status === "ok" &&
      answer.status === "balanced" &&
      worked.steps.at(-1)?.equation === answer.equation) ||
    worked.status
  );
});
await score(
  "textbook, the hint names a coefficient that is off by one",
  rowsOf("textbook").flatMap(([, coefficients, equation]) => {
    const right = coefficients.split(" ").map(Number);
    return right.flatMap((value, j) =>
      [value + 1, value - 1].filter(Boolean).map((wrong) => {
        let k = 0;
        const attempt = equation.replace(/^|(?<= \+ | -> | <=> )/g, () => `${right.with(j, wrong)[k++]} `);
        return [attempt, termsIn(equation)[j].species];
      }),
    );
  }),
  async ([attempt, species]) => {
    const marked = await check(attempt);
    return (
      (marked.status === "ok" && marked.hint?.endsWith(`Look at ${species}.`)) ||
      `${"hint" in marked && marked.hint}`
    );
  },
);
for (const set of ["textbook", "solid-state"]) {
  await score(`${set}, no doubt`, rowsOf(set), async (row) => {
    const result = await balance(row[2]);
    return !("doubts" in result) || result.doubts.length === 0 || result.doubts[0].message;
  });
}
const listed = misses.length;
await score(
  "textbook, non-ionic by inspection",
  rowsOf("textbook").filter((row) => !row[2].includes("^")),
  async (row) => {
    const worked = await steps(row[2]);
    return (worked.status === "ok" && worked.method === "inspection") || "by algebra";
  },
);

const SLIPS: Record<string, (equation: string) => string[]> = {
  "a wrong subscript": withWrongSubscript,
  "a dropped charge": withoutOneCharge,
  "no H2O, O2, H2 or e^-": (equation) =>
    ["H2O", "O2", "H2", "e^-"].flatMap((formula) => without(equation, [formula])),
  "no medium": (equation) => (equation.includes("^") ? without(equation, ["H2O", "H^+", "OH^-"]) : []),
};

function sidesOf(equation: string): string {
  return `${termsIn(equation)
    .map(({ species, amount }) => `${amount > 0n} ${fingerprint(species)}`)
    .sort()}`;
}

/** Many a damaged equation still balances, and then a doubt is all that can be given. */
function fateOf(result: BalanceResult, original: string): string {
  if (result.status === "balanced") {
    if (sidesOf(result.equation) === sidesOf(original)) return "original";
    return result.doubts.length > 0 ? "balances, doubted" : "balances";
  }
  const first = result.status === "infeasible" ? result.suggestions[0] : undefined;
  return !first ? "none" : sidesOf(first.equation) === sidesOf(original) ? "original" : "wrong";
}

const FATES = ["original", "wrong", "none", "balances, doubted", "balances"];
const repairs: unknown[][] = [["first suggestion", ...FATES]];
misses.length = listed;
for (const set of ["textbook", "school"]) {
  for (const [slip, damage] of Object.entries(SLIPS)) {
    const fates: string[] = [];
    for (const [, , original] of rowsOf(set)) {
      for (const damaged of damage(original)) {
        const result = await balance(damaged);
        const fate = fateOf(result, original);
        fates.push(fate);
        if (fate === "wrong" || fate === "none")
          misses.push(`${set}, ${slip}: ${damaged}\n    ${describe(result)}`);
      }
    }
    repairs.push([`${set}, ${slip}`, ...FATES.map((fate) => fates.filter((one) => one === fate).length)]);
  }
}

printTable(table);
printTable(repairs);
if (process.argv.includes("--misses")) console.log(misses.join("\n"));
