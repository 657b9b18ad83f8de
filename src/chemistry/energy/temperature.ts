import { inOption, quote, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { temperaturesIn } from "../../reader/problem/measures.js";

export const STANDARD_KELVINS = 298.15;
const HOTTEST = 6000;

/** In kelvins. A number with no unit is in kelvins already, and the reply shows it in both. */
export function readTemperature(typed: string): number | Refusal {
  const {
    text,
    found: [only],
  } = temperaturesIn(typed.trim().replace(/(?<=\d) ?k?$/, " K"));
  const rest = only && text.slice(0, only.start) + text.slice(only.end);
  const kelvins = /^(?:at |T|temperature)?[ =:.]*$/i.test(rest ?? "?") ? only.value : Number.NaN;
  if (kelvins > 0 && kelvins <= HOTTEST) return kelvins;
  const message = `${quote(typed)} is not a temperature that I can use. Write one as 500 K or 25 °C, above 0 K and up to ${HOTTEST} K.`;
  return inOption("temperature", refuse("bad-temperature", message, wholeOf(typed)));
}
