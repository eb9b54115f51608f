import type { Storage } from '../storage/storage.ts';
import { readHistory } from './history.ts';
import type { ManifestFile } from './manifest-file.ts';

/** How to follow one module, or the shell, through a site's manifests. */
export interface Lineage<T> {
  find(file: ManifestFile): (T & { readonly fallback?: T }) | undefined;
  identify(release: T): unknown;
  isUsable(release: T): Promise<boolean>;
}

/**
 * The last two good releases before the live one: the one to go back to, and its fallback.
 *
 * History needs no list of rollbacks. A release that was replaced in good standing is the fallback of the
 * next manifest, so one that left the live place in any other way was taken back.
 */
export async function findEarlierReleases<T>(
  storage: Storage,
  file: ManifestFile,
  lineage: Lineage<T>,
): Promise<T[]> {
  const idOf = (release: T | undefined) => release && lineage.identify(release);
  const found: T[] = [];
  let newer = lineage.find(file);
  const passed = new Set([idOf(newer)]);

  async function consider(release: T | undefined) {
    if (!release || passed.has(idOf(release))) return;
    passed.add(idOf(release));
    if (await lineage.isUsable(release)) found.push(release);
  }

  await consider(newer?.fallback);
  for await (const snapshot of readHistory(storage)) {
    const older = lineage.find(snapshot);
    if (!older) break;
    if (idOf(older) !== idOf(newer?.fallback)) passed.add(idOf(older));
    await consider(older);
    await consider(older.fallback);
    if (found.length >= 2) break;
    newer = older;
  }
  return found.slice(0, 2);
}
