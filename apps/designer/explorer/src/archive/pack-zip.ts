import { strToU8, zipSync, type Zippable } from 'fflate';
import type { Content } from '../files/file-entry.ts';

/** An item without content is a folder. */
export function packZip(items: readonly { path: string; content?: Content }[]): Uint8Array<ArrayBuffer> {
  const entries = items.map(({ path, content }): [string, Zippable[string]] =>
    typeof content === 'string'
      ? [path, [strToU8(content), { level: 6 }]]
      : // Images are compressed already.
        [content ? path : `${path}/`, [content ?? new Uint8Array(), { level: 0 }]],
  );
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
