import { withoutMarkup } from "./latex.js";
import { ESCAPES, LOOK_ALIKES, SYMBOLS } from "./tables/characters.js";
import { TracedText } from "./text.js";

const anyOf = (table: Readonly<Record<string, string>>): RegExp =>
  new RegExp(Object.keys(table).join("|"), "gu");
const ESCAPE = anyOf(ESCAPES);
const SYMBOL = anyOf(SYMBOLS);
const LOOK_ALIKE = anyOf(LOOK_ALIKES);
const LOOK_ALIKE_IN_FORMULA = new RegExp(
  `[A-Za-z0-9₀-₉](?:${LOOK_ALIKE.source})|(?:${LOOK_ALIKE.source})[A-Za-z0-9₀-₉ +]`,
  "u",
);

/** "3.", "(a)", "Q2:", a bullet or a quotation mark at the start of a line. */
const NUMBERING =
  /^(?:(?:(?:[>#]{1,3}|[·*-]) |(?:q|no\.? ?|#)?\d{1,3}[a-z]?(?:\.(?!\d)|[):]| - )|\((?:\d{1,3}|[a-z]|[ivx]{1,4})\)|(?:[a-z]|[ivx]{1,4})(?:\)|\. )) ?){1,3}(?! ?[+=<-])/gi;

export function hasLookAlikes(typed: string): boolean {
  return LOOK_ALIKE_IN_FORMULA.test(typed);
}

/**
 * Removes what has only one meaning: markup, Unicode variants, quotes, blanks and numbering.
 * Subscripts stay, since they say that a digit is not a charge.
 */
export function cleanUp(typed: string): TracedText {
  const unescaped = TracedText.of(typed)
    .replace(ESCAPE, ([code]) => ESCAPES[code])
    .replace(/\p{Cf}|\p{Variation_Selector}/gu, "")
    .replace(/```(?:latex|tex|text)\b|[`$"“”„«»'‘’]|\*\*+|~~|\|\|/g, "");
  return withoutMarkup(unescaped)
    .replace(/[！-～ₐₑₗₛ₍₎ℓⅠ-Ⅷ\u{1D400}-\u{1D7FF}]/gu, ([character]) => character.normalize("NFKC"))
    .replace(/[⁰¹²³⁴-⁹⁺⁻]+/g, ([script]) => superscript(script))
    .replace(
      /(\d{1,3})([½¼¾])/g,
      ([, whole, part]) => `${Number(whole) + { "½": 0.5, "¼": 0.25, "¾": 0.75 }[part as "½"]}`,
    )
    .replace(SYMBOL, ([symbol]) => SYMBOLS[symbol])
    .replace(LOOK_ALIKE, ([letter]) => LOOK_ALIKES[letter])
    .replace(
      /(?<![A-Za-z)\]}])_+|_{2,}|_(?![({])|…|\.{3,}|[□☐]|\[ ?\]|\( ?\)|\p{Extended_Pictographic}|\p{Emoji_Modifier}/gu,
      " ",
    )
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, " ")
    .replace(/^ /g, "")
    .replace(NUMBERING, ([mark]) => (/^\([A-Z]+\)$/.test(mark) ? mark : ""))
    .replace(
      /(?<=^|[+>=] ?)(\d{1,3})(?:,(\d\d?)| 1\/2)(?= ?[A-Za-z([])/g,
      ([, whole, decimals = "5"]) => `${whole}.${decimals}`,
    )
    .replace(/(?<![ .,;!?])[ .,;!?]+$/g, "");
}

function superscript(script: string): string {
  const plain = script.normalize("NFKC").replaceAll("−", "-");
  return /[+-]/.test(plain) ? `^{${plain}}` : `^${plain}`;
}
