import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import type { Interval } from './create-intervals.ts';
import { exact, isRational, type Exact } from './exact.ts';

export type Value = Exact | Interval;

export const isExact = (value: Value): value is Exact => 'ratio' in value;
export const isZero = (value: Value) => isExact(value) && value.ratio.n === 0n;
export const rationalOf = (value: Value) => (isExact(value) && isRational(value) ? value.ratio : undefined);

export const negate = (value: Value): Value =>
  isExact(value) ? { ...value, ratio: value.ratio.neg() } : { low: value.high.neg(), high: value.low.neg() };

/** Undefined if rounding has left it open. */
export function signOf(value: Value): number | undefined {
  if (isExact(value)) return value.ratio.compare(0);
  return value.low.gt(0) ? 1 : value.high.lt(0) ? -1 : undefined;
}

/** A value as plain data, which can pass to the module's next release. */
export type PlainValue = Readonly<Record<keyof Exact, string>> | Readonly<Record<keyof Interval, string>>;

export const toPlain = (value: Value): PlainValue =>
  isExact(value)
    ? { ratio: value.ratio.toFraction(), pi: value.pi.toFraction(), e: value.e.toFraction() }
    : { low: String(value.low), high: String(value.high) };

export const fromPlain = (plain: PlainValue): Value =>
  'ratio' in plain
    ? exact(new Fraction(plain.ratio), new Fraction(plain.pi), new Fraction(plain.e))
    : { low: new Decimal(plain.low), high: new Decimal(plain.high) };
