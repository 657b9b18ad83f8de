// Reads a name of two elements with prefixes: "dinitrogen tetroxide".

import { species } from "../../notation/formula.js";
import { ELEMENTS, type Element } from "../../notation/tables/elements.js";
import { repeated } from "../salts.js";
import { RARE_HIGH_STATES } from "../tables/bonding.js";
import { COUNTED_AS_SAID, type Ion, MONATOMIC_ANIONS } from "../tables/ions.js";
import { MULTIPLIERS } from "../tables/names.js";
import type { Named } from "./salts.js";

/** Splits "tetr" off "tetroxide", given the ending "oxide". It is 0 where there is no prefix. */
export function multiplierBefore(word: string, ending: string): number | undefined {
  if (!word.endsWith(ending)) return undefined;
  const prefix = word.slice(0, -ending.length);
  const index = MULTIPLIERS.findIndex(
    (full) => full === prefix || (ending[0] === "o" && full.slice(0, -1) === prefix),
  );
  return prefix === "" ? 0 : index < 0 ? undefined : index + 1;
}

/** How many atoms a name without a first prefix can mean. Older names leave out a "di", as in "arsenic trioxide". */
function atomsMeant({ symbol, metal, states }: Element, anion: Ion, anions: number): number[] {
  const charge = -anion.charge * anions;
  const isHalide = anion.charge === -1;
  if (COUNTED_AS_SAID.has(anion.formula) || (isHalide && !metal && symbol !== "H")) return [1];
  const one = charge <= Math.max(...states, (isHalide && RARE_HIGH_STATES[symbol]) || 0);
  const two = anion.charge === -2 && anions % 2 === 1 && states.includes(anions);
  // A higher oxide that one atom can hold is named as it is written, as CrO3 is.
  if (anions === 1 ? states.includes(charge) : one && anion.formula === "O") return [1];
  return [...(one ? [1] : []), ...(two ? [2] : [])];
}

export function binary(name: string): Named[] {
  const [first, second, extra] = name.split(" ");
  if (!second || extra) return [];
  const element = [...ELEMENTS.values()].find((one) => multiplierBefore(first, one.name) !== undefined);
  const anion = MONATOMIC_ANIONS.find(({ names }) => multiplierBefore(second, names[0]) !== undefined);
  if (!element || !anion) return [];
  const [left = 0, right = 0] = [
    multiplierBefore(first, element.name),
    multiplierBefore(second, anion.names[0]),
  ];
  // Without a second prefix, the name only says how many where the charges agree, as in "dinitrogen oxide".
  if (right === 0 && !element.states.includes(-anion.charge / left)) return [];
  return (left > 0 ? [left] : atomsMeant(element, anion, right)).map((atoms) => ({
    species: species(repeated(element.symbol, atoms) + repeated(anion.formula, right || 1)),
    rank: 0,
  }));
}
