// What each species of an equation brings to its enthalpy and entropy.

import { type Equation, isElectron, type Species } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import { type Formation, formationsOf } from "../../substances/formation.js";
import { inSolution } from "../../substances/phase.js";
import { inState } from "../../substances/written.js";
import type { BalancedReaction } from "../balance/outcome.js";
import { sideSign } from "../shared/matrix.js";

export interface Term extends Formation {
  /** It is a dissolved electrolyte, taken as the sum of its ions. */
  readonly fromIons?: boolean;
}

function listedFor(one: Species): Formation | undefined {
  const state = one.formula === "H2O" && one.state === "aq" ? "l" : one.state;
  return formationsOf(one).find((entry) => entry.species.state === state);
}

export function termFor(one: Species): Term | undefined {
  // With H+ at zero, the electron counts as half of H2, which measures a half-reaction against the hydrogen electrode.
  if (isElectron(one))
    return {
      species: one,
      enthalpy: 0,
      entropy: formationsOf(species("H2"))[0].entropy / 2,
      name: undefined,
    };
  const listed = listedFor(one);
  if (listed) return { ...listed, species: one };
  const parts = inSolution(one).map(([part, count]) => ({ entry: listedFor(part), count }));
  if (parts.length === 1 || parts.some(({ entry }) => !entry)) return undefined;
  const total = (of: "enthalpy" | "entropy"): number =>
    parts.reduce((sum, { entry, count }) => sum + count * (entry?.[of] ?? NaN), 0);
  return {
    species: one,
    enthalpy: total("enthalpy"),
    entropy: total("entropy"),
    name: undefined,
    fromIons: true,
  };
}

/** Moves each state that was only assumed to the one that tables use: water is a liquid, and a species with no data in one state may have it in another. */
export function inTabulatedStates(equation: Equation, assumed: readonly Species[]): Equation {
  const moved = equation.species.map((one) => {
    if (!assumed.includes(one)) return one;
    if (one.formula === "H2O") return inState(one, "l");
    const other =
      termFor(one) || one.charge !== 0
        ? undefined
        : formationsOf(one).find(({ species }) => species.state !== "aq");
    return other ? inState(one, other.species.state) : one;
  });
  return { ...equation, species: moved };
}

export function hasEnergy(equation: Equation, assumed: readonly Species[]): boolean {
  return inTabulatedStates(equation, assumed).species.every(termFor);
}

/** ΔG° in kJ, with ΔH° and ΔS° taken as constant, or `undefined` if the table lacks a species. */
export function gibbsChange(
  { equation, coefficients }: BalancedReaction,
  kelvins: number,
): number | undefined {
  const unlisted = equation.species.filter((one) => !termFor(one));
  const terms = inTabulatedStates(equation, unlisted).species.map(termFor);
  if (!terms.every((term) => term !== undefined)) return undefined;
  return terms.reduce(
    (sum, { enthalpy, entropy }, j) =>
      sum - sideSign(equation, j) * Number(coefficients[j]) * (enthalpy - (kelvins * entropy) / 1000),
    0,
  );
}
