import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { readHistory } from './history.ts';
import { listReleaseFolders, type ReleaseFolder } from './list-release-folders.ts';
import { readManifestFile, type ManifestFile } from './manifest-file.ts';
import { recordFile } from './read-build.ts';
import { markPath } from './removal-marks.ts';
import { pagePath } from './shell-releases.ts';
import { prunedRecordPath } from './upload-build.ts';

export interface PruneOptions {
  /** How long a release stays after it was replaced; by default, 7. */
  readonly days?: number;
  readonly dryRun?: boolean;
}

const day = 24 * 60 * 60 * 1000;

/** Deletes the releases that no open page is likely to need. Returns their folders, and those that stay. */
export async function prune(storage: Storage, { days = 7, dryRun = false }: PruneOptions = {}) {
  if (!(days >= 0))
    throw new CliError('INVALID_DAYS', `The number of days is 0 or more, and ${days} is not.`);
  const now = Date.now();
  const needed = foldersNamedIn(await readManifestFile(storage));
  for await (const file of readHistory(storage, now - days * day)) {
    for (const folder of foldersNamedIn(file)) needed.add(folder);
  }
  const page = (await storage.read(pagePath))?.bytes;
  const folders = [
    ...(await listReleaseFolders(storage, 'shell')),
    ...(await listReleaseFolders(storage, 'modules')),
  ];

  const deleted: string[] = [];
  const kept: string[] = [];
  for (const folder of folders) {
    const { path, files, isBuild } = folder;
    const isKept =
      !isBuild ||
      needed.has(path) ||
      // A publish in flight has new files that no manifest names yet.
      files.some(({ modified }) => modified > now - Math.max(days * day, day / 24)) ||
      (page && (await storage.read(`${path}/${pagePath}`))?.bytes.equals(page));
    (!isKept && (dryRun || (await deleteRelease(storage, folder))) ? deleted : kept).push(path);
  }
  return { deleted, kept };
}

/**
 * Every folder that any text of a manifest might point into. It errs towards keeping: an entry that is
 * invalid, or that reaches the site's files by an absolute URL, counts too.
 */
function foldersNamedIn({ document }: ManifestFile): Set<string> {
  const folders = new Set(
    [document.shell?.version, document.shell?.fallback?.version].map((name) => `shell/${name}`),
  );
  JSON.stringify(document, (_key, value: unknown) => {
    const path = typeof value === 'string' && URL.parse(value, 'https://site.invalid')?.pathname;
    const parts = path ? decodeSafely(path).split('/').filter(Boolean) : [];
    parts.forEach((part, at) => {
      if (part === 'modules') for (const depth of [2, 3]) folders.add(parts.slice(at, at + depth).join('/'));
    });
    return value;
  });
  return folders;
}

function decodeSafely(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Puts the release back if a command has made it live in the meantime, and tells whether it is gone. */
async function deleteRelease(storage: Storage, { path: folder, files }: ReleaseFolder): Promise<boolean> {
  const isNeeded = async () => foldersNamedIn(await readManifestFile(storage)).has(folder);
  const recordPath = `${folder}/${recordFile}`;
  const copies = new Map<string, Buffer>();
  // The record goes last, so that the next prune finishes one that was interrupted.
  for (const path of [...files.map(({ path }) => path).filter((path) => path !== recordPath), recordPath]) {
    const stored = await storage.read(path);
    if (stored) copies.set(path, stored.bytes);
  }
  const record = copies.get(recordPath);
  if (!record || (await isNeeded())) return false;

  await storage.write(prunedRecordPath(folder), record);
  for (const path of copies.keys()) await storage.delete(path);
  if (await isNeeded()) {
    for (const [path, bytes] of copies) await storage.write(path, bytes);
    return false;
  }
  const [top, name = ''] = folder.split('/');
  const [last, ...others] = top === 'modules' ? await storage.list(`${top}/${name}`) : [];
  if (last?.path === markPath(name) && others.length === 0) await storage.delete(last.path);
  return true;
}
