import { expect, test } from "vitest";
import { balance, mass, predict, redox } from "../../src/index.js";
import { readsAs, rowsOf } from "../support/rows.js";

test.each(
  rowsOf(`
    Zn(k) + HBr(suda) → ZnBr2(suda) + H2(g) ⇒ Zn + 2HBr(aq) -> ZnBr2(aq) + H2(g)
    Cu+H2SO4（浓）=加热=CuSO4+SO2↑+H2O ⇒ Cu + 2H2SO4(aq) -> CuSO4 + SO2(g) + 2H2O
    Cu+稀HNO3=Cu(NO3)2+NO↑+H2O ⇒ 3Cu + 8HNO3(aq) -> 3Cu(NO3)2 + 2NO(g) + 4H2O
    NaCl(熔融)=通电=Na+Cl2↑ ⇒ 2NaCl(l) -> 2Na + Cl2(g)
    Zn + H2SO4(разб.) = ZnSO4(р-р) + H2↑ ⇒ Zn + H2SO4(aq) -> ZnSO4(aq) + H2(g)
    СаСО3(к) = СаО(к) + СО2(г) ⇒ CaCO3(s) -> CaO(s) + CO2(g)
    Cu + H2SO4 конц. = CuSO4 + SO2 + H2O ⇒ Cu + 2H2SO4 -> CuSO4 + SO2 + 2H2O
    Cl2 + KOH(конц., гор.) = KCl + KClO3 + H2O ⇒ 3Cl2 + 6KOH(aq) -> 5KCl + KClO3 + 3H2O
    Fe + H2SO4 đặc, nóng → Fe2(SO4)3 + SO2 + H2O ⇒ 2Fe + 6H2SO4 -> Fe2(SO4)3 + 3SO2 + 6H2O
    Al + HNO3(đặc nóng) → Al(NO3)3 + NO2 + H2O ⇒ Al + 6HNO3(aq) -> Al(NO3)3 + 3NO2 + 3H2O
    Zn(r) + HCl(dd) → ZnCl2(dd) + H2(k) ⇒ Zn(s) + 2HCl(aq) -> ZnCl2(aq) + H2
    Mg + H2SO4loãng → MgSO4 + H2 ⇒ Mg + H2SO4(aq) -> MgSO4 + H2
    C(黒鉛) + O2(気) → CO2(気) ⇒ C(s) + O2(g) -> CO2(g)
    Ajusta la reacción de Al + HCl(ac.) → AlCl3(ac.) + H2 por favor ⇒ 2Al + 6HCl(aq) -> 2AlCl3(aq) + 3H2
    Gleiche aus: Zn(f) + HCl(verd.) → ZnCl2 + H2 ⇒ Zn(s) + 2HCl(aq) -> ZnCl2 + H2
    Cu + konz. HNO3 → Cu(NO3)2 + NO2 + H2O ⇒ Cu + 4HNO3 -> Cu(NO3)2 + 2NO2 + 2H2O
    Zn + H2SO4 (तनु) → ZnSO4 + H2 ⇒ Zn + H2SO4(aq) -> ZnSO4 + H2
    Fe2O3 + СОизб = Fe + CO2 ⇒ Fe2O3 + 3CO -> 2Fe + 3CO2
    MnO2 + HClконц = MnCl2 + Cl2 + H2O ⇒ MnO2 + 4HCl -> MnCl2 + Cl2 + 2H2O
    C+热浓H2SO4=CO2↑+SO2↑+H2O ⇒ C + 2H2SO4 -> CO2(g) + 2SO2(g) + 2H2O
    CO2(少量)+NaOH=Na2CO3+H2O ⇒ CO2 + 2NaOH -> Na2CO3 + H2O
    CO2 dư + NaOH → NaHCO3 ⇒ CO2 + NaOH -> NaHCO3
    dd NaOH + dd HCl → NaCl + H2O ⇒ NaOH + HCl -> NaCl + H2O
    Cu + 濃HNO3 → Cu(NO3)2 + NO2 + H2O ⇒ Cu + 4HNO3 -> Cu(NO3)2 + 2NO2 + 2H2O
    Ag+(ac) + Cl-(ac) → AgCl(s) ⇒ Ag^+(aq) + Cl^-(aq) -> AgCl(s)
    Cu2+(ac) + Zn(s) → Cu(s) + Zn2+(ac) ⇒ Cu^2+(aq) + Zn(s) -> Cu(s) + Zn^2+(aq)
    Ba2+(р-р) + SO42-(р-р) = BaSO4(тв) ⇒ Ba^2+(aq) + SO4^2-(aq) -> BaSO4(s)`),
)("labels: %s", readsAs);

