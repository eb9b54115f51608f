import { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';
import type { Exact } from './exact.ts';
import { imprecise, maxDigits, tooLarge, tooSmall, type Spend } from './limits.ts';

/** The true value lies between the two. What they have in common is certain. */
export interface Interval {
  readonly low: Decimal;
  readonly high: Decimal;
}

type Monotonic = 'sqrt' | 'ln' | 'exp' | 'asin' | 'acos' | 'atan';

export const holdsZero = ({ low, high }: Interval) => low.lte(0) && high.gte(0);
export const largestOf = ({ low, high }: Interval) => (low.abs().gt(high.abs()) ? low : high).abs();

/** What one call takes at 50 digits. */
const costs = { sqrt: 0.2, ln: 1, exp: 1, asin: 2, acos: 2, atan: 2, sin: 1, cos: 1 };
const largestExponent = maxDigits * Math.LN10 + 1;

/** Arithmetic that rounds to `digits`, and keeps count of what the rounding may have cost. */
export function createIntervals(digits: number, spend: Spend) {
  // A class of its own, as the library leaves its precision changed when it throws.
  const Real = Decimal.clone({ precision: digits });
  /** A hundred times what the library's rounding can be off by. */
  const slack = new Real(`1e${3 - digits}`);
  const pay = (name: keyof typeof costs) => spend(costs[name] * (digits / 50) ** 2);

  function around(...values: Decimal.Value[]): Interval {
    const [low, high] = [Real.min(...values), Real.max(...values)];
    return { low: low.minus(low.abs().times(slack)), high: high.plus(high.abs().times(slack)) };
  }

  const add = (a: Interval, b: Interval) => around(Real.add(a.low, b.low), Real.add(a.high, b.high));

  const multiply = (a: Interval, b: Interval) =>
    around(...[a.low, a.high].flatMap((end) => [Real.mul(end, b.low), Real.mul(end, b.high)]));

  function invert(x: Interval) {
    if (holdsZero(x)) throw imprecise('This divides by zero, or by too little to tell from zero.');
    return around(Real.div(1, x.low), Real.div(1, x.high));
  }

  /** The caller sees to it that both ends are in the function's domain. */
  function apply(name: Monotonic, { low, high }: Interval) {
    if (name === 'exp') {
      if (low.gt(largestExponent)) throw tooLarge();
      if (high.lt(-largestExponent)) throw tooSmall();
      if (largestOf({ low, high }).gt(2 * largestExponent)) throw imprecise();
    }
    pay(name);
    return around(Real[name](low), Real[name](high));
  }

  /** Neither function changes faster than its angle, so one end and the width give both bounds. */
  function wave(name: 'sin' | 'cos', angle: Interval) {
    const width = Real.sub(angle.high, angle.low);
    if (width.gt(1)) throw imprecise('The angle is too large to tell where on the circle it ends.');
    pay(name);
    const value = Real[name](angle.low);
    const error = width.plus(slack.times(name === 'sin' ? Real.min(1, largestOf(angle)) : 1));
    return around(value.minus(error), value.plus(error));
  }

  function ofFraction({ s, n, d }: Fraction) {
    spend((n.toString(16).length + d.toString(16).length) / 2000);
    const [top, bottom] = [s * n, d].map((part) => new Real(String(part)).toSignificantDigits());
    return around(Real.div(top ?? 0, bottom ?? 1));
  }

  /** For a positive base. */
  const raise = (base: Interval, exponent: Interval) => apply('exp', multiply(exponent, apply('ln', base)));

  function ofExact({ ratio, pi, e }: Exact) {
    let value = ofFraction(ratio);
    if (pi.n !== 0n) {
      const constant = around(Real.acos(-1));
      value = multiply(value, pi.equals(1) ? constant : raise(constant, ofFraction(pi)));
    }
    return e.n === 0n ? value : multiply(value, apply('exp', ofFraction(e)));
  }

  return { around, add, multiply, invert, apply, wave, raise, ofExact };
}

export type Intervals = ReturnType<typeof createIntervals>;
