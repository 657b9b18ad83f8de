// Writes parsed TeX as the plain text that it shows: `\frac{1}{2}{O}_2 \xrightarrow{\Delta}` is 1/2O₂ →[Δ].

import type { Span } from "../../notation/errors.js";
import { ELEMENTS } from "../../notation/tables/elements.js";
import { TEX_LONG_ARROWS, TEX_PREFIXES, TEX_SYMBOLS } from "../tables/markup.js";
import type { Command, Group, Node, Script } from "./tex-parse.js";
import { plainScripts } from "./tex-scripts.js";
import type { Part } from "./traced-text.js";

/** In `plain` text a brace is a bracket. `math` ignores spaces, and `chemistry` is mhchem's. */
export type Mode = "plain" | "tex" | "math" | "chemistry";

/** What stands on either side of a node: the end of the text so far, and the start of the source that is left. */
interface Beside {
  readonly before: string;
  readonly after: string;
}

const NEAR = 12;
const LAYOUT = /~(?!>)|&(?! )|(?<! )&|(?<= )&(?= ?[\\=<→-])/;
/** mhchem's marks for a gas and a precipitate. */
const MARKS = /\^(?= |$)|(?<= )(?:v|\(v\))(?= |$)/;
const SIGNS = { tex: LAYOUT, math: /[~&]/, chemistry: new RegExp(`[~&]|${MARKS.source}`) };
const AN_ARROW = /^(?:[→⟶⇌⇄←]|[<=>-]*[=>])(?:\[.*\])?$/;
const CHARGE = /^(?:\d?[+-]|[+-]\d)$/;
/** An element or a bracket, set in any font. */
const FORMULA_GOES_ON = /^ +(?:\\(?:math|text)[a-z]* ?\{|\{|\\left)*(?:([A-Z][a-z]?)(?![a-z])|[([][A-Z\\])/;

const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join("");
const at = ({ start, end }: Span, text: string): Part => ({ start, end, text });
const isUnderlined = ([first]: readonly Node[]): boolean =>
  first?.kind === "command" && first.name === "underline";

export class TexPrinter {
  constructor(private readonly source: string) {}

  list(nodes: readonly Node[], outer: Mode, opening = "\0"): Part[] {
    const parts: Part[] = [];
    let before = opening;
    let openMaths = 0;
    let skipsSpace = false;
    for (let i = 0; i < nodes.length; i++) {
      let node = nodes[i];
      if (node.kind === "math") {
        openMaths = Math.max(0, openMaths + (node.opens ? 1 : -1));
        continue;
      }
      if (skipsSpace && node.kind === "text")
        node = { ...node, start: node.start + this.slice(node).search(/[^ ]|$/) };
      const mode = openMaths > 0 && outer !== "chemistry" ? "math" : outer;
      const scripts: Script[] = [];
      for (let next: Node = node; next?.kind === "script"; next = nodes[i + scripts.length])
        scripts.push(next);
      i += Math.max(0, scripts.length - 1);
      const after = this.source.slice(nodes[i].end, nodes[i].end + 2 * NEAR);
      const printed =
        node.kind === "script"
          ? this.scripts(scripts, mode, before)
          : this.node(node, mode, { before, after });
      for (const part of printed) {
        if (part.text === "") continue;
        parts.push(part);
        before = (before + part.text).slice(-NEAR);
      }
      if (node.kind === "group" && printed.length === 0) before = "";
      skipsSpace = this.bindsOn(node, mode, { before, after });
    }
    return parts;
  }

  /** Whether the spaces after it part nothing, as in `\Delta H` and `$H_2 O$`. */
  private bindsOn(node: Node, mode: Mode, { before, after }: Beside): boolean {
    if (node.kind === "symbol") return TEX_PREFIXES.has(node.name) && /^ +[A-Za-z\\]/.test(after);
    if (mode === "plain") return false;
    if (/^ +[_^]\{/.test(after) && /[A-Za-z)\]]$/.test(before) && mode !== "chemistry")
      return node.kind !== "text";
    const [goesOn, symbol] = (/[₀-₉]$/.test(before) && FORMULA_GOES_ON.exec(after)) || [];
    if (!goesOn || (symbol && !ELEMENTS.has(symbol))) return false;
    return mode === "math" || goesOn.includes("\\");
  }

  private node(node: Exclude<Node, Script>, mode: Mode, beside: Beside): Part[] {
    if (node.kind === "command") {
      const parts = this.command(node, mode === "plain" ? "tex" : mode, beside);
      // An argument that is not shown may have had line breaks.
      const lost = this.slice(node).split("\n").length - textOf(parts).split("\n").length;
      return [...parts, at(node, "\n".repeat(Math.max(0, lost)))];
    }
    if (node.kind === "group") return this.group(node, mode, beside);
    if (node.kind !== "symbol") return this.text(node, mode);
    const text = TEX_SYMBOLS[node.name];
    return text === "\n" && /^ *\r?\n/.test(beside.after) ? [] : [at(node, text)];
  }

  private text(span: Span, mode: Mode): Part[] {
    const text = this.slice(span);
    if (mode === "plain") return [at(span, text)];
    const plainly = (sign: string): string =>
      (sign.includes("^") ? "↑" : sign.includes("v") ? "↓" : " ").padStart(sign.length);
    return [at(span, text.replace(new RegExp(SIGNS[mode], "g"), plainly))];
  }

  private group(group: Group, mode: Mode, { before, after }: Beside): Part[] {
    const body = this.list(group.body, mode, before);
    const text = textOf(body);
    if (group.body.some((node) => node.kind === "symbol" && node.name === "over"))
      return [at(group, text.replace(/ *\/ */, "/"))];
    if (text.trim() === "" && !text.includes("\n") && (text === "" || /^[_^]/.test(after))) return [];
    // TeX would run the two counts of {PO_4}_2 together, so these braces were meant to show, as are those of Fe{3+}.
    const isBracket =
      mode === "plain" ||
      (/[\d₀-₉]$/.test(text) && /[A-Z]/.test(text) && /^(?:_\{?)?[\dn]+(?![\d(])/.test(after)) ||
      (CHARGE.test(text) && text.length > 1 && /[A-Za-z]$/.test(before));
    if (!isBracket) return body;
    const { start, end } = group;
    return [at({ start, end: start + 1 }, "{"), ...body, at({ start: end - 1, end }, "}")];
  }

  private scripts(scripts: readonly Script[], mode: Mode, before: string): Part[] {
    const plain = scripts.map((script) => ({ ...script, content: this.plain(script.body, mode) }));
    // No script has a line break, so this was never one.
    if (plain.some(({ content }) => content.includes("\n")))
      return scripts.map((one) => at(one, this.slice(one)));
    return plainScripts(plain, before);
  }

  private command(command: Command, mode: Mode, beside: Beside): Part[] {
    const { name, role, args } = command;
    const [first, second] = args;
    const shown = (nodes: readonly Node[], as = mode): Part[] => this.list(nodes, as, beside.before);
    const sign = (text: string): Part => at(command, text);
    switch (role) {
      case "font":
        // Chinese sites draw the long equals sign as two lines under its label.
        if (name === "underline" && isUnderlined(first))
          return [sign(` =${this.labels([(first[0] as Command).args[0]])}`)];
        return shown(first);
      case "chemistry":
        return shown(first, "chemistry");
      case "hidden":
        return [];
      case "gap":
        return [sign(" ")];
      case "bond":
        return [sign("-")];
      case "tag":
        return [sign(` (${this.plain(first, mode)})`)];
      case "coloured":
        // White text is used as a space.
        return this.plain(first, mode) === "white" ? [sign(" ")] : shown(second);
      case "quantity":
        return [...shown(first), sign(" "), ...shown(second)];
      case "arrow":
        return [sign(TEX_LONG_ARROWS[name] + this.labels(args))];
      case "fraction":
        return [sign(this.fraction(command, mode, beside))];
      case "stack":
        return this.stack(command, shown(second), beside);
    }
  }

  private fraction({ args }: Command, mode: Mode, { before }: Beside): string {
    const [top, bottom] = args.map((nodes) => this.plain(nodes, mode));
    if (isUnderlined(args[0]) || bottom === "") return ` =${bracketed([top, bottom])}`;
    const whole = (text: string): string => (/[ +·×*/-]/.test(text) ? `(${text})` : text);
    return `${/\w$/.test(before) ? " " : ""}${whole(top)}/${whole(bottom)}`;
  }

  /** Over an arrow stands a condition. Over a formula stands its name or an oxidation number, which adds no atom. */
  private stack(command: Command, base: Part[], { before, after }: Beside): Part[] {
    const [label, , ...more] = command.args;
    const text = textOf(base).trim();
    if (AN_ARROW.test(text)) return [at(command, text + this.labels([label, ...more]))];
    const number = this.plain(label, "tex").replaceAll(" ", "");
    const isAlone =
      ELEMENTS.has(text) &&
      !/[A-Z][a-z]?[₀-₉]* ?$|[)([]$/.test(before) &&
      /^ *(?:$|[-+=<→⇌,.]|\\(?!math|text|over|stack|left\W))/.test(after);
    // The number over a lone atom is counted as its charge, as in a half-reaction.
    const isCharge = CHARGE.test(number) && (isAlone || /[+-]$/.test(number));
    return isCharge ? [...base, at(command, `^{${number}}`)] : base;
  }

  private labels(labels: readonly (readonly Node[])[]): string {
    return bracketed(labels.map((label) => this.plain(label, "tex")));
  }

  private plain(nodes: readonly Node[], mode: Mode): string {
    const text = textOf(this.list(nodes, mode === "plain" ? "tex" : mode, ""));
    return text.replace(/ +/g, " ").replace(/^ | $/g, "");
  }

  private slice({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}

/** The labels of an arrow, as mhchem writes them. */
function bracketed(labels: readonly string[]): string {
  return `${labels.map((label) => label && `[${label.replace(/[[\]]/g, "")}]`).join("")} `;
}
