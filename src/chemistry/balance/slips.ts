// Repairs that take one subscript or one charge to have been copied wrongly.

import {
  type Equation,
  findSubstance,
  hasIons,
  productsOf,
  reactantsOf,
  type Species,
} from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { say } from "../../notation/phrase.js";
import { element } from "../../notation/tables/elements.js";
import { acidOf } from "../../substances/acids.js";
import { HIGHEST_FREE_CHARGE } from "../../substances/known.js";
import { isPlausible } from "../../substances/valence.js";
import type { Edit } from "./edits.js";
import { STRANGENESS, strangenessOf } from "./strangeness.js";

interface Variant {
  readonly meant: Species | undefined;
  readonly cost: number;
}

const COST = {
  offByOne: 1.15,
  dropped: 1.2,
  otherCount: 1.7,
  noCharge: 1.1,
  otherCharge: 1.6,
  rarerState: 0.05,
  /** What is typed as a real substance was more likely meant. */
  ofRealSubstance: 0.5,
};
/** Enough for the H22 of sucrose. */
const HIGHEST_COUNT = 22;
/** Of all its formulas together. The search grows with them, and a school equation has far fewer. */
const MOST_CHARACTERS = 120;
/** After each symbol or closing bracket, with the subscript that it has. */
const PLACES = /(?<=[A-Z](?![a-z])|[a-z)\]])\d*(?![\d.])/g;

const upTo = (most: number): number[] => Array.from({ length: most }, (_, i) => i + 1);

function withOtherSubscript({ formula, charge }: Species): Variant[] {
  return [...formula.matchAll(PLACES)].flatMap(({ index, 0: digits }) => {
    const typed = Number(digits || 1);
    const counts = digits ? [...upTo(Math.min(typed + 3, 9)), typed - 1, typed + 1] : upTo(HIGHEST_COUNT);
    // Brackets are there for a count above one.
    const least = formula[index - 1] === ")" ? 2 : 1;
    return [...new Set(counts)]
      .filter((count) => count >= least && count !== typed)
      .map((count) => ({
        meant: parseSpecies(
          `${formula.slice(0, index)}${count > 1 ? count : ""}${formula.slice(index + digits.length)}`,
          charge,
        ),
        cost: Math.abs(count - typed) === 1 ? COST.offByOne : digits ? COST.otherCount : COST.dropped,
      }));
  });
}

function withOtherCharge(one: Species): Variant[] {
  const states = one.elements.length === 1 ? element(one.elements[0]).states : [];
  return upTo(HIGHEST_FREE_CHARGE)
    .flatMap((size) => [size, -size])
    .filter((charge) => charge !== one.charge && charge * one.charge >= 0)
    .map((charge) => ({
      meant: { ...one, charge },
      cost:
        (one.charge === 0 ? COST.noCharge : COST.otherCharge) +
        COST.rarerState * Math.max(0, states.indexOf(charge)),
    }));
}

export function slipsIn(equation: Equation): Edit[] {
  const { species, reactantCount } = equation;
  if (species.reduce((sum, { formula }) => sum + formula.length, 0) > MOST_CHARACTERS) return [];
  return species.flatMap((typed, j) => {
    const isOwnSpelling = typed.elements.length > 0 && !(typed.alias ?? typed.reagent ?? typed.structure);
    if (!isOwnSpelling || typed.scale !== 1) return [];
    const strangeness = strangenessOf(typed, species);
    const trust = strangeness < STRANGENESS.unlisted ? COST.ofRealSubstance : 0;
    const side = j < reactantCount ? reactantsOf(equation) : productsOf(equation);
    const variants = [...withOtherSubscript(typed), ...(hasIons(species) ? withOtherCharge(typed) : [])];
    return variants.flatMap(({ meant, cost }): Edit[] => {
      if (!meant || !(isPlausible(meant) || acidOf(meant)) || findSubstance(side, meant)) return [];
      const edited = species.with(j, { ...meant, state: typed.state });
      // A repair never makes a formula stranger, nor one that cannot exist.
      if (
        strangenessOf(edited[j], edited) >
        Math.min(Math.max(strangeness, STRANGENESS.rare), STRANGENESS.unlisted)
      )
        return [];
      const twice = species.some((other, k) => k !== j && findSubstance([other], typed));
      const where = twice ? ` on the ${j < reactantCount ? "left" : "right"}` : "";
      const message = say`Write ${edited[j]} for ${typed}${where}.`;
      return [{ equation: { ...equation, species: edited }, message, cost: cost + trust, respells: true }];
    });
  });
}