test.each(
  rowsOf(`
    KClO3=MnO2=KCl+O2↑ ⇒ 2KClO3 -> 2KCl + 3O2(g)
    SO2+O2⇌催化剂△SO3 ⇒ 2SO2 + O2 <=> 2SO3
    S+O2=点燃=SO2 ⇒ S + O2 -> SO2
    Fe+O2点燃Fe3O4 ⇒ 3Fe + 2O2 -> Fe3O4
    KMnO4==△==K2MnO4+MnO2+O2↑ ⇒ 2KMnO4 -> K2MnO4 + MnO2 + O2(g)
    KClO3=(MnO2,△)=KCl+O2↑ ⇒ 2KClO3 -> 2KCl + 3O2(g)
    N2+H2⇌(高温、高压、催化剂)NH3 ⇒ N2 + 3H2 <=> 2NH3
    镁条燃烧：Mg+O2 点燃 MgO。 ⇒ 2Mg + O2 -> 2MgO
    Cu(OH)2 =t= CuO + H2O ⇒ Cu(OH)2 -> CuO + H2O
    Fe(OH)3 t°→ Fe2O3 + H2O ⇒ 2Fe(OH)3 -> Fe2O3 + 3H2O
    Fe(OH)3 (t) → Fe2O3 + H2O ⇒ 2Fe(OH)3 -> Fe2O3 + 3H2O
    P + O2 -to-> P2O5 ⇒ 4P + 5O2 -> 2P2O5
    P + O2 →to P2O5 ⇒ 4P + 5O2 -> 2P2O5
    CaCO3 + calor → CaO + CO2 ⇒ CaCO3 -> CaO + CO2
    NaCl + H2O --đpdd--> NaOH + H2 + Cl2 ⇒ 2NaCl + 2H2O -> 2NaOH + H2 + Cl2
    SO2 + O2 ⇌(t°, V2O5) SO3 ⇒ 2SO2 + O2 <=> 2SO3
    SO2 + O2 (t°, xt) → SO3 ⇒ 2SO2 + O2 -> 2SO3
    KClO3 →(t°,MnO2) KCl + O2 ⇒ 2KClO3 -> 2KCl + 3O2
    NH3+O2=催化剂/△=NO+H2O ⇒ 4NH3 + 5O2 -> 4NO + 6H2O
    NH3 + O2 =Pt,800°C= NO + H2O ⇒ 4NH3 + 5O2 -> 4NO + 6H2O
    H2O=通电=>H2+O2 ⇒ 2H2O -> 2H2 + O2
    CH4+O2—点燃→CO2+H2O ⇒ CH4 + 2O2 -> CO2 + 2H2O
    CH4+O2点燃→CO2+H2O ⇒ CH4 + 2O2 -> CO2 + 2H2O
    CH4+O2→(点燃)CO2+H2O ⇒ CH4 + 2O2 -> CO2 + 2H2O
    CH4+O2=CO2+H2O（条件：点燃） ⇒ CH4 + 2O2 -> CO2 + 2H2O
    CH4+O2=CO2+H2O(点燃) ⇒ CH4 + 2O2 -> CO2 + 2H2O
    C + O2 = CO2 + 393 кДж ⇒ C + O2 -> CO2
    Pb(NO3)2 --ऊष्मा--> PbO + NO2 + O2 ⇒ 2Pb(NO3)2 -> 2PbO + 4NO2 + O2`),
)("conditions: %s", readsAs);

