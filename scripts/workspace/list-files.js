import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Every file under a folder, in a fixed order, without hidden files and installed packages.
 * @param {string} folder
 * @param {string[]} [skipped] more names to leave out
 * @returns {string[]}
 */
export function listFiles(folder, skipped = []) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && !skipped.includes(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(join(folder, entry.name), skipped) : join(folder, entry.name),
    );
}
