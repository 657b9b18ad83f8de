// What forms where no rule of charges gives it. Each line is: reactants > products; other products.
// A word after @ says when: with `plenty` of the last reactant or a `limited` supply, on `heat`, over a `catalyst`,
// in `light`, on `gentle` or `strong` heating, or as some `books` write it. A ~ marks an equilibrium, and `none` is no reaction.

import { setOf } from "../../base/table.js";

/** Two elements, the one that ends up negative last. */
export const UNIONS = `
Na O > Na2O @limited; Na2O2 @plenty; Na2O2 @heat | K O > KO2 @plenty; K2O @limited | Rb O > RbO2 @plenty; Rb2O @limited
Cs O > CsO2 @plenty; Cs2O @limited | Ba O > BaO; BaO2 @plenty | Fe O > Fe2O3; Fe3O4 @heat; FeO @limited
Cu O > CuO @plenty; Cu2O @limited | Sn O > SnO2 | Pb O > PbO | Hg O > HgO | Cr O > Cr2O3 | Ni O > NiO
Co O > CoO; Co3O4 @plenty | Mn O > Mn3O4; MnO2 @books | Ti O > TiO2 | V O > V2O5 | Mo O > MoO3 | W O > WO3
Sb O > Sb2O3 | Bi O > Bi2O3 | In O > In2O3 | Tl O > Tl2O; Tl2O3 @plenty | Ce O > CeO2 | Os O > OsO4
Ag O > none; Ag2O @books | Au O > none | Pt O > none | Au S > none | Au N > none | Ag N > none | Cu N > none
Fe F > FeF3 | Fe Cl > FeCl3; FeCl2 @books | Fe Br > FeBr3; FeBr2 @books | Fe I > FeI2 | Fe S > FeS; Fe2S3 @books
Cu F > CuF2 | Cu Cl > CuCl2 | Cu Br > CuBr2 | Cu I > CuI | Cu S > Cu2S; CuS @plenty | Ag F > AgF; AgF2 @plenty
Sn F > SnF4 | Sn Cl > SnCl4 @plenty; SnCl2 @limited | Sn Br > SnBr4 | Sn I > SnI4 @plenty; SnI2 @limited
Sn S > SnS; SnS2 @plenty | Pb F > PbF2 | Pb Cl > PbCl2 | Pb Br > PbBr2 | Pb I > PbI2 | Pb S > PbS
Hg F > HgF2 | Hg Cl > HgCl2 @plenty; Hg2Cl2 @limited | Hg Br > HgBr2 | Hg I > HgI2 | Hg S > HgS
Cr F > CrF3 | Cr Cl > CrCl3 | Cr Br > CrBr3 | Cr I > CrI3 | Cr S > Cr2S3 | Mn Cl > MnCl2 | Mn Br > MnBr2 | Mn I > MnI2
Mn S > MnS | Co F > CoF3 | Co Cl > CoCl2 | Co Br > CoBr2 | Co I > CoI2 | Co S > CoS | Ni F > NiF2 | Ni Cl > NiCl2
Ni Br > NiBr2 | Ni I > NiI2 | Ni S > NiS | Ti F > TiF4 | Ti Cl > TiCl4 | Ti Br > TiBr4 | Ti I > TiI4 | Ti N > TiN
V F > VF5 | V Cl > VCl4 | Mo F > MoF6 | Mo Cl > MoCl5 | Mo S > MoS2 | W F > WF6 | W Cl > WCl6 | W C > WC | U F > UF6
Au F > AuF3 | Au Cl > AuCl3 | Pd Cl > PdCl2 | In F > InF3 | In Cl > InCl3 | In Br > InBr3 | In I > InI3 | In S > In2S3
Sb F > SbF5 @plenty; SbF3 @limited | Sb Cl > SbCl3; SbCl5 @plenty | Sb Br > SbBr3 | Sb I > SbI3 | Sb S > Sb2S3
Bi F > BiF3; BiF5 @plenty | Bi Cl > BiCl3 | Bi Br > BiBr3 | Bi I > BiI3 | Bi S > Bi2S3
Na N > none; Na3N @books | K N > none; K3N @books | Rb N > none | Cs N > none
Ca C > CaC2 | Sr C > SrC2 | Ba C > BaC2 | Li C > Li2C2 | Al C > Al4C3 | Be C > Be2C | Mg Si > Mg2Si | Si C > SiC @heat
H O > H2O | H F > HF | H Cl > HCl | H Br > HBr | H I > ~HI | H S > H2S | H Se > H2Se @heat | N H > ~NH3 @catalyst
C O > CO2 @plenty; CO @limited | C F > CF4 | C S > CS2(g) @heat | C H > none; CH4 @catalyst | N O > NO @spark; NO2 @plenty | N F > NF3 @spark
S O > SO2; SO3 @catalyst | S F > SF6 | S Cl > S2Cl2; SCl2 @plenty | Se O > SeO2 | Te O > TeO2 | Se F > SeF6 | Te F > TeF6
Se Cl > SeCl4 | Te Cl > TeCl4 | P O > P4O10 @plenty; P4O6 @limited; P2O5 @books | P F > PF5 @plenty; PF3 @limited
P Cl > PCl5 @plenty; PCl3 @limited | P Br > PBr3; PBr5 @plenty | P I > PI3 | P S > P4S10 @plenty; P4S3 @limited
As O > As4O6; As2O3 @books | As F > AsF5 @plenty; AsF3 @limited | As Cl > AsCl3 | As Br > AsBr3 | As I > AsI3 | As S > As2S3
B O > B2O3 | B F > BF3 | B Cl > BCl3 | B Br > BBr3 | B N > BN | B S > B2S3 | Si O > SiO2 | Si F > SiF4 | Si Cl > SiCl4
Si Br > SiBr4 | Si I > SiI4 | Si N > Si3N4 @heat | Si S > SiS2 | Ge O > GeO2 | Ge F > GeF4 | Ge Cl > GeCl4 | Ge Br > GeBr4
Cl F > ClF; ClF3 @plenty | Br F > BrF3; BrF5 @plenty | I F > IF5; IF7 @plenty | I Cl > ICl; ICl3 @plenty | I Br > IBr
Br Cl > BrCl | Xe F > XeF2 @limited; XeF4 @books; XeF6 @plenty | Kr F > KrF2 @spark | Cl O > none | Br O > none | I O > none`;

