import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { logFreeze, readFreeze } from '../history/freeze-log.ts';
import { readManifestFile } from '../manifest/manifest-file.ts';
import { updateManifest, type ChangeOptions, type Outcome } from '../manifest/update-manifest.ts';

/**
 * Records a freeze or its end, and then raises the manifest's revision. A command that has missed the record read the
 * manifest before that. So its conditional write either lands before this one, or fails, and it looks again.
 */
function record(storage: Storage, action: 'freeze' | 'unfreeze', message: string, options: ChangeOptions) {
  const { by, note } = options;
  const time = new Date().toISOString();
  return updateManifest(
    storage,
    async ({ document }) => ({
      next: document,
      message,
      prepare: () => logFreeze(storage, { action, revision: (document.revision ?? 0) + 1, time, by, note }),
    }),
    { ...options, command: action, despiteFreeze: true },
  );
}

/** On a frozen site it replaces the note, and finishes a freeze that was interrupted. */
export async function freeze(storage: Storage, options: ChangeOptions = {}): Promise<Outcome> {
  if (!options.note?.trim())
    throw new CliError('INVALID_USAGE', 'Say why with --note, which is shown to whoever is refused.');
  return record(storage, 'freeze', `Froze the site: ${options.note}`, options);
}

export async function unfreeze(storage: Storage, options: ChangeOptions = {}): Promise<Outcome> {
  if (await readFreeze(storage)) return record(storage, 'unfreeze', 'Unfroze the site.', options);
  const { revision = 0 } = (await readManifestFile(storage)).document;
  const wouldChange = options.dryRun ? false : undefined;
  return { changed: false, wouldChange, revision, message: 'The site is not frozen.', warnings: [] };
}
