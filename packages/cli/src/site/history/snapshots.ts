import { limits } from '@mullion/manifest/internal';
import type { CliError } from '../../cli-error.ts';
import type { ListedFile, Storage } from '../../storage/storage.ts';
import { skimManifest } from '../manifest/manifest-file.ts';

/** An earlier manifest. It was written, and so `modified`, at the moment when another replaced it. */
export interface Snapshot extends ListedFile {
  readonly revision: number;
}

export const snapshotPath = (revision: number) => `history/${revision}.json`;

/** Newest first. */
export async function listHistory(storage: Storage): Promise<Snapshot[]> {
  return (await storage.list('history'))
    .map((file) => ({ ...file, revision: Number(/^history\/(\d{1,15})\.json$/.exec(file.path)?.[1]) }))
    .filter(({ revision }) => !Number.isNaN(revision))
    .sort((a, b) => b.revision - a.revision);
}

/** Gives nothing for one that is gone, or that no browser could have read either. */
export async function readSnapshot(storage: Storage, revision: number) {
  const stored = await storage.read(snapshotPath(revision), limits.bytes).catch((error: CliError) => {
    if (error.code !== 'FILE_TOO_LARGE') throw error;
  });
  const document = stored && skimManifest(stored.bytes);
  return document ? { document, modified: stored.modified } : undefined;
}

/** Keeps a manifest under the first number from `revision` on that no other has, and returns that number. */
export async function keepInHistory(storage: Storage, bytes: Buffer, revision: number): Promise<number> {
  for (;;) {
    const path = snapshotPath(revision);
    const taken = await storage.read(path);
    if (!taken) {
      if (await storage.writeIf(path, bytes, undefined)) return revision;
    } else if (taken.bytes.equals(bytes)) {
      // An interrupted command may have left it long ago, and `prune` goes by its date.
      await storage.write(path, bytes);
      return revision;
    } else revision++;
  }
}
