import { basename, dirname, join } from 'node:path';
import { renameOver } from './rename-over.ts';
import { takeLock } from './take-lock.js';
import { makeOwnFolder, stageFile } from './write-on-disk.ts';

const patience = 2000;

/**
 * Replaces a file if `isExpected` holds while no other process can replace it. Tells whether it did.
 *
 * The lock is a folder that holds the new content, and moving that into place both commits and unlocks.
 * A waiter breaks a lock by deleting the content, so an owner that was only slow can no longer commit.
 * A lock that merely expires, as the usual libraries' do, would let both write.
 */
export async function replaceUnderLock(
  file: string,
  bytes: Buffer,
  isExpected: () => Promise<boolean>,
): Promise<boolean> {
  const folder = join(dirname(file), `.${basename(file)}.lock`);
  for (;;) {
    const lock = await takeLock([folder], {
      // The owner may be on another machine, whose processes and clock tell nothing here.
      isAbandoned: (_, seenFor) => seenFor > patience,
      async createFile(staged) {
        await makeOwnFolder(dirname(staged));
        await stageFile(staged, bytes, file);
      },
      interval: 25,
    });
    try {
      if (!(await isExpected())) return false;
      if (await commit(lock.file, file)) return true;
    } finally {
      await lock.release();
    }
  }
}

/** Gives false if the lock was broken. */
async function commit(staged: string, file: string): Promise<boolean> {
  try {
    await renameOver(staged, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
}
