// The constants that several topics share, with the way that a working shows each.

import { superscript } from "../../notation/print.js";
import { type Constant, written } from "../../problem/laws.js";

/** In J/(mol K). */
export const GAS_CONSTANT = 8.314463;
export const R_IN_JOULES = written`8.314 J/(mol·K)`;

export const FARADAY: Constant = {
  value: 96_485.33,
  symbol: "F",
  shown: ["96485 C/mol"],
  dimension: { charge: 1, amount: -1 },
};
export const ROOM_KELVINS = 298.15;

/** An equilibrium constant as a table has it: with a power of ten, and no zeros added. */
export function printConstant(value: number): string {
  const [digits, power] = value.toExponential(2).split("e");
  return `${Number(digits).toFixed(digits.endsWith("0") ? 1 : 2)} × 10${superscript(power.replace("+", ""))}`;
}
