import { Mistake } from '../mistake.ts';
import type { Notation, Numeral } from './read-number.ts';
import { functionNames, tokenize, type FunctionName, type Token } from './tokenize.ts';

export type UnaryName = FunctionName | 'negate' | '%' | '!';
export type BinaryName = '+' | '-' | '*' | '/' | '^';

export type Term = { readonly at: number } & (
  | { readonly kind: 'number'; readonly numeral: Numeral }
  | { readonly kind: 'constant'; readonly name: 'pi' | 'e' | 'ans' }
  | { readonly kind: 'unary'; readonly name: UnaryName; readonly operand: Term }
  | { readonly kind: 'binary'; readonly name: BinaryName; readonly left: Term; readonly right: Term }
);

const isFunction = (symbol: string): symbol is FunctionName => functionNames.some((name) => name === symbol);
const unary = (name: UnaryName, at: number, operand: Term): Term => ({ kind: 'unary', name, at, operand });
const binary = (name: BinaryName, at: number, left: Term, right: Term): Term => ({
  kind: 'binary',
  name,
  at,
  left,
  right,
});

/** Each inner function reads one level of precedence, from the loosest to the tightest. */
export function parse(expression: string, notation: Notation): Term {
  const tokens = tokenize(expression, notation);
  if (tokens.at(-1)?.symbol === '=') tokens.pop();
  const end: Token = { symbol: 'end', text: '', at: expression.length };
  let index = 0;
  const peek = () => tokens[index] ?? end;

  function take<S extends Token['symbol']>(...wanted: S[]): { symbol: S; at: number } | undefined {
    const symbol = wanted.find((each) => each === peek().symbol);
    if (!symbol) return;
    const { at } = peek();
    index++;
    return { symbol, at };
  }

  /** Whether a factor follows with no sign before it, as in `2π` or `(1+2)3`. */
  function isFactorNext() {
    const { symbol } = peek();
    if (symbol === 'number') return tokens[index - 1]?.symbol === ')';
    return isFunction(symbol) || ['(', 'pi', 'e', 'ans'].includes(symbol);
  }

  function sum(): Term {
    let term = product();
    for (let sign; (sign = take('+', '-'));) term = binary(sign.symbol, sign.at, term, product());
    return term;
  }

  function product(): Term {
    let term = signed();
    for (let sign; (sign = take('*', '/')) || isFactorNext();)
      term = binary(sign?.symbol ?? '*', sign?.at ?? peek().at, term, signed());
    return term;
  }

  function signed(): Term {
    const sign = take('+', '-');
    if (!sign) return power();
    return sign.symbol === '-' ? unary('negate', sign.at, signed()) : signed();
  }

  function power(): Term {
    const base = suffixed();
    const sign = take('^');
    return sign ? binary('^', sign.at, base, signed()) : base;
  }

  function suffixed(): Term {
    let term = operand();
    for (let suffix; (suffix = take('%', '!', '²', '³'));) {
      const { symbol, at } = suffix;
      // 5!! and 2²³ mean something else than one step after the other.
      if ((symbol === '!' ? ['!'] : symbol === '%' ? [] : ['²', '³']).includes(peek().symbol))
        throw new Mistake(`Put brackets around what “${peek().text}” applies to.`, 'wrong', peek().at);
      const numeral = { significand: symbol === '²' ? 2n : 3n, exponent: 0 };
      term =
        symbol === '%' || symbol === '!'
          ? unary(symbol, at, term)
          : binary('^', at, term, { kind: 'number', at, numeral });
    }
    return term;
  }

  function argumentOf({ text, at }: Token): Term {
    if (peek().symbol === '(') return operand();
    const term = signed();
    // `sin 2π` and `log2(8)` have two readings.
    if (isFactorNext()) throw new Mistake(`Put brackets around what “${text}” applies to.`, 'wrong', at);
    return term;
  }

  function operand(): Term {
    const token = peek();
    const { symbol, at, text } = token;
    index++;
    if (token.symbol === 'number') return { kind: 'number', at, numeral: token.numeral };
    if (symbol === 'pi' || symbol === 'e' || symbol === 'ans') return { kind: 'constant', at, name: symbol };
    if (isFunction(symbol)) return unary(symbol, at, argumentOf(token));
    if (symbol === 'end')
      throw new Mistake(`A number must follow “${tokens.at(-1)?.text ?? '='}”.`, 'unfinished', at);
    if (symbol !== '(') throw new Mistake(`A number is missing before “${text}”.`, 'wrong', at);

    const inner = sum();
    if (!take(')')) expectEnd();
    return inner;
  }

  function expectEnd() {
    const { symbol, at } = peek();
    if (symbol === ')') throw new Mistake('This “)” closes no bracket.', 'wrong', at);
    if (symbol === '=') throw new Mistake('“=” can only come last.', 'wrong', at);
    if (symbol !== 'end') throw new Mistake('An operator is missing before this number.', 'wrong', at);
  }

  const term = sum();
  expectEnd();
  return term;
}
