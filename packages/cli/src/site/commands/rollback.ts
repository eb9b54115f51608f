import type { ModuleEntry, Release } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import { checkContracts, type ContractOptions } from '../../contracts/check-contracts.ts';
import type { Storage } from '../../storage/storage.ts';
import { createGoalFinder } from '../history/create-goal-finder.ts';
import { openTrail } from '../history/open-trail.ts';
import { findListing, findTakenBack } from '../history/steps.ts';
import { assertExpected, type GuardedOptions } from '../manifest/assert-expected.ts';
import {
  describeRelease,
  findEntry,
  refuseUnknown,
  withEntry,
  withLiveRelease,
} from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import type { ManifestDocument, ManifestFile } from '../manifest/manifest-file.ts';
import { updateManifest, type Change, type Outcome } from '../manifest/update-manifest.ts';
import { rememberRecords } from '../releases/remember-records.ts';
import {
  assertShellFits,
  pagePath,
  readShellFile,
  readShellRecord,
  writeLivePage,
} from '../releases/shell-releases.ts';

export interface RollbackOptions extends GuardedOptions, ContractOptions {
  /** The version to go to, in place of the one before the live one. */
  readonly to?: string;
}

function describeMove(subject: string, from: Release, to: Release, isForward?: boolean) {
  const [doing, done, way] = isForward ? ['Moving', 'Moved', 'forward'] : ['Rolling', 'Rolled', 'back'];
  const rest = `${subject} ${way} from ${describeRelease(from)} to ${describeRelease(to)}`;
  return { doing: `${doing} ${rest}`, message: `${done} ${rest}.` };
}

/** Takes back a module's canary, or else the live release of a module or of `shell`, or else a module's removal. */
export async function rollback(site: Storage, name: string, options: RollbackOptions = {}): Promise<Outcome> {
  const { to, dryRun } = options;
  const { storage, recalled } = rememberRecords(site);
  const trail = openTrail(storage, name);
  const { findGoal, isUsable } = createGoalFinder(storage, name, trail, to);

  async function planModule(file: ManifestFile): Promise<Change> {
    const entry = findEntry(file, name);
    if (!entry) return planReturn(file);
    assertExpected(name, 'take back', entry.canary ?? entry, options);
    const was = describeRelease(entry);
    if (entry.canary && (to ?? was) === was) {
      const message = `Took back the canary ${name} ${describeRelease(entry.canary)}. Everyone gets ${was}.`;
      return { next: withEntry(file, { ...entry, canary: undefined }), message };
    }
    if (to === was) return { message: `${name} ${was} is already live.` };

    const { live, fallback, isForward, warnings } = await findGoal(file.document, entry);
    const next = withEntry(file, withLiveRelease(entry, live, fallback));
    const { doing, message } = describeMove(name, entry, live, isForward);
    refuseBreakage(doing, await findNewBreakage(file.document, next));
    const ended = entry.canary ? [`This ends the canary ${describeRelease(entry.canary)}.`] : [];
    return { next, isForward, warnings: [...ended, ...warnings], message };
  }

  /** Lists a removed module as it was, less any release whose files have gone since. */
  async function planReturn(file: ManifestFile): Promise<Change> {
    const { value: removal } = await trail(file.document).next();
    const { before, place } = (removal ?? {}) as { before?: ModuleEntry; place?: number };
    if (!before) return refuseUnknown(file, name);
    assertExpected(name, 'take back', undefined, options);

    const keep = async <T extends Release>(release?: T) =>
      release && (await isUsable(release)) ? release : undefined;
    let entry: ModuleEntry = {
      ...before,
      fallback: await keep(before.fallback),
      canary: await keep(before.canary),
    };
    const warnings = [];
    if (to !== undefined && to !== describeRelease(before)) {
      const goal = await findGoal(file.document, before);
      entry = withLiveRelease(before, goal.live, goal.fallback);
      warnings.push(...goal.warnings);
    } else if (!(await isUsable(before))) {
      throw new CliError(
        'RELEASE_GONE',
        `The files of ${name} ${describeRelease(before)} were pruned after its removal, or are damaged. Publish it again.`,
      );
    }
    const next = withEntry(file, entry, place);
    refuseBreakage(`Bringing ${name} back`, await findNewBreakage(file.document, next, name));
    return {
      next,
      warnings,
      message: `Brought back ${name} ${describeRelease(entry)}, which had been removed.`,
    };
  }

  async function planShell(file: ManifestFile): Promise<Change> {
    const { document } = file;
    const { entry } = findListing(document, name);
    if (!entry) throw new CliError('NO_EARLIER_RELEASE', 'The site has no shell to roll back. Publish one.');
    const unfinished = await findHalfRolledBack(document, entry);
    if (unfinished && (to ?? entry.version) === entry.version) {
      assertExpected(name, 'take back', unfinished, options);
      return { message: `Finished the rollback to shell ${entry.version}.` };
    }
    assertExpected(name, 'take back', entry, options);
    if (to === entry.version) return { message: `Shell ${to} is already live.` };

    const { live, fallback, isForward, warnings } = await findGoal(document, entry);
    const [record, spare] = await Promise.all(
      [live, fallback].map((release) => readShellRecord(storage, release?.version)),
    );
    if (!record)
      throw new CliError('RELEASE_GONE', `Shell ${live.version} has just been pruned. Publish it again.`);
    const { version, shares } = record.release;
    const shell = {
      ...document.shell,
      version,
      shares,
      fallback: spare && { version: spare.release.version, shares: spare.release.shares },
    };
    const next = { ...document, shell };
    await assertShellFits(storage, file, next, record);
    return { next, isForward, warnings, message: describeMove('the shell', entry, live, isForward).message };
  }

  /** The shell whose rollback was stopped between the manifest and the page, so that another would go too far. */
  async function findHalfRolledBack(document: ManifestDocument, entry: ModuleEntry) {
    const page = (await storage.read(pagePath))?.bytes;
    const shows = async (release?: Release) =>
      page && (await readShellFile(storage, release?.version, pagePath))?.equals(page);
    if (await shows(entry)) return;
    for await (const step of trail(document))
      return (await shows(step.isForward ? step.before : findTakenBack(step))) ? step.before : undefined;
  }

  async function plan(file: ManifestFile): Promise<Change> {
    const change = await (name === 'shell' ? planShell(file) : planModule(file));
    const notes = change.next ? await checkContracts(recalled, file.document, change.next, options) : [];
    return { ...change, warnings: [...(change.warnings ?? []), ...notes] };
  }

  const outcome = await updateManifest(storage, plan, {
    ...options,
    command: 'rollback',
    despiteFreeze: true,
  });
  if (name !== 'shell' || !(await writeLivePage(storage, dryRun))) return outcome;
  return { ...outcome, ...(dryRun ? { wouldChange: true } : { changed: true }) };
}
