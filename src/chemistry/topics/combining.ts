// Makes one equation out of others, as Hess's law does for heats and for equilibrium constants.

import { compositionKey, isFreeElement, type Species, sameComposition } from "../../notation/equation.js";
import { type Counts, combinationOf } from "../../problem/numeric.js";
import { type Reaction, signedCoefficients } from "./topic.js";

/** Water as a liquid is not water as a gas, unless some equation leaves its state unsaid. */
function keysFor(all: readonly Species[]): (one: Species) => string {
  const unsaid = new Set(all.filter(({ state }) => !state).map(compositionKey));
  return (one) =>
    unsaid.has(compositionKey(one))
      ? compositionKey(one)
      : `${compositionKey(one)} ${one.state} ${one.form?.replace("graphite", "") ?? ""}`;
}

function countsOf(
  reaction: Reaction,
  keyOf: (one: Species) => string,
  counts: (one: Species) => boolean,
): Counts {
  const net = new Map<string, number>();
  for (const [j, times] of signedCoefficients(reaction).entries()) {
    const one = reaction.equation.species[j];
    if (counts(one)) net.set(keyOf(one), (net.get(keyOf(one)) ?? 0) + times);
  }
  return net;
}

const speciesIn = (reactions: readonly Reaction[]): Species[] =>
  reactions.flatMap(({ equation }) => equation.species);

/** How many times each step is taken to give the target. A step that is reversed counts as negative. */
export function stepsTo(target: Reaction, steps: readonly Reaction[]): number[] | undefined {
  const keyOf = keysFor(speciesIn([target, ...steps]));
  const [whole, ...parts] = [target, ...steps].map((one) => countsOf(one, keyOf, () => true));
  return combinationOf(whole, parts);
}

/** The same for a mole of a substance from its elements. `isStandard` says that an element is in its reference form. */
export function stepsToForm(
  made: Species,
  steps: readonly Reaction[],
  isStandard: (one: Species) => boolean,
): number[] | undefined {
  const all = speciesIn(steps);
  const keyOf = keysFor(all);
  const own = new Set(
    all
      .filter((one) => sameComposition(one, made) && (!made.state || !one.state || one.state === made.state))
      .map(keyOf),
  );
  const parts = steps.map((one) =>
    countsOf(one, keyOf, (part) => !(isFreeElement(part) && isStandard(part))),
  );
  return own.size === 1 ? combinationOf(new Map([[[...own][0], 1]]), parts) : undefined;
}
