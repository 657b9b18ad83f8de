import type { Fraction } from "../base/fraction.js";
import { hasLookAlikes } from "./cleanup.js";
import type { Equation } from "./equation.js";
import { quote, type Span } from "./errors.js";
import { joined, listed, type Phrase, say } from "./phrase.js";
import { hasExcessHydrogen } from "./plausibility.js";
import type { Selection } from "./ranking.js";
import type { Option } from "./terms.js";
import type { TracedText } from "./text.js";

export interface Guess {
  readonly typed: string;
  readonly meant: Phrase;
}

/** What the user must be told about how their text was read. */
export interface Remarks {
  readonly guesses: readonly Guess[];
  readonly notes: readonly Phrase[];
}

export interface Reading extends Remarks {
  readonly equation: Equation;
  /** The coefficient typed before each species. Left out if none was. */
  readonly typed: readonly (Fraction | undefined)[] | undefined;
}

function sidesOf({ layout, options }: Selection): [Option[], Option[]] {
  const [left, right] = [options.slice(0, layout.leftSlots), options.slice(layout.leftSlots)];
  return layout.frame.direction === "backward" ? [right, left] : [left, right];
}

export function equationIn(selection: Selection): Equation {
  const [reactants, products] = sidesOf(selection).map((side) => side.flatMap(({ terms }) => terms));
  const { direction, conditions } = selection.layout.frame;
  return {
    species: [...reactants, ...products].map(({ species }) => species),
    reactantCount: reactants.length,
    reversible: direction === "reversible",
    conditions: [...conditions, ...selection.options.flatMap(({ condition }) => condition ?? [])],
  };
}

export function readingOf(selection: Selection, text: TracedText): Reading {
  const typed = sidesOf(selection).flatMap((side) =>
    side.flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient)),
  );
  const { guesses, notes } = remarksOn(selection.options, text, selection.layout.ignored);
  const backward = selection.layout.frame.direction === "backward";
  return {
    equation: equationIn(selection),
    typed: typed.some((coefficient) => coefficient) ? typed : undefined,
    guesses,
    notes: backward ? [...notes, say`Turned the equation round, so that the arrow points right.`] : notes,
  };
}

export function remarksOn(
  options: readonly Option[],
  text: TracedText,
  outside: readonly Span[] = [],
): Remarks {
  const guesses = new Map<string, Guess>();
  const notes: Phrase[] = [];
  for (const { terms } of options) {
    if (terms.length > 1 || terms[0]?.guessed) {
      const typed = text.asTyped({ start: terms[0].span.start, end: terms[terms.length - 1].span.end });
      const species = terms.map((term) => term.species);
      guesses.set(`${typed} ${species[0].formula} ${species[0].charge}`, {
        typed,
        meant: joined(species, " + "),
      });
    }
    for (const { species, insteadOf } of terms) {
      if (insteadOf) notes.push(say`Kept ${species} as typed, since ${insteadOf} does not balance here.`);
      else if (hasExcessHydrogen(species))
        notes.push(say`Check ${species}: its other atoms cannot hold that much hydrogen.`);
    }
  }
  const ignored = [...outside, ...options.flatMap((option) => option.ignored ?? [])].sort(
    (a, b) => a.start - b.start,
  );
  const words = ignored
    .map((span) =>
      text
        .asTyped(span)
        .replace(/^[\s.,;:?!]{1,4}/, "")
        .trim(),
    )
    .filter(Boolean);
  if (words.length > 0) notes.push(say`Ignored ${listed(words.map(quote))}.`);
  if (hasLookAlikes(text.typed))
    notes.push(say`Read Cyrillic or Greek letters as the Latin ones that they look like.`);
  return { guesses: [...guesses.values()], notes };
}
