// Parses TeX's groups and arguments. What is no TeX, or is too deep, stays text.
//
//   list     = (group | script | command | text)*
//   group    = "{" list "}"
//   script   = ("_" | "^") (argument | digits | letters)
//   command  = "\" name ["[" list "]"] argument*
//   argument = group | "(" list ")" | command | character

import { LIMITS, type Span } from "../../notation/errors.js";
import { TEX_ARGUMENTS, TEX_ROLES, TEX_SCRIPTS, TEX_SYMBOLS, type TexRole } from "../tables/markup.js";
import { closersIn } from "./brackets.js";

export interface Group extends Span {
  readonly kind: "group";
  readonly body: readonly Node[];
}

export interface Script extends Span {
  readonly kind: "script";
  readonly mark: string;
  readonly body: readonly Node[];
  /** It has no braces, so it may be plain notation, as in Fe^3+. */
  readonly isBare: boolean;
}

export interface Command extends Span {
  readonly kind: "command";
  readonly name: string;
  readonly role: TexRole;
  /** The one in square brackets comes last. */
  readonly args: readonly (readonly Node[])[];
}

export type Node =
  | Group
  | Script
  | Command
  | (Span & { readonly kind: "text" })
  | (Span & { readonly kind: "symbol"; readonly name: string })
  | (Span & { readonly kind: "math"; readonly opens: boolean });

const TEXT = /.[^\\{_^]{0,200}/sy;
const NAME = /\\([A-Za-z]+)\*?|\\(.)/y;
const DOUBLED_NAME = /\\\\([A-Za-z]+)/y;
const SPACES = / */y;
const BARE_SUPERSCRIPT = /\d{1,3}[+-]?|[+-]|@/y;
/** Not the blank of `_2_ H2`, nor the underscore of a name. */
const BARE_SUBSCRIPT =
  /\d{1,20}(?![\d_])|(?<=\^\{?\d\}?_)[+-]\d|(?<=[A-Z)\]}]_)(?:[a-z]{1,3}|[A-Z])(?![a-z])(?!_\W)/y;
const LIMITS_FOLLOW = / *\\limits */y;
const OVER = /\\over(?![a-z])/y;

export const isCommand = (name: string): boolean =>
  [TEX_ROLES, TEX_SYMBOLS, TEX_SCRIPTS].some((table) => Object.hasOwn(table, name));

export function parseTex(text: string): Node[] {
  return new TexParser(text).list(text.length, 0);
}

class TexParser {
  private at = 0;
  private readonly closers: Map<number, number>;

  constructor(private readonly text: string) {
    this.closers = closersIn(text);
  }

  list(end: number, depth: number): Node[] {
    const nodes: Node[] = [];
    while (this.at < end) nodes.push(this.node(end, depth));
    return nodes;
  }

  private node(end: number, depth: number): Node {
    const start = this.at;
    const parsed = depth < LIMITS.depth ? this.markup(end, depth + 1) : undefined;
    if (parsed) return parsed;
    this.at = start;
    this.take(TEXT);
    this.at = Math.min(this.at, end);
    return { kind: "text", start, end: this.at };
  }

  private markup(end: number, depth: number): Node | undefined {
    const start = this.at;
    const sign = this.text[start];
    if (sign === "\\") return this.command(end, depth);
    if (sign === "_" || sign === "^") return this.script(end, depth);
    const body = this.bracketed("{", end, depth);
    return body && { kind: "group", body, start, end: this.at };
  }

