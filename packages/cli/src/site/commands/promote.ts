import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { assertExpected, type GuardedOptions } from '../manifest/assert-expected.ts';
import { describeRelease, getEntry, withEntry, withLiveRelease } from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import { isPresent } from '../releases/find-damage.ts';
import { updateManifest, type Outcome } from '../manifest/update-manifest.ts';

/** Gives a module's canary to everyone. */
export function promote(storage: Storage, name: string, options: GuardedOptions = {}): Promise<Outcome> {
  return updateManifest(
    storage,
    async (file) => {
      if (name === 'shell') {
        throw new CliError(
          'SHELL_HAS_NO_CANARY',
          "A shell has no canary to promote. 'mullion publish' makes one live.",
        );
      }
      const entry = getEntry(file, name);
      const { canary } = entry;
      assertExpected(name, 'promote', canary, options);
      if (!canary) {
        throw new CliError(
          'NO_CANARY',
          `'${name}' has no canary to promote. Start one with 'mullion publish --canary'.`,
        );
      }
      const label = `${name} ${describeRelease(canary)}`;
      if (!(await isPresent(storage, canary))) {
        throw new CliError('RELEASE_GONE', `The files of ${label} are missing or damaged. Publish it again.`);
      }
      const next = withEntry(file, withLiveRelease(entry, canary, entry));
      refuseBreakage(`Promoting ${label}`, await findNewBreakage(file.document, next));
      return { next, message: `Promoted ${label}: it is live for everyone.` };
    },
    { ...options, command: 'promote' },
  );
}
