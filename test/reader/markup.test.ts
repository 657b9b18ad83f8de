import fc from "fast-check";
import { expect, test } from "vitest";
import { balance, mass } from "../../src/index.js";
import { printReaction } from "../../src/notation/print.js";
import { withoutMarkup } from "../../src/reader/clean/markup.js";
import { TracedText } from "../../src/reader/clean/traced-text.js";
import { readEquation } from "../../src/reader/read.js";
import { readsAs, rowsOf } from "../support/rows.js";

const plain = (typed: string) => withoutMarkup(TracedText.of(typed));

test.each(
  rowsOf(String.raw`
    $Fe + {CuCl}_2 \rightarrow {FeCl}_2 + Cu$ ⇒ Fe + CuCl2 -> FeCl2 + Cu
    ${"$"}{C}_2{H}_6 + {O}_2 \to {CO}_2 + {H}_2{O}$ ⇒ 2C2H6 + 7O2 -> 4CO2 + 6H2O
    {MgCO}_3 = {MgO} + {CO}_2 ⇒ MgCO3 -> MgO + CO2
    $Ca + Cu{NO_3}_2 \to Ca{NO_3}_2 + Cu$ ⇒ Ca + Cu{NO3}2 -> Ca{NO3}2 + Cu
    \text{C}_6\text{H}_{14} + \frac{19}{2}\text{O}_2 \to 6\text{CO}_2 + 7\text{H}_2\text{O} ⇒ 2C6H14 + 19O2 -> 12CO2 + 14H2O
    $\mathrm{Ca}^{2+}+\mathrm{CO}_{3}{ }^{2-}=\mathrm{CaCO}_{3}$ ⇒ Ca^2+ + CO3^2- -> CaCO3
    {\displaystyle \mathrm {Ca+O_{2}\longrightarrow CaO} } ⇒ 2Ca + O2 -> 2CaO
    \[{\rm{Fe + C}}{{\rm{l}}_{\rm{2}}} \to {\rm{FeC}}{{\rm{l}}_{\rm{3}}}\] ⇒ 2Fe + 3Cl2 -> 2FeCl3
    $\mathrm{Zn}(\mathrm{s})+\mathrm{HCl}(a q) \rightarrow \mathrm{ZnCl}_{2}(a q)+\mathrm{H}_{2}(\mathrm{~g})$ ⇒ Zn(s) + 2HCl(aq) -> ZnCl2(aq) + H2(g)
    $Mg\left( s \right) + {O_2}\left( g \right) \to MgO\left( s \right)$ ⇒ 2Mg(s) + O2(g) -> 2MgO(s)
    Fe + H_2SO_{4\,loãng} \to FeSO_4 + H_2 ⇒ Fe + H2SO4(aq) -> FeSO4 + H2
    H_{2} + {1 \over 2}O_{2} \to H_{2}O ⇒ 2H2 + O2 -> 2H2O
    {\color{red}2}Na + Cl_2 \to {\color{red}2}NaCl ⇒ 2Na + Cl2 -> 2NaCl
    N_2 + O_2 \to \color{blue}{2}NO ⇒ N2 + O2 -> 2NO
    Balance this one:$$Cu+O_{2} \rightarrow CuO$$ ⇒ 2Cu + O2 -> 2CuO
    \mathrm{Fe}_{2} \mathrm{O}_{3}+\mathrm{CO} \rightarrow \mathrm{Fe}+\mathrm{CO}_{2} ⇒ Fe2O3 + 3CO -> 2Fe + 3CO2
    $$\mathrm{Ca}(\mathrm{OH})_{2}+\mathrm{H}_{3} \mathrm{PO}_{4} \longrightarrow \mathrm{Ca}_{3}\left(\mathrm{PO}_{4}\right)_{2}+\mathrm{H}_{2} \mathrm{O}$$ ⇒ 3Ca(OH)2 + 2H3PO4 -> Ca3(PO4)2 + 6H2O
    \(2Al + 3{H_2}S{O_4} \to A{l_2}{(S{O_4})_3} + 3{H_2} \uparrow \) ⇒ 2Al + 3H2SO4 -> Al2(SO4)3 + 3H2(g)
    \(F{e_3}{O_4} + {H_2}\xrightarrow{{{t^0}}}Fe + {H_2}O\) ⇒ Fe3O4 + 4H2 -> 3Fe + 4H2O
    \(KCl{O_3}\buildrel {{t^o}} \over \longrightarrow KCl + {O_2}\) ⇒ 2KClO3 -> 2KCl + 3O2
    \(B{a^{2 + }} + SO_4^{2 - } \to BaS{O_4} \downarrow \) ⇒ Ba^2+ + SO4^2- -> BaSO4(s)
    \overset{0}{Zn} + \overset{+1}{H}Cl \to \overset{+2}{Zn}Cl_2 + \overset{0}{H}_2 ⇒ Zn + 2HCl -> ZnCl2 + H2
    $\rm 2Na+2H_2O=\!=\!=2NaOH+H_2\uparrow$ ⇒ 2Na + 2H2O -> 2NaOH + H2(g)
    $C+O_{2}\frac{\underline{\;点燃\;}}{\;}CO_{2}$ ⇒ C + O2 -> CO2
    $2H_2O\stackrel{\text{通电}}{=}2H_2\uparrow+O_2\uparrow$ ⇒ 2H2O -> 2H2(g) + O2(g)
    N_2 + H_2 \underset{\Delta}{\overset{Fe}{\rightleftharpoons}} NH_3 ⇒ N2 + 3H2 <=> 2NH3
    N_2 + H_2 \xrightleftharpoons[450^\circ C]{Fe} NH_3 ⇒ N2 + 3H2 <=> 2NH3
    \begin{align*} CH_4 + O_2 &\to CO_2 + H_2O \\ \end{align*} ⇒ CH4 + 2O2 -> CO2 + 2H2O
    \underset{\text{methane}}{CH_4} + \underset{\text{oxygen}}{O_2} \to CO_2 + H_2O ⇒ CH4 + 2O2 -> CO2 + 2H2O
    \underbrace{CaCO_3}_{\text{limestone}} \to CaO + CO_2 ⇒ CaCO3 -> CaO + CO2
    Zn_{(s)} + Cu^{2+}_{(aq)} \to Zn^{2+}_{(aq)} + Cu_{(s)} ⇒ Zn(s) + Cu^2+(aq) -> Zn^2+(aq) + Cu(s)
    Ba^{2+}_{aq} + SO^{2-}_{4(aq)} \to BaSO_{4(s)} ⇒ Ba^2+(aq) + SO4^2-(aq) -> BaSO4(s)
    CuSO_4 \cdot 5H_2O \xrightarrow{\Delta} CuSO_4 + H_2O ⇒ CuSO4·5H2O -> CuSO4 + 5H2O
    H_2 + \tfrac12 O_2 \to H_2O ⇒ 2H2 + O2 -> 2H2O
    \\text{Mg} + \\text{O}_2 \\rightarrow \\text{MgO} ⇒ 2Mg + O2 -> 2MgO
    \_\_ Al + \underline{\quad} Cl_2 \to \square AlCl_3 ⇒ 2Al + 3Cl2 -> 2AlCl3
    H$_2$ + O$_2$ $\rightarrow$ H$_2$O ⇒ 2H2 + O2 -> 2H2O
    H\textsubscript{2} + Cl\textsubscript{2} \textrightarrow{} HCl ⇒ H2 + Cl2 -> 2HCl
    \overset{+2}{Cu} \overset{-2}{O} + H_2 \to \overset{0}{Cu} + H_2O ⇒ CuO + H2 -> Cu + H2O`),
)("TeX: %s", readsAs);

