// What organic names are built on. An entry is a formula, its places, and the words for it.
//
// The places have one sign for each position, from 1 on:
//   C  a saturated carbon       N  a nitrogen with a hydrogen     =  a carbon that takes no oxo
//   c  an aromatic carbon       n  a nitrogen without one         -  a position that takes no group
//   S  sulfur                   O  oxygen                         x  carbon or not, as the locants before it say
// A lone ? says that the positions are not listed.

import { entriesOf } from "../../base/table.js";

export interface Skeleton {
  readonly formula: string;
  readonly places: string;
}

export function skeletons(table: string): ReadonlyMap<string, Skeleton> {
  return new Map(
    entriesOf(table).flatMap((entry) => {
      const [formula, places, ...words] = entry.split(" ");
      return words.map((word): [string, Skeleton] => [word, { formula, places }]);
    }),
  );
}

/** Rings, which take any ending: "pyridin-3-ol", "pyridin-3-yl". Cycloalkanes are composed. */
export const RINGS = skeletons(`
C6H6 cccccc benzene | C10H8 cccccccc naphthalene | C14H10 cccccccccc anthracene phenanthrene | C16H10 cccccccccc pyrene
C12H10 -ccccc biphenyl | C9H8 Ccccccc indene | C9H10 CCCcccc indane | C13H10 ccccccccC fluorene
C10H12 CCCCcccc tetralin | C10H16 CCCCCCCCCC adamantane | C7H12 CCCCCCC norbornane | C7H10 C==CCCC norbornene
C2H4O OCC oxirane | C2H5N NCC aziridine | C3H6O OCCC oxetane | C3H7N NCCC azetidine | C4H8O OCCCC oxolane
C4H8S SCCCC thiolane | C4H9N NCCCC pyrrolidine | C3H6O2 OCOCC dioxolane | C3H7NO OCNCC oxazolidine
C3H7NS SCNCC thiazolidine | C3H8N2 NCNCC imidazolidine | C3H8N2 NNCCC pyrazolidine | C5H10O OCCCCC oxane
C5H10S SCCCCC thiane | C5H11N NCCCCC piperidine | C4H10N2 NCCNCC piperazine | C4H9NO OCCNCC morpholine
C4H9NS SCCNCC thiomorpholine | C4H8O2 OxxxCC dioxane | C4H8S2 SxxxCC dithiane | C6H13N NCCCCCC azepane
C2H5BO2 O=OCC dioxaborolane
C4H4O Occcc furan | C4H4S Scccc thiophene | C4H5N Ncccc pyrrole | C3H4N2 Ncncc imidazole | C3H4N2 Nnccc pyrazole
C3H3NO Ocncc oxazole | C3H3NO Onccc isoxazole | C3H3NS Scncc thiazole | C3H3NS Snccc isothiazole
C2H3N3 Nxxxx triazole | CH2N4 Nnnnc tetrazole | C2H2N2O Oxxxx oxadiazole | C2H2N2S Sxxxx thiadiazole
C5H6O OCcccc pyran | C5H6S SCcccc thiopyran | C5H5N nccccc pyridine | C4H4N2 ncnccc pyrimidine
C4H4N2 nccncc pyrazine | C4H4N2 nncccc pyridazine | C3H3N3 nxxxxx triazine
C8H7N Ncccccc indole | C8H7N cNccccc isoindole | C8H9N NCCcccc indoline | C8H9N CNCcccc isoindoline
C7H6N2 Nnccccc indazole | C7H6N2 Ncncccc benzimidazole benzoimidazole | C6H5N3 Nnncccc benzotriazole
C8H6O Occcccc benzofuran | C8H6O cOccccc isobenzofuran | C8H6S Scccccc benzothiophene | C7H6O2 O=Occcc benzodioxole
C7H5NO Ocncccc benzoxazole | C7H5NO Onccccc benzisoxazole | C7H5NS Scncccc benzothiazole | C5H4N4 ncn--cncN purine
C9H7N nccccccc quinoline | C9H7N cncccccc isoquinoline | C8H6N2 ncnccccc quinazoline | C8H6N2 nccncccc quinoxaline
C8H6N2 cnnccccc phthalazine | C8H6N2 nncccccc cinnoline | C8H6N2 xxxxxxxx naphthyridine
C9H8O OCcccccc chromene | C9H10O OCCCcccc chromane | C12H9N ccccccccN carbazole | C13H9N cccccccccn acridine
C13H10O ccccccccCO xanthene | C12H8O cccc-cccc dibenzofuran | C12H8S ccccScccc dibenzothiophene
C12H9NS ccccSccccN phenothiazine | C12H8N2 ccccnccccn phenazine | C12H8N2 xxxxxxxxxx phenanthroline`);

/**
 * Other names that take groups, but no ending. A name is listed only if a group before it always takes the place
 * of a hydrogen. Vanillin is not, since the ethyl of ethylvanillin takes that of a methyl.
 */
