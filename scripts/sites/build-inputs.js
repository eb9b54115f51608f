// What a build depends on. The project and the builder are known beforehand, and the build names the rest.
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { isPublic } from '../../packages/cli/dist/sources/read-env.js';
import { hashFiles, isTest } from '../workspace/hash-files.js';
import { listFiles } from '../workspace/list-files.js';
import { readPackage } from '../workspace/read-package.js';
import { root } from '../workspace/root.js';

const isFile = (/** @type {string} */ path) => Boolean(statSync(path, { throwIfNoEntry: false })?.isFile());
const readFolder = (/** @type {string} */ folder) =>
  existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
const pathOf = (/** @type {import('node:fs').Dirent} */ entry) => join(entry.parentPath, entry.name);
const libraries = ['infrastructure', 'packages'].flatMap((name) => readFolder(join(root, name)).map(pathOf));

/** @type {string | undefined} */
let builder;

/**
 * A hash of a project's own files and of the code that builds it, wherever the project's folder is.
 * @param {string} folder
 * @param {object} options those of the build
 */
export function hashProject(folder, options) {
  builder ??= hashFiles(listBuilderFiles());
  const links = listLinks(join(folder, 'node_modules'));
  const variables = Object.entries(process.env).filter(([name]) => isPublic(name));
  return hashFiles(listProjectFiles(folder), { builder, links, variables, options }, folder);
}

/** @param {string} folder */
function listProjectFiles(folder) {
  // Such as .env, which `listFiles` passes over.
  const hidden = readFolder(folder).filter((entry) => entry.name.startsWith('.') && entry.isFile());
  return [...hidden.map(pathOf), ...listFiles(folder, ['dist'])].filter((file) => !isTest(file));
}

/** The build's own code, the installed packages, and the versions and exports of the libraries that it may share. */
export function listBuilderFiles() {
  const code = new Set([join(root, 'packages/cli/dist/build/build.js')]);
  for (const file of code) {
    // This finds a loader too, which is named but not imported.
    for (const [, path = ''] of readFileSync(file, 'utf8').matchAll(/['"](\.\.?\/[\w./-]+\.js)['"]/g))
      if (isFile(join(dirname(file), path))) code.add(join(dirname(file), path));
  }
  return [
    ...code,
    ...listFiles(join(root, 'packages/manifest/dist')).filter((file) => file.endsWith('.js')),
    ...libraries.map((folder) => join(folder, 'package.json')).filter(isFile),
    ...['pnpm-lock.yaml', 'tsconfig.base.json'].map((name) => join(root, name)),
  ];
}

/**
 * Where each installed package leads. That chooses a loader or a compiler, which no build lists as its input.
 * @param {string} folder
 * @returns {string[]}
 */
function listLinks(folder) {
  return readFolder(folder).flatMap((entry) => {
    if (entry.isSymbolicLink()) return `${entry.name} ${readlinkSync(pathOf(entry))}`;
    return entry.name.startsWith('@') ? listLinks(pathOf(entry)) : [];
  });
}

/**
 * Of the files that a build has read, those that `hashProject` does not cover. One that lies in the project's
 * folder is given from there.
 * @param {string} folder
 * @param {readonly string[]} read
 */
export function listOutsideInputs(folder, read) {
  const [own, installed] = [realpathSync(folder) + sep, join(realpathSync(root), 'node_modules/.pnpm') + sep];
  const covered = new Set(listProjectFiles(own));
  return [...new Set(read.filter(isFile).map((file) => realpathSync(file)))]
    .filter((file) => !file.startsWith(installed) && !covered.has(file))
    .map((file) => (file.startsWith(own) ? relative(own, file) : file))
    .sort();
}

/**
 * Another tool does not say what it has read, so this gives all of each workspace package that the project lists.
 * @param {string} folder
 */
export function listWorkspaceFiles(folder) {
  const { dependencies, devDependencies } = readPackage(folder);
  return Object.entries({ ...dependencies, ...devDependencies })
    .filter(([, range]) => range.startsWith('workspace:'))
    .flatMap(([name]) => listFiles(join(folder, 'node_modules', name), ['assets', 'templates']))
    .filter((file) => !isTest(file));
}

/**
 * Differs for any two builds that could differ. A version needs that before the build has run.
 * @param {string} project its hash
 */
export const hashLibraries = (project) =>
  hashFiles(
    libraries.flatMap((folder) => listFiles(folder, ['assets', 'templates'])),
    project,
  );
