import fc from "fast-check";
import { expect, test } from "vitest";
import { balance, check, steps } from "../../src/index.js";
import { conserves } from "../support/recount.js";

const ALKANE = "2CnH2n+2 + (3n+1)O2 -> 2nCO2 + (2n+2)H2O";

test.each([
  "CnH2n+2 + O2 -> CO2 + H2O",
  "CnH2n+2+O2=CO2+H2O",
  "CnH2n + 2 + O2 -> CO2 + H2O",
  "CnH(2n+2) + O2 -> CO2 + H2O",
  "CₙH₂ₙ₊₂ + O₂ → CO₂ + H₂O",
  "CNH2N+2 + O2 -> CO2 + H2O",
  "cnh2n+2 + o2 -> co2 + h2o",
  String.raw`$C_nH_{2n+2} + \frac{3n+1}{2} O_2 \to n CO_2 + (n+1) H_2O$`,
  "balance CnH2n+2 + O2 -> CO2 + H2O please",
])("%s is an alkane burning", async (typed) => {
  expect(await balance(typed)).toMatchObject({
    status: "ok",
    kind: "general",
    equation: ALKANE,
    variables: ["n"],
    expressions: ["2", "3n+1", "2n", "2n+2"],
  });
});

test.each([
  ["CxHyOz + O2 -> CO2 + H2O", "4CxHyOz + (4x+y-2z)O2 -> 4xCO2 + 2yH2O", ["4x+y > 2z"]],
  ["CaHbOc + O2 -> CO2 + H2O", "4CaHbOc + (4a+b-2c)O2 -> 4aCO2 + 2bH2O", ["4a+b > 2c"]],
  ["CnH2n+3O2=CO2+H2O", "2CnH2n + 3nO2 -> 2nCO2 + 2nH2O", []],
  ["CnH2n-2 + O2 -> CO2 + H2O", "2CnH2n-2 + (3n-1)O2 -> 2nCO2 + (2n-2)H2O", ["n > 1"]],
  ["CnH2n+1OH + Na -> CnH2n+1ONa + H2", "2CnH2n+1OH + 2Na -> 2CnH2n+1ONa + H2", []],
  ["CF2=CF2 -> -[CF2-CF2]n-", "nCF2CF2 -> [CF2CF2]n", []],
  ["ethene -> (-CH2-CH2-)n", "nC2H4 -> (CH2CH2)n", []],
  ["HOC2H4OH -> HO(C2H4O)nH + H2O", "nHOC2H4OH -> HO(C2H4O)nH + (n-1)H2O", ["n > 1"]],
  ["CuSO4.xH2O(s) -> CuSO4(s) + H2O(g)", "CuSO4·xH2O(s) -> CuSO4(s) + xH2O(g)", []],
  ["Fe1-xO + O2 -> Fe2O3", "4Fe1-xO + (1-3x)O2 -> (2-2x)Fe2O3", ["x < 1/3"]],
  ["S_n + O2 -> SO2", "S_{n} + nO2 -> nSO2", []],
  ["CnH2n+2 -> Cn-2H2n-2 + C2H4", "CnH2n+2 -> Cn-2H2n-2 + C2H4", ["n > 2"]],
  ["Mn+ + ne- -> M", "M^n+ + ne^- -> M", []],
  ["Zn + HCl -> ZnClx + H2", "2Zn + 2xHCl -> 2ZnClx + xH2", []],
  [
    "M + HNO3 -> M(NO3)n + NxOy + H2O",
    "(5x-2y)M + (6nx-2ny)HNO3 -> (5x-2y)M(NO3)n + nNxOy + (3nx-ny)H2O",
    ["5x > 2y"],
  ],
])("%s, and where it holds", async (typed, equation, holdsIf) => {
  expect(await balance(typed)).toMatchObject({ equation, holdsIf });
  expect(await check(equation)).toMatchObject({ correct: true, lowestTerms: true });
});

test.each([
  ["CnH2n+2 + O2 -> CO2 + H2O, n = 8", "2C8H18 + 25O2 -> 16CO2 + 18H2O"],
  ["CxHy + O2 -> CO2 + H2O where x=3 and y=8", "C3H8 + 5O2 -> 3CO2 + 4H2O"],
  ["CxHy + O2 -> CO2 + H2O (x = 3)", "4C3Hy + (y+12)O2 -> 12CO2 + 2yH2O"],
  ["CnH2n+1COOH + Na -> CnH2n+1COONa + H2 for n = 0", "2HCOOH + 2Na -> 2HCOONa + H2"],
])("%s has its numbers put in", async (typed, equation) => {
  const result = await balance(typed);
  expect([result.equation, result.notes[0]]).toEqual([equation, expect.stringMatching(/^Put in/)]);
});

