// Finds the usual slip that gives a student's wrong answer, by solving the problem again with that slip made.

import { isFreeElement } from "../../notation/equation.js";
import { type Phrase, say } from "../../notation/phrase.js";
import { derive } from "../../problem/derive.js";
import { derivationOf, type Fact, type Law, type Step } from "../../problem/fact.js";
import { atomsIn } from "../../substances/parts.js";
import { inUnit, unitSpelled } from "../../units/units.js";
import { MOLAR_MASS } from "../topics/amounts.js";
import { MOLE_RATIO } from "../topics/reactions.js";
import type { Worked } from "./attempt.js";
import { problemOf, type Staged } from "./scene.js";

interface Slip {
  readonly message: Phrase;
  readonly given?: readonly Fact[];
  readonly laws?: readonly Law[];
}

/** The laws, with another value for each step that `change` gives one for. */
function tampered({ laws }: Staged, change: (step: Step, law: Law) => number | undefined): Law[] {
  return laws.map((law) => ({
    ...law,
    solve(unknown, known) {
      const step = law.solve(unknown, known);
      return step && { ...step, value: change(step, law) ?? step.value };
    },
  }));
}

function ratioSlips(problem: Staged): Slip[] {
  const withRatio = (power: number): Law[] =>
    tampered(problem, ({ value, from: [source] }, { name }) =>
      name === MOLE_RATIO ? source.value * (value / source.value) ** power : undefined,
    );
  return [
    { message: say`It looks as if the mole ratio was left out.`, laws: withRatio(0) },
    { message: say`It looks as if the mole ratio is upside down.`, laws: withRatio(-1) },
  ];
}

function unitSlips({ given }: Staged): Slip[] {
  const usualFor = ({ slot }: Fact): string => slot.property.unit;
  const unconverted = (symbol: string): Fact[] =>
    given.map((fact) =>
      fact.measure?.unit.symbol === symbol
        ? { ...fact, value: inUnit(fact.value, fact.measure.unit) * unitSpelled(usualFor(fact)).size }
        : fact,
    );
  return given.flatMap((fact) => {
    const symbol = fact.measure?.unit.symbol;
    return symbol && symbol !== usualFor(fact) && fact.slot.property.kind !== "particles"
      ? [
          {
            message: say`It looks as if ${symbol} was used where the law needs ${usualFor(fact)}.`,
            given: unconverted(symbol),
          },
        ]
      : [];
  });
}

function massSlips(problem: Staged): Slip[] {
  return problem.scene.specimens.flatMap(({ species, substance }) => {
    if (!species) return [];
    const slot = substance.slot(MOLAR_MASS);
    const withMass = (change: (value: number) => number): Law[] =>
      tampered(problem, ({ value }, law) =>
        law.turn === "table" && law.slots[0] === slot ? change(value) : undefined,
      );
    const asAtom = {
      message: say`It looks as if the molar mass of ${species.elements[0]} was used for ${species}.`,
      laws: withMass((value) => value / atomsIn(species)),
    };
    const inverted = {
      message: say`It looks as if the molar mass of ${species} was used the wrong way up: n = m ÷ M.`,
      laws: withMass((value) => 1 / value),
    };
    return isFreeElement(species) && atomsIn(species) > 1 ? [asAtom, inverted] : [inverted];
  });
}

/** With an endless supply of the limiting reactant, the other one sets the amounts. */
function limitSlips({ given }: Staged, answer: Fact): Slip[] {
  const limiting = derivationOf(answer).find(({ compares }) => compares);
  const own = limiting ? derivationOf(limiting.from[0]).filter(({ measure }) => measure) : [];
  const message = say`It looks as if it was worked from the reactant that is in excess.`;
  return own.length > 0
    ? [
        {
          message,
          given: given.map((fact) => (fact === own[0] ? { ...fact, value: fact.value * 1e6 } : fact)),
        },
      ]
    : [];
}

/** `isTheirs` says whether a value of the answer at place `at` is the one that the student got. */
export function slipBehind(
  { setup, found }: Worked,
  at: number,
  isTheirs: (value: number) => boolean,
): Phrase | undefined {
  const problem = problemOf(setup);
  const wanted = problem.wanted[at];
  const answer = derive(problem).get(wanted);
  const slips = [
    ...ratioSlips(problem),
    ...unitSlips(problem),
    ...(answer ? limitSlips(problem, answer) : []),
    ...massSlips(problem),
  ];
  const made = slips.find((slip) =>
    isTheirs(derive({ ...problem, ...slip }).get(wanted)?.value ?? Number.NaN),
  );
  if (made) return made.message;
  const { value } = found[at].fact;
  if (isTheirs(1 / value)) return say`It looks as if a division is the wrong way round.`;
  const power = [1, 2, 3, 6].flatMap((one) => [one, -one]).find((one) => isTheirs(value * 10 ** one));
  return power
    ? say`The digits are right, but it is ${10 ** Math.abs(power)} times too ${power > 0 ? "large" : "small"}. Check the units.`
    : undefined;
}
