import { Mistake } from '../mistake.ts';
import type { Arithmetic } from './create-arithmetic.ts';
import { exact } from './exact.ts';
import { imprecise } from './limits.ts';
import { isExact, rationalOf, signOf, type Value } from './value.ts';

export function createLogarithms({ intervals, approximate, divide }: Arithmetic) {
  function ln(value: Value): Value {
    const sign = signOf(value);
    if (sign === undefined) throw imprecise('This is too near zero to tell whether it has a logarithm.');
    if (sign < 1) throw new Mistake('Only a number above zero has a logarithm.');
    if (isExact(value) && value.ratio.equals(1) && value.pi.n === 0n) return exact(value.e);
    return intervals.apply('ln', approximate(value));
  }

  function log(value: Value): Value {
    const [, over, zeros] = /^(1\/)?1(0*)$/.exec(rationalOf(value)?.toFraction() ?? '') ?? [];
    if (zeros === undefined) return divide(ln(value), ln(exact(10n)));
    return exact(BigInt(over ? -zeros.length : zeros.length));
  }

  return { ln, log };
}
