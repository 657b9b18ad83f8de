// The call of a lab command that covers a solved problem, for the fields `call` and `result` and for "Full answer".
// The answer is known by then, and such a call is kept only if its result holds that answer.

import type { Call } from "../../src/chat/call.js";
import type { AmountsAnswer } from "../../src/chemistry/amounts/result.js";
import type { ConvertAnswer } from "../../src/chemistry/convert/result.js";
import type { MassAnswer } from "../../src/chemistry/mass/mass.js";
import type { Found } from "../../src/chemistry/solve/attempt.js";
import { phaseOf } from "../../src/chemistry/solve/phase.js";
import { ACIDITY, BASICITY } from "../../src/chemistry/topics/acids/properties.js";
import { MASS, MOLAR_MASS, VOLUME } from "../../src/chemistry/topics/amounts.js";
import { topicsOf } from "../../src/chemistry/topics/index.js";
import { ALL } from "../../src/chemistry/topics/parts.js";
import { placeIn, sideIn, YIELD } from "../../src/chemistry/topics/reactions.js";
import { MASS_FRACTION, MOLARITY } from "../../src/chemistry/topics/solutions.js";
import {
  datumOf,
  givesSize,
  isSameStuff,
  type Placed,
  type Sample,
  type Setup,
} from "../../src/chemistry/topics/topic.js";
import { printReaction, printSpecies } from "../../src/notation/print.js";
import { MOLECULES } from "../../src/notation/tables/elements.js";
import { HYDROXIDE, PROTON } from "../../src/substances/common.js";
import { atomsIn, countIn } from "../../src/substances/parts.js";
import { inState } from "../../src/substances/written.js";
import { CONDITIONS, type Kind } from "../../src/units/kinds.js";
import { shown } from "../../src/units/measure.js";

export interface LabCall extends Call {
  /** The answer as the command's result has it, in the solver's units. */
  pick(result: never): number | string | undefined;
}

const FIELDS: Readonly<Partial<Record<Kind, "grams" | "moles" | "particles" | "litres" | "molarity">>> = {
  mass: "grams",
  moles: "moles",
  particles: "particles",
  volume: "litres",
  concentration: "molarity",
};

const typedIn = (data: readonly Placed[]): string[] =>
  data.flatMap(({ measure }) => (measure ? shown(measure) : []));
const isCondition = ({ property }: Placed): boolean => CONDITIONS.includes(property.kind);
const isMeasured = ({ data }: Sample): boolean =>
  data.some((datum) => datum.measure && !isCondition(datum) && datum.property !== YIELD);

/** As typed, unless a list would take the name of an atom for its molecule. */
function nameOf({ name, species }: Sample): string | undefined {
  return species && (species.formula in MOLECULES && species.charge === 0 ? species.formula : name);
}

/** Whether it is taken as a gas, though its formula alone would not be. */
const isOddGas = (sample: Sample): boolean =>
  phaseOf(sample) === "gas" && phaseOf({ ...sample, flags: [], data: [] }) !== "gas";

/** A sample as an entry of a list. The mass of a solute goes before the name, and its solution's strength after. */
function entryOf(sample: Sample, asksVolume = false): string {
  const data = sample.data.filter((datum) => !isCondition(datum) && datum.property !== YIELD);
  const [before, after] = datumOf(sample, MASS, "substance")?.measure
    ? [data.filter(({ property }) => property === MASS), data.filter(({ property }) => property !== MASS)]
    : [data, []];
  const isSaidGas = isOddGas(sample) && (asksVolume || datumOf(sample, VOLUME));
  const strength =
    sample.flags.includes("concentrated") && !data.some(({ property }) => property.isShare) && "conc";
  return [...typedIn(before), strength, nameOf(sample), isSaidGas && "gas", ...typedIn(after)]
    .filter(Boolean)
    .join(" ");
}

const conditionsIn = ({ samples }: Setup): string | undefined =>
  [...new Set(typedIn(samples.flatMap(({ data }) => data.filter(isCondition))))].join(" and ") || undefined;

