// The elements that a question says its compound has, whether or not it gives their amounts.

import { isFreeElement } from "../../../../notation/equation.js";
import { ELEMENTS } from "../../../../notation/tables/elements.js";
import type { Question } from "../../../../reader/problem/question.js";
import { textOf } from "../../../../reader/problem/rule.js";
import type { Token } from "../../../../reader/problem/tokens.js";
import {
  AFTER_THE_REST,
  AMONG_ELEMENTS,
  BEFORE_A_PARTNER,
  OPENS_ELEMENTS,
} from "../../../../reader/tables/analyses.js";
import { ELEMENTS_OF_A_CLASS } from "../../../../substances/tables/analysis.js";
import { MONATOMIC_ANIONS } from "../../../../substances/tables/ions.js";

export interface Elements {
  /** Those that are said to be in the compound. */
  readonly listed: readonly string[];
  /** Those that something is said to react with. */
  readonly partners: readonly string[];
  /** Every one that is named. */
  readonly all: readonly string[];
}

function symbolOf(one: Token | undefined): string | undefined {
  const name = one?.kind === "entry" ? one.name : undefined;
  return name?.species && isFreeElement(name.species) ? name.species.elements[0] : undefined;
}

/** "An oxide" has oxygen, and "iron oxide" iron too. A name with a count in it is that of a known compound. */
export function elementsCalled(name: string): string[] {
  const [last, first = "", other] = name.toLowerCase().replace("sulph", "sulf").split(" ").reverse();
  const anion = MONATOMIC_ANIONS.find(({ names }) => names[0] === last)?.formula;
  const partner = [...ELEMENTS.values()].find(
    (one) => one.name === first.replace("aluminum", "aluminium"),
  )?.symbol;
  if (!anion || other || (first && !partner)) return [...(ELEMENTS_OF_A_CLASS[last.replace(/s$/, "")] ?? [])];
  return [...(partner ? [partner] : []), anion];
}

function isListed({ tokens, text }: Question, at: number): boolean {
  const opener = tokens.findLastIndex(
    (one, i) =>
      i < at && !symbolOf(one) && !AMONG_ELEMENTS.has(textOf(one)) && !(one.kind === "entry" && !one.name),
  );
  const followsOne =
    tokens.slice(opener + 1, at).some(symbolOf) &&
    !BEFORE_A_PARTNER.test(`${text.slice(0, tokens[opener]?.end ?? 0)} `);
  const said =
    tokens[opener]?.kind === "entry"
      ? text.slice(tokens[opener].start, tokens[opener].end)
      : textOf(tokens[opener]);
  return (
    OPENS_ELEMENTS.has(said) ||
    elementsCalled(said).length === 1 ||
    followsOne ||
    AFTER_THE_REST.test(text.slice(tokens[at].end))
  );
}

export function elementsIn(question: Question): Elements {
  const { tokens, text } = question;
  const named = tokens.flatMap((one, at) => {
    const symbol = symbolOf(one);
    return symbol ? { symbol, at, isPartner: BEFORE_A_PARTNER.test(text.slice(0, one.start)) } : [];
  });
  const implied = tokens.flatMap((one) => elementsCalled(text.slice(one.start, one.end)));
  const symbols = (some: typeof named): string[] => some.map(({ symbol }) => symbol);
  return {
    listed: [
      ...new Set([
        ...implied,
        ...symbols(named.filter(({ at, isPartner }) => !isPartner && isListed(question, at))),
      ]),
    ],
    partners: [
      ...new Set([
        ...symbols(named.filter(({ isPartner }) => isPartner)),
        ...(/\bin (?:the )?air\b/.test(text) ? ["O"] : []),
      ]),
    ],
    all: [...new Set(symbols(named))],
  };
}
