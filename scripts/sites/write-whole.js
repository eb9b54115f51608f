import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Writes a file so that a server that reads it meanwhile gets the old content or the new, never a part.
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export function writeWhole(file, content) {
  const staging = join(dirname(file), `.${basename(file)}-${process.pid}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(staging, content);
  renameSync(staging, file);
}