test.each(
  rowsOf(String.raw`
    \ch{K + I2 -> KI} ⇒ 2K + I2 -> 2KI
    \ce{Mg + 2H+ -> H2 ^ + Mg^2+} ⇒ Mg + 2H^+ -> H2(g) + Mg^2+
    \ce{2HgO->[\Delta]2Hg + O2} ⇒ 2HgO -> 2Hg + O2
    \ce{2Zn + O2 \xlongequal{\Delta} 2ZnO} ⇒ 2Zn + O2 -> 2ZnO
    \ce{Li + F2 -> LiF ⇒ 2Li + F2 -> 2LiF
    \ce{SO4^2- + Ba^2+ -> BaSO4 v} ⇒ SO4^2- + Ba^2+ -> BaSO4(s)
    \ce{Zn + HCl -> H2 (^) + ZnCl2} ⇒ Zn + 2HCl -> H2(g) + ZnCl2
    \ce{AgNO3 + NaCl -> AgCl (v) + NaNO3} ⇒ AgNO3 + NaCl -> AgCl(s) + NaNO3
    \ce{SO2 + O2 <=>[V2O5][450 ^\circ C] SO3} ⇒ 2SO2 + O2 <=> 2SO3
    \ce{CO2 + H2O <=>> H2CO3} ⇒ CO2 + H2O <=> H2CO3
    \ce{CH2=CH2 + H2 ->[{Ni, heat}] CH3-CH3} ⇒ CH2CH2 + H2 -> CH3CH3
    \ce{HC#CH + H2 -> CH3\bond{-}CH3} ⇒ HCCH + 2H2 -> CH3CH3
    \ce{Hg^2+ + I- ->[][{excess}] [Hg^{II}I4]^2-} ⇒ Hg^2+ + 4I^- -> [HgI4]^2-
    \ce{Cl2 ->[$h\nu$] 2Cl^{.}} ⇒ Cl2 -> 2Cl`),
)("mhchem: %s", readsAs);

