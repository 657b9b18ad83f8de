// What a reaction uses, makes and leaves: mole ratios, the limiting reactant, and yields.

import {
  compositionKey,
  type Equation,
  type Species,
  sameComposition,
  sameSubstance,
} from "../../notation/equation.js";
import { rounded } from "../../notation/figures.js";
import { listed, say } from "../../notation/phrase.js";
import { printSpecies } from "../../notation/print.js";
import type { Fact, Facts, Law, Step } from "../../problem/fact.js";
import { assuming, factor, onlyFor, product, same, term, total } from "../../problem/laws.js";
import { Body, type Property, type Slot } from "../../problem/slot.js";
import { reagentOf } from "../../substances/lab/reagents.js";
import { unitsIn } from "../../substances/lab/samples.js";
import { inState } from "../../substances/written.js";
import { unitSpelled } from "../../units/units.js";
import type { BalancedReaction } from "../balance/outcome.js";
import { MASS, MOLES } from "./amounts.js";
import { MOLARITY } from "./solutions.js";
import { datumOf, gives, givesSize, type Scene, type Specimen, type Topic } from "./topic.js";

export const YIELD: Property = {
  name: "percent yield",
  symbol: "yield",
  kind: "yield",
  unit: "%",
  words: "yield | percentage yield | % yield | overall yield",
  bareUnit: "% yield",
};
const reactant = (name: string, words: string): Property => ({
  name,
  words,
  symbol: "",
  kind: "number",
  unit: "",
  namesSubstance: true,
});
export const LIMITING = reactant(
  "limiting reactant",
  "limiting reagent | limiting | runs out | run out | used up first",
);
export const IN_EXCESS = reactant("reactant in excess", "reagent in excess");

/** Extents this close are the same, but for rounding. */
export const SAME_EXTENT = 1e-9;
export const MOLE_RATIO = "mole ratio";
const MOL = unitSpelled("mol");

