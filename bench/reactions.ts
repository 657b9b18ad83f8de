// Scores /predict, /ionic, /energy and the repairs on published answers: npm run bench:reactions -- DATA
import { balance, energy, ionic, predict } from "stoichbot";
import { conserves, fingerprint, termsIn } from "../test/support/recount.js";
import { printTable, rowsOf } from "./common.js";

type Verdict = "right" | "wrong" | "unknown";

const table: unknown[][] = [["set", "rows", "right", "wrong", "no answer", "right", "wrong"]];
const misses: string[] = [];

/** `judge` gives its verdict, and what it saw. */
async function score(
  name: string,
  rows: string[][],
  judge: (row: string[]) => Promise<[Verdict, string]>,
): Promise<void> {
  const counts = { right: 0, wrong: 0, unknown: 0 };
  for (const row of rows) {
    const [verdict, seen] = await judge(row);
    counts[verdict]++;
    if (verdict !== "right") misses.push(`${name}, ${verdict}: ${row.slice(0, 3).join(" | ")}\n    ${seen}`);
  }
  const share = (count: number): string => `${((100 * count) / rows.length).toFixed(1)}%`;
  table.push([
    name,
    rows.length,
    counts.right,
    counts.wrong,
    counts.unknown,
    share(counts.right),
    share(counts.wrong),
  ]);
}

/** What the sets' notes count as one substance. Water is left out, since these spellings differ by it. */
const SAME: readonly (readonly [RegExp, string])[] = [
  [/^(\w*)AlO2/, "$1[Al(OH)4]"],
  [/^P2O5/, "P4O10"],
];

function setOf(species: readonly string[], ignoresWater: boolean): string {
  const plain = species.map((one) => SAME.reduce((text, [from, to]) => text.replace(from, to), one));
  const kept = plain.map(fingerprint).filter((key) => !ignoresWater || key !== fingerprint("H2O"));
  return `${[...new Set(kept)].sort()}`;
}

/** The leading answer counts, and the second where it is marked as a course's version. Those for other conditions do not. */
async function predicts([reactants, conditions, products]: string[]): Promise<[Verdict, string]> {
  const result = await predict(reactants, conditions === "-" ? {} : { conditions });
  if (result.status !== "ok") return ["unknown", result.error.message];
  if (result.outcome === "unknown") return ["unknown", result.reason];
  const ignoresWater = products.includes("AlO2");
  const gives = (equation: string | undefined): boolean => {
    if (!equation || products === "none") return !equation && products === "none";
    const made = termsIn(equation).filter(({ amount }) => Number(amount) < 0);
    return (
      conserves(equation) &&
      setOf(
        made.map(({ species }) => species),
        ignoresWater,
      ) === setOf(products.split(" + "), ignoresWater)
    );
  };
  const isRight =
    gives(result.equation) ||
    (result.othersWhen[0] === "as first courses write it" && gives(result.others[0]));
  return [
    isRight ? "right" : "wrong",
    `${result.equation ?? result.reason}  (others: ${result.others.join("; ")})`,
  ];
}

for (const set of ["predict", "reactions"]) {
  const rows = rowsOf(set);
  for (const level of ["first", "descriptive", "organic"]) {
    const some = rows.filter((row) => row[4] === level);
    if (some.length > 0) await score(`${set}, ${level}`, some, predicts);
  }
}

/** In lowest terms, with H3O+ as H+ and water. */
function netKey(equation: string): string {
  const amounts = new Map<string, number>();
  for (const { species, amount } of termsIn(equation)) {
    for (const part of species.startsWith("H3O^+") ? ["H^+", "H2O"] : [species])
      amounts.set(fingerprint(part), (amounts.get(fingerprint(part)) ?? 0) + Number(amount));
  }
  const entries = [...amounts].filter(([, amount]) => amount !== 0).sort();
  return `${entries.map(([key, amount]) => `${amount / Math.abs(entries[0][1])} ${key}`)}`;
}