test.each(
  rowsOf(String.raw`
    {{chem2|C2H4 + O2 → CO2 + H2O}} ⇒ C2H4 + 3O2 -> 2CO2 + 2H2O
    {eq}Mg(s) + HBr(aq) \to MgBr_2(aq) + H_2(g) {/eq} ⇒ Mg(s) + 2HBr(aq) -> MgBr2(aq) + H2(g)
    How do I balance #Li + H_2O -> LiOH + H_2#? ⇒ 2Li + 2H2O -> 2LiOH + H2
    P_(4) + Cl_(2) -> PCl_(3) ⇒ P4 + 6Cl2 -> 4PCl3
    \begin{equation} \ce{H2 + Br2 -> HBr} \label{eq:1} \tag{3} \end{equation} ⇒ H2 + Br2 -> 2HBr
    #"Al" + "O"_2 rarr "Al"_2"O"_3# ⇒ 4Al + 3O2 -> 2Al2O3
    #color(red)(2)Mg + O_2 stackrel(Delta)(->) MgO# ⇒ 2Mg + O2 -> 2MgO
    #Fe^(3+) + OH^(-) -> Fe(OH)_3 darr# ⇒ Fe^3+ + 3OH^- -> Fe(OH)3(s)
    #Na_((s)) + Cl_(2(g)) -> NaCl_((s))# ⇒ 2Na(s) + Cl2(g) -> 2NaCl(s)
    [tex]C_3H_8 + O_2[/tex] → [tex]CO_2 + H_2O[/tex] ⇒ C3H8 + 5O2 -> 3CO2 + 4H2O
    H[sub]2[/sub] + [b]F[/b][sub]2[/sub] -> HF ⇒ H2 + F2 -> 2HF
    ##Li + N_2 \to Li_3N## ⇒ 6Li + N2 -> 2Li3N
    #"2H"_2("g") + "O"_2("g")##rarr##"2H"_2"O(l)"# ⇒ 2H2(g) + O2(g) -> 2H2O(l)
    #"Zn"_text((s]) + "S"_text((s]) -> "ZnS"_text((s])# ⇒ Zn(s) + S(s) -> ZnS(s)
    <chem>Fe + S -> FeS</chem> ⇒ Fe + S -> FeS
    <math chem>\ce{K + Br2 -> KBr}</math> ⇒ 2K + Br2 -> 2KBr
    {{chem|Ba|2+}} + {{chem|SO|4|2-}} → {{chem|BaSO|4}} ⇒ Ba^2+ + SO4^2- -> BaSO4
    : N<sub>2</sub> + [[hydrogen|H<sub>2</sub>]] {{eqm}} NH<sub>3</sub> ⇒ N2 + 3H2 <=> 2NH3
    Na + H2O → {{c1::NaOH::base}} + {{c2::\(\ce{H2}\)}} ⇒ 2Na + 2H2O -> 2NaOH + H2
    <p>Ag<sup>+</sup> + S<sup>2&minus;</sup> &#8594; <b>Ag<sub>2</sub>S</b></p> ⇒ 2Ag^+ + S^2- -> Ag2S
    H~2~ + I~2~ -> HI ⇒ H2 + I2 -> 2HI
    NaOH + Al\(OH\)3 -> Na\[Al\(OH\)4\] ⇒ NaOH + Al(OH)3 -> Na[Al(OH)4]
    Fe^(0) -> Fe^(2+) + 2e^(-) ⇒ Fe -> Fe^2+ + 2e^-`),
)("a site's wrappers: %s", readsAs);

