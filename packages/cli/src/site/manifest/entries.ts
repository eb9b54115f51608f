import type { ModuleEntry, Release } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import { isInnerPath } from '../../storage/site-path.ts';
import type { ManifestDocument, ManifestFile } from './manifest-file.ts';

/** Every field of a release, so that laying it over an entry leaves nothing of the one before. */
export function releaseOf(release: Release): Release {
  const { version, entry, integrity, dependsOn, requires, views, provides } = release;
  return { version, entry, integrity, dependsOn, requires, views, provides };
}

export const describeRelease = ({ version, entry }: Release) => version ?? entry;

/** The same for two listings of one release, however their URLs are escaped. */
export const identify = (release: Release | undefined) => release && (scriptPathOf(release) ?? release.entry);

/** Whether it is listed as 1.0.0 did that, with a `+` that S3 reads as a space. */
export const hasBarePlus = ({ entry }: Release) => /^modules\/[^?#]*\+[^?#]*$/.test(entry);

/** The entry with another live release, which ends any canary. */
export function withLiveRelease(
  entry: ModuleEntry,
  live: Release,
  fallback: Release | undefined,
): ModuleEntry {
  const url = hasBarePlus(live) ? live.entry.replaceAll('+', '%2B') : live.entry;
  return {
    ...entry,
    ...releaseOf(live),
    entry: url,
    fallback: fallback && releaseOf(fallback),
    canary: undefined,
  };
}

/** The path in the site of a release's script, unless it is served from elsewhere. */
export function scriptPathOf({ entry }: Release): string | undefined {
  const site = 'https://site.invalid/site/';
  try {
    const { origin, pathname } = new URL(entry, site);
    const path = (origin + pathname).startsWith(site)
      ? decodeURIComponent(pathname.slice('/site/'.length))
      : '';
    return isInnerPath(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** A module's entry, if it has one. An invalid entry is its author's to mend, so no command rewrites it. */
export function findEntry({ entries, problems }: ManifestFile, name: string): ModuleEntry | undefined {
  const entry = entries.find((entry) => entry.name === name);
  const flaw = problems.find(({ level, module }) => level === 'error' && module === name);
  if (entry || !flaw) return entry;
  throw new CliError('ENTRY_INVALID', `${flaw.message} Mend it in manifest.json, or use 'mullion remove'.`);
}

export function getEntry(file: ManifestFile, name: string): ModuleEntry {
  return findEntry(file, name) ?? refuseUnknown(file, name);
}

export function refuseUnknown({ entries }: ManifestFile, name: string): never {
  const names = entries.map(({ name }) => name);
  const known = names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '');
  throw new CliError('MODULE_NOT_FOUND', `The site has no module '${name}'. It has: ${known || 'none'}.`);
}

/** The document with this entry in place of the valid one of its name, or else added at `place`. */
export function withEntry(
  { document, entries }: ManifestFile,
  entry: ModuleEntry,
  place = Infinity,
): ManifestDocument {
  const index = document.modules.indexOf(entries.find(({ name }) => name === entry.name));
  return {
    ...document,
    modules: index < 0 ? document.modules.toSpliced(place, 0, entry) : document.modules.with(index, entry),
  };
}

export function withoutEntries(document: ManifestDocument, names: readonly string[]): ManifestDocument {
  const isGone = (entry: unknown) => names.includes((entry as ModuleEntry | null)?.name as string);
  return { ...document, modules: document.modules.filter((entry) => !isGone(entry)) };
}