export function positionOf(
  species: readonly Species[],
  columns: readonly number[],
  wanted: Species,
): number | undefined {
  const tests: ((one: Species) => boolean)[] = [
    (one) => wanted.reagent !== undefined && reagentOf(one)?.names[0] === wanted.reagent,
    (one) => printSpecies(one, "pretty") === printSpecies(wanted, "pretty"),
    (one) => sameSubstance(one, wanted),
    (one) => sameComposition(one, wanted),
    (one) => unitsIn(wanted, one) !== undefined,
  ];
  const own = species.indexOf(wanted);
  if (columns.includes(own)) return own;
  for (const test of tests) {
    const found = columns.find((j) => test(species[j]));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Where a substance stands in the equation, if it does. A hydrate stands for its salt, and a salt for one of its ions. */
export function placeIn({ species }: Equation, wanted: Species): number | undefined {
  return positionOf(species, [...species.keys()], wanted);
}

export function sideIn(
  { reactions }: Pick<Scene, "reactions">,
  { species }: Pick<Specimen, "species">,
): "reactant" | "product" | undefined {
  for (const { equation } of reactions) {
    const j = species && placeIn(equation, species);
    if (j !== undefined) return j < equation.reactantCount ? "reactant" : "product";
  }
  return undefined;
}

/** A species of an equation. `reacted` is what the reaction uses of it, or could make of it. */
interface Column {
  readonly species: Species;
  readonly coefficient: number;
  readonly isReactant: boolean;
  readonly reacted: Slot;
  /** The moles that there are of a reactant. */
  readonly supplied: Slot;
  readonly specimens: Specimen[];
}

function columnsOf({ equation, coefficients }: BalancedReaction, { specimens }: Scene): Column[] {
  const columns = equation.species.map((one, j): Column => {
    const species = inState(one, undefined);
    const [reacted, supplied] = [0, 1].map(() => new Body([species]).slot(MOLES));
    return {
      species,
      coefficient: Number(coefficients[j]),
      isReactant: j < equation.reactantCount,
      reacted,
      supplied,
      specimens: [],
    };
  });
  for (const one of specimens)
    columns[(one.species && (one.column ?? placeIn(equation, one.species))) ?? -1]?.specimens.push(one);
  return columns;
}

const staged = new WeakMap<Scene, Column[][]>();

function allColumnsOf(scene: Scene): Column[][] {
  const all = staged.get(scene) ?? scene.reactions.map((reaction) => columnsOf(reaction, scene));
  staged.set(scene, all);
  return all;
}

/** The moles that the first reaction uses or makes of each of its species. */
export const reactedIn = (scene: Scene): Slot[] => allColumnsOf(scene)[0].map(({ reacted }) => reacted);

function moleRatio(columns: readonly Column[]): Law {
  const bySlot = new Map(columns.map((column) => [column.reacted, column]));
  const law: Law = {
    name: MOLE_RATIO,
    slots: [...bySlot.keys()],
    turn: "law",
    solve(unknown, known) {
      const from = columns.find(({ reacted }) => known.has(reacted) && known.get(reacted)?.law !== law);
      const [fact, to] = [from && known.get(from.reacted), bySlot.get(unknown)];
      if (!from || !fact || !to) return undefined;
      const ratio = say` × (${to.coefficient} mol ${to.species} / ${from.coefficient} mol ${from.species})`;
      return {
        value: (fact.value / from.coefficient) * to.coefficient,
        from: [fact],
        sum: [{ fact, unit: MOL }, ...ratio],
        unit: MOL,
      };
    },
  };
  return law;
}

interface Stock {
  readonly column: Column;
  readonly fact: Fact;
  readonly extent: number;
}

/** The reactants whose moles are known, with the one that runs out first at the front. */
function stocksOf(columns: readonly Column[], known: Facts): Stock[] {
  return columns
    .flatMap((column) => {
      const fact = known.get(column.supplied);
      return fact ? { column, fact, extent: fact.value / column.coefficient } : [];
    })
    .sort((a, b) => a.extent - b.extent);
}

function comparison(stocks: readonly Stock[]): Step {
  const [{ column, fact }] = stocks;
  const sums = stocks.flatMap((one) => [
    { fact: one.fact, unit: MOL },
    ` ÷ ${one.column.coefficient} = ${rounded(one.extent, 4)} mol, `,
  ]);
  const sum = [
    ...sums,
    "so ",
    column.species,
    isTie(stocks) ? " runs out with the others." : " runs out first.",
  ];
  return {
    value: fact.value,
    from: stocks.map((one) => one.fact),
    sum,
    compares: true,
    species: column.species,
  };
}

const isTie = (stocks: readonly Stock[]): boolean =>
  stocks[stocks.length - 1].extent <= stocks[0].extent * (1 + SAME_EXTENT);

function limitingLaw(columns: readonly Column[]): Law {
  const reactants = columns.filter(({ isReactant }) => isReactant);
  const unsaid = reactants.filter(({ specimens }) => specimens.length === 0).map(({ species }) => species);
  const note = unsaid.length > 0 ? say`Assumed that there is enough ${listed(unsaid)}.` : undefined;
  return {
    name: "limiting reactant",
    slots: reactants.map(({ reacted }) => reacted),
    turn: "decision",
    solve(unknown, known) {
      const stocks = columns.some(({ reacted }) => known.has(reacted)) ? [] : stocksOf(reactants, known);
      if (stocks[0]?.column.reacted !== unknown) return undefined;
      return {
        ...(stocks.length > 1 ? comparison(stocks) : { value: stocks[0].fact.value, from: [stocks[0].fact] }),
        note,
      };
    },
  };
}

/** Names the limiting reactant, or the one other, once they have been compared. */
function namingLaw(slot: Slot, columns: readonly Column[]): Law {
  return {
    name: slot.property.name,
    slots: [slot],
    turn: "law",
    solve(_, known) {
      const fact = columns.map(({ reacted }) => known.get(reacted)).find((one) => one?.compares);
      const stocks = fact ? stocksOf(columns, known).filter((stock) => fact.from.includes(stock.fact)) : [];
      const [named, other] = slot.property === LIMITING ? stocks.slice(0, 1) : stocks.slice(1);
      return fact && named && !other && !isTie(stocks)
        ? { value: 1, from: [fact], species: named.column.species }
        : undefined;
    },
  };
}

/** The slot that holds a specimen's moles as moles of its column, and the law that links them if they differ. */
function asColumn({ substance, species }: Specimen, column: Column): [Slot, ...Law[]] {
  const each =
    species && compositionKey(species) !== compositionKey(column.species)
      ? (unitsIn(species, column.species) ?? 1)
      : 0;
  if (!each) return [substance.slot(MOLES)];
  const slot = new Body([column.species]).slot(MOLES);
  const ratio = factor(each, say`(${each} mol ${column.species} / 1 mol ${substance.name})`);
  return [slot, product("formula", [slot], [term(substance.slot(MOLES), { symbol: "n₀" }), ratio])];
}

function reactantLaws(column: Column): Law[] {
  const { specimens, supplied, reacted } = column;
  const put = specimens.filter(
    (one) =>
      !["left", "used"].includes(one.link ?? "") &&
      !specimens.some(({ earlier, link }) => earlier === one && (link === "then" || link === "portion")),
  );
  const measured = put.filter(givesSize);
  const sources = (measured.length > 0 ? measured : put.slice(0, 1)).map((one) => asColumn(one, column));
  const slots = sources.map(([slot]) => slot);
  const after = specimens.flatMap((one): Law[] => {
    const [slot, ...laws] = asColumn(one, column);
    const sameStrength = one.earlier
      ? [same(one.substance.slot(MOLARITY), one.earlier.substance.slot(MOLARITY))]
      : [];
    if (one.link === "used") return [...laws, onlyFor(slot, same(slot, reacted)), ...sameStrength];
    const left = total("what is left", supplied, [reacted, slot]);
    return one.link === "left" && measured.length > 0
      ? [...laws, givesSize(one) ? left : onlyFor(slot, left)]
      : [];
  });
  return [
    ...sources.flatMap(([, ...laws]) => laws),
    ...(slots.length === 0
      ? []
      : [slots.length === 1 ? same(supplied, slots[0]) : total("total moles", supplied, slots)]),
    ...after,
    // A reactant whose amount is sought is just enough.
    onlyFor(supplied, assuming("fallback", same(supplied, reacted))),
  ];
}

const yieldLaw = (actual: Slot, share: Slot, theoretical: Slot): Law =>
  product(
    "percent yield",
    [term(actual, { symbol: "actual" })],
    [term(theoretical, { symbol: "theoretical" }), share],
  );

function productLaws(column: Column, { specimens }: Scene): Law[] {
  const stated = specimens.find((one) => datumOf(one, YIELD) && one.link !== "isolated");
  return column.specimens.flatMap((one): Law[] => {
    if (one.link === "then" || one.link === "portion") return [];
    const [slot, ...laws] = asColumn(one, column);
    if (one.link === "theoretical") return [...laws, same(slot, column.reacted)];
    const share = (one.link === "isolated" ? one : stated)?.substance.slot(YIELD);
    return [
      ...laws,
      share ? yieldLaw(slot, share, column.reacted) : assuming("fallback", same(slot, column.reacted)),
    ];
  });
}

function reactionLaws(columns: readonly Column[], scene: Scene): Law[] {
  const asked = scene.specimens.flatMap((one) =>
    [LIMITING, IN_EXCESS].flatMap((property) => (datumOf(one, property) ? one.substance.slot(property) : [])),
  );
  return [
    moleRatio(columns),
    limitingLaw(columns),
    ...asked.map((slot) => namingLaw(slot, columns)),
    ...columns.flatMap((column) => (column.isReactant ? reactantLaws(column) : productLaws(column, scene))),
  ];
}

/** What one reaction makes, the next one has. */
function handedOn(earlier: readonly Column[], later: readonly Column[]): Law[] {
  return later.flatMap(({ species, supplied, isReactant, specimens }) => {
    const made = earlier.find((one) => !one.isReactant && sameSubstance(one.species, species));
    return made && isReactant && !specimens.some(givesSize) ? [same(supplied, made.reacted)] : [];
  });
}

export const reactions: Topic = {
  name: "reactions",
  properties: [YIELD, LIMITING, IN_EXCESS],
  laws(scene) {
    const all = allColumnsOf(scene);
    // A yield needs no equation where its theoretical mass is given.
    const share = scene.specimens.find((one) => datumOf(one, YIELD));
    const direct = scene.specimens.flatMap(({ link, earlier, substance }) =>
      link === "theoretical" && earlier && share && all.length === 0
        ? [MASS, MOLES].map((size) =>
            yieldLaw(earlier.substance.slot(size), share.substance.slot(YIELD), substance.slot(size)),
          )
        : [],
    );
    return [
      ...direct,
      ...all.flatMap((columns, i) => [
        ...reactionLaws(columns, scene),
        ...handedOn(all.slice(0, i).flat(), columns),
      ]),
    ];
  },
  spare: ({ specimens }) =>
    specimens.flatMap((one) => {
      const isOutdone = specimens.some(
        (other) =>
          other.earlier === one && other.link === "theoretical" && !gives(other, MASS) && !gives(one, YIELD),
      );
      // The strength of a reagent in excess does not matter, and nor does what was made to what could have been.
      return (one.flags.includes("excess") && !givesSize(one)) || isOutdone
        ? one.data.map(({ part, property }) => one[part].slot(property))
        : [];
    }),
  examples: [
    ["how many grams of CO2 from burning 25 g of octane", 77.06, "g"],
    ["What mass of Mg is needed to make 12.1 g of MgO? 2Mg + O2 -> 2MgO", 7.297, "g"],
    ["Which is the limiting reactant when 10 g of Al reacts with 10 g of Cl2?", "Cl2"],
    ["How much Al is left when 10 g of Al reacts with 10 g of Cl2?", 7.463, "g"],
    ["Heating 10.0 g of CaCO3 gave 5.0 g of CaO. What is the percent yield?", 89.24, "%"],
    ["What mass of N2 is needed to make 17 g of NH3 if the yield is 25%? N2 + 3H2 -> 2NH3", 55.93, "g"],
    ["The theoretical yield is 8.0 g and the actual yield is 6.0 g. What is the percent yield?", 75, "%"],
    [
      "25.0 mL of H2SO4 is neutralised by 30.0 mL of 0.200 M NaOH. What is the concentration of the acid?",
      0.12,
      "mol/L",
    ],
    [
      "A 2.50 g sample of impure CaCO3 gives 448 mL of CO2 at STP with excess HCl. What is its percent purity?",
      80.02,
      "%",
    ],
    [
      "What pressure of H2 forms in a 2.0 L flask at 25 °C when 1.3 g of Zn reacts with excess HCl?",
      0.2432,
      "atm",
    ],
    ["S + O2 -> SO2, and then 2SO2 + O2 -> 2SO3. What mass of SO3 is made from 32 g of S?", 79.91, "g"],
  ],
};
