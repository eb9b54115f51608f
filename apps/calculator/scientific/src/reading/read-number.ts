import type { Converter, DecimalMark } from '@mullion/calculator';
import { Mistake } from '../mistake.ts';

export interface Notation {
  readonly decimalMark: DecimalMark;
  /** Knows the digits of every script and the ways of grouping them. Without it, digits must be plain. */
  readonly converter?: Converter;
}

/** `significand` × 10 ^ `exponent` */
export interface Numeral {
  readonly significand: bigint;
  readonly exponent: number;
}

const digit = '[\\p{Nd}〇一二三四五六七八九]';
const mark = "[.,'_ʼ‘’٫٬，．＿＇]";
const onlyDigits = new RegExp(`^${digit}*$`, 'u');

/** Takes more than is valid, so that `1,23` is one faulty number and not two good ones. */
export const numberPattern = `(?:${digit}|${mark}|(?<=${digit})\\p{Zs}(?=${digit}))+(?:[eE][-+−]?${digit}+)?`;

function readInteger(text: string, { converter, decimalMark }: Notation): bigint {
  if (/^\d+$/.test(text)) return BigInt(text);
  const reading = converter?.read(text);
  if (reading?.kind === 'integer') return reading.value;

  const refusal = reading?.kind === 'refused' ? reading : undefined;
  const advice = refusal?.advice ?? 'Use the digits 0 to 9, without separators.';
  throw new Mistake(
    onlyDigits.test(text) ? advice : `${advice} The decimal mark is “${decimalMark}”.`,
    refusal?.unfinished ? 'unfinished' : 'wrong',
  );
}

/** Reads a match of `numberPattern`. */
export function readNumber(text: string, notation: Notation): Numeral {
  const { decimalMark } = notation;
  const [, mantissa = '', sign, power = '0'] = /^([^e]*)(?:e([-+−])?(.+))?$/iu.exec(text) ?? [];
  const halves = mantissa.replaceAll('٫', decimalMark).normalize('NFKC').split(decimalMark);
  // A mark that occurs more than once cannot be a decimal mark, so it is tried as a separator.
  const [whole = '', fraction = ''] = halves.length === 2 ? halves : [mantissa];

  if (!whole && !fraction) throw new Mistake('The decimal mark needs a digit.', 'unfinished');
  if (!onlyDigits.test(fraction))
    throw new Mistake(`Only digits may follow the decimal mark “${decimalMark}”.`);
  if (!onlyDigits.test(whole)) readInteger(whole, notation);

  const digits = [...whole].filter((character) => onlyDigits.test(character)).join('') + fraction;
  const exponent = Number(readInteger(power, notation)) * (sign && sign !== '+' ? -1 : 1);
  return { significand: readInteger(digits, notation), exponent: exponent - [...fraction].length };
}
