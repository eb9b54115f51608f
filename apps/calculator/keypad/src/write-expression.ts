import type { KeypadState } from './keypad-state.ts';

/** An expression doubles with each `× =`, so one past this length is given up, and is empty from then on. */
const longest = 50_000;

const enclose = (expression: string) => (/^\d+$/.test(expression) ? expression : `(${expression})`);

/** The keypad works from left to right, so each operand that is not a plain number gets brackets. */
export function join(left: string, symbol: string, right: string): string {
  const isKept = left && right && left.length + right.length < longest;
  return isKept ? `${enclose(left)} ${symbol} ${enclose(right)}` : '';
}

export const negate = (expression: string) => expression && `-${enclose(expression)}`;

/**
 * What the keypad holds, with no remainder dropped and with the keys that it refused, as Scientific takes it.
 * It is empty if there is nothing to hand over, or if a typed mark might be misread.
 */
export function writeExpression(state: KeypadState, decimalMark: string): string {
  const { value, uncut, origin, pending, stray = [] } = state;
  const refused = stray.join('');
  if ([...refused].some((mark) => '.,'.includes(mark) && mark !== decimalMark)) return '';
  if (uncut === '' || pending?.uncut === '') return '';

  const hasEntry = origin === 'typed' || (pending ? origin === 'given' : value !== '0' || Boolean(uncut));
  const entry = !hasEntry ? '' : uncut && (pending || refused) ? enclose(uncut) : (uncut ?? value);
  const start = pending ? `${enclose(pending.uncut ?? pending.left)} ${pending.symbol} ` : '';
  return start + entry + refused.replaceAll(decimalMark, '.');
}
