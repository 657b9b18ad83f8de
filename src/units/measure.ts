import type { Span } from "../notation/errors.js";
import { fromUnit, inUnit, type Unit, unitSpelled, withUnit } from "./units.js";

/** A number and its unit, as they were typed. */
export interface Measure extends Span {
  readonly unit: Unit;
  /** What else the unit's spelling can mean. */
  readonly rival?: Unit;
  /** In the units of `kinds.ts`. */
  readonly value: number;
  /** The number as a reply writes it: "3.0 × 10²³". */
  readonly number: string;
  /** Its digits as they were typed, without a power of ten. There are none in "STP" or "a mole". */
  readonly digits: string;
}

export const shown = ({ number, unit }: Measure): string => withUnit(number, unit);

/** An exact measure that words stand for, as "standard pressure" does for 1 atm. */
export function exactly(number: number, unit: Unit | string, span: Span = { start: 0, end: 0 }): Measure {
  const own = typeof unit === "string" ? unitSpelled(unit) : unit;
  const { start, end } = span;
  return { start, end, unit: own, value: fromUnit(number, own), number: `${number}`, digits: "" };
}

/** The same number in another unit, and so another value. */
export function rereadIn(measure: Measure, unit: Unit): Measure {
  return {
    ...measure,
    unit,
    rival: undefined,
    value:
      (measure.unit.zero ? inUnit(measure.value, measure.unit) : measure.value / measure.unit.size) *
      unit.size,
  };
}

/** The significant figures that it was typed with. An exact measure sets no limit. */
export function figuresOf({ digits }: Measure): number {
  return digits === "" ? Infinity : digits.replace(/\D/g, "").replace(/^0+/, "").length;
}
