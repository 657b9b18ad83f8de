// The groups and endings of organic names. The signs for places are explained in skeletons.ts.

import { entriesOf, setOf, spelled } from "../../base/table.js";
import type { Multiple } from "../../notation/hill.js";
import { skeletons } from "./skeletons.js";

/** What a name's -yl stands for, besides the radicals of chains, rings and acids. */
export const RADICALS = skeletons(`
C2H3 == vinyl | C3H5 C== allyl | C3H3 C-= propargyl | C5H11 CCCCC amyl isoamyl | C12H25 ? lauryl | C14H29 ? myristyl
C16H33 ? cetyl | C18H37 ? stearyl | C18H35 ? oleyl | C6H5 -ccccc phenyl | C7H7 -ccccc benzyl tolyl | C8H9 -ccccc phenethyl
C9H11 --c-c- mesityl | C10H7 cccccccc naphthyl | C13H11 -ccccc benzhydryl | C19H15 -ccccc trityl | C9H9 -ccccc cinnamyl | C8H7 -ccccc styryl
C8H7O -ccccc phenacyl | C10H15 ? adamantyl | C5H4N nccccc pyridyl | C5H10N NCCCCC piperidyl | C9H6N nccccccc quinolyl
C4H3S Scccc thienyl | C4H3O Occcc furyl | C5H5O O-ccc furfuryl | C3H5O ? glycidyl | H3Si - silyl silanyl | H3Sn - stannyl
CHO - formyl | C2H3O -C acetyl | C3H5O -CC propionyl | C4H7O -CCC butyryl isobutyryl | C5H9O -CCCC valeryl isovaleryl
C6H11O ? caproyl | CH2NO - carbamoyl | H2NO2S - sulfamoyl | C7H7O2S -cc-cc tosyl toluenesulfonyl | CH3O2S - mesyl`);

/** Groups that are no radicals, and can carry other groups: the amino of "dimethylamino". */
export const CARRIERS = skeletons(`
NH2 - amino | C6H5O -ccccc phenoxy | C2H3O2 -C acetoxy | C6H6N -ccccc anilino | C4H8NO OCC-CC morpholino
C5H10N -CCCCC piperidino | N2H3 ? hydrazino hydrazinyl | CH3N2O ? ureido | H2P - phosphino | SH - mercapto sulfanyl`);

/** Groups that carry nothing. */
export const SUBSTITUENTS = spelled(`
F fluoro | Cl chloro | Br bromo | I iodo | NO2 nitro | NO nitroso | CN cyano | N3 azido | OH hydroxy
CO2H carboxy | SO3H sulfo | NCO isocyanato | NCS isothiocyanato | C5H9O2 boc | C8H7O2 cbz | C15H11O2 fmoc`);

export const HALOGENS = setOf("fluoro chloro bromo iodo");

/** What joins the group before it to the rest: "methylthio", "ethoxycarbonyl". */
export const LINKS = spelled("O oxy | S thio sulfanyl");
/** These leave a radical, and may also follow an ether's oxygen, an amine or a halogen. */
export const ACYL_LINKS = spelled("CO carbonyl | SO2 sulfonyl | SO sulfinyl");

/** Words that split into known parts, and mean something else or several things. */
export const UNCLEAR_GROUPS = setOf("thiophenyl sulfinylamin azidolysin azidoornithin");

/** How words start that a multiplier turns into other words, such as "dioxetanyl" and "disulfanyl". */
export const TAKE_NO_MULTIPLIER = setOf(
  "azir azet azep oxir oxet oxol oxan oxaz oxad thiob thioa thiog thioc thiol thian thiaz thiad sulfanyl silanyl carbon glycol salicyl icos triacont tetracont",
);

