// Which property of which part of a sample a datum is. In "25 mL of NaOH" the volume is likelier a solution's than the solid's.

import type { Species } from "../../notation/equation.js";
import type { Property } from "../../problem/slot.js";
import { type Datum, type Entry, isMixture, measureIn, type Part } from "../../reader/problem/tokens.js";
import { densityOf, labelledAs } from "../../substances/lab/samples.js";
import { type Kind, SIZES, STRENGTHS } from "../../units/kinds.js";
import { type Measure, rereadIn } from "../../units/measure.js";
import type { Unit } from "../../units/units.js";
import { MASS, MOLES, VOLUME } from "../topics/amounts.js";
import { PROPERTIES } from "../topics/index.js";
import { MASS_FRACTION, ON_THE_BOTTLE } from "../topics/solutions.js";
import type { Placed } from "../topics/topic.js";

/** The cost of a choice, against 0 for the likeliest. */
export type Costed<Value> = readonly [Value, number];

/** What is known of the substance that an entry is taken to be about. */
export interface Traits {
  readonly species?: Species;
  readonly isGas?: boolean;
  /** The entry is about the solvent of some other substance. */
  readonly isSolvent?: boolean;
  /** Its sample has a density, which gives it a volume of its own. */
  readonly hasDensity?: boolean;
  /** Another gas has a pressure too, so this one's is likelier its own than the vessel's. */
  readonly hasPeers?: boolean;
  /** The text has capitals, so a small m is meant. */
  readonly isCased?: boolean;
}

function measuredBy({ kind, symbol }: Unit, { isGas }: Traits): Property | undefined {
  const forGas = isGas && symbol !== "% by mass" && PROPERTIES.find(({ ofGasIn }) => ofGasIn?.includes(kind));
  const all = PROPERTIES.filter((property) => property.kind === kind);
  return forGas || (kind === "particles" && all.find(({ unit }) => unit === symbol)) || all[0];
}

interface Meaning {
  readonly property: Property;
  readonly measure?: Measure;
  readonly unit?: Unit;
}

function meaningsOf(datum: Datum, entry: Entry, traits: Traits): Costed<Meaning>[] {
  const { measure, property, unit = measure?.unit, rival = measure?.rival } = datum;
  const isPoured =
    traits.isSolvent || entry.flags.includes("solution") || measureIn(entry, ...STRENGTHS) !== undefined;
  // Of what is poured, "what amount" means no moles.
  if (
    datum.asked === "vaguely" ||
    (datum.asked && property === MOLES && !unit && isPoured && !measureIn(entry, ...SIZES))
  ) {
    return (isPoured ? [VOLUME, MASS] : [MASS, MOLES, VOLUME]).map((one, i) => [{ property: one }, i]);
  }
  const usual = property ?? (unit && measuredBy(unit, traits));
  const isLabelled =
    usual === MASS_FRACTION &&
    measure &&
    traits.species &&
    labelledAs(traits.species, measure.value).factor !== 1;
  const plain = usual ? [{ property: isLabelled ? ON_THE_BOTTLE : usual, measure, unit: datum.unit }] : [];
  const other = !property && rival && measuredBy(rival, traits);
  if (!other) return plain.map((one) => [one, 0]);
  const rivalled = {
    property: other,
    measure: measure && rereadIn(measure, rival),
    unit: datum.unit && rival,
  };
  return (traits.isCased && rival.kind === "molality" ? [rivalled, ...plain] : [...plain, rivalled]).map(
    (one, i) => [one, i],
  );
}

const only = (part: Part): Costed<Part>[] => [[part, 0]];
const likelier = (part: Part, by: number): Costed<Part>[] => [
  [part, 0],
  [part === "whole" ? "substance" : "whole", by],
];

type PartsOf = (datum: Datum, entry: Entry, traits: Traits) => Costed<Part>[];

/** For each kind, the parts that a datum may describe. Any other kind describes the substance. */
const PARTS: Readonly<Partial<Record<Kind, PartsOf>>> = {
  temperature: () => only("whole"),
  pressure({ part, isAmbient }, { name, role }, { hasPeers }) {
    if (part) return only(part);
    const isOwn = hasPeers || ((name !== undefined || role === "solute") && !isAmbient);
    return likelier(isOwn && role !== "container" ? "substance" : "whole", 1);
  },
  moles: ({ part }, { name, role }) =>
    !name && (part === "whole" || role === "container") ? likelier("whole", 1) : only("substance"),
  mass(datum, entry) {
    const { name, role } = entry;
    if (role === "solute" || datum.part === "substance") return only("substance");
    // "A solution of 5 g" may hold 5 g, where "5 g of solution" weighs that.
    const followsItsMixture = datum.start > entry.start && datum.property === undefined && !datum.asked;
    const isOfMixture =
      (isMixture(entry) || role === "container") && (!name || datum.asked) && !followsItsMixture;
    return datum.part === "whole" || measureIn(entry, "percent") || isOfMixture
      ? only("whole")
      : likelier("substance", name ? 2 : 0.5);
  },
  volume({ part }, entry, { species, isGas, hasDensity }) {
    const { name, role, flags } = entry;
    if (role === "solute") return only("substance");
    if (isGas || isMixture(entry) || part === "whole") return only("whole");
    const isNeat =
      hasDensity || flags.includes("neat") || measureIn(entry, "density") || (species && densityOf(species));
    return likelier(name && isNeat && role !== "container" ? "substance" : "whole", 1);
  },
  density(_, entry, { isGas }) {
    const isOwn =
      entry.role === "solute" ||
      measureIn(entry, "volumePercent") ||
      (entry.name && !isMixture(entry) && !isGas);
    return likelier(isOwn ? "substance" : "whole", 0.5);
  },
};

function partsOf(kind: Kind, datum: Datum, entry: Entry, traits: Traits): Costed<Part>[] {
  if (datum.property?.scope) return only("substance");
  if (traits.isSolvent || entry.role === "solvent" || datum.part === "solvent") return only("solvent");
  return PARTS[kind]?.(datum, entry, traits) ?? only("substance");
}

/** The likeliest first. There are none for a unit that no property has. */
export function placesOf(datum: Datum, entry: Entry, traits: Traits): Costed<Placed>[] {
  const asked = datum.asked ? datum.start : undefined;
  return meaningsOf(datum, entry, traits)
    .flatMap(([meaning, cost]) =>
      partsOf(meaning.property.kind, datum, entry, traits).map(
        ([part, more]): Costed<Placed> => [{ ...meaning, part, asked, change: datum.change }, cost + more],
      ),
    )
    .sort((a, b) => a[1] - b[1]);
}
