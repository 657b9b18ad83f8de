// Stage 2: the ways to cut a text, first at its arrow.
// "Ag++Cl-->AgCl" can be cut in two ways: "Ag++Cl" | "AgCl", or "Ag++Cl-" | "AgCl".

import { anyOf, pattern } from "../../base/pattern.js";
import { type Refusal, refuse, type Span, wholeOf } from "../../notation/errors.js";
import type { TracedText } from "../clean/traced-text.js";
import { COST } from "../costs.js";
import { LESSER_ARROWS, SURE_ARROW } from "../tables/arrows.js";
import { OTHER_SCRIPT } from "../tables/foreign.js";
import { BRACKETED_STATE } from "../tables/states.js";
import { CATALYSTS, CONDITION, ONLY_A_CONDITION, OVER_THE_ARROW } from "../tables/words.js";
import { BARE_CONDITION, conditionOf, isCondition } from "./labels.js";

/** One way to divide a text at its arrow. */
export interface Cut {
  readonly left: Span;
  readonly right: Span;
  readonly direction: "forward" | "reversible" | "backward";
  readonly conditions: readonly string[];
  /** How many of the arrow's dashes it can do without, and that could be a charge on the left. */
  readonly spareDashes: number;
  /** Nothing there is an arrow, so only a reading that balances can show that one was meant. */
  readonly lost?: boolean;
  readonly cost: number;
}

const MOST_CANDIDATES = 6;

