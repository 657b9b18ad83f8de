// A rule of the grammar has a name, a pattern of tokens, what it makes of them, and examples.

import { setOf } from "../../base/table.js";
import type { Span } from "../../notation/errors.js";
import type { Property } from "../../problem/slot.js";
import type { Kind } from "../../units/kinds.js";
import type { BareNumber, Entry, Token, Word } from "./tokens.js";

/** A list is the option of a lab command. In /solve, a sample is one item of the problem, and a wish is what to find. */
export type Genre = "sentence" | "list" | "sample" | "wish";

/** The grammar knows no chemistry: the topics give it their words. */
export interface Lexicon {
  readonly propertyAt: Phrases<Property>;
  /** The name of something that holds for a whole problem, as "over water" does. */
  readonly settingAt: Phrases<string>;
  /** What its properties measure. A topical unit of any other kind is no unit. */
  readonly kinds: ReadonlySet<Kind>;
}

export interface Context extends Lexicon {
  readonly text: string;
  readonly genre: Genre;
}

/** Matches at a position, and gives a value and the position after it. It takes all that it can, and never backs up. */
export type Matcher<Value> = ((
  tokens: readonly Token[],
  at: number,
  context: Context,
) => [Value, number] | undefined) & {
  /** It is never set. Of a bare function type, TypeScript does not infer the values in a pattern. */
  readonly value?: Value;
};

type ValueOf<One> = One extends (...values: never) => [infer Value, number] | undefined ? Value : never;
type ValuesOf<Pattern> = { -readonly [K in keyof Pattern]: ValueOf<Pattern[K]> };

/** The tokens that a pattern matched, and those on either side. */
export interface Match extends Span, Context {
  readonly tokens: readonly Token[];
  readonly previous: Token | undefined;
  readonly next: Token | undefined;
}

export interface Rule<Pattern = readonly Matcher<unknown>[], Values = never> {
  readonly name: string;
  /** The default is sentences alone. */
  readonly genres?: readonly Genre[];
  readonly pattern: Pattern;
  /** What takes the place of the tokens. It can still decline, with `undefined`. */
  build(values: Values, match: Match): Token | readonly Token[] | undefined;
  /** A test reads each in the rule's first genre, and holds that the rule applies to these, and not to the others. */
  readonly examples: readonly string[];
  readonly counterexamples?: readonly string[];
}

export function rule<const Pattern extends readonly Matcher<unknown>[]>(
  definition: Rule<Pattern, ValuesOf<Pattern>>,
): Rule {
  return definition;
}

export const ALL_GENRES: readonly Genre[] = ["sentence", "list", "sample", "wish"];

/** The values of a pattern at a position, and the position after it. */
export function matchAt(
  pattern: readonly Matcher<unknown>[],
  tokens: readonly Token[],
  at: number,
  context: Context,
): [unknown[], number] | undefined {
  const values: unknown[] = [];
  let next = at;
  for (const matcher of pattern) {
    const found = matcher(tokens, next, context);
    if (!found) return undefined;
    values.push(found[0]);
    next = found[1];
  }
  return [values, next];
}

/**
 * Goes once from left to right, and at each position applies the first rule that fits. Where that leaves fewer
 * tokens, it tries the position again. Each step leaves fewer tokens ahead, so the work is linear in their number.
 */
export function applyRules(
  rules: readonly Rule[],
  input: readonly Token[],
  context: Context,
  onApplied?: (rule: Rule) => void,
): Token[] {
  const tokens = [...input];
  const own = rules.filter(({ genres = ["sentence"] }) => genres.includes(context.genre));
  function applyAt(at: number): number | undefined {
    for (const one of own) {
      const [values, end] = matchAt(one.pattern, tokens, at, context) ?? [];
      if (!values || end === undefined || end === at) continue;
      const span = { start: tokens[at].start, end: tokens[end - 1].end };
      const around = { tokens: tokens.slice(at, end), previous: tokens[at - 1], next: tokens[end] };
      const built = one.build(values as never, { ...context, ...span, ...around });
      if (!built) continue;
      const made = [built].flat();
      tokens.splice(at, end - at, ...made);
      onApplied?.(one);
      return at + Math.max(0, made.length - (end - at) + 1);
    }
    return undefined;
  }
  for (let at = 0; at < tokens.length; ) at = applyAt(at) ?? at + 1;
  return tokens;
}

