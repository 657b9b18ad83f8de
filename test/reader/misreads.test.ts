// Inputs for which some wrong reading also balances.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balance, check, mass, redox } from "../../src/index.js";
import { isKnown } from "../../src/substances/known.js";
import { textOf } from "../support/chat.js";

const speciesIn = (result) => [...result.reactants, ...result.products];

test.each([
  ["AgBr->Ag+Br-", "AgBr Ag Br^-"],
  ["BrO^-(aq) + CrO2^-(aq)->Br^-(aq)+CrO4^2-(aq)", "BrO^-(aq) CrO2^-(aq) Br^-(aq) CrO4^2-(aq)"],
  ["BrO- + CrO2- -> Br- + CrO42-", "BrO^- CrO2^- Br^- CrO4^2-"],
  ["[Cu(NH3)4]2+(aq)->Cu(s)+NH3(aq)", "[Cu(NH3)4]^2+(aq) Cu(s) NH3(aq)"],
])("%s is not forced to balance", async (text, species) => {
  const result = await balance(text);
  expect([result.status, speciesIn(result).join(" ")]).toEqual(["infeasible", species]);
});

test.each([
  ["H2SO4+Al(OH)3-Al2(SO4)3+H2O", "3H2SO4 + 2Al(OH)3 -> Al2(SO4)3 + 6H2O", /as the arrow/],
  ["Mg + HBr  MgBr2 + H2", "Mg + 2HBr -> MgBr2 + H2", /arrow seems to be lost/],
  ["KClO3 -› KCl + O2", "2KClO3 -> 2KCl + 3O2", /^$/],
  ["Ca(s) + O2(g) -> CaO(s) Indicate the type", "2Ca(s) + O2(g) -> 2CaO(s)", /Ignored “Indicate the type”/],
  ["Mg(s) + N2(g) -> Mg3N2(s) Calculate the mass", "3Mg(s) + N2(g) -> Mg3N2(s)", /Ignored/],
  [
    "MgCO3 reacts with HNO3 to give magnesium nitrate, water and carbon dioxide",
    "MgCO3 + 2HNO3 -> Mg(NO3)2 + H2O + CO2",
    /water as H2O/,
  ],
  ["sodium and chlorine to form sodium chloride, NaCl", "2Na + Cl2 -> 2NaCl", /as NaCl/],
  ["aC3H8 + bO2 -> cCO2 + dH2O", "C3H8 + 5O2 -> 3CO2 + 4H2O", /aC3H8 as C3H8/],
  [
    "MnO4- + Br- -> MnO2 + Br2 in alkaline solution",
    "2MnO4^- + 6Br^- + 4H2O -> 2MnO2 + 3Br2 + 8OH^-",
    /Added H2O and OH\^-/,
  ],
  ["C(diamond) + O2(g) -> CO2(g)", "C(s) + O2(g) -> CO2(g)", /^$/],
  ["HCN = + 1.0000 CN- + 1.0000 H+", "HCN -> CN^- + H^+", /are right/],
  ["HF = + 1.0 H+ + 1.0 F-", "HF -> H^+ + F^-", /are right/],
  ["Cu+ - e- -> Cu2+", "Cu^+ -> Cu^2+ + e^-", /subtracted e\^-/],
  ["1.000NO3- - 0.500O2 = NO2-", "2NO3^- -> 2NO2^- + O2", /subtracted O2/],
  ["Zn(Cyanide)2 = Zn++ + Cyanide-", "Zn(CN)2 -> Zn^2+ + 2CN^-", /as Zn\(CN\)2/],
  [
    "CH3COOH + CH3^18OH -> CH3CO^18OCH3 + H2O",
    "CH3COOH + CH3[18O]H -> CH3CO[18O]CH3 + H2O",
    /as CH3\[18O\]H/,
  ],
])("%s", async (text, equation, note) => {
  const result = await balance(text);
  expect(result.equation).toBe(equation);
  expect(result.notes.join(" ")).toMatch(note);
});

test.each([
  ["Sn2+ + Cr2O72-->Sn4+ + Cr3+", "acidic", "3Sn^2+ + Cr2O7^2- + 14H^+ -> 3Sn^4+ + 2Cr^3+ + 7H2O"],
  ["I- + IO3-->I2", "acidic", "5I^- + IO3^- + 6H^+ -> 3I2 + 3H2O"],
  [
    "ZnS (s) + NO 3− (aq) → Zn2+ (aq) + SO 24− (aq) + NO (g)",
    "acidic",
    "3ZnS(s) + 8NO3^-(aq) + 8H^+ -> 3Zn^2+(aq) + 3SO4^2-(aq) + 8NO(g) + 4H2O",
  ],
  [
    "Br2(aq)->Br^-(aq)+BrO3^-(aq) (basic conditions)",
    undefined,
    "3Br2(aq) + 6OH^- -> 5Br^-(aq) + BrO3^-(aq) + 3H2O",
  ],
  ["H2S(g)+Fe^3+(aq)⟶Fe^2+(aq)+S(s)(in acid)", undefined, "H2S(g) + 2Fe^3+(aq) -> 2Fe^2+(aq) + S(s) + 2H^+"],
  ["Fe^3+ -> Fe^2+", undefined, "Fe^3+ + e^- -> Fe^2+"],
  ["[Cu(NH3)4]2+(aq)->Cu(s)+NH3(aq)", undefined, "[Cu(NH3)4]^2+(aq) + 2e^- -> Cu(s) + 4NH3(aq)"],
  ["NO3- -> NO", undefined, "NO3^- + 4H^+ + 3e^- -> NO + 2H2O"],
])("redox %s", async (text, medium, equation) => {
  expect((await redox(text, { medium })).equation).toBe(equation);
});

