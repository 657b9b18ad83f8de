// Puts the scripts of one atom in plain notation, in one order: `SO^{2-}_{4(aq)}` is SO₄^{2-}(aq), and `_{92}^{235}U` is ^{235}₉₂U.

import { anyOf, pattern } from "../../base/pattern.js";
import type { Span } from "../../notation/errors.js";
import { subscript } from "../../notation/print.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { STATE_LABELS } from "../tables/states.js";
import { VARIABLES } from "../tables/words.js";
import type { Part } from "./traced-text.js";

/** A script, with its content already plain. */
export interface PlainScript extends Span {
  readonly mark: string;
  readonly content: string;
  readonly isBare: boolean;
}

const COUNT_AND_LABEL = /^([\d.]*) ?(\(.*\)|)$/s;
const UNBRACKETED_STATE = pattern()`^(\d*) ?(${anyOf(...Object.keys(STATE_LABELS).filter((label) => /^(?:[slg]|\D{2,})$/.test(label)))})\.?$`;
const EXPRESSION = pattern()`^(?:[\d.+−/() -]|${anyOf(...VARIABLES)})+$`;
const ENDS_IN_BASE = /[A-Za-z\d₀-₉)\]}°]$/;
const RADICAL = /\(\d?[.·•]\)|(?<!\d)[.·•]|[·•]/;

/** `before` is the end of the text that they follow. It is empty after TeX's `{}`. */
export function plainScripts(scripts: readonly PlainScript[], before: string): Part[] {
  const [low, high] = ["_", "^"].map((mark) => merged(scripts.filter((script) => script.mark === mark)));
  const hasBase = ENDS_IN_BASE.test(before) && !/(?<![\w)\]])\d+$/.test(before);
  // Plain text has such an underscore too, as a blank or for emphasis.
  if (low?.isBare && !high && /[\s\d_\0]$/.test(before)) return [{ ...low, text: `_${low.content}` }];
  const [count, label] = low ? lowered(low.content, before).map((text) => [{ ...low, text }]) : [[], []];
  if (!high) return [...count, ...label];
  const isNuclide = low && !hasBase && /^\d+m?$/.test(high.content);
  return isNuclide
    ? [{ ...high, text: `^{${high.content}}` }, ...count, ...label]
    : [...count, { ...high, text: raised(high) }, ...label];
}

/** An editor may set the 2 and the + of a charge as two scripts. */
function merged(scripts: readonly PlainScript[]): PlainScript | undefined {
  if (scripts.length < 2) return scripts[0];
  const content = scripts.map((script) => script.content).join(scripts[0].isBare ? scripts[0].mark : "");
  return { ...scripts[0], content, end: scripts[scripts.length - 1].end };
}

function raised({ content, isBare }: PlainScript): string {
  const closed = content.replaceAll(" ", "");
  if (/^(?:°|[∘@]$)/.test(closed)) return `°${closed.slice(1)}`;
  if (isBare) return `^${content}`;
  const charge = closed.replace(RADICAL, "");
  return (charge === closed ? "" : "·") + (charge && `^{${charge}}`);
}

/** What goes before a charge, and what goes after it. */
function lowered(content: string, before: string): [string, string] {
  const [, count, label] = COUNT_AND_LABEL.exec(content) ?? [];
  if (count !== undefined && !EXPRESSION.test(label)) return [subscript(count), label];
  if (EXPRESSION.test(content)) return [`_{${content.replaceAll(" ", "")}}`, ""];
  // The quantities ΔHvap and Ksol have no state.
  const [, digits, state] = (!/(?:Δ\w°?|\b[KTPVE])$/.test(before) && UNBRACKETED_STATE.exec(content)) || [];
  if (state) return [subscript(digits), `(${state})`];
  // Ka and ΔHf are written as one word, but the concentration C_a is not calcium.
  const spellsElement = !/Δ\w$/.test(before) && ELEMENTS.has(before.slice(-1) + content);
  return [/^(?:[a-z]{1,3}|[A-Z])$/.test(content) && !spellsElement ? content : ` ${content}`, ""];
}
