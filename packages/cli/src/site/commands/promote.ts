import type { Canary, ModuleEntry } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { assertExpected, type GuardedOptions } from '../manifest/assert-expected.ts';
import { describeRelease, getEntry, withEntry, withLiveRelease } from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import { isPresent } from '../releases/find-damage.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import { updateManifest, type Change, type Outcome } from '../manifest/update-manifest.ts';

export async function planPromotion(
  storage: Storage,
  file: ManifestFile,
  entry: ModuleEntry,
  canary: Canary,
): Promise<Change> {
  const label = `${entry.name} ${describeRelease(canary)}`;
  if (!(await isPresent(storage, canary))) {
    throw new CliError('RELEASE_GONE', `The files of ${label} are missing or damaged. Publish it again.`);
  }
  const next = withEntry(file, withLiveRelease(entry, canary, entry));
  refuseBreakage(`Promoting ${label}`, await findNewBreakage(file.document, next));
  return { next, message: `Promoted ${label}: it is live for everyone.` };
}

/** The entry whose canary a command is to act on. `verb` is what it would do. */
export function getCanaryEntry(file: ManifestFile, name: string, verb: string, options: GuardedOptions) {
  if (name === 'shell')
    throw new CliError(
      'SHELL_HAS_NO_CANARY',
      `A shell has no canary to ${verb}. 'mullion publish' makes one live.`,
    );
  const entry = getEntry(file, name);
  const { canary } = entry;
  assertExpected(name, verb, canary, options);
  if (canary) return { entry, canary };
  throw new CliError(
    'NO_CANARY',
    `'${name}' has no canary to ${verb}. Start one with 'mullion publish --canary'.`,
  );
}

/** Gives a module's canary to everyone. */
export function promote(storage: Storage, name: string, options: GuardedOptions = {}): Promise<Outcome> {
  return updateManifest(
    storage,
    async (file) => {
      const { entry, canary } = getCanaryEntry(file, name, 'promote', options);
      return planPromotion(storage, file, entry, canary);
    },
    { ...options, command: 'promote' },
  );
}
