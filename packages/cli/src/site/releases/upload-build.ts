import pMap from 'p-map';
import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import type { ReleaseRecord } from '../../release/release-record.ts';
import { concurrency, type Storage } from '../../storage/storage.ts';
import { folderOf, recordFile, type Build } from './read-build.ts';
import { isSourceMap, privatePathOf, readReleaseFile } from './source-maps.ts';

/** Where `prune` keeps a deleted release's record: browsers may still hold its files under that version. */
export const prunedRecordPath = (folder: string) => `.pruned/${folder}.json`;

export function versionTaken({ kind, name, release }: ReleaseRecord): CliError {
  return new CliError(
    'VERSION_TAKEN',
    `A release never changes, and ${kind === 'shell' ? kind : name} ${release.version} was already published with other bytes. ` +
      "Raise the version, or build with 'mullion build --release VERSION'.",
  );
}

/** Whether the site has, or has had, this build's version with other bytes. */
export async function isVersionTaken(storage: Storage, { record, files }: Build): Promise<boolean> {
  const folder = folderOf(record);
  const expected = [...files].map(([path, bytes]) => [`${folder}/${path}`, bytes] as const);
  const differs = await pMap(
    [...expected, [prunedRecordPath(folder), files.get(recordFile)] as const],
    async ([path, bytes]) => {
      const stored = await readReleaseFile(storage, path);
      return stored && !bytes?.equals(stored.bytes);
    },
    { concurrency },
  );
  return differs.includes(true);
}

/** Adds those of a build's files that the site lacks. */
export async function uploadBuild(
  storage: Storage,
  { record, files, folder = folderOf(record) }: Build,
  { onProgress, hidesMaps }: { readonly onProgress?: Progress; readonly hidesMaps?: boolean } = {},
): Promise<void> {
  let done = 0;
  async function add([name, bytes]: [string, Buffer]) {
    const path = `${folder}/${name}`;
    const target = hidesMaps && isSourceMap(name, bytes) ? privatePathOf(path) : path;
    onProgress?.(`Uploading ${++done} of ${files.size} files: ${name}`);
    for (let attempt = 0; attempt < 5; attempt++) {
      const stored = await readReleaseFile(storage, path);
      if (stored && !stored.bytes.equals(bytes)) throw versionTaken(record);
      if (stored || (await storage.writeIf(target, bytes, undefined))) return;
    }
    throw new CliError('UPLOAD_REFUSED', `${storage.address} keeps refusing ${target}. Try again.`);
  }
  // The record claims the version, so two builds that race for one can't mix their files.
  const all = [...files];
  for (const file of all.splice(0, 1)) await add(file);
  await pMap(all, add, { concurrency });
}
