import { cleanUp } from "./cleanup.js";
import { compositionKey, type Equation, type Species } from "./equation.js";
import { ambiguous, LIMITS, overLimit, type Refusal, refuse, wholeOf } from "./errors.js";
import { limitFault, pieceFault } from "./faults.js";
import { framesOf } from "./frames.js";
import { isCaseless, layoutsOf } from "./layouts.js";
import { trimmed } from "./pieces.js";
import { printReaction, printSpecies } from "./print.js";
import { cheapest, ranked, type Selection } from "./ranking.js";
import { equationIn, type Reading, type Remarks, readingOf, remarksOn } from "./reading.js";
import { readStrictly } from "./strict.js";
import { optionsOf } from "./terms.js";
import type { TracedText } from "./text.js";

/** The reading that was taken, and what the caller's test found out about it. */
export interface Read<Finding> {
  readonly kind: "read";
  readonly reading: Reading;
  readonly finding: Finding;
}

export interface Examiner<Finding> {
  examine(equation: Equation): Finding;
  balances(finding: Finding): boolean;
}

/** Readings that cost this much more than the likeliest are not worth trying. */
const FURTHEST_STRETCH = 8;
const MOST_RIVALS = 4;
const TIE = 1e-9;

/** Takes the likeliest reading that balances, or failing that the likeliest. A tie is put to the user. */
export function readEquation<Finding>(typed: string, examiner: Examiner<Finding>): Read<Finding> | Refusal {
  if (typed.length > LIMITS.characters)
    return overLimit("too-long", { start: LIMITS.characters, end: typed.length });
  const reading = readStrictly(typed);
  if (reading) {
    const finding = examiner.examine(reading.equation);
    if (examiner.balances(finding)) return { kind: "read", reading, finding };
  }
  return readLoosely(typed, examiner);
}

export function readLoosely<Finding>(typed: string, examiner: Examiner<Finding>): Read<Finding> | Refusal {
  const text = cleanUp(typed);
  const layouts = limitFault(text) ?? layoutsOf(text);
  if (!Array.isArray(layouts)) return layouts;

  const likeliest = layouts.map(cheapest).reduce((best, next) => (next.cost < best.cost ? next : best));
  const winners = new Map<string, { selection: Selection; finding: Finding }>();
  let bound = likeliest.cost + FURTHEST_STRETCH;
  // Fewer tries for a longer equation keep the whole search in proportion to the text.
  let tries = Math.max(3, Math.min(200, 2000 / likeliest.options.length));
  for (const selection of ranked(layouts)) {
    if (selection.cost > bound + TIE || --tries < 0 || winners.size === MOST_RIVALS) break;
    const equation = equationIn(selection);
    const finding = examiner.examine(equation);
    if (!examiner.balances(finding)) continue;
    bound = selection.cost;
    const key = `${equation.reactantCount} ${equation.species.map(compositionKey)}`;
    if (!winners.has(key)) winners.set(key, { selection, finding });
  }

  const found = [...winners.values()];
  if (found.length > 1)
    return ambiguous(
      found.map(({ selection }) => asText(readingOf(selection, text))),
      wholeOf(typed),
    );
  const { selection, finding } = found[0] ?? {
    selection: likeliest,
    finding: examiner.examine(equationIn(likeliest)),
  };
  return { kind: "read", reading: readingOf(selection, text), finding };
}

function asText({ equation, typed }: Reading): string {
  return printReaction({ equation, coefficients: typed?.map((coefficient) => `${coefficient ?? ""}`) });
}

export interface ReadSpecies extends Remarks {
  readonly kind: "read";
  readonly species: Species;
}

/** Reads one formula or name. With `accept`, the likeliest meaning that passes it is preferred. */
export function readSpecies(typed: string, accept?: (species: Species) => boolean): ReadSpecies | Refusal {
  if (typed.length > LIMITS.characters)
    return overLimit("too-long", { start: LIMITS.characters, end: typed.length });
  const text = cleanUp(typed);
  const over = limitFault(text);
  if (over) return over;
  const piece = { ...trimmed(text.value, wholeOf(text.value)), touchesPlus: false };
  const context = { text: text.value, caseless: isCaseless([text.value]) };
  const all = optionsOf(piece, context, { before: true, after: true }).filter(
    ({ terms }) => terms.length === 1,
  );
  const accepted = all.filter(({ terms }) => accept?.(terms[0].species));
  const options = accepted.length > 0 ? accepted : all;
  if (options.length === 0) return speciesFault(text);

  const rivals = new Set(
    options
      .filter(({ cost }) => cost <= options[0].cost + TIE)
      .map(({ terms }) => printSpecies(terms[0].species)),
  );
  if (rivals.size > 1) return ambiguous([...rivals].slice(0, MOST_RIVALS), wholeOf(typed));
  const [{ species, coefficient }] = options[0].terms;
  const { guesses, notes } = remarksOn([options[0]], text);
  return {
    kind: "read",
    species,
    guesses,
    notes: coefficient ? [...notes, [`Ignored the coefficient ${coefficient}.`]] : notes,
  };
}

function speciesFault(text: TracedText): Refusal {
  if (text.value === "")
    return refuse(
      "missing-species",
      "Give a formula or a name, such as H2SO4 or water.",
      wholeOf(text.typed),
    );
  if (/ \+ |->|=/.test(text.value))
    return refuse("not-one-species", "Give one formula or name, not an equation.", wholeOf(text.typed));
  return pieceFault(text, wholeOf(text.value));
}

/** Whether the text has something that can be the arrow of an equation. */
export function hasArrow(typed: string): boolean {
  const frames = framesOf(cleanUp(typed.slice(0, LIMITS.characters)));
  return Array.isArray(frames) || frames.error.code !== "no-arrow";
}
