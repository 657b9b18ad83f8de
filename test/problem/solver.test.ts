// The solver knows no chemistry, so these problems are about a journey.
import { expect, test } from "vitest";
import { printPhrase } from "../../src/notation/phrase.js";
import { typed } from "../../src/problem/fact.js";
import { lacking } from "../../src/problem/lacks.js";
import { product, supplied, total } from "../../src/problem/laws.js";
import { Body } from "../../src/problem/slot.js";
import { solve } from "../../src/problem/solve.js";
import { notesOn, workingOf } from "../../src/problem/working.js";
import { exactly } from "../../src/units/measure.js";
import { PURE_NUMBER } from "../../src/units/units.js";

const journey = new Body([]);
const [distance, speed, time, rest, day, fare] = ["d", "v", "t", "r", "D", "f"].map((symbol) =>
  journey.slot({ name: symbol, symbol, kind: "number", unit: "" }),
);
const LAWS = [product("motion", [distance], [speed, time]), total("whole day", day, [time, rest])];

function problem(wanted, given, { laws = [], spare = [] } = {}) {
  return {
    wanted: [wanted],
    given: given.map(([slot, value]) => typed(slot, exactly(value, PURE_NUMBER))),
    laws: [...LAWS, ...laws],
    spare: new Set(spare),
  };
}

test("laws are chained and solved backwards, and the working is the derivation", () => {
  const { answers } = solve(
    problem(speed, [
      [distance, 120],
      [day, 5],
      [rest, 2],
    ]),
  );
  expect(workingOf(answers, [PURE_NUMBER], 3).map(({ law, text }) => `${law}: ${printPhrase(text)}`)).toEqual(
    ["Whole day: 5 − 2 = 3.000", "Motion: v = d ÷ t = 120 ÷ 3.000 = 40.0"],
  );
});

test("a default comes last, and is told only if it is used", () => {
  const laws = [supplied("default", rest, 1, ["Took one hour of rest."])];
  const notesFor = (given) => notesOn(...solve(problem(time, given, { laws })).answers).flat();
  expect(notesFor([[day, 5]])).toEqual(["Took one hour of rest."]);
  expect(
    notesFor([
      [distance, 120],
      [speed, 40],
    ]),
  ).toEqual([]);
});

test.each([
  ["unused", [[fare, 7]], []],
  ["solved", [[fare, 7]], [fare]],
  [
    "solved",
    [
      [day, 5],
      [rest, 2],
    ],
    [],
  ],
  [
    "conflict",
    [
      [day, 5],
      [rest, 1],
    ],
    [],
  ],
])("a further datum leaves it %s", (kind, more, spare) => {
  expect(solve(problem(distance, [[speed, 40], [time, 3], ...more], { spare })).kind).toBe(kind);
});

test("a datum that enters the working and cancels is not used", () => {
  const laws = [product("fare", [fare, time], [distance])];
  expect(
    solve(
      problem(
        fare,
        [
          [speed, 40],
          [time, 3],
        ],
        { laws },
      ),
    ),
  ).toMatchObject({ kind: "unused", datum: { slot: time } });
});

test("a free choice counts only if the answer does not depend on it", () => {
  const laws = [product("fare", [fare, time], [distance]), supplied("choice", time, 1)];
  expect(solve(problem(fare, [[speed, 40]], { laws })).answers[0].value).toBe(40);
  expect(solve(problem(distance, [[speed, 40]], { laws })).kind).toBe("lacks");
});

test("a negative amount is no answer", () => {
  expect(
    solve(
      problem(time, [
        [day, 2],
        [rest, 5],
      ]),
    ).kind,
  ).toBe("impossible");
});

test("what is lacking is the datum that puts the others to use", () => {
  expect(
    lacking(
      problem(speed, [
        [distance, 120],
        [day, 5],
      ]),
      [fare, time, rest],
    ),
  ).toBe(rest);
});
