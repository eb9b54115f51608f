import { brokenFile } from './broken-file.ts';

function detectEncoding(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff|<\0\0\0|\0\0\0<)/.test(start)) return 'UTF-32';
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return 'UTF-16LE';
  if (/^(\xfe\xff|\0[^\0])/.test(start)) return 'UTF-16BE';
  // After UTF-8's byte-order mark this finds nothing, so the mark wins over the declaration.
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, though some writers say so.
  return declared === undefined || /^utf-?16/i.test(declared) ? 'UTF-8' : declared;
}

/** The text of an XML file, by its byte-order mark or else its declaration. */
export function decodeXml(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw brokenFile(file, 1, `the encoding ${encoding} is not supported. Save the file as UTF-8.`);
  }
  try {
    return decoder.decode(bytes);
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    throw brokenFile(
      file,
      readable.split(/\r\n?|\n/).length,
      `the text is not valid ${encoding}. Save the file as UTF-8, or declare its encoding.`,
    );
  }
}
