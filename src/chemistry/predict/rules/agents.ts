// Finds the oxidising and the reducing agents among some reactants.

import { entriesOf } from "../../../base/table.js";
import type { Species } from "../../../notation/equation.js";
import { printSpecies } from "../../../notation/print.js";
import { speciesOfIon } from "../../../substances/ions-of.js";
import {
  ATTACKED_BY_OXIDISING_ANIONS,
  MEET_AS_ELEMENT,
  OXIDISED_BY_PERMANGANATE,
  OXIDISING_ACIDS,
  OXIDISING_AGENTS,
  OXIDISING_ANIONS,
  OXIDISING_CATIONS,
  REDUCING_AGENTS,
  REDUCING_IONS,
} from "../../../substances/tables/couples.js";
import { written } from "../../../substances/written.js";
import { anionOf, type Classified, dissolves, freeElement, isAcid, pKaOf } from "../substance.js";

/** One agent as it is found in a reactant. */
export interface Agent {
  readonly source: Classified;
  /** The molecule or the ion that reacts. */
  readonly active: Species;
  readonly becomes: Species;
}

export type Couple = readonly [oxidant: Agent, reductant: Agent];

/** As the tables write them. */
function ionNames({ cation, anion }: Classified): string[] {
  return [cation, anion].flatMap((ion) => (ion ? printSpecies(speciesOfIon(ion)).replace("OCl", "ClO") : []));
}

/** Whether one holds an ion that could take electrons from an ion of the other. */
export function mayExchangeElectrons(a: Classified, b: Classified): boolean {
  const oxidises = (one: Classified, other: Classified): boolean => {
    const isOxidant =
      OXIDISING_ANIONS.has(anionOf(one)) ||
      OXIDISING_ACIDS.has(one.formula) ||
      ionNames(one).some((ion) => OXIDISING_CATIONS.has(ion));
    const yields = (ion: string): boolean =>
      REDUCING_IONS.has(ion) ||
      (anionOf(one) === "MnO4" && OXIDISED_BY_PERMANGANATE.has(ion)) ||
      (OXIDISING_ANIONS.has(anionOf(one)) && ATTACKED_BY_OXIDISING_ANIONS.has(ion));
    return isOxidant && ionNames(other).some(yields);
  };
  return oxidises(a, b) || oxidises(b, a);
}

/** A reactant as a molecule, and as its ions where they are free. */
interface Forms {
  readonly source: Classified;
  readonly names: readonly string[];
}

function formsOf(source: Classified): Forms {
  const isApart = dissolves(source) && (!isAcid(source) || pKaOf(source) < 0);
  return { source, names: [source.formula, ...(isApart ? ionNames(source) : [])] };
}

function agentsIn(all: readonly Forms[], wanted: readonly string[], becomes: string): Agent[] {
  return all.flatMap(({ source, names }) =>
    names
      .filter((name) => wanted.includes(name))
      .map((name) => ({ source, active: written(name), becomes: written(becomes) })),
  );
}

const wordsOf = (table: string): string[][] => entriesOf(table).map((line) => line.split(/[ :>]+/));

let tables: { reducing: string[][]; oxidising: string[][]; oxidants: Set<string> } | undefined;

function agentTables(): NonNullable<typeof tables> {
  if (tables) return tables;
  const oxidising = wordsOf(OXIDISING_AGENTS);
  tables = {
    reducing: wordsOf(REDUCING_AGENTS),
    oxidising,
    oxidants: new Set(oxidising.map(([name]) => name.split("^")[0])).add("OCl"),
  };
  return tables;
}

/** A quick test, by formula alone. */
export function holdsOxidant({ formula, cation, anion }: Classified): boolean {
  return [formula, cation?.formula, anion?.formula].some((name) => name && agentTables().oxidants.has(name));
}

/** Every oxidising agent with every reducing agent that it is known to oxidise. */
export function couplesIn(reactants: readonly Classified[], isAcidic: boolean): Couple[] {
  const { reducing, oxidising } = agentTables();
  const all = reactants.map(formsOf);
  const present = new Set(all.flatMap(({ names }) => names));
  return oxidising
    .filter((row) => present.has(row[0]) && (row[1] === "any" || (row[1] === "acidic") === isAcidic))
    .flatMap(([form, , becomes, ...victims]) =>
      agentsIn(all, [form], becomes).flatMap((oxidant) => {
        const own = isAcidic ? MEET_AS_ELEMENT[oxidant.active.formula] : undefined;
        return reducing
          .filter(([name]) => victims.includes(name) || name === own)
          .flatMap(([name, ...forms]) =>
            agentsIn(all, forms.slice(0, -1), forms[forms.length - 1])
              .filter(({ source }) => source !== oxidant.source)
              .map(
                (reductant): Couple => [
                  name === own ? { ...oxidant, becomes: freeElement(own) } : oxidant,
                  reductant,
                ],
              ),
          );
      }),
    );
}
