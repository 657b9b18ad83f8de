// Scores ask on the problems of a first course: npm run bench:course -- DATA [--source NAME] [--misses]
import { ask, solve } from "stoichbot";
import { fingerprint } from "../test/support/recount.js";
import { median, milliseconds, printScores, printTable, rowsOf, tallyOn, within } from "./common.js";

const TOPICS = ["moles", "stoichiometry", "titration", "solutions", "gases"];
const only = process.argv.includes("--source") && process.argv[process.argv.indexOf("--source") + 1];
const all = rowsOf("course").filter((row) => !only || row[5] === only);
const rows = all.filter(([, topic]) => TOPICS.includes(topic));

async function judge([question, , type, expected, unit]: string[]) {
  const { answer, call, error, status } = await ask(question);
  if (!answer) return `${error?.message ?? status} ${JSON.stringify(call) ?? ""}`;
  const got = `${JSON.stringify(answer)} for ${expected} ${unit}, by ${JSON.stringify(call)}`;
  if ("formula" in answer)
    return { got, right: type === "formula" && fingerprint(answer.formula) === fingerprint(expected) };
  const isNear = "value" in answer && within(answer.value, expected, unit === "K" ? 0.005 : 0.03);
  return { got, right: isNear && answer.unit === unit.replace(/^-$/, "") };
}

for (const source of new Set(rows.map((row) => row[5])))
  await tallyOn(
    source,
    rows.filter((row) => row[5] === source),
    judge,
  );
await tallyOn(
  "other topics, with a number for an answer",
  all.filter((row) => !rows.includes(row) && row[2] === "number"),
  async (row) => {
    const verdict = await judge(row);
    return typeof verdict === "string" ? "" : verdict;
  },
);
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
for (const [question] of rows) {
  times.push(await milliseconds(() => ask(question)));
  const { answer, call } = await ask(question);
  if (!answer) continue;
  if (call?.command === "solve") {
    const again = await solve(call.values.problem ?? "", call.values);
    shown++;
    agreeing += Number(again.status === "ok" && isSame(again.answers[0], answer));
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