test("a missing product is not made up for with electrons", async () => {
  expect((await redox("Zn + HCl -> ZnCl2")).status).toBe("infeasible");
});

test.each([
  ["Br->Br-", false],
  ["HCOOH + KOH → HCOO-K+ + H2O", true],
  ["2CaO + SiO2 -> 2CaO·SiO2", true],
])("check %s", async (text, correct) => {
  expect((await check(text)).correct).toBe(correct);
});

test.each([
  ["3CdSO4·8H2O", 769.53],
  ["2CaSO4·H2O", 290.28],
  ["Ni.98O", 73.52],
  ["MgSO4 * 7 H2O", 246.47],
  ["KCl(c)", 74.55],
  ["Al2O3(am)", 101.96],
  ["Pb^{II}2Pb^{IV}O4", 685.6],
  ["[13C]O2", 45],
  ["C^18O2", 48.01],
  ["U-235", 235.04],
])("%s weighs %f", async (text, grams) => {
  expect((await mass(text)).molarMass).toBeCloseTo(grams, 1);
});

test.each([
  ["/energy CnH2n + O2 -> CO2 + H2O", /the variable n/],
  ["/redox Ra-226 -> Rn-222 + He-4", /nuclear/],
  ["/ionic 210Po ⟶ 206Pb + 4He", /nuclear/],
  ["mass what is the weight", /not a formula or a name/],
  ["mass Kolbe-Schmitt reagent", /a name that I know/],
  ["H2 + O2 -> H2O with some chlorine", /Does Cl2 take part/],
  ["I2 -> I- + IO3- in acidic solution in basic solution", /Which one/],
])("%s is refused", async (message, cause) => {
  expect(await textOf(message)).toMatch(cause);
});

describe("properties", () => {
  const ion = fc.constantFrom(
    ...`Cl^- Br^- NO2^- NO3^- ClO^- CrO2^- CrO4^2- SO3^2- SO4^2- O^2- Fe^2+ Fe^3+ Ag^+ H^+ NH4^+ I3^- e^-`.split(
      " ",
    ),
  );
  const term = fc.oneof(ion, ion, fc.constantFrom("Cl2", "H2O", "Ag", "AgCl", "Fe", "O2"));
  const side = fc.array(term, { minLength: 1, maxLength: 3 });

  test("spaces round the arrow never change a species that has a caret", async () => {
    await fc.assert(
      fc.asyncProperty(
        side,
        side,
        fc.constantFrom("->", "-->", "=", "<=>"),
        fc.constantFrom("", " "),
        fc.constantFrom("", " "),
        async (left, right, arrow, before, after) => {
          const result = await balance(left.join(" + ") + before + arrow + after + right.join(" + "));
          const typed = [...left, ...right];
          const read = speciesIn(result);
          expect(read.filter((_, j) => typed[j].includes("^"))).toEqual(
            typed.filter((one) => one.includes("^")),
          );
        },
      ),
    );
  });

  // Each of these can be spelled in the symbols of elements.
  const WORDS =
    `bacon banana basic because brain brown bus cabin calculate cancer candy capital carbs chin chips class clock coffins cook
cops crash fish focus funny genius hash hints house icons kitchens laser news noise notebook now phone physics pink poison process
reaction reasons science show snack solution spin stock sun teach those union virus warning wash wish`.split(
      /\s+/,
    );
  const casings = [
    (word) => word,
    (word) => word.toUpperCase(),
    (word) => word[0].toUpperCase() + word.slice(1),
  ];
  const word = fc
    .tuple(fc.constantFrom(...WORDS), fc.constantFrom(...casings))
    .map(([text, change]) => change(text));

  test("no English word comes back as a formula", async () => {
    await fc.assert(
      fc.asyncProperty(word, async (text) => {
        expect((await mass(text)).formula).toBeUndefined();
        const result = await balance(`Mg + O2 -> MgO ${text}`);
        if ("reactants" in result) expect(speciesIn(result)).toEqual(["Mg", "O2", "MgO"]);
      }),
    );
  });

  test("whatever differs between typed and read is reported, and is real", async () => {
    const slips = [
      (text) => text,
      (text) => text.toLowerCase(),
      (text) => text.toUpperCase(),
      (text) => text.replace("O", "0"),
      (text) => text.replace("l", "I"),
      (text) => text.replace("^", ""),
    ];
    const equations = [
      "NaOH HCl NaCl H2O",
      "CH4 O2 CO2 H2O",
      "CuO H2SO4 CuSO4 H2O",
      "CO3^2- H^+ CO2 H2O",
      "AgNO3 KCl AgCl KNO3",
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...equations),
        fc.array(fc.constantFrom(...slips), { minLength: 4, maxLength: 4 }),
        async (equation, changes) => {
          const typed = equation.split(" ").map((one, j) => changes[j](one));
          const result = await balance(`${typed[0]} + ${typed[1]} -> ${typed[2]} + ${typed[3]}`);
          fc.pre("reactants" in result);
          for (const [j, read] of speciesIn(result).entries()) {
            if (read === typed[j] || (read === "H^+" && typed[j] === "H+")) continue;
            expect(result.notes).toContain(`Read ${typed[j]} as ${read}.`);
            if (!read.includes("^")) expect(isKnown({ formula: read, charge: 0 })).toBe(true);
          }
        },
      ),
    );
  });
});

