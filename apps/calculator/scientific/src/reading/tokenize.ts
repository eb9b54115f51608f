import { atPlace, Mistake } from '../mistake.ts';
import { numberPattern, readNumber, type Notation, type Numeral } from './read-number.ts';

export const functionNames = [
  'sqrt',
  'cbrt',
  'abs',
  'exp',
  'ln',
  'log',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
] as const;
export type FunctionName = (typeof functionNames)[number];

/** Each symbol, and its other spellings. */
const spellings = {
  '+': '＋ ﹢ ➕',
  '-': '− ‐ ‑ ‒ – — － ﹣ ➖',
  '*': '× x · ⋅ ∙ ∗ ＊ ✕ ✖',
  '/': '÷ : ∕ ⁄ ／ ➗',
  '^': '** ˆ ＾',
  '%': '％ ٪',
  '!': '！',
  '(': '（',
  ')': '）',
  '=': '＝',
  '²': '',
  '³': '',
  pi: 'π',
  e: '',
  ans: '',
  sqrt: '√',
  cbrt: '∛',
  asin: 'arcsin sin⁻¹',
  acos: 'arccos cos⁻¹',
  atan: 'arctan tan⁻¹',
};
export type SymbolName = keyof typeof spellings | FunctionName;

export type Token = { readonly at: number; readonly text: string } & (
  { readonly symbol: 'number'; readonly numeral: Numeral } | { readonly symbol: SymbolName | 'end' }
);

const symbols = new Map<string, SymbolName>(functionNames.map((name) => [name, name]));
for (const [symbol, others] of Object.entries(spellings))
  for (const spelling of `${symbol} ${others}`.trim().split(' ')) symbols.set(spelling, symbol as SymbolName);

export const findSymbol = (text: string) => symbols.get(text.toLowerCase());

export const maxCharacters = 100_000;
/** This also limits how deep the parser and the evaluation recurse. */
const maxTokens = 1000;

const longestFirst = [...symbols.keys()].sort((a, b) => b.length - a.length);
const numberAhead = new RegExp(`^${numberPattern}`, 'u');

/** Divides a run of letters, such as `pixe`, into names. */
function findSpelling(text: string): string | undefined {
  const start = text.slice(0, longestFirst[0]?.length).toLowerCase();
  return longestFirst.find((spelling) => start.startsWith(spelling));
}

function refuseUnknown(expression: string, at: number): Mistake {
  // `exa` is no `e × a`, so the whole word is to blame.
  const start = at - (/[a-z]{1,20}$/i.exec(expression.slice(Math.max(0, at - 20), at))?.[0].length ?? 0);
  if (/^[a-z]/i.test(expression.slice(at))) {
    const word = /^[a-z]{1,40}/i.exec(expression.slice(start))?.[0] ?? '';
    const rests = [expression.slice(start), expression.slice(at)].map((rest) => rest.toLowerCase());
    return rests.some((rest) => longestFirst.some((spelling) => spelling.startsWith(rest)))
      ? new Mistake(`Finish the name “${word}”.`, 'unfinished', start)
      : new Mistake(`“${word}” is not a known name.`, 'wrong', start);
  }
  const [character = ''] = expression.slice(at, at + 2);
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  const name = /[\p{C}\p{M}]/u.test(character) ? `the hidden character U+${code}` : `“${character}”`;
  return new Mistake(`Remove ${name}.`, 'wrong', at);
}

function readToken(expression: string, at: number, notation: Notation): Token {
  const rest = expression.slice(at);
  const [number] = numberAhead.exec(rest) ?? [];
  if (number) {
    try {
      return { at, text: number, symbol: 'number', numeral: atPlace(at, () => readNumber(number, notation)) };
    } catch (error) {
      // The user has typed on, and so will not finish this number.
      if (error instanceof Mistake && number !== rest) throw new Mistake(error.message, 'wrong', at);
      throw error;
    }
  }
  const spelling = findSpelling(rest) ?? '';
  const symbol = findSymbol(spelling);
  if (!symbol) throw refuseUnknown(expression, at);
  return { at, text: rest.slice(0, spelling.length), symbol };
}

export function tokenize(expression: string, notation: Notation): Token[] {
  if (expression.length > maxCharacters) throw new Mistake('Too large: the limit is 100,000 characters.');
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    const gap = expression.slice(at).search(/\S/);
    if (gap < 0) return tokens;
    if (tokens.length === maxTokens) throw new Mistake('Too large: the limit is 1,000 numbers and signs.');
    const token = readToken(expression, at + gap, notation);
    tokens.push(token);
    at = token.at + token.text.length;
  }
}
