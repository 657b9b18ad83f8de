import type { Budget } from "./budget.js";
import { Fraction } from "./fraction.js";
import type { Int } from "./int.js";

/** A term's variables, each one letter, in order and repeated for a power: `nnx` is n²x. */
type Monomial = string;
export type Assignment = ReadonlyMap<string, Fraction>;

/** The higher degree first, and then the alphabet. Products keep this order, which division needs. */
const inOrder = (a: Monomial, b: Monomial): number => b.length - a.length || (a < b ? -1 : 1);

/** An exact polynomial in several variables, with rational coefficients. */
export class Polynomial {
  static readonly ZERO = new Polynomial([]);
  static readonly ONE = Polynomial.of(1);

  /** The leading term is first, and none is zero. */
  private constructor(readonly terms: readonly (readonly [Monomial, Fraction])[]) {}

  static of(value: Fraction | Int, monomial: Monomial = ""): Polynomial {
    return Polynomial.collected([[monomial, Fraction.ONE.times(value)]]);
  }

  static sum(values: readonly Polynomial[]): Polynomial {
    return Polynomial.collected(values.flatMap(({ terms }) => terms));
  }

  private static collected(terms: Polynomial["terms"]): Polynomial {
    const sums = new Map<Monomial, Fraction>();
    for (const [monomial, factor] of terms) sums.set(monomial, factor.plus(sums.get(monomial) ?? 0));
    return new Polynomial([...sums].filter(([, { sign }]) => sign !== 0).sort(([a], [b]) => inOrder(a, b)));
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  get degree(): number {
    return this.terms[0]?.[0].length ?? 0;
  }

  get variables(): string[] {
    return [...new Set(this.terms.flatMap(([monomial]) => [...monomial]))].sort();
  }

  /** Its value, if it has no variable. */
  get constant(): Fraction | undefined {
    return this.degree === 0 ? this.factorOf("") : undefined;
  }

  factorOf(monomial: Monomial): Fraction {
    return this.terms.find(([own]) => own === monomial)?.[1] ?? Fraction.ZERO;
  }

  plus(other: Polynomial): Polynomial {
    return Polynomial.sum([this, other]);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.scaled(-1));
  }

  scaled(by: Fraction | Int): Polynomial {
    return this.times(Polynomial.of(by));
  }

  times(other: Polynomial, budget?: Budget): Polynomial {
    budget?.spend(STEPS_FOR_A_TERM * (1 + this.terms.length * other.terms.length));
    return Polynomial.collected(
      this.terms.flatMap(([a, p]) =>
        other.terms.map(([b, q]) => [[...a, ...b].sort().join(""), p.times(q)] as const),
      ),
    );
  }

  equals(other: Polynomial): boolean {
    return this.minus(other).isZero;
  }

  /** The quotient by a polynomial that is known to divide it. */
  over(divisor: Polynomial, budget: Budget): Polynomial {
    const [lead, factor] = divisor.terms[0];
    let [quotient, rest]: Polynomial[] = [Polynomial.ZERO, this];
    while (!rest.isZero) {
      const [monomial, value] = rest.terms[0];
      const left = [...lead].reduce((letters, letter) => letters.replace(letter, ""), monomial);
      if (left.length + lead.length !== monomial.length) throw new RangeError("The division is not exact");
      const term = Polynomial.of(value.over(factor), left);
      budget.spend(STEPS_FOR_A_TERM * rest.terms.length);
      [quotient, rest] = [quotient.plus(term), rest.minus(term.times(divisor, budget))];
    }
    return quotient;
  }

  /** With numbers in place of some of its variables. */
  at(values: Assignment): Polynomial {
    return Polynomial.collected(
      this.terms.map(([monomial, factor]) => [
        [...monomial].filter((letter) => !values.has(letter)).join(""),
        [...monomial].reduce((product, letter) => product.times(values.get(letter) ?? 1), factor),
      ]),
    );
  }

  /** What multiplies each power of one variable, from the power 0 up. */
  byPowersOf(variable: string): Polynomial[] {
    const powers = this.terms.map(([monomial]) => monomial.split(variable).length - 1);
    return Array.from({ length: Math.max(0, ...powers) + 1 }, (_, power) =>
      Polynomial.collected(
        this.terms.flatMap(([monomial, factor], i) =>
          powers[i] === power ? [[monomial.replaceAll(variable, ""), factor] as const] : [],
        ),
      ),
    );
  }

  /** `3n+1`, `1-x`, `x+y/4` or `n^2`. It opens with a positive term if it has one. */
  toString(): string {
    const first = this.terms.find(([, { sign }]) => sign > 0);
    const terms = first ? [first, ...this.terms.filter((term) => term !== first)] : this.terms;
    const printed = terms.map(
      ([monomial, factor]) => (factor.sign < 0 ? "-" : "+") + printTerm(monomial, factor.abs()),
    );
    return printed.join("").replace(/^\+/, "") || "0";
  }
}

const STEPS_FOR_A_TERM = 20;
/** Halves and quarters are written as fractions, and measured amounts such as 0.95 as decimals. */
const LARGEST_DENOMINATOR = 4;

function printTerm(monomial: Monomial, size: Fraction): string {
  const letters = monomial.replace(/(.)\1+/g, (run, letter: string) => `${letter}^${run.length}`);
  const decimal = size.toDecimal();
  if (letters === "") return decimal;
  if (size.denominator > LARGEST_DENOMINATOR && !decimal.includes("/")) return decimal + letters;
  return `${size.numerator === 1 ? "" : size.numerator}${letters}${size.isWhole ? "" : `/${size.denominator}`}`;
}
