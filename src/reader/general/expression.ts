// A count or a coefficient with variables in it.
//
//   sum     = ["-"] product (("+" | "-") product)*
//   product = factor (["*"] factor | "/" number)*
//   factor  = number | variable ["^" digit] | "(" sum ")"

import { Fraction } from "../../base/fraction.js";
import { Polynomial } from "../../base/polynomial.js";
import { GENERAL_LIMITS, OTHER_VARIABLES, SURE_VARIABLES } from "./tables.js";

export const VARIABLE = `[${SURE_VARIABLES}${OTHER_VARIABLES}]`;
const DIGITS = `\\d{1,${GENERAL_LIMITS.digits}}`;
const TOKEN = new RegExp(`${DIGITS}(?:\\.${DIGITS})?(?!\\d)|${VARIABLE}(?:\\^\\{?[2-4]\\}?)?|\\d+|\\S`, "g");
const IS_NUMBER = new RegExp(`^${DIGITS}(?:\\.\\d+)?$`);
/** A longer one could multiply out to thousands of terms. */
const MOST_TOKENS = 40;

/** The value of a whole text, or `undefined` if it is no expression. */
export function parseExpression(text: string): Polynomial | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const take = (signs: string): string | undefined =>
    tokens[at] && signs.includes(tokens[at]) ? tokens[at++] : undefined;

  function factor(): Polynomial | undefined {
    if (take("([")) {
      const inner = sum();
      return take(")]") ? inner : undefined;
    }
    const token = tokens[at++] ?? "";
    if (IS_NUMBER.test(token)) return Polynomial.of(Fraction.parse(token));
    const power = Number(/\d/.exec(token)?.[0] ?? 1);
    return new RegExp(`^${VARIABLE}`).test(token) ? Polynomial.of(1, token[0].repeat(power)) : undefined;
  }

  function product(): Polynomial | undefined {
    let value = factor();
    while (value && at < tokens.length && !"+-)]".includes(tokens[at])) {
      const divides = take("*·/") === "/";
      // In "n2" the digit is a slip, or the n is nitrogen.
      if (!divides && /^\d/.test(tokens[at] ?? "") && !"*·".includes(tokens[at - 1])) return undefined;
      const next = factor();
      const inverse = next?.constant?.sign ? Polynomial.of(Fraction.ONE.over(next.constant)) : undefined;
      const by = divides ? inverse : next;
      value = by && value.times(by);
    }
    return value;
  }

  function sum(): Polynomial | undefined {
    let total = Polynomial.ZERO;
    for (let sign = take("-") ?? ("+" as string | undefined); sign; sign = take("+-")) {
      const next = product();
      if (!next) return undefined;
      total = sign === "+" ? total.plus(next) : total.minus(next);
    }
    return total;
  }

  const value = tokens.length <= MOST_TOKENS ? sum() : undefined;
  return at === tokens.length ? value : undefined;
}