/** The word that ends a name such as "ethyl bromide", as its compound with hydrogen. */
export const CLASSES_OF_ONE = spelled(`
HF fluoride | HCl chloride | HBr bromide | HI iodide | HCN cyanide isocyanide | HN3 azide | H2O alcohol | H2S mercaptan
HNCO isocyanate | HNCS isothiocyanate | H2O2 hydroperoxide | HLi lithium | C6H13BO2 boronicacidpinacolester
HMgCl magnesiumchloride | HMgBr magnesiumbromide | HMgI magnesiumiodide | HZnCl zincchloride | HZnBr zincbromide | HZnI zinciodide`);
/** And one such as "ethyl methyl ketone". */
export const CLASSES_OF_TWO = spelled(
  "H2O ether | H2CO ketone | H2S sulfide | H2S2 disulfide | H2SO sulfoxide | H2SO2 sulfone | H2O2 peroxide | H2Zn zinc",
);

export interface Ending {
  readonly word: string;
  readonly change: readonly Multiple[];
  /** How many hydrogens it gives up, if it makes an acid. */
  readonly protons: number;
}

/** An entry is what is added, what is taken away, the words, and for an acid the hydrogens that it gives up. */
function endings(table: string): Ending[] {
  return entriesOf(table).flatMap((entry) => {
    const [adds, loses, ...words] = entry.replace(/ \d$/, "").split(" ");
    const change = (
      [
        [adds, 1],
        [loses, -1],
      ] as const
    ).filter(([formula]) => formula !== "-");
    return words.map((word) => ({ word, change, protons: Number(/ (\d)$/.exec(entry)?.[1] ?? 0) }));
  });
}

/** Endings that may also follow a radical: "benzenesulfonic acid" is "phenylsulfonic acid". */
export const FUNCTIONS = endings(`
CO2H H carboxylicacid 1 | SO3H H sulfonicacid 1 | SO2H H sulfinicacid 1 | BO2H2 H boronicacid 2 | PO3H2 H phosphonicacid 2
CHO H carbaldehyde carboxaldehyde | CN H carbonitrile | CONH2 H carboxamide | SO2NH2 H sulfonamide | SONH2 H sulfinamide
SH H thiol`);

/** The endings of any chain or ring. That of a ketone is an oxo group. */
export const ENDINGS = [
  ...FUNCTIONS,
  ...endings("CON2H3 H carbohydrazide | OH H ol | NH2 H amine | - - one"),
];
/** Those that change the end of a chain. */
export const CHAIN_ENDINGS = endings("O2H H3 oicacid 1 | ONH2 H3 amide | N H3 nitrile | O H2 al");
/** Those that put a chain on a ring. */
export const RING_ENDINGS = endings(`
CH2OH H methanol | C2H4OH H ethanol | CH2NH2 H methanamine | C2H4NH2 H ethanamine | CH2CN H acetonitrile
CH2CO2H H aceticacid 1 | C2H4CO2H H propanoicacid propionicacid 1`);

/** The endings that make a radical of any chain or ring, and of the end of a chain. */
export const RADICAL_ENDINGS = endings("- H yl | CO H carbonyl | SO2 H sulfonyl | SO H sulfinyl");
export const CHAIN_RADICAL_ENDINGS = endings("O H3 oyl");

/** What becomes of each carboxyl group of an acid with a trivial name: "succinamide". */
export const ACID_ENDINGS = endings("NH2 OH amide | H OH aldehyde | N O2H onitrile");
/** These are only sure of an acid with one. */
export const MONOACID_ENDINGS = endings("N2H3 OH ohydrazide | C6H6N OH anilide | C6H5 OH ophenone");
export const ACYL_ENDINGS = endings("- OH oyl | NH OH amido");
export const AMINO_ACID_ENDINGS = endings("H2 O ol | - O al | NH2 OH amide");

/** The name of a salt of these must count the metal. Most are sold with a hydrogen left, and a gallate may be of gallium. */
export const NEEDS_A_COUNT = setOf("aspart glutam phosphon boron gall");

/** Groups with a hydrogen to give, which a salt or an anhydride may use in place of the parent's. */
export const ACID_GROUP = /sulfo(?!n(?:ic\b|ate|yl|amid))|carboxy(?!l)/;

/** Multipliers for a group that has groups of its own. */
export const MULTIPLIERS_OF_GROUPS: Readonly<Record<string, number>> = { bis: 2, tris: 3, tetrakis: 4 };
