// Scores the other ways to write an equation, and nuclear equations: npm run bench:forms -- DATA
import * as library from "stoichbot";
import { printScores, rowsOf, tallyOn, within } from "./common.js";

type Verdict = { right: boolean; got: string } | string;
type Result = {
  status: string;
  equation?: string;
  error?: { message: string };
  coefficients?: readonly bigint[];
};

async function resultOf(command: string, input: string): Promise<Result> {
  if (command === "mention") {
    const asked = await library.ask(input);
    return asked.result ?? asked;
  }
  return command === "redox" ? library.redox(input) : library.balance(input);
}

/** The terms of each side in any order, without states, spaces or the kind of arrow. */
function termsOf(equation: string): string {
  const sides = equation.replace(/\((?:aq|[slg])\)/g, "").split(/ (?:->|<=>) /);
  return sides
    .map((side) =>
      side
        .split(" + ")
        .map((term) => term.replaceAll(" ", ""))
        .sort()
        .join(" + "),
    )
    .join(" -> ");
}

/** A row says what is right as an equation, perhaps after a remark, or as coefficients, or as "balanced as written". */
function isRight({ equation = "", coefficients, ...result }: Result, expected: string): boolean {
  if (expected.includes(" -> ")) return termsOf(equation) === termsOf(expected.replace(/^.*: /, ""));
  const [numbers] = /^\d+(?:, \d+)+/.exec(expected) ?? [];
  if (numbers) return coefficients?.join(", ") === numbers;
  return "notes" in result && `${result.notes}`.includes("Your coefficients are right.");
}

async function judgeForm([input, command, expected]: string[]): Promise<Verdict> {
  if (command === "mass") {
    const result = await library.mass(input);
    if (result.status !== "ok") return result.error.message;
    return { right: within(result.molarMass, expected, 0.0005), got: `${result.molarMass}` };
  }
  const result = await resultOf(command, input);
  return result.equation
    ? { right: isRight(result, expected), got: result.equation }
    : (result.error?.message ?? result.status);
}

async function judgeNuclear(command: string, [input, ...expected]: string[]): Promise<Verdict> {
  const result = (await resultOf(command, input)) as Result & { missing?: object };
  if (!result.equation) return result.error?.message ?? result.status;
  const got = Object.values(result.missing ?? {}).join(" ");
  return { right: got === expected.slice(0, 3).join(" "), got: `${got}: ${result.equation}` };
}

const forms = rowsOf("forms");
for (const kind of new Set(forms.map(([own]) => own))) {
  const rows = forms.filter(([own]) => own === kind);
  await tallyOn(
    kind,
    rows.map(([, command, input, expected]) => [input.replaceAll("⏎", "\n"), command, expected]),
    judgeForm,
  );
}
for (const command of ["balance", "mention"])
  await tallyOn(`nuclear, by ${command}`, rowsOf("nuclear"), (row) => judgeNuclear(command, row));
printScores();
