import { setTimeout } from 'node:timers/promises';
import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { logChanges, type Author } from '../history/change-log.ts';
import { assertNotFrozen } from '../history/freeze-log.ts';
import { keepInHistory, listHistory, snapshotPath } from '../history/snapshots.ts';
import type { StartupChange } from '../startup/weigh-startup.ts';
import { manifestPath, readManifestFile, rewriteManifest } from './manifest-file.ts';
import type { ManifestDocument, ManifestFile } from './manifest-file.ts';

/** What a command did to a site. */
export interface Outcome {
  readonly changed: boolean;
  /** Only in a dry run. */
  readonly wouldChange?: boolean;
  readonly revision: number;
  readonly message: string;
  readonly warnings: readonly string[];
  readonly startup?: StartupChange;
}

export interface Change {
  /** Absent if the manifest is to stay as it is. */
  readonly next?: ManifestDocument;
  /** In the past tense. */
  readonly message: string;
  readonly warnings?: readonly string[];
  readonly startup?: StartupChange;
  /** For the log: it goes to a later release, and so takes none back. */
  readonly isForward?: boolean;
  /** Writes what must be there before the manifest. Deciding on a change writes nothing. */
  prepare?(): Promise<unknown>;
}

export interface ChangeOptions extends Author {
  readonly dryRun?: boolean;
  /** The user's flag. A command that must work in an emergency sets it itself. */
  readonly despiteFreeze?: boolean;
}

const attempts = 200;

const verbs: Record<string, string> = {
  Added: 'add',
  Brought: 'bring',
  Dropped: 'drop',
  Finished: 'finish',
  Froze: 'freeze',
  Moved: 'move',
  Promoted: 'promote',
  Published: 'publish',
  Raised: 'raise',
  Removed: 'remove',
  Rolled: 'roll',
  Switched: 'switch',
  Took: 'take',
  Unfroze: 'unfreeze',
  Updated: 'update',
  Wrote: 'write',
};

/** The outcome of a change that is only tried. */
export function asDryRun(outcome: Outcome): Outcome {
  const message = outcome.message.replace(/(?<=^|\. )[A-Z][a-z]+/g, (word) =>
    verbs[word] ? `Would ${verbs[word]}` : word,
  );
  return { ...outcome, changed: false, wouldChange: outcome.changed, message };
}

/** Changes the manifest in one atomic step. If another command gets in first, `decide` is asked again. */
export async function updateManifest(
  storage: Storage,
  decide: (file: ManifestFile) => Promise<Change>,
  options: ChangeOptions & { readonly command: string; readonly mayBeAbsent?: boolean },
): Promise<Outcome> {
  let newest: number | undefined;

  for (let attempt = 1; attempt <= attempts; attempt++) {
    const file = await readManifestFile(storage, options);
    const { stored, document } = file;
    const own = Math.ceil(document.revision ?? 0);
    // Either another command has got in, or an old manifest was put back by hand. History is listed before the
    // manifest is read again, so it is ahead of that only in the second case.
    if (newest === undefined && (own === 0 || (await storage.read(snapshotPath(own + 1))))) {
      newest = (await listHistory(storage))[0]?.revision ?? 0;
      continue;
    }

    // After the manifest is read: a freeze that comes later raises its revision, and so fails the write below.
    if (!options.despiteFreeze) await assertNotFrozen(storage);

    const { next, message, warnings = [], startup, isForward, prepare } = await decide(file);
    const outcome = {
      changed: Boolean(next),
      revision: document.revision ?? 0,
      message,
      warnings,
      ...(startup && { startup }),
    };
    if (options.dryRun) return asDryRun(outcome);
    if (!next) return outcome;

    const floor = Math.max(own, newest ?? 0);
    if (!Number.isSafeInteger(floor + attempts)) {
      throw new CliError(
        'REVISION_TOO_LARGE',
        `The manifest's revision, ${floor}, can't be raised. Lower it.`,
      );
    }
    await prepare?.();
    const revision = 1 + (stored ? await keepInHistory(storage, stored.bytes, floor) : floor);
    const bytes = await rewriteManifest(file, { ...next, revision });
    // A write whose answer was lost is sent again and refused, though it landed. A rollback must not run twice.
    const holds = async (path: string) => (await storage.read(path))?.bytes.equals(bytes);
    if (
      (await storage.writeIf(manifestPath, bytes, stored?.tag)) ||
      (await holds(manifestPath)) ||
      (await holds(snapshotPath(revision)))
    ) {
      const unlogged = await logChanges(storage, document, { ...next, revision }, { ...options, isForward });
      return { ...outcome, revision, warnings: [...warnings, ...unlogged] };
    }
    await setTimeout(Math.random() * Math.min(1000, 25 * 2 ** attempt));
  }
  throw new CliError(
    'MANIFEST_CONTENDED',
    `The manifest of ${storage.address} changed under this command ${attempts} times. Try again.`,
  );
}
