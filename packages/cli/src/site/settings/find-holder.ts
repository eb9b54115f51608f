import type { ModuleEntry, Settings } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import { getEntry, withEntry } from '../manifest/entries.ts';
import type { ManifestDocument, ManifestFile } from '../manifest/manifest-file.ts';

/** What has settings: a module, or the site. */
export interface Holder {
  readonly label: string;
  readonly settings: Settings;
  /** The manifest with other settings here, and for a module, perhaps another `load`. */
  with(settings: Settings, load?: ModuleEntry['load']): ManifestDocument;
}

export function findHolder(file: ManifestFile, name: string | undefined): Holder {
  if (name === 'shell')
    throw new CliError('INVALID_USAGE', "The shell has no settings but the site's. Leave out 'shell'.");
  const { document } = file;
  if (name === undefined)
    return {
      label: 'the site',
      settings: document.settings ?? {},
      with: (settings) => ({ ...document, settings }),
    };
  const entry = getEntry(file, name);
  return {
    label: name,
    settings: entry.settings ?? {},
    with: (settings, load = entry.load) =>
      withEntry(file, {
        ...entry,
        load,
        ...((entry.settings || Object.keys(settings).length > 0) && { settings }),
      }),
  };
}
