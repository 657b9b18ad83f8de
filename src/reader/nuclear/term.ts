// One term of a nuclear equation. It is a symbol with up to three numbers round it: a count, a mass number and an
// atomic number. Marks say which is which. Where copying has lost them, as in 23892U, the symbol does.

import { symbolOf } from "../term/isotope.js";
import { isPossible, nucleus } from "./nuclide.js";
import { AFTER_A_NAME, MOST_OF_A_KIND, PARTICLES, type Particle, SYMBOLS, UNKNOWNS } from "./tables.js";

export interface NuclearTerm {
  /** Missing where none was typed. A letter or a question mark asks for it. */
  readonly count?: number | "asked";
  /** Missing where the particle, or one of its numbers, is asked for. */
  readonly particle?: Particle;
  /** What is said of a particle that is asked for. */
  readonly massNumber?: number;
  readonly atomicNumber?: number;
  /** It has a number that can only be a mass number, or is a particle that no chemical equation has. */
  readonly isSurelyNuclear: boolean;
  /** Its numbers were run together, and had to be parted. */
  readonly isGuess?: boolean;
  /** It is a nucleus that was typed without its atomic number. */
  readonly isShort?: boolean;
}

/** A number, or a letter in its place. The mark is `^`, `_` or none. */
interface Figure {
  readonly text: string;
  readonly mark: string;
  readonly isAfter: boolean;
}

type Role = "count" | "mass" | "atomic";
type Roles = Partial<Record<Role, Figure>>;

/** The orders that the numbers come in, the likeliest first. */
const ORDERS =
  "|mass|mass atomic|atomic mass|count|count mass|count mass atomic|count atomic mass|atomic|count atomic"
    .split("|")
    .map((order) => order.split(" ").filter(Boolean) as Role[]);
const MARKS: Readonly<Record<Role, string>> = { count: "", mass: "^", atomic: "_" };

const SCRIPT = /([\^_])(?:[{(] ?([+-]?\d{1,3}[+-]?m?|[+-]|) ?[})]|([+-]?\d{1,3}(?:m(?![a-z]))?|[+-]))/y;
const NUMBER = /[+-]?\d{1,7}(?:m(?![a-z])|m(?=[A-Z]))?/y;
const WORD = /[\p{L}\p{M}]+(?:[ -][\p{L}\p{M}]{3,}){0,2}|\?+/uy;
const ASKED_COUNT = /^(?:[a-dkmnxyzN?](?= ?[\^_(]| [\dA-Za-zα-ω]|[αβ])|[kxyz?](?=[npe]\b|\d|[A-Z])) ?/;
const LONGEST = 60;

interface Parts {
  readonly word: string;
  readonly figures: readonly Figure[];
  readonly sign: number;
  readonly isExcited: boolean;
}

function partsOf(text: string): Parts | undefined {
  const figures: Figure[] = [];
  let [word, sign, isExcited] = ["", 0, false];
  for (let at = 0; at < text.length; ) {
    const next = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (match) at = pattern.lastIndex;
      return match;
    };
    const isAfter = word !== "";
    const charge = isAfter && next(/(?:\^\{?\d?|\d?)([+-])\}?$/y);
    // The dash of U-238 and Th-? raises what follows it.
    const dashed = isAfter && figures.every((one) => !one.isAfter) && next(/ ?- ?(\d{1,3}m?|[?xA])(?=\*?$)/y);
    const script = next(SCRIPT);
    const [mark, number] = dashed
      ? ["^", dashed[1]]
      : script
        ? [script[1], script[2] ?? script[3]]
        : ["", next(NUMBER)?.[0]];
    if (charge) sign = charge[1] === "+" ? 1 : -1;
    else if (number !== undefined) {
      isExcited ||= /\dm$/.test(number);
      if (number !== "")
        figures.push({
          text: number.replace(/(?<=\d)m$/, "").replace(/^(\d+)([+-])$/, "$2$1"),
          mark,
          isAfter,
        });
    } else if (next(/\^?\{?\*\}?/y)) isExcited = true;
    else if (!next(/[ /,;()[\]{}·|]|-(?=[A-Z])/y)) {
      word = isAfter ? "" : (next(WORD)?.[0] ?? "");
      if (word === "") return undefined;
    }
  }
  return { word: word.replace(/^\?*$/, "?").replace(/[ -]/g, ""), figures, sign, isExcited };
}

