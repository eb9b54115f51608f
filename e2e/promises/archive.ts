import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { create, extract } from 'tar';
import type { Recording } from './releases.ts';

/** The notebook's archive, or the depot's. */
export type Archive = 'site' | 'depot';

/** Keeps the folders `builds` and `site` of `cwd`, and any others that are named. */
export function packSite({ folder }: Recording, cwd: string, archive: Archive, ...others: string[]): void {
  const file = join(cwd, 'site.tar');
  create({ file, cwd, sync: true, portable: true, noMtime: true }, ['builds', 'site', ...others]);
  // A build's hashes cover its source maps, so they have to stay, and a shell's take 2 MB. Brotli's widest
  // window also makes the second copy of a file free.
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(join(folder, `${archive}.tar.br`), brotliCompressSync(readFileSync(file), { params }));
}

/** Writes an archive's folders into `cwd`, dated now. */
export function unpackSite({ folder }: Recording, cwd: string, archive: Archive = 'site'): void {
  const file = join(cwd, 'site.tar');
  writeFileSync(file, brotliDecompressSync(readFileSync(join(folder, `${archive}.tar.br`))));
  extract({ file, cwd, sync: true, noMtime: true });
}
