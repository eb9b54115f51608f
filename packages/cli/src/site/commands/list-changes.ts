import type { Storage } from '../../storage/storage.ts';
import { readLog } from '../history/change-log.ts';
import { findAdjustments } from '../history/find-adjustments.ts';
import { followManifests } from '../history/follow-manifests.ts';
import { openTrail } from '../history/open-trail.ts';
import { readSnapshot } from '../history/snapshots.ts';
import { describeStep, findListing, listSteps, stateOf, type Step } from '../history/steps.ts';
import { refuseUnknown } from '../manifest/entries.ts';
import { readManifestFile, type ManifestDocument } from '../manifest/manifest-file.ts';

export interface PastChange extends Pick<Step, 'revision' | 'time' | 'name' | 'by' | 'note'> {
  readonly action: string;
  readonly version?: string;
  readonly message: string;
}

/** No module that is published can have this name. */
const siteName = '(site)';
const recentManifests = 20;

/** What has changed in a site, or in one of its modules, newest first. `hasMore` if `limit` has cut that short. */
export async function listChanges(storage: Storage, name?: string, { limit = 20 } = {}) {
  const file = await readManifestFile(storage);
  const changes: PastChange[] = [];
  for await (const step of name === undefined
    ? followSite(storage, file.document)
    : followModule(storage, file.document, name)) {
    const { revision, time, by, note } = step;
    changes.push({ revision, time, name: step.name, ...describeStep(step), by, note });
    if (changes.length > limit) break;
  }
  // The shell has no settings. A module's are in the log, but for a recent gap.
  const depth = name === undefined ? limit + 1 : recentManifests;
  const adjustments = name === 'shell' ? [] : await findAdjustments(storage, file.document, name, depth);
  for (const { revision, time, name = siteName, action, parts, by, note } of adjustments) {
    const at = changes.findIndex((change) => change.revision < revision);
    changes.splice(at < 0 ? changes.length : at, 0, {
      revision,
      time,
      name,
      action,
      message: parts.join(', '),
      by,
      note,
    });
  }
  if (
    name !== undefined &&
    name !== 'shell' &&
    changes.length === 0 &&
    !findListing(file.document, name).entry
  )
    refuseUnknown(file, name);
  return { changes: changes.slice(0, Math.ceil(limit)), hasMore: changes.length > Math.ceil(limit) };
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
  for await (const { from = { modules: [] }, to, revision, time } of followManifests(storage, current)) {
    for (const step of listSteps(from, to, revision)) {
      if (!logs.has(step.name)) logs.set(step.name, readLog(storage, step.name));
      const logged = (await logs.get(step.name))?.findLast((each) => each.revision === revision);
      if (!logged) yield { ...step, time };
      // The manifest was edited by hand after that command.
      else if (stateOf(logged.after) !== stateOf(step.after)) yield { ...step, before: logged.after };
      if (logged) yield logged;
    }
  }
}
