import Fraction from 'fraction.js';
import { Mistake } from '../mistake.ts';
import type { Numeral } from '../reading/read-number.ts';
import { createIntervals, holdsZero, largestOf, type Interval } from './create-intervals.ts';
import { addExactly, exact, fits, invertExactly, log2, multiplyExactly, raiseExactly } from './exact.ts';
import { createBudget, imprecise, maxDigits, tooLarge, tooSmall } from './limits.ts';
import { isExact, isZero, negate, rationalOf, signOf, type Value } from './value.ts';

/** The last whose factorial has at most 10,000 digits. */
const largestFactorial = 3248n;

/** The operators. Each is exact if it can be, and otherwise works with `digits` digits. */
export function createArithmetic(digits: number) {
  const spend = createBudget();
  const intervals = createIntervals(digits, spend);
  const approximate = (value: Value): Interval => (isExact(value) ? intervals.ofExact(value) : value);

  /** Refuses what is out of range, and rounds what is too long to stay exact. */
  function admit(value: Value): Value {
    if (isExact(value) && fits(value)) return value;
    const interval = approximate(value);
    const largest = largestOf(interval);
    if (largest.e >= maxDigits) throw holdsZero(interval) ? imprecise() : tooLarge();
    if (largest.e < -maxDigits && !holdsZero(interval)) throw tooSmall();
    return interval;
  }

  /** Reducing a fraction takes time by the lengths of its parts, and almost none if it is an integer. */
  function payFor(...operands: Value[]) {
    const ratios = operands.filter(isExact).map(({ ratio }) => ratio);
    const lengths = ratios.map(({ d }) => log2(d));
    const below = lengths.reduce((sum, bits) => sum + bits, 0);
    // In a sum, each numerator is multiplied by the other's denominator.
    const above = ratios.reduce((sum, { n }) => sum + log2(n + 1n), below - Math.max(0, ...lengths));
    spend((above * (below + 100)) / 5e6);
  }

  function ofNumeral({ significand, exponent }: Numeral): Value {
    if (significand === 0n) return exact(0n);
    const magnitude = log2(significand) * Math.log10(2) + exponent;
    if (Math.abs(magnitude) > maxDigits + 1) throw magnitude > 0 ? tooLarge() : tooSmall();
    if (-exponent > maxDigits) return admit(intervals.around(`${significand}e${exponent}`));
    const scale = 10n ** BigInt(Math.abs(exponent));
    const value = exact(exponent < 0 ? new Fraction(significand, scale) : significand * scale);
    payFor(value);
    return admit(value);
  }

  function add(a: Value, b: Value): Value {
    payFor(a, b);
    const sum = isExact(a) && isExact(b) ? addExactly(a, b) : undefined;
    return admit(sum ?? intervals.add(approximate(a), approximate(b)));
  }

  function multiply(a: Value, b: Value): Value {
    if (isZero(a) || isZero(b)) return exact(0n);
    payFor(a, b);
    return admit(
      isExact(a) && isExact(b) ? multiplyExactly(a, b) : intervals.multiply(approximate(a), approximate(b)),
    );
  }

  function divide(a: Value, b: Value): Value {
    if (isZero(b)) throw new Mistake('Cannot divide by zero.');
    return multiply(a, isExact(b) ? invertExactly(b) : intervals.invert(b));
  }

  function raisePositive(base: Value, exponent: Value): Value {
    if (rationalOf(base)?.equals(1)) return base;
    const ratio = rationalOf(exponent);
    payFor(base);
    const power = ratio && isExact(base) ? raiseExactly(base, ratio) : undefined;
    if (power) payFor(power);
    if (power && fits(power)) return power;
    if (ratio?.equals('1/2')) return intervals.apply('sqrt', approximate(base));
    if (ratio?.equals(2)) return multiply(base, base);
    return admit(intervals.raise(approximate(base), approximate(exponent)));
  }

  function raise(base: Value, exponent: Value): Value {
    if (isZero(exponent)) return exact(1n);
    const [sign, ratio] = [signOf(base), rationalOf(exponent)];
    if (sign === 1) return raisePositive(base, exponent);
    if (sign === 0) {
      if (signOf(exponent) === undefined) throw imprecise();
      return signOf(exponent) === 1 ? base : divide(exact(1n), base);
    }
    if (sign === undefined) {
      // A whole power of what is all but zero is nearer to zero still.
      const largest = largestOf(approximate(base));
      if (ratio?.d === 1n && ratio.s > 0n && largest.lt(1)) return intervals.around(largest.neg(), largest);
      throw imprecise('This is too near zero to tell its sign.');
    }
    if (!ratio) throw new Mistake('A power of a negative number needs an exact fraction as its exponent.');
    if (ratio.d % 2n === 0n)
      throw new Mistake('A negative number has no real square root or other even root.');
    const power = raisePositive(negate(base), exponent);
    return ratio.n % 2n === 0n ? power : negate(power);
  }

  function factorial(value: Value): Value {
    const ratio = rationalOf(value);
    if (ratio?.d !== 1n || ratio.s < 0n) throw new Mistake('“!” needs an exact whole number, 0 or more.');
    if (ratio.n > largestFactorial) throw tooLarge();
    spend(Number(ratio.n) / 1000);
    let product = 1n;
    for (let factor = 2n; factor <= ratio.n; factor++) product *= factor;
    return exact(product);
  }

  return { intervals, approximate, ofNumeral, add, multiply, divide, raise, factorial };
}

export type Arithmetic = ReturnType<typeof createArithmetic>;
