// Prints a sample as an item of /solve. Each number gets the shortest wording that is read back as the same.

import { printSpecies } from "../../../notation/print.js";
import type { Flag } from "../../../reader/tables/samples.js";
import { WATER } from "../../../substances/common.js";
import { densityOf } from "../../../substances/lab/samples.js";
import { CONDITIONS, SIZES } from "../../../units/kinds.js";
import { type Measure, shown } from "../../../units/measure.js";
import { DENSITY } from "../../topics/amounts.js";
import { isSameStuff, type Placed, type Sample, type Specimen, type Stuff } from "../../topics/topic.js";
import { mayHaveBoiled, phaseOf } from "../phase.js";
import { samplesIn } from "./samples.js";

/** The formula, unless only the name says which liquid it is, and so what it weighs. */
export function printName({ name, species }: Stuff): string {
  if (!species) return "";
  const bare = { ...species, state: undefined };
  return densityOf(bare) === densityOf({ ...bare, reagent: undefined, alias: undefined })
    ? printSpecies(bare)
    : (species.reagent ?? name);
}

/** With an e for the power of ten, which a phone can type. */
export const printMeasure = (measure: Measure): string =>
  shown(measure).replace(
    / × 10([⁻⁰¹²³⁴-⁹]+)/,
    (_, power: string) => `e${power.normalize("NFKC").replace("−", "-")}`,
  );

export function partWord({ part, property }: Placed, { phase, whole }: Specimen): string {
  if (part === "solvent") return "solvent";
  if (part === "substance") return property.kind === "pressure" ? "partial" : "solute";
  return phase === "solution" && whole.name[0] === "solution" ? "solution" : "total";
}

/** Whether two data fill one slot of a specimen. In a pure one, the whole is the substance. */
export const isSameSlot = (a: Placed, b: Placed, of: Specimen): boolean =>
  a.property === b.property && of[a.part] === of[b.part] && a.change === b.change;

/** A number stands before the name, after an "at", or apart after a comma. */
interface Wording {
  readonly datum: Placed;
  readonly text: string;
  readonly place: "before" | "at" | "apart";
}

/** The most natural first. */
function wordingsOf(datum: Placed, of: Specimen, chosen: readonly Wording[]): Wording[] {
  const { measure, property, part, change } = datum;
  const at = (place: Wording["place"], ...texts: string[]): Wording[] =>
    texts.map((text) => ({ datum, text, place }));
  if (!measure) return at("apart", `same ${property.name}`);
  if (change === "times") return at("apart", `${measure.number} times ${property.name}`);
  const plain = [printMeasure(measure), change].filter(Boolean).join(" ");
  const texts = [plain, `${property.name} ${plain}`];
  const word = [part === "solvent" && solventOf(of), partWord(datum, of)].filter(Boolean).join(" ");
  const isPure = of.whole === of.substance;
  const hasSize = chosen.some((one) => one.place === "before" && SIZES.includes(one.datum.property.kind));
  const isApart = change || property === DENSITY || (hasSize && !isPure && SIZES.includes(property.kind));
  const needsWord = !isPure && !change && (SIZES.includes(property.kind) || property.kind === "pressure");
  return [
    ...(isApart ? [] : at(CONDITIONS.includes(property.kind) ? "at" : "before", plain)),
    ...(needsWord ? [] : at("apart", ...texts)),
    ...at("apart", ...texts.map((text) => `${text} ${word}`)),
  ];
}

const solventOf = ({ dissolvedIn }: Specimen): string =>
  !dissolvedIn || isSameStuff(dissolvedIn, { name: "", species: WATER })
    ? ""
    : printName(dissolvedIn) || "other";

function itemOf(of: Specimen, words: readonly string[], wordings: readonly Wording[]): string {
  const textsAt = (place: Wording["place"]): string[] =>
    wordings
      .filter((one) => one.place === place)
      .toSorted(
        (a, b) => Number(a.datum.property.isShare ?? false) - Number(b.datum.property.isShare ?? false),
      )
      .map(({ text }) => text);
  const [opening, conditions] = [[...textsAt("before"), ...words].filter(Boolean), textsAt("at")];
  const main = [
    ...opening,
    ...(opening.length > 0 && conditions.length > 0 ? ["at"] : []),
    ...conditions,
  ].join(" ");
  const solvent =
    solventOf(of) && !of.data.some(({ part, measure }) => part === "solvent" && measure)
      ? `${solventOf(of)} solvent`
      : "";
  return (
    [of.link, [main, ...textsAt("apart"), solvent].filter(Boolean).join(", ")].filter(Boolean).join(" ") ||
    "sample"
  );
}

/** A concentration or a density changes how the other numbers are read, so those are worded first. */
const rankOf = ({ property, part }: Placed): number =>
  property.isShare ? 0 : property === DENSITY ? 1 : part === "substance" ? 2 : 3;

export interface Item {
  readonly text: string;
  /** What /solve reads from the text. */
  readonly read: Sample;
}

function worded(of: Specimen, words: readonly string[], earlier: Sample | undefined): Item | undefined {
  const itemWith = (wordings: readonly Wording[]): Item | undefined => {
    const text = itemOf(of, words, wordings);
    const samples = samplesIn(text, earlier);
    const read = Array.isArray(samples) ? samples[0] : undefined;
    const isKept = ({ datum }: Wording): boolean =>
      read?.data.some((one) => isSameSlot(one, datum, of) && one.measure?.value === datum.measure?.value) ??
      false;
    return read && wordings.every(isKept) ? { text, read } : undefined;
  };
  const chosen: Wording[] = [];
  for (const datum of of.data
    .filter(({ asked }) => asked === undefined)
    .toSorted((a, b) => rankOf(a) - rankOf(b))) {
    if (chosen.some((one) => isSameSlot(one.datum, datum, of))) continue;
    const wording = wordingsOf(datum, of, chosen).find((one) => itemWith([...chosen, one]));
    if (!wording) return undefined;
    chosen.push(wording);
  }
  return itemWith(chosen);
}

const PHASE_WORDS = { gas: "gas", solution: "solution", liquid: "neat", solid: "solid" } as const;

/** Whether what is read has the phase that is meant, with no word to say so. */
export const saysPhase = (read: Sample, of: Specimen): boolean => {
  const withAsks = { ...read, data: of.data };
  return phaseOf(withAsks) === phaseOf(of) && !mayHaveBoiled(withAsks);
};

export function printSample(of: Specimen, earlier: Sample | undefined): Item {
  const hasShare = of.data.some(({ property, measure }) => property.isShare && measure);
  const flags = [...new Set(of.flags)].filter(
    (flag: Flag) => flag === "excess" || (flag === "concentrated" && !hasShare),
  );
  const [name, phase] = [printName(of), PHASE_WORDS[phaseOf(of)]];
  const plain = worded(of, [...flags, name], earlier);
  if (plain && saysPhase(plain.read, of)) return plain;
  const words = phase === "neat" || phase === "solid" ? [...flags, phase, name] : [...flags, name, phase];
  return worded(of, words, earlier) ?? plain ?? { text: itemOf(of, words, []), read: of };
}
