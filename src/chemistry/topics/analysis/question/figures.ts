// The numbers of a question, each with the words round it.

import type { Species } from "../../../../notation/equation.js";
import type { Property } from "../../../../problem/slot.js";
import { says } from "../../../../reader/problem/cues.js";
import type { Question } from "../../../../reader/problem/question.js";
import { textOf } from "../../../../reader/problem/rule.js";
import type { Statement } from "../../../../reader/problem/statements.js";
import type { Name } from "../../../../reader/problem/tokens.js";
import { BEFORE_ITS_AMOUNT, FILLED, VESSEL } from "../../../../reader/tables/analyses.js";
import type { Kind } from "../../../../units/kinds.js";
import type { Measure } from "../../../../units/measure.js";
import { DENSITY, MASS, MOLAR_MASS, MOLES, PARTICLES, VOLUME } from "../../amounts.js";
import { PRESSURE, TEMPERATURE } from "../../gases.js";
import { MASS_FRACTION } from "../../solutions.js";
import type { Placed, Sample } from "../../topic.js";
import { hasIsotopes } from "../makeup.js";
import { TARE, VAPOUR_DENSITY } from "../properties.js";

export interface Figure {
  readonly measure: Measure;
  readonly property: Property;
  readonly statement: Statement;
  /** What it is said to be of. */
  readonly name?: Name;
  /** The text of its sentence, back to the number before and on to the next one or the end of the clause. */
  readonly before: string;
  readonly after: string;
}

const PROPERTY_OF: Readonly<Partial<Record<Kind, Property>>> = {
  mass: MASS,
  moles: MOLES,
  particles: PARTICLES,
  percent: MASS_FRACTION,
  volume: VOLUME,
  temperature: TEMPERATURE,
  pressure: PRESSURE,
  molarMass: MOLAR_MASS,
  density: DENSITY,
  massConcentration: DENSITY,
  number: VAPOUR_DENSITY,
};

/** "The iron in it comes to 4 g" is about iron, and "a compound of iron and oxygen weighs 5 g" about neither element. */
function nameFor(measure: Measure, { name }: Statement, { tokens, text }: Question): Name | undefined {
  if (name && name.start > measure.start) return name;
  const at = tokens.findLastIndex((one) => one.end <= measure.start && !BEFORE_ITS_AMOUNT.has(textOf(one)));
  const nameAt = (i: number): Name | undefined => {
    const one = tokens[i];
    return one?.kind === "entry" ? one.name : undefined;
  };
  const opensList = tokens[at - 3]?.kind !== "entry" && textOf(tokens[at - 1]) === "and" && nameAt(at - 2);
  const isListed =
    opensList &&
    /^ (?:weigh|ha[sv]|with)/.test(text.slice(tokens[at].end)) &&
    nameAt(at)?.species?.elements.length === 1;
  const isSubject =
    /\b(?:the|of) $/i.test(text.slice(0, tokens[at]?.start)) &&
    !/(?:oxide|compound) of $/.test(text.slice(0, tokens[at]?.start));
  return isListed ? undefined : (name ?? (isSubject ? nameAt(at) : undefined));
}

/** Without the "% H" that has lost its number, the others may still add up. */
const LOST_ITS_NUMBER =
  /(?<!\b(?:many|of|the|in|what|mass|its) |… ?)(?:%|m?g|mol) (?:of )?…(?! ?[=:]| (?:is|was))/;

/** There are none if a number is missing, or is of a kind that an analysis has no use for. */
export function figuresIn(question: Question): Figure[] | undefined {
  const { statements, text } = question;
  if (says(question, LOST_ITS_NUMBER) || question.mentions.some(({ species }) => hasIsotopes(species)))
    return undefined;
  const all = statements
    .flatMap((statement) =>
      statement.data.flatMap(({ measure, property }) =>
        measure ? { measure, said: property, statement } : [],
      ),
    )
    // "Per mole of salt" counts nothing, where "at STP" does.
    .filter(({ measure }) => measure.digits !== "" || measure.unit.kind !== "particles")
    .sort((a, b) => a.measure.start - b.measure.start);
  const figures = all.flatMap(({ measure, said, statement }, i) => {
    const property = PROPERTY_OF[measure.unit.kind];
    if (!property || (["number", "percent"].includes(property.kind) && (said ?? MASS_FRACTION) !== property))
      return [];
    const before =
      text
        .slice(all[i - 1]?.measure.end ?? 0, measure.start)
        .split(/[.?!] |;/)
        .at(-1) ?? "";
    const [after] = text
      .slice(measure.end, all[i + 1]?.measure.start)
      .split(/[.?!,;](?: |$)| (?:and|when|if) /);
    return { measure, property, statement, before, after, name: nameFor(measure, statement, question) };
  });
  return figures.length === all.length ? withTare(figures) : undefined;
}

/** The least mass is the vessel's if it is said to be, and then each greater one must be said to include that. */
function withTare(figures: readonly Figure[]): Figure[] | undefined {
  const masses = figures.filter(({ property }) => property === MASS);
  const own = ({ before }: Figure): string => before.replace(/^\W*(?:and |with )?/, "");
  const isOfVessel = (one: Figure): boolean =>
    /^ (?:\w+ )?(?:crucible|dish)/i.test(one.after) ||
    (VESSEL.test(one.before) &&
      !/^ (?:of|sample)/.test(one.after) &&
      /(?:mass|weigh\w*|[=:]|is|was)\W*(?:of )?$|(?:crucible|lid) $/i.test(one.before));
  const isFilled = (one: Figure): boolean => FILLED.test(own(one).replace(/with a mass/, ""));
  const [tare, other] = masses.filter((one) => isOfVessel(one) && !isFilled(one));
  if (!tare) return masses.some(isOfVessel) ? undefined : [...figures];
  const gross = masses.filter(({ measure }) => measure.value > tare.measure.value);
  return other || !gross.every(isFilled)
    ? undefined
    : figures.map((one) => (one === tare ? { ...one, property: TARE } : one));
}

export const isOf = ({ property }: Figure, ...properties: readonly Property[]): boolean =>
  properties.includes(property);

export function sampleOf(species: Species | undefined, figures: readonly Figure[] = []): Sample {
  const data = figures.map(
    ({ property, measure }): Placed => ({
      property,
      measure,
      part: [VOLUME, TEMPERATURE, PRESSURE, DENSITY].includes(property) ? "whole" : "substance",
    }),
  );
  const isGas = figures.some((one) => isOf(one, VOLUME, DENSITY));
  return { name: species?.formula ?? "", species, data, flags: isGas ? ["gas"] : [] };
}