/** A compound that takes up more of an element, or another molecule. */
export const ADDITIONS = `
CO O2 > CO2 | SO2 O2 > ~SO3 @catalyst | NO O2 > NO2 | P4O6 O2 > P4O10 | P2O3 O2 > P2O5 | PCl3 O2 > POCl3
FeO O2 > Fe2O3 | Fe3O4 O2 > Fe2O3 | Cu2O O2 > CuO | SnO O2 > SnO2 | BaO O2 > BaO2 | SrO O2 > SrO2 | Na2O O2 > Na2O2
PCl3 Cl2 > PCl5 | PBr3 Br2 > PBr5 | PF3 F2 > PF5 | SbCl3 Cl2 > SbCl5 | SF4 F2 > SF6 | ClF F2 > ClF3 | CO Cl2 > COCl2
SO2 Cl2 > SO2Cl2 | NO Cl2 > NOCl | NO Br2 > NOBr | CO2 C > CO @heat | CO H2 > CH3OH @catalyst | SO3 H2SO4 > H2S2O7(l)
Ni CO > Ni(CO)4 | Fe CO > Fe(CO)5 | BF3 NH3 > BF3NH3 | Na2O2 CO > Na2CO3 | Na2O2 SO2 > Na2SO4 | Na2O2 Na > Na2O @heat
Na2SO3 S > Na2S2O3(aq) @heat | CuO Cu > Cu2O @heat | Fe2O3 Fe > FeO @heat | Fe3O4 Fe > FeO @heat | NO NO2 > ~N2O3 @cold
NaOH CO > HCOONa @heat`;

/** Redox reactions of gases and hot solids that belong to no class, the reducing agent first. */
export const DRY_REDOX = `
NH3 O2 > N2 + H2O; NO + H2O @catalyst | H2S O2 > SO2 + H2O @plenty; S + H2O @limited | H2S SO2 > S + H2O
C H2O > CO + H2 @heat | CH4 H2O > CO + H2 @catalyst | CO H2O > ~CO2 + H2 @catalyst | CO NO > N2 + CO2 @catalyst
NO O3 > NO2 + O2 | NH3 CuO > Cu + N2 + H2O @heat | HCl O2 > Cl2 + H2O @catalyst
N2H4 N2O4 > N2 + H2O | N2H4 H2O2 > N2 + H2O | FeS2 O2 > Fe2O3 + SO2 @heat | SO2 NO2 > SO3 + NO
NH3 Cl2 > N2 + NH4Cl @limited; N2 + HCl @plenty | NH3 Br2 > N2 + NH4Br | NH3 NO > N2 + H2O @catalyst
NH3 NO2 > N2 + H2O @catalyst | CO NO2 > N2 + CO2 @catalyst | H2 NO > N2 + H2O @heat | H2 N2O > N2 + H2O @heat
C NO2 > CO2 + N2 @heat | C N2O > CO2 + N2 @heat | CO SO2 > S + CO2 @catalyst | C CaO > CaC2 + CO @strong
C KNO3 > KNO2 + CO2 @heat | C KClO3 > KCl + CO2 @heat | S KClO3 > KCl + SO2 @heat | P KClO3 > KCl + P4O10 @heat
H2 SiCl4 > Si + HCl @strong | H2 SiHCl3 > Si + HCl @strong | Si HCl > SiHCl3(g) + H2 @heat | Si HF > SiF4 + H2
FeCO3 O2 > Fe2O3 + CO2 @heat | CuFeS2 O2 > Cu2S + FeS + SO2 @heat | Cu NO2 > CuO + N2 @heat | Zn SiCl4 > ZnCl2 + Si @heat
CH4 CuO > Cu + CO2 + H2O @heat | CH4 CO2 > CO + H2 @catalyst | Cu2S Cu2O > Cu + SO2 @heat | PbS PbO > Pb + SO2 @heat`;

