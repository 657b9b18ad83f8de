// What the commands of TeX, and the tags of sites, mean in plain text.

import { allAs, setOf } from "../../base/table.js";
import { ARROW_COMMANDS } from "./arrows.js";

/** Commands that take no argument. */
export const TEX_SYMBOLS: Readonly<Record<string, string>> = {
  ...ARROW_COMMANDS,
  ...allAs(setOf("cdot cdotp bullet centerdot textperiodcentered"), "·"),
  ...allAs(setOf("Delta varDelta triangle vartriangle bigtriangleup"), "Δ"),
  ...allAs(setOf("circ degree textdegree ominus"), "°"),
  ...allAs(setOf("square Box blacksquare ldots cdots dots"), " "),
  ...allAs([...setOf("quad qquad space enspace thinspace hfill , ; : >"), " "], " "),
  ...allAs(setOf("left right big Big bigl bigr Bigl Bigr limits nolimits nonumber notag ! /"), ""),
  ...allAs(setOf("rm bf it sf tt displaystyle textstyle scriptstyle small large Large normalsize"), ""),
  ...allAs(setOf("\\ newline"), "\n"),
  ...Object.fromEntries([..."{}[]_*%#&$+-=."].map((escaped) => [escaped, escaped])),
  ...{ alpha: "α", beta: "β", gamma: "γ", delta: "δ", lambda: "λ", mu: "µ", nu: "ν", rho: "ρ" },
  ...{ lbrack: "[", rbrack: "]", lbrace: "{", rbrace: "}", lt: "<", gt: ">", over: "/", ell: "l" },
  ...{ uparrow: "↑", downarrow: "↓", equiv: "≡", times: "×", approx: "≈", pm: "±", oplus: "+", ast: "*" },
  ...{ celsius: "°C", percent: "%", log: "log", ln: "ln" },
};

/** Those of them that belong to the letter after them, as in `\Delta H` and `\mu g`. */
export const TEX_PREFIXES = setOf("Delta varDelta mu circ degree textdegree");

/** The arrows that stretch under their labels, as in `\xrightarrow[below]{above}`. */
export const TEX_LONG_ARROWS: Readonly<Record<string, string>> = {
  ...allAs(setOf("xrightarrow xlongrightarrow xRightarrow underrightarrow overrightarrow"), "→"),
  ...allAs(setOf("xrightleftharpoons xleftrightharpoons xleftrightarrow xLeftrightarrow xtofrom"), "⇌"),
  ...allAs(setOf("xlongequal xequal"), "="),
  xleftarrow: "←",
};

/** How many arguments a command has, by what it does with them. */
export const TEX_ARGUMENTS = {
  /** Only sets the type of its argument. */
  font: 1,
  chemistry: 1,
  /** Shows nothing of its argument. */
  hidden: 1,
  gap: 1,
  bond: 1,
  tag: 1,
  arrow: 1,
  /** Has a colour, and then a text. */
  coloured: 2,
  fraction: 2,
  /** Has a label, and then what it stands over or under. */
  stack: 2,
  quantity: 2,
} as const;

export type TexRole = keyof typeof TEX_ARGUMENTS;

export const TEX_ROLES: Readonly<Record<string, TexRole>> = {
  ...allAs(
    setOf(`mathrm text textrm textnormal textup mathbf textbf mathit textit mathsf textsf mathtt texttt emph bm
    boldsymbol bold mbox hbox fbox boxed underline overline bar underbrace overbrace operatorname mathop mathrel
    ensuremath pu si unit num chemform`),
    "font",
  ),
  ...allAs(setOf("ce cee cf ch"), "chemistry"),
  ...allAs(setOf("color begin end label require vphantom"), "hidden"),
  ...allAs(setOf("hspace mspace phantom hphantom"), "gap"),
  ...allAs(Object.keys(TEX_LONG_ARROWS), "arrow"),
  ...allAs(setOf("textcolor colorbox"), "coloured"),
  ...allAs(setOf("frac dfrac tfrac cfrac sfrac nicefrac"), "fraction"),
  ...allAs(setOf("overset underset stackrel"), "stack"),
  ...allAs(setOf("SI qty"), "quantity"),
  bond: "bond",
  tag: "tag",
};

/** Commands that are a script. */
export const TEX_SCRIPTS: Readonly<Record<string, "_" | "^">> = { textsubscript: "_", textsuperscript: "^" };

/** Between two `#`, AsciiMath writes its commands with no backslash. */
export const ASCII_MATH: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    [
      ...setOf(`rightarrow longrightarrow rightleftharpoons uparrow downarrow times cdot Delta stackrel overset
      underset frac`),
    ].map((name) => [name, `\\${name} `]),
  ),
  ...{ rarr: "→", rArr: "→", harr: "⇌", hArr: "⇌", uarr: "↑", darr: "↓", xx: "×", color: "\\textcolor" },
};

/** Tags round mathematics, in square, angle or curly brackets. */
export const MATH_TAGS = setOf("tex itex latex math mathjax anki-mathjax katex eq imath $ $$");
export const CHEMISTRY_TAGS = setOf("chem ce");
/** Tags that only set the type. */
export const STYLE_TAGS = setOf("b i u em strong span font small big code var mark nowiki center color size");
/** Tags that end a line. */
export const BLOCK_TAGS = setOf("br p div li ul ol");

/** A wiki's templates that stand for their argument, with what goes round it. */
export const TEMPLATES: Readonly<Record<string, readonly [string, string]>> = {
  ...allAs(setOf("chem2 nowrap nobr math small"), ["", ""] as const),
  ...allAs(setOf("sub ind"), ["_{", "}"] as const),
  ...allAs(setOf("sup exp"), ["^{", "}"] as const),
};
