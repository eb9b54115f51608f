export type Reading = { value: bigint; error?: undefined } | { value?: undefined; error: string };

const maxDigits = 15;

/**
 * Reads and writes numbers as a language does. A value is a whole count of its smallest unit, such as
 * cents for two decimals, so no sum is ever rounded.
 */
export function createNotation(locale: string) {
  // Some languages group only from five digits on, but their readers still take "1.000" for a thousand.
  const grouped = new Intl.NumberFormat(locale, { useGrouping: 'always' });
  const mark = (type: string) =>
    grouped.formatToParts(1234.5).find((part) => part.type === type)?.value ?? '';
  const ownDigits = Array.from({ length: 10 }, (_, digit) => grouped.format(digit));

  /** Leaves Latin digits, and the marks that a keyboard has in place of the typographer's. */
  const simplify = (text: string) =>
    [...text]
      .map((character) => (ownDigits.includes(character) ? ownDigits.indexOf(character) : character))
      .join('')
      .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
      .replace(/\p{Bidi_Control}/gu, '')
      .replace(/\s/g, ' ')
      .replaceAll('’', "'")
      .replaceAll('−', '-');

  function write(value: bigint, decimals: number): string {
    // As text the number stays exact; as a float it would not beyond 2^53.
    const exact = `${value}e-${decimals}` as Intl.StringNumericLiteral;
    return new Intl.NumberFormat(locale, { minimumFractionDigits: decimals }).format(exact);
  }

  function read(text: string, decimals: number): Reading {
    const example = write(12_345n * 10n ** BigInt(decimals), decimals);
    const simple = simplify(text).trim();
    const [whole = '', fraction = '', ...rest] = simple.replace(/^-/, '').split(simplify(mark('decimal')));
    const digits = whole.replaceAll(simplify(mark('group')), '');

    if (rest.length > 0 || !/^\d+$/.test(digits + fraction))
      return { error: `Write a number such as ${example}.` };
    if (digits.length > maxDigits) return { error: `Use at most ${maxDigits} digits.` };
    // "1,5" in English may mean one and a half or be a slip for 15, so it is not guessed at.
    if (whole !== digits && whole !== simplify(grouped.format(BigInt(digits)))) {
      return { error: `“${mark('group')}” only separates thousands here, as in ${example}.` };
    }
    if (fraction.length > decimals) {
      const rule = decimals === 0 ? 'Use a whole number' : `Use at most ${decimals} decimals`;
      return { error: `${rule}: “${mark('decimal')}” is the decimal mark here.` };
    }
    const value = BigInt(digits + fraction.padEnd(decimals, '0'));
    return { value: simple.startsWith('-') ? -value : value };
  }

  return { read, write };
}
export type Notation = ReturnType<typeof createNotation>;
