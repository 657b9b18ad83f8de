import { type Refusal, refuse, type Span, wholeOf } from "./errors.js";
import { ARROW_WORDS, CONDITION } from "./tables/words.js";
import type { TracedText } from "./text.js";

/** One way to divide a text at its arrow. */
export interface Frame {
  readonly left: Span;
  readonly right: Span;
  readonly direction: "forward" | "reversible" | "backward";
  readonly conditions: readonly string[];
  readonly cost: number;
}

const ARROW = /<{1,2}[-=]{1,40}>{1,2}|<>|-{1,40}>{1,2}|[-=] >|={1,40}>{1,2}|<-{1,40}/g;
/** Signs that are the arrow only when nothing surer is there. */
const FALLBACKS = [/=+/g, /(?<!<[^ >]{0,40})>+/g, ...ARROW_WORDS];
const MOST_CANDIDATES = 6;

/** `--MnO2` before `-->`, or `=Δ` before `=`. */
const LABEL_BEFORE =
  /(?:(?<![-=])(?:-{2,}|={1,2}(?=Δ))|(?<= )-(?=[^\s\d])|-(?=\()) ?((?:[^-=+]|\+(?= ?$|\))){1,60}?) ?$/;
const BARE_LABEL_BEFORE = new RegExp(`(?<!\\+ ?)(Δ|\\(${CONDITION.source.slice(1, -1)}\\)) ?$`, "i");
/** `[Pt]` or `(heat)` straight after the arrow. */
const LABELS_AFTER = /^(?:\[([^[\]]{1,60})\](?:\[([^[\]]{1,60})\])?|\(([^()]{1,60})\)(?= )| ?(Δ))/;

export function framesOf(text: TracedText): Frame[] | Refusal {
  const { value } = text;
  const arrows = first(value.matchAll(ARROW), 2);
  if (arrows.length > 1) {
    const span = text.origin({ start: arrows[1].index, end: arrows[1].index + arrows[1][0].length });
    return refuse("several-arrows", "This is a second arrow. Write one equation a line.", span);
  }
  if (arrows.length === 1) return framesAround(value, arrows[0], 0);

  for (const pattern of FALLBACKS) {
    const found = first(value.matchAll(pattern), MOST_CANDIDATES);
    // In CH2=CH2 + H2 = C2H6 the sign with spaces round it is the arrow.
    const isSpaced = ({ 0: sign, index }: RegExpExecArray): boolean =>
      sign[0] === " " || value[index - 1] === " ";
    if (found.length > 0)
      return found.flatMap((arrow) =>
        framesAround(value, arrow, found.length > 1 && !isSpaced(arrow) ? 1 : 0),
      );
  }
  const message =
    "This is not an equation: it has no arrow. Write reactants -> products, as in Fe + O2 -> Fe2O3.";
  return refuse("no-arrow", message, wholeOf(text.typed));
}

function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

function framesAround(value: string, { 0: arrow, index }: RegExpExecArray, cost: number): Frame[] {
  const direction = arrow[0] !== "<" ? "forward" : arrow.endsWith(">") ? "reversible" : "backward";
  const lefts = [{ end: index, labels: [] as string[], cost: 0 }];
  const rights = [{ start: index + arrow.length, labels: [] as string[], cost: 0 }];

  // In Ag++Cl-->AgCl, the arrow has swallowed a charge.
  if (arrow[0] === "-" && /[\w)\]^₀-₉]/.test(value.charAt(index - 1))) {
    lefts.push({ end: index + 1, labels: [], cost: 1 });
    if (arrow.startsWith("---")) lefts.push({ end: index + 2, labels: [], cost: 2 });
  }
  const windowStart = Math.max(0, index - 120);
  const before =
    LABEL_BEFORE.exec(value.slice(windowStart, index)) ??
    BARE_LABEL_BEFORE.exec(value.slice(windowStart, index));
  if (before?.[1].trim() && !/^\((?:aq|[slg])\)$/i.test(before[1])) {
    lefts[0].cost = 2;
    lefts.push({ end: windowStart + before.index, labels: [before[1]], cost: 0 });
  }

  const rest = value.slice(rights[0].start, rights[0].start + 130);
  const after = LABELS_AFTER.exec(rest) ?? /^ [[(]([^()[\]]{1,60})[\])](?= [\w[(])/.exec(rest);
  // A bracket that is followed by a charge, a count or a plus is a complex, not a label.
  if (
    after &&
    /^ ?(?:[A-Za-z[]|\((?!(?:aq|[slg])\))|(?<= )[\d/.]+ ?[A-Za-z([])/.test(rest.slice(after[0].length))
  ) {
    const labels = after.slice(1).filter((label) => label !== undefined);
    const apart = rest[after[0].length] === " " || CONDITION.test(labels[0]);
    rights[0].cost = apart ? 2 : 0;
    rights.push({ start: rights[0].start + after[0].length, labels, cost: apart ? 0 : 1 });
  }

  return lefts.flatMap((left) =>
    rights.map((right) => ({
      left: { start: 0, end: left.end },
      right: { start: right.start, end: value.length },
      direction,
      conditions: [...left.labels, ...right.labels].map((label) =>
        label
          .replace(/^\((.*)\)$/, "$1")
          .replace(/\^?\{|\}|\^(?=°)/g, "")
          .trim(),
      ),
      cost: cost + left.cost + right.cost,
    })),
  );
}
