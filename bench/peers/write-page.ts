import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';

/** The CLI's default page, without its policy and its preloader. */
export function writePage(site: string, { head = '', body = '' }): void {
  writeWhole(
    join(site, 'index.html'),
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">' +
      '<meta name="viewport" content="width=device-width, initial-scale=1">' +
      '<meta name="color-scheme" content="light dark"><title>Virtual Calculator</title>' +
      `${head}</head><body><div id="root"></div>${body}</body></html>`,
  );
}
