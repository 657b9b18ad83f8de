// Restores the characters that a web page escaped, or that were decoded with the wrong character set.

import { anyOf, pattern } from "../../base/pattern.js";
import { ESCAPES, WINDOWS_1252 } from "../tables/characters.js";
import type { TracedText } from "./traced-text.js";

const ESCAPE = pattern("g")`${anyOf(...Object.keys(ESCAPES))}|&#(\d{2,5}|x[\dA-Fa-f]{2,4});`;
const LATER_BYTE = anyOf(/[\u0080-\u00BF]/, ...WINDOWS_1252);
/** The UTF-8 of an arrow, a script, a degree or a Greek letter, taken for Windows-1252. */
const MOJIBAKE = pattern("g")`â${LATER_BYTE}{2}|[ÂÎ]${LATER_BYTE}`;

export function unescaped(text: TracedText): TracedText {
  return text
    .replace(ESCAPE, ([code, number]) =>
      number ? String.fromCodePoint(Number(`0${number}`)) : ESCAPES[code],
    )
    .replace(MOJIBAKE, ([characters]) => new TextDecoder().decode(Uint8Array.from(characters, byteOf)));
}

function byteOf(character: string): number {
  const place = WINDOWS_1252.indexOf(character);
  return place < 0 ? character.charCodeAt(0) : 0x80 + place;
}
