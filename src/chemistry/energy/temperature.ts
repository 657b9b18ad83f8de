import { inOption, quote, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { temperaturesIn } from "../../reader/problem/measures.js";

export const STANDARD_KELVINS = 298.15;
/** Near 0 K, log K is too large to hold. */
const [COLDEST, HOTTEST] = [0.001, 6000];

/** In kelvins. A number with no unit is in kelvins already, and the reply shows it in both. */
export function readTemperature(typed: string): number | Refusal {
  const {
    text,
    found: [only],
  } = temperaturesIn(typed.trim().replace(/(?<=\d) ?k?$/, " K"));
  const rest = only && text.slice(0, only.start) + text.slice(only.end);
  const kelvins = /^(?:at |T|temperature)?[ =:.]*$/i.test(rest ?? "?") ? only.value : Number.NaN;
  if (kelvins >= COLDEST && kelvins <= HOTTEST) return kelvins;
  const message = `${quote(typed)} is not a temperature that I can use. Write one as 500 K or 25 °C, from ${COLDEST} K to ${HOTTEST} K.`;
  return inOption("temperature", refuse("bad-temperature", message, wholeOf(typed)));
}