/** The figures as typed, and then with the digits of one of them parted in each way. */
function partings(figures: readonly Figure[]): (readonly Figure[])[] {
  const parted = (list: readonly Figure[]): Figure[][] =>
    list.flatMap((one, i) =>
      one.mark !== "" || one.isAfter
        ? []
        : Array.from(one.text.slice(1), (_, k) =>
            list.toSpliced(
              i,
              1,
              { ...one, text: one.text.slice(0, k + 1) },
              { ...one, text: one.text.slice(k + 1) },
            ),
          ),
    );
  const once = figures.length < 3 ? parted(figures) : [];
  return [figures, ...once, ...(figures.length < 2 ? once.flatMap(parted) : [])].filter((list) =>
    list.every(({ text }) => /^(?:[+-]?(?:0|[1-9]\d{0,2})|[A-Za-z?])$/.test(text)),
  );
}

function rolesOf(figures: readonly Figure[]): Roles[] {
  const lists = partings(figures);
  const fits = (role: Role, { mark, isAfter, text }: Figure): boolean =>
    (mark === "" || mark === MARKS[role]) &&
    (role === "atomic" || !/^[+-]/.test(text)) &&
    (role !== "count" || (!isAfter && Number(text) > 0 && Number(text) <= MOST_OF_A_KIND));
  return ORDERS.flatMap((order) =>
    lists
      .filter((list) => list.length === order.length && order.every((role, i) => fits(role, list[i])))
      .map((list): Roles => Object.fromEntries(order.map((role, i) => [role, list[i]]))),
  );
}

const numberIn = (figure: Figure | undefined): number | undefined =>
  figure && /\d/.test(figure.text) ? Number(figure.text) : undefined;

type Meaning = (roles: Roles, parts: Parts) => Omit<NuclearTerm, "count"> | undefined;

const asParticle: Meaning = ({ mass, atomic, count }, { word, sign, figures }) => {
  const spellings =
    word.length > 2 ? [word.toLowerCase(), word.toLowerCase().replace(AFTER_A_NAME, "")] : [word];
  // The 4 of 4α is a count, and a bare B is boron.
  if (mass?.mark === "" && !atomic && !count && !mass.isAfter && mass.text !== "0") return undefined;
  if (word === "B" && sign === 0 && numberIn(mass) !== 0) return undefined;
  const isNeutral = figures.length === 1 && figures[0].isAfter && figures[0].text === "0";
  const [found] =
    PARTICLES.find(
      ([one, names]) =>
        spellings.some((spelling) => names.has(spelling)) &&
        (isNeutral || (numberIn(mass) ?? one.massNumber) === one.massNumber) &&
        (numberIn(atomic) ?? one.atomicNumber) === one.atomicNumber &&
        (sign === 0 || sign === Math.sign(one.atomicNumber)),
    ) ?? [];
  return (
    found && {
      particle: found,
      isSurelyNuclear: !/^[eDTBagyv]$|^h.$|^(?:electron|photon|deuterium|tritium)/.test(word) || !!atomic,
    }
  );
};

/** No molecule of an element has so many atoms, and few coefficients are so large. */
const LIGHTEST_SURE = 9;

