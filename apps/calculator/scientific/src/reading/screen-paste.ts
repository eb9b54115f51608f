import { maxCharacters } from './tokenize.ts';

/** Why a text must stay out of the field, which would join its lines silently or choke on its length. */
export function screenPaste(text: string): string | undefined {
  if (text.length > maxCharacters) return 'Not pasted: too large. The limit is 100,000 characters.';
  if (/[\t-\r\x85\u2028\u2029]/.test(text.trim())) return 'Not pasted: paste one cell or line at a time.';
  return undefined;
}
