import { join } from 'node:path';
import { hasOwnerEnded, takeLock } from '../../packages/cli/src/storage/take-lock.js';
import { root } from './root.js';

/**
 * Does some work while no other process does work under the same name.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(name, work) {
  const folder = join(root, '.cache/locks', name);
  const notice = setTimeout(() => console.error(`Waiting for another process, which holds ${folder}`), 5000);
  const lock = await takeLock([folder], { isAbandoned: hasOwnerEnded }).finally(() => clearTimeout(notice));
  try {
    return await work();
  } finally {
    await lock.release();
  }
}
