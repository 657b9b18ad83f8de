// Balances an equation whose formulas have variables, for all their values at once.

import type { Budget } from "../../base/budget.js";
import { Polynomial } from "../../base/polynomial.js";
import { type Refusal, refuse, type Span } from "../../notation/errors.js";
import { listed, printPhrase } from "../../notation/phrase.js";
import { countsIn } from "../../reader/general/formula.js";
import type { GeneralEquation } from "../../reader/general/read.js";
import { GENERAL_LIMITS } from "../../reader/general/tables.js";
import { variablesIn } from "../../reader/general/term.js";
import { inLowestTerms, solvesIdentically, symbolicKernel } from "../../solver/symbolic.js";
import type { Attempt, NoSolution, Printed, Solution, Special } from "../kinds/outcome.js";
import { CHARGE } from "../shared/matrix.js";
import { generalTally, printValues, rowsOf, valuesFor } from "./matrix.js";
import { printGeneral, printTerm } from "./print.js";
import { conditionsFor, madePositive } from "./range.js";
import { generalSteps } from "./steps.js";

const inWords = (items: readonly string[]): string => printPhrase(listed(items));

export const variablesOf = ({ terms }: GeneralEquation): string[] =>
  [...new Set(terms.flatMap(variablesIn))].sort();

function printed(equation: GeneralEquation, coefficients: readonly Polynomial[]): Printed {
  return {
    plain: printGeneral(equation, coefficients, "plain"),
    pretty: printGeneral(equation, coefficients, "pretty"),
  };
}

export function solveGeneral(equation: GeneralEquation, span: Span, budget: Budget): Special | Refusal {
  const { terms, reactantCount, conditions } = equation;
  const variables = variablesOf(equation);
  const matrix = [...rowsOf(equation).values()];
  const { variables: most, degree, species } = GENERAL_LIMITS;
  if (
    variables.length > most ||
    terms.length > species ||
    matrix.flat().some((entry) => entry.degree > degree)
  ) {
    const message = `This is over the limit for general formulas: ${most} variables, ${species} species, and counts of degree ${degree}.`;
    return { ...refuse("too-general", message, span), status: "limit" };
  }

  const typed = terms.map(({ coefficient }) => coefficient ?? Polynomial.ONE);
  const attempt = marked(equation, typed, budget);
  const kernel = symbolicKernel(matrix, budget);
  const isTyped = terms.some(({ coefficient }) => coefficient);
  if (kernel.length > 1 && !attempt.correct) {
    const message = `This balances in many ways, so it has no one general answer. Type your own coefficients, or give a number, as in ${variables[0]} = 2.`;
    return specialOf({ kind: "none", code: "many-balancings", message });
  }
  return specialOf(
    solutionOf(equation, kernel.length > 1 ? inLowestTerms(typed, budget) : kernel[0], kernel.length, budget),
  );

  function specialOf(answer: Special["answer"]): Special {
    const names = terms.map((term) => printTerm(term, "plain"));
    return {
      kind: "general",
      reactants: names.slice(0, reactantCount),
      products: names.slice(reactantCount),
      conditions,
      question: answer.kind === "solution" ? answer.equation.pretty : attempt.equation.pretty,
      attempt,
      answer,
      guesses: terms.flatMap(({ guesses }) => guesses),
      onTyped: isTyped ? verdictOnTyped(equation, typed, attempt, answer, budget) : undefined,
      notes: [],
      doubts: [],
    };
  }
}

function verdictOnTyped(
  equation: GeneralEquation,
  typed: readonly Polynomial[],
  attempt: Attempt,
  answer: Special["answer"],
  budget: Budget,
): string | undefined {
  if (attempt.correct)
    return `Your coefficients are right${attempt.lowestTerms ? "" : ", but not in lowest whole terms"}.`;
  const values = valuesFor(equation, typed, budget);
  if (values) return `Your coefficients balance only for ${printValues(values)}.`;
  // The letters of "a CxHy + b O2" only mark the blanks.
  const own = variablesOf(equation);
  const areBlanks = typed.some(({ variables }) => variables.some((variable) => !own.includes(variable)));
  return areBlanks || answer.kind !== "solution"
    ? undefined
    : "The coefficients that you typed do not balance.";
}

