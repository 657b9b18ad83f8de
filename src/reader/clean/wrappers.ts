// Turns the wrappers of sites, wikis and flashcards into TeX's: `[tex]x[/tex]`, `#x#` and `$x$` all become `\(x\)`.

import { anyOf, pattern } from "../../base/pattern.js";
import { subscript } from "../../notation/print.js";
import {
  ASCII_MATH,
  BLOCK_TAGS,
  CHEMISTRY_TAGS,
  MATH_TAGS,
  STYLE_TAGS,
  TEMPLATES,
} from "../tables/markup.js";
import { closersIn } from "./brackets.js";
import type { Part, TracedText } from "./traced-text.js";

const [OPEN, CLOSE] = ["\\(", "\\)"];
const ATTRIBUTES = /(?:[ =][^<>[\]\n]{0,200})?/;
const MATH_TAG = anyOf(...MATH_TAGS);
const MATH_TAGGED = pattern("gi")`[[<{](\/?)${MATH_TAG}(?: [a-z][^<>[\]{}\n]{0,200})?[\]>}]|\[;|(;)\]`;
const CHEMISTRY_TAGGED = pattern(
  "gi",
)`[[<](\/)${anyOf(...CHEMISTRY_TAGS)}[\]>]|<ce>|[[<]chem[\]>]|\[ce\](?=.{0,500}\[\/ce\])`;
const SCRIPT_TAGGED = /([[<]su([bp])[\]>])([^<[\n]{0,40})([[<]\/su[bp][\]>])/gi;
const HTML_TAG = pattern(
  "gi",
)`<\/?(?:${anyOf(...STYLE_TAGS)}|(${anyOf(...BLOCK_TAGS)}))(?: [a-z-]+=[^<>\n]{0,200}| ?\/)?>`;
/** Only with its partner, since [B] and [I] are concentrations. */
const FORUM_TAG = pattern("gi")`(\[(${anyOf(...STYLE_TAGS)})${ATTRIBUTES}\])(.{0,500}?)(\[\/\2\])`;
const WIKI_LINK = /(\[\[(?:[^[\]|\n]{1,80}\|)?)([^[\]|\n]{1,80})(\]\])/g;
const TEMPLATE = pattern("gi")`\{\{(?:c\d{1,3}::|(${anyOf(...Object.keys(TEMPLATES))}) ?\|(?:1=)?)`;
/** A flashcard's hint, or a template's option. */
const TEMPLATE_TAIL = /::[^:{}\n]*$|\|[a-z]+=[^|{}\n]*$/;
/** `{{chem|SO|4|2-}}` gives the symbols, the counts and the charge apart. */
const FORMULA_TEMPLATE = /\{\{(?:chem|fchim)\|([^{}\n]{1,200})\}\}/gi;

/** Not those of two prices. */
const DOLLARS = /((?<!\\)\$\$?)(?!\d[^$\\_^]* \$\d)([^$]+)(\$\$?)/g;
const ESCAPED_BRACKETS = [
  /(\\?\\\()((?:(?!\\\\?[()]).)*)(\\?\\\))/gs,
  /(\\?\\\[)((?:(?!\\\\?[[\]]).)*)(\\?\\\])/gs,
];
/** Not the triple bond of HC#CH, the number of "#3", a heading or a channel. */
const HASHES = anyOf(
  /(?<![\w<#)\]])##?(?=[^\s#](?:[^#\n]*[^\s#<])?##?(?![A-Z\d(#]|[a-z-]+\b(?! )))/,
  /(?<![\w<#)\]])##?(?= [^#\n_^\\]*[_^\\][^#\n]*##?(?![\w#]))/,
  /#(?=(?:"")?[_^][^#\n]{1,12}#)/,
);
const HASHED = pattern("g")`(${HASHES})([^#\n]+)(##?)`;
/** One stretch may end where the next begins, as in #A##rarr##B#. */
const TOUCHING_HASHES = /##(?<=(?<!#)#(?:[^#\n]{1,200}##){1,9})(?=[^#\s])/g;
/** AsciiMath's text ends at the first round bracket, so a state is closed with a square one. */
const TEXT_AS_STATE = /_text\(\(([a-z]{1,2})[\])]\)/g;
const ASCII_COMMAND = pattern("g")`(?<![\\a-z])${anyOf(...Object.keys(ASCII_MATH))}(?![a-z])|"`;
/** Markdown's H~2~O and Fe^3+^. */
const MARKDOWN_SCRIPT = /(?<=[A-Za-z)\]])~(\d{1,3})~|(?<=[\w)\]~])\^(\d?[+−-])\^(?![\d{+-])/g;

export function withTexWrappers(text: TracedText): TracedText {
  const tagless = withoutTemplates(withoutTags(text));
  const unescaped = ESCAPED_BRACKETS.reduce((all, pair) => rewrapped(all, pair, escapedBrackets), tagless);
  return rewrapped(
    withoutHashes(unescaped.replace(MATH_TAGGED, ([, slash, end]) => (slash || end ? CLOSE : OPEN))),
    DOLLARS,
    () => [OPEN, CLOSE],
  )
    .replace(/(?<=\\\() +|(?<![ \\]) +(?=\\\))/g, "")
    .replace(/(?<=[a-z]{3}[.,]?|[:;?])\\\((?![_^]|\\\([_^])/g, ` ${OPEN}`)
    .replace(/\\\)(?=[a-z]{2})/g, `${CLOSE} `);
}

/** Replaces the first and the last group of each match. What is between them stays where it was typed. */
function rewrapped(
  text: TracedText,
  pair: RegExp,
  wrappers: (match: RegExpExecArray) => readonly [string, string],
): TracedText {
  return text.edited(
    [...text.value.matchAll(pair)].flatMap((match) => {
      const [open, close] = wrappers(match);
      const [start, end] = [match.index, match.index + match[0].length];
      return [
        { start, end: start + match[1].length, text: open },
        { start: end - match[match.length - 1].length, end, text: close },
      ];
    }),
  );
}

function withoutTags(text: TracedText): TracedText {
  const styleless = rewrapped(text, FORUM_TAG, () => ["", ""]).replace(HTML_TAG, ([, block]) =>
    block ? "\n" : "",
  );
  const counted = styleless
    .replace(/<sub>([\d.]{1,20})<\/sub>(?!<sup>\d+<)(?<!<\/sup><sub>.{1,20})/gi, ([, count]) =>
      subscript(count),
    )
    .replace(MARKDOWN_SCRIPT, ([, count, charge]) => (count ? subscript(count) : `^{${charge}}`))
    .replace(CHEMISTRY_TAGGED, ([, slash]) => (slash ? "}" : "\\ce{"));
  return rewrapped(counted, SCRIPT_TAGGED, ([, , kind]) => [kind.toLowerCase() === "b" ? "_{" : "^{", "}"]);
}

function withoutTemplates(linked: TracedText): TracedText {
  const text = rewrapped(linked, WIKI_LINK, () => ["", ""]).replace(FORMULA_TEMPLATE, ([, parts]) =>
    parts.split("|").map(templatePart).join(""),
  );
  if (!text.value.includes("{{")) return text;
  const closers = closersIn(text.value);
  const edits = [...text.value.matchAll(TEMPLATE)].flatMap(({ 0: opener, 1: name, index }): Part[] => {
    const closer = closers.get(index + 1);
    if (closer === undefined || closers.get(index) !== closer + 1) return [];
    const [open, close] = name ? TEMPLATES[name.toLowerCase()] : ["", ""];
    const inside = index + opener.length;
    const [tail = ""] = TEMPLATE_TAIL.exec(text.value.slice(Math.max(inside, closer - 80), closer)) ?? [];
    return [
      { start: index, end: inside, text: open },
      { start: closer - tail.length, end: closer + 2, text: close },
    ];
  });
  return text.edited(edits.sort((a, b) => a.start - b.start));
}

function templatePart(part: string, i: number): string {
  if (i > 0 && /^\d?[+−-]$/.test(part)) return `^{${part}}`;
  return i > 0 && /^[\d.]+$/.test(part) ? subscript(part) : part;
}

/** Markdown escapes a formula's own brackets in the same way, as in `Na\[Al\(OH\)4\]`. */
function escapedBrackets({
  0: whole,
  1: opener,
  2: inside,
  index,
  input,
}: RegExpExecArray): [string, string] {
  const [before, after] = [input[index - 1] ?? "", input[index + whole.length] ?? ""];
  if (opener.endsWith("(")) {
    const isLiteral =
      !/[\\_^]/.test(inside) &&
      (/[A-Z\d]/.test(before) ||
        (/^[a-z]{1,2}$|^[A-Z]/.test(inside) && /[a-z]/.test(before)) ||
        /\d/.test(after));
    return isLiteral ? ["(", ")"] : [OPEN, CLOSE];
  }
  const isLiteral = /[A-Z\d^_+-]/.test(after) || !/[\\=>→⇌\s]|[_^].*\+./.test(inside.slice(0, 200));
  return isLiteral ? ["[", "]"] : [OPEN, CLOSE];
}

function withoutHashes(typed: TracedText): TracedText {
  const text = typed.replace(TOUCHING_HASHES, " ").replace(TEXT_AS_STATE, ([, state]) => `(${state})`);
  return text.edited(
    [...text.value.matchAll(HASHED)].flatMap(({ 0: whole, 1: opener, 2: inside, index }) => {
      const from = index + opener.length;
      const commands = Array.from(inside.matchAll(ASCII_COMMAND), ({ 0: name, index: at }) => ({
        start: from + at,
        end: from + at + name.length,
        text: ASCII_MATH[name] ?? "",
      }));
      return [
        { start: index, end: from, text: OPEN },
        ...commands,
        { start: from + inside.length, end: index + whole.length, text: CLOSE },
      ];
    }),
  );
}
