import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { root } from './root.js';

/**
 * A hash of the names and contents of files. Tests and compiler state are left out: no build reads them.
 * @param {string[]} files
 * @param {unknown} [extra] whatever else the result depends on
 */
export function hashFiles(files, extra = null) {
  const hash = createHash('sha256').update(JSON.stringify(extra));
  for (const file of files.filter((file) => !/\.test\.\w+$|\.tsbuildinfo$/.test(file))) {
    const bytes = readFileSync(file);
    hash.update(`${relative(root, file)}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex').slice(0, 20);
}
