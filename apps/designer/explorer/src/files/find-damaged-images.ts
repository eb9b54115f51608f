import type { NewFile } from './file-entry.ts';
import { isWholeImage } from './is-whole-image.ts';

const canDecode = (bytes: Uint8Array<ArrayBuffer>) =>
  createImageBitmap(new Blob([bytes])).then(
    (bitmap) => {
      bitmap.close();
      return true;
    },
    () => false,
  );

/** Gives their names. Decoding alone won't do, as browsers draw as much of some formats as there is. */
export async function findDamagedImages(
  files: readonly Pick<NewFile, 'name' | 'content'>[],
): Promise<string[]> {
  const names: string[] = [];
  for (const { name, content } of files)
    if (typeof content === 'object' && !(isWholeImage(content) && (await canDecode(content))))
      names.push(name);
  return names;
}
