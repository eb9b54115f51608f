import { moduleNameSchema, versionSchema } from '@mullion/manifest/internal';
import { posix } from 'node:path';
import * as v from 'valibot';
import { scriptPathOf } from '../site/manifest/entries.ts';
import type { ManifestFile } from '../site/manifest/manifest-file.ts';
import { isInnerPath } from '../storage/site-path.ts';

export interface Folder {
  /** The shell's name is `shell`. */
  readonly module: string;
  readonly version?: string;
  readonly folder: string;
}

/** A release's file, by its path in the site. */
export interface Script extends Omit<Folder, 'folder'> {
  readonly path: string;
}

/** The folders in the site of the releases that a manifest lists. */
export function listFolders({ document: { shell }, entries }: ManifestFile): Folder[] {
  const shells = [shell?.version, shell?.fallback?.version].flatMap((version) =>
    v.is(versionSchema, version) ? { module: 'shell', version, folder: `shell/${version}` } : [],
  );
  const modules = entries.flatMap((entry) =>
    [entry, entry.canary, entry.fallback].flatMap((release) => {
      const folder = posix.dirname((release && scriptPathOf(release)) ?? '');
      return folder === '.' ? [] : { module: entry.name, version: release?.version, folder };
    }),
  );
  return [...shells, ...modules];
}

function decodePath(url: string): string | undefined {
  try {
    return decodeURIComponent(new URL(url, 'https://site.invalid').pathname);
  } catch {
    return undefined;
  }
}

/** The files that a URL may stand for, the likeliest first. A site may be served under any origin and path. */
export function findScripts(url: string, listed: readonly Folder[]): Script[] {
  const path = decodePath(url) ?? '';
  const ofListed = listed
    .filter(({ folder }) => path.includes(`/${folder}/`))
    .sort((a, b) => b.folder.length - a.folder.length)
    .map(({ folder, ...release }) => ({ ...release, path: path.slice(path.lastIndexOf(`/${folder}/`) + 1) }));

  const parts = path.split('/');
  const byShape = parts.flatMap((part, at) => {
    if (part !== 'modules' && part !== 'shell') return [];
    const [module, version, file] = parts.slice(part === 'shell' ? at : at + 1);
    return file && v.is(moduleNameSchema, module) && v.is(versionSchema, version)
      ? { module, version, path: parts.slice(at).join('/') }
      : [];
  });
  // A folder without a version, as in modules/math/, also holds the folders of that module's published releases.
  const [vague, exact] = [
    ofListed.filter(({ version }) => version === undefined),
    ofListed.filter(({ version }) => version !== undefined),
  ];
  const isPublished = ({ version = '' }: Script) => /^v?\d/.test(version);
  return [...exact, ...byShape.filter(isPublished), ...vague, ...byShape]
    .filter(({ path }) => isInnerPath(path))
    .slice(0, 3);
}

/** The same for a file's name alone, which any listed release may have. */
export function findScriptsByName(name: string, listed: readonly Folder[]): Script[] {
  const file = decodePath(name) ?? '';
  return listed
    .map(({ folder, ...release }) => ({ ...release, path: folder + file }))
    .filter(({ path }) => /\.[cm]?js$/.test(path) && isInnerPath(path));
}
