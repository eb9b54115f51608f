import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from './write-whole.js';

/**
 * Writes a file that belongs to no release. What it replaces may have been edited, so that goes to history/.
 * @param {string} folder
 * @param {string} path
 * @param {Buffer} content
 */
export function replaceKeeping(folder, path, content) {
  const file = join(folder, path);
  if (existsSync(file)) {
    const previous = readFileSync(file);
    if (previous.equals(content)) return;
    const hash = createHash('sha256').update(previous).digest('hex').slice(0, 8);
    writeWhole(join(folder, 'history', hash, path), previous);
  }
  writeWhole(file, content);
}
