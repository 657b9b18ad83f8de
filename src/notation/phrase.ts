import type { Species } from "./equation.js";
import { printSpecies, type Style } from "./print.js";

/** A sentence that keeps its species as species, so that each surface can print them in its own style. */
export type Phrase = readonly (string | Species)[];

type Part = string | number | bigint | Species | Phrase;

/** say`${water} is unchanged.` */
export function say(strings: TemplateStringsArray, ...parts: readonly Part[]): Phrase {
  return strings.flatMap((text, i) => (i < parts.length ? [text, ...phraseOf(parts[i])] : [text]));
}

function phraseOf(part: Part): Phrase {
  if (typeof part !== "object") return [String(part)];
  return "formula" in part ? [part] : part;
}

export function joined(parts: readonly Part[], separator: string, last = separator): Phrase {
  return parts.flatMap((part, i) => [
    i === 0 ? "" : i === parts.length - 1 ? last : separator,
    ...phraseOf(part),
  ]);
}

/** "a, b and c". */
export function listed(parts: readonly Part[]): Phrase {
  return joined(parts, ", ", " and ");
}

export function printPhrase(phrase: Phrase, style: Style = "plain"): string {
  return phrase.map((part) => (typeof part === "string" ? part : printSpecies(part, style))).join("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
