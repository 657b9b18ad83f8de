/** Indexes the text as typed; the end is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface InputError extends Span {
  readonly code: string;
  readonly message: string;
  /** The option whose text the span indexes, where that is not the first. */
  readonly option?: string;
  /** With the code `ambiguous`: each text that the input could mean. */
  readonly readings?: readonly string[];
  /** With the code `unknown-name`: the known names that are nearest to the span. */
  readonly nearest?: readonly string[];
}

/** An input that got no answer: it could not be read, or it is over a limit. */
export interface Refusal {
  readonly kind: "refused";
  readonly status: "error" | "limit";
  readonly error: InputError;
}

export const LIMITS = { characters: 100_000, species: 2000, depth: 32, digits: 18, seconds: 10 } as const;

const OVER_LIMIT = {
  "too-long": "This is over the limit of 100,000 characters in an equation.",
  "too-many-species": "This is over the limit of 2,000 species in an equation.",
  "too-many-atoms":
    "This is over the limit for SMILES: 20 molecules, each of 200 atoms and 1,000 characters.",
  "too-deep": "This is over the limit of 32 nested brackets.",
  "too-many-digits": "This is over the limit of 18 digits in a number.",
  "out-of-time":
    "I reached the time limit before I could tell whether this balances. Try a smaller equation.",
} as const;

export type Limit = keyof typeof OVER_LIMIT;

export function isLimit(code: string): code is Limit {
  return Object.hasOwn(OVER_LIMIT, code);
}

export function overLimit(code: Limit, { start, end }: Span): Refusal {
  return { kind: "refused", status: "limit", error: { code, message: OVER_LIMIT[code], start, end } };
}

export function refuse(code: string, message: string, { start, end }: Span): Refusal {
  return { kind: "refused", status: "error", error: { code, message, start, end } };
}

export function ambiguous(readings: readonly string[], { start, end }: Span): Refusal {
  const message = "This can be read in more than one way. Which do you mean?";
  return { kind: "refused", status: "error", error: { code: "ambiguous", message, start, end, readings } };
}

export function wholeOf(text: string): Span {
  return { start: 0, end: text.length };
}

/** A user's text in quotation marks, shortened to fit in a sentence. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 100)];
  return `“${characters.length > 40 ? `${characters.slice(0, 39).join("")}…` : text}”`;
}

/** The same refusal, with its span in the text of another option than the first. */
export function inOption(option: string, refusal: Refusal): Refusal {
  return { ...refusal, error: { ...refusal.error, option } };
}

/** The refusal of a part of a text, as one of the whole text. `by` is where the part starts. */
export function shifted({ error, ...refusal }: Refusal, by: number): Refusal {
  return { ...refusal, error: { ...error, start: error.start + by, end: error.end + by } };
}
