import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

const mostLevels = 500;
const mostBytes = 16 * 2 ** 20;

/** Whether JSON, with comments or without, is nested so deeply that code which walks it would run out of stack. */
export function isTooDeep(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= mostLevels; at++) {
    const [sign, next] = [text[at], text[at + 1]];
    if (sign === '{' || sign === '[') depth++;
    else if (sign === '}' || sign === ']') depth--;
    else if (sign === '"')
      for (at++; at < text.length && text[at] !== '"'; at++) at += Number(text[at] === '\\');
    else if (sign === '/' && next === '*') at = text.indexOf('*/', at + 2) + 1 || text.length;
    else if (sign === '/' && next === '/') while (at < text.length && !'\r\n'.includes(text[at] ?? '')) at++;
  }
  return depth > mostLevels;
}

export const tooDeep = `is nested too deeply: it may have ${mostLevels} levels at most`;

export interface JsonFile {
  readonly text: string;
  readonly value: unknown;
  readonly hasMark: boolean;
  /** Set if it is in a legacy code page. `text` then has U+FFFD for each letter that can't be read. */
  readonly encodingFlaw?: string;
}

/** Reads a package.json as npm does. The message of what it throws completes a sentence that begins with the file's name. */
export function readJson(file: string): JsonFile {
  if (statSync(file).size > mostBytes)
    throw new Error(`is too large: it may have ${mostBytes / 2 ** 20} MB at most`);
  const bytes = readFileSync(file);
  if (/^(fffe|feff|00|..00)/.test(bytes.toString('hex', 0, 2)))
    throw new Error("is saved as UTF-16, which npm and Node can't read. Save it as UTF-8");
  const text = new TextDecoder().decode(bytes);
  if (isTooDeep(text)) throw new Error(tooDeep);
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  const encodingFlaw = isUtf8(bytes)
    ? undefined
    : `is not valid UTF-8 at line ${line}, so it seems to be in a legacy code page. Save it as UTF-8`;
  try {
    return { text, value: JSON.parse(text), hasMark: bytes[0] === 0xef, encodingFlaw };
  } catch (error) {
    throw new Error(encodingFlaw ?? `is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}
