import { printParseErrorCode, visit } from 'jsonc-parser';
import { decodeManifest } from './decode-manifest.ts';
import { ManifestError } from './manifest-error.ts';

/** Reads a manifest that is not plain JSON in UTF-8: one with comments, trailing commas or another encoding. */
export function parseTolerantly(bytes: Uint8Array): unknown {
  const text = decodeManifest(bytes);
  if (text.trim() === '') throw new ManifestError('MANIFEST_EMPTY', 'The manifest is empty.');
  if (text.trimStart().startsWith('<')) {
    throw new ManifestError('MANIFEST_IS_HTML', 'HTML came where the manifest was expected.');
  }

  // The tokens are joined into plain JSON, as the library's own `parse` would let `__proto__` set a prototype.
  const tokens: string[] = [];
  const write = (token: string) => void tokens.push(token);
  const close = (token: string) => {
    if (tokens.at(-1) === ',') tokens.pop();
    write(token);
  };
  const copy = (_: unknown, offset: number, length: number) => write(text.slice(offset, offset + length));
  try {
    visit(
      text,
      {
        onObjectBegin: () => write('{'),
        onArrayBegin: () => write('['),
        onObjectEnd: () => close('}'),
        onArrayEnd: () => close(']'),
        onSeparator: write,
        onObjectProperty: copy,
        onLiteralValue: copy,
        onError(code, offset, _length, line, column) {
          const words = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
          const cause = offset >= text.length ? 'it ends too early' : words;
          const message = `The manifest has a syntax error at line ${line + 1}, column ${column + 1}: ${cause}.`;
          throw new ManifestError('MANIFEST_SYNTAX', message);
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    throw error instanceof RangeError
      ? new ManifestError('MANIFEST_SYNTAX', 'The manifest is nested too deeply.')
      : error;
  }
  return JSON.parse(tokens.join(''));
}
