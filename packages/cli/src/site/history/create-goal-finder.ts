import type { ModuleEntry, Release } from '@mullion/manifest';
import { versionSchema } from '@mullion/manifest/internal';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';
import { describeRelease } from '../manifest/entries.ts';
import type { ManifestDocument } from '../manifest/manifest-file.ts';
import { isPresent } from '../releases/find-damage.ts';
import { listedRelease, readRecordOf, recordFile } from '../releases/read-build.ts';
import { pagePath } from '../releases/shell-releases.ts';
import { describeWithdrawal, findEarlierReleases, findWithdrawal } from './find-earlier-releases.ts';
import { isLater } from './is-later.ts';
import { openTrail, type Trail } from './open-trail.ts';
import { stateOf } from './steps.ts';

/** What is to be live, and its fallback. */
interface Goal {
  readonly live: Release;
  readonly fallback?: Release;
  /** It is later than the release that it replaces. */
  readonly isForward?: true;
  readonly warnings: readonly string[];
}

/** Finds where a rollback leads: to the version `to`, or else to the last good release. */
export function createGoalFinder(storage: Storage, name: string, trail: Trail, to: string | undefined) {
  const isUsable = async (release: Release) =>
    (name !== 'shell' || (await readRecordOf(storage, release))?.kind === 'shell') &&
    isPresent(storage, release);

  // Another team's publish makes this decide again, but changes nothing of what was found.
  const goals = new Map<string, Promise<Goal>>();
  function findGoal(document: ManifestDocument, entry: ModuleEntry) {
    const goal =
      goals.get(stateOf(entry)) ??
      (to === undefined ? findPrevious(document, entry) : findNamed(document, entry, to));
    goals.set(stateOf(entry), goal);
    return goal;
  }

  async function findPrevious(document: ManifestDocument, entry: ModuleEntry): Promise<Goal> {
    const [live, fallback] = await findEarlierReleases(entry, 2, { entry, steps: trail(document), isUsable });
    if (live) return { live, fallback, warnings: [] };
    throw new CliError(
      'NO_EARLIER_RELEASE',
      name === 'shell'
        ? 'The site holds no good shell from before the live one. Publish another.'
        : `The site holds no good release of '${name}' from before ${describeRelease(entry)}. Publish another, or use 'mullion remove'.`,
    );
  }

  async function findNamed(document: ManifestDocument, entry: ModuleEntry, version: string): Promise<Goal> {
    const { live, wasListed } = await findVersion(document, entry, version);
    if (!(await isUsable(live)))
      throw new CliError(
        'RELEASE_GONE',
        `The files of ${name} ${version} were pruned, or are damaged. Publish it again.`,
      );
    const [earlier] = await findEarlierReleases(live, 1, { entry, steps: trail(document), isUsable });
    const fullTrail = wasListed ? trail : openTrail(storage, name, { isExact: true });
    const withdrawal = await findWithdrawal(live, fullTrail(document));
    const warnings = withdrawal ? [`${name} ${version} ${describeWithdrawal(withdrawal)}.`] : [];
    if (!(await isLater(live, entry, fullTrail(document)))) return { live, fallback: earlier, warnings };

    // The release that is left stays good, so it is the fallback unless a good one lies between the two.
    const isBetween = earlier && (await isLater(earlier, entry, fullTrail(document)));
    const fallback = isBetween || !(await isUsable(entry)) ? earlier : entry;
    return { live, fallback, isForward: true, warnings };
  }

  async function findVersion(document: ManifestDocument, entry: ModuleEntry, version: string) {
    const once = new Map<string, Release>();
    let wasCanary = false;
    function note(listed?: ModuleEntry) {
      for (const release of [listed, listed?.fallback])
        if (release && !once.has(describeRelease(release))) once.set(describeRelease(release), release);
      wasCanary ||= listed?.canary?.version === version;
      return once.get(version);
    }
    let found = note(entry);
    if (!found) for await (const { before } of trail(document)) if ((found = note(before))) break;
    if (found) return { live: found, wasListed: true };

    // History may have been trimmed, or the search may have passed over it.
    const folder = `${name === 'shell' ? name : `modules/${name}`}/${version}`;
    const guess = { version, entry: toUrlPath(`${folder}/${name === 'shell' ? pagePath : recordFile}`) };
    const record =
      !wasCanary && v.is(versionSchema, version) ? await readRecordOf(storage, guess) : undefined;
    if (record)
      return { live: record.kind === 'module' ? listedRelease(record, folder) : guess, wasListed: false };
    const known = [...once.keys()].slice(0, 10).join(', ');
    throw new CliError(
      'VERSION_UNKNOWN',
      `${name} ${version} has never been live in this site. These have: ${known}.`,
    );
  }

  return { findGoal, isUsable };
}
