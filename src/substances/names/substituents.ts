// Reads the groups that open an organic name: "dichloronitro" is two chlorines and a nitro group.

import { anyOf, pattern } from "../../base/pattern.js";
import type { Multiple } from "../../notation/hill.js";
import {
  ACYL_LINKS,
  CARRIERS,
  HALOGENS,
  LINKS,
  MULTIPLIERS_OF_GROUPS,
  RADICALS,
  SUBSTITUENTS,
  TAKE_NO_MULTIPLIER,
  UNCLEAR_GROUPS,
} from "../tables/organic.js";
import { OTHER_ACIDS, PARENTS, RINGS } from "../tables/skeletons.js";
import { agrees, type Located, locantsAt, multipliersAt } from "./locants.js";
import { alkaneAt, type Opening, pieceOf, radicalsAt } from "./parents.js";
import { assemble, atomsOf, type Group, type Piece } from "./pieces.js";
import { hasRoom, isNumber } from "./places.js";
import { wordsAt } from "./words.js";

type Single = Opening & Pick<Group, "kind">;

export interface Prefix extends Group {
  readonly rest: string;
  /** How far its multiplier reaches: a bracket says, "bis" and "di-2-" suggest further than one group. */
  readonly reach: "sure" | "near" | "far";
  /** It ends in a thio that could as well belong to what follows. */
  readonly endsInThio: boolean;
}

const THIO_PARENTS = [RINGS, PARENTS, ...OTHER_ACIDS]
  .flatMap((table) => [...table.keys()])
  .filter((name) => name.startsWith("thio"))
  .map((name) => name.replace(/e$/, ""));

/** A multiplier before these is part of another word: a diazepane is not two azepanes. */
export const COUNTED_WITHIN = pattern()`^${anyOf(...TAKE_NO_MULTIPLIER)}`;

const isUnclear = (text: string): boolean => [...UNCLEAR_GROUPS].some((word) => text.startsWith(word));

function bracketAt(text: string): Single | undefined {
  let [end, depth] = [0, 0];
  do depth += Number(text[end] === "(") - Number(text[end] === ")");
  while (depth > 0 && ++end < text.length);
  const inner = depth === 0 ? radicalNamed(text.slice(1, end)) : undefined;
  return inner?.count === 1 ? { parts: inner.parts, kind: inner.kind, rest: text.slice(end + 1) } : undefined;
}

const listedAt = wordsAt<Omit<Single, "rest">>(function* () {
  for (const [word, radical] of RADICALS) yield [word, { ...pieceOf(radical), kind: "radical" }];
  for (const [word, carrier] of CARRIERS) yield [word, { ...pieceOf(carrier), kind: "other" }];
  for (const [word, formula] of SUBSTITUENTS)
    yield [word, { parts: [[formula, 1]], kind: HALOGENS.has(word) ? "halogen" : "other" }];
  yield ["oxo", { parts: [["O", 1]], kind: "oxo" }];
  yield ["hydro", { parts: [], kind: "hydro" }];
});

/** The longest word for one group that the text starts with. */
function wordAt(located: Located): Single | undefined {
  const text = located.rest;
  const found: Single[] = radicalsAt(located).map((one) => ({
    ...one,
    kind: one.isRadical ? "radical" : "other",
  }));
  const add = (word: string, piece: Piece, kind: Group["kind"]): void => {
    if (text.startsWith(word) && located.indicated.length === 0)
      found.push({ ...piece, kind, rest: text.slice(word.length) });
  };
  if (located.indicated.length === 0)
    found.push(...listedAt(text).map(([rest, group]) => ({ ...group, rest })));
  const alkane = alkaneAt(text);
  if (alkane) {
    const [stem, places] = [text.slice(0, text.length - alkane.rest.length), alkane.places];
    const parts: Multiple[] = [...alkane.parts, ["H", -1]];
    add(`${stem}yl`, { parts, places }, "radical");
    add(`${stem}oxy`, { parts: [...parts, ["O", 1]], places }, "other");
    const inner = locantsAt(alkane.rest);
    if (inner.locants.length === 1) add(`${stem}<${inner.locants}>yl`, { parts, places }, "radical");
  }
  return found.sort((a, b) => a.rest.length - b.rest.length)[0];
}

/** A group with the links after it: "ethoxycarbonyl" is one group, and a multiplier counts all of it. */
function withLinks(group: Single, text: string): Single {
  const read = text.slice(0, text.length - group.rest.length);
  const isRadical = group.kind === "radical";
  const takesAcyl = isRadical || group.kind === "halogen" || /(?:(?<!hydr|carb)oxy|[io]no)\)?$/.test(read);
  if (isUnclear(group.rest) || THIO_PARENTS.some((name) => group.rest.startsWith(name))) return group;
  const [word, formula] =
    [...(isRadical ? LINKS : []), ...(takesAcyl ? ACYL_LINKS : [])].find(([link]) =>
      group.rest.startsWith(link),
    ) ?? [];
  if (!word || !formula) return group;
  const parts: Multiple[] = [...group.parts, [formula, 1]];
  const kind = ACYL_LINKS.has(word) ? "radical" : "other";
  return withLinks({ ...group, parts, kind, rest: group.rest.slice(word.length) }, text);
}

