// The equation that a selection stands for, and the evidence on it that needs no solver.

import { Fraction } from "../../base/fraction.js";
import {
  countOf,
  type Equation,
  elementsOf,
  type Species,
  sameComposition,
} from "../../notation/equation.js";
import { type Refusal, refuse, type Span } from "../../notation/errors.js";
import { printSpecies } from "../../notation/print.js";
import type { TracedText } from "../clean/traced-text.js";
import { COST } from "../costs.js";
import type { Term } from "../term/coefficient.js";
import { substancesIn } from "../term/small-talk.js";
import type { Option } from "../term/term.js";
import { type Candidate, isReactant, ranked, type Selection } from "./ranking.js";

/** The reactants' terms, and the products'. A subtracted term goes last on its new side. */
export function sidesOf({ candidate, options }: Selection): Term[][] {
  const subtracted = (slot: number): number => Number(candidate.pieces[slot].joiner === "minus");
  const slots = [...options.keys()].sort((a, b) => subtracted(a) - subtracted(b));
  return [true, false].map((side) =>
    slots.flatMap((slot) => (isReactant(candidate, slot) === side ? options[slot].terms : [])),
  );
}

export function equationIn(selection: Selection): Equation {
  const [reactants, products] = sidesOf(selection);
  const { cut, pieces } = selection.candidate;
  const terms = selection.options.flatMap(({ condition }, slot) =>
    condition === undefined ? [] : `${pieces[slot].joiner === "minus" ? "-" : ""}${condition}`,
  );
  return {
    species: [...reactants, ...products].map(({ species }) => species),
    reactantCount: reactants.length,
    reversible: cut.direction === "reversible",
    conditions: [...cut.conditions, ...terms],
  };
}

/** Whether the coefficients as typed conserve every atom. */
function addsUp(selection: Selection): boolean {
  const sides = sidesOf(selection);
  return elementsOf(sides.flat().map(({ species }) => species)).every((symbol) => {
    const [left, right] = sides.map((terms) =>
      Fraction.sum(terms.map(({ species, coefficient }) => countOf(species, symbol).times(coefficient ?? 1))),
    );
    return left.equals(right);
  });
}

/** The parts of a piece that an option does not account for. */
export function passedOver(piece: Span, { span }: Option): Span[] {
  const ends = [
    { start: piece.start, end: span.start },
    { start: span.end, end: piece.end },
  ];
  return ends.filter(({ start, end }) => end > start);
}

/** A substance among the words that were passed over could change the answer, unless it is in the answer already. */
export function unusedSubstance(
  text: TracedText,
  pieces: readonly Span[],
  options: readonly Option[],
): Refusal | undefined {
  for (const span of options.flatMap((option, slot) => passedOver(pieces[slot], option))) {
    const used = options.flatMap(({ terms }) => terms.map(({ species }) => species));
    const isUsed = (one: Species): boolean =>
      used.some(
        (other) =>
          sameComposition(one, other) ||
          (one.elements.length === 1 && `${one.elements}` === `${other.elements}`),
      );
    const unused = substancesIn(text.slice(span)).find((one) => !isUsed(one));
    if (!unused) continue;
    const name = printSpecies({ ...unused, state: undefined });
    return pieces.length === 1
      ? refuse(
          "not-one-species",
          `This names ${name} too. Which substance do you mean? Give one at a time.`,
          text.origin(span),
        )
      : refuse(
          "unused-species",
          `Does ${name} take part? If so, join it to its side with a +. If not, leave it out.`,
          text.origin(span),
        );
  }
  return undefined;
}

/** The selections in the order in which to try them. */
export function* worthTrying(
  candidates: readonly Candidate[],
  likeliest: Selection,
  supplied: readonly string[],
): Generator<Selection> {
  // Fewer tries for a longer equation keep the whole search in proportion to the text.
  const tries = Math.max(3, Math.min(200, 2000 / likeliest.options.length));
  function* upTo(bound: number): Generator<Selection> {
    let left = tries;
    for (const selection of ranked(candidates, supplied)) {
      if (--left < 0 || selection.cost > bound) return;
      yield selection;
    }
  }
  // The 3 of 3CaO·SiO2 balances whether it is a coefficient or a count, but the other numbers may add up only one way.
  const isDotted = likeliest.options.some(({ terms }) =>
    terms.some(({ species }) => species.formula.includes("·")),
  );
  const borneOut = isDotted ? [...upTo(likeliest.cost + 2 * COST.leadingCount)].find(addsUp) : undefined;
  if (borneOut) yield { ...borneOut, cost: -1 };
  yield* upTo(Infinity);
}
