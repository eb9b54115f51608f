/** What may stand before a fraction in ASCII digits. */
export type DecimalMark = '.' | ',';

/** The mark that a language writes among ASCII digits. */
export function findDecimalMark(language: string): DecimalMark {
  // A browser can report a tag that Intl rejects, such as Chromium's `en-US@posix`.
  const format = (tag?: string) => (0.5).toLocaleString(tag, { numberingSystem: 'latn' });
  try {
    return format(language).includes(',') ? ',' : '.';
  } catch {
    return format().includes(',') ? ',' : '.';
  }
}
