import { statSync } from 'node:fs';
import { shortHash } from '../release/short-hash.ts';

/** Written last, so a build that was cut short has none. */
export const stampFile = 'stamp.json';

export interface Stamp {
  /** The build's folder. */
  readonly path: string;
  /** What the build has read. */
  readonly files: readonly string[];
  readonly stamp: string;
}

/** Changes when one of the files is saved or deleted. */
export function stampOf(files: readonly string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return shortHash(stats.map((stat) => (stat?.isFile() ? stat.mtimeMs : '')).join(), 16);
}
