import { expect, test } from "vitest";
import { Budget } from "../../src/base/budget.js";
import { balance } from "../../src/index.js";
import { cheminpsolve } from "../../src/solver/cheminpsolver.js";
import { linsolve } from "../../src/solver/linsolver.js";

const budget = Budget.ofSteps(Infinity);
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test("LINSOLVER gives the minimum-norm solution, the rank and the projector", () => {
  expect(
    linsolve(
      [
        [1, 1],
        [2, 2],
      ],
      [2, 4],
      budget,
    ),
  ).toEqual({
    solution: close([1, 1]),
    projector: close([0.5, -0.5, -0.5, 0.5]),
    rank: 1,
    inconsistency: 0,
    error: 0,
  });
});

test("LINSOLVER measures an inconsistency, and solves the nearest consistent system", () => {
  const { solution, inconsistency, error } = linsolve(
    [
      [1, 1],
      [1, 1],
    ],
    [2, 3],
    budget,
  );
  expect([...solution, inconsistency, error]).toEqual(close([1, 1, 1 / Math.sqrt(17), 1 / Math.SQRT2]));
});

test("the n x n projector gives what the paper's expanded system does", () => {
  const a = [
    [1, 1, 0, -1, 0],
    [1, 2, 0, 0, -1],
    [0, 0, 2, -4, -2],
  ];
  const identity = a[0].map((_, i) => a[0].map((_, j) => Number(i === j)));
  const expanded = [
    ...a.map((row) => [...row, 0, 0, 0, 0, 0]),
    ...identity.map((row) => [...row, ...row.map((value) => -value)]),
  ];
  const { solution, rank } = linsolve(expanded, [0, 0, 0, 1, 1, 1, 1, 1], budget);
  expect(rank).toBe(3 + 5);
  expect(solution.slice(0, 5).map((value) => value / solution[1])).toEqual(
    close(cheminpsolve(a, budget).coefficients),
  );
});

test.each([
  [[[40, -41]], { k: 40, coefficients: [41, 40] }],
  [[[41, -42]], { failure: "no-multiplier" }],
  [[[1, 1]], { failure: "not-positive" }],
  [
    [
      [1, 0],
      [0, 1],
    ],
    { failure: "infeasible" },
  ],
  [[[100000, -100001]], { failure: "inexact" }],
])("cheminpsolver on %j", (matrix, expected) => {
  expect(cheminpsolve(matrix, budget)).toEqual(expected);
});

test.each([
  ["Al + O2 -> Al2O3", "4 3 2", "cheminpsolver", "unique", 2],
  ["Cu + HNO3 -> Cu(NO3)2 + NO + NO2 + H2O", "7 22 7 3 5 11", "cheminpsolver", "paper", 3],
  ["KClO3 + HCl -> KCl + ClO2 + Cl2 + H2O", "2 4 2 2 1 2", "ilp", "smallest", undefined],
])("method:paper on %s", async (equation, coefficients, solver, choice, k) => {
  const result = await balance(equation, { method: "paper" });
  expect([result.coefficients.join(" "), result.solver, result.choice, result.cheminpsolver.k]).toEqual([
    coefficients,
    solver,
    choice,
    k,
  ]);
});
