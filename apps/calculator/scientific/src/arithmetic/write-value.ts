import { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';
import type { Arithmetic } from './create-arithmetic.ts';
import { holdsZero, largestOf, type Interval } from './create-intervals.ts';
import { log2 } from './exact.ts';
import { imprecise, maxDigits } from './limits.ts';
import { rationalOf, type Value } from './value.ts';

export interface Written {
  /** ASCII digits, with `.` as the decimal mark. */
  readonly digits: string;
  readonly isExact: boolean;
  /** Set if rounding has left fewer digits than usual. */
  readonly caveat?: string;
}

const shownDigits = 30;

/** Undefined if the digits never end, or are too many. */
function writeWhole({ s, n, d }: Fraction): string | undefined {
  // A denominator made of twos and fives divides this power of ten.
  const places = Math.min(Math.ceil(log2(d)), maxDigits);
  const scaled = n * 10n ** BigInt(places);
  if (scaled % d !== 0n) return;

  const digits = String(scaled / d).padStart(places + 1, '0');
  const point = digits.length - places;
  const end = Math.max(point, [...digits].findLastIndex((digit) => digit !== '0') + 1);
  if (end > maxDigits) return;
  return `${s < 0n ? '-' : ''}${digits.slice(0, point)}${end > point ? '.' : ''}${digits.slice(point, end)}`;
}

/** Gives only digits to which both ends round. */
function writeCertain(interval: Interval): Omit<Written, 'isExact'> {
  if (holdsZero(interval)) {
    const places = -largestOf(interval).e - 2;
    if (places < shownDigits) throw imprecise();
    return { digits: '0', caveat: `Zero to at least ${places} decimal places.` };
  }
  for (let count = shownDigits; count > 0; count--) {
    const digits = interval.low.toPrecision(count);
    if (digits !== interval.high.toPrecision(count)) continue;
    return count === shownDigits ? { digits } : { digits, caveat: 'Rounding leaves no more digits certain.' };
  }
  throw imprecise();
}

/** Toward zero. A value that is no fraction goes by its `digits`, so that sqrt(2)^2 gives 2. */
export function wholePartOf(value: Value, digits: string): bigint {
  const ratio = rationalOf(value);
  return ratio ? (ratio.s * ratio.n) / ratio.d : BigInt(new Decimal(digits).trunc().toFixed());
}

export function writeValue(value: Value, { approximate }: Arithmetic): Written {
  const ratio = rationalOf(value);
  const digits = ratio && writeWhole(ratio);
  return digits ? { digits, isExact: true } : { ...writeCertain(approximate(value)), isExact: false };
}
