// Scores ask on the problems of a first course: npm run bench:course -- DATA [--source NAME] [--topic NAME] [--misses]
import { ask, solve } from "stoichbot";
import { normaliseName } from "../src/substances/names/spelling.js";
import { fingerprint } from "../test/support/recount.js";
import { median, milliseconds, printScores, printTable, rowsOf, tallyOn, within } from "./common.js";

const optionOf = (name: string): string[] | undefined =>
  process.argv.includes(name) ? process.argv[process.argv.indexOf(name) + 1].split(",") : undefined;
const [sources, topics] = [optionOf("--source"), optionOf("--topic")];
const rows = rowsOf("course").filter(
  (row) => (sources?.includes(row[5]) ?? true) && (topics?.includes(row[1]) ?? true),
);

const termsOf = (side: string): string[] =>
  side.split(" + ").map((term) => term.replace(/\((?:s|l|g|aq)\)$/, ""));

/** Equal for the same terms in any order, states aside. */
const keyOf = (equation: string, keyOfTerm: (term: string) => string): string =>
  equation
    .split(/ (?:->|<=>) /)
    .map((side) => termsOf(side).map(keyOfTerm).sort().join())
    .join(" -> ");

const OF_TERM: Readonly<Record<string, (term: string) => string>> = {
  equation: (term) => `${/^\d*/.exec(term)?.[0]} ${fingerprint(term.replace(/^\d+ ?/, ""))}`,
  // A nuclide is its symbol and its mass number, however they are written.
  nuclear(term) {
    const [, above, symbol, after] = /^(?:\^\{(\d+)\}_\{-?\d+\})?([A-Za-z]+)(?:-(\d+))?/.exec(term) ?? [];
    return /^[A-Z]/.test(symbol) ? `${symbol}-${above ?? after}`.replace(/^H-1$/, "p") : symbol;
  },
};

/** Books differ on the sign of a heat, and on whether the ΔH of an equation is "per mole". */
function isRightNumber(
  { value, unit }: { value: number; unit: string },
  [question, topic, , expected, ownUnit]: string[],
): boolean {
  const plain = (one: string): string => one.replace(/^-$/, "").replace("kJ/mol", "kJ");
  if (plain(unit) !== plain(ownUnit)) return false;
  if (unit.startsWith("kJ") && topic === "heat")
    return within(Math.abs(value), expected.replace(/^-/, ""), 0.03);
  const isLogarithm = unit === "" && /\bp ?o?h\b/i.test(question) && Math.abs(Number(expected)) > 0.1;
  return isLogarithm
    ? Math.abs(value - Number(expected)) <= 0.05
    : within(value, expected, unit === "K" ? 0.005 : 0.03);
}

async function judge(row: string[]) {
  const [question, , type, expected, unit] = row;
  const { answer, call, error, status } = await ask(question);
  if (!answer) return `${error?.message ?? status} ${JSON.stringify(call) ?? ""}`;
  const got = `${JSON.stringify(answer)} for ${expected} ${unit}, by ${JSON.stringify(call)}`;
  if ("formula" in answer)
    return { got, right: type === "formula" && fingerprint(answer.formula) === fingerprint(expected) };
  if ("value" in answer) return { got, right: type === "number" && isRightNumber(answer, row) };
  if ("equation" in answer)
    return {
      got,
      right: type in OF_TERM && keyOf(answer.equation, OF_TERM[type]) === keyOf(expected, OF_TERM[type]),
    };
  const spelled = (name: unknown): string => normaliseName(`${name}`).replace(/\s/g, "");
  return { got, right: type === "name" && "name" in answer && spelled(answer.name) === spelled(expected) };
}

const verdicts = new Map<string[], Awaited<ReturnType<typeof judge>>>();
for (const row of rows) verdicts.set(row, await judge(row));
for (const [column, listsMisses] of [
  [1, true],
  [5, false],
] as const)
  for (const name of new Set(rows.map((row) => row[column])))
    await tallyOn(
      name,
      rows.filter((row) => row[column] === name),
      async (row) => verdicts.get(row) ?? "",
      listsMisses,
    );
await tallyOn("all", rows, async (row) => verdicts.get(row) ?? "", false);
printScores();

/** A number that stands on its own, with its power of ten. */
const NUMBER =
  /(?<![\w.^()[\]·⋅+−-])[–−-]?\d[\d,]*(?:\.\d+)?(?: ?[×x] ?10\^?\(?[−–-]?\d+\)?)?(?![A-Za-z\d([]|\.\d)/g;
const UNIT = /^[ -]?(?:°[CF]|%|[^\s,.?;)]+)/;
const isSame = (a: object, b: object): boolean =>
  "value" in a && "value" in b
    ? within(Number(a.value), `${b.value}`, 0.03)
    : JSON.stringify(a) === JSON.stringify(b);

const damage = { "the number": [0, 0], "the number and its unit": [0, 0] };
const times: number[] = [];
let [shown, agreeing] = [0, 0];
for (const [question, , type] of rows) {
  times.push(await milliseconds(() => ask(question)));
  const { answer, call } = await ask(question);
  if (!answer || type !== "number") continue;
  if (call?.command === "solve") {
    const again = await solve(call.values.problem ?? "", call.values);
    shown++;
    const agrees = again.status === "ok" && isSame(again.answers[0], answer);
    agreeing += Number(agrees);
    if (!agrees && process.argv.includes("--misses"))
      console.log(`not read back: ${JSON.stringify(call.values)}`);
  }
  for (const { 0: number, index } of question.matchAll(NUMBER))
    for (const [kind, counts] of Object.entries(damage)) {
      const rest = question.slice(index + number.length);
      const damaged = question.slice(0, index) + (kind === "the number" ? rest : rest.replace(UNIT, ""));
      const other = (await ask(damaged)).answer;
      counts[0]++;
      if (!other || isSame(other, answer)) continue;
      counts[1]++;
      if (process.argv.includes("--misses")) console.log(`damaged: ${damaged}\n    ${JSON.stringify(other)}`);
    }
}
printTable([
  ["taken out of a solved problem", "problems", "another answer", "share"],
  ...Object.entries(damage).map(([kind, [tried, other]]) => [
    kind,
    tried,
    other,
    `${((100 * other) / tried).toFixed(1)}%`,
  ]),
]);
console.log(`${agreeing} of ${shown} calls of solve give their question's answer again.`);
console.log(
  `The median question takes ${median(times).toFixed(1)} ms, and the slowest ${Math.max(...times).toFixed(0)} ms.`,
);
