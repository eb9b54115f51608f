import type { Storage, StoredFile } from '../../storage/storage.ts';
import { folderOf, type Build } from './read-build.ts';

/** A site as it will read once these builds have been uploaded. */
export function withBuilds(storage: Storage, builds: readonly Build[]): Storage {
  const added = new Map<string, StoredFile>(
    builds.flatMap(({ record, files, folder = folderOf(record) }) =>
      [...files].map(([path, bytes]) => [`${folder}/${path}`, { bytes, tag: '' }] as const),
    ),
  );
  return { ...storage, read: async (path, limit) => added.get(path) ?? storage.read(path, limit) };
}
