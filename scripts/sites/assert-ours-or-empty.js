import { existsSync, readdirSync, statSync } from 'node:fs';

/**
 * Refuses a folder that holds someone else's files.
 * @param {string} folder
 * @param {() => boolean} isOurs
 */
export function assertOursOrEmpty(folder, isOurs) {
  if (!existsSync(folder)) return;
  const isEmpty = () => readdirSync(folder).every((name) => name.startsWith('.'));
  if (statSync(folder).isDirectory() && (isEmpty() || isOurs())) return;
  throw new Error(
    `${folder} is neither empty nor a Mullion site, so it was left alone. Choose another folder.`,
  );
}
