// The listed preparations of a teaching lab, whose rings no other rule can follow.

import { type Species, sameComposition } from "../../../notation/equation.js";
import { listed, say } from "../../../notation/phrase.js";
import { reagentNamed, speciesOfReagent } from "../../../substances/lab/reagents.js";
import { PREPARATIONS } from "../../../substances/tables/preparations.js";
import { dry, type PairRule } from "../course/proposal.js";

const speciesNamed = (name: string): Species[] =>
  [reagentNamed(name)].flatMap((one) => (one ? speciesOfReagent(one) : []));

/** A bare formula may be the substance. A name or a structure must be it, and not an isomer. */
function canBe(typed: Species, name: string): boolean {
  const [listedOne] = speciesNamed(name);
  const isOpen = !typed.reagent && !typed.structure;
  return sameComposition(typed, listedOne) && (isOpen || typed.reagent === listedOne.reagent);
}

export const preparation: PairRule = ({ species: a }, { species: b }) => {
  // This spares every other pair the loading of the reagents.
  if (![a, b].every(({ elements }) => elements.includes("C") && elements.includes("H"))) return undefined;
  const row = PREPARATIONS.find(([first, second]) => canBe(a, first) && canBe(b, second));
  if (!row) return undefined;
  const [first, second, ...products] = row;
  const guessed = [a, b].flatMap((one, i) => (one.reagent ? [] : [say`${one} as ${row[i]}`]));
  const made = products.flatMap(speciesNamed);
  return [
    {
      ...dry(
        "other",
        products.length > 1 ? made : [...made, "H2O"],
        say`${second} turns ${first} into ${products[0]}`,
      ),
      ...(guessed.length > 0 && { note: say`I took ${listed(guessed)}.` }),
    },
  ];
};