const asNucleus: Meaning = ({ mass, atomic }, { word, isExcited }) => {
  const atomicNumber = SYMBOLS.indexOf(symbolOf(word) ?? "") + 1;
  const massNumber = numberIn(mass);
  if (atomicNumber === 0 || (numberIn(atomic) ?? atomicNumber) !== atomicNumber) return undefined;
  if (massNumber === undefined) return { atomicNumber, isSurelyNuclear: false };
  const isSurelyNuclear = mass?.mark === "^" || atomic !== undefined || massNumber >= LIGHTEST_SURE;
  return isPossible(massNumber, atomicNumber)
    ? { particle: nucleus(massNumber, atomicNumber, isExcited), isSurelyNuclear, isShort: !atomic }
    : undefined;
};

const asUnknown: Meaning = ({ mass, atomic, count }, { word, figures }) => {
  const [massNumber, atomicNumber] = [numberIn(mass), numberIn(atomic)];
  // With no symbol to go by, numbers cannot be parted, and a small one alone is a count.
  if (!UNKNOWNS.has(word) || [mass, atomic, count].some((one) => one && !figures.includes(one)))
    return undefined;
  if (mass?.mark === "" && !atomic && !count && (massNumber ?? 0) < LIGHTEST_SURE) return undefined;
  if ((atomicNumber ?? 0) > (massNumber || Infinity)) return undefined;
  return {
    massNumber,
    atomicNumber,
    isSurelyNuclear: massNumber !== undefined && atomicNumber !== undefined,
  };
};

/** A sentence says why a term that is plainly a nucleus cannot be one. `amongShort` says that others lack their atomic numbers. */
export function readNuclearTerm(typed: string, amongShort = false): NuclearTerm | string | undefined {
  if (typed.length > LONGEST) return undefined;
  const asked = ASKED_COUNT.exec(typed)?.[0];
  const counted = asked && termOf(typed.slice(asked.length), false);
  if (typeof counted === "object" && counted.particle && counted.count === undefined)
    return { ...counted, count: "asked" };
  return termOf(typed.replace(/(?<=^\d{1,2}) ?[x·*] ?(?=[\^_(\d])/, " "), amongShort);
}

function termOf(text: string, amongShort: boolean): NuclearTerm | string | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  // The 2 of "2 He-4" is a count, though it is helium's atomic number too. In "2 4He" the other terms decide.
  const isCount = ({ mass, atomic, count }: Roles): boolean =>
    !count &&
    atomic?.text === "2" &&
    atomic === parts.figures[0] &&
    atomic.mark === "" &&
    (amongShort || mass?.mark === "^");
  const all = rolesOf(parts.figures).filter((roles) => !isCount(roles));
  // A letter is an unknown only if it is no element with these numbers, and a bare Y is no yttrium.
  const meanings =
    parts.word === "Y" && !parts.figures.some(numberIn) ? [asUnknown] : [asParticle, asNucleus, asUnknown];
  for (const meaning of meanings)
    for (const roles of all) {
      const found = meaning(roles, parts);
      const count = numberIn(roles.count);
      // The 23 of 23U is a slip in its mass number, and no count.
      if (!found || (!found.particle && (count ?? 0) >= LIGHTEST_SURE)) continue;
      return { ...found, count, isGuess: Object.keys(roles).length > parts.figures.length };
    }
  return faultOf(parts);
}

function faultOf({ word, figures }: Parts): string | undefined {
  const [mass, atomic] = ["^", "_"].map((mark) => numberIn(figures.find((one) => one.mark === mark)));
  const symbol = symbolOf(word) ?? "";
  const atomicNumber = SYMBOLS.indexOf(symbol) + 1;
  if (mass === undefined || atomicNumber === 0 || /^[np]$/.test(word)) return undefined;
  if (atomic === undefined || atomic === atomicNumber)
    return `I know of no ${symbol} nucleus with the mass number ${mass}.`;
  const other = SYMBOLS[atomic - 1];
  return `${symbol} has the atomic number ${atomicNumber}, not ${atomic}.${other ? ` Element ${atomic} is ${other}.` : ""}`;
}
