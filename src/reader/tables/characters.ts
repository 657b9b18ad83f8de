import { allAs, setOf } from "../../base/table.js";
import { ARROW_ESCAPES, ARROW_SYMBOLS } from "./arrows.js";

function pairs(from: string, to: string): Record<string, string> {
  return Object.fromEntries([...from].map((character, i) => [character, to[i]]));
}

/** Cyrillic and Greek letters that look like Latin ones. */
export const LOOK_ALIKES: Readonly<Record<string, string>> = {
  ...pairs("АВСЕНІКМОРЅТХУасеіорѕхуӀ", "ABCEHIKMOPSTXYaceiopsxyI"),
  ...pairs("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοıİ", "ABEZHIKMNOPTYXoiI"),
};

/** Symbols, and the plain text that means the same. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  ...allAs("‐‑‒–—―−─➖﹣¯‾ˉ˗⁃", "-"),
  ...allAs("﹢˖þ", "+"),
  "⎯": "--",
  "◦": "°",
  "、": ",",
  "।": ".",
  ...pairs("•∙⋅・･‧●×∗", "·········"),
  ...pairs("➕∆△▵⁄∕。═〔〕【】", "+ΔΔΔ//.=[][]"),
  ...ARROW_SYMBOLS,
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
  ...{ "&minus;": "−", "&ndash;": "–", "&plus;": "+", "&middot;": "·", "&sdot;": "·", "&times;": "×" },
  ...{ "&Delta;": "Δ", "&deg;": "°", "&uarr;": "↑", "&darr;": "↓", "&thinsp;": " ", "&frac12;": "½" },
  // A degree that was decoded wrongly, and then put in lower case.
  "â°": "°",
  ...ARROW_ESCAPES,
  ":arrow_up:": "↑",
  ":arrow_down:": "↓",
  ":heavy_plus_sign:": "+",
};

/** The characters of the bytes from 0x80 up. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** The letter that a character is mistaken for, in either case. */
export const MISTAKEN_FOR: Readonly<Record<string, string>> = { "0": "o", I: "l", i: "l", "1": "l", l: "i" };

/** What marks a slip that leaves a valid formula: `H20`, `NaC1`, `AgNo3`, `HCI`, `CUO`, and with a charge `CO^2+`. */
export const SLIPS = setOf(
  "0 C1 1O Co No Po Ho Nh Cn Hf Hs Cf CI TI SI NI BI CU CD ND PD PT TH PB SB SN COO CO^",
);
