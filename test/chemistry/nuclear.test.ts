import fc from "fast-check";
import { expect, test } from "vitest";
import { balance, check, steps } from "../../src/index.js";
import { ELEMENTS } from "../../src/notation/tables/elements.js";
import { SYMBOLS } from "../../src/reader/nuclear/tables.js";
import { atomicWeight } from "../../src/substances/weights.js";

test("every element has an atomic number", () => {
  expect([...SYMBOLS, "D", "T"].sort()).toEqual([...ELEMENTS.keys()].sort());
  expect(["C", "Fe", "Ag", "Au", "U", "Og"].map((one) => SYMBOLS.indexOf(one) + 1)).toEqual([
    6, 26, 47, 79, 92, 118,
  ]);
});

test.each([
  ["92U238 -> 90Th234 + X", 4, 2, 1],
  ["^238_92U -> ^234_90Th + ^A_ZX", 4, 2, 1],
  ["<sup>238</sup><sub>92</sub>U → ? + <sup>4</sup>He", 234, 90, 1],
  ["U-238 -> Th + α", 234, 90, 1],
  ["92235U + 01n ⟶ 56141Ba + ? + 301n", 92, 36, 1],
  ["U-235 + n -> Ba-141 + Kr-92 + xn", 1, 0, 3],
  ["U-235 + n -> Ba-141 + Kr-92 + n", 1, 0, 3],
  ["U-235 + neutron -> Ba-141 + Kr-92 + ___", 1, 0, 3],
  ["Po-214 + 2 He-4 + 2 e- -> ?", 222, 86, 1],
  ["214Po + 2 4He -> ?", 222, 88, 1],
  ["84 214 Po + 2 4 He -> ?", 218, 86, 1],
  ["3 He-4 -> ?", 12, 6, 1],
  ["C-11->e++?", 11, 5, 1],
  ["22/11 Na -> ? + 0/+1 e", 22, 10, 1],
  ["614C -> ? + −10e", 14, 7, 1],
  ["Sr-90 -> Y-90 + Y", 0, -1, 1],
  ["Ar-37 + ? -> Cl-37", 0, -1, 1],
  ["Li-6 + ? -> 2 α", 2, 1, 1],
  ["D + T -> He-4 + ? + 17.6 MeV", 1, 0, 1],
  ["Ba-137m -> Ba-137 + ?", 0, 0, 1],
  ["238U(n,2n)X", 237, 92, 1],
  ["Ra-226 -> X + He-4. What is X?", 222, 86, 1],
  ["beta decay of carbon-14", 14, 7, 1],
  ["β⁺ decay of ²²Na", 22, 10, 1],
  ["bismuth-212 decays into polonium-212", 0, -1, 1],
  ["63Cu(p,pn)X", 62, 29, 1],
  ["electron capture by Be-7", 7, 3, 1],
  ["the decay of iodine-131 by beta emission", 131, 54, 1],
  ["Am-241 -> ? (alpha decay)", 237, 93, 1],
  ["U-238 undergoes an alpha decay followed by two beta decays", 234, 92, 1],
])("%s", async (typed, massNumber, atomicNumber, count) => {
  const { status, kind, missing } = await balance(typed);
  expect([status, kind, missing]).toEqual(["ok", "nuclear", { massNumber, atomicNumber, count }]);
});

test.each([
  ["U-238 -> Pb-206 + x α + y β", "^{238}_{92}U -> ^{206}_{82}Pb + 8 ^{4}_{2}He + 6 ^{0}_{-1}e"],
  ["n -> p + e- + ?", "^{1}_{0}n -> ^{1}_{1}p + ^{0}_{-1}e + ν̄"],
  ["gamma decay of Co-60", "^{60m}_{27}Co -> ^{60}_{27}Co + γ"],
])("%s in full", async (typed, equation) => {
  expect((await balance(typed)).equation).toBe(equation);
  expect((await steps(typed)).steps.at(-1).equation).toBe(equation);
  expect((await check(equation)).correct).toBe(true);
});

test.each([
  ["U-238 -> Th-234 + n", /mass numbers add up to 238 on the left and 235/],
  ["U-238 -> ^{230}_{90}X + α", /not what you wrote/],
  ["alpha decay of H-3", /no such particle/],
  ["^{238}_{90}U -> ? + α", /atomic number 92, not 90/],
  ["U-238 -> ? + ?", /too much open/],
  ["U-238 -> ?", /which decay/],
  ["Pb-206 is formed by alpha decay", /nucleus that decays/],
  ["which nucleus decays to Pb-206 by alpha emission", /nucleus that decays/],
  ["Th-234 is a product of alpha decay", /nucleus that decays/],
  ["the alpha and beta decay of Bi-212", /Name one decay/],
  ["2H + 2e- -> H2", /total charge/],
  ["H2 + ? -> H2O", /missing/],
])("%s gets no answer", async (typed, why) => {
  const result = await balance(typed);
  expect((result.error ?? result.reason).message).toMatch(why);
});

test("check counts both numbers, and mends nothing", async () => {
  expect(await check("U-235 + n -> Ba-141 + Kr-92 + n")).toMatchObject({
    correct: false,
    tally: [
      { element: "mass number", left: 236, right: 234 },
      { element: "atomic number", left: 92, right: 92 },
    ],
  });
});

const small = (text, digits) => text.replace(/\d/g, (digit) => digits[digit]);
const NOTATIONS = [
  (a, _, symbol) => `${symbol}-${a}`,
  (a, _, symbol) => `${a}${symbol}`,
  (a, z, symbol) => `^{${a}}_{${z}}${symbol}`,
  (a, z, symbol) => `{}_{${z}}^{${a}}\\mathrm{${symbol}}`,
  (a, z, symbol) => `${a}/${z} ${symbol}`,
  (a, z, symbol) => `${a} ${z} ${symbol}`,
  (a, z, symbol) => `${a}${z}${symbol}`,
  (a, z, symbol) => small(`${a}`, "⁰¹²³⁴⁵⁶⁷⁸⁹") + small(`${z}`, "₀₁₂₃₄₅₆₇₈₉") + symbol,
];

test("any one nucleus that is left out is found again, in any notation", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 8, max: 100 }),
      fc.constantFrom(...NOTATIONS),
      fc.nat(2),
      fc.constantFrom("?", "X", "___"),
      async (z, print, at, blank) => {
        const a = Math.round(atomicWeight(SYMBOLS[z - 1]));
        const nuclei = [
          [a, z],
          [a - 4, z - 2],
          [4, 2],
        ];
        const [parent, daughter, alpha] = nuclei
          .map(([mass, atomic]) => print(mass, atomic, SYMBOLS[atomic - 1]))
          .with(at, blank);
        const { missing } = await balance(`${parent} -> ${daughter} + ${alpha}`);
        expect(missing).toEqual({ massNumber: nuclei[at][0], atomicNumber: nuclei[at][1], count: 1 });
      },
    ),
  );
});
