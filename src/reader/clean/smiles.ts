// Puts a formula in place of each SMILES, before any other stage can take its signs for ours.
// "CC(=O)O.CCO>[H+]>CCOC(C)=O" becomes "C2H4O2 + C2H6O -> C4H8O2", with the condition [H+].

import { pattern } from "../../base/pattern.js";
import type { Species } from "../../notation/equation.js";
import { countOf, sameComposition, sameSubstance } from "../../notation/equation.js";
import type { Refusal } from "../../notation/errors.js";
import { overLimit, quote, refuse } from "../../notation/errors.js";
import { parseSpecies, species } from "../../notation/formula.js";
import { printSpecies } from "../../notation/print.js";
import { element } from "../../notation/tables/elements.js";
import { reagentOf } from "../../substances/lab/reagents.js";
import { STRUCTURE_LIMITS, speciesOfSmiles } from "../../substances/lab/structures.js";
import { repeated } from "../../substances/salts.js";
import { POLYATOMIC_ANIONS, POLYATOMIC_CATIONS } from "../../substances/tables/ions.js";
import type { Guess } from "../reading.js";
import { ATOM, isOnlySmiles, isReactionSmiles, ONLY_SMILES } from "./smiles-signs.js";
import { TracedText } from "./traced-text.js";

export interface Structures {
  readonly text: TracedText;
  /** In order of appearance. */
  readonly species: readonly Species[];
  readonly agents: readonly string[];
}

/** A drawing program may add its own notes between bars. */
const REACTION = pattern(
  "i",
)`^([\s\x60"']*(?:smiles: ?)?)([^\s>\x60"']+)>([^\s>]*)>([^\s>\x60"']+)(?: \|[^|]*\|)?[\s\x60"']*$`;
const WORD = /smiles: ?[^\s`"“”',;]*|[^\s`"“”',;]+/gi;

/** Without carbon, Hill's order would give BrH and H3N. */
function customary(one: Species | undefined): Species | undefined {
  if (!one || one.elements.includes("C") || /\[/.test(one.formula)) return one;
  const byPull = one.elements.toSorted((a, b) => element(a).electronegativity - element(b).electronegativity);
  const formula =
    reagentOf({ ...one, structure: undefined })?.formula ??
    byPull.map((symbol) => repeated(symbol, countOf(one, symbol).toNumber())).join("");
  const ion = [...POLYATOMIC_ANIONS, ...POLYATOMIC_CATIONS].find((listed) =>
    sameComposition(species(listed.formula, listed.charge), one),
  );
  return { ...species(ion?.formula ?? formula, one.charge), structure: one.structure };
}

/** `alone` says that the text is one substance. */
export function takeStructures(typed: string, alone: boolean): Structures | Refusal {
  const species: Species[] = [];
  let fault: Refusal | undefined;
  function formulaOf(smiles: string, start: number, marked: boolean): string | undefined {
    const span = { start, end: start + smiles.length };
    if (
      smiles.length > STRUCTURE_LIMITS.characters ||
      (smiles.match(ATOM) ?? []).length > STRUCTURE_LIMITS.atoms ||
      species.length >= STRUCTURE_LIMITS.molecules
    )
      fault ??= overLimit("too-many-atoms", span);
    const one = fault || smiles === "" ? undefined : customary(speciesOfSmiles(smiles));
    if (one) species.push(one);
    else if (marked || /CC(?!l)/.test(smiles) || !parseSpecies(smiles))
      fault ??= refuse(
        "bad-smiles",
        `${quote(smiles)} is not a SMILES that I can read. Check its rings, brackets and valences, and give every atom in full.`,
        span,
      );
    return one && printSpecies(one);
  }

  const [, opening = "", left, agents = "", right] = (!alone && REACTION.exec(typed)) || [];
  if (
    left &&
    [left, right].every((side) => ONLY_SMILES.test(side) || side.includes("*")) &&
    (opening.includes(":") || isReactionSmiles(left, right))
  ) {
    const bare = TracedText.of(typed).replace(
      new RegExp(`^[^]{${opening.length}}|(?<=.)[\\s\x60"'][^]*$`, "g"),
      "",
    );
    const text = bare.replace(/>[^>]*>|\.|[^.>]+/g, ({ 0: part, index = 0 }) =>
      part[0] === ">"
        ? " -> "
        : part === "."
          ? " + "
          : (formulaOf(part, opening.length + index, true) ?? part),
    );
    return fault ?? { text, species, agents: agents === "" ? [] : [agents] };
  }
  const mayBeBond = alone || /->|→|⇌|<=>| = /.test(typed);
  const text = TracedText.of(typed).replace(WORD, ({ 0: word, index = 0 }) => {
    const mark = /^smiles: ?/i.exec(word)?.[0] ?? "";
    const smiles = word.slice(mark.length).replace(/\?$/, "");
    return (
      (mark || isOnlySmiles(smiles, mayBeBond)
        ? formulaOf(smiles, index + mark.length, mark !== "")
        : undefined) ?? word
    );
  });
  return fault ?? { text, species, agents: [] };
}

/** A long SMILES is named by its start. */
export function guessesOn({ species }: Structures): Guess[] {
  return species.map((one) => ({ typed: quote(one.structure ?? "").slice(1, -1), meant: [one] }));
}

/** Gives each species of an equation the structure that it was typed as. Isomers are told apart by their order. */
export function withTypedStructures(all: readonly Species[], typed: readonly Species[]): Species[] {
  const waiting = [...typed];
  return all.map((one) => {
    const at = waiting.findIndex((other) => sameSubstance(one, other));
    return at < 0 ? one : { ...one, structure: waiting.splice(at, 1)[0].structure };
  });
}
