export const RUST = { typed: "Fe + O2 -> Fe2O3", answer: "4 Fe + 3 O₂ → 2 Fe₂O₃" };
export const WATER = { typed: "H2 + O2 -> H2O", answer: "2 H₂ + O₂ → 2 H₂O" };

/** Too long for a Discord button's id. */
export const LONG =
  "H3PO4 + MgSiO3 + CF2Cl2 + NaAlF4 + KI + PbCrO4 + FeSO4 + BrCl + Ca(CN)2 + SO2 + H2 -> PI3 + MgCO3 + Na2SiO3 + PbBr2 + CrCl3 + KAl(OH)4 + Fe(SCN)3 + CaF2 + H2O";

/** A worksheet whose answers fit no single message. */
export const worksheet = (lines: number) =>
  Array.from({ length: lines }, () => "KMnO4 + HCl -> KCl + MnCl2 + Cl2 + H2O").join("\n");
export const WORKSHEET_ANSWER = "2 KMnO₄ + 16 HCl → 2 KCl + 2 MnCl₂ + 5 Cl₂ + 8 H₂O";

export const HOSTILE = [
  "@everyone",
  "<!channel>",
  "<@U1>",
  "<@123>",
  "https://example.com/x",
  "```",
  "`a`",
  "*bold*",
  "_it_",
  "[a](http://example.com)",
  ":smile:",
];

export const PNG_SIGNATURE = "89504e470d0a1a0a";
