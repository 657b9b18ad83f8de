// Reads a nuclear equation: written out, in the short form 14N(α,p)17O, or as a named decay.

import { type Refusal, refuse, type Span, wholeOf } from "../../notation/errors.js";
import { cleanUp } from "../clean/clean.js";
import { TracedText } from "../clean/traced-text.js";
import { withMarkedScripts } from "../kinds/scripts.js";
import { sidesOf } from "../kinds/sides.js";
import { type NamedDecay, readNamedDecay } from "./decay.js";
import { ENERGY, GAMMA, NAMES_A_DECAY } from "./tables.js";
import { type NuclearTerm, readNuclearTerm } from "./term.js";

export interface NuclearEquation {
  readonly kind: "nuclear";
  /** Reactants, then products. */
  readonly terms: readonly (NuclearTerm & { readonly typed?: string })[];
  readonly reactantCount: number;
  /** Shown, never counted: `17.6 MeV`. */
  readonly conditions: readonly string[];
  /** The decay that was named in place of an equation. */
  readonly decay?: string;
}

const MOST_TERMS = 12;
const BLANK =
  /(?<![\w}^])_{2,}(?![{\d])|(?<=[+>→] ?)_(?= |$)|[□☐…]|\.{3,}|\[ ?\]|\( ?\)|\\underline\{[^{}]*\}|(?:\\_){2,}/g;
/** A letter in place of a number says no more than a gap does: ^A_Z X is X. */
const ASKED_NUMBER = /[\^_](?:[{(] ?[AZabxyz?] ?[})]|[AZabxyz?](?![a-z]))|\bA ?[/,] ?Z ?(?=[A-Z?])|[ᴬᵃˣ]/g;
/** The e of an electron's neutrino. */
const FLAVOUR = /(?<=(?:[νv]\p{M}?|nu\}?))(?:_e|_\{e\}|ₑ)/gu;
const SHORT_FORM = /(?<=\S) ?\(([^(),]{1,20}), ?([^(),]{1,20})\) ?/g;
/** Between the p and the n of (α,pn). */
const TWO_PARTICLES = /(?<=^\d?[npα])(?=[npα]$)/;
const DECAYS_INTO = / decays (?:in)?to (?:form |give )?([^ .,]+)(?=[.,]|$)/g;
/** A plus that is no sign of a charge or of an atomic number, as those of e+, ^{+1} and 0/+1 e are. */
const JOINING_PLUS =
  /(?<![\^_{(/,]|[\^_{]\d|(?:^|\+) ?0 ?)\+(?!(?<=\S\+) ?\+|\+|[})]| ?$(?<=\S\+)|(?<=[eβ]\+) ?$)/g;

export function readNuclear(typed: string): NuclearEquation | Refusal | undefined {
  // Cleaning takes away blanks and a last question mark, which here are the unknown.
  const kept = TracedText.of(typed)
    .replace(FLAVOUR, "")
    .replace(/\\(?:bar|overline) ?(?:\{ ?\\nu ?\}|\\nu)/g, " antineutrino")
    .replace(ASKED_NUMBER, "")
    .replace(BLANK, "?")
    .replace(/(?<=[-+>→⟶=)^] ?)\?+(?=[\s.$}]*$)/g, "X")
    .replace(/(?<=\w)-X(?=[\s.$}]*$)/g, "-x");
  const text = withMarkedScripts(cleanUp(withMarkedScripts(kept)));
  const named = readNamedDecay(text.value.replace(/ ->(?: [X?](?![\w-])|$)/, ""));
  if (named) return equationOf(named);
  const written = /[>=]/.test(text.value) ? text : writtenOut(text);
  for (const { left, right } of sidesOf(written)) {
    const read = termsIn(
      written,
      [left, right].map((side) => piecesOf(written.value, side)),
    );
    if (read) return read;
  }
  const isAboutDecay = NAMES_A_DECAY.test(text.value) && !/[>=+]/.test(text.value) && /\d/.test(text.value);
  const advice =
    "Name one decay and the nucleus that decays, as in “alpha decay of U-238”, or write the equation with a ? in it.";
  return isAboutDecay ? refuse("no-arrow", advice, wholeOf(typed)) : undefined;
}