test.each(["->", "→"])("with %s, a subscript in the charge is read alike", async (arrow) => {
  const kept = await balance(`NO^2- + O2 ${arrow} NO3^2-`);
  expect([kept.reactants[0], kept.doubts[0].message]).toEqual(["NO^2-", expect.stringContaining("NO2^-")]);
  expect((await balance(`NH^4+ + OH^- ${arrow} NH3 + H2O`)).reactants[0]).toBe("NH4^+");
  expect((await balance(`PO^43- + H^+ ${arrow} HPO^42-`)).equation).toBe("PO4^3- + H^+ -> HPO4^2-");
  expect((await balance(`NO^3- + H^+ + e^- ${arrow} NO^2- + H2O`)).coefficients).toEqual([
    1n,
    2n,
    2n,
    1n,
    1n,
  ]);
  expect((await balance(`NO^3- + H^+ + e^- ${arrow} NH^4+ + H2O`)).products[0]).toBe("NH4^+");
  const inAcid = (left, right) => redox(`${left} ${arrow} ${right}`, { medium: "acidic" });
  expect((await inAcid("MnO^4- + Fe^2+", "Mn^2+ + Fe^3+")).equation).toMatch(/^MnO4\^- \+ 5Fe/);
  expect((await inAcid("UO^2+ + Zn", "U^3+ + Zn^2+")).equation).toMatch(/^2UO\^2\+/);
});

test("a reading is not ruled out for an element that the medium supplies", async () => {
  expect((await redox("co2+ -> co(oh)3-", { medium: "basic" })).equation).toBe("Co^2+ + 3OH^- -> Co(OH)3^-");
});

test.each([
  ["Zn + dil.H2SO4 -> ZnSO4 + H2", "Zn + H2SO4(aq) -> ZnSO4 + H2"],
  ["Cu + hot conc. H2SO4 -> CuSO4 + SO2 + H2O", "Cu + 2H2SO4 -> CuSO4 + SO2 + 2H2O"],
  ["AgNO3 solution + aq. KCl -> AgCl ppt + KNO3", "AgNO3(aq) + KCl(aq) -> AgCl(s) + KNO3"],
  ["Fe + O2 -> Fe2O3 solution", "4Fe + 3O2 -> 2Fe2O3"],
  ["Zn + dil. 2HCl -> ZnCl2 + H2", "Zn + 2HCl(aq) -> ZnCl2 + H2"],
  ["Zn + H2SO4 dil. -> ZnSO4 + H2", "Zn + H2SO4(aq) -> ZnSO4 + H2"],
  ["CuSO4 (blue) + NaOH -> Cu(OH)2 (blue ppt) + Na2SO4", "CuSO4 + 2NaOH -> Cu(OH)2(s) + Na2SO4"],
  ["balance this: HCl dil. + Zn -> ZnCl2 + H2", "2HCl(aq) + Zn -> ZnCl2 + H2"],
  ["Ni^2+ + e^- -> Ni(s) solid", "Ni^2+ + 2e^- -> Ni(s)"],
  ["Ca(OH)2 (lime water) + CO2 -> CaCO3 + H2O", "Ca(OH)2 + CO2 -> CaCO3 + H2O"],
  ["KClO3 -> heat KCl + O2", "2KClO3 -> 2KCl + 3O2"],
  ["H2O electricity -> H2 + O2", "2H2O -> 2H2 + O2"],
])("the words of %s are understood", async (text, equation) => {
  expect((await balance(text)).equation).toBe(equation);
});

test("a condition keeps its full stop", async () => {
  expect((await balance("C2H5OH --conc. H2SO4--> C2H4 + H2O")).conditions).toEqual(["conc. H2SO4"]);
});

test("qualifiers are not peeled off without end", async () => {
  const inLayers = (count) => `H2 + Cl2${" gas (g)".repeat(count)} -> HCl`;
  expect((await balance(inLayers(2))).status).toBe("balanced");
  expect((await balance(inLayers(200))).status).toBe("error");
});
