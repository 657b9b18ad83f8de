// The pre-filter of /balance may let too much through, but must never skip an equation that the rules would doubt.
import fc from "fast-check";
import { expect, test } from "vitest";
import { doubtOnReaction } from "../../src/chemistry/predict/judge/doubt.js";
import { mayBeDoubted } from "../../src/chemistry/predict/judge/suspect.js";
import { freeElement } from "../../src/chemistry/predict/substance.js";
import { equationOf, type Species } from "../../src/notation/equation.js";
import { ELEMENTS } from "../../src/notation/tables/elements.js";
import { compoundOf, speciesOfIon } from "../../src/substances/ions-of.js";
import { allCations, ion } from "../../src/substances/salts.js";
import { ACTIVITY_SERIES, HALOGENS } from "../../src/substances/tables/activity.js";
import { ANIONS, MONATOMIC_ANIONS } from "../../src/substances/tables/ions.js";
import { inState, written } from "../../src/substances/written.js";

const RUNS = Number(process.env.RUNS ?? 2000);

const COMPLEX_CATIONS = [ion("[Cu(NH3)4]", 2), ion("CH3NH3", 1), ion("[PCl4]", 1)];
const ofSeries = fc.constantFrom(...ACTIVITY_SERIES);
const cation = fc.oneof(ofSeries, fc.constantFrom(...allCations(), ...COMPLEX_CATIONS));
const anion = fc.oneof(fc.constantFrom(...MONATOMIC_ANIONS), fc.constantFrom(...ANIONS));
const halide = fc.constantFrom(...HALOGENS).map((symbol) => ion(symbol, -1));
const anyElement = fc
  .tuple(fc.constantFrom(...ELEMENTS.keys()), fc.integer({ min: 1, max: 4 }))
  .map(([symbol, charge]) => ion(symbol, charge));
const metal = fc.oneof(ofSeries, anyElement);
const free = ({ formula }) => freeElement(ELEMENTS.has(formula) ? formula : "O");

/** Reactants and products. */
const PATTERNS: Record<string, fc.Arbitrary<Species[][]>> = {
  splitting: fc.tuple(metal, anion).map(([a, x]) => [[compoundOf(a, x)], [free(a), free(x)]]),
  union: fc.tuple(metal, anion).map(([a, x]) => [[free(a), free(x)], [compoundOf(a, x)]]),
  "displacement of a metal": fc
    .tuple(fc.oneof(metal, cation), metal, fc.option(anion, { nil: undefined }))
    .map(([a, b, x]) => [
      [free(a), x ? compoundOf(b, x) : speciesOfIon(b)],
      [free(b), x ? compoundOf(a, x) : speciesOfIon(a)],
    ]),
  "displacement of a halogen": fc.tuple(cation, halide, halide).map(([a, x, y]) => [
    [free(x), compoundOf(a, y)],
    [free(y), compoundOf(a, x)],
  ]),
  exchange: fc.tuple(cation, cation, anion, anion).map(([a, b, x, y]) => [
    [compoundOf(a, x), compoundOf(b, y)],
    [compoundOf(a, y), compoundOf(b, x)],
  ]),
};

const typing = fc.record({
  flips: fc.tuple(fc.boolean(), fc.boolean()),
  state: fc.constantFrom(undefined, undefined, "aq", "s", "l"),
  conditions: fc.constantFrom([], [], ["heat"], ["concentrated"]),
});

test.each(Object.entries(PATTERNS))("no %s is skipped that the rules would doubt", (_, pattern) => {
  let doubted = 0;
  fc.assert(
    fc.property(pattern, typing, (sides, { flips, state, conditions }) => {
      const [left, right] = sides.map((side, i) =>
        (flips[i] ? side.toReversed() : side).map((one) => inState(one, state)),
      );
      const equation = { ...equationOf(left, right), conditions };
      if (!doubtOnReaction(equation)) return true;
      doubted++;
      return mayBeDoubted(equation);
    }),
    { numRuns: RUNS },
  );
  // Without doubts among the draws, the property would hold of any filter.
  expect(doubted).toBeGreaterThan(RUNS / 200);
});

test.each([
  "Fe O2 > Fe2O3",
  "Zn HCl > ZnCl2 H2",
  "Cl2 KBr > KCl Br2",
  "HCl NaOH > NaCl H2O",
  "CH4 O2 > CO2 H2O",
])("%s is skipped", (text) => {
  const [left, right] = text.split(" > ").map((side) => side.split(" ").map(written));
  expect(mayBeDoubted(equationOf(left, right))).toBe(false);
});
