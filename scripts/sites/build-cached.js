import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from '../../packages/cli/dist/index.js';
import { hashFiles } from '../workspace/hash-files.js';
import { listFiles } from '../workspace/list-files.js';
import { root } from '../workspace/root.js';
import { withLock } from '../workspace/with-lock.js';
import { buildWithOwnTool, hasOwnTool } from './build-with-own-tool.js';

/**
 * @typedef {object} CachedOptions
 * @property {boolean} [local] ends the version with a hash of the inputs, so no browser has it cached
 * @property {string[]} [allowedOrigins]
 * @property {string} [base] for a shell
 * @property {(line: string) => void} [log]
 */

const cache = join(root, '.cache/builds');
const week = 7 * 24 * 60 * 60 * 1000;
/** @type {string | undefined} */
let libraries;

/**
 * Builds a module or shell unless the same inputs were built before, and returns the build's folder.
 * @param {string} folder
 * @param {CachedOptions} [options]
 */
export async function buildCached(folder, { local = false, allowedOrigins = [], base, log } = {}) {
  libraries ??= hashFiles([
    join(root, 'pnpm-lock.yaml'),
    ...listFiles(join(root, 'infrastructure')),
    ...listFiles(join(root, 'packages'), ['src', 'assets', 'templates']),
  ]);
  const key = hashFiles(listFiles(folder, ['dist']), { libraries, local, allowedOrigins, base });
  const out = join(cache, key);

  if (!existsSync(out)) {
    await withLock(`build-${key[0]}`, async () => {
      if (existsSync(out)) return;
      log?.(`Building ${relative(root, folder)}…`);
      const version = local ? `${versionOf(folder)}-local-${key.slice(0, 8)}` : undefined;
      if (hasOwnTool(folder)) return buildWithOwnTool({ folder, out, version: version ?? versionOf(folder) });
      const { warnings } = await build({ folder, out, version, allowedOrigins, base });
      for (const warning of warnings) log?.(`Warning: ${warning}`);
      dropUnusedBuilds();
    });
  }
  utimesSync(out, new Date(), new Date());
  return out;
}

/** @param {string} folder */
function versionOf(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
}

function dropUnusedBuilds() {
  for (const name of readdirSync(cache)) {
    const used = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - used > week) rmSync(join(cache, name), { recursive: true, force: true });
  }
}
