// Which element takes the place of which.

import { entriesOf, setOf } from "../../base/table.js";
import type { Ion } from "./ions.js";

/** Metals as the ion that each forms by displacement, the most reactive first, and hydrogen in its place. */
export const ACTIVITY_SERIES: readonly Ion[] = entriesOf(`
Cs 1 | Rb 1 | Li 1 | K 1 | Ba 2 | Sr 2 | Ca 2 | Na 1 | La 3 | Y 3 | Mg 2 | Sc 3 | Be 2 | Al 3 | Mn 2 | Zn 2 | Cr 3 | Ga 3
Fe 2 | Cd 2 | In 3 | Tl 1 | Co 2 | Ni 2 | Sn 2 | Pb 2 | H 1 | Sb 3 | Bi 3 | Cu 2 | Hg 2 | Ag 1 | Pd 2 | Pt 2 | Au 3`).map(
  (entry) => ({ formula: entry.slice(0, -2), charge: Number(entry.slice(-1)), names: [] }),
);

/** Neighbours whose order differs from book to book. */
export const CLOSE_IN_ACTIVITY: readonly ReadonlySet<string>[] = [
  setOf("Cs Rb Li K Ba Sr Ca Na"),
  setOf("La Y Mg Sc Be"),
  setOf("Cd In Tl"),
  setOf("Hg Ag"),
];

/** Metals that displace hydrogen from cold water. */
export const WATER_REACTIVE = setOf("Li Na K Rb Cs Ca Sr Ba La");

/** The oxide that a metal forms in steam. */
export const STEAM_OXIDES: Readonly<Record<string, string>> = {
  Mg: "MgO",
  Al: "Al2O3",
  Mn: "MnO",
  Zn: "ZnO",
  Cr: "Cr2O3",
  Fe: "Fe3O4",
};

/** Metals that no single acid dissolves, and that oxygen leaves alone. */
export const NOBLE_METALS = setOf("Au Pt");

/** Metals that cold concentrated nitric acid seals with a film of oxide. */
export const PASSIVATED = setOf("Al Fe Cr");

/** Elements outside the series that are won from their halides and oxides with aluminium or a metal above it. */
export const WON_BY_METALS = setOf("Ti Zr Hf V Nb Ta Mo W U Si B Ge");

/** The elements whose oxides each agent reduces in a furnace. */
export const SMELTED_BY: Readonly<Record<string, ReadonlySet<string>>> = {
  H2: setOf("Fe Co Ni Sn Pb Sb Bi Cu Hg Ag Cd W Mo Ge"),
  CO: setOf("Fe Co Ni Sn Pb Sb Bi Cu Hg Ag Cd Zn"),
  C: setOf("Fe Co Ni Sn Pb Sb Bi Cu Hg Ag Cd Zn Mn Cr Si"),
};

/** What each gas among those agents becomes. */
export const GAS_BURNS_TO: Readonly<Record<string, string>> = { H2: "H2O", CO: "CO2" };

/** The most reactive first. */
export const HALOGENS: readonly string[] = ["F", "Cl", "Br", "I"];

export const NOBLE_GASES = setOf("He Ne Ar Kr Xe Rn");
export const ALKALI_METALS = setOf("Li Na K Rb Cs");
export const ALKALINE_EARTHS = setOf("Be Mg Ca Sr Ba Ra");

/** Metals whose higher ion takes a stronger oxidising agent than H+ or copper(II). */
export const HIGHER_BY_OXIDANTS = setOf("Fe Sn");

/** Metals that can be the negative partner of another. */
export const SEMIMETALS = setOf("Sb Bi");

/** Oxides of non-metals in which a burning metal of group 2 goes on burning. */
export const FEED_BURNING_METALS = setOf("CO2 N2O NO NO2");

/** Fluorine would burn a carbon chain, and iodine barely touches one. */
export const HALOGENS_FOR_CHAINS = setOf("Cl Br");

/** The ion that a metal forms in air or in an oxidising acid, where that is not the one of the series. */
export const ION_WITH_OXIDANTS: Readonly<Record<string, Ion>> = {
  Fe: { formula: "Fe", charge: 3, names: [] },
};

/** The charge at which a metal stops in an acid with no air, where that is below the one of the series. */
export const CHARGE_WITHOUT_AIR: Readonly<Record<string, number>> = { Cr: 2 };

/** Metals whose oxides make a hydroxide with water, although they barely react with it themselves. */
export const SLAKED_AS_OXIDES = setOf("Mg Tl");

/** The metals that can be boiled out of a furnace, the most volatile first. */
export const VOLATILE_METALS: readonly string[] = [
  "Hg",
  "Cs",
  "Rb",
  "K",
  "Cd",
  "Na",
  "Zn",
  "Mg",
  "Li",
  "Sr",
  "Ca",
  "Ba",
];
