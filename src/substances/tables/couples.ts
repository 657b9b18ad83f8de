// Redox in solution. Potentials alone would promise reactions that are too slow to see, so each agent lists its own.

import { allAs, setOf } from "../../base/table.js";

/** Reducing agents by a short name: the forms that each comes in, and what it becomes. */
export const REDUCING_AGENTS = `
Fe: Fe^2+ > Fe^3+ | Sn: Sn^2+ > Sn^4+ | Cr: Cr^2+ > Cr^3+ | Cl: Cl^- > Cl2 | Br: Br^- > Br2 | I: I^- > I2
S: H2S HS^- S^2- > S | SO3: SO2 H2SO3 HSO3^- SO3^2- > SO4^2- | S2O3: S2O3^2- > S4O6^2- | NO2: HNO2 NO2^- > NO3^-
C2O4: H2C2O4 HC2O4^- C2O4^2- > CO2 | H2O2: H2O2 > O2 | ethanol: C2H5OH CH3CH2OH > CH3COOH | Mn: Mn^2+ > MnO4^-
aldehyde: CH3CHO > CH3COOH | C2: C2H4 C2H2 > CO2`;

/** Oxidising agents: the medium that each needs, what it becomes, and the reducing agents that it oxidises. */
export const OXIDISING_AGENTS = `
MnO4^- acidic Mn^2+: Fe Sn Cr Cl Br I S SO3 NO2 C2O4 H2O2 ethanol aldehyde C2
MnO4^- other MnO2: I S SO3 NO2 H2O2
Cr2O7^2- acidic Cr^3+: Fe Sn Cl Br I S SO3 NO2 C2O4 H2O2 ethanol aldehyde
CrO4^2- acidic Cr^3+: Fe Sn I S SO3
MnO2 acidic Mn^2+: Fe Cl Br I C2O4
PbO2 acidic Pb^2+: Cl Br I
BiO3^- acidic Bi^3+: Mn
H2O2 acidic H2O: Fe Sn Br I S SO3 NO2
H2O2 other OH^-: SO3
ClO^- acidic Cl^-: Fe Br I SO3
ClO^- other Cl^-: SO3
ClO3^- acidic Cl^-: Fe Br I SO3
BrO3^- acidic Br^-: Fe I Sn
IO3^- acidic I2: I
S2O8^2- any SO4^2-: Fe I
Cl2 any Cl^-: Fe Sn Cr S SO3 NO2 H2O2 aldehyde
Br2 any Br^-: Fe Sn Cr S SO3 NO2 aldehyde
I2 any I^-: Sn Cr S SO3 S2O3
Ce^4+ any Ce^3+: Fe Sn I C2O4
Fe^3+ any Fe^2+: Sn Cr I S SO3
NO3^- acidic NO: Fe I S SO3
NO2^- acidic NO: Fe I
Ag^+ any Ag: Fe
O2 acidic H2O: Fe I`;

/** An oxidising agent that meets the halide of its own halogen: both end as the element. */
export const MEET_AS_ELEMENT: Readonly<Record<string, string>> = {
  ClO: "Cl",
  OCl: "Cl",
  ClO3: "Cl",
  BrO3: "Br",
};

/** Ions that can do more in solution than change partners, so that the solubility rules alone do not settle a mixture. */
export const OXIDISING_ANIONS = setOf("MnO4 Cr2O7 CrO4 ClO OCl ClO2 ClO3 BrO BrO3 IO3 IO4 S2O8 BiO3");
export const OXIDISING_CATIONS = setOf(
  "Fe^3+ Cu^2+ Ag^+ Hg^2+ Hg2^2+ Au^3+ Ce^4+ Co^3+ Mn^3+ Pb^4+ Tl^3+ Bi^3+",
);
export const REDUCING_IONS = setOf(
  "I^- S^2- HS^- SO3^2- HSO3^- S2O3^2- NO2^- Fe^2+ Sn^2+ Cr^2+ Cu^+ Ti^3+ V^2+",
);
export const LIGANDS = setOf("CN SCN S2O3");

/** Metals that bring iron(III) down to iron(II), though they cannot displace iron. */
export const REDUCE_IRON_III = setOf("Fe Cd Co Ni Sn Pb Cu");

/** What hot concentrated nitric or sulfuric acid makes of a non-metal. */
export const OXIDISED_BY_ACIDS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  NO3: { C: "CO2", S: "H2SO4", P: "H3PO4", I: "HIO3", As: "H3AsO4" },
  SO4: { C: "CO2", S: "SO2", P: "H3PO4" },
};

/** Those of them that even the dilute nitric acid oxidises. */
export const OXIDISED_BY_DILUTE_NITRIC = setOf("P As");

/** The cations that either acid oxidises, and the charge that each reaches. */
export const RAISED_BY_ACIDS: Readonly<Record<string, number>> = { "Fe^2+": 3, "Cr^2+": 3, "Cu^+": 2 };

