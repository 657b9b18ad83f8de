import { ROMAN_NUMERALS, SPELLINGS } from "../tables/names.js";

/** In lower case, in the tables' spelling, and with each numeral as `(iii)`. */
export function normaliseName(text: string): string {
  const spelled = SPELLINGS.reduce(
    (name, [pattern, spelling]) => name.replace(pattern, spelling),
    text.toLowerCase(),
  );
  return spelled
    .replace(/\((d?l|d)\)-/g, "$1-")
    .replace(/(?<=[a-z]{3}) ?\(([1-8])\+\)/g, "($1)")
    .replace(/ ?\( ?([ivxl1-8, ]+?) ?\) ?/g, (_, numeral: string) => `(${romanOf(numeral)}) `)
    .replace(/ (i{1,3}|iv|vi{0,3}|[1-7])(?= |$)/g, (_, numeral: string) => `(${romanOf(numeral)})`)
    .trim();
}

function romanOf(numeral: string): string {
  return ROMAN_NUMERALS[Number(numeral) - 1] ?? numeral.replaceAll("l", "i").replace(/, ?/, " ");
}
