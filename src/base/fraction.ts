import { add, divide, gcd, type Int, lcm, lowestTerms, multiply, narrow, negate, widen } from "./int.js";

/** An exact rational number, in lowest terms with a positive denominator. */
export class Fraction {
  static readonly ZERO = new Fraction(0, 1);
  static readonly ONE = new Fraction(1, 1);

  private constructor(
    readonly numerator: Int,
    readonly denominator: Int,
  ) {}

  static of(numerator: Int, denominator: Int = 1): Fraction {
    const top = typeof numerator === "bigint" ? narrow(numerator) : numerator;
    const bottom = typeof denominator === "bigint" ? narrow(denominator) : denominator;
    if (bottom === 1) return new Fraction(top, 1);
    if (bottom === 0) throw new RangeError("Division by zero");
    const common = bottom < 0 ? negate(gcd(top, bottom)) : gcd(top, bottom);
    return new Fraction(divide(top, common), divide(bottom, common));
  }

  /** Reads `3`, `0.95` or `1/2` exactly. */
  static parse(text: string): Fraction {
    const [top, bottom = "1"] = text.split("/");
    const [whole, decimals = ""] = top.split(".");
    return Fraction.of(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
  }

  static sum(values: readonly Fraction[]): Fraction {
    return values.reduce((total, value) => total.plus(value), Fraction.ZERO);
  }

  static commonDenominator(values: readonly Fraction[]): Int {
    return values.reduce<Int>((common, value) => lcm(common, value.denominator), 1);
  }

  /** The smallest integers in the same ratio. */
  static toIntegers(values: readonly Fraction[]): Int[] {
    const common = Fraction.commonDenominator(values);
    return lowestTerms(values.map((value) => value.times(common).numerator));
  }

  get sign(): number {
    return Math.sign(Number(this.numerator));
  }

  get isWhole(): boolean {
    return this.denominator === 1;
  }

  plus(value: Fraction | Int): Fraction {
    const other = lift(value);
    return Fraction.of(
      add(multiply(this.numerator, other.denominator), multiply(other.numerator, this.denominator)),
      multiply(this.denominator, other.denominator),
    );
  }

  minus(value: Fraction | Int): Fraction {
    return this.plus(lift(value).times(-1));
  }

  times(value: Fraction | Int): Fraction {
    const other = lift(value);
    return Fraction.of(
      multiply(this.numerator, other.numerator),
      multiply(this.denominator, other.denominator),
    );
  }

  over(value: Fraction | Int): Fraction {
    const other = lift(value);
    return Fraction.of(
      multiply(this.numerator, other.denominator),
      multiply(this.denominator, other.numerator),
    );
  }

  abs(): Fraction {
    return this.times(this.sign);
  }

  compare(value: Fraction | Int): number {
    return this.minus(value).sign;
  }

  equals(value: Fraction | Int): boolean {
    const other = lift(value);
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  toNumber(): number {
    return Number(this.numerator) / Number(this.denominator);
  }

  toString(): string {
    return this.isWhole ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /** A decimal where a short one is exact (`0.95`), and otherwise the fraction. */
  toDecimal(): string {
    for (let places = 1; places <= 18 && !this.isWhole; places++) {
      const shifted = this.abs().times(10n ** BigInt(places));
      if (!shifted.isWhole) continue;
      const digits = `${widen(shifted.numerator)}`.padStart(places + 1, "0");
      return `${this.sign < 0 ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
    }
    return this.toString();
  }
}

function lift(value: Fraction | Int): Fraction {
  return value instanceof Fraction ? value : Fraction.of(value);
}
