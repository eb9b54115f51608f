import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listFiles } from '../workspace/list-files.js';
import { writeWhole } from './write-whole.js';

/** @import { ReleaseRecord } from '../../packages/cli/dist/index.js' */

/**
 * @param {string} dist a build's folder
 * @returns {ReleaseRecord}
 */
export function readRecord(dist) {
  return JSON.parse(readFileSync(join(dist, 'release.json'), 'utf8'));
}

/** @param {ReleaseRecord} record */
function pathOf({ kind, name, release }) {
  return kind === 'shell' ? `shell/${release.version}` : `modules/${name}/${release.version}`;
}

/**
 * Whether the site has this build's version with other bytes.
 * @param {string} site
 * @param {string} dist
 */
export function isVersionTaken(site, dist) {
  const target = join(site, pathOf(readRecord(dist)));
  const differs = (/** @type {string} */ file) => {
    const copy = join(target, file.slice(dist.length));
    return !existsSync(copy) || !readFileSync(copy).equals(readFileSync(file));
  };
  return existsSync(target) && listFiles(dist).some(differs);
}

/**
 * Copies a build to its place in a site, and returns that place, relative to the site.
 * @param {string} site
 * @param {string} dist
 */
export function addRelease(site, dist) {
  const path = pathOf(readRecord(dist));
  const target = join(site, path);
  if (isVersionTaken(site, dist)) {
    throw new Error(
      `A release never changes, and ${target} holds other bytes. Use another version, or delete it.`,
    );
  }
  if (!existsSync(target)) {
    const staging = join(dirname(target), `.${basename(target)}`);
    rmSync(staging, { recursive: true, force: true });
    mkdirSync(dirname(target), { recursive: true });
    cpSync(dist, staging, { recursive: true });
    renameSync(staging, target);
  }
  return path;
}

/**
 * Copies a module's build into a site, and returns its entry for the manifest.
 * @param {string} site
 * @param {string} dist
 */
export function addModule(site, dist) {
  const record = readRecord(dist);
  if (record.kind !== 'module')
    throw new Error(`A shell is listed among the modules. Name it as "shell" instead.`);
  const { name, load, release } = record;
  return { name, ...release, entry: `${addRelease(site, dist)}/${release.entry}`, ...(load && { load }) };
}

/**
 * Copies a shell's build into a site, and returns its entry for the manifest, and the function that makes its page the site's.
 * @param {string} site
 * @param {string} dist
 */
export function addShell(site, dist) {
  const record = readRecord(dist);
  if (record.kind !== 'shell')
    throw new Error(`'${record.name}' is a module, and a site's shell must be a shell.`);
  const { version, shares } = record.release;
  const folder = join(site, addRelease(site, dist));
  function goLive() {
    for (const name of ['library.js', 'mullion-worker.js', 'index.html'])
      if (existsSync(join(folder, name))) writeWhole(join(site, name), readFileSync(join(folder, name)));
  }
  return { entry: { version, shares }, goLive };
}
