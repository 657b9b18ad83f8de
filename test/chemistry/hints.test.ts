import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";

test.each([
  ["H2 + O2 -> H2O", "O: the right has too few. Look at H2O."],
  ["Mg + O2 -> MgO", "O: the right has too few. Look at MgO."],
  ["C6H12O6 + O2 -> CO2 + H2O", "C: the right has too few. Look at CO2."],
  ["CH3COOH + O2 -> CO2 + H2O", "C: the right has too few. Look at CO2."],
  ["2H2 + 3O2 -> 2H2O", "O: the left has too many. Look at O2."],
])("the hint for %s", async (attempt, hint) => {
  expect((await check(attempt)).hint).toBe(`Start with ${hint}`);
});

const SKELETONS = [
  "N2 + H2 -> NH3",
  "Ca + O2 -> CaO",
  "H2O2 -> H2O + O2",
  "KClO3 -> KCl + O2",
  "C2H4 + O2 -> CO2 + H2O",
  "Na + H2O -> NaOH + H2",
  "Cl2 + e^- -> Cl^-",
  "Zn + Ag^+ -> Zn^2+ + Ag",
];

test("a hint never asks to shrink a coefficient of 1", async () => {
  const coefficients = fc.array(fc.constantFrom(1, 1, 1, 2, 2, 3, 4), { minLength: 4, maxLength: 4 });
  let shrinking = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SKELETONS), coefficients, async (skeleton, counts) => {
      const species = skeleton.split(/ \+ | -> /);
      const attempt = skeleton.replace(/[^ ]{2,}(?<!->)/g, (one) => `${counts[species.indexOf(one)]} ${one}`);
      const [, named] = /too many\. Look at (.+)\.$/.exec((await check(attempt)).hint ?? "") ?? [];
      if (!named) return;
      shrinking++;
      expect(counts[species.indexOf(named)]).toBeGreaterThan(1);
    }),
  );
  expect(shrinking).toBeGreaterThan(5);
});
