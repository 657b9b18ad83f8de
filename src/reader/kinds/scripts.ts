// Subscripts and superscripts with letters and signs in them, to and from Unicode.

import type { TracedText } from "../clean/traced-text.js";
import { LOWERED, RAISED } from "./tables.js";

type Script = { readonly small: string; readonly plain: string };

const translated = (text: string, from: string, to: string): string =>
  Array.from(text, (character) => to[from.indexOf(character)] ?? character).join("");

export const lowered = (text: string): string => translated(text, LOWERED.plain, LOWERED.small);
export const raised = (text: string): string => translated(text, RAISED.plain, RAISED.small);

/** Whether Unicode has every character. What passes for a lowered y is a gamma, which we read and do not write. */
export const canLower = (text: string): boolean =>
  [...text].every((one) => one !== "y" && LOWERED.plain.includes(one));
export const canRaise = (text: string): boolean => [...text].every((one) => RAISED.plain.includes(one));

/** Each run of small characters as TeX writes it: `H₂ₙ₊₂` is `H_{2n+2}`. */
export function withMarkedScripts(text: TracedText): TracedText {
  const marked = (traced: TracedText, mark: string, { small, plain }: Script): TracedText =>
    traced.replace(
      new RegExp(`[${small}](?:[${small}]|\\.(?=[${small.slice(0, 10)}]))*`, "g"),
      ([run]) => `${mark}{${translated(run, small, plain)}}`,
    );
  return marked(marked(text, "_", LOWERED), "^", RAISED);
}
