import type { Converter } from '@mullion/calculator';

/** Reads an integer as Math does, or else gives the cause. With no converter, it takes plain digits. */
export function readNumber(text: string, converter: Converter | undefined): bigint | string {
  const reading = converter?.read(text);
  if (reading?.kind === 'integer') return reading.value;
  if (!reading && /^\s*-?\d{1,100000}\s*$/.test(text)) return BigInt(text);
  return reading?.kind === 'refused' ? reading.cause : 'not a number';
}

/** The result in a line that History has copied, such as `7 ÷ 2 = 3, remainder 1`. */
export function readFormula(text: string): { total?: string; remainder?: string } {
  const [, total, remainder] = /^-?\d+ [^\n\t=]+ = (-?\d+)(?:, (remainder -?\d+))?$/.exec(text.trim()) ?? [];
  return { total, remainder };
}

/** Why a key can't be used. */
export function describeKey(key: string): string {
  if (key === ' ') return 'Only whole numbers work, with no space inside';
  return `Only whole numbers work, and there is no key ${key === 'Dead' ? 'for accents or “^”' : `“${key}”`}`;
}
