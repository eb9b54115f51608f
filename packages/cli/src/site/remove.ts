import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { getEntry, withoutEntries } from './entries.ts';
import { findNewBreakage, refuseBreakage } from './find-breakage.ts';
import { markRemoved } from './removal-marks.ts';
import { updateManifest, type Outcome } from './update-manifest.ts';

/** Takes a module out of the manifest. Its files stay until `prune`. */
export function remove(storage: Storage, name: string): Promise<Outcome> {
  return updateManifest(storage, async (file) => {
    const next = withoutEntries(file.document, [name]);
    if (next.modules.length === file.document.modules.length) {
      if (name !== 'shell') getEntry(file, name);
      throw new CliError(
        'SHELL_REQUIRED',
        "A site needs its shell. Publish another, or use 'mullion rollback shell'.",
      );
    }
    refuseBreakage(`Removing ${name}`, await findNewBreakage(file.document, next));
    await markRemoved(storage, name);
    return { next, message: `Removed ${name}.` };
  });
}