function solutionOf(
  equation: GeneralEquation,
  vector: readonly Polynomial[] | undefined,
  nullity: number,
  budget: Budget,
): Solution | NoSolution {
  const { terms } = equation;
  const variables = variablesOf(equation);
  const counts = terms.flatMap(({ units }) => countsIn(units));
  const coefficients = vector && madePositive(vector, counts, budget);
  if (!coefficients) return whyNot(equation, vector);
  // The gate that every answer passes: an identity in the variables.
  if (!solvesIdentically([...rowsOf(equation).values()], coefficients))
    throw new Error("A general answer does not balance for every value");

  const holdsIf = conditionsFor([...coefficients, ...counts]);
  const range =
    holdsIf.length > 0 ? `It holds where ${inWords(holdsIf)}.` : `It holds for every ${inWords(variables)}.`;
  return {
    kind: "solution",
    equation: printed(equation, coefficients),
    drawn: printGeneral(equation, coefficients, "drawn"),
    verdict: nullity > 1 ? `${range} It balances in other ways too.` : range,
    tally: generalTally(equation, coefficients),
    method: "algebra",
    steps: generalSteps(equation, coefficients, nullity, budget),
    fields: { variables, expressions: coefficients.map(String), holdsIf },
  };
}

function whyNot(equation: GeneralEquation, vector: readonly Polynomial[] | undefined): NoSolution {
  const { terms, reactantCount } = equation;
  for (const [name, row] of rowsOf(equation)) {
    const sides = new Set(
      row.flatMap(({ isZero }, j) => (isZero ? [] : j < reactantCount ? "left" : "right")),
    );
    if (sides.size === 1 && name !== CHARGE)
      return {
        kind: "none",
        code: "one-sided-element",
        message: `${name} is only on the ${[...sides]}. Every element must be on both sides.`,
      };
  }
  const idle = terms.filter((_, j) => vector?.[j].isZero).map((term) => printTerm(term, "plain"));
  if (idle.length > 0)
    return {
      kind: "none",
      code: "takes-no-part",
      message: `${inWords(idle)} can take no part: the rest only balances without.`,
    };
  const [variable] = variablesOf(equation);
  const found = vector
    ? "I found no values that make every coefficient positive"
    : `No coefficients balance this for every ${inWords(variablesOf(equation))}`;
  return {
    kind: "none",
    code: vector ? "wrong-side" : "no-ratio",
    message: `${found}. A substance may be missing or on the wrong side. To try one value, add it, as in ${variable} = 2.`,
  };
}

function marked(equation: GeneralEquation, typed: readonly Polynomial[], budget: Budget): Attempt {
  const tally = generalTally(equation, typed);
  const off = tally.find(({ left, right }) => left !== right);
  const correct = !off && madePositive(typed, [], budget)?.[0].equals(typed[0]) === true;
  const lowest = correct ? inLowestTerms(typed, budget) : [];
  const lowestTerms =
    correct && [1, -1].some((sign) => lowest.every((value, j) => value.scaled(sign).equals(typed[j])));
  const values = off && valuesFor(equation, typed, budget);
  const hint = off
    ? `${values ? `It balances only for ${printValues(values)}. ` : ""}Start with ${off.element}: its two sides must be the same expression.`
    : !correct
      ? "Every coefficient must be positive."
      : lowestTerms
        ? undefined
        : "Multiply or divide every coefficient by the same thing, to leave no fraction and no common factor.";
  return { equation: printed(equation, typed), correct, lowestTerms, tally, hint };
}