test.each(
  rowsOf(`
    Pb2+(aq) + CO32¯(aq) → PbCO3(s) ⇒ Pb^2+(aq) + CO3^2-(aq) -> PbCO3(s)
    ZnCO3 ⎯⎯ → ZnO + CO2 ⇒ ZnCO3 -> ZnO + CO2
    H2 + Br2 ⎯→⎯ HBr ⇒ H2 + Br2 -> 2HBr
    CH 3 CH 2 OH + HBr → CH 3 CH 2 Br + H 2 O ⇒ CH3CH2OH + HBr -> CH3CH2Br + H2O
    Mg + O2 » MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 —» MgO ⇒ 2Mg + O2 -> 2MgO
    «Mg + O2 = MgO» ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 ¾¾® MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 ---------------------------------------------> MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 ======== MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 - - - > MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + O2 ——→ MgO ⇒ 2Mg + O2 -> 2MgO
    Mg + Oâ‚‚ â†’ MgO ⇒ 2Mg + O2 -> 2MgO
    CaCO3 ⎯⎯Δ⎯→ CaO + CO2 ⇒ CaCO3 -> CaO + CO2
    Ｃｕ²⁺＋２ｅ⁻→Ｃｕ ⇒ Cu^2+ + 2e^- -> Cu
    Zn → Zn2+ + 2eー ⇒ Zn -> Zn^2+ + 2e^-`),
)("a PDF's signs: %s", readsAs);

test.each(
  rowsOf(String.raw`
    | 7 | K + O2 → K2O | combination | ⇒ 4K + O2 -> 2K2O
    H+ + OH‾ → H2O (4.12) ⇒ H^+ + OH^- -> H2O
    C + O2 → CO ......(ii) ⇒ 2C + O2 -> 2CO
    C + O2 → CO (1) ⇒ 2C + O2 -> 2CO
    C + O2 → CO ----(2) ⇒ 2C + O2 -> 2CO
    C + O2 = CO ① ⇒ 2C + O2 -> 2CO
    ① C + O2 = CO ⇒ 2C + O2 -> 2CO
    Cu2+ + e- → Cu E° = +0.34 V ⇒ Cu^2+ + 2e^- -> Cu
    Fe3+ + e- → Fe2+ E0 = 0.77V ⇒ Fe^3+ + e^- -> Fe^2+
    Fe3+ + e- ⇌ Fe2+ +0.77 V ⇒ Fe^3+ + e^- <=> Fe^2+
    Cl2 + e- = Cl-; E°(Cl2/Cl-) = 1,36 V ⇒ Cl2 + 2e^- -> 2Cl^-
    Zn^{2+} + e^- \to Zn \quad E^\circ = -0.76\,\mathrm{V} ⇒ Zn^2+ + 2e^- -> Zn
    H2(g)+O2(g)=H2O(l) △H=-571.6kJ·mol-1 ⇒ 2H2(g) + O2(g) -> 2H2O(l)
    | 2 | Na + O2 | → | Na2O | ⇒ 4Na + O2 -> 2Na2O
    （1）Fe+CuSO4===FeSO4+Cu； ⇒ Fe + CuSO4 -> FeSO4 + Cu
    1、Mg+O2=MgO ⇒ 2Mg + O2 -> 2MgO
    а) Mg + O2 = MgO ⇒ 2Mg + O2 -> 2MgO
    б) Mg + O2 = MgO + Q ⇒ 2Mg + O2 -> 2MgO
    \mathrm{Zn} \longrightarrow \mathrm{Zn}^{2+}+2 \mathrm{e}^{-} \qquad E^{\ominus}=+0.76 \mathrm{~V} ⇒ Zn -> Zn^2+ + 2e^-
    AgCl <=> Ag+ + Cl- Ksp = 1.8 × 10^-10 ⇒ AgCl <=> Ag^+ + Cl^-`),
)("what is printed beside an equation: %s", readsAs);

