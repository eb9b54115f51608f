import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { buildAndListInputs } from '../../packages/cli/dist/build/build.js';
import { hashContents } from '../workspace/hash-files.js';
import { readPackage } from '../workspace/read-package.js';
import { root } from '../workspace/root.js';
import { withLock } from '../workspace/with-lock.js';
import { hashLibraries, hashProject, listOutsideInputs, listWorkspaceFiles } from './build-inputs.js';
import { buildWithOwnTool, hasOwnTool } from './build-with-own-tool.js';
import { writeWhole } from './write-whole.js';

/**
 * @typedef {object} CachedOptions
 * @property {boolean} [local] ends the version with a hash of the inputs, so no browser has it cached
 * @property {string[]} [allowedOrigins]
 * @property {string} [base] for a shell
 * @property {(line: string) => void} [log]
 *
 * @typedef {object} Entry the last build of one project
 * @property {string} name its folder in the cache
 * @property {string[]} inputs the files that it read besides the project's own
 * @property {string} hash of those files
 */

const cache = join(root, '.cache/builds');
const week = 7 * 24 * 60 * 60 * 1000;

/**
 * Builds a module or shell, unless all that its last build read is unchanged, and returns the build's folder.
 * @param {string} folder
 * @param {CachedOptions} [options]
 */
export async function buildCached(folder, { local = false, allowedOrigins = [], base, log } = {}) {
  const getKey = () => hashProject(folder, { local, allowedOrigins, base });
  const key = getKey();
  const entryFile = join(cache, `${key}.json`);
  const locate = (/** @type {string[]} */ inputs) => inputs.map((path) => resolve(folder, path));

  function findBuild() {
    if (!existsSync(entryFile)) return;
    const { name, inputs, hash } = /** @type {Entry} */ (JSON.parse(readFileSync(entryFile, 'utf8')));
    const [out, files] = [join(cache, name), locate(inputs)];
    if (![out, ...files].every(existsSync) || hashContents(files, root) !== hash) return;
    for (const path of [entryFile, out]) utimesSync(path, new Date(), new Date());
    return out;
  }

  async function build() {
    log?.(`Building ${relative(root, folder)}${local ? ' under a local version' : ''}…`);
    const started = Date.now();
    const name = `${key}-${randomUUID().slice(0, 8)}`;
    const out = join(cache, name);
    const { version: declared } = readPackage(folder);
    const version = local ? `${declared}-local-${hashLibraries(key).slice(0, 8)}` : undefined;
    let read;
    if (hasOwnTool(folder)) {
      await buildWithOwnTool({ folder, out, version: version ?? declared });
      read = listWorkspaceFiles(folder);
    } else {
      const built = await buildAndListInputs({ folder, out, version, allowedOrigins, base });
      for (const warning of built.warnings) log?.(`Warning: ${warning}`);
      read = built.inputs;
    }

    const inputs = listOutsideInputs(folder, read);
    const files = locate(inputs);
    // Of a file that was saved meanwhile, the build may hold the old content or the new.
    if (getKey() === key && files.every((file) => statSync(file).mtimeMs <= started))
      writeWhole(entryFile, JSON.stringify({ name, inputs, hash: hashContents(files, root) }));
    dropUnusedBuilds();
    return out;
  }

  return findBuild() ?? withLock(`build-${key[0]}`, async () => findBuild() ?? build());
}

function dropUnusedBuilds() {
  for (const name of readdirSync(cache)) {
    const used = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - used > week) rmSync(join(cache, name), { recursive: true, force: true });
  }
}
