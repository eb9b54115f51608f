// The workspace's set-up uses this before anything is installed or compiled, so it is JavaScript on Node alone.
//
// A lock is a folder with one file, named for its owner. A rename succeeds only onto a missing or empty folder,
// and a lock is broken by deleting its file by name, so two waiters cannot both take over.
// Earlier releases of the CLI lock a site's files in this way too, so what is on disk must stay as it is.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/**
 * @typedef {object} LockOptions
 * @property {(file: string, seenFor: number) => boolean} isAbandoned Whether to break another's lock, given its
 *   file and the milliseconds since this waiter first saw that.
 * @property {(file: string) => Promise<void>} [createFile] Makes the owner's file, and the folder that holds it.
 * @property {number} [interval] The mean pause between two tries, in milliseconds.
 */

/**
 * @typedef {object} Lock
 * @property {string} file The owner's file. It is gone once the lock is broken.
 * @property {() => Promise<void>} release Leaves the lock alone if it is another's by now.
 */

/** What Windows answers to a rename while something has a file open, and for how many milliseconds to bear that. */
export const renameRefusals = ['EPERM', 'EBUSY', 'EACCES'];
export const renamePatience = 5000;

/**
 * Waits until it holds one of these locks.
 * @param {readonly string[]} folders
 * @param {LockOptions} options
 * @returns {Promise<Lock>}
 */
export async function takeLock(folders, { isAbandoned, createFile = createEmptyFile, interval = 100 }) {
  const owner = `${process.pid}-${randomUUID()}`;
  const claim = `${folders[0]}.${owner}`;
  /** @type {Map<string, number>} */
  const firstSeen = new Map();
  /** @type {number | undefined} */
  let refusedSince;

  /** @param {string} folder */
  async function tryRename(folder) {
    try {
      await rename(claim, folder);
      return true;
    } catch (error) {
      const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
      // Windows has one code for a lock that is held and for a rename that it refuses.
      const isHeld =
        ['ENOTEMPTY', 'EEXIST'].includes(code) ||
        (process.platform === 'win32' && code === 'EPERM' && existsSync(folder));
      refusedSince = isHeld ? undefined : (refusedSince ?? performance.now());
      if (refusedSince === undefined) return false;
      if (renameRefusals.includes(code) && performance.now() - refusedSince < renamePatience) return false;
      throw error;
    }
  }

  /**
   * Tells whether the lock has become free.
   * @param {string} folder
   */
  async function breakIfAbandoned(folder) {
    for (const other of await readdir(folder).catch(() => [])) {
      const file = join(folder, other);
      const since = firstSeen.get(file) ?? performance.now();
      firstSeen.set(file, since);
      if (isAbandoned(file, performance.now() - since)) await rm(file, { force: true });
    }
    return removeIfEmpty(folder);
  }

  try {
    await createFile(join(claim, owner));
    for (;;) {
      for (const folder of folders) {
        if (!(await tryRename(folder))) continue;
        const file = join(folder, owner);
        const release = async () => {
          await rm(file, { force: true });
          await removeIfEmpty(folder);
        };
        return { file, release };
      }
      const freed = await Promise.all(folders.map(breakIfAbandoned));
      if (!freed.includes(true)) await setTimeout(interval * (0.5 + Math.random()));
    }
  } catch (error) {
    await rm(claim, { recursive: true, force: true });
    throw error;
  }
}

/**
 * Whether the process that owns this file has ended. It tells nothing of a lock that another machine holds.
 * @param {string} file
 */
export function hasOwnerEnded(file) {
  try {
    process.kill(parseInt(basename(file)), 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code !== 'EPERM';
  }
}

/** @param {string} file */
async function createEmptyFile(file) {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, '');
}

/**
 * Windows renames onto no folder, even an empty one.
 * @param {string} folder
 */
function removeIfEmpty(folder) {
  return rmdir(folder).then(
    () => true,
    () => false,
  );
}
