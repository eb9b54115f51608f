import { integrityOf } from '../../release/integrity-of.ts';
import { assertWithinLimit, type Storage } from '../../storage/storage.ts';
import { folderOf, type Build } from './read-build.ts';

/** The site as `read` would find it with these builds uploaded. Their folders cost no request, and listings leave them out. */
export function withBuilds(storage: Storage, builds: readonly Build[]): Storage {
  const folders = builds.map(({ record, files, folder = folderOf(record) }) => ({
    prefix: `${folder}/`,
    files,
  }));
  return {
    ...storage,
    async read(path, limit) {
      const folder = folders.find(({ prefix }) => path.startsWith(prefix));
      if (!folder) return storage.read(path, limit);
      const bytes = folder.files.get(path.slice(folder.prefix.length));
      if (!bytes) return;
      assertWithinLimit(path, bytes.length, limit);
      return { bytes, tag: integrityOf(bytes) };
    },
  };
}