/** An equation for a text that has no arrow: 14N(α,p)X, or "Bi-212 decays into Po-212". */
function writtenOut(text: TracedText): TracedText {
  return text
    .replace(SHORT_FORM, ([, taken, given]) => ` + ${taken} -> ${given.replace(TWO_PARTICLES, " + ")} + `)
    .replace(DECAYS_INTO, ([, daughter]) => ` -> ${daughter} + X`);
}

function piecesOf(value: string, side: Span): Span[] {
  const pluses = Array.from(
    value.slice(side.start, side.end).matchAll(JOINING_PLUS),
    ({ index }) => side.start + index,
  );
  return [side.start - 1, ...pluses].map((plus, i) => {
    const end = pluses[i] ?? side.end;
    const piece = value.slice(plus + 1, end);
    const start = end - piece.trimStart().length;
    return { start, end: start + piece.trim().length };
  });
}

function termsIn(text: TracedText, sides: readonly Span[][]): NuclearEquation | Refusal | undefined {
  const isEnergy = (piece: Span): boolean => ENERGY.test(text.slice(piece));
  const [left, right] = sides.map((side) => side.filter((piece) => !isEnergy(piece)));
  const pieces = [...left, ...right];
  if (pieces.length > MOST_TERMS || left.length === 0 || right.length === 0) return undefined;
  const readAll = (amongShort: boolean): ReturnType<typeof readNuclearTerm>[] =>
    pieces.map((piece) => readNuclearTerm(text.slice(piece), amongShort));
  const read = readAll(readAll(false).some((term) => typeof term === "object" && term.isShort));
  if (read.includes(undefined)) return undefined;
  const terms = read.flatMap((term, j) =>
    typeof term === "object" ? { ...term, typed: text.asTyped(pieces[j]) } : [],
  );
  const faulty = read.findIndex((term) => typeof term === "string");
  if (
    !isNuclear(terms, left.length) &&
    !(faulty >= 0 && terms.some(({ isSurelyNuclear }) => isSurelyNuclear))
  )
    return undefined;
  if (faulty >= 0) return refuse("isotope", `${read[faulty]}`, text.origin(pieces[faulty]));
  const conditions = sides
    .flat()
    .filter(isEnergy)
    .map((piece) => text.slice(piece));
  return { kind: "nuclear", terms, reactantCount: left.length, conditions };
}

/** "2H + 2e- -> H2" can be read as nuclei too, but nothing in it says so. */
function isNuclear(terms: readonly NuclearTerm[], reactantCount: number): boolean {
  const known = terms.flatMap(({ particle }) => particle ?? []);
  const elements = new Set(known.filter(({ name }) => !name).map(({ symbol }) => symbol));
  const [before, after] = [terms.slice(0, reactantCount), terms.slice(reactantCount)].map((side) =>
    side.flatMap(({ particle: one }) =>
      one?.symbol === "e" ? [] : `${one?.symbol}${one?.massNumber}${one?.isExcited}`,
    ),
  );
  const changes = `${[...new Set(before)].sort()}` !== `${[...new Set(after)].sort()}`;
  return (
    changes && known.length > 0 && (terms.some(({ isSurelyNuclear }) => isSurelyNuclear) || elements.size > 1)
  );
}

function equationOf({ parent, stages }: NamedDecay): NuclearEquation {
  const termsOf = (captured: boolean): NuclearTerm[] =>
    stages
      .filter(({ decay }) => (decay.captures ?? false) === captured)
      .map(({ decay, count }) => ({ particle: decay.particle, count, isSurelyNuclear: true }));
  // Only an excited nucleus can give off a gamma ray and nothing else.
  const isExcited = parent.isExcited || stages.every(({ decay }) => decay.particle === GAMMA);
  const reactants = [
    { particle: { ...parent, isExcited }, count: 1, isSurelyNuclear: true },
    ...termsOf(true),
  ];
  return {
    kind: "nuclear",
    terms: [...reactants, { count: 1, isSurelyNuclear: false }, ...termsOf(false)],
    reactantCount: reactants.length,
    conditions: [],
    decay: stages.map(({ decay }) => decay.name).join(" and "),
  };
}
