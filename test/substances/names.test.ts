import { describe, expect, test } from "vitest";
import { balance, mass } from "../../src/index.js";
import { compositionKey } from "../../src/notation/equation.js";
import { species } from "../../src/notation/formula.js";
import { readName } from "../../src/reader/term/name.js";
import { allReagents } from "../../src/substances/lab/reagents.js";
import { withoutStereo } from "../../src/substances/names/catalogue.js";
import { composeOrganic } from "../../src/substances/names/organic.js";
import { salt } from "../../src/substances/names/salts.js";
import { normaliseName } from "../../src/substances/names/spelling.js";
import { textOf } from "../support/chat.js";

const keyOf = (formula: string, charge = 0) => compositionKey(species(formula, charge));
const meaningsOf = (name: string) =>
  readName(name).flatMap((one) => (one.rank === 0 ? [compositionKey(one.species)] : []));

/** Each line is a name, and after its last " = " the formulas that it stands for. */
function reads(table: string) {
  const rows = table
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(" = "));
  test.each(rows)("%s is %s", (name, formulas) => {
    expect(meaningsOf(name)).toEqual(formulas.split(" or ").map((formula) => keyOf(formula)));
  });
}

function refuses(names: string) {
  test.each(names.trim().split(/\s*[|\n]\s*/))("%s is not read", (name) => {
    expect(readName(name)).toEqual([]);
  });
}

describe("a multiplier", () => {
  reads(`
    tetradecylamine = C14H31N
    tetradecyltrimethylammonium bromide = C17H38BrN
    3-hexadecanoyloxyoctadecanoic acid = C34H66O4
    4,5-dimethoxycarbonyl-imidazole = C7H8N2O4
    aluminum tributoxide = C12H27AlO3
    didecylamine = C20H43N
    tetradodecylammonium chloride = C48H100ClN
    1-bromodotriacontane = C32H65Br
    2,4-dichlorophenoxyacetamide = C8H7Cl2NO2
    3-dimethylaminophenol = C8H11NO
    aluminium tristearate = C54H105AlO6`);
  refuses(`
    2,5-dihydroxymethylfuran | trihydroxyethylamine | di-2-ethylhexylamine | 2,4-chlorophenol | 2,3,4-dichlorophenol
    sodium dibutoxide | sodium pentoxide | diazepanyl sulfone | tetramethylamine | zinc dithiobenzoate | propyl malonate`);
});

describe("a prefix or an ending that replaces an atom", () => {
  reads(`
    3,5-dimethylthiophenol = C8H10S
    6-methyl-2-thiouracil = C5H6N2OS
    L-prolinol = C5H11NO
    L-phenylalaninol = C9H13NO
    phenyl chlorocarbonate = C7H5ClO2
    1,1-dioxothiomorpholine = C4H9NO2S
    3-oxothiomorpholine = C4H7NOS
    4-(methylthio)phenol = C7H8OS
    L-leucinamide = C6H14N2O
    2-oxo-1,2-dihydropyridine-3-carboxylic acid = C6H5NO3`);
  refuses(`
    4-methylthiobenzaldehyde | 2-oxopyridine | 4-oxomorpholine | 6-chloroguanine | propylvanillin | aminoglycerol
    chlorophosphoric acid | diethyl fluorophosphite | 3,4-dihydro-2H-quinoline | N-methylpyridine | 7-chlorohexane
    3-bromo-3-methylfuran | 2-sulfobenzoic anhydride | Ethan`);
});

