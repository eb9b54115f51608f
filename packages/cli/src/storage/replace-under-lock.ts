import { randomUUID } from 'node:crypto';
import { readdir, rename, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { makeOwnFolder, renameOver, stageFile } from './write-on-disk.ts';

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
  const lock = join(dirname(file), `.${basename(file)}.lock`);
  for (;;) {
    const owner = randomUUID();
    const claim = `${lock}.${owner}`;
    try {
      await makeOwnFolder(claim);
      await stageFile(join(claim, owner), bytes, file);
      await take(claim, lock);
      if (!(await isExpected())) return false;
      if (await succeeds(renameOver(join(lock, owner), file), ['ENOENT'])) return true;
    } finally {
      await rm(claim, { recursive: true, force: true });
      await rm(join(lock, owner), { force: true });
      await rmdir(lock).catch(() => {});
    }
  }
}

async function take(claim: string, lock: string): Promise<void> {
  const firstSeen = new Map<string, number>();
  const busy = ['ENOTEMPTY', 'EEXIST', ...(process.platform === 'win32' ? ['EPERM'] : [])];
  while (!(await succeeds(rename(claim, lock), busy))) {
    for (const owner of await readdir(lock).catch(() => [])) {
      const since = firstSeen.get(owner) ?? performance.now();
      firstSeen.set(owner, since);
      if (performance.now() - since > patience) await rm(join(lock, owner), { force: true });
    }
    // Windows renames onto no folder, even an empty one.
    await rmdir(lock).catch(() => setTimeout(10 + Math.random() * 30));
  }
}

async function succeeds(renaming: Promise<void>, expected: string[]): Promise<boolean> {
  try {
    await renaming;
    return true;
  } catch (error) {
    if (expected.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}
