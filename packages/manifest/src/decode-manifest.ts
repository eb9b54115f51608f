import { ManifestError } from './manifest-error.ts';

/** The text of a manifest as an editor may have saved it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeManifest(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of the first character, which is always ASCII.
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines =
      new TextDecoder(encoding)
        .decode(bytes)
        .split('\uFFFD')[0]
        ?.split(/\r\n?|\n/) ?? [];
    throw new ManifestError(
      'MANIFEST_ENCODING',
      `The manifest is not valid ${encoding.toUpperCase()} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}. Save it as UTF-8.`,
    );
  }
}