describe("an inorganic name", () => {
  reads(`
    hydrogen sulfide = H2S
    aluminium hydride = AlH3
    copper cyanide = CuCN
    copper(II) cyanide = Cu(CN)2
    phosphorus pentasulfide = P4S10
    sodium fluorosilicate = Na2SiF6
    monocalcium phosphate monohydrate = Ca(H2PO4)2·H2O
    dimagnesium phosphate = MgHPO4
    tricalcium phosphate = Ca3(PO4)2
    diammonium phosphate = (NH4)2HPO4
    monosodium carbonate = NaHCO3
    disodium pyrophosphate = Na2H2P2O7
    potassium hydrogen oxalate = KHC2O4
    sodium citrate monobasic = C6H7NaO7
    antimony trioxide = Sb2O3
    chromium trioxide = CrO3
    chlorine heptoxide = Cl2O7
    dinitrogen oxide = N2O
    tungsten carbide = WC
    lithium hydroxide hydrate = LiOH·H2O
    gold chloride = AuCl3 or AuCl
    chlorine monoxide = ClO or Cl2O
    sodium borate = Na3BO3 or Na2B4O7`);
  refuses(`
    trisodium sulfate | disodium chloride | dicalcium silicate | sodium diacetate | monoaluminium phosphate | zinc diborate
    lead sulfate tribasic | barium dioxide | sodium carbide | iron nitride | hydrogen oxalate | sodium glutamate
    copper sulfate hydrate | sodium hydrate | lanthanum gallate`);

  test("hydrogen sulfide is the gas in an equation, and the ion where that is said", async () => {
    const { equation } = await balance("hydrogen sulfide + oxygen -> sulfur dioxide + water");
    expect(equation).toBe("2H2S + 3O2 -> 2SO2 + 2H2O");
    expect(meaningsOf("hydrogen sulfide ion")).toEqual([keyOf("HS", -1)]);
  });

  test("an equation can show that the rarer charge is meant", async () => {
    const { products } = await balance("CuSO4 + KCN -> copper cyanide + K2SO4");
    expect(products[0]).toBe("Cu(CN)2");
  });

  test("phosphorus is weighed as atoms, unless a form is named, and reacts as P4", async () => {
    expect((await mass("phosphorus")).molarMass).toBeCloseTo(30.97, 2);
    expect(await textOf("/mass phosphorus")).toContain("as its atoms. The molecule P₄ is 123.90 g/mol");
    for (const text of ["white phosphorus", "P4", "phosphorus (P4)", "phosphorus vapour"])
      expect((await mass(text)).molarMass).toBeCloseTo(123.9, 1);
    expect((await balance("phosphorus + oxygen -> P4O10")).equation).toBe("P4 + 5O2 -> P4O10");
  });
});

describe("a name from an index or a catalogue", () => {
  reads(`
    benzoic acid, ethyl ester = C9H10O2
    benzene, 1,2-dichloro- = C6H4Cl2
    acetic acid, sodium salt = C2H3NaO2
    lithium hydroxide, monohydrate = LiOH·H2O
    sodium acetate (trihydrate) = C2H3NaO2·3H2O
    2-Propenoic acid, 2-methyl-, 1,1-dimethylethyl ester = C8H14O2
    1H-Indole-3-carboxylic acid, 6-bromo-, methyl ester = C10H8BrNO2
    Ethanamine, N,N-diethyl-, hydrochloride (1:1) = C6H16ClN
    Sulfuric acid, copper(2+) salt (1:1), pentahydrate = CuSO4·5H2O
    phosphoric acid, calcium salt (1:1) = CaHPO4
    citric acid, trisodium salt, dihydrate = C6H5Na3O7·2H2O
    sulfuric acid, monooctyl ester, sodium salt = C8H17NaO4S
    phthalic acid, monoethyl ester = C10H10O4
    phenol, 4-methylthio- = C7H8OS
    Cyclohexanol, 2-methyl-, cis- = C7H14O
    sodium phosphate, dibasic, heptahydrate = Na2HPO4·7H2O
    magnesium sulfate 7-hydrate = MgSO4·7H2O
    borax, anhydrous = Na2B4O7
    lysine (free base) = C6H14N2O2`);
  refuses(`
    phthalic acid, ethyl ester | phosphoric acid, sodium salt | benzene, toluene | benzene, zorbo- | sodium, chloride
    1,4-butanediol, 1,4-dinitrate | cyclohexanol, 2-methyl-, acetate | benzoic acid, zorbyl ester | sodium acetate (buffer)`);
});

describe("a stereo prefix", () => {
  reads(`
    (+)-camphor = C10H16O
    (±)-camphor = C10H16O
    (+/-)-menthol = C10H20O
    (R)-(+)-limonene = C10H16
    DL-alanine = C3H7NO2
    L(+)-lactic acid = C3H6O3
    alpha-D-glucose = C6H12O6
    sodium DL-lactate = C3H5NaO3
    (1R,2S)-2-aminocyclohexanol = C6H13NO`);
  refuses("d-chloroform | 2-d-propane | 13C-methanol | (R)-sodium chloride");

  test("changes no mass", async () => {
    expect((await mass("(+)-camphor")).molarMass).toBeCloseTo(152.24, 2);
  });
});

test("deep brackets are each read once", () => {
  expect(meaningsOf(`${"(".repeat(60)}hexyl${")".repeat(60)}benzene`)).toEqual([keyOf("C12H18")]);
});

test("the rules agree with the table of reagents, on every name of it that they read", () => {
  const read = allReagents().flatMap(({ names, formula }) =>
    names.flatMap((name) => {
      const plain = withoutStereo(normaliseName(name));
      const composed = composeOrganic(plain) ?? salt(plain)[0]?.species.formula;
      return composed ? [{ name, agrees: keyOf(composed) === keyOf(formula) }] : [];
    }),
  );
  expect(read.filter(({ agrees }) => !agrees)).toEqual([]);
  expect(read.length).toBeGreaterThan(2000);
});
