// Reads a list of amounts, with one entry for each substance.
// "NaH (60% in oil, 0.25 g), 2 eq MeI" is NaH with a percentage and a mass, and then MeI with its equivalents.

import { quote, type Refusal, refuse, type Span, wholeOf } from "../../notation/errors.js";
import { TracedText } from "../clean/traced-text.js";
import { parse } from "./grammar.js";
import { lex } from "./lex.js";
import { plainQuantities, type ScanOptions, scanMeasures } from "./measures.js";
import type { Genre, Lexicon } from "./rule.js";
import { joined } from "./rules/lists.js";
import { clash, type Entry, entryOf } from "./tokens.js";

export interface Listed extends Entry {
  /** Where it was typed, and what. */
  readonly span: Span;
  readonly typed: string;
  /** A number in it that has no unit that we know, with what follows. */
  readonly stray: string | undefined;
}

export interface List {
  readonly kind: "list";
  readonly entries: readonly Listed[];
}

export interface ListOptions extends ScanOptions {
  readonly genre?: Genre;
  /** The text is about one substance, whatever commas it has. */
  readonly whole?: boolean;
  /** Keeps an entry without a name from joining the one before. */
  standsAlone?(entry: Entry, before: Entry, after: readonly Entry[]): boolean;
}

const LONGEST_LIST = 2000;

export function readList(typed: string, lexicon: Lexicon, options: ListOptions = {}): List | Refusal {
  if (typed.length > LONGEST_LIST)
    return refuse("too-long", "This list of amounts is over 2,000 characters.", wholeOf(typed));
  const text = plainQuantities(TracedText.of(typed).replace(/(?<=[^\s,;])[ \t\r]*\n(?=\s*\S)/g, ","));
  const measures = scanMeasures(text, { ...options, kinds: lexicon.kinds });
  if (!Array.isArray(measures)) return measures;
  const tokens = parse(lex(text.value, measures), {
    text: text.value,
    genre: options.genre ?? "list",
    ...lexicon,
  });
  const unusable = tokens.find(({ kind }) => kind === "unread");
  if (unusable) {
    const message = `I cannot use ${quote(text.asTyped(unusable))}. Give only the substance's share of the mass, and an excess as in 1.2 eq.`;
    return refuse("bad-amount", message, text.origin(unusable));
  }

  const entries = joinedAcrossCommas(
    tokens.filter((one) => one.kind === "entry"),
    options,
  ).map((entry): Listed => {
    const isStray = ({ unit, start }: (typeof measures)[number]): boolean =>
      unit.kind === "number" &&
      start >= entry.start &&
      start < entry.end &&
      entry.data.every((datum) => start < datum.start || start >= datum.end);
    const stray = measures.find(isStray);
    return {
      ...entry,
      span: text.origin(entry),
      typed: text.asTyped(entry),
      stray: stray && text.value.slice(stray.start, entry.end),
    };
  });
  const twice = entries.find(({ data }) =>
    data.some((datum, i) =>
      clash(entryOf(datum, { data: [datum] }), entryOf(datum, { data: data.slice(0, i) })),
    ),
  );
  if (twice) {
    const advice = options.whole ? ", one at a time" : ", with commas between";
    return refuse(
      "bad-amount",
      `I cannot tell one amount from ${quote(twice.typed)}. Write each like 10 g Al${advice}.`,
      twice.span,
    );
  }
  return entries.length > 0
    ? { kind: "list", entries }
    : refuse("no-amount", "Give an amount, such as 10 g Al.", wholeOf(typed));
}

/** "NaCl, 10 g" is one entry, since neither half is one on its own. */
function joinedAcrossCommas(parts: readonly Entry[], { whole, standsAlone }: ListOptions): Entry[] {
  const entries: Entry[] = [];
  for (const [i, part] of parts.entries()) {
    const last = entries.at(-1);
    const completes =
      last && !clash(last, part) && (!part.name || (!last.name && last.solvent === undefined));
    if (last && (whole || completes) && !standsAlone?.(part, last, parts.slice(i + 1)))
      entries[entries.length - 1] = joined(last.solvent === "" ? { ...last, solvent: " " } : last, part);
    else entries.push(part);
  }
  return entries.map((entry) => (entry.solvent === " " ? { ...entry, solvent: "" } : entry));
}