export const PARENTS = skeletons(`
C2H4 == ethylene | C3H6 ==C propylene | C2H2 ? acetylene | C7H8 -ccccc toluene | C8H10 -ccccc xylene | C9H12 -ccccc cumene
C9H12 -c-c-c mesitylene | C8H8 -ccccc styrene | C14H12 -ccccc stilbene | C10H18 ? decalin | C12H10 CCcccccc acenaphthene
C12H10N2 -ccccc azobenzene | C7H5F3 -ccccc benzotrifluoride | C7H5Cl3 -ccccc benzotrichloride | C10H8N2 n-cccc bipyridine
C6H7N nccccc picoline | C6H6O -ccccc phenol | C6H6S -ccccc thiophenol | C7H8O -ccccc cresol anisole
C7H8S -ccccc thioanisole | C8H10O -ccccc phenetole | C10H8O cccccccc naphthol | C6H6O2 --cccc catechol pyrocatechol
C6H6O2 -c-ccc resorcinol | C6H6O2 -cc-cc hydroquinone | C7H8O2 --cccc guaiacol | C8H10O2 --cccc veratrole
C13H12O -ccccc benzhydrol | C6H7N -ccccc aniline | C7H9N -ccccc toluidine | C7H9NO -ccccc anisidine
C12H12N2 -cc-cc benzidine | C6H8N2 -ccccc phenylenediamine | C2H8N2 ? ethylenediamine | C2H7NO ? ethanolamine
C4H11NO2 ? diethanolamine | C10H12N2 Nc-cccc tryptamine | C8H11NO -cc-cc tyramine | C8H11NO2 -c--cc dopamine
C5H9N3 Ncn-c histamine | C3H6O ? acetone | C6H4O2 -cc-cc benzoquinone | C10H6O2 -cc-cccc naphthoquinone
C14H8O2 cccccccc anthraquinone | C14H10O2 -ccccc benzil | C15H12O -ccccc chalcone | C15H10O2 O-c-cccc flavone
C15H10O2 Oc--cccc isoflavone | C15H12O2 O==-cccc flavanone | C9H6O2 O-cccccc coumarin | C9H6O2 Occ-cccc chromone
C10H10O ====cccc tetralone | C10H16O ? camphor | C5H4O2 O-ccc furfural | C2H2O2 ? glyoxal | C3H4O ? acrolein
C4H6O2 ? butyrolactone | C4H7NO ? pyrrolidone | C5H9NO ? piperidone | C5H5NO Nccccc pyridone | C6H11NO ? caprolactam
C8H5NO2 N--cccc isatin | C8H5NO2 --cccc phthalimide | C8H7NO N-=cccc oxindole | C8H6O2 -O=cccc phthalide
C4H5NO2 ? succinimide | C4H3NO2 ? maleimide | C3H4N2O2 N-N-= hydantoin | C3H4N2OS N-N-= thiohydantoin
C4H4N2O2 N-N-cc uracil | C4H4N2OS N-N-cc thiouracil | C4H5N3O N-n-cc cytosine | C5H6N2O2 N-N--c thymine
C5H5N5 ncn---ncN adenine | C5H5N5O N-n---ncN guanine | C5H4N4O2 N-N---Ncn xanthine | C7H8N4O2 ------Ncn theophylline
C9H12N2O6 --N-cc uridine | C9H13N3O5 --n-cc cytidine | C10H13N5O4 nc-----c adenosine | C4H4N2O3 N-N-=- barbituricacid
C4H4N2O2S N-N-=- thiobarbituricacid | CH4N2O ? urea | CH4N2S ? thiourea | CH5N3 ? guanidine | CH5N3O ? semicarbazide
CH5N3S ? thiosemicarbazide | C2H5NS ? thioacetamide | C7H7NS -ccccc thiobenzamide | C2H6N2 ? acetamidine
C7H8N2 -ccccc benzamidine | CH2N2 ? cyanamide carbodiimide | C7H9NO2S --c-cc toluenesulfonamide | H4N2O2S ? sulfamide
NH3 - amine | N2H4 ? hydrazine | NH3O - hydroxylamine | PH3 - phosphine phosphane | AsH3 - arsine | BH3 - borane
H3PO - phosphineoxide | SiH4 - silane | SiH4O - silanol | GeH4 - germane | SnH4 - stannane | Si2H6 ? disilane | Si2H6O ? disiloxane
Si2H7N ? disilazane`);

/** Cations of one charge, which take groups as a parent does. */
export const ONIUMS = skeletons(`
NH4 - ammonium | PH4 - phosphonium | SH3 - sulfonium | IH2 - iodonium | C5H6N Nccccc pyridinium | C3H5N2 NcNcc imidazolium
C6H8N -ccccc anilinium | C4H10N ? pyrrolidinium | C5H12N ? piperidinium | C4H10NO ? morpholinium | C9H8N Nccccccc quinolinium`);

/** An acid, by the number of hydrogens that it gives up. */
export type Acids = readonly ReadonlyMap<string, Skeleton>[];

