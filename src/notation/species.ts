import { type ChargeSplit, chargeSplits } from "./charge.js";
import { ELECTRON, type Species, type State } from "./equation.js";
import { parseSpecies } from "./formula.js";
import { markHydrates } from "./hydrate.js";
import { isKnown } from "./known.js";
import { readName } from "./names.js";
import { type RankedSpelling, spellings } from "./spelling.js";
import { SUBSCRIPTS } from "./tables/characters.js";
import { ELEMENTS } from "./tables/elements.js";
import { ROMAN_NUMERALS } from "./tables/names.js";

/** One thing that the text of a species can mean. */
export interface Meaning {
  readonly species: Species;
  /** 0 for the plain meaning. Around 2 is a stretch that only balancing would justify. */
  readonly cost: number;
  /** Whether the user should be told. */
  readonly guessed: boolean;
  /** The likelier formula that this one, as typed, was kept in place of. */
  readonly insteadOf?: string;
}

const COST = { unusualSplit: 1, unknownIon: 1.5, strayedSign: 1.4, spelledLikeName: 3, namedLikeFormula: 2 };

export const STATE = String.raw`_?[([{] ?(s|l|g|aq|cr|i|1|solid|liquid|gas|aqueous|conc|dil)\.? ?[)\]}]`;
const TRAILING_STATE = new RegExp(`(?: ?${STATE})? ?([↑↓]|(?<= )[v^])?$| (aq)$`, "i");
const STATE_BEFORE_CHARGE = new RegExp(`(${STATE})(\\^?\\{?\\d?[+-]\\}?)$`, "i");
const STATES: Readonly<Record<string, State>> = {
  ...{ s: "s", cr: "s", solid: "s", "↓": "s", v: "s" },
  ...{ l: "l", i: "l", "1": "l", liquid: "l" },
  ...{ g: "g", gas: "g", "↑": "g", "^": "g" },
  ...{ aq: "aq", aqueous: "aq", conc: "aq", dil: "aq" },
};

/** Everything that the text can mean, the likeliest first. */
export function meaningsOf(text: string, caseless: boolean): Meaning[] {
  const { core, state } = splitState(text);
  const names = readName(core);
  const formulas = formulaMeanings(core, caseless);
  // "tin" is a name before it is TiN, unless it is typed just so.
  const typedExactly = !caseless && formulas.some(({ guessed }) => !guessed);
  const all = [
    ...names.map(({ species, cost }) => ({
      species,
      cost: cost + (typedExactly ? COST.namedLikeFormula : 0),
      guessed: true,
    })),
    ...formulas.map((meaning) =>
      names.length > 0 && !typedExactly ? { ...meaning, cost: meaning.cost + COST.spelledLikeName } : meaning,
    ),
  ];
  return all
    .map((meaning) => (state ? { ...meaning, species: { ...meaning.species, state } } : meaning))
    .sort((a, b) => a.cost - b.cost);
}

export function splitState(text: string): { core: string; state?: State } {
  const ordered = text.replace(STATE_BEFORE_CHARGE, "$3$1");
  const match = TRAILING_STATE.exec(ordered);
  const mark = match?.[1] ?? match?.[2] ?? match?.[3];
  if (!match || !mark || match.index === 0) return { core: text };
  const core = ordered.slice(0, match.index);
  // In Cu(I) or copper(I) the bracket is a numeral, and in Al(Cr) an element.
  const numeral = /^i$/i.test(mark) && /^(?:Cu|Au|Tl|Ag|copper|gold|silver|thallium|mercury)$/i.test(core);
  return numeral || mark[0] === "C" ? { core: text } : { core, state: STATES[mark.toLowerCase()] };
}

export function plainDigits(text: string): string {
  return text.replace(/[₀-₉]/g, (digit) => String(SUBSCRIPTS.indexOf(digit)));
}

function formulaMeanings(text: string, caseless: boolean): Meaning[] {
  if (/^e(?: ?\^?[{([]?(?:1?-|-1)[})\]]?)?$/i.test(text))
    return [{ species: ELECTRON, cost: 0, guessed: false }];
  const plain = withoutNumerals(text);
  const splits = chargeSplits(plain);

  return splits.flatMap((split) =>
    bodySpellings(split, caseless).flatMap(({ formula, cost, insteadOf }) => {
      const species = parseSpecies(formula.replace(/(?<=[A-Za-z)\]}·])1(?![\d./])/g, ""), split.charge);
      const extra = species && splitCost(split, species, splits);
      if (!species || extra === undefined) return [];
      const obvious = extra === 0 && (split.kind === "certain" || isObviousIon(split, species));
      const guessed = !obvious || formula !== plainDigits(split.body).replace(/[*:]/g, "·") || text !== plain;
      return [{ species, cost: cost + extra, guessed, insteadOf }];
    }),
  );
}