const NOT_OXIDISED = { O: "H2O", OH: "H2O", CO3: "CO2", ...allAs(setOf("NO3 SO4"), "stays") };

/** What becomes of an anion in dilute nitric acid, in the concentrated one, and in concentrated sulfuric acid. */
export const ANIONS_IN_OXIDISING_ACIDS: Readonly<
  Record<"dilute" | "concentrated" | "sulfuric", Readonly<Record<string, string>>>
> = {
  dilute: { ...NOT_OXIDISED, Cl: "stays", I: "I2", S: "S", SO3: "SO4^2-" },
  concentrated: { ...NOT_OXIDISED, Cl: "stays", Br: "Br2", I: "I2", S: "SO4^2-", SO3: "SO4^2-" },
  sulfuric: { O: "H2O", OH: "H2O", CO3: "CO2", SO4: "stays", Br: "Br2", I: "I2" },
};

/** The anions that take concentrated sulfuric acid further down than SO2. */
export const REDUCE_SULFURIC_TO: Readonly<Record<string, string>> = { I: "H2S" };

export const PROOF_AGAINST_NITRIC = setOf("HgS");

/** Metals below hydrogen that an acid dissolves with the help of one of these. */
export const DISSOLVED_WITH_HELP = setOf("Cu");
export const HELP_ACIDS = setOf("O2 H2O2");

/** What only permanganate is sure to oxidise. */
export const OXIDISED_BY_PERMANGANATE = setOf("Mn^2+ C2O4^2- Br^-");

export const OXIDISING_ACIDS = setOf("HNO3 HNO2");
export const REDUCING_ACIDS = setOf("HI HBr H2S H2SO3 HNO2");

/** Anions that concentrated nitric or sulfuric acid oxidises. */
export const OXIDISED_WHEN_CONCENTRATED = setOf("I Br S");

/** Agents too feeble to act unless the acid is named: its concentration is what drives them. */
export const NEED_STRONG_ACID = setOf("Cl^- Br^- NO3^- CrO4^2- O2 C2H4 C2H2");

/** Acids that attack even metals below hydrogen, by binding their ions. */
export const BINDING_ACIDS = setOf("H2S HI HCN");

/** Metals that air, or an oxidising acid, takes beyond their usual ion of charge 2. */
export const OXIDISED_FURTHER: Readonly<Record<string, number>> = { Fe: 3, Cr: 3, Mn: 4, Sn: 4 };

/** Metals that really free hydrogen from very dilute nitric acid. */
export const FREE_HYDROGEN_FROM_NITRIC = setOf("Mg Mn");

/** Anions that stay in solution during electrolysis, while the water is oxidised. */
export const NEVER_DISCHARGED = setOf("SO4 NO3 OH F CO3 PO4 ClO4");

/** What only speeds up the decomposition of each. */
export const CATALYSTS: Readonly<Record<string, ReadonlySet<string>>> = {
  H2O2: setOf("MnO2 Pt Ag KI NaI"),
  KClO3: setOf("MnO2"),
};

/** The oxide that concentrated nitric acid leaves of a metal, in place of its nitrate. */
export const OXIDE_IN_NITRIC: Readonly<Record<string, string>> = { Sn: "SnO2" };

/** Acids whose anions oxidise once they are concentrated. */
export const OXIDISE_WHEN_CONCENTRATED = setOf("HNO3 H2SO4");

/** Anions that electrolysis discharges in preference to water. */
export const DISCHARGED_BEFORE_WATER = setOf("Cl Br I");

/** Oxidising agents that take chlorine from hydrochloric acid only once it is concentrated. */
export const NEED_CONCENTRATED_CHLORIDE = setOf("MnO2 PbO2 Cr2O7");

/** What hypochlorite and the other oxidising anions may attack even without acid. */
export const ATTACKED_BY_OXIDISING_ANIONS = setOf("Cr^3+ Mn^2+ Co^2+ Ce^3+ SCN^- CN^-");

/** Oxidising agents that take chromium(III) to chromate in alkali, and the anion that each leaves. */
export const MAKE_CHROMATE: Readonly<Record<string, string>> = { H2O2: "OH", Cl2: "Cl", Br2: "Br" };

/** The non-metals besides the halogens that hot alkali both reduces and oxidises, and what each becomes. */
export const SPLIT_BY_ALKALI: Readonly<Record<string, readonly string[]>> = {
  S: ["S^2-", "SO3^2-"],
  P: ["PH3", "H2PO2^-"],
};

/** An oxidising and a reducing agent that, with an alkali among the reactants, leave the first less far reduced. */
export const IN_STRONG_ALKALI: Readonly<Record<string, string>> = { "MnO4^- SO3^2-": "MnO4^2-" };

/** Weak acids that a metal or a sulfide reduces, rather than take their protons. */
export const EASILY_REDUCED_ACIDS = setOf("HNO2 H2SO3");
