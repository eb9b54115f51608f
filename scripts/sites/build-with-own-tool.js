import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ownEnvironment } from '../workspace/own-environment.js';
import { readPackage } from '../workspace/read-package.js';

/**
 * Whether a package is built by its own `build` script, and released by its `release` script, which calls `mullion publish`.
 * @param {string} folder
 */
export function hasOwnTool(folder) {
  const description = readPackage(folder);
  return !('mullion' in description) && 'release' in Object(Reflect.get(description, 'scripts'));
}

/**
 * Builds such a package, publishes it into an empty site, and takes the release from there.
 * @param {{ folder: string, out: string, version: string }} options
 */
export async function buildWithOwnTool({ folder, out, version }) {
  const site = `${out}.site`;
  const shell = process.platform === 'win32';
  const run = (/** @type {string[]} */ ...args) =>
    promisify(execFile)('npm', ['run', '--silent', ...args.map((arg) => (shell ? `"${arg}"` : arg))], {
      cwd: folder,
      env: ownEnvironment(),
      shell,
    });
  mkdirSync(dirname(out), { recursive: true });
  try {
    await run('build');
    await run('release', '--', '--release', version, '--site', site, '--no-verify');
    const [name = ''] = readdirSync(join(site, 'modules'));
    renameSync(join(site, 'modules', name, version), out);
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}
