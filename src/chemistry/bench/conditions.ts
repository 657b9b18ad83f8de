// The temperature and pressure of a lab command's gases.

import { inOption, quote, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { withDegrees } from "../../reader/problem/measures.js";
import { type Entry, kindOf, measureIn } from "../../reader/problem/tokens.js";
import { CONDITIONS } from "../../units/kinds.js";
import { type Measure, shown } from "../../units/measure.js";
import { PRESSURE, STANDARD, TEMPERATURE } from "../topics/gases.js";
import type { Placed } from "../topics/topic.js";
import { nameIn, readEntries } from "./named.js";

export interface Conditions {
  readonly kind: "conditions";
  readonly temperature: Measure;
  readonly pressure: Measure;
}

/** What holds where nothing is typed. Unlike STP that is typed, it does not make HCl a gas. */
export const UNSAID: Conditions = { kind: "conditions", ...STANDARD };

export const printConditions = ({ temperature, pressure }: Conditions): string =>
  `${shown(temperature)} and ${shown(pressure)}`;

export const asData = ({ temperature, pressure }: Conditions): Placed[] => [
  { property: TEMPERATURE, part: "whole", measure: temperature },
  { property: PRESSURE, part: "whole", measure: pressure },
];

/** `usual`, but for the temperature or pressure that an entry gives. */
export function conditionsOf(entry: Pick<Entry, "data">, usual: Conditions): Conditions {
  const [temperature, pressure] = [measureIn(entry, "temperature"), measureIn(entry, "pressure")];
  return temperature || pressure
    ? { ...usual, temperature: temperature ?? usual.temperature, pressure: pressure ?? usual.pressure }
    : usual;
}

/** Reads the option `at`. */
export function readConditions(at: string | undefined): Conditions | Refusal {
  if (at === undefined || at.trim() === "") return UNSAID;
  const list = readEntries(withDegrees(at), { whole: true });
  if (list.kind === "refused") return inOption("at", { ...list, error: { ...list.error, ...wholeOf(at) } });
  const [entry] = list.entries;
  const isPlain =
    entry.data.length > 0 && entry.data.every((datum) => CONDITIONS.includes(kindOf(datum) ?? "number"));
  if (isPlain && /^(?:(?:temperature|pressure|temp|of|[TP])\b ?)*$/i.test(nameIn(entry)))
    return conditionsOf(entry, UNSAID);
  const message = `${quote(at)} is no temperature and pressure that I can read. Write STP, RTP, or 25 °C and 1 atm.`;
  return inOption("at", refuse("bad-conditions", message, wholeOf(at)));
}