const LABEL_OPENS = anyOf(/(?<![-=])-{2,}/, /(?<= )-(?=[^\s\d])/, /-(?=\()/);
const LABEL = /(?:[^-=+]|\+(?= ?$|\))){1,60}?/;
/** `--MnO2` before `-->`. */
const LABEL_BEFORE = pattern()`${LABEL_OPENS} ?(${LABEL}) ?$`;
/** `=MnO2` before `=`, or `-t°` before `->`. These signs have other uses, so the label must be a condition. */
const CONDITION_BEFORE = pattern()`(?:(?<!=)=+|(?<!-)-+(?=t|${OTHER_SCRIPT})) ?((?:[^=+]|(?<=H)\+){1,60}?)[ -]{0,9}$`;
/** Those of `2Br--2e=Br2` are subtracted. */
const ELECTRONS = /^ ?\d* ?e\b/;
/** A paste from a Chinese book keeps the condition and loses the sign under it. */
const CONDITION_AS_ARROW = pattern(
  "g",
)`(?<=[\w)\]₀-₉] )${BARE_CONDITION}(?= [A-Z\d([])|(?<=[\w)\]₀-₉]) ?Δ ?(?=[A-Z\d([])(?![HGSTEU]\b)`;
const BARE_LABEL_BEFORE = pattern(
  "i",
)`(?<!\+ ?)(Δ|(?<= )${BARE_CONDITION}|\((?:${BARE_CONDITION}|to?)\)|\(${CONDITION}\)|(?<= )(?<!\buv )${OVER_THE_ARROW}) ?$`;
const SQUARE_LABEL = /\[([^[\]]{1,60})\]/;
/** `[Pt]` or `(heat)` straight after the arrow. */
const LABELS_AFTER = pattern()`^(?:${SQUARE_LABEL}${SQUARE_LABEL}?|\(([^()]{1,60})\)(?= )| ?(Δ)| ?(${OVER_THE_ARROW}|${BARE_CONDITION})(?=(?: |(?<=Δ))[A-Z\d(])|\((${BARE_CONDITION}|Δ)\)|(to?)(?= [A-Z\d(]))`;
const SPACED_LABEL_AFTER = /^ [[(]([^()[\]]{1,60})[\])](?= [\w[(])/;
/** A bracket that is followed by a charge, a count or a plus is a complex, not a label. */
const TERM_FOLLOWS =
  /^ ?(?:[A-Za-z[^{]|\((?!(?:aq|[slg])\))|(?<= )[\d/.]+ ?[A-Za-z([^]|[\d/.]+ ?[A-Z])(?<!^\^|^\{)/;
const ONLY_A_STATE = pattern("i")`^${BRACKETED_STATE}$`;
const BETWEEN_TERMS =
  /(?<=[\w)\]}₀-₉][+-]?)(?<!(?:^|\+ ?)[\d./]{1,9})(?: ?-+ ?| \? | )(?=[\w([])(?!\((?:aq|[slg])\))/g;
/** A caret whose sign is still to come. */
const OPEN_CARET = /([\d₀-₉]?)\^(\d{0,3})$/;

/** There are none if nothing could be an arrow. */
export function cutsOf(text: TracedText): Cut[] | Refusal {
  const { value } = text;
  const arrows = first(value.matchAll(SURE_ARROW), 2);
  if (arrows.length > 1) {
    const span = text.origin({ start: arrows[1].index, end: arrows[1].index + arrows[1][0].length });
    return refuse("several-arrows", "This is a second arrow. Write one equation a line.", span);
  }
  if (arrows.length === 1) return cutsAround(value, arrows[0], 0);

  for (const lesser of LESSER_ARROWS) {
    const found = first(value.matchAll(lesser), MOST_CANDIDATES);
    // In CH2=CH2 + H2 = C2H6 the sign with spaces round it is the arrow.
    const isSpaced = ({ 0: sign, index }: RegExpExecArray): boolean =>
      sign[0] === " " || value[index - 1] === " ";
    if (found.length > 0)
      return found.flatMap((arrow) =>
        cutsAround(value, arrow, found.length > 1 && !isSpaced(arrow) ? COST.unspacedArrow : 0),
      );
  }
  const [label, another] = first(value.matchAll(CONDITION_AS_ARROW), 2);
  if (!label || another) return lostArrows(text);
  return cutsAround(value, label, 0).map((cut) => ({ ...cut, conditions: [conditionOf(label[0])] }));
}

export function noArrow(typed: string): Refusal {
  const message =
    "This is not an equation: it has no arrow. Write reactants -> products, as in Fe + O2 -> Fe2O3.";
  return refuse("no-arrow", message, wholeOf(typed));
}

/** Pasting drops an arrow or its head, and leaves a gap or a dash between two terms. */
function lostArrows(text: TracedText): Cut[] {
  const { value } = text;
  if (!value.includes("+")) return [];
  return first(value.matchAll(BETWEEN_TERMS), MOST_CANDIDATES).flatMap(({ 0: gap, index }): Cut[] => {
    const traced = gap !== " " || text.asTyped({ start: index, end: index + 1 }) !== " ";
    // Between two words, one space is only a space.
    if (!traced && /[a-z]{3} [a-z]{3}/.test(value.slice(Math.max(0, index - 3), index + 4))) return [];
    const [left, right] = [
      { start: 0, end: index },
      { start: index + gap.length, end: value.length },
    ];
    const cost = traced ? COST.lostArrow : COST.lostWithoutTrace;
    return [{ left, right, direction: "forward", conditions: [], spareDashes: 0, lost: true, cost }];
  });
}

function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** An arrow keeps its last dash, so Cl->Cl- has one ion. Only a caret can claim that dash, as in Cl^->AgCl. */
function dashesOf(arrow: string, before: string): { owed: number; spareDashes: number } {
  const dashes = /^-*/.exec(arrow)?.[0].length ?? 0;
  const [caret, subscript, size] = OPEN_CARET.exec(before) ?? [];
  if (!caret)
    return { owed: 0, spareDashes: /[\w)\]₀-₉]$/.test(before) ? Math.max(0, Math.min(dashes - 1, 2)) : 0 };
  // O^2->H2O may have a raised subscript.
  const isCharge = dashes > 1 || subscript !== "" || size === "";
  return isCharge ? { owed: Math.min(dashes, 1), spareDashes: 0 } : { owed: 0, spareDashes: dashes };
}

function labelBefore(text: string): RegExpExecArray | undefined {
  const between = CONDITION_BEFORE.exec(text);
  // With spaces, "= FeCl3 =" is a step of a chain.
  const isStep = between?.[0].includes("= ") && CATALYSTS.has(between[1]);
  if (between && !isStep && isCondition(between[1])) return between;
  const found = LABEL_BEFORE.exec(text) ?? BARE_LABEL_BEFORE.exec(text);
  return found?.[1].trim() && !ONLY_A_STATE.test(found[1]) && !ELECTRONS.test(found[1]) ? found : undefined;
}

function cutsAround(value: string, { 0: arrow, index }: RegExpExecArray, cost: number): Cut[] {
  const direction = arrow[0] !== "<" ? "forward" : arrow.endsWith(">") ? "reversible" : "backward";
  const { owed, spareDashes } = dashesOf(arrow, value.slice(Math.max(0, index - 6), index));
  const lefts = [{ end: index + owed, labels: [] as string[], cost: 0 }];
  const rights = [{ start: index + arrow.length, labels: [] as string[], cost: 0 }];

  const windowStart = Math.max(0, index - 120);
  const before = labelBefore(value.slice(windowStart, index));
  if (before) {
    lefts[0].cost = COST.labelAsFormula;
    lefts.push({ end: windowStart + before.index, labels: [before[1]], cost: 0 });
  }

  const rest = value.slice(rights[0].start, rights[0].start + 130);
  const after = LABELS_AFTER.exec(rest) ?? SPACED_LABEL_AFTER.exec(rest);
  if (after && TERM_FOLLOWS.test(rest.slice(after[0].length))) {
    const labels = after.slice(1).filter((label) => label !== undefined);
    const apart = rest[after[0].length] === " " || ONLY_A_CONDITION.test(labels[0]) || isCondition(labels[0]);
    rights[0].cost = apart ? COST.labelAsFormula : 0;
    rights.push({
      start: rights[0].start + after[0].length,
      labels,
      cost: apart ? 0 : COST.labelTouchesFormula,
    });
  }

  return lefts.flatMap((left) =>
    rights.map((right) => ({
      left: { start: 0, end: left.end },
      right: { start: right.start, end: value.length },
      direction,
      conditions: [...left.labels, ...right.labels].map(conditionOf),
      spareDashes: left.end === index ? spareDashes : 0,
      cost: cost + left.cost + right.cost,
    })),
  );
}
