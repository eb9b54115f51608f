import pMap from 'p-map';
import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import { concurrency, deletionConcurrency, type Storage } from '../../storage/storage.ts';
import { assertNotFrozen } from '../history/freeze-log.ts';
import { listHistory, readSnapshot } from '../history/snapshots.ts';
import { readManifestFile, type ManifestDocument } from '../manifest/manifest-file.ts';
import { prunePreviews } from '../previews/previews.ts';
import { listReleaseFolders, type ReleaseFolder } from '../releases/list-release-folders.ts';
import { recordFile } from '../releases/read-build.ts';
import { markPath } from '../releases/removal-marks.ts';
import { pagePath } from '../releases/shell-releases.ts';
import { privatePathOf } from '../releases/source-maps.ts';
import { prunedRecordPath } from '../releases/upload-build.ts';

export interface PruneOptions {
  /** How long a release stays after it was replaced; by default, 7. */
  readonly days?: number;
  /** How many days a manifest stays in history/; by default, for good. */
  readonly history?: number;
  readonly dryRun?: boolean;
  readonly despiteFreeze?: boolean;
  readonly onProgress?: Progress;
}

const day = 24 * 60 * 60 * 1000;
/** Releases are deleted in batches, each between two looks at the manifest, and held in memory meanwhile. */
const batchSize = 32;

/** Deletes the releases that no open page is likely to need. Returns their folders, those that stay, and the trimmed manifests. */
export async function prune(
  storage: Storage,
  { days = 7, history, dryRun = false, despiteFreeze, onProgress }: PruneOptions = {},
) {
  if (!(days >= 0))
    throw new CliError('INVALID_DAYS', `The number of days is 0 or more, and ${days} is not.`);
  if (history !== undefined && !(history >= days)) {
    throw new CliError(
      'INVALID_DAYS',
      `prune tells from history/ which releases were replaced in the last ${days} days, so --history must be ${days} or more. Raise it, or lower --days.`,
    );
  }
  // It writes no manifest, so it looks for a freeze itself: now, and before each batch of deletions.
  const heedFreeze = async () => dryRun || despiteFreeze || assertNotFrozen(storage);
  await heedFreeze();
  const now = Date.now();
  const needed = createFolderSet();
  needed.addAll((await readManifestFile(storage)).document);
  const snapshots = await listHistory(storage);
  const recent = snapshots.filter(({ modified }) => modified >= now - days * day);
  let count = 0;
  await pMap(
    recent,
    async ({ revision }) => {
      onProgress?.(`Reading ${++count} of ${recent.length} earlier manifests`);
      const snapshot = await readSnapshot(storage, revision);
      if (snapshot) needed.addAll(snapshot.document);
    },
    { concurrency },
  );

  onProgress?.('Listing the releases');
  const page = (await storage.read(pagePath))?.bytes;
  const folders = [
    ...(await listReleaseFolders(storage, 'shell')),
    ...(await listReleaseFolders(storage, 'modules')),
  ];
  const isKept = await pMap(
    folders,
    async ({ path, files, isBuild }) =>
      !isBuild ||
      needed.has(path) ||
      // A publish in flight has new files that no manifest names yet.
      files.some(({ modified }) => modified > now - Math.max(days * day, day / 24)) ||
      (page && path.startsWith('shell/') && (await storage.read(`${path}/${pagePath}`))?.bytes.equals(page)),
    { concurrency },
  );
  const old = folders.filter((_, at) => !isKept[at]);
  const deleted = dryRun ? old.map(({ path }) => path) : [];
  for (let at = 0; !dryRun && at < old.length; at += batchSize) {
    onProgress?.(`Deleting ${at + 1} of ${old.length} releases`);
    await heedFreeze();
    deleted.push(...(await deleteReleases(storage, old.slice(at, at + batchSize), folders)));
  }
  if (!dryRun) await dropMarks(storage, deleted);
  deleted.push(...(await prunePreviews(storage, now - days * day, dryRun)));

  // The newest stays, so that a manifest which is put back by hand can't reuse a revision.
  const trimmed = snapshots
    .slice(1)
    .filter(({ modified }) => modified < now - (history ?? Infinity) * day)
    .map(({ path }) => path)
    .reverse();
  if (trimmed.length > 0) await heedFreeze();
  count = 0;
  await pMap(
    dryRun ? [] : trimmed,
    (path) => {
      onProgress?.(`Deleting ${++count} of ${trimmed.length} earlier manifests`);
      return storage.delete(path);
    },
    { concurrency },
  );

  const gone = new Set(deleted);
  return { deleted, kept: folders.map(({ path }) => path).filter((path) => !gone.has(path)), trimmed };
}

