import { moduleNameSchema } from '@mullion/manifest/internal';
import * as v from 'valibot';
import type { Storage } from '../../storage/storage.ts';

// A removed module's files stay, for the pages that are open. The mark keeps `scan` from listing them again.
const markSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ formatVersion: v.literal(1), files: v.array(v.string()) }),
);

export const markPath = (name: string) => `modules/${name}/.removed`;

export async function markRemoved(storage: Storage, name: string): Promise<void> {
  if (!v.is(moduleNameSchema, name)) return;
  const files = (await storage.list(`modules/${name}`)).map(({ path }) => path);
  if (files.length > 0)
    await storage.write(markPath(name), Buffer.from(JSON.stringify({ formatVersion: 1, files })));
}

/** The paths of the files that a module had when it was removed. */
export async function readRemovedFiles(storage: Storage, name: string): Promise<string[]> {
  const mark = v.safeParse(markSchema, (await storage.read(markPath(name)))?.bytes.toString());
  return mark.success ? mark.output.files : [];
}
