// Takes out the words that say where a reaction happens:
// "MnO4- + I- -> MnO2 + I2 (in basic solution)" is the equation, and the medium basic.

import { anyOf, pattern } from "../../base/pattern.js";
import { type Refusal, refuse } from "../../notation/errors.js";
import type { TracedText } from "../clean/traced-text.js";
import { MEDIA, type Medium } from "../reading.js";
import { FOREIGN_MEDIA } from "../tables/foreign.js";
import { MEDIUM_WORDS, SURROUNDINGS } from "../tables/words.js";

export interface Asides {
  /** Without them. */
  readonly text: TracedText;
  readonly medium: Medium | undefined;
  readonly conditions: readonly string[];
  /** What was passed over beside the equation, as typed. */
  readonly ignored?: readonly string[];
}

function mediumPattern({ adjective, noun }: { adjective: RegExp; noun: RegExp }): RegExp {
  const either = anyOf(adjective, noun);
  const opening =
    /(?:in|under|assume|assuming|using|for) (?:an? |the )?(?:(?:aqueous|dilute|strong|strongly|hot|cold) )?/;
  const place = pattern()`(?: aqueous)? ${SURROUNDINGS}`;
  const phrase = anyOf(
    pattern()`${opening}${either}${place}`,
    pattern()`${adjective}${place}`,
    // Not "in basic copper carbonate", or "in acid rain".
    pattern()`(?:${opening}${either}|${adjective})(?= ?(?:$|[.,;:?!)\]]|[-=<]|by |using |please ))`,
  );
  const bracketed = pattern()`[([] ?(?:${phrase}|${either}${place}?) ?[)\]]`;
  return pattern("gi")`(?:[,;] ?)?(?:${bracketed}|\b${phrase}\b)[:,]?`;
}

const MEDIUM_PATTERNS = MEDIA.flatMap((medium) => [
  {
    medium,
    sign: pattern("i")`${FOREIGN_MEDIA[medium]}`,
    words: pattern("gi")`\( ?(?:в )?${FOREIGN_MEDIA[medium]} ?\)|${FOREIGN_MEDIA[medium]}`,
  },
  {
    medium,
    sign: pattern("i")`${MEDIUM_WORDS[medium].adjective}|${MEDIUM_WORDS[medium].noun}`,
    words: mediumPattern(MEDIUM_WORDS[medium]),
  },
]);

const SUBSTANCE = /[^+=<>,;]{1,40}?/;
const CATALYST = anyOf(
  pattern()`(?:with|over|using|on) (?:an? )?${SUBSTANCE} (?:as (?:an? |the )?)?catalyst`,
  pattern()`(?:in (?:the )?presence of|cataly[sz]ed by|catalyst:?) ${SUBSTANCE}`,
  pattern()`(?<=\()${SUBSTANCE} catalyst`,
  /in (?:water|aqueous solution|neutral solution)/,
);
const LAST_CONDITION = pattern("gi")`(?<!\+),? \(?(${CATALYST})\)?$`;

const MAY_HAVE_ASIDES = pattern(
  "i",
)`acid|bas[ei]|alkali|cataly|presence|\bin |${FOREIGN_MEDIA.acidic}|${FOREIGN_MEDIA.basic}`;

export function takeAsides(whole: TracedText): Asides | Refusal {
  // The patterns take longer to compile than most equations take to balance.
  if (!MAY_HAVE_ASIDES.test(whole.value)) return { text: whole, medium: undefined, conditions: [] };
  let text = whole;
  let medium: Medium | undefined;
  for (const { medium: named, sign, words } of MEDIUM_PATTERNS) {
    const [found] = sign.test(text.value) ? text.value.matchAll(words) : [];
    if (!found) continue;
    if (medium && medium !== named) {
      const span = text.origin({ start: found.index, end: found.index + found[0].length });
      return refuse(
        "two-media",
        "This names both an acidic and a basic solution. Which one do you want? Give one at a time.",
        span,
      );
    }
    medium = named;
    text = text
      .replace(words, " ")
      .replace(/ {2,}/g, " ")
      .replace(/^[ .]+|[ .,;]+$/g, "");
  }
  const conditions = Array.from(text.value.matchAll(LAST_CONDITION), ([, condition]) => condition);
  return { text: text.replace(LAST_CONDITION, ""), medium, conditions };
}
