import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../../scripts/sites/write-whole.js';
import { listFiles } from '../../../scripts/workspace/list-files.js';
import { readPackage } from '../../../scripts/workspace/read-package.js';
import { root } from '../../../scripts/workspace/root.js';
import { packSite, type Archive } from '../archive.ts';
import { recordingOf } from '../releases.ts';

export const thisRelease = recordingOf(readPackage(root).version);

export const record = (file: string, value: unknown) =>
  writeWhole(join(thisRelease.folder, file), `${JSON.stringify(value, null, 2)}\n`);

/** Keeps the builds and the site in `cwd`, unless a file names a folder of this machine. */
export function recordSite(cwd: string, archive: Archive, ...otherFolders: string[]): void {
  const namesThisMachine = (file: string) => [root, cwd].some((path) => readFileSync(file).includes(path));
  expect(listFiles(cwd).filter(namesThisMachine)).toEqual([]);
  packSite(thisRelease, cwd, archive, ...otherFolders);
}

/** The files of one of the applications in this folder. */
export function readSources(application: 'notebook' | 'depot'): Record<string, string> {
  const folder = join(import.meta.dirname, application);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
  );
}