test.each(
  rowsOf(String.raw`
    {eq}2 {/eq} moles of {eq}\mathrm{LiBr} {/eq}. ⇒ 2 moles of LiBr.
    mass of [tex]\(\text{SO}_3\)[/tex]? ⇒ mass of SO₃?
    $2.5 \times 10^{-4}\,\mathrm{mol}$ ⇒ 2.5 × 10^{-4} mol
    #0.79*g*mL^-1# at #20^@C# or 30^oC ⇒ 0.79 g*mL^-1 at 20°C or 30°C
    $K_a$, $K_{sp}$, $C_a$, $\Delta H_{vap}$ ⇒ Ka, Ksp, C a, ΔHvap
    $5\,\mu g$, $10\%$, $\frac{J}{g \cdot K}$ ⇒ 5 µg, 10%, J/(g · K)
    C_nH_{2n+2} + \frac{3n+1}{2}O_2 ⇒ C_{n}H_{2n+2} + (3n+1)/2O₂
    C_xH_yO_z + (C_2H_4)_n ⇒ C_{x}H_{y}O_{z} + (C₂H₄)_{n}
    ^{235}_{92}U + {}_{2}^{4}\mathrm{He} ⇒ ^{235}₉₂U + ^{4}₂He
    \ce{^{227}_{90}Th + 3^1_0n + ^0_-1e} ⇒ ^{227}₉₀Th + 3^{1}₀n + ^{0}_{-1}e
    <sup>14</sup><sub>6</sub>C ⇒ ^{14}₆C`),
)("%s comes out as %s, and stays so", (typed, text) => {
  expect([plain(typed).value, plain(text).value]).toEqual([text, text]);
});

test.each([
  "<@12> asked in <#34> about first_name, #help #chem",
  "#1 and #2. HC#CH + HC#CH",
  "__ H2 + _2_ O2, _really_",
  "[B] and [I] when a<b and c>d",
  "K4{Fe(CN)6} + Fe{3+} + Cl^->x",
  "it costs $5 or $6 & takes ~5 g",
])("%s has no markup", (typed) => {
  expect(plain(typed).value).toBe(typed);
});

test("line breaks are kept", () => {
  expect(plain("Given\n\\[\nH_2\n\\]\n\\begin{align}a\\\\\nb\\\\c\\end{align}").value).toBe(
    "Given\n\nH₂\n\na\nb\nc",
  );
});

test("TeX's braces are no brackets in one formula either", async () => {
  expect((await mass("$" + "{SO}_3$")).molarMass).toBeCloseTo(80.06, 2);
});

test("a fault is shown where it was typed", async () => {
  const typed = String.raw`[tex]\mathrm{H}_2 + \text{Xx} \to H_2O[/tex]`;
  const { error } = await balance(typed);
  expect(typed.slice(error.start, error.end)).toBe("Xx");
});

test("what stands beside an equation is named as ignored, but an element is no unit", async () => {
  expect((await balance("Ni2+ + e- -> Ni E° = -0.25 V")).notes).toEqual(["Ignored “E° = -0.25 V”."]);
  expect((await balance("VO + Ca -> CaO + 1.0 V")).products).toEqual(["CaO", "V"]);
  expect((await balance("H2(g) + O2(g) -> H2O (1)")).equation).toBe("2H2(g) + O2(g) -> 2H2O(l)");
});

test.each([
  String.raw`H_2 + O_2 \to H_2O \mystery`,
  "\\mathrm".repeat(3000),
  `${"\\ce{".repeat(3000)}H${"}".repeat(3000)}`,
])("unknown or endless TeX is refused (%#)", async (typed) => {
  expect((await balance(typed)).error).toBeDefined();
});

