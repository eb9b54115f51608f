import type { ModuleEntry, Release } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import { isInnerPath } from '../storage/site-path.ts';
import type { ManifestDocument, ManifestFile } from './manifest-file.ts';

/** Every field of a release, so that laying it over an entry leaves nothing of the one before. */
export function releaseOf(release: Release): Release {
  const { version, entry, integrity, dependsOn, requires, views, provides } = release;
  return { version, entry, integrity, dependsOn, requires, views, provides };
}

export const describeRelease = ({ version, entry }: Release) => version ?? entry;

/** The entry with another live release, which ends any canary. */
export function withLiveRelease(
  entry: ModuleEntry,
  live: Release,
  fallback: Release | undefined,
): ModuleEntry {
  return { ...entry, ...releaseOf(live), fallback: fallback && releaseOf(fallback), canary: undefined };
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
  const entry = findEntry(file, name);
  if (entry) return entry;
  const names = file.entries.map(({ name }) => name);
  const known = names.slice(0, 20).join(', ') + (names.length > 20 ? ', …' : '');
  throw new CliError('MODULE_NOT_FOUND', `The site has no module '${name}'. It has: ${known || 'none'}.`);
}

/** The document with this entry in place of the valid one of its name, or else at the end. */
export function withEntry({ document, entries }: ManifestFile, entry: ModuleEntry): ManifestDocument {
  const index = document.modules.indexOf(entries.find(({ name }) => name === entry.name));
  return {
    ...document,
    modules: index < 0 ? [...document.modules, entry] : document.modules.with(index, entry),
  };
}

export function withoutEntries(document: ManifestDocument, names: readonly string[]): ManifestDocument {
  const isGone = (entry: unknown) => names.includes((entry as ModuleEntry | null)?.name as string);
  return { ...document, modules: document.modules.filter((entry) => !isGone(entry)) };
}
