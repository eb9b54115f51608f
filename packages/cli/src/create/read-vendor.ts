import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { CliError } from '../cli-error.ts';
import { findPackedCli } from './find-packed-cli.ts';

export const indexFile = 'mullion.json';

const indexSchema = v.object({
  formatVersion: v.literal(1),
  packages: v.record(v.string(), v.pipe(v.string(), v.regex(/^\w[\w.-]*\.tgz$/))),
  versions: v.record(v.string(), v.string()),
});

export interface Vendor {
  /** The content of each file for a project's vendor/, by its name. */
  readonly files: ReadonlyMap<string, Buffer>;
  /** The name of each package's tarball. */
  readonly packages: Readonly<Record<string, string>>;
  /** The versions of other people's packages that these were tested with. */
  readonly versions?: Readonly<Record<string, string>>;
}

/** Reads Mullion's packages from a vendor/ folder; by default from the one that this CLI came with. */
export function readVendor(folder = findOwnVendor()): Vendor {
  try {
    const index = v.parse(indexSchema, JSON.parse(readFileSync(join(folder, indexFile), 'utf8')));
    const names = [indexFile, ...Object.values(index.packages)];
    return { ...index, files: new Map(names.map((name) => [name, readFileSync(join(folder, name))])) };
  } catch (error) {
    throw new CliError(
      'INVALID_VENDOR',
      `${folder} is damaged, or from a newer Mullion (${(error as Error).message}). ` +
        'Install the mullion package afresh, and run this command with it.',
    );
  }
}

function findOwnVendor(): string {
  for (let above = findPackedCli(), last = ''; above !== last; above = dirname(above)) {
    if (existsSync(join(above, 'vendor', indexFile))) return join(above, 'vendor');
    last = above;
  }
  throw new CliError(
    'NO_VENDOR',
    `This copy of the CLI has no vendor/${indexFile} above it. Install the mullion package, and run this command with it.`,
  );
}
