/** A number typed by hand has at most this many digits. Longer ones are quotients, such as `=2/3`. */
const TYPED_DIGITS = 12;
const LARGEST_DENOMINATOR = 100_000;
/** A cell holds 15 digits. */
const CELL_PRECISION = 1e-14;

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The first convergent of the continued fraction that a cell cannot tell from `value`. */
function simpleQuotient(value: number): [number, number] | undefined {
  let [previous, current] = [
    [1, 0],
    [Math.floor(value), 1],
  ] as [number, number][];
  for (let rest = value; current[1] <= LARGEST_DENOMINATOR;) {
    if (Math.abs(current[0] / current[1] - value) <= CELL_PRECISION * value) return current;
    rest = 1 / (rest - Math.floor(rest));
    const term = Math.floor(rest);
    [previous, current] = [current, [term * current[0] + previous[0], term * current[1] + previous[1]]];
  }
  return undefined;
}

/** Exact arithmetic, for the places where a rounding error would win or lose a whole unit. */
export class Fraction {
  private readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    const divisor = greatestCommonDivisor(numerator, denominator);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  /** The number that the user meant: 0.1 is one tenth, and 0.666666666666667 is two thirds. */
  static of(value: number): Fraction {
    if (Number.isInteger(value)) return new Fraction(BigInt(value), 1n);
    const [mantissa, exponent] = value.toExponential(14).split("e");
    const digits = mantissa.replace(".", "").replace(/0+$/, "");
    const quotient = digits.length > TYPED_DIGITS ? simpleQuotient(value) : undefined;
    if (quotient) return new Fraction(BigInt(quotient[0]), BigInt(quotient[1]));
    const power = BigInt(Number(exponent) + 1 - digits.replace("-", "").length);
    return power < 0n
      ? new Fraction(BigInt(digits), 10n ** -power)
      : new Fraction(BigInt(digits) * 10n ** power, 1n);
  }

  static sum(terms: readonly Fraction[]): Fraction {
    return terms.reduce((total, term) => total.plus(term), Fraction.of(0));
  }

  plus(other: Fraction): Fraction {
    return new Fraction(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Fraction): Fraction {
    return this.plus(other.times(-1));
  }

  times(factor: Fraction | number): Fraction {
    const other = typeof factor === "number" ? Fraction.of(factor) : factor;
    return new Fraction(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** Below, at or above 0, as this is below, at or above `other`. */
  compare(other: Fraction | number): number {
    if (other === Infinity) return -1;
    const { numerator, denominator } = typeof other === "number" ? Fraction.of(other) : other;
    return Math.sign(Number(this.numerator * denominator - numerator * this.denominator));
  }

  floor(): number {
    const quotient = this.numerator / this.denominator;
    return Number(quotient * this.denominator > this.numerator ? quotient - 1n : quotient);
  }

  ceiling(): number {
    return this.floor() + (this.denominator === 1n ? 0 : 1);
  }

  toNumber(): number {
    return Number(this.numerator) / Number(this.denominator);
  }
}
