// One spelling for the ways that a book lists an analysis. The grammar gives an amount to the substance after it.

import { ELEMENTS } from "../../../../notation/tables/elements.js";
import { SYMBOLS_LIKE_WORDS } from "../../../../reader/tables/questions.js";

const NAMES = [...ELEMENTS.values()].flatMap(({ symbol, name }) => [
  symbol,
  `[${name[0]}${name[0].toUpperCase()}]${name.slice(1)}`,
]);
const ELEMENT = String.raw`(?<![\w(°]|\d )(?:${NAMES.join("|")}|[Ss]ulphur|[Aa]luminum)\b`;
/** "In 5 g" is no indium. */
const LIKE_A_WORD = `(?:${[...SYMBOLS_LIKE_WORDS].filter((symbol) => symbol.length > 1).join("|")}) `;
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const AMOUNT = String.raw`${NUMBER} ?(?:%|m?g\b(?!/))`;
const IS = "(?: ?[=:-] ?| )";
const NEXT = `[,;]? (?:and )?${ELEMENT}${IS}${AMOUNT}`;

const spelling = (typed: string, meant: string): readonly [RegExp, string] => [new RegExp(typed, "g"), meant];

/** "C, H and O are 40%, 7% and 53%". */
function inTurn(count: number): readonly [RegExp, string] {
  const places = Array.from({ length: count }, (_, i) => i + 1);
  const list = (item: string): string => places.map(() => `(${item})`).join("(?:,? and |, )");
  return spelling(
    `${list(ELEMENT)}(?: [a-z]+){0,6} (?:are|were|is|as) ${list(AMOUNT)}(?=,? respectively|[.?]|$)`,
    places.map((i) => `$${count + i} $${i}`).join(", "),
  );
}

export const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=[\w)]) ?[·.*•⋅∙] ?[xXny?] ?H2O/g, "·xH2O"],
  // The n of a hydrate is no nitrogen.
  [/(?<=\b(?:of|for|[Ff]ind|[Cc]alculate|[Dd]etermine|is) )n(?= ?[.?]| in |$)/g, "x"],
  [/\b(Mr|MW|RMM|RFM) (?=\d)/g, "$1 = "],
  // "A molecular mass of 78 g" is that of a mole.
  [
    /((?:molar|molecular|formula) (?:mass|weight)(?: [a-z=:]+){0,6} [\d.]+) ?(?:g|grams?)\b(?! ?(?:[/·*]|per\b|\.?mol))/gi,
    "$1 g/mol",
  ],
  // The number is not the value of the formula.
  [/\b(formulae?s?)(?: of| is| ?[=:])? ?(?=\d)/gi, "$1, "],
  ...[4, 3, 2].map(inTurn),
  spelling(`(?<!\\d ?)% ?(${ELEMENT}) ?[=:] ?(${NUMBER})(?: ?%)?`, "$2% $1"),
  spelling(`(${ELEMENT}), (${AMOUNT})(?=;|\\.? ?$|\\. )`, "$2 $1"),
  spelling(`(${NUMBER} ?%) of (?:its|the|which) ?(?:mass|weight|compound|sample)? is (${ELEMENT})`, "$1 $2"),
  // In "C 40% H 7% O 53%", each amount is of the element before it, since none follows the last.
  spelling(
    `(?!${LIKE_A_WORD})(${ELEMENT})${IS}(${AMOUNT})(?=(?:${NEXT})*(?!${NEXT}| (?:by mass )?${ELEMENT}| of ))`,
    "$2 $1,",
  ),
  // And where one does, a comma keeps each from the next.
  spelling(`(${AMOUNT} ${ELEMENT}) (?=\\d)`, "$1, "),
];
