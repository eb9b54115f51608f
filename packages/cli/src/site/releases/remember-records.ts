import type { Storage, StoredFile } from '../../storage/storage.ts';
import { recordFile } from './read-build.ts';

/** `storage` reads the site as ever. `recalled` makes no second request for a release's record that it has read. */
export function rememberRecords(site: Storage): { storage: Storage; recalled: Storage } {
  const records = new Map<string, StoredFile | undefined>();
  async function read(path: string, limit?: number) {
    const stored = await site.read(path, limit);
    if (path.endsWith(`/${recordFile}`)) records.set(path, stored);
    return stored;
  }
  return {
    storage: { ...site, read },
    recalled: {
      ...site,
      read: async (path, limit) => (records.has(path) ? records.get(path) : read(path, limit)),
    },
  };
}
