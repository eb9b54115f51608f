import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { getEntry, withEntry } from '../manifest/entries.ts';
import { findNewBreakage } from '../manifest/find-breakage.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';

/** The kill switch. It reads none of a release's files, and neither a freeze nor a dependent holds it up. */
export async function disable(
  storage: Storage,
  name: string,
  options: ChangeOptions = {},
): Promise<Outcome & { stopped: string[] }> {
  let stopped: string[] = [];
  async function decide(file: ManifestFile): Promise<Change> {
    if (name === 'shell')
      throw new CliError('SHELL_REQUIRED', "A site needs its shell. Use 'mullion rollback shell'.");
    const entry = getEntry(file, name);
    stopped = [];
    if (entry.enabled === false) return { message: `${name} is already switched off.` };
    const next = withEntry(file, { ...entry, enabled: false });
    stopped = (await findNewBreakage(file.document, next))
      .filter(({ code }) => code === 'DEPENDENCY_MISSING')
      .map(({ module }) => module);
    const others = stopped.length > 0 ? ` That also stops what depends on it: ${stopped.join(', ')}.` : '';
    return { next, message: `Switched ${name} off.${others}` };
  }
  const outcome = await updateManifest(storage, decide, {
    ...options,
    command: 'disable',
    despiteFreeze: true,
  });
  return { ...outcome, stopped };
}
