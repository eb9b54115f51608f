import { MullionError } from '@mullion/infrastructure';
import { decodeXml } from '../xml/decode-xml.ts';
import { parseScreen } from '../xml/parse-screen.ts';
import { serializeScreen } from '../xml/serialize-screen.ts';
import type { NewFile } from './file-entry.ts';
import { imageEndingOf, imageEndings, imageTypeOf } from './image-types.ts';

export const isItem = (path: string) => /\.xml$/i.test(path) || imageEndingOf(path) !== undefined;

/** Checks a file from outside, and gives it as it is stored. */
export function readItem(path: string, bytes: Uint8Array<ArrayBuffer>): Omit<NewFile, 'id'> {
  const name = path.slice(path.lastIndexOf('/') + 1).normalize();
  if (/\.xml$/i.test(name)) {
    const screen = parseScreen(decodeXml(bytes, path), path);
    return { kind: 'screen', name: name.slice(0, -4), content: serializeScreen(screen) };
  }
  if (imageEndingOf(name) && imageTypeOf(bytes)) return { kind: 'image', name, content: bytes };
  throw new MullionError(
    'FILE_UNSUPPORTED',
    `${path} is neither a screen (.xml) nor a readable image (${imageEndings.join(' ')}).`,
  );
}
