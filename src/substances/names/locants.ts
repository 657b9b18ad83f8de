// The numbers and multipliers of an organic name. "2,4-dichloro-1h-indole" is marked as "<2,4>dichloro<1h>indole".

import { pattern } from "../../base/pattern.js";
import { MULTIPLIERS } from "../tables/names.js";
import { MULTIPLIERS_OF_GROUPS } from "../tables/organic.js";
import { wordsAt } from "./words.js";

const LOCANT = /(?:\d{1,2}[abh]?|[nospm]|alpha|beta|gamma|omega|[αβγω]|ortho|meta|para)['′]*/;
const LOCANTS = pattern("g")`(?<![a-z\d])(${LOCANT}(?:, ?${LOCANT})*)-|\[(\d['′]?(?:,\d{1,2}['′]?)+)\]`;
/** These say how a chain branches, which changes no count. */
const BRANCHING =
  /(?:(?<=thio)-)?(?<![a-z\d,])(?:tert|sec|[ti]|(?<=-)[ns](?=-(?:prop|but|pent|hex|hept|oct|non|dec)))-/g;

const timesAt = wordsAt(() =>
  [...MULTIPLIERS.map((word, i) => [word, i + 1] as const), ...Object.entries(MULTIPLIERS_OF_GROUPS)].sort(
    ([a], [b]) => b.length - a.length,
  ),
);

export function markLocants(name: string): string {
  return (
    name
      .replace(/(?<=\d-) /g, "")
      .replace(BRANCHING, "")
      .replace(LOCANTS, (_, dashed?: string, bracketed?: string) =>
        `<${dashed ?? bracketed}>`.replaceAll(" ", ""),
      )
      // The dash tells "methylthio-phenol" from "methyl-thiophenol".
      .replace(/(?<=ylthio)-(?!<)/g, "<>")
      .replaceAll("-", "")
      .replace(/[[{]/g, "(")
      .replace(/[\]}]/g, ")")
  );
}

export interface Located {
  /** Where there are several lists, the last one: the others belong to a larger group. */
  readonly locants: readonly string[];
  /** The positions that "1h" and the like give a hydrogen. */
  readonly indicated: readonly string[];
  readonly rest: string;
}

export function locantsAt(text: string): Located {
  const [marks] = /^(?:<[^>]*>)*/.exec(text) ?? [""];
  const lists = marks.split(/[<>]/).flatMap((list) => (list ? [list.split(",")] : []));
  const isIndicated = (locant: string): boolean => /\dh$/.test(locant);
  return {
    locants: lists.findLast((list) => !list.some(isIndicated)) ?? [],
    indicated: lists.flatMap((list) => list.filter(isIndicated)).map((locant) => locant.slice(0, -1)),
    rest: text.slice(marks.length),
  };
}

export interface Multiplied {
  readonly word: string;
  readonly count: number;
  readonly rest: string;
}

/** The text as it is, and then without each multiplier that it may start with. That order makes "tetradecyl" one chain. */
export function multipliersAt(text: string): Multiplied[] {
  const spelled = text.replace(/^tetrol/, "tetraol");
  const counted = timesAt(spelled).map(([rest, count]) => ({
    word: spelled.slice(0, spelled.length - rest.length),
    count,
    rest,
  }));
  return [{ word: "", count: 1, rest: text }, ...counted];
}

/** One locant may be that of a larger group, as in "4-dimethylamino". Several must be as many as the multiplier says. */
export const agrees = (locants: readonly string[], count: number): boolean =>
  locants.length <= 1 || locants.length === count;
