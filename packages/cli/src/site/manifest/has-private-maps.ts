import { CliError } from '../../cli-error.ts';
import type { ManifestFile } from './manifest-file.ts';

/** Whether the source maps of a module, or of `shell`, are private. A slip in the setting must not publish them. */
export function hasPrivateMaps({ document, entries }: ManifestFile, name: string): boolean {
  const own = entries.find((entry) => entry.name === name)?.settings?.sourceMaps;
  const value = own === undefined ? document.settings?.sourceMaps : own;
  if (value === undefined || value === 'public' || value === 'private') return value === 'private';
  throw new CliError(
    'INVALID_SETTING',
    `In manifest.json, settings.sourceMaps${own === undefined ? '' : ` of '${name}'`} is ${JSON.stringify(value).slice(0, 60)}, but must be "private" or "public".`,
  );
}