function prefixAt(text: string): Prefix | undefined {
  const outer = locantsAt(text);
  if (isUnclear(outer.rest)) return undefined;
  for (const { word, count, rest } of multipliersAt(outer.rest)) {
    const located = word ? locantsAt(rest) : outer;
    const isBracket = located.rest.startsWith("(");
    const bare = isBracket ? bracketAt(located.rest) : wordAt(located);
    if (!bare) continue;
    if (word && COUNTED_WITHIN.test(rest)) return undefined;
    const group = withLinks(bare, located.rest);
    const read = text.slice(0, text.length - group.rest.length);
    const areOwn = !word && outer.locants.length > 1 && bare.ownsLocants;
    if (!areOwn && !agrees(outer.locants, count)) return undefined;
    if ((isBracket && count > 1 && group !== bare) || (word && outer.indicated.length > 0)) return undefined;
    // Unless locants count the groups, a sulfur may hold all of them, as in "triphenylsulfanyl".
    const endsInSulfur = group !== bare && /(?:thio|sulf[aio]nyl)$/.test(read);
    if (endsInSulfur && count > 1 && outer.locants.length !== count) return undefined;
    const isFar = Object.hasOwn(MULTIPLIERS_OF_GROUPS, word) || located.locants.length > 0;
    return {
      ...group,
      count,
      locants: areOwn ? [] : outer.locants,
      reach: isBracket ? "sure" : isFar ? "far" : "near",
      endsInThio: read.endsWith("thio") && !group.rest.startsWith("<"),
    };
  }
  return undefined;
}

/**
 * Whether the multiplier of a group surely stops short of the next one. It does in "2,4-dichlorophenyl" and
 * "dimethylamino", but "2,5-dihydroxymethyl" is meant as two hydroxymethyl groups.
 */
function stopsBefore(group: Prefix, next: Prefix): boolean {
  // "mercapto" is also used as a link, as "thio" is.
  if (group.count > 1 && group.rest.startsWith("mercapto")) return false;
  if (group.count === 1 || group.rest.startsWith("<") || next.places === undefined || next.count > 1)
    return true;
  const { locants } = group;
  if (group.reach === "sure") return next.places !== "-" || locants.filter(isNumber).length < 2;
  if (group.reach === "far") return false;
  if (group.kind === "hydro") return true;
  // So many groups after one locant may be the name of a ring, as "tetraphenyl" is.
  if (locants.length === 1 && group.count > 3 && group.kind !== "halogen") return false;
  if (locants.length > 1)
    return locants.every(isNumber)
      ? hasRoom(next.places, locants)
      : group.kind === "radical" &&
          atomsOf(group, "O") === 0 &&
          next.places !== "C" &&
          !locants.some((locant) => /\d/.test(locant));
  const isPlain = locants.length === 1 || group.kind !== "other" || next.places.includes("c");
  return isPlain && group.count <= atomsOf(next, "H");
}

/** The groups at the start of a text, as far as they are sure. */
export function prefixesOf(text: string): Prefix[] {
  const found: Prefix[] = [];
  for (let next = prefixAt(text); next; next = prefixAt(next.rest)) {
    const last = found.at(-1);
    if (last && !(stopsBefore(last, next) && fitsBefore(last, next))) break;
    found.push(next);
  }
  return found;
}

/** Before something with oxygen, a thio may stand for a sulfur in its place, as in "methylthiobenzamide". */
export const fitsBefore = (group: Prefix, next: Piece): boolean =>
  !group.endsInThio || (atomsOf(next, "O") === 0 && next.places !== "?");

/** A whole text as one group, or as `count` alike: "2-chloroethyl", "diethyl". */
export function radicalNamed(text: string): Pick<Group, "parts" | "kind" | "count"> | undefined {
  const groups = prefixesOf(text);
  const head = groups.pop();
  if (head?.rest !== "" || head.kind === "oxo" || head.kind === "hydro") return undefined;
  if (groups.length > 0 && head.places === undefined && head.kind !== "radical") return undefined;
  const { kind, count } = head;
  const all = head.parts.map(([formula, times]): Multiple => [formula, times * count]);
  const parts = assemble(groups, { ...head, parts: all, places: head.places ?? "?" });
  return parts && { parts, kind, count };
}
