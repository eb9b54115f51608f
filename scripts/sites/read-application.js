import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../workspace/root.js';

/**
 * @typedef {{ from: string } & Record<string, unknown>} SiteModule a folder, and the site's fields for it
 * @typedef {{ shell: string, settings: Record<string, unknown>, modules: SiteModule[] }} Application
 */

/**
 * Reads apps/<name>/site.json, with each folder in it made absolute.
 * @param {string} name
 * @returns {Application}
 */
export function readApplication(name) {
  const apps = join(root, 'apps');
  const known = readdirSync(apps).filter((folder) => existsSync(join(apps, folder, 'site.json')));
  if (!known.includes(name))
    throw new Error(`There is no application '${name}'. Choose from: ${known.join(', ')}.`);

  const file = join(apps, name, 'site.json');
  /** @type {(field: string, value: unknown) => string} */
  const folderOf = (field, value) => {
    const folder = typeof value === 'string' && resolve(apps, name, value);
    if (folder && existsSync(join(folder, 'package.json'))) return folder;
    throw new Error(
      `${field} must name a folder with a package.json, and ${JSON.stringify(value)} does not.`,
    );
  };
  try {
    const { shell, settings = {}, modules = [] } = JSON.parse(readFileSync(file, 'utf8'));
    if (!Array.isArray(modules)) throw new Error('modules must be a list.');
    return {
      shell: folderOf('shell', shell),
      settings,
      modules: modules
        .map((module) => (typeof module === 'string' ? { from: module } : module))
        .map((module, index) => ({ ...module, from: folderOf(`modules[${index}]`, module?.from) })),
    };
  } catch (error) {
    throw new Error(`${file}: ${/** @type {Error} */ (error).message}`, { cause: error });
  }
}
