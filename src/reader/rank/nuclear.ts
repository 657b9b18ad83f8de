// Recognises a nuclear equation, whose elements change: "U-238 -> Th-234 + He-4".

import { type Refusal, refuse, type Span } from "../../notation/errors.js";
import { isMassNumberOf } from "../../substances/weights.js";
import type { TracedText } from "../clean/traced-text.js";
import { PARTICLES } from "../tables/words.js";
import { symbolOf } from "../term/isotope.js";

interface Nucleus {
  readonly symbol: string | undefined;
  readonly hasMassNumber: boolean;
  /** The number cannot be a coefficient or a subscript. */
  readonly marked: boolean;
}

/** A lone element or a particle, with whatever numbers stand round it. */
function nucleusIn(text: string): Nucleus | undefined {
  const letters = text.replace(/(?<=\d)m\b|[^\p{L}]/gu, "");
  const particle =
    letters === "" || PARTICLES.has(letters) || PARTICLES.has(letters.toLowerCase().replace(/^[npb]$/, ""));
  const symbol =
    particle || letters.length > 14 || /^[A-Z]{2}$/.test(letters) ? undefined : symbolOf(letters);
  if (!symbol) return particle ? { symbol, hasMassNumber: false, marked: false } : undefined;
  // Copying runs the mass number and the atomic number together: 23892U.
  const numbers = (text.replace(/\d*\.\d+/, "").match(/\d+/g) ?? []).flatMap((digits) =>
    digits.length > 2 ? [digits, digits.slice(0, 3), digits.slice(0, 2)] : [digits],
  );
  const hasMassNumber = numbers.some((digits) => isMassNumberOf(symbol, Number(digits)));
  return { symbol, hasMassNumber, marked: hasMassNumber && /^[\^[{₀-₉]|[a-z]-\d|\d{3}/i.test(text) };
}

export function nuclearFault(
  text: TracedText,
  left: readonly Span[],
  right: readonly Span[],
): Refusal | undefined {
  const pieces = [...left, ...right];
  const nuclei: Nucleus[] = [];
  for (const piece of pieces) {
    const nucleus = nucleusIn(text.slice(piece));
    if (!nucleus) return undefined;
    nuclei.push(nucleus);
  }
  const [before, after] = [nuclei.slice(0, left.length), nuclei.slice(left.length)].map(
    (side) => `${[...new Set(side.flatMap(({ symbol }) => symbol ?? []))].sort()}`,
  );
  const numbered = nuclei.filter(({ hasMassNumber }) => hasMassNumber);
  const hasRadiation = pieces.some((piece) => /(?<![A-Za-z])n(?![a-z])|[αβγ]/.test(text.slice(piece)));
  if ((before === after && !hasRadiation) || !(numbered.length > 1 || numbered[0]?.marked)) return undefined;
  const message =
    "This is a nuclear equation, in which one nucleus becomes another. I can balance one, check it or show its steps, if each term is written like U-238, alpha, 3n or ?.";
  return refuse("isotope", message, text.origin(pieces[nuclei.indexOf(numbered[0])]));
}
