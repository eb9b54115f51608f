import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { getEntry, withoutEntries } from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import { readManifestFile } from '../manifest/manifest-file.ts';
import { removePreview } from '../previews/previews.ts';
import { markRemoved } from '../releases/removal-marks.ts';
import { updateManifest, type ChangeOptions, type Outcome } from '../manifest/update-manifest.ts';

/** Takes a module out of the manifest. Its files stay until `prune`, and until then `rollback` brings it back. */
export async function remove(
  storage: Storage,
  name: string,
  options: ChangeOptions & { readonly preview?: boolean } = {},
): Promise<Outcome> {
  if (options.preview)
    return removePreview(
      storage,
      name,
      (await readManifestFile(storage)).document.revision ?? 0,
      options.dryRun,
    );
  return updateManifest(
    storage,
    async (file) => {
      const next = withoutEntries(file.document, [name]);
      if (next.modules.length === file.document.modules.length) {
        if (name !== 'shell') getEntry(file, name);
        throw new CliError(
          'SHELL_REQUIRED',
          "A site needs its shell. Publish another, or use 'mullion rollback shell'.",
        );
      }
      refuseBreakage(`Removing ${name}`, await findNewBreakage(file.document, next));
      return { next, message: `Removed ${name}.`, prepare: () => markRemoved(storage, name) };
    },
    { ...options, command: 'remove' },
  );
}