/** `Fe(III)` is an ion, and in `Cu(II)SO4` the numeral adds nothing. */
function withoutNumerals(text: string): string {
  const [, symbol = "", numeral, rest] =
    /^([A-Z][a-z]?) ?\((I{1,3}|IV|VI{1,2})\) ?(?!\d)(.*)$/.exec(text) ?? [];
  if (!ELEMENTS.get(symbol)?.metal) return text;
  return rest ? symbol + rest : `${symbol}^${ROMAN_NUMERALS.indexOf(numeral.toLowerCase()) + 1}+`;
}

function bodySpellings({ body, charge }: ChargeSplit, caseless: boolean): RankedSpelling[] {
  // A point between two subscripts is always a decimal one, so it hides from the search for hydrates.
  const shielded = body.replace(/(?<=[₀-₉])\.(?=[₀-₉])/g, "\0").replace(/(?<=[₀-₉])\.(?=\d)/g, "·");
  const compact = plainDigits(shielded)
    // A radical's dot goes, and a hydrate's comes back where pasting has lost it.
    .replace(/^·|·$/g, "")
    .replace(/(?<=[\w)\]]) (?:x ?)?(?=\d{1,2}H2O$)/gi, "·")
    .replace(/\^\{?(?=\d)(\d+)\}?/g, "$1")
    .replace(/(?<=[\w)\]])[-=≡#](?=[A-Za-z([])/g, "")
    .replaceAll(" ", "");
  const [main, ...adducts] = markHydrates(compact).replaceAll("\0", ".").split("·");

  let tail = "";
  let tailCost = 0;
  for (const adduct of adducts) {
    const [, count, formula] = /^(\d+(?:[./]\d+)?(?=.)|\(\d+\/\d+\)|)(.*)$/s.exec(adduct) ?? ["", "", ""];
    const [best] = spellings(formula, 0, caseless);
    if (!best) return [];
    tail += `·${count.replace(/[()]/g, "")}${best.formula}`;
    tailCost += best.cost;
  }
  if (main === "e") return [];
  return spellings(main, charge, caseless).map((spelling) => ({
    ...spelling,
    formula: spelling.formula + tail,
    cost: spelling.cost + tailCost,
  }));
}

/** What a way of dividing digits between subscript and charge costs, or `undefined` if it is absurd. */
function splitCost(split: ChargeSplit, species: Species, all: readonly ChargeSplit[]): number | undefined {
  const known = isKnown(species);
  const strays = all.some(({ kind }) => kind === "stray");
  switch (split.kind) {
    case "stray":
      return COST.strayedSign;
    case "certain":
      return (strays || split !== all[0]) && !known ? COST.unknownIon + COST.unusualSplit : 0;
    default: {
      if (all[0].kind === "certain") return known ? COST.unknownIon + COST.unusualSplit : undefined;
      const loneMetal = species.elements.length === 1 && ELEMENTS.get(species.elements[0])?.metal;
      if (split.kind === "subscript" && loneMetal && !known) return undefined;
      const rival = all.find(({ kind }) => kind === "last");
      const usual = !rival || (split.kind === "last") === lastDigitIsUsuallyCharge(rival.body, species);
      return (usual ? 0 : COST.unusualSplit) + (known ? 0 : COST.unknownIon);
    }
  }
}

/** After a subscript (`Cr2O72-`), a `]`, or one element (`Fe3+`). Not so in `NH4+`. */
function lastDigitIsUsuallyCharge(before: string, species: Species): boolean {
  return /[\d₀-₉\]]$/.test(before) || (species.elements.length === 1 && /^[a-z]+$/i.test(before));
}

/** Nobody needs telling how `Fe3+` or `NH4+` was read, but `SO42-` and `O2-` have real rivals. */
function isObviousIon(split: ChargeSplit, species: Species): boolean {
  return split.kind === "subscript"
    ? !/\d\d$/.test(split.body)
    : !/\d$/.test(split.body) && !/^[ON]$/.test(species.formula);
}
