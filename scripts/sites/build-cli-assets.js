import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/root.js';
import { withLock } from '../workspace/with-lock.js';
import { buildCached } from './build-cached.js';

/**
 * Brings the builds that ship with the CLI, in packages/cli/assets, up to date.
 * @param {string[]} [names] all of them by default
 */
export async function buildCliAssets(names = ['harness', 'inspector']) {
  for (const name of names) {
    const dist = await buildCached(join(root, 'tools', name), { log: console.error });
    const target = join(root, 'packages/cli/assets', name);
    await withLock('cli-assets', async () => {
      if (recordIn(target) === recordIn(dist)) return;
      rmSync(target, { recursive: true, force: true });
      // The record goes last, so a copy that was cut short is never taken for a whole one.
      cpSync(dist, target, { recursive: true, filter: (file) => file !== join(dist, 'release.json') });
      cpSync(join(dist, 'release.json'), join(target, 'release.json'));
    });
  }
}

/** @param {string} folder */
function recordIn(folder) {
  const file = join(folder, 'release.json');
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
