// Reads the lines of substances/tables/unions.ts as proposals.

import { entriesOf } from "../../../base/table.js";
import type { Phrase } from "../../../notation/phrase.js";
import {
  dry,
  HEATED,
  hot,
  inWater,
  limited,
  none,
  type Proposals,
  plentyOf,
  type ReactionType,
  under,
  WHEN,
} from "../course/proposal.js";
import type { Classified } from "../substance.js";

interface Wording {
  readonly type: ReactionType;
  readonly reason: Phrase;
  /** The reason where the table says `none`. */
  readonly inert?: Phrase;
  /** Whether it happens in water. */
  readonly wet?: boolean;
}

const indexes = new Map<string, Map<string, string>>();

/** The proposals that a table lists for `key`. `last` is the reactant of which there can be plenty. */
export function listedIn(table: string, key: string, last: Classified, wording: Wording): Proposals {
  const index =
    indexes.get(table) ?? new Map(entriesOf(table).map((line) => line.split(" > ") as [string, string]));
  indexes.set(table, index);
  return index
    .get(key)
    ?.split("; ")
    .map((alternative, _, all) => {
      const [text, tag] = alternative.split(" @");
      if (text === "none")
        return none(wording.inert ?? wording.reason, all.some((one) => /@(?!books)/.test(one)) ? [] : HEATED);
      const when =
        tag === "plenty"
          ? plentyOf(last)
          : tag === "limited"
            ? limited(last)
            : WHEN[tag as keyof typeof WHEN];
      const products = text.replace("~", "").split(" + ");
      const proposal = (wording.wet ? inWater : products.length > 1 ? hot : dry)(
        wording.type,
        products,
        wording.reason,
      );
      return under(when, { ...proposal, reversible: text[0] === "~" });
    });
}
