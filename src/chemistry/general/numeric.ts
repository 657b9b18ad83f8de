// Turns an equation that has no variable left into an ordinary one, in which a placeholder counts as an element.

import { Fraction } from "../../base/fraction.js";
import type { Assignment } from "../../base/polynomial.js";
import { type Species, speciesOf } from "../../notation/equation.js";
import { Tally } from "../../notation/tally.js";
import { atomsIn, type Unit } from "../../reader/general/formula.js";
import type { GeneralEquation } from "../../reader/general/read.js";
import type { GeneralTerm } from "../../reader/general/term.js";
import type { Reading } from "../../reader/reading.js";
import { printUnits } from "./print.js";

/** What comes to zero is left out, as the H of CnH2n-2 is for n = 1. */
function unitsAt(units: readonly Unit[], values: Assignment): Unit[] {
  return units.flatMap((unit) => {
    const [of, count] = [
      typeof unit.of === "string" ? unit.of : unitsAt(unit.of, values),
      unit.count.at(values),
    ];
    return count.isZero || of.length === 0 ? [] : { ...unit, of, count };
  });
}

export function withValues(equation: GeneralEquation): GeneralEquation {
  const { terms, values } = equation;
  return {
    ...equation,
    terms: terms.map((term) => ({
      ...term,
      units: unitsAt(term.units, values),
      charge: term.charge.at(values),
      coefficient: term.coefficient?.at(values),
    })),
  };
}

function speciesIn({ species, units, charge, state }: GeneralTerm): Species {
  if (species) return species;
  const tally = new Tally();
  for (const [symbol, { constant = Fraction.ZERO }] of atomsIn(units))
    tally.add(symbol, constant.numerator, constant.denominator);
  return speciesOf(printUnits(units, "plain"), tally, charge.constant?.toNumber() ?? 0, state);
}

export function readingOf({ terms, reactantCount, reversible, conditions }: GeneralEquation): Reading {
  const typed = terms.map(({ coefficient }) =>
    coefficient?.constant?.sign === 1 ? coefficient.constant : undefined,
  );
  return {
    equation: { species: terms.map(speciesIn), reactantCount, reversible, conditions },
    typed: typed.some(Boolean) ? typed : undefined,
    guesses: [
      ...new Map(terms.flatMap(({ guesses }) => guesses).map((guess) => [guess.typed, guess])).values(),
    ],
    notes: [],
    doubts: [],
  };
}
