import type { Storage } from '../../storage/storage.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { toTime } from './open-trail.ts';
import { listHistory, readSnapshot } from './snapshots.ts';

export interface Transition {
  /** Absent before a site's first manifest. */
  readonly from?: ManifestDocument;
  readonly to: ManifestDocument;
  readonly revision: number;
  readonly time?: string;
}

/** Each of a site's manifests with the one before it, newest first. */
export async function* followManifests(
  storage: Storage,
  current: ManifestDocument,
): AsyncGenerator<Transition> {
  const snapshots = await listHistory(storage);
  // History is ahead of a manifest that was put back by hand.
  const isRestored = (snapshots[0]?.revision ?? 0) > (current.revision ?? 0);
  let [newer, revision] = [current, isRestored ? Infinity : (current.revision ?? Infinity)];
  for (const snapshot of snapshots) {
    const older = snapshot.revision < revision ? await readSnapshot(storage, snapshot.revision) : undefined;
    if (!older) continue;
    yield {
      from: older.document,
      to: newer,
      revision: snapshot.revision + 1,
      time: toTime(snapshot.modified),
    };
    [newer, revision] = [older.document, snapshot.revision];
  }
  if (revision === 1) yield { to: newer, revision };
}
