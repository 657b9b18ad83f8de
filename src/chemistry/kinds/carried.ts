// What a reaction carries through whole: placeholders such as R, and the cores of cofactors.

import { type Equation, productsOf, reactantsOf, type Species, speciesOf } from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { listed, type Phrase, say } from "../../notation/phrase.js";
import { Tally } from "../../notation/tally.js";
import type { Reading } from "../../reader/reading.js";
import { cofactorOf, withoutProtons } from "../../substances/cofactors.js";

/** A cofactor as its core, which counts as one element, and the atoms that it has besides. */
function asCarried({ reagent = "", alias = reagent, charge, state }: Species): Species | undefined {
  const cofactor = cofactorOf(alias, charge);
  const rest = cofactor?.carried && withoutProtons(cofactor.carried.rest, cofactor.charge - charge);
  if (!cofactor?.carried || rest === undefined) return undefined;
  const tally = new Tally();
  tally.add(cofactor.carried.core, 1, 1);
  const atoms = parseSpecies(rest);
  for (const [i, symbol] of atoms?.elements.entries() ?? []) tally.add(symbol, atoms?.counts[i] ?? 0, 1);
  return speciesOf(alias, tally, charge, state);
}

/**
 * Counted by their atoms, NAD+ could turn into ATP. So a cofactor whose core is on both sides is carried whole.
 * `undefined` if the reading has none.
 */
export function withCofactorsWhole(reading: Reading): Reading | undefined {
  const { equation } = reading;
  const cores = (side: readonly Species[]): string[] =>
    side.flatMap((one) => asCarried(one)?.elements[0] ?? []);
  const [left, right] = [cores(reactantsOf(equation)), cores(productsOf(equation))];
  const species = equation.species.map((one) => {
    const carried = asCarried(one);
    return carried && [left, right].every((side) => side.includes(carried.elements[0])) ? carried : one;
  });
  const whole = species.filter((one, j) => one !== equation.species[j]);
  if (whole.length === 0) return undefined;
  // The formula and the salts of what is carried whole no longer matter.
  const isAboutOne = (phrase: Phrase): boolean =>
    phrase.some((part) => typeof part !== "string" && asCarried(part));
  const isNamed = (typed: string): boolean =>
    whole.some(({ formula }) => typed.replace(/[_{}]/g, "").normalize("NFKC").includes(formula));
  return {
    ...reading,
    equation: { ...equation, species },
    guesses: reading.guesses.filter(({ typed, meant }) => !isNamed(typed) && !isAboutOne(meant)),
    doubts: [],
    notes: [
      ...reading.notes.filter((note) => !whole.some(({ formula }) => note.includes(formula))),
      say`Took ${listed(whole)} as cofactors, whose core is carried through whole.`,
    ],
  };
}

export function noteOnPlaceholders(symbols: readonly string[], equation?: Equation): Phrase[] {
  const isThirdBody = (symbol: string): boolean =>
    equation?.species.every(
      ({ formula, elements, charge }) => (formula === symbol && charge === 0) || !elements.includes(symbol),
    ) ?? false;
  const [bodies, others] = [symbols.filter(isThirdBody), symbols.filter((symbol) => !isThirdBody(symbol))];
  return [
    ...(bodies.length > 0 ? [say`Took ${listed(bodies)} as a third body.`] : []),
    ...(others.length > 0
      ? [
          say`Took ${listed(others)} as ${others.length > 1 ? "placeholders" : "a placeholder"}, carried through whole.`,
        ]
      : []),
  ];
}
