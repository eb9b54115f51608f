import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { lstat, mkdir, readdir, readFile, realpath, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { CliError } from '../cli-error.ts';
import { integrityOf } from '../release/integrity-of.ts';
import { replaceUnderLock } from './replace-under-lock.ts';
import { assertInnerPath } from './site-path.ts';
import { stageFile } from './stage-file.ts';
import type { ListedFile, Storage } from './storage.ts';

function ignoreAbsent(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(error.code ?? '')) throw error;
}

export function createFolderStorage(address: string): Storage {
  const root = resolve(address);
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new CliError(
      'INVALID_SITE',
      `A site is a folder or s3://bucket/prefix, and '${address}' is a file.`,
    );
  }
  const locate = (path: string) => join(root, assertInnerPath(path));

  async function locateForChange(path: string) {
    const file = locate(path);
    await mkdir(root, { recursive: true });
    let folder = dirname(file);
    while (!existsSync(folder)) folder = dirname(folder);
    if (!join(await realpath(folder), sep).startsWith(join(await realpath(root), sep))) {
      throw new CliError(
        'PATH_OUTSIDE_SITE',
        `'${folder}' is a link that leaves the site. Make it a folder.`,
      );
    }
    await mkdir(dirname(file), { recursive: true });
    return file;
  }

  async function read(path: string) {
    const bytes = await readFile(locate(path)).catch(ignoreAbsent);
    return bytes && { bytes, tag: integrityOf(bytes) };
  }

  async function list(folder: string): Promise<ListedFile[]> {
    const names = (await readdir(join(root, folder)).catch(ignoreAbsent)) ?? [];
    const found = names.map(async (name) => {
      const path = `${folder}/${name}`;
      // Links are not followed, so nothing outside the site is ever listed for deletion.
      const stats = await lstat(join(root, path)).catch(ignoreAbsent);
      return stats?.isDirectory() ? list(path) : stats?.isFile() ? [{ path, modified: stats.mtimeMs }] : [];
    });
    return (await Promise.all(found)).flat();
  }

  return {
    address,
    read,
    list: (folder) => list(assertInnerPath(folder)),
    async write(path, bytes) {
      const file = await locateForChange(path);
      const staged = join(dirname(file), `.${randomUUID()}`);
      try {
        await stageFile(staged, bytes, file);
        await rename(staged, file);
      } finally {
        await rm(staged, { force: true });
      }
    },
    async writeIf(path, bytes, tag) {
      return replaceUnderLock(
        await locateForChange(path),
        bytes,
        async () => (await read(path))?.tag === tag,
      );
    },
    async delete(path) {
      const file = await locateForChange(path);
      await rm(file, { force: true });
      try {
        for (let folder = dirname(file); folder !== root; folder = dirname(folder)) await rmdir(folder);
      } catch {
        // The first folder that still holds something ends the tidying.
      }
    },
  };
}
