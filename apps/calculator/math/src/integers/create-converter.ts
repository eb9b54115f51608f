import type { Converter, Reading, Refusal } from '@mullion/calculator';
import { findNotation, type Notation } from './find-notation.ts';
import { foldDigits } from './fold-digits.ts';
import { foldMarks } from './fold-marks.ts';
import { readMagnitude } from './read-magnitude.ts';
import { refuse } from './refuse.ts';

const maxCharacters = 100_000;

function screen(text: string): Refusal | undefined {
  if (text.length > maxCharacters) return refuse('too long', 'The limit is 100,000 characters.');
  if (foldMarks(text).includes('\n')) return refuse('several values', 'Paste one cell or line at a time.');
  return undefined;
}

/** Reads integers as people write them, for a browser set to `language`. */
export function createConverter(language: string): Converter {
  // Not before it is needed: a page's first use of Intl takes longer than all else in this module's start.
  let notation: Notation | undefined;

  function read(original: string): Reading {
    const refusal = screen(original);
    if (refusal) return refusal;

    const text = foldDigits(foldMarks(original));
    if (text === undefined) return refuse('not a number', 'Use the digits of one script.');
    if (text === '') return { kind: 'blank' };

    const sign = /^[-+(]/.exec(text)?.[0] ?? '';
    const closed = sign === '(' && text.endsWith(')');
    notation ??= findNotation(language);
    const magnitude = readMagnitude(text.slice(sign.length, closed ? -1 : undefined).trim(), notation);

    if (typeof magnitude !== 'bigint') return magnitude;
    if (sign === '(' && !closed) return refuse('not a number', 'Close the bracket.', true);
    return { kind: 'integer', value: sign === '-' || closed ? -magnitude : magnitude };
  }

  return { read, screen };
}
