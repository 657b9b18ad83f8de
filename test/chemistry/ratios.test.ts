import fc from "fast-check";
import { expect, test } from "vitest";
import { formulaOf } from "../../src/chemistry/topics/analysis/formula.js";
import { wholeNumbers } from "../../src/chemistry/topics/analysis/ratio.js";

const measured = (ratios: number[], error = 0.002) => ratios.map((ratio) => ({ ratio, error }));

test.each([
  [[1, 1.99, 1.01], 12, [1, 2, 1]],
  [[1, 1.33], 3, [3, 4]],
  [[2.25, 2, 1], 12, [9, 8, 4]],
  [[1.091, 2, 1], 12, [12, 22, 11]],
  [[1, 1.143], 12, [7, 8]],
  [[27, 45.9, 1], 12, [27, 46, 1]],
])("%j is in whole numbers", (ratios, most, counts) => {
  expect(wholeNumbers(measured(ratios), most)).toEqual({ times: Math.min(...counts), counts });
});

test("a student's own weighing is rounded, and says by how much it misses", () => {
  expect(wholeNumbers(measured([1, 4.8]), 2)).toEqual({
    times: 1,
    counts: [1, 5],
    misses: expect.closeTo(0.042, 3),
  });
});

test.each([
  [[1, 1.15], 3],
  [[1, 2.23], 3],
  [[1, 4.65], 2],
  [[1, 37.45, 20], 12],
  [[1, 4000], 12],
])("%j fits no small ratio", (ratios, most) => {
  expect(wholeNumbers(measured(ratios), most)).toBeUndefined();
});

test("small counts are found again from amounts that are a little off", () => {
  const count = fc.tuple(fc.integer({ min: 4, max: 12 }), fc.integer({ min: -3, max: 3 }));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 4 }),
      fc.array(count, { minLength: 1, maxLength: 3 }),
      (least, others) => {
        const ratios = [1, ...others.map(([own, permille]) => (own / least) * (1 + permille / 1000))];
        const { counts } = wholeNumbers(measured(ratios), 12);
        expect(counts.map((one) => (one * least) / counts[0])).toEqual([
          least,
          ...others.map(([own]) => own),
        ]);
      },
    ),
  );
});

test.each([
  [{ O: 4, P: 1, H: 2, K: 1 }, "KH2PO4"],
  [{ H: 1, O: 1, Na: 1 }, "NaOH"],
  [{ H: 3, N: 1 }, "NH3"],
  [{ Cl: 1, H: 2, C: 1 }, "CH2Cl"],
  [{ O: 7, Cr: 2, K: 2 }, "K2Cr2O7"],
  [{ F: 2, O: 1 }, "OF2"],
])("%j is written %s", (atoms, formula) => {
  expect(formulaOf(Object.entries(atoms)).formula).toBe(formula);
});
