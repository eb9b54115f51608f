import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from './root.js';

/**
 * Does some work while no other process does work under the same name.
 *
 * A lock is a folder with one file, named for its owner. A rename succeeds only onto a missing or empty
 * folder, and a dead owner's file is removed by its name, so two waiters cannot both take over.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(name, work) {
  const lock = join(root, '.cache/locks', name);
  const owner = `${process.pid}-${randomUUID()}`;
  const claim = `${lock}.${owner}`;
  mkdirSync(claim, { recursive: true });
  writeFileSync(join(claim, owner), '');

  for (let tries = 0; !take(claim, lock); tries++) {
    if (tries === 50) console.error(`Waiting for another process, which holds ${lock}`);
    for (const other of readdirSync(lock)) {
      if (!isRunning(parseInt(other))) rmSync(join(lock, other), { force: true });
    }
    await setTimeout(100);
  }
  try {
    return await work();
  } finally {
    rmSync(join(lock, owner), { force: true });
  }
}

/**
 * @param {string} claim
 * @param {string} lock
 */
function take(claim, lock) {
  try {
    renameSync(claim, lock);
    return true;
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === 'ENOTEMPTY' || code === 'EEXIST') return false;
    throw error;
  }
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}
