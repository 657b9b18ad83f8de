function pairs(from: string, to: string): Record<string, string> {
  return Object.fromEntries([...from].map((character, i) => [character, to[i]]));
}

export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Cyrillic and Greek letters that look like Latin ones. */
export const LOOK_ALIKES: Readonly<Record<string, string>> = {
  ...pairs("АВСЕНІКМОРЅТХУасеіорѕхуӀ", "ABCEHIKMOPSTXYaceiopsxyI"),
  ...pairs("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοıİ", "ABEZHIKMNOPTYXoiI"),
};

/** Symbols, and the plain text that means the same. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  ...pairs("‐‑‒–—―−─➖﹣", "----------"),
  ...pairs("•∙⋅・･‧●×∗", "·········"),
  ...pairs("➕∆△▵⁄∕。═〔〕【】", "+ΔΔΔ//.=[][]"),
  ...Object.fromEntries([..."→⟶➡➔➜➝➞➙➛➤⇒⟹⇨⇾⭢⮕↦⟼🠒🡒🡪▶►\uF0E0\uF0AE"].map((arrow) => [arrow, " ->"])),
  ...Object.fromEntries([..."⇌⇋⇄⇆↔⟷⇔⟺⥂⥄🔁"].map((arrow) => [arrow, " <=>"])),
  ...Object.fromEntries([..."←⟵⬅⇐"].map((arrow) => [arrow, " <-"])),
  ...pairs("⬆⬇", "↑↓"),
  "½": " 1/2",
  "⅓": " 1/3",
  "⅔": " 2/3",
  "¼": " 1/4",
  "¾": " 3/4",
};

/** What chat programs and web pages send in place of a symbol. */
export const ESCAPES: Readonly<Record<string, string>> = {
  "&gt;": ">",
  "&lt;": "<",
  "&amp;": "&",
  "&nbsp;": " ",
  "&rarr;": "→",
  ":arrow_right:": "→",
  ":arrow_forward:": "→",
  ":left_right_arrow:": "⇌",
  ":arrow_up:": "↑",
  ":arrow_down:": "↓",
  ":heavy_plus_sign:": "+",
};

export const LATEX_COMMANDS: Readonly<Record<string, string>> = {
  to: "→",
  rightarrow: "→",
  longrightarrow: "→",
  Rightarrow: "→",
  Longrightarrow: "→",
  implies: "→",
  rightleftharpoons: "⇌",
  leftrightharpoons: "⇌",
  rightleftarrows: "⇌",
  leftrightarrow: "⇌",
  longleftrightarrow: "⇌",
  Leftrightarrow: "⇌",
  leftarrow: "←",
  longleftarrow: "←",
  cdot: "·",
  bullet: "·",
  Delta: "Δ",
  triangle: "Δ",
  nu: "ν",
  circ: "°",
  equiv: "≡",
  uparrow: "↑",
  downarrow: "↓",
  quad: " ",
  qquad: " ",
  left: "",
  right: "",
  rm: "",
  displaystyle: "",
};
