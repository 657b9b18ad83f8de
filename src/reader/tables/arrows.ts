// Every way to write an arrow. Cleaning turns the first three tables into plain characters.

import { anyOf, pattern } from "../../base/pattern.js";
import { allAs, setOf } from "../../base/table.js";

export const ARROW_SYMBOLS: Readonly<Record<string, string>> = {
  ...allAs("→⟶➡➔➜➝➞➙➛➤⇒⟹⇨⇾⭢⮕↦⟼🠒🡒🡪▶►⟾⇛⇢⇀⇁⥤⭆🠆🠊🠖🢂➨➢➣➽➾\uF0E0\uF0AE\uF0E8\uF0DE", " ->"),
  ...allAs("⇌⇋⇄⇆↔⟷⇔⟺⥂⥄⥨⥦⮀🔁\uF0DB\uF0AB\uF0F3", " <=>"),
  ...allAs("›❯〉⟩≻˃", ">"),
  ...allAs("‹❮〈⟨≺˂", "<"),
  ...allAs("←⟵⬅⇐", " <-"),
};

/** As chat programs and web pages send them. */
export const ARROW_ESCAPES: Readonly<Record<string, string>> = {
  ...allAs(setOf("&rarr; &rArr; &rightarrow; &longrightarrow; &xrarr; :arrow_right: :arrow_forward:"), "→"),
  ...allAs(setOf("&harr; &hArr; &rlhar; &rlarr; &rightleftharpoons; :left_right_arrow: {{eqm}}"), "⇌"),
  // UTF-8 that was taken for Mac Roman.
  "‚Üí": "→",
  "‚áå": "⇌",
};

/** In LaTeX. */
export const ARROW_COMMANDS: Readonly<Record<string, string>> = {
  ...allAs(
    setOf(
      "to rightarrow longrightarrow Rightarrow Longrightarrow implies rarr mapsto longmapsto textrightarrow",
    ),
    "→",
  ),
  ...allAs(
    setOf(
      "rightleftharpoons leftrightharpoons rightleftarrows leftrightarrow longleftrightarrow Leftrightarrow Longleftrightarrow leftrightarrows longrightleftharpoons iff harr",
    ),
    "⇌",
  ),
  ...allAs(setOf("leftarrow longleftarrow"), "←"),
};

const REVERSIBLE = /<{1,2}[-=]{1,40}>{1,2}|<>/;
const FORWARD = /-{1,40}>{1,2}|[-=] >|={1,40}>{1,2}|~>/;
const BACKWARD = /<-{1,40}/;

/** What can be nothing but an arrow. */
export const SURE_ARROW = pattern("g")`${anyOf(REVERSIBLE, FORWARD, BACKWARD)}`;

const REACTS = /reacts?|burns?|combines?|decomposes?/;
const TO_FORM = /to (?:form|give|produce|make|yield)/;
const GIVES = /yields?|gives?|produces?|forms?|makes?|becomes?|equals?/;
const TURNS_INTO = /(?:decomposes?|goes|turns?|breaks? down) (?:in)?to/;

/** What is the arrow only when nothing surer is there, the surest first. */
export const LESSER_ARROWS: readonly RegExp[] = [
  /=+/g,
  /(?<!<[^ >]{0,40})>+/g,
  pattern("gi")` (?:(?:${REACTS} )?${anyOf(TO_FORM, GIVES)}|${TURNS_INTO}) `,
  // What the arrow of the Symbol and Wingdings fonts becomes in plain text.
  /[®»]|(?<= )[àèðÆ](?= )/g,
  / (?:to|into|-{1,9}) /gi,
];
