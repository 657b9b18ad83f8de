// The constants that several topics share, with the way that a working shows each.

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
