// What the lab's bottles are known to hold and to weigh: "concentrated HCl" is 37% by mass, and 1.19 g/mL.

import type { Species } from "../../notation/equation.js";
import { rounded } from "../../notation/figures.js";
import { say } from "../../notation/phrase.js";
import type { Law } from "../../problem/fact.js";
import { assuming, factor, product, supplied } from "../../problem/laws.js";
import { densityOf, labelledAs, stockOf } from "../../substances/lab/samples.js";
import { SIZES, STRENGTHS } from "../../units/kinds.js";
import { DENSITY } from "./amounts.js";
import { isInWater, MASS_FRACTION, ON_THE_BOTTLE } from "./solutions.js";
import { datumOf, givesKind, type Specimen, type Topic } from "./topic.js";

/** From here up, a percentage is the purity of a neat liquid, and not the strength of a solution. */
export const NEARLY_PURE = 0.95;

/** Whether only the word says how strong it is. A solution whose make-up is given or asked for is no stock. */
function isOnlyCalledConcentrated(one: Specimen): boolean {
  const measuredParts = one.data.filter(({ measure, property }) => measure && SIZES.includes(property.kind));
  return (
    one.flags.includes("concentrated") &&
    !datumOf(one, MASS_FRACTION) &&
    new Set(measuredParts.map(({ part }) => part)).size < 2
  );
}

function lawsOf(one: Specimen, species: Species): Law[] {
  const { substance, whole } = one;
  const percent = (datumOf(one, MASS_FRACTION, "substance") ?? datumOf(one, ON_THE_BOTTLE))?.measure?.value;
  const label = labelledAs(species, percent);
  const hasStrength = givesKind(one, ...STRENGTHS);
  const isStock = isInWater(one) && !hasStrength && (percent !== undefined || isOnlyCalledConcentrated(one));
  const stock = isStock ? stockOf(label.solute, percent) : undefined;
  const onBottle = substance.slot(label.factor === 1 ? MASS_FRACTION : ON_THE_BOTTLE);
  const purity = (percent ?? stock?.fraction ?? 0) * label.factor;
  const density = stock?.density ?? (!hasStrength && purity >= NEARLY_PURE ? densityOf(species) : undefined);
  const laws: Law[] = [];
  if (stock && !percent) {
    const note = say`Took concentrated ${label.solute} as ${rounded(100 * stock.fraction, 2)}% by mass.`;
    laws.push(supplied("default", onBottle, stock.fraction, note));
  }
  if (label.factor !== 1) {
    const note = say`The bottle's percentage is that of ${label.solute}, which makes ${rounded(100 * purity, 3)}% of ${species}.`;
    const ratio = factor(label.factor, [rounded(label.factor, 4)], "M ÷ M₀");
    laws.push(
      assuming("law", product(ON_THE_BOTTLE.name, [substance.slot(MASS_FRACTION)], [onBottle, ratio]), note),
    );
  }
  if (density) {
    const note = say`Took ${species} as ${purity < NEARLY_PURE ? "a solution" : "the neat liquid"} of ${density} g/mL.`;
    laws.push(supplied("table", whole.slot(DENSITY), 1000 * density, note));
  }
  return laws;
}

export const bottles: Topic = {
  name: "bottles",
  properties: [],
  laws: ({ specimens }) =>
    specimens.flatMap((one) => (one.phase === "solution" && one.species ? lawsOf(one, one.species) : [])),
  examples: [
    ["How many moles are in 10 mL of concentrated HCl?", 0.1208, "mol"],
    ["What volume of concentrated HCl contains 2 mol of HCl?", 0.1656, "L"],
    ["What is the molarity of 28% NH4OH?", 14.8, "mol/L"],
  ],
};