/** The same in water. */
export const WET_REDOX = `
Fe(OH)2 O2 > Fe(OH)3 | Fe(OH)2 H2O2 > Fe(OH)3 | Mn(OH)2 O2 > MnO2 | Mn(OH)2 H2O2 > MnO2 | H2SO3 O2 > H2SO4
PbS H2O2 > PbSO4 | H2S H2SO3 > S | H2S H2SO4 > S + SO2 @concentrated | KI O3 > I2 + KOH + O2
MnSO4 KMnO4 > MnO2 + K2SO4 + H2SO4 | K2MnO4 Cl2 > KMnO4 + KCl | SnCl2 HgCl2 > Hg2Cl2 + SnCl4(aq) @plenty; Hg + SnCl4(aq) @limited`;

/** One substance, whose class does not say what becomes of it. */
export const DECOMPOSITIONS = `
H2O2 > H2O(l) + O2 | O3 > O2 | NH3 > ~N2 + H2 @catalyst | N2H4 > N2 + H2 @catalyst | HI > ~H2 + I2(g) @heat
N2O5 > NO2 + O2 | N2O4 > ~NO2 | N2O > N2 + O2 @heat | NO2 > ~NO + O2 @heat; ~N2O4 @cold | SO3 > ~SO2 + O2 @heat
PCl5 > ~PCl3(g) + Cl2 @heat | NOCl > ~NO + Cl2 @heat | COCl2 > ~CO + Cl2 @heat | SO2Cl2 > ~SO2 + Cl2 @heat | NI3 > N2 + I2
HNO3 > NO2 + H2O + O2 @heat; NO2 + H2O + O2 @light | H2SO4 > SO3 + H2O @heat | H3BO3 > B2O3 + H2O @heat | H2SiO3 > SiO2 + H2O @heat
NH4NO3 > N2O + H2O @heat; N2 + O2 + H2O @spark | NH4NO2 > N2 + H2O @heat | (NH4)2Cr2O7 > Cr2O3 + N2 + H2O @heat
KMnO4 > K2MnO4 + MnO2 + O2 @heat | PbO2 > PbO + O2 @heat | Pb3O4 > PbO + O2 @heat | CrO3 > Cr2O3 + O2 @heat
FeSO4 > Fe2O3 + SO2 + SO3 @heat | C12H22O11 > C + H2O @heat | C6H12O6 > C + H2O @heat; C2H5OH + CO2 @yeast
C3H5N3O9 > CO2 + H2O + N2 + O2 @spark | C3H5(NO3)3 > CO2 + H2O + N2 + O2 @spark | CH4 > C + H2 @heat
CuO > Cu2O + O2 @strong | MnO2 > Mn2O3 + O2 @strong | H2S > ~H2 + S @strong | K2Cr2O7 > K2CrO4 + Cr2O3 + O2 @strong
Fe(NO3)2 > Fe2O3 + NO2 + O2 @heat | Mn(NO3)2 > MnO2 + NO2 @heat | (NH4)2SO4 > NH3 + NH4HSO4 @heat | HNO2 > NO + NO2 + H2O @heat
Cu2(OH)2CO3 > CuO + CO2 + H2O @heat | (CuOH)2CO3 > CuO + CO2 + H2O @heat | H2C2O4 > CO + CO2 + H2O @heat
HCOOH > CO + H2O @concentrated
SiH4 > Si + H2 @heat | AsH3 > As + H2 @heat | Ni(CO)4 > Ni + CO @heat | HClO > HCl(aq) + O2 @light`;

/** The oxide that each element leaves when a compound of it burns. Nitrogen is set free. */
export const BURNS_TO: Readonly<Record<string, string>> = {
  C: "CO2",
  H: "H2O",
  N: "N2",
  S: "SO2",
  Si: "SiO2",
  B: "B2O3",
  P: "P4O10",
};