test.each(
  rowsOf(`
    2I^{-}-2e^{-}=I_2 ⇒ 2I^- -> I2 + 2e^-
    2F--2e=F2 ⇒ 2F^- -> F2 + 2e^-
    K - 1ē → K+ ⇒ K -> K^+ + e^-
    负极：Zn-2e-=Zn2+ ⇒ Zn -> Zn^2+ + 2e^-
    Fe2+-e-=Fe3+ ⇒ Fe^2+ -> Fe^3+ + e^-
    CH4+10OH--8e-=CO32-+7H2O ⇒ CH4 + 10OH^- -> CO3^2- + 7H2O + 8e^-
    Al - 3e- = Al3+ 氧化反应 ⇒ Al -> Al^3+ + 3e^-
    Fe - 2 e- → Fe2+ ⇒ Fe -> Fe^2+ + 2e^-
    2I- -2e → I2 ⇒ 2I^- -> I2 + 2e^-
    H2 - 2e- + 2OH- = 2H2O ⇒ H2 + 2OH^- -> 2H2O + 2e^-
    H2-2e-+2OH-=2H2O ⇒ H2 + 2OH^- -> 2H2O + 2e^-
    2H2O-4e-=O2↑+4H+ ⇒ 2H2O -> O2(g) + 4H^+ + 4e^-
    Cu-2e^-=Cu^{2+} ⇒ Cu -> Cu^2+ + 2e^-
    Cu2+ + 2 é → Cu ⇒ Cu^2+ + 2e^- -> Cu`),
)("subtracted electrons: %s", readsAs);

test.each(
  rowsOf(String.raw`
    Ni^0 + Sn^2+ -> Ni^2+ + Sn^{0} ⇒ Ni + Sn^2+ -> Ni^2+ + Sn
    Ca0 - 2e -> Ca+2 ⇒ Ca -> Ca^2+ + 2e^-
    Zn° + Pb2+ -> Zn2+ + Pb° ⇒ Zn + Pb^2+ -> Zn^2+ + Pb
    Ca + O2 -> Ca0 ⇒ 2Ca + O2 -> 2CaO
    \(\mathop {Al}\limits^0  \to \mathop {Al}\limits^{ + 3}  + 3e\) ⇒ Al -> Al^3+ + 3e^-
    S-2 - 2ē → S0 ⇒ S^2- -> S + 2e^-
    Cl2⁰ + 2ē → 2Cl⁻ ⇒ Cl2 + 2e^- -> 2Cl^-
    Al⁰ – 3е = Al⁺³ ⇒ Al -> Al^3+ + 3e^-
    Pd(0) + Cl2 -> PdCl2 ⇒ Pd + Cl2 -> PdCl2
    K^{+1}Cl^{+5}O_3^{-2} \to K^{+1}Cl^{-1} + O_2^0 ⇒ 2KClO3 -> 2KCl + 3O2
    Zn⁰ + H⁺¹Cl = Zn⁺²Cl₂ + H₂⁰ ⇒ Zn + 2HCl -> ZnCl2 + H2
    S^{-2} - 2\bar{e} \to S^0 ⇒ S^2- -> S + 2e^-
    O20 + 4e → 2O-2 ⇒ O2 + 4e^- -> 2O^2-
    2H+ + 2e → H20 ⇒ 2H^+ + 2e^- -> H2`),
)("oxidation states: %s", readsAs);

