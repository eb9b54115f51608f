import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { root } from './root.js';

/** @param {string} file */
export const isTest = (file) => /\.test\.\w+$/.test(file);

/**
 * A hash of the names and contents of files. Tests and compiler state are left out: no build reads them.
 * @param {string[]} files
 * @param {unknown} [extra] whatever else the result depends on
 * @param {string} [folder] the names count from here
 */
export function hashFiles(files, extra = null, folder = root) {
  const read = files.filter((file) => !isTest(file) && !file.endsWith('.tsbuildinfo'));
  return hashContents(read, [extra, read.map((file) => relative(folder, file))]);
}

/**
 * @param {string[]} files
 * @param {unknown} [extra]
 */
export function hashContents(files, extra = null) {
  const hash = createHash('sha256').update(JSON.stringify(extra));
  for (const file of files) {
    const bytes = readFileSync(file);
    hash.update(`\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex').slice(0, 20);
}
