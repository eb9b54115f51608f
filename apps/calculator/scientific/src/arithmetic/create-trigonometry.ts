import Fraction from 'fraction.js';
import { Mistake } from '../mistake.ts';
import type { Arithmetic } from './create-arithmetic.ts';
import { largestOf } from './create-intervals.ts';
import { exact, pi } from './exact.ts';
import { imprecise } from './limits.ts';
import { isExact, isZero, rationalOf, type Value } from './value.ts';

export type AngleUnit = 'degrees' | 'radians';

/** Degrees and values. By Niven's theorem, no other rational angle in each inverse's range has a rational value. */
const special = {
  sin: { '-90': '-1', '-30': '-1/2', 0: '0', 30: '1/2', 90: '1' },
  cos: { 0: '1', 60: '1/2', 90: '0', 120: '-1/2', 180: '-1' },
  tan: { '-45': '-1', 0: '0', 45: '1' },
};
type Name = keyof typeof special;

/** The angle in the range of the function's inverse that has the same value. */
function fold(name: Name, degrees: Fraction): Fraction {
  const period = name === 'tan' ? 180 : 360;
  const angle = degrees.sub(degrees.div(period).round().mul(period));
  if (name === 'cos') return angle.abs();
  return angle.abs().gt(90) ? new Fraction(180n * angle.s).sub(angle) : angle;
}

export function createTrigonometry(arithmetic: Arithmetic, unit: AngleUnit) {
  const { intervals, approximate, multiply, divide } = arithmetic;
  const degree = divide(pi, exact(180n));
  const radiansPerUnit = unit === 'degrees' ? degree : exact(1n);

  function ofRadians(name: Name, radians: Value): Value {
    const angle = approximate(radians);
    if (name !== 'tan') return intervals.wave(name, angle);
    return divide(intervals.wave('sin', angle), intervals.wave('cos', angle));
  }

  /** Undefined unless the angle is a rational number of degrees. */
  function toDegrees(angle: Value) {
    if (unit === 'degrees' || isZero(angle)) return rationalOf(angle);
    return isExact(angle) && angle.pi.equals(1) && angle.e.n === 0n ? angle.ratio.mul(180) : undefined;
  }

  const forward = (name: Name) => (angle: Value) => {
    const degrees = toDegrees(angle);
    // A long denominator makes no special angle, and folding it would be slow.
    if (!degrees || degrees.d > 1e300) return ofRadians(name, multiply(angle, radiansPerUnit));

    const folded = fold(name, degrees);
    if (name === 'tan' && folded.abs().equals(90))
      throw new Mistake('The tangent of a right angle is undefined.');
    const known = Object.entries(special[name]).find(([each]) => folded.equals(each));
    return known ? exact(new Fraction(known[1])) : ofRadians(name, multiply(exact(folded), degree));
  };

  const inverse = (name: Name) => (value: Value) => {
    const known = Object.entries(special[name]).find(([, each]) => rationalOf(value)?.equals(each));
    if (known) return divide(multiply(exact(BigInt(known[0])), degree), radiansPerUnit);

    const interval = approximate(value);
    if (name !== 'tan' && largestOf(interval).gt(1)) {
      const message = `“a${name}” needs a number from -1 to 1.`;
      throw interval.low.gt(1) || interval.high.lt(-1)
        ? new Mistake(message)
        : imprecise(`${message} This is too near the edge to tell.`);
    }
    return divide(intervals.apply(`a${name}`, interval), radiansPerUnit);
  };

  return {
    sin: forward('sin'),
    cos: forward('cos'),
    tan: forward('tan'),
    asin: inverse('sin'),
    acos: inverse('cos'),
    atan: inverse('tan'),
  };
}