test.each(
  rowsOf(`
    帮忙配平 K+H2O=KOH+H2↑ 多谢 ⇒ 2K + 2H2O -> 2KOH + H2(g)
    化学方程式Al+HCl═AlCl3+H2↑怎么配平？ ⇒ 2Al + 6HCl -> 2AlCl3 + 3H2(g)
    Уравняйте реакцию: Al + O2 = Al2O3, пожалуйста ⇒ 4Al + 3O2 -> 2Al2O3
    次の反応式の係数を求めよ。C2H6＋O2→CO2＋H2O ⇒ 2C2H6 + 7O2 -> 4CO2 + 6H2O
    ¿Cómo se ajusta la ecuación Fe + O2 → Fe2O3? ⇒ 4Fe + 3O2 -> 2Fe2O3
    Équilibrer l'équation C4H10 + O2 → CO2 + H2O s'il vous plaît ⇒ 2C4H10 + 13O2 -> 8CO2 + 10H2O
    समीकरण को संतुलित कीजिए Fe + H2O → Fe3O4 + H2 ⇒ 3Fe + 4H2O -> Fe3O4 + 4H2
    وازن المعادلة H2 + O2 → H2O ⇒ 2H2 + O2 -> 2H2O
    Ισοστάθμισε την εξίσωση H2 + O2 → H2O ⇒ 2H2 + O2 -> 2H2O
    H2 + O2 → H2O 계수를 맞춰 주세요 ⇒ 2H2 + O2 -> 2H2O
    MnO4- + Fe2+ → Mn2+ + Fe3+ en medio ácido ⇒ MnO4^- + 5Fe^2+ + 8H^+ -> Mn^2+ + 5Fe^3+ + 4H2O
    Cl2 = Cl- + ClO- в щелочной среде ⇒ Cl2 + 2OH^- -> Cl^- + ClO^- + H2O
    Zn + 2НСl = ZnCl2 + Н2 с катализатором ⇒ Zn + 2HCl -> ZnCl2 + H2
    V2O5 + Ca -> CaO + 2.0 V ⇒ V2O5 + 5Ca -> 5CaO + 2V
    Задание 5. Расставьте коэффициенты в уравнении Fe + O2 → Fe3O4 ⇒ 3Fe + 2O2 -> Fe3O4
    問1 Ｈ２＋Ｏ２→Ｈ２Ｏ ⇒ 2H2 + O2 -> 2H2O
    Cân bằng phương trình sau: Fe + Cl2 → FeCl3 giúp em với ạ ⇒ 2Fe + 3Cl2 -> 2FeCl3
    Câu 3: Fe + O2 → Fe3O4 ⇒ 3Fe + 2O2 -> Fe3O4
    Wie gleicht man Al + Br2 → AlBr3 aus? ⇒ 2Al + 3Br2 -> 2AlBr3
    Balancea por tanteo: KClO3 → KCl + O2 ⇒ 2KClO3 -> 2KCl + 3O2`),
)("words round an equation: %s", readsAs);

test.each([
  ["C+O2=点燃=CO2", ["ignition"]],
  ["N2+H2⇌(高温、催化剂)NH3", ["heat,catalyst"]],
  ["MgCO3 -t°-> MgO + CO2", ["heat"]],
  ["H2O2=KI=H2O+O2", ["KI"]],
])("the conditions of %s are given in English", async (typed, conditions) => {
  expect((await balance(typed)).conditions).toEqual(conditions);
});

test("a label is a guess that is shown, and Russian words are no look-alikes", async () => {
  expect((await balance("Реши уравнение Mg + HBr(ac) = MgBr2 + H2")).notes).toEqual([
    "Read HBr(ac) as HBr(aq).",
    "Ignored “Реши уравнение”.",
  ]);
});

test("an acid's strength decides a prediction in any language", async () => {
  const [strong, weak] = await Promise.all(
    ["Cu + 浓HNO3", "Cu + HNO3(разб.)"].map((typed) => predict(typed)),
  );
  expect([strong.equation, weak.equation]).toEqual([
    expect.stringContaining("2NO2"),
    expect.stringContaining("2NO(g)"),
  ]);
});

test("a bare zero is no oxygen in a half-reaction that has none", async () => {
  expect((await redox("Ni2+ -> Ni0")).equation).toBe("Ni^2+ + 2e^- -> Ni");
});

test.each([
  "K + вода = KOH + H2",
  "水 + K = KOH + H2",
  "Mg и Zn + HCl = ZnCl2 + H2",
  "S+O2=SO2=SO3",
  "Fe + Cl2 = FeCl3 = FeCl2",
])("%s is refused, since something in it may take part", async (typed) => {
  expect((await balance(typed)).status).toBe("error");
});

test.each(["CuSO4 五水", "CuSO4(五水)", "гептагидрат MgSO4"])(
  "%s has no mass, since its word may change it",
  async (typed) => {
    expect((await mass(typed)).status).toBe("error");
  },
);