/** Fuels with no carbon chain. */
export const OTHER_FUELS = setOf("CS2 COS HCN C2N2 (CN)2 N2H4 PH3 SiH4 Si2H6 B2H6 B4H10 B5H9 P4S3");

/** Oxides that have burnt as far as they can. */
export const BURNT_OUT = setOf("CO2 H2O SO3 SiO2 B2O3 P4O10 P2O5 N2O5 Fe2O3 CuO TiO2 SnO2");

/** Metals whose oxides give up their oxygen on heating. */
export const UNSTABLE_OXIDES = setOf("Ag Hg Au Pt");

/** The non-metals that any metal of one charge combines with, and those that need a metal of groups 1, 2 or 13. */
export const COMBINE_WITH_METALS = setOf("F Cl Br I O S Se Te");
export const COMBINE_WITH_ACTIVE_METALS = setOf("N P As H");
export const GROUP_13 = setOf("Al Ga In");

/** What water makes of a substance that belongs to no class. */
export const WITH_WATER = `
B2O3 > H3BO3(aq) | As2O3 > H3AsO3(aq) | As4O6 > H3AsO3(aq)
SOCl2 > SO2 + HCl | SO2Cl2 > H2SO4 + HCl | POCl3 > H3PO4 + HCl | COCl2 > CO2 + HCl | H2S2O7 > H2SO4
BiCl3 > BiOCl + HCl | SbCl3 > SbOCl + HCl | NCl3 > NH3 + HClO | ICl > HCl + HIO`;

export const REDOX_WITH_WATER = `
NO2 > HNO3 + NO; HNO3 + HNO2 @cold | B2H6 > H3BO3(aq) + H2 | SiH4 > SiO2 + H2 | XeF2 > Xe + HF + O2
K2MnO4 > KMnO4 + MnO2 + KOH`;

/** Reactions that need three reactants. */
export const TRIPLES = `
Fe H2O O2 > Fe(OH)3; Fe2O3·H2O @books | Fe(OH)2 H2O O2 > Fe(OH)3 | H2O NO2 O2 > HNO3 | H2O O2 SO2 > H2SO4
Ag H2S O2 > Ag2S | CO2 H2O NH3 > NH4HCO3; (NH4)2CO3 @books | Au HCl HNO3 > HAuCl4(aq) + NO2
H2SO4 Pb PbO2 > PbSO4 | H2O NO O2 > HNO3 | H2O NO2 SO2 > H2SO4 + NO | CO2 Cu H2O O2 > Cu2(OH)2CO3
CO2 H2O NH3 NaCl > NaHCO3(s) + NH4Cl | H2O NH3 SO2 > (NH4)2SO3; NH4HSO3 @books | Cl2 H2O I2 > HIO3(aq) + HCl
HCl HNO3 Pt > H2PtCl6(aq) + NO2`;

/** The same in a furnace. */
export const FIRED_TRIPLES = `
C Ca3(PO4)2 SiO2 > CaSiO3 + P4 + CO @strong | C KNO3 S > K2S + N2 + CO2 @heat | C Cl2 TiO2 > TiCl4 + CO @heat
CaCO3 O2 SO2 > CaSO4 + CO2 @heat | KOH MnO2 O2 > K2MnO4 + H2O @fused`;

/** Hydrates that keep some of their water on gentle heating, and what is left of each. */
export const LOWER_HYDRATES: Readonly<Record<string, string>> = {
  CaSO4·2H2O: "CaSO4·0.5H2O",
  CuSO4·5H2O: "CuSO4·H2O",
};

/** Hydrated salts that give off their acid on heating, rather than dry. */
export const HYDROLYSED_ON_DRYING = setOf("AlCl3 FeCl3 CrCl3 Cu(NO3)2 Fe(NO3)3 Al(NO3)3");

/** Anions that lose an oxide on heating, and leave the oxide of their metal. */
export const LOST_ON_HEATING: Readonly<Record<string, string>> = {
  CO3: "CO2",
  OH: "H2O",
  SO3: "SO2",
  SO4: "SO3",
};

/** Metals that combine directly with hydrogen. */
export const FORM_HYDRIDES = setOf("Li Na K Rb Cs Mg Ca Sr Ba Ra");

/** Metals whose carbonates and hydroxides only melt in a flame, and whose nitrates stop at the nitrite. */
export const STABLE_TO_HEAT = setOf("Na K Rb Cs");

/** Halides that light splits into their elements. */
export const SPLIT_BY_LIGHT = setOf("AgCl AgBr AgI");