  private script(end: number, depth: number): Node | undefined {
    const start = this.at;
    const mark = this.text[this.at++];
    const isBare = this.take(mark === "^" ? BARE_SUPERSCRIPT : BARE_SUBSCRIPT) !== undefined;
    if (this.at > end) return undefined;
    if (isBare) {
      const body: Node[] = [{ kind: "text", start: start + 1, end: this.at }];
      return { kind: "script", mark, body, isBare, start, end: this.at };
    }
    this.take(/ (?=\{)/y);
    // A blank may stand before a bracket, as in `_(NH4)2SO4`.
    const hasBase = /[^\s_+=>]/.test(this.text[start - 1] ?? " ");
    const body =
      this.bracketed(hasBase ? "{(" : "{", end, depth) ??
      (/^\\[A-Za-z]/.test(this.text.slice(this.at, this.at + 2)) ? this.argument("", end, depth) : undefined);
    return body && { kind: "script", mark, body, isBare, start, end: this.at };
  }

  private command(end: number, depth: number): Node | undefined {
    const start = this.at;
    // Text that has been through JSON has its backslashes doubled.
    const [, doubled = ""] = this.take(DOUBLED_NAME) ?? [];
    if (!isCommand(doubled)) this.at = start;
    const [, word, sign] = this.at === start ? (this.take(NAME) ?? []) : ["", doubled];
    const name = word ?? sign;
    if (this.at > end || name === undefined) return undefined;
    const spanned = <const Fields extends Pick<Node, "kind">>(fields: Fields): Fields & Span => ({
      ...fields,
      start,
      end: this.at,
    });
    if (name === "(" || name === ")") return spanned({ kind: "math", opens: name === "(" });
    if (Object.hasOwn(TEX_SYMBOLS, name)) return spanned({ kind: "symbol", name });
    if (Object.hasOwn(TEX_SCRIPTS, name)) {
      const body = this.argument("{", end, depth);
      return spanned({ kind: "script", mark: TEX_SCRIPTS[name], body, isBare: false });
    }
    if (name === "buildrel") {
      const label = this.argument("{", end, depth);
      this.take(SPACES);
      this.take(OVER);
      return spanned({ kind: "command", name, role: "stack", args: [label, this.argument("{", end, depth)] });
    }
    if (!Object.hasOwn(TEX_ROLES, name)) return undefined;

    const role = TEX_ROLES[name];
    const optional = role === "arrow" ? this.bracketed("[", end, depth) : undefined;
    const count = TEX_ARGUMENTS[role];
    const args = Array.from({ length: count }, () => this.argument(count > 1 ? "{(" : "{", end, depth));
    // The second argument of these only lays out the columns.
    if (name === "begin" && /array|tabular|alignat/.test(this.text.slice(start, this.at)))
      this.bracketed("{", end, depth);
    const limits = this.limits(name, end, depth);
    if (limits.length > 0)
      return spanned({
        kind: "command",
        name,
        role: "stack",
        args: [limits[0], args[0], ...limits.slice(1)],
      });
    return spanned({ kind: "command", name, role, args: optional ? [...args, optional] : args });
  }

  /** The scripts that stand over or under a command's argument, as in `\mathop{Fe}\limits^{+2}`. */
  private limits(name: string, end: number, depth: number): (readonly Node[])[] {
    const labels: (readonly Node[])[] = [];
    if (!this.take(LIMITS_FOLLOW) && !name.endsWith("erbrace")) return labels;
    while (labels.length < 2 && this.at < end && this.take(/[_^]/y))
      labels.push(this.argument("{", end, depth));
    return labels;
  }

  private argument(openers: string, end: number, depth: number): Node[] {
    this.take(SPACES);
    const body = this.bracketed(openers, end, depth);
    if (body || this.at >= end || this.text[this.at] === "\n") return body ?? [];
    if (this.text[this.at] === "\\") return [this.node(end, depth)];
    const start = this.at++;
    // A paste may lack the last brace.
    return this.text[start] === "{" ? [] : [{ kind: "text", start, end: this.at }];
  }

  private bracketed(openers: string, end: number, depth: number): Node[] | undefined {
    const closer = this.closers.get(this.at);
    if (closer === undefined || closer >= end || !openers.includes(this.text[this.at])) return undefined;
    this.at++;
    const body = this.list(closer, depth);
    this.at = closer + 1;
    return body;
  }

  private take(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text) ?? undefined;
    if (match) this.at = sticky.lastIndex;
    return match;
  }
}
