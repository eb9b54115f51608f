import Fraction from 'fraction.js';
import { atPlace, Mistake } from '../mistake.ts';
import type { BinaryName, Term, UnaryName } from '../reading/parse.ts';
import type { Arithmetic } from './create-arithmetic.ts';
import { createLogarithms } from './create-logarithms.ts';
import { createTrigonometry, type AngleUnit } from './create-trigonometry.ts';
import { e, exact, pi } from './exact.ts';
import { negate, signOf, type Value } from './value.ts';

export interface Surroundings {
  readonly unit: AngleUnit;
  readonly ans?: Value;
}

const isPercentage = (term: Term): boolean =>
  term.kind === 'unary' && (term.name === '%' || (term.name === 'negate' && isPercentage(term.operand)));

export function evaluate(whole: Term, arithmetic: Arithmetic, { unit, ans }: Surroundings): Value {
  const { add, multiply, divide, raise } = arithmetic;
  const unary: Record<UnaryName, (value: Value) => Value> = {
    ...createLogarithms(arithmetic),
    ...createTrigonometry(arithmetic, unit),
    negate,
    abs: (value) => (signOf(value) === -1 ? negate(value) : value),
    sqrt: (value) => raise(value, exact(new Fraction(1, 2))),
    cbrt: (value) => raise(value, exact(new Fraction(1, 3))),
    exp: (value) => raise(e, value),
    '%': (value) => divide(value, exact(100n)),
    '!': arithmetic.factorial,
  };
  const binary: Record<BinaryName, (a: Value, b: Value) => Value> = {
    '+': add,
    '-': (a, b) => add(a, negate(b)),
    '*': multiply,
    '/': divide,
    '^': raise,
  };

  function compute(term: Term): Value {
    switch (term.kind) {
      case 'number':
        return arithmetic.ofNumeral(term.numeral);
      case 'constant': {
        const value = { pi, e, ans }[term.name];
        if (!value) throw new Mistake('There is no Ans yet. Enter keeps a result as Ans.');
        return value;
      }
      case 'unary':
        return unary[term.name](valueOf(term.operand));
      case 'binary': {
        const [left, right] = [valueOf(term.left), valueOf(term.right)];
        // As on a shop's calculator, 200 + 10% adds a tenth of 200.
        const isShare = (term.name === '+' || term.name === '-') && isPercentage(term.right);
        return binary[term.name](left, isShare ? multiply(left, right) : right);
      }
    }
  }

  const valueOf = (term: Term) => atPlace(term.at, () => compute(term));
  return valueOf(whole);
}
