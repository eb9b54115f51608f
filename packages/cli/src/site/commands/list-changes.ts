import type { Storage } from '../../storage/storage.ts';
import { readLog } from '../history/change-log.ts';
import { openTrail, toTime } from '../history/open-trail.ts';
import { listHistory, readSnapshot } from '../history/snapshots.ts';
import { describeStep, findListing, listSteps, stateOf, type Step } from '../history/steps.ts';
import { refuseUnknown } from '../manifest/entries.ts';
import { readManifestFile, type ManifestDocument } from '../manifest/manifest-file.ts';

export interface PastChange extends Pick<Step, 'revision' | 'time' | 'name' | 'by' | 'note'> {
  readonly action: string;
  readonly version?: string;
  readonly message: string;
}

/** What has changed in a site, or in one of its modules, newest first. `hasMore` if `limit` has cut that short. */
export async function listChanges(storage: Storage, name?: string, { limit = 20 } = {}) {
  const file = await readManifestFile(storage);
  const changes: PastChange[] = [];
  for await (const step of name === undefined
    ? followSite(storage, file.document)
    : followModule(storage, file.document, name)) {
    if (changes.length >= limit) return { changes, hasMore: true };
    const { revision, time, by, note } = step;
    changes.push({ revision, time, name: step.name, ...describeStep(step), by, note });
  }
  if (
    name !== undefined &&
    name !== 'shell' &&
    changes.length === 0 &&
    !findListing(file.document, name).entry
  )
    refuseUnknown(file, name);
  return { changes, hasMore: false };
}

async function* followModule(
  storage: Storage,
  document: ManifestDocument,
  name: string,
): AsyncGenerator<Step> {
  let earliest = findListing(document, name).entry;
  for await (const step of openTrail(storage, name, { isExact: true })(document)) {
    earliest = step.before;
    yield step;
  }
  // A site's first manifest has none before it.
  const first = earliest && (document.revision === 1 ? document : (await readSnapshot(storage, 1))?.document);
  if (first && stateOf(findListing(first, name).entry) === stateOf(earliest))
    yield { name, revision: 1, after: earliest };
}

/** The manifests say what changed, whoever did it, and the logs add who. */
async function* followSite(storage: Storage, current: ManifestDocument): AsyncGenerator<Step> {
  const logs = new Map<string, Promise<Step[]>>();
  async function* compare(from: ManifestDocument, to: ManifestDocument, revision: number, modified?: number) {
    for (const step of listSteps(from, to, revision)) {
      if (!logs.has(step.name)) logs.set(step.name, readLog(storage, step.name));
      const logged = (await logs.get(step.name))?.findLast((each) => each.revision === revision);
      if (!logged) yield { ...step, time: toTime(modified) };
      // The manifest was edited by hand after that command.
      else if (stateOf(logged.after) !== stateOf(step.after)) yield { ...step, before: logged.after };
      if (logged) yield logged;
    }
  }

  const snapshots = await listHistory(storage);
  // History is ahead of a manifest that was put back by hand.
  const isRestored = (snapshots[0]?.revision ?? 0) > (current.revision ?? 0);
  let [newer, revision] = [current, isRestored ? Infinity : (current.revision ?? Infinity)];
  for (const snapshot of snapshots) {
    const older = snapshot.revision < revision ? await readSnapshot(storage, snapshot.revision) : undefined;
    if (!older) continue;
    yield* compare(older.document, newer, snapshot.revision + 1, snapshot.modified);
    [newer, revision] = [older.document, snapshot.revision];
  }
  if (revision === 1) yield* compare({ modules: [] }, newer, 1);
}