await score("ionic", rowsOf("ionic"), async ([molecular, net]) => {
  const result = await ionic(molecular);
  if (result.status !== "ok") return ["unknown", result.status];
  const isRight =
    result.net === null || net === "none"
      ? (result.net ?? "none") === net
      : netKey(result.net) === netKey(net);
  return [isRight ? "right" : "wrong", `${result.net}`];
});

const stateOf = (species: string): string | undefined => /\((s|l|g|aq)\)$/.exec(species)?.[1];
const keyOf = (species: string): string => `${fingerprint(species)} ${stateOf(species)}`;
// Where the set has two forms of a solid, the first is the usual one.
const published = new Map(
  rowsOf("formation")
    .reverse()
    .map(([species, , enthalpy, gibbs]) => [keyOf(species), [Number(enthalpy), Number(gibbs)]]),
);
const stated = rowsOf("textbook")
  .map((row) => [row[2]])
  .filter(([equation]) => termsIn(equation).every(({ species }) => stateOf(species) || species === "e^-"));
const covered: string[][] = [];
await score("energy, answered", stated, async (row) => {
  const result = await energy(row[0]);
  if (result.status !== "ok") return ["unknown", "error" in result ? result.error.message : result.status];
  if (termsIn(row[0]).every(({ species }) => published.has(keyOf(species)))) covered.push(row);
  return ["right", ""];
});
await score("energy, ΔH° and ΔG° within 1 kJ a mole of species", covered, async ([equation]) => {
  const result = await energy(equation);
  if (result.status !== "ok") return ["unknown", result.status];
  const terms = termsIn(result.equation);
  const moles = terms.reduce((sum, { amount }) => sum + Math.abs(Number(amount)), 0);
  const expected = [0, 1].map((i) =>
    terms.reduce(
      (sum, { species, amount }) => sum - Number(amount) * (published.get(keyOf(species))?.[i] ?? NaN),
      0,
    ),
  );
  const agrees = [result.enthalpy, result.gibbs].every((value, i) => Math.abs(value - expected[i]) <= moles);
  return [
    agrees ? "right" : "wrong",
    `${result.enthalpy} and ${result.gibbs}, against ${expected.join(" and ")}`,
  ];
});

for (const set of ["textbook", "school", "solid-state"]) {
  await score(
    `${set}, no doubt of the reaction`,
    rowsOf(set).map((row) => [row[2]]),
    async ([equation]) => {
      const result = await balance(equation);
      const doubt = "doubts" in result ? result.doubts.find(({ code }) => code === "reaction") : undefined;
      return doubt ? ["unknown", doubt.message] : ["right", ""];
    },
  );
}

/** The set says in words what is right: "add NO or NO2", "write Cl^-", "no reaction: …", "5 : 1, with water and its ions". */
await score(
  "repairs",
  rowsOf("misreads")
    .filter(([kind]) => kind === "repair")
    .map((row) => row.slice(2)),
  async ([equation, right]) => {
    const result = await balance(equation);
    if (result.status !== "infeasible") return ["wrong", result.status];
    const [first] = result.suggestions;
    if (!first)
      return [
        right.startsWith("no reaction") && result.doubts.some(({ code }) => code === "reaction")
          ? "right"
          : "unknown",
        "",
      ];
    const terms = termsIn(first.equation);
    const added = terms
      .map(({ species }) => species)
      .filter((species) => !equation.split(" ").includes(species));
    const [, named] = /^(?:add|write) (.+)/.exec(right) ?? [];
    const isRight = named
      ? named
          .split(" or ")
          .some((choice) => choice.split(" and ").every((species) => added.includes(species)))
      : right.startsWith(`${terms[0].amount} : ${terms[1].amount},`) && !added.includes("e^-");
    return [isRight ? "right" : "wrong", first.equation];
  },
);

printTable(table);
if (process.argv.includes("--misses")) console.log(misses.join("\n"));
