// Chinese writes decimal numbers with these, but Unicode files them as letters and keeps them apart.
const hanDigits = '〇一二三四五六七八九';
const anyDigit = /[\p{Nd}〇一二三四五六七八九]/gu;

function digitsOfScript(digit: string): string[] {
  if (hanDigits.includes(digit)) return [...hanDigits];

  // Unicode keeps each script's digits in order from 0 to 9, but some such sets touch one another.
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  const zero = code - ((code - first) % 10);
  return Array.from({ length: 10 }, (_, value) => String.fromCodePoint(zero + value));
}

/** Rewrites every digit in ASCII. Gives undefined if they are not all of one script. */
export function foldDigits(text: string): string | undefined {
  let script: string[] | undefined;
  let mixed = false;
  const folded = text.replace(anyDigit, (digit) => {
    const value = (script ??= digitsOfScript(digit)).indexOf(digit);
    mixed ||= value < 0;
    return String(value);
  });
  return mixed ? undefined : folded;
}
