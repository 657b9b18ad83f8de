// The table for the bench: a view of what the solver finds of each reagent, on the scale of the first.

import { quote, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { say } from "../../notation/phrase.js";
import { printSpecies } from "../../notation/print.js";
import type { Listed } from "../../reader/problem/list.js";
import { hasAmount } from "../../reader/problem/rules/lists.js";
import { measureIn } from "../../reader/problem/tokens.js";
import type { Remarks } from "../../reader/reading.js";
import { exactly } from "../../units/measure.js";
import { type Charge, chargeOf, everythingAbout, isInSolution, type Lookup } from "../bench/charge.js";
import { UNSAID } from "../bench/conditions.js";
import { nameIn, noAmountIn, readEntries, saysHowMuch, substanceIn } from "../bench/named.js";
import { MASS, MOLES, VOLUME } from "../topics/amounts.js";
import { MOLARITY } from "../topics/solutions.js";
import type { Sample } from "../topics/topic.js";
import { isDilution, isSolvent, sharesOf, standsAlone } from "./solvents.js";
import { type TableOptions, withAdvice, type Yield, yieldOf } from "./yield.js";

export interface Row {
  /** As typed. */
  readonly name: string;
  readonly formula?: string;
  readonly molarMass: number;
  readonly moles: number;
  readonly equivalents: number;
  /** What to weigh, with any impurity or oil. Of a solution that is given by molarity, the solute. */
  readonly grams: number;
  /** What to draw up, of a liquid or a solution. */
  readonly litres?: number;
  /** In g/mL. */
  readonly density?: number;
  readonly molarity?: number;
  /** By mass, as a share of 1. */
  readonly purity?: number;
}

export interface Solvent {
  readonly name: string;
  readonly litres: number;
}

export interface BenchTable extends Omit<Yield, "kind"> {
  readonly kind: "table";
  readonly rows: readonly Row[];
  /** The reagents that are given only as "excess". */
  readonly excess: readonly string[];
  /** And those given only as "cat." or in drops. */
  readonly catalytic: readonly string[];
  readonly solvents: readonly Solvent[];
  /** The moles of one equivalent. */
  readonly scale: number;
}

const BY_THE_DROP = /\bdrops?\b/i;
const MOST_ROWS = 30;
/** With fewer equivalents than this, a reagent is taken for a catalyst. */
const CATALYTIC = 0.5;

/** What an entry is: a solvent, a reagent that has no figures, or one to be worked out. */
type Item =
  | { readonly kind: "solvent"; readonly entry: Listed }
  | { readonly kind: "catalytic"; readonly entry: Listed }
  | Reagent;

interface Reagent extends Remarks {
  readonly kind: "reagent";
  readonly charge: Charge;
  readonly molarMass: number;
  /** In "1 g X in 10 mL THF", the volume is the solvent's. */
  readonly solvent?: Solvent;
}

function itemOf(entry: Listed, isFirst: boolean): Item | Refusal {
  const { span, typed } = entry;
  if (!isFirst && (isDilution(entry) || isSolvent(entry))) return { kind: "solvent", entry };
  const isCatalytic = (entry.flags.includes("catalytic") && !entry.stray) || BY_THE_DROP.test(typed);
  if (!saysHowMuch(entry))
    return !isFirst && entry.name && isCatalytic ? { kind: "catalytic", entry } : noAmountIn(entry);
  const substance = substanceIn(entry);
  if (substance.kind === "refused") return withAdvice(substance);
  const { molarMass } = substance;
  if (!molarMass)
    return refuse(
      "missing-species",
      `Say which substance ${quote(typed)} is of, by name, formula, SMILES or molar mass.`,
      span,
    );
  const volume = measureIn(entry, "volume");
  const isDiluted =
    volume &&
    entry.solvent &&
    !measureIn(entry, "concentration", "percent") &&
    measureIn(entry, "mass", "moles", "equivalents");
  const own = isDiluted
    ? { ...entry, data: entry.data.filter(({ measure }) => measure !== volume), solvent: undefined }
    : entry;
  const charge = chargeOf(own, substance, { conditions: UNSAID });
  if (charge.kind === "refused") return charge;
  if (isFirst && !charge.moles)
    return refuse(
      "no-scale",
      `The first entry sets the scale, so ${quote(typed)} needs a mass, a volume or moles.`,
      span,
    );
  const lacksStrength =
    hasAmount(own) && isInSolution(own) && !isDiluted && !charge.molarity && !charge.purity;
  const unweighed = say`What is given for ${nameIn(entry)} leaves out its solvent. Add the solution's strength, as in 1 M.`;
  return {
    ...substance,
    kind: "reagent",
    charge,
    molarMass,
    solvent: isDiluted ? { name: entry.solvent ?? "", litres: volume.value } : undefined,
    notes: [...substance.notes, ...charge.notes, ...(lacksStrength ? [unweighed] : [])],
  };
}

function rowOf({ charge, molarMass }: Reagent, found: Lookup, scale: number): Row {
  const { entry, sample, density, molarity, purity } = charge;
  const moles = found(sample, MOLES)?.value ?? 0;
  const litres = (molarity || density) && found(sample, VOLUME, "whole")?.value;
  return {
    name: nameIn(entry) || `${molarMass} g/mol`,
    ...(sample.species && { formula: printSpecies(sample.species) }),
    molarMass,
    moles,
    equivalents: moles / scale,
    grams: found(sample, MASS, purity ? "whole" : "substance")?.value ?? 0,
    ...(litres && { litres }),
    ...(density && { density }),
    ...(molarity && { molarity }),
    ...(purity && { purity }),
  };
}

/** A concentration is that of one equivalent in the solvent. */
function solventsIn(entry: Listed, scale: number): Solvent[] {
  const solution: Sample = {
    name: "",
    flags: [],
    data: [
      { property: MOLES, part: "substance", measure: exactly(scale, "mol") },
      { property: MOLARITY, part: "substance", measure: measureIn(entry, "concentration") },
    ],
  };
  const litres =
    measureIn(entry, "volume")?.value ?? everythingAbout([solution])(solution, VOLUME, "whole")?.value ?? 0;
  return sharesOf(nameIn(entry) || entry.solvent || "solvent").map(({ name, share }) => ({
    name,
    litres: litres * share,
  }));
}

export function makeTable(text: string, options: TableOptions): BenchTable | Refusal {
  const list = readEntries(text, { standsAlone });
  if (list.kind === "refused") return list;
  if (list.entries.length > MOST_ROWS)
    return refuse("too-long", `A table may have ${MOST_ROWS} entries.`, list.entries[MOST_ROWS].span);
  const items: Item[] = [];
  for (const entry of list.entries) {
    const item = itemOf(entry, items.length === 0);
    if (item.kind === "refused") return item;
    items.push(item);
  }
  const reagents = items.filter((item) => item.kind === "reagent");
  const [measured, excess] = [true, false].map((has) =>
    reagents.filter(({ charge }) => hasAmount(charge.entry) === has),
  );
  const found = everythingAbout(measured.map(({ charge }) => charge.sample));
  const [{ charge: first }] = measured;
  const scale = (first.moles?.value ?? 0) / (measureIn(first.entry, "equivalents")?.value ?? 1);
  const rows = measured.map((reagent) => rowOf(reagent, found, scale));
  const solvents = items.flatMap((item) =>
    item.kind === "solvent"
      ? solventsIn(item.entry, scale)
      : item.kind === "reagent"
        ? (item.solvent ?? [])
        : [],
  );
  if (
    ![...rows, ...solvents]
      .flatMap(Object.values)
      .every((value) => typeof value === "string" || Number.isFinite(value))
  )
    return refuse("too-heavy", "Those amounts are too large to work with.", wholeOf(text));
  const outcome = yieldOf(options, scale);
  if (outcome.kind === "refused") return outcome;
  const short = rows.filter(
    ({ equivalents }) => outcome.product && equivalents > CATALYTIC && equivalents < 0.995,
  );
  const all = [...reagents, outcome];
  return {
    ...outcome,
    kind: "table",
    rows,
    excess: excess.map(({ charge }) => nameIn(charge.entry)),
    catalytic: items.flatMap((item) => (item.kind === "catalytic" ? item.entry.typed : [])),
    solvents,
    scale,
    guesses: all.flatMap(({ guesses }) => guesses),
    notes: [
      ...short.map(({ name }) => say`${name} is under 1 eq, but the yield is reckoned on 1 eq.`),
      ...all.flatMap(({ notes }) => notes),
    ],
    doubts: all.flatMap(({ doubts }) => doubts),
  };
}