/**
 * Collects every folder that any text of a manifest might point into. It errs towards keeping: an entry that is
 * invalid, or that reaches the site's files by an absolute URL, counts too.
 */
function createFolderSet() {
  const folders = new Set<string>();
  const seen = new Set<string>();

  function addText(text: string) {
    if (!/modules|%/.test(text) || seen.size === seen.add(text).size) return;
    const parts = decodeSafely(URL.parse(text, 'https://site.invalid')?.pathname ?? '')
      .split('/')
      .filter(Boolean);
    parts.forEach((part, at) => {
      if (part === 'modules') for (const depth of [2, 3]) folders.add(parts.slice(at, at + depth).join('/'));
    });
  }

  return {
    has: (folder: string) => folders.has(folder),
    addAll(document: ManifestDocument) {
      for (const shell of [document.shell, document.shell?.fallback]) folders.add(`shell/${shell?.version}`);
      const values: unknown[] = [document];
      for (const value of values) {
        if (typeof value === 'string') addText(value);
        else if (typeof value === 'object') for (const key in value) values.push(Reflect.get(value, key));
      }
    },
  };
}

function decodeSafely(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Puts a release back if a command has made it live in the meantime, and gives those that are gone. */
async function deleteReleases(
  storage: Storage,
  batch: readonly ReleaseFolder[],
  all: readonly ReleaseFolder[],
): Promise<string[]> {
  async function readNeeded() {
    const needed = createFolderSet();
    needed.addAll((await readManifestFile(storage)).document);
    return needed;
  }
  const releases = await pMap(
    batch,
    async ({ path: folder, files }) => {
      const recordPath = `${folder}/${recordFile}`;
      const copies = new Map<string, Buffer>();
      const maps = await listPrivateMaps(storage, folder, all);
      // The record goes last, so that the next prune finishes one that was interrupted.
      for (const path of [
        ...maps,
        ...files.map(({ path }) => path).filter((path) => path !== recordPath),
        recordPath,
      ]) {
        const stored = await storage.read(path);
        if (stored) copies.set(path, stored.bytes);
      }
      return { folder, copies, record: copies.get(recordPath) };
    },
    { concurrency },
  );

  const before = await readNeeded();
  const unneeded = releases.filter(({ folder, record }) => record && !before.has(folder));
  // pMap would reject while other deletions are under way, and they could undo the putting back.
  const failures: unknown[] = [];
  await pMap(
    unneeded,
    async ({ folder, copies, record }) => {
      if (failures.length > 0) return;
      try {
        await storage.write(prunedRecordPath(folder), record as Buffer);
        for (const path of copies.keys()) await storage.delete(path);
      } catch (error) {
        failures.push(error);
      }
    },
    { concurrency: deletionConcurrency(storage) },
  );
  const after = await readNeeded();
  for (const { copies } of unneeded.filter(({ folder }) => after.has(folder)))
    for (const [path, bytes] of copies) await storage.write(path, bytes);
  if (failures.length > 0) throw failures[0];
  return unneeded.flatMap(({ folder }) => (after.has(folder) ? [] : folder));
}

/** A release that was dropped in without a version has the folders of other releases inside its own. */
async function listPrivateMaps(storage: Storage, folder: string, all: readonly ReleaseFolder[]) {
  const paths = (await storage.list(privatePathOf(folder))).map(({ path }) => path);
  const inner = paths.length > 0 ? all.filter(({ path }) => path.startsWith(`${folder}/`)) : [];
  return paths.filter((map) => !inner.some(({ path }) => map.startsWith(`${privatePathOf(path)}/`)));
}

/** A removed module's mark goes with the last of its files. */
async function dropMarks(storage: Storage, deleted: readonly string[]) {
  const names = new Set(deleted.flatMap((folder) => /^modules\/([^/]+)/.exec(folder)?.[1] ?? []));
  await pMap(
    [...names],
    async (name) => {
      if (!(await storage.read(markPath(name)))) return;
      if ((await storage.list(`modules/${name}`)).length === 1) await storage.delete(markPath(name));
    },
    { concurrency },
  );
}
