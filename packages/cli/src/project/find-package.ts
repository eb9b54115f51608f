import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CliError } from '../cli-error.ts';

export interface InstalledPackage {
  readonly folder: string;
  /** The folder whose imports reach this copy. */
  readonly seenFrom: string;
  readonly version: string;
  readonly exports?: Record<string, unknown>;
}

export function packageNameOf(request: string): string {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

/** Looks in node_modules itself, because a package's `exports` may hide its package.json from a resolver. */
export function lookForPackage(name: string, ...starts: string[]): InstalledPackage | undefined {
  for (const seenFrom of starts) {
    for (let above = seenFrom, last = ''; above !== last; above = dirname(above)) {
      last = above;
      const file = join(above, 'node_modules', name, 'package.json');
      if (!existsSync(file)) continue;
      const { version, exports } = JSON.parse(readFileSync(file, 'utf8')) as InstalledPackage;
      return { folder: realpathSync(dirname(file)), seenFrom, version, exports };
    }
  }
}

export function findPackage(name: string, ...starts: string[]): InstalledPackage {
  const found = lookForPackage(name, ...starts);
  if (found) return found;
  throw new CliError(
    'PACKAGE_NOT_INSTALLED',
    `The build needs ${name}, which is not installed for ${starts[0]}. Add it to package.json and install.`,
  );
}
