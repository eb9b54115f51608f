import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { lstat, open, readdir, realpath, rm, rmdir } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { CliError } from '../cli-error.ts';
import { integrityOf } from '../release/integrity-of.ts';
import { renameOver } from './rename-over.ts';
import { replaceUnderLock } from './replace-under-lock.ts';
import { assertInnerPath } from './site-path.ts';
import { assertWithinLimit, type ListedFile, type Storage } from './storage.ts';
import { makeFolders, stageFile } from './write-on-disk.ts';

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
    await makeFolders(root);
    let folder = dirname(file);
    while (!existsSync(folder)) folder = dirname(folder);
    if (!join(await realpath(folder), sep).startsWith(join(await realpath(root), sep))) {
      throw new CliError(
        'PATH_OUTSIDE_SITE',
        `'${folder}' is a link that leaves the site. Make it a folder.`,
      );
    }
    await makeFolders(dirname(file));
    return file;
  }

  async function read(path: string, limit?: number) {
    const handle = await open(locate(path)).catch(ignoreAbsent);
    try {
      const stats = await handle?.stat();
      if (!handle || !stats?.isFile()) return;
      assertWithinLimit(path, stats.size, limit);
      const bytes = await handle.readFile();
      return { bytes, tag: integrityOf(bytes), modified: stats.mtimeMs };
    } finally {
      await handle?.close();
    }
  }

  /** Names the operation and the file, in place of a call of the system's and a temporary name. */
  function explaining<Rest extends unknown[], T>(
    operation: string,
    work: (path: string, ...rest: Rest) => Promise<T>,
  ) {
    return (path: string, ...rest: Rest) =>
      work(path, ...rest).catch((error: NodeJS.ErrnoException) => {
        if (!error.syscall) throw error;
        const isDenied = error.code === 'EACCES' || error.code === 'EPERM';
        const advice = isDenied
          ? " Each publisher needs to be in the site's group, and the group needs to read and write all of it."
          : '';
        throw new CliError(
          'FOLDER_FAILED',
          `Cannot ${operation} ${join(address, path)} (${error.message.replace(/, \w+( '.*)?$/s, '')}).${advice}`,
        );
      });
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
    kind: 'folder',
    read: explaining('read', read),
    list: explaining('list', async (folder) => list(assertInnerPath(folder))),
    listFolders: explaining('list', async (folder) => {
      const entries = (await readdir(locate(folder), { withFileTypes: true }).catch(ignoreAbsent)) ?? [];
      return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : []));
    }),
    write: explaining('write', async (path, bytes: Buffer) => {
      const file = await locateForChange(path);
      const staged = join(dirname(file), `.${randomUUID()}`);
      try {
        await stageFile(staged, bytes, file);
        await renameOver(staged, file);
      } finally {
        await rm(staged, { force: true });
      }
    }),
    writeIf: explaining('write', async (path, bytes: Buffer, tag: string | undefined) =>
      replaceUnderLock(await locateForChange(path), bytes, async () => (await read(path))?.tag === tag),
    ),
    delete: explaining('delete', async (path) => {
      const file = await locateForChange(path);
      await rm(file, { force: true });
      try {
        for (let folder = dirname(file); folder !== root; folder = dirname(folder)) await rmdir(folder);
      } catch {
        // The first folder that still holds something ends the tidying.
      }
    }),
  };
}