/** Carboxylic acids without their -ic, whose stems also name an amide, a nitrile and so on. */
export const ACID_STEMS: Acids = [
  skeletons(`
  CH2O2 c form | C2H4O2 -C acet | C3H6O2 -CC propion | C4H8O2 -CCC butyr | C4H8O2 -CC isobutyr | C5H10O2 -CCCC valer
  C5H10O2 -CCC isovaler | C5H10O2 ? pival | C12H24O2 ? laur | C14H28O2 ? myrist | C16H32O2 ? palmit | C18H36O2 ? stear
  C18H34O2 ? ole | C3H4O2 -== acryl | C4H6O2 ? methacryl croton | C3H2O2 ? propiol | C2H4O3 ? glycol
  C3H6O3 ? lact | C3H4O3 ? pyruv | C4H6O3 ? acetoacet | C7H6O2 -ccccc benzo | C8H8O2 -ccccc tolu | C8H8O3 -cc-cc anis | C8H8O3 -ccccc mandel
  C7H6O3 --cccc salicyl | C7H7NO2 --cccc anthranil | C9H8O2 -ccccc cinnam | C11H8O2 -ccccccc naphtho | C5H4O3 O-ccc furo
  C6H5NO2 nc-ccc nicotin | C6H5NO2 ncc-cc isonicotin | C6H5NO2 n-cccc picolin`),
  skeletons(`
  C2H2O4 - oxal | C3H4O4 -C malon | C4H6O4 -CC succin | C5H8O4 -CCC glutar | C6H10O4 -CCCC adip | C7H12O4 -CCCCC pimel
  C8H14O4 ? suber | C9H16O4 ? azela | C10H18O4 ? sebac | C4H4O4 ? male fumar | C5H6O4 ? itacon
  C8H6O4 --cccc phthal | C8H6O4 -c-ccc isophthal | C8H6O4 -cc-cc terephthal`),
];

/** Other acids that take groups, without their -ic. */
export const OTHER_ACIDS: Acids = [
  skeletons(`
  C6H12O2 ? capro | C8H16O2 ? capryl | C10H20O2 ? capr | C6H8O2 ? sorb | C2H2O3 ? glyoxyl
  C5H8O3 ? levulin | C7H6O5 -c---c gall | C8H8O4 -c--cc vanill | C9H9NO3 -ccccc hippur | C14H12O3 -ccccc benzil
  C2H4OS ? thioacet | C2H4O2S ? thioglycol | C7H6OS -ccccc thiobenzo | CH3NO2 - carbam | CH3NOS - thiocarbam
  CH3NS2 - dithiocarbam | H3NO3S - sulfam | H3PO2 - phosphin | C7H8O3S --c-cc toluenesulfon | C6H7NO3S -cc-cc sulfanil`),
  skeletons("C4H6O5 ? mal | C4H6O6 ? tartar tartr | C4H7NO4 ? aspart | C5H9NO4 ? glutam"),
];

/** Acids that take no group. Before most of these, a group would take the place of a hydroxyl or an oxygen. */
export const BARE_ACIDS: Acids = [
  skeletons(`
  HNO3 - nitric nitrate | HNO2 - nitrous nitrite | HSCN - thiocyanic thiocyanate | HClO - hypochlorous hypochlorite
  HClO4 - perchloric perchlorate | CHClO2 - chlorocarbonic chlorocarbonate carbonochloridic carbonochloridate
  CHF3O3S - triflic triflate | CH4O3S - mesylate | C7H8O3S - tosylate | C6H12O7 - gluconic gluconate
  C6H8O6 - ascorbic ascorbate | C6H3N3O7 - picric picrate | C18H32O2 - linoleic linoleate
  C18H30O2 - linolenic linolenate`),
  skeletons("H2SO4 - sulfuric sulfate | H2SO3 - sulfurous sulfite | H2CO3 - carbonic carbonate"),
  skeletons(`
  H3PO4 - phosphoric phosphate | H3PO3 - phosphorous phosphite | H3BO3 - boric borate | C6H8O7 - citric citrate
  CH4O3 - orthoformic orthoformate | C2H6O3 - orthoacetic orthoacetate`),
  skeletons("H4SiO4 - orthosilicic orthosilicate"),
];

/** Amino acids with one carboxyl group, which their endings change: "prolinol", "glycinamide". */
export const AMINO_ACIDS = skeletons(`
C2H5NO2 ? glycine | C3H7NO2 ? alanine sarcosine | C5H11NO2 ? valine norvaline | C6H13NO2 ? leucine isoleucine norleucine
C5H9NO2 ? proline | C3H7NO3 ? serine | C4H9NO3 ? threonine homoserine | C3H7NO2S ? cysteine | C5H11NO2S ? methionine
C9H11NO3 -cc-cc tyrosine | C11H12N2O2 Nc-cccc tryptophan | C6H9N3O2 Ncn-c histidine | C6H14N2O2 ? lysine | C5H12N2O2 ? ornithine
C6H14N4O2 ? arginine | C4H8N2O3 ? asparagine | C5H10N2O3 ? glutamine`);