function convertCall(setup: Setup, { datum: { property }, of }: Found): LabCall | undefined {
  const source = setup.samples.find(isMeasured) ?? setup.samples.find((one) => !isSameStuff(one, of));
  const field = FIELDS[property.kind];
  if (!source) {
    const formula = of.name;
    return property === MOLAR_MASS
      ? { command: "mass", values: { formula }, pick: (result: MassAnswer) => result.molarMass }
      : undefined;
  }
  const [given, sought] = [source.species, of.species];
  const isOther = given && sought && !isSameStuff(source, of);
  const part = isOther && countIn(given, sought) > 0 ? printSpecies(sought) : undefined;
  if (property === MASS_FRACTION && part && !isMeasured(source))
    return sought?.elements.length === 1 && sought.charge === 0
      ? {
          command: "mass",
          values: { formula: source.name },
          pick: ({ composition }: MassAnswer) =>
            (composition.find(({ element }) => element === part)?.massPercent ?? 0) / 100,
        }
      : {
          command: "convert",
          values: { amount: `100 g ${source.name}`, part },
          pick: (result: ConvertAnswer) => (result.part?.grams ?? 0) / 100,
        };
  const [counted] =
    Object.entries(ALL).find(
      ([what, { number, moles }]) =>
        [number, moles].includes(property as never) &&
        sought &&
        atomsIn(sought) > 1 &&
        (what === "atoms" || sought.charge === 0),
    ) ?? [];
  // An ion's concentration is the same in any volume.
  const amount = [givesSize(source) ? "" : "1 L", entryOf(source, property === VOLUME)].join(" ").trim();
  const values = {
    amount,
    at: conditionsIn(setup),
    part: part ?? counted,
    as: isOther && !part ? of.name : undefined,
  };
  return (
    field && {
      command: "convert",
      values,
      pick: (result: ConvertAnswer) => (result.part ?? result.as ?? result)[field],
    }
  );
}

/** `found` is missing for a question that gives amounts, and asks for nothing in particular. */
export function amountsCall(setup: Setup, typed: string | undefined, found?: Found): LabCall {
  const {
    samples,
    reactions: [reaction],
  } = setup;
  const entriesOn = (side: string): string[] =>
    samples
      .filter((one) => sideIn(setup, one) === side && (isMeasured(one) || one.flags.includes("excess")))
      .map((one) => (isMeasured(one) ? entryOf(one) : `excess ${one.name}`));
  const [left, right] = [entriesOn("reactant"), entriesOn("product")];
  const yields = typedIn(samples.flatMap(({ data }) => data.filter(({ property }) => property === YIELD)));
  const list = (entries: readonly string[]): string | undefined => entries.join(", ") || undefined;
  const hasReactant = samples.some((one) => sideIn(setup, one) === "reactant" && givesSize(one));
  const lists = hasReactant
    ? { have: list([...left, ...yields]), [found?.datum.property === YIELD ? "got" : "want"]: list(right) }
    : { have: list(left), want: list([...right, ...yields]) };
  const isSkeleton = !("nullity" in reaction) || reaction.nullity === 1;
  const vapour =
    found?.of.species && isOddGas(found.of) ? placeIn(reaction.equation, found.of.species) : undefined;
  const stated = {
    ...reaction.equation,
    species: reaction.equation.species.map((one, j) => (j === vapour ? inState(one, "g") : one)),
  };
  const equation =
    typed ?? printReaction(isSkeleton ? { equation: stated } : { ...reaction, equation: stated });
  function pick({ species, percentYield = 0, limiting }: AmountsAnswer): number | string | undefined {
    const { property } = found?.datum ?? {};
    if (property === YIELD) return percentYield / 100;
    if (property?.namesSubstance)
      return found?.fact.species && (limiting ? printSpecies(found.fact.species) : undefined);
    const [line, field] = [
      species[(found?.of.species && placeIn(reaction.equation, found.of.species)) ?? -1],
      property && FIELDS[property.kind],
    ];
    const value = field && line?.[field];
    return value && found?.of.link === "left" ? (value * (line.leftoverGrams ?? 0)) / line.grams : value;
  }
  return { command: "amounts", values: { equation, ...lists, at: conditionsIn(setup) }, pick };
}

/** `typed` is the equation as the question has it. */
export function labCallOf(
  setup: Setup,
  found: readonly Found[],
  typed: string | undefined,
): LabCall | undefined {
  const { samples, reactions, settings } = setup;
  const [{ datum, of }] = found;
  // The ions of a strong acid or base are a part of it, as any salt's are.
  const species = datum.property === ACIDITY ? PROTON : datum.property === BASICITY ? HYDROXIDE : undefined;
  if (species && found.length === 1 && samples.length === 1 && setup.overall?.length === 1)
    return convertCall(setup, {
      ...found[0],
      datum: { ...datum, property: MOLARITY },
      of: { ...of, species, phase: "solution" },
    });
  const isPlain = samples.every(({ link }) => !link || ["left", "used", "theoretical"].includes(link));
  if (
    found.length > 1 ||
    topicsOf([...samples.flatMap(({ data }) => data), ...(setup.overall ?? [])]).length > 0 ||
    settings.length > 0 ||
    reactions.length > 1 ||
    !isPlain
  )
    return undefined;
  return reactions.length > 0 ? amountsCall(setup, typed, found[0]) : convertCall(setup, found[0]);
}
