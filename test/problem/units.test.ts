import { expect, test } from "vitest";
import { vapourPressureOfWater } from "../../src/substances/vapour.js";
import { METRIC } from "../../src/units/table.js";
import { fromUnit, inUnit, unitAt, unitSpelled } from "../../src/units/units.js";

test.each([
  ["mg/dL", "massConcentration", 0.01],
  ["g/100 mL", "massConcentration", 10],
  ["g per litre", "massConcentration", 1],
  ["g/cm3", "density", 1000],
  ["mol dm-3", "concentration", 1],
  ["mol·L^-1", "concentration", 1],
  ["mmol/kg", "molality", 1e-6],
  ["dm3/mol", "molarVolume", 1],
  ["kg/mol", "molarMass", 1000],
  ["mg/kg", "percent", 1e-6],
  ["millimoles", "moles", 1e-3],
  ["N", "normality", 1],
])("%s is a %s of size %d", (spelling, kind, size) => {
  const { unit, length } = unitAt(spelling);
  expect([unit.kind, unit.size / size, length]).toEqual([kind, expect.closeTo(1, 9), spelling.length]);
});

test.each(["Mg", "mm", "N-methyl", "L-proline", "gold", "moles-"])("%s starts with no unit", (text) => {
  expect(unitAt(text)).toBeUndefined();
});

test("every unit's symbol is read as that unit", () => {
  for (const [kind, size, spellings] of METRIC)
    expect(unitSpelled(spellings.split(" ")[0].replaceAll("_", " "))).toMatchObject({ kind, size });
});

test("a scale that does not start at zero goes there and back", () => {
  const kelvins = fromUnit(-40, unitSpelled("°F"));
  expect([kelvins, inUnit(kelvins, unitSpelled("°C"))]).toEqual([
    expect.closeTo(233.15, 9),
    expect.closeTo(-40, 9),
  ]);
});

test.each([
  [273.16, 0.611657],
  [298.15, 3.1699],
  [373.15, 101.418],
])("at %d K, water has a vapour pressure of %d kPa", (kelvins, kilopascals) => {
  expect(inUnit(vapourPressureOfWater(kelvins), unitSpelled("kPa")) / kilopascals).toBeCloseTo(1, 4);
});
