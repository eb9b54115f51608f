import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { describeRelease, getEntry, withEntry, withLiveRelease } from './entries.ts';
import { findNewBreakage, refuseBreakage } from './find-breakage.ts';
import { isPresent } from './find-damage.ts';
import { updateManifest, type Outcome } from './update-manifest.ts';

/** Gives a module's canary to everyone. */
export function promote(storage: Storage, name: string): Promise<Outcome> {
  return updateManifest(storage, async (file) => {
    if (name === 'shell') {
      throw new CliError(
        'SHELL_HAS_NO_CANARY',
        "A shell has no canary to promote. 'mullion publish' makes one live.",
      );
    }
    const entry = getEntry(file, name);
    const { canary } = entry;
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
  });
}
