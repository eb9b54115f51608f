// A preview is a folder under previews/, with its builds and a file that lists them. The manifest knows nothing of it.
import type { ModuleEntry } from '@mullion/manifest';
import { checkEntries, previewName, previewPath } from '@mullion/manifest/internal';
import pMap from 'p-map';
import { CliError } from '../../cli-error.ts';
import { concurrency, deletionConcurrency, type Storage } from '../../storage/storage.ts';
import { scriptPathOf } from '../manifest/entries.ts';
import { skimManifest } from '../manifest/manifest-file.ts';
import { asDryRun, type Outcome } from '../manifest/update-manifest.ts';
import { privatePathOf } from '../releases/source-maps.ts';

export interface Preview {
  readonly name: string;
  /** Of its last publish, as in ISO 8601. */
  readonly time?: string;
  readonly modules: readonly ModuleEntry[];
}

export const previewFolder = (name: string) => `previews/${name}`;

export function assertPreviewName(name: string): void {
  if (previewName.test(name)) return;
  throw new CliError(
    'INVALID_PREVIEW',
    `A preview's name has up to 100 letters, digits and . _ -, and starts and ends with a letter or digit. '${name}' does not.`,
  );
}

/** `isReadable` is false if its file is damaged, or of a newer Mullion. */
export async function readPreview(storage: Storage, name: string) {
  const stored = await storage.read(previewPath(name));
  if (!stored) return;
  const document = skimManifest(stored.bytes);
  const isReadable = document?.formatVersion === 1;
  const time = stored.modified === undefined ? undefined : new Date(stored.modified).toISOString();
  const preview: Preview = { name, time, modules: isReadable ? checkEntries(document.modules).entries : [] };
  return { preview, isReadable, tag: stored.tag };
}

/** A site's URL shows none, as a server lists no folders. */
export async function listPreviews(storage: Storage): Promise<Preview[]> {
  const names = storage.kind === 'web' ? [] : await storage.listFolders('previews');
  const found = await pMap(
    names
      .filter((name) => previewName.test(name))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
    (name) => readPreview(storage, name),
    { concurrency },
  );
  return found.flatMap((each) => each?.preview ?? []);
}

/** Deletes the files of a preview's builds. Other things may lie under previews/, and are not ours to delete. */
async function deleteBuilds(
  storage: Storage,
  name: string,
  isDue: (path: string, modified: number) => boolean,
) {
  const folder = `${previewFolder(name)}/modules`;
  const files = [...(await storage.list(folder)), ...(await storage.list(privatePathOf(folder)))];
  const due = files.filter(({ path, modified }) => isDue(path.replace(privatePathOf(''), ''), modified));
  await pMap(due, ({ path }) => storage.delete(path), {
    concurrency: deletionConcurrency(storage),
  });
  return due.length;
}

/** Its file goes first, so that no link leads to half a preview. If it is killed, running it again deletes the rest. */
async function endPreview(storage: Storage, name: string) {
  await storage.delete(previewPath(name));
  await deleteBuilds(storage, name, () => true);
}

export async function removePreview(
  storage: Storage,
  name: string,
  revision: number,
  dryRun = false,
): Promise<Outcome> {
  assertPreviewName(name);
  if (
    !(await readPreview(storage, name)) &&
    (await storage.list(`${previewFolder(name)}/modules`)).length === 0
  ) {
    const names = (await listPreviews(storage)).map((each) => each.name);
    throw new CliError(
      'PREVIEW_NOT_FOUND',
      `The site has no preview '${name}'. It has: ${names.slice(0, 20).join(', ') || 'none'}.`,
    );
  }
  const outcome = { changed: true, revision, message: `Removed the preview ${name}.`, warnings: [] };
  if (dryRun) return asDryRun(outcome);
  await endPreview(storage, name);
  return outcome;
}

/** Ends the previews that were last published before a time, and gives their folders. It also deletes builds that none lists any more. */
export async function prunePreviews(storage: Storage, before: number, dryRun: boolean): Promise<string[]> {
  const ended = [];
  for (const name of (await storage.listFolders('previews')).filter((name) => previewName.test(name))) {
    const { preview, isReadable = true } = (await readPreview(storage, name)) ?? {};
    if (preview?.time && Date.parse(preview.time) <= before) {
      ended.push(previewFolder(name));
      if (!dryRun) await endPreview(storage, name);
    } else if (!dryRun && isReadable) {
      const folders = preview?.modules.map((entry) => scriptPathOf(entry)?.replace(/[^/]*$/, '') ?? '') ?? [];
      // A publish in flight has new files that nothing lists yet.
      const limit = Math.min(before, Date.now() - 60 * 60 * 1000);
      await deleteBuilds(
        storage,
        name,
        (path, modified) => modified < limit && !folders.some((each) => path.startsWith(each)),
      );
    }
  }
  return ended;
}
