// Buttons to what else is known of a reaction. Each is shown only where there is an answer behind it.

import type { Button } from "../../src/chat/reply.js";
import type { BalancedReaction } from "../../src/chemistry/balance/outcome.js";
import { hasEnergy } from "../../src/chemistry/energy/terms.js";
import { ionicForms } from "../../src/chemistry/ionic/ionic.js";
import { withStates } from "../../src/chemistry/predict/stated.js";
import { printReaction } from "../../src/notation/print.js";
import { hidesIsomer } from "../../src/substances/formation.js";
import { asNamed } from "../../src/substances/written.js";
import { skeletonOf } from "./blocks.js";

const MOST_SPECIES = 12;

/** `text` is the equation that the buttons carry, where the skeleton would not give these coefficients again. */
export function detailButtons(reaction: BalancedReaction, text = skeletonOf(reaction.equation)): Button[] {
  if (reaction.equation.species.length > MOST_SPECIES) return [];
  // The buttons carry no conditions, and no names: "steam" goes as H2O(g).
  const named = { ...reaction.equation, species: reaction.equation.species.map(asNamed), conditions: [] };
  const equation = named.species.some(({ implied }) => implied)
    ? printReaction({ ...reaction, equation: named }, "pretty")
    : text;
  const stated = withStates(named);
  const { net, spectators } = ionicForms({ ...reaction, equation: stated });
  const assumed = stated.species.filter((one, j) => one.state !== named.species[j].state);
  return [
    ...(net && spectators.length > 0
      ? [{ label: "Net ionic", call: { command: "ionic", values: { equation } } }]
      : []),
    ...(hasEnergy(stated, assumed) && !stated.species.some(hidesIsomer)
      ? [{ label: "Energy", call: { command: "energy", values: { equation } } }]
      : []),
  ];
}
