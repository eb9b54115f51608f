import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';

/** What one release of Mullion wrote. */
export interface Recording {
  readonly version: string;
  readonly folder: string;
}

export const recordingOf = (version: string): Recording => ({
  version,
  folder: join(root, 'e2e/promises', version),
});

export const releases = readdirSync(join(root, 'e2e/promises'))
  .filter((name) => /^\d+\.\d+\.\d+$/.test(name))
  .map(recordingOf);

/** Those that could route by path, show a foreign remote, keep a log and work offline. */
export const releasesWithDepot = releases.filter(({ folder }) => existsSync(join(folder, 'depot.json')));

export const readRecorded = <T>({ folder }: Recording, file: string) =>
  JSON.parse(readFileSync(join(folder, file), 'utf8')) as T;
