import { CliError } from '../../cli-error.ts';
import { isTooDeep, tooDeep } from '../../project/read-json.ts';

export interface Assignment {
  readonly key: string;
  readonly value: unknown;
  readonly warning?: string;
}

const refuse = (message: string) => new CliError('INVALID_SETTING', message);

/** Reads `KEY=VALUE`. The value is JSON if it parses, or else text. */
export function parseAssignment(word: string): Assignment {
  const at = word.indexOf('=');
  if (at < 0) throw refuse(`'${word}' has no value. Write KEY=VALUE, with no space around the '='.`);
  const [key, text] = [word.slice(0, at), word.slice(at + 1)];
  if (!/^[^\s\p{Cc}]+$/u.test(key) || key === '__proto__')
    throw refuse(`'${key}' can't be a setting's key, which is not empty or __proto__, and has no spaces.`);

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const warning = /^\s*[[{]/.test(text)
      ? `The value of ${key} is not valid JSON, so it is text. Your shell may have taken its quotes.`
      : undefined;
    return { key, value: text, warning };
  }
  // As deep as it will lie in the manifest.
  if (isTooDeep(`[[[[${text}]]]]`)) throw refuse(`The value of ${key} ${tooDeep}.`);

  // Such as a version, an id or a commit's hash.
  if (typeof value === 'number' && JSON.stringify(value) !== text.trim()) {
    const warning = `The value of ${key} is text, since as a number ${text} would become ${value}.`;
    return { key, value: text, warning };
  }
  for (const [token, colon] of text.matchAll(/"(?:\\.|[^"\\])*"(\s*:)?|-?\d[\d.eE+-]*/g)) {
    if (colon && JSON.parse(token.slice(0, -colon.length)) === '__proto__')
      throw refuse(`The value of ${key} has the key __proto__, which is not allowed.`);
    if (!token.startsWith('"') && JSON.stringify(Number(token)) !== token)
      throw refuse(
        `In the value of ${key}, ${token} would become ${Number(token)}. Write that, or quote it.`,
      );
  }
  return { key, value };
}
