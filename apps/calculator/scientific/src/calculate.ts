import { createArithmetic } from './arithmetic/create-arithmetic.ts';
import { evaluate, type Surroundings } from './arithmetic/evaluate.ts';
import { isExact, type Value } from './arithmetic/value.ts';
import { writeValue, type Written } from './arithmetic/write-value.ts';
import { Mistake } from './mistake.ts';
import { parse, type Term } from './reading/parse.ts';
import type { Notation } from './reading/read-number.ts';

export interface Result extends Written {
  readonly value: Value;
  /** Whether it would differ in the other unit of angles. */
  readonly hasAngles: boolean;
}

interface Options extends Surroundings {
  readonly notation: Notation;
  /** Uses the most digits even where fewer would do, for a value that later calculations build on. */
  readonly thorough?: boolean;
}

const [usualDigits, mostDigits] = [50, 200];

const hasAngles = (term: Term): boolean =>
  term.kind === 'binary'
    ? hasAngles(term.left) || hasAngles(term.right)
    : term.kind === 'unary' && (/sin|cos|tan/.test(term.name) || hasAngles(term.operand));

function orMistake<T>(step: () => T): T | Mistake {
  try {
    return step();
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}

export function calculate(expression: string, options: Options): Result | Mistake {
  const term = orMistake(() => parse(expression.replace(/\p{Bidi_Control}/gu, ''), options.notation));
  if (term instanceof Mistake) return term;

  const attempt = (digits: number) =>
    orMistake((): Result => {
      const arithmetic = createArithmetic(digits);
      const value = evaluate(term, arithmetic, options);
      return { value, hasAngles: hasAngles(term), ...writeValue(value, arithmetic) };
    });

  const first = attempt(usualDigits);
  const needsMore =
    first instanceof Mistake
      ? first.kind === 'imprecise'
      : !isExact(first.value) && (first.caveat ?? options.thorough);
  if (!needsMore) return first;

  const second = attempt(mostDigits);
  // The longer attempt may run out of budget where the shorter one had an answer.
  return second instanceof Mistake && !(first instanceof Mistake) ? first : second;
}
