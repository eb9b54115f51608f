import type { Refusal } from '@mullion/calculator';
import type { GroupSizes, Notation } from './find-notation.ts';
import { refuse } from './refuse.ts';

function fits(groups: readonly string[], [last, others]: GroupSizes, stillTyping: boolean): boolean {
  return groups.every(({ length, 0: lead }, index) => {
    if (index === 0) return length > 0 && length <= others && lead !== '0';
    if (index < groups.length - 1) return length === others;
    return stillTyping ? length < last : length === last;
  });
}

/** A character in quotes, or its code point where there would be nothing to see. */
function spell(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return /[\p{C}\p{M}\p{DI}]/u.test(character) ? `the hidden character U+${code}` : `“${character}”`;
}

/** Reads ASCII digits with their separators and decimal mark, but no sign. */
export function readMagnitude(
  text: string,
  { decimalMark, separators, patterns }: Notation,
): bigint | Refusal {
  const stray = text.match(/\D/gu)?.find((mark) => mark !== decimalMark && !separators.includes(mark));
  if (stray) {
    return refuse(
      'not a number',
      '+-()'.includes(stray) ? 'Use one leading sign, or one pair of brackets.' : `Remove ${spell(stray)}.`,
    );
  }
  if (!/\d/.test(text)) return refuse('not a number', 'Add the digits.', text === '');

  // A mark that occurs more than once cannot be a decimal mark, so it is tried as a separator.
  const halves = text.split(decimalMark);
  const [whole = '', fraction] = halves.length === 2 ? halves : [text];
  const isGrouped = (groups: string[], stillTyping = false) =>
    patterns.some((sizes) => fits(groups, sizes, stillTyping));

  if (fraction && /[^0]/.test(fraction)) {
    return refuse('not a whole number', `Only zeros may follow the decimal mark “${decimalMark}”.`);
  }

  const groups = whole.split(/\D/);
  if (new Set(whole.match(/\D/g)).size > 1) return refuse('bad grouping', 'Use one kind of separator.');
  if (groups.length > 1 && !isGrouped(groups)) {
    return whole.startsWith('0')
      ? refuse('bad grouping', 'The first group cannot start with 0.')
      : refuse(
          'bad grouping',
          'Use groups of three digits.',
          fraction === undefined && isGrouped(groups, true),
        );
  }

  // 1.000 is a thousand in half the world. 1,000.000, 1000.000 and 0.000 have one reading only.
  if (fraction === '000' && groups.length === 1 && isGrouped([whole, fraction])) {
    return refuse('ambiguous', `Write ${whole} or ${whole}000.`);
  }
  return BigInt(groups.join(''));
}
