// The way into the other kinds of equation: nuclear, general, and with placeholders. It loads on first use.

import type { Budget } from "../../base/budget.js";
import { overLimit, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { say } from "../../notation/phrase.js";
import { isPlaceholder } from "../../notation/tables/elements.js";
import { atomsIn, countsIn } from "../../reader/general/formula.js";
import { type GeneralEquation, readGeneral } from "../../reader/general/read.js";
import { GENERAL_LIMITS } from "../../reader/general/tables.js";
import { variablesIn } from "../../reader/general/term.js";
import { readNuclear } from "../../reader/nuclear/read.js";
import type { Reading } from "../../reader/reading.js";
import { isFeasible, type System } from "../../solver/system.js";
import { isMetabolite } from "../../substances/cofactors.js";
import { completedReading, completer } from "../balance/medium.js";
import { solveGeneral, variablesOf } from "../general/general.js";
import { printValues } from "../general/matrix.js";
import { readingOf, withValues } from "../general/numeric.js";
import { solveNuclear } from "../nuclear/nuclear.js";
import { systemOf } from "../shared/matrix.js";
import { noteOnPlaceholders, withCofactorsWhole } from "./carried.js";
import type { Special } from "./outcome.js";

/** An equation of numbers after all, in which a placeholder counts as an element. */
export interface Counted {
  readonly kind: "counted";
  readonly reading: Reading;
  readonly system: System;
}

/** What the text is, if the `ordinary` reading of it, or the lack of one, is not the last word. */
export function otherKindIn(
  text: string,
  ordinary: Counted | undefined,
  budget: Budget,
): Special | Counted | Refusal | undefined {
  if (text.length > GENERAL_LIMITS.characters) return undefined;
  const found = budget.attempt(() => ({
    outcome: (ordinary && withCofactors(ordinary, budget)) ?? reread(text, ordinary, budget),
  }));
  return found ? found.outcome : overLimit("out-of-time", wholeOf(text));
}

function counted(reading: Reading, budget: Budget): Counted {
  return { kind: "counted", reading, system: systemOf(reading.equation, budget) };
}

function withCofactors({ reading, system }: Counted, budget: Budget): Counted | undefined {
  // Reagents from the shelf that balance in one way are an ordinary equation, with a mass for each.
  const isOrdinary =
    isFeasible(system) &&
    system.nullity === 1 &&
    reading.equation.species.every(({ alias, reagent }) => !alias || reagent) &&
    !reading.guesses.some(({ typed }) => isMetabolite(typed));
  const whole = isOrdinary ? undefined : withCofactorsWhole(reading);
  return whole && counted(whole, budget);
}

function reread(
  text: string,
  ordinary: Counted | undefined,
  budget: Budget,
): Special | Counted | Refusal | undefined {
  const balances = ordinary !== undefined && isFeasible(ordinary.system);
  const nuclear = readNuclear(text);
  const isOpen = nuclear?.kind === "nuclear" && nuclear.terms.some(({ particle }) => !particle);
  if (nuclear && (isOpen || !balances))
    return nuclear.kind === "refused" ? nuclear : solveNuclear(nuclear, wholeOf(text));
  const general = readGeneral(text);
  if (!general || "error" in general) return ordinary ? undefined : general;
  const symbols = [
    ...new Set(general.terms.flatMap(({ units }) => [...atomsIn(units).keys()].filter(isPlaceholder))),
  ];
  const variables = variablesOf(general);
  if (
    variables.length === 0 &&
    (balances || general.values.size > 0 || (symbols.length === 0 && !general.isMechanism))
  )
    return undefined;

  const equation = withValues(general);
  const fault = faultInValues(general, equation);
  if (fault) return refuse("bad-number", fault, wholeOf(text));
  const given = general.values.size > 0 ? [say`Put in ${printValues(general.values)}.`] : [];
  if (equation.terms.some((term) => variablesIn(term).length > 0)) {
    const special = solveGeneral(equation, wholeOf(text), budget);
    if (special.kind === "refused") return special;
    if (ordinary && special.answer.kind === "none") return undefined;
    return { ...special, notes: [...given, ...noteOnPlaceholders(symbols)] };
  }
  const read = readingOf(equation);
  const reading = { ...read, notes: [...given, ...noteOnPlaceholders(symbols, read.equation)] };
  const whole = withCofactorsWhole(reading) ?? reading;
  const finding = completer(budget).examine(whole.equation, general.medium);
  const found: Counted = {
    kind: "counted",
    reading: completedReading({ reading: { ...whole, medium: general.medium }, finding }),
    system: finding.system,
  };
  // "AL + O2 -> ALO2 + C" is aluminium in capitals, and what is wrong with it is not its A and L.
  return ordinary && variables.length === 0 && !isFeasible(found.system) ? undefined : found;
}

function faultInValues(typed: GeneralEquation, { terms }: GeneralEquation): string | undefined {
  const unused = [...typed.values.keys()].find((variable) => !variablesOf(typed).includes(variable));
  if (unused) return `No formula here has the variable ${unused}.`;
  const isImpossible = terms.some(
    ({ units, charge, species }) =>
      (!species && units.length === 0) ||
      charge.constant?.isWhole === false ||
      countsIn(units).some(({ constant }) => constant?.sign === -1),
  );
  return isImpossible
    ? `With ${printValues(typed.values)}, one of these formulas has no meaning.`
    : undefined;
}
