import Fraction from 'fraction.js';
import { maxDigits } from './limits.ts';

/** `ratio` × π ^ `pi` × e ^ `e`. Keeping the constants apart makes sin(π) and ln(e²) exact. */
export interface Exact {
  readonly ratio: Fraction;
  readonly pi: Fraction;
  readonly e: Fraction;
}

const none = new Fraction(0);
const firstTooLong = 10n ** BigInt(maxDigits);

export function exact(ratio: Fraction | bigint, pi = none, e = none): Exact {
  const fraction = new Fraction(ratio);
  return fraction.n === 0n ? { ratio: none, pi: none, e: none } : { ratio: fraction, pi, e };
}

export const pi = exact(1n, new Fraction(1));
export const e = exact(1n, none, new Fraction(1));

export const isRational = (value: Exact) => value.pi.n === 0n && value.e.n === 0n;

/** Whether it is short enough to go on with. */
export const fits = (value: Exact) =>
  [value.ratio.n, value.ratio.d].every((part) => part < firstTooLong) &&
  [value.pi, value.e].every(({ n, d }) => n <= 1000n && d <= 1000n);

/** For a positive integer of any size. */
export function log2(integer: bigint): number {
  const shift = Math.max(0, integer.toString(16).length * 4 - 64);
  return Math.log2(Number(integer >> BigInt(shift))) + shift;
}

export function addExactly(a: Exact, b: Exact): Exact | undefined {
  if (a.ratio.n === 0n) return b;
  if (b.ratio.n === 0n) return a;
  return a.pi.equals(b.pi) && a.e.equals(b.e) ? exact(a.ratio.add(b.ratio), a.pi, a.e) : undefined;
}

export const multiplyExactly = (a: Exact, b: Exact) =>
  exact(a.ratio.mul(b.ratio), a.pi.add(b.pi), a.e.add(b.e));

export const invertExactly = (value: Exact) => exact(value.ratio.inverse(), value.pi.neg(), value.e.neg());

/** By Newton's method. The library's own roots factorise, which never ends for a large prime. */
function findRoot(integer: bigint, degree: bigint): bigint | undefined {
  if (integer === 1n || degree === 1n) return integer;
  const bits = log2(integer) / Number(degree);
  if (bits < 0.5) return;

  // From just above the root, it takes a few steps. From twice the root, it could take thousands.
  const shift = Math.max(0, Math.floor(bits) - 40);
  let root = BigInt(Math.ceil(2 ** (bits - shift) * (1 + 1e-9))) << BigInt(shift);
  for (;;) {
    const next = ((degree - 1n) * root + integer / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === integer ? root : undefined;
    root = next;
  }
}

/** For a positive base. Gives undefined if the root is not perfect, or the power would be too long. */
export function raiseExactly(base: Exact, exponent: Fraction): Exact | undefined {
  const [top, bottom] = [base.ratio.n, base.ratio.d].map((part) => {
    const root = findRoot(part, exponent.d);
    if (root === undefined || root === 1n) return root;
    return log2(root) * Math.log10(2) * Number(exponent.n) > maxDigits + 1 ? undefined : root ** exponent.n;
  });
  if (top === undefined || bottom === undefined) return;
  const ratio = exponent.s < 0n ? new Fraction(bottom, top) : new Fraction(top, bottom);
  return exact(ratio, base.pi.mul(exponent), base.e.mul(exponent));
}
