import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import { findEntry } from '../manifest/entries.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';
import { findHolder } from '../settings/find-holder.ts';

/** Deletes settings. `words` are `[NAME] KEY…`: the first of several is a name if the site has such a module. */
export function unset(
  storage: Storage,
  words: readonly string[],
  options: ChangeOptions = {},
): Promise<Outcome> {
  async function decide(file: ManifestFile): Promise<Change> {
    const [first = '', ...rest] = words;
    const name = rest.length > 0 ? findEntry(file, first)?.name : undefined;
    const keys = name === undefined ? words : rest;
    const holder = findHolder(file, name);
    const missing = keys.find((key) => !Object.hasOwn(holder.settings, key));
    if (missing !== undefined) {
      const what =
        name === undefined && missing === first && rest.length > 0 ? 'module or setting' : 'setting';
      const known = Object.keys(holder.settings).join(', ') || 'none';
      throw new CliError(
        'SETTING_NOT_FOUND',
        `There is no ${what} '${missing}' in ${holder.label}. Its settings are: ${known}.`,
      );
    }
    const kept = Object.entries(holder.settings).filter(([key]) => !keys.includes(key));
    return {
      next: holder.with(Object.fromEntries(kept)),
      message: `Removed ${keys.join(', ')} from the settings of ${holder.label}.`,
    };
  }
  return updateManifest(storage, decide, { ...options, command: 'unset' });
}