export function token<One extends Token = Token>(
  test: (one: Token, context: Context) => boolean,
): Matcher<NoInfer<One>> {
  return (tokens, at, context) =>
    tokens[at] && test(tokens[at], context) ? [tokens[at] as One, at + 1] : undefined;
}

/** The text of a word or a mark. Other tokens have none. */
export const textOf = (one: Token | undefined): string => (one && "text" in one ? one.text : "");

/** Any of these words or marks, given as sets or with spaces between. */
export function word(...sets: readonly (string | ReadonlySet<string>)[]): Matcher<Word> {
  const all = new Set(sets.flatMap((set) => [...(typeof set === "string" ? setOf(set) : set)]));
  return token<Word>((one) => all.has(textOf(one)));
}

export const entry = (test: (one: Entry) => boolean = () => true): Matcher<Entry> =>
  token<Entry>((one) => one.kind === "entry" && test(one));

export const bareNumber = token<BareNumber>(({ kind }) => kind === "number");
export const equation = token(({ kind }) => kind === "equation");
export const substance = entry(({ name }) => name !== undefined);
export const nothing: Matcher<undefined> = (_, at) => [undefined, at];
export const atEnd: Matcher<undefined> = (tokens, at) => (at === tokens.length ? [undefined, at] : undefined);

export function optional<Value>(matcher: Matcher<Value>): Matcher<NoInfer<Value> | undefined> {
  return (tokens, at, context) => matcher(tokens, at, context) ?? [undefined, at];
}

export function either<const Matchers extends readonly Matcher<unknown>[]>(
  ...matchers: Matchers
): Matcher<ValuesOf<Matchers>[number]> {
  return (tokens, at, context) => {
    for (const matcher of matchers) {
      const found = matcher(tokens, at, context);
      if (found) return found as [ValuesOf<Matchers>[number], number];
    }
    return undefined;
  };
}

export function sequence<const Pattern extends readonly Matcher<unknown>[]>(
  ...pattern: Pattern
): Matcher<ValuesOf<Pattern>> {
  return (tokens, at, context) =>
    matchAt(pattern, tokens, at, context) as [ValuesOf<Pattern>, number] | undefined;
}

export function repeated<Value>(matcher: Matcher<Value>, least = 0, most = 8): Matcher<NoInfer<Value>[]> {
  return (tokens, at, context) => {
    const values: Value[] = [];
    let next = at;
    while (values.length < most) {
      const found = matcher(tokens, next, context);
      if (!found) break;
      values.push(found[0]);
      next = found[1];
    }
    return values.length >= least ? [values, next] : undefined;
  };
}

/** Finds the longest of a table's phrases, and gives its value. */
export type Phrases<Value> = (tokens: readonly Token[], at: number) => [Value, number] | undefined;

export function phrases<Value>(table: Iterable<readonly [string, Value]>): Phrases<Value> {
  const byFirstWord = new Map<string, [string[], Value][]>();
  for (const [phrase, value] of table) {
    const words = phrase.toLowerCase().split(" ");
    byFirstWord.set(words[0], [...(byFirstWord.get(words[0]) ?? []), [words, value]]);
  }
  for (const rivals of byFirstWord.values()) rivals.sort(([a], [b]) => b.length - a.length);
  return (tokens, at) => {
    const rivals = byFirstWord.get(textOf(tokens[at]));
    const found = rivals?.find(([words]) => words.every((one, i) => textOf(tokens[at + i]) === one));
    return found && [found[1], at + found[0].length];
  };
}

export const phraseOf = <Value>(table: Readonly<Record<string, Value>>): Phrases<Value> & Matcher<Value> =>
  phrases(Object.entries(table));

/** The property that some words name, if a topic has it. */
export function propertyCalled(words: string, { propertyAt }: Lexicon): Property | undefined {
  return propertyAt(
    words.split(" ").map((text) => ({ kind: "word", text, start: 0, end: 0 })),
    0,
  )?.[0];
}

export const endsSentence = (one: Token): boolean => /^[.?!]$/.test(textOf(one)) || one.kind === "equation";