test("typed numbers that fit one formula only say which", async () => {
  const typed = "CxHy + 5O2 -> 3CO2 + 4H2O";
  expect((await balance(typed)).notes).toEqual(["Your coefficients balance only for x = 3, y = 8."]);
  expect((await check(typed)).correct).toBe(false);
});

test.each([
  ["CuSO4·xH2O -> CuSO4", "infeasible", "one-sided-element"],
  ["CxH8 -> C3H8", "infeasible", "no-ratio"],
  ["CnH2n + CO2 -> O2 + H2O", "infeasible", "one-sided-element"],
  ["CnH2n + H2O + O2 -> CO2", "infeasible", "one-sided-element"],
  ["CxHy + O2 -> CO + CO2 + H2O", "error", "many-balancings"],
  ["((CxHy)n)m + O2 -> CO2 + H2O", "limit", "too-general"],
  ["CnH2n-6 + O2 -> CO2 + H2O n = 1", "error", "bad-number"],
  ["CnH2n + O2 -> CO2 + H2O m = 1", "error", "bad-number"],
  ["CnH2n + O2 -> CO2 + H2Q", "error", "unknown-element"],
])("%s gets no general answer", async (typed, status, code) => {
  const result = await balance(typed);
  expect([result.status, (result.error ?? result.reason).code]).toEqual([status, code]);
});

test("the steps end in the answer", async () => {
  const worked = await steps("CnH2n+2 + O2 -> CO2 + H2O");
  expect(worked.steps[2].text).toBe("Set a = 1 and solve: b = (3n+1)/2, c = n, d = n+1.");
  expect(worked.steps.at(-1).equation).toBe(ALKANE);
});

/** Apart from the product's own arithmetic. */
function evaluated(expression: string, values: Record<string, number>) {
  let total = 0;
  for (const [, sign, digits, letters] of expression.matchAll(/([+-]?)(?=\w)(\d*)([a-z^\d]*)/g)) {
    const powers = [...letters.matchAll(/([a-z])(?:\^(\d))?/g)].map(
      ([, v, power]) => values[v] ** Number(power ?? 1),
    );
    total += powers.reduce((a, b) => a * b, Number(sign + (digits || 1)));
  }
  return total;
}

const count = fc
  .tuple(
    fc.constantFrom("", "2", "3"),
    fc.constantFrom("n", "m", "x"),
    fc.constantFrom("", "+1", "+2", "-1", "+y"),
  )
  .map((parts) => parts.join(""));
const TEMPLATES = [
  "C#H# + O2 -> CO2 + H2O",
  "C#H#O#N# + O2 -> CO2 + H2O + N2",
  "C#H#O# + H2O -> CH4 + CO2",
  "Fe#O# + HNO3 -> Fe(NO3)3 + N#O# + H2O",
  "(C#H#)# + O2 -> CO + H2O",
  "Al#S# + H^+ -> Al^3+ + H2S + e^-",
];

test("a general answer with numbers put in balances the numeric equation", async () => {
  const whole = fc.integer({ min: 2, max: 30 });
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...TEMPLATES),
      fc.array(count, { minLength: 4, maxLength: 4 }),
      fc.record({ n: whole, m: whole, x: whole, y: whole }),
      async (template, counts, values) => {
        const filled = (print) => {
          let next = 0;
          return template.replaceAll("#", () => print(counts[next++]));
        };
        const typed = filled((one) => `_{${one}}`);
        const result = await balance(typed);
        expect(["ok", "infeasible"]).toContain(result.status);
        if (result.status !== "ok") return;
        answered++;
        const coefficients = result.expressions.map((one) => BigInt(evaluated(one, values)));
        expect(
          conserves(
            filled((one) => evaluated(one, values)),
            coefficients,
          ),
        ).toBe(true);
        const holds = result.holdsIf.every((condition) => {
          const [left, sign, right] = condition.split(" ");
          const [top, bottom = "1"] = right.split("/");
          return (
            Math.sign(evaluated(left, values) * Number(bottom) - evaluated(top, values)) ===
            (sign === ">" ? 1 : -1)
          );
        });
        expect(coefficients.every((one) => one > 0n)).toBe(holds);
        expect((await balance(result.equation)).expressions).toEqual(result.expressions);
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 60) },
  );
  expect(answered).toBeGreaterThan(40);
});
