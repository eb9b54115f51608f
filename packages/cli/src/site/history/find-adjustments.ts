import type { Storage } from '../../storage/storage.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { listAdjustments, readAdjustments, type Adjustment } from './adjustments.ts';
import { followManifests } from './follow-manifests.ts';
import { readFreezeLog } from './freeze-log.ts';

/**
 * The adjustments and freezes of a site, or the adjustments of one module, newest first. The log has those that a
 * command made. The last `depth` manifests add those that were made by hand, or by a command that was killed.
 */
export async function findAdjustments(
  storage: Storage,
  current: ManifestDocument,
  name: string | undefined,
  depth: number,
): Promise<Adjustment[]> {
  // As with a module's log, a damaged one leaves a gap.
  const skipDamaged = (error: Error & { code?: string }) => {
    if (error.code === 'LOG_DAMAGED') return [];
    throw error;
  };
  const logged = await readAdjustments(storage).catch(skipDamaged);
  const freezes = (name === undefined ? await readFreezeLog(storage).catch(skipDamaged) : []).map(
    (event) => ({
      ...event,
      parts: [event.action === 'freeze' ? 'freeze began' : 'freeze ended'],
    }),
  );

  const unlogged: Adjustment[] = [];
  let count = 0;
  for await (const { from, to, revision, time } of followManifests(storage, current)) {
    for (const found of from ? listAdjustments(from, to, revision) : []) {
      const known = logged.filter((each) => each.revision === revision && each.name === found.name);
      const parts = found.parts.filter((part) => !known.some((each) => each.parts.includes(part)));
      if (parts.length > 0) unlogged.push({ ...found, parts, time });
    }
    if (++count >= depth) break;
  }
  const all: Adjustment[] = [...logged, ...freezes, ...unlogged];
  return all
    .filter((each) => name === undefined || each.name === name)
    .reverse()
    .sort((a, b) => b.revision - a.revision);
}
