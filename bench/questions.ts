// Scores ask on the public data sets: npm run bench:questions -- DATA
import { ask } from "stoichbot";
import { fingerprint, termsIn } from "../test/support/recount.js";
import { printScores, race, rowsOf, tallyOn, within } from "./common.js";

/** Equal for the same species and coefficients in any order, states aside. */
function keyOf(equation: string): string {
  const terms = termsIn(equation.replace(/(?<=^|[+>] )(\d+) /g, "$1"));
  return `${terms.map(({ species, amount }) => `${amount} ${fingerprint(species)}`).sort()}`;
}

async function judge(
  question: string,
  type: string,
  expected: string,
  unit: string,
): Promise<{ right: boolean; got: string } | string> {
  const { answer, call, error, status } = await ask(question);
  if (!answer) return `${error?.message ?? status} ${JSON.stringify(call) ?? ""}`;
  const got = `${JSON.stringify(answer)} for ${expected} ${unit}`;
  if ("value" in answer)
    return {
      got,
      right:
        type === "number" && answer.unit === unit.replace("-", "") && within(answer.value, expected, 0.015),
    };
  if ("formula" in answer)
    return { got, right: type === "formula" && fingerprint(answer.formula) === fingerprint(expected) };
  return { got, right: type === "equation" && keyOf(answer.equation) === keyOf(expected) };
}

const questions = rowsOf("questions");
for (const [name, parity] of [
  ["even", 1],
  ["odd", 0],
] as const) {
  const rows = questions.filter((_, i) => i % 2 === parity);
  await tallyOn(`questions, ${name} rows`, rows, ([question, , type, expected, unit]) =>
    judge(question, type, expected, unit),
  );
}

await tallyOn("sentences", rowsOf("sentences"), async ([message, command, type, expected, unit]) => {
  const { call, status } = await ask(message);
  if ((call?.command ?? "-") !== command || (call && status !== "ok"))
    return { right: false, got: `${status} ${JSON.stringify(call)}` };
  return type === "none" ? { right: true, got: "" } : judge(message, type, expected, unit);
});

printScores();

const story = "In the lab today we were told about the gas in the flask. ";
const question = "How many grams of water come from 4 g of H2?";
const [short, long] = await race(21, ...[3, 15].map((times) => () => ask(story.repeat(times) + question)));
console.log(`A question 4 times as long takes ${(long / short).toFixed(1)} times the time.`);
