// A decay that is named in words: "write the alpha decay of U-238".

import { pattern } from "../../base/pattern.js";
import { isFiller } from "../kinds/sides.js";
import {
  AFTER_THE_PARENT,
  BEFORE_THE_PARENT,
  DECAY_WORDS,
  DECAYS,
  NAMES_A_DECAY,
  NUMBER_WORDS,
  type Particle,
} from "./tables.js";
import { readNuclearTerm } from "./term.js";

export interface NamedDecay {
  readonly parent: Particle;
  readonly stages: readonly { readonly decay: (typeof DECAYS)[number]; readonly count: number }[];
}

const COUNT = new RegExp(`(?<=^| )(?:${NUMBER_WORDS.join("|")}|\\d) `);
const FINDERS = DECAYS.map((decay) => ({
  decay,
  finder: pattern("giu")`(${COUNT})?(?<![\p{L}\d])${decay.words}(?![\p{L}\d])-?`,
}));
const MOST_WORDS_IN_A_NUCLIDE = 3;
/** Stands where a decay was named. */
const NAMED = "\0";

/** Reads a sentence whole, or not at all. */
export function readNamedDecay(sentence: string): NamedDecay | undefined {
  if (!NAMES_A_DECAY.test(sentence) || /[>=]| \+ /.test(sentence)) return undefined;
  const stages: NamedDecay["stages"][number][] = [];
  let rest = sentence;
  for (const { decay, finder } of FINDERS)
    rest = rest.replace(finder, (_, word = "1") => {
      const count = Number(word) || NUMBER_WORDS.indexOf(word.trim().toLowerCase()) + 1;
      const earlier = stages.findIndex((stage) => stage.decay === decay);
      if (earlier < 0) stages.push({ decay, count });
      // "Alpha decay, emitting an alpha particle" is one decay.
      else if (/\b(?:then|followed|another)\b/i.test(sentence))
        stages[earlier] = { decay, count: stages[earlier].count + count };
      return ` ${NAMED} `;
    });
  if (stages.length === 0 || stages.some(({ count }) => count === 0)) return undefined;
  // "The alpha and beta decay of" asks for two equations.
  if (
    stages.length > 1 &&
    !AFTER_THE_PARENT.test(/ (?:undergo|emit|decays|releases|loses).*/i.exec(rest)?.[0] ?? "")
  )
    return undefined;

  const words = rest.split(/[ ,;:()]+|[.?!]+(?= |$)/).filter(Boolean);
  const isSilent = (word: string): boolean =>
    word === NAMED || isFiller(word) || DECAY_WORDS.has(word.toLowerCase());
  for (const start of words.keys())
    for (let end = start + 1; end <= Math.min(words.length, start + MOST_WORDS_IN_A_NUCLIDE); end++) {
      const [before, after] = [words.slice(0, start), words.slice(end)];
      const term =
        [...before, ...after].every(isSilent) && readNuclearTerm(words.slice(start, end).join(" "));
      if (
        typeof term !== "object" ||
        !term.particle ||
        term.count !== undefined ||
        term.particle.atomicNumber < 1
      )
        continue;
      return isParent(before, after) ? { parent: term.particle, stages } : undefined;
    }
  return undefined;
}

/** In "which nucleus decays to Pb-206" and "Pb-206 is formed by alpha decay" it is the daughter. */
function isParent(before: readonly string[], after: readonly string[]): boolean {
  const isOnlyTheName = (words: readonly string[]): boolean =>
    words.every(
      (word) => word === NAMED || /^(?:decay|emission|equation|write|please|balance|by|via)$/i.test(word),
    );
  return (
    AFTER_THE_PARENT.test(` ${after.join(" ")}`) ||
    ((before.includes(NAMED) || /^decay$/i.test(before.at(-2) ?? "")) &&
      BEFORE_THE_PARENT.test(`${before.join(" ")} `) &&
      !/^(?:results?|formed|produced)$/i.test(before.at(-2) ?? "")) ||
    isOnlyTheName([...before, ...after])
  );
}