const fragments = fc.constantFrom(
  ...String.raw`{ } { } ( ) [ ] _ ^ $ # \ \\ \( \) \[ \] H O 2 + \ce \frac \overset \xrightarrow \color \mathop \limits \underline \buildrel \tag {{c1:: {{chem| <sub> </sub> [tex] &#55357;`.split(
    " ",
  ),
  " ",
  "\n",
);

test("any markup keeps its line breaks, and is traced to the text", () => {
  fc.assert(
    fc.property(fc.array(fragments, { maxLength: 14 }), (parts) => {
      const typed = parts.join("");
      const text = plain(typed);
      expect(text.value.split("\n").length).toBeGreaterThanOrEqual(typed.split("\n").length);
      for (let start = 0; start < text.value.length; start++)
        expect(text.asTyped({ start, end: start + 1 })).not.toBe("");
    }),
    { seed: 1, numRuns: 500 },
  );
});

const SPECIES =
  "H2O O2 CuSO4 Ca3(PO4)2 C12H22O11 Al2(SO4)3 NaCl Fe NH4^+ SO4^2- Fe^3+ OH^- [Cu(NH3)4]^2+ Cr2O7^2-".split(
    " ",
  );
const term = fc.record({
  count: fc.constantFrom("", "2", "13"),
  species: fc.constantFrom(...SPECIES),
  state: fc.constantFrom("", "(aq)", "(s)"),
});
const side = fc.array(term, { minLength: 1, maxLength: 3 });
const lowered = (formula: string) => formula.replace(/\d+/g, "_{$&}");
const raised = (charge?: string) => (charge ? `^{${charge}}` : "");
/** Each sets a formula, its charge and its state. */
const STYLES = [
  (formula, charge, state) => lowered(formula) + raised(charge) + state,
  (formula, charge, state) => `\\mathrm{${lowered(formula)}${raised(charge)}}${state && `_{${state}}`}`,
  (formula, charge, state) => lowered(formula.replace(/[A-Za-z]+/g, "{$&}")) + raised(charge) + state,
  (formula, charge, state) =>
    lowered(formula.replace(/[A-Za-z]+/g, "\\text{$&}")) +
    (charge ? `{ }^{${charge}}` : "") +
    (state && `\\,\\text{${state}}`),
  (formula, charge, state) => lowered(formula).replace(/(_\{\d+\})?$/, `${raised(charge)}$1`) + state,
  (formula, charge, state) =>
    formula.replace(/([A-Za-z])(\d+)/g, "{$1_{$2}}").replace(/\)(\d)/g, ")_$1") +
    raised(charge?.replace(/[+-]/, " $& ")) +
    state,
  (formula, charge, state) =>
    lowered(formula).replace(/[([]/g, "\\left$&").replace(/[)\]]/g, "\\right$&") + raised(charge) + state,
  (formula, charge, state) => `\\ce{${formula}${charge ? `^${charge}` : ""}${state}}`,
];
const WRAPPERS = [
  "@",
  "$@$",
  "$$ @ $$",
  "\\(@\\)",
  "\\[ @ \\]",
  "[tex]@[/tex]",
  "{eq}@ {/eq}",
  "{\\displaystyle @}",
];
const ARROWS = [" \\to ", "\\longrightarrow ", " \\xrightarrow{} ", " &= ", "\\;\\rightarrow\\;"];

test("an equation printed as TeX in any style reads back the same", () => {
  const read = (text: string) => {
    const { reading } = readEquation(text, { examine: () => true, balances: () => true });
    return [printReaction({ equation: reading.equation }), `${reading.typed}`, reading.guesses];
  };
  const choices = [STYLES, WRAPPERS, ARROWS].map((all) => fc.constantFrom(...all));
  fc.assert(
    fc.property(side, side, ...choices, (left, right, style, wrapper, arrow) => {
      const written = (set, sign) =>
        [left, right].map((terms) => terms.map((one) => one.count + set(one)).join(" + ")).join(sign);
      const tex = written(
        ({ species, state }) => style(species.split("^")[0], species.split("^")[1], state),
        arrow,
      );
      fc.pre(!arrow.includes("&") || tex.includes("\\"));
      expect(read(wrapper.split("@").join(tex))).toEqual(
        read(written(({ species, state }) => species + state, " -> ")),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
