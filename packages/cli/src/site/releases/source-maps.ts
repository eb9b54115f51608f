import type { Storage, StoredFile } from '../../storage/storage.ts';

/** A file that only ends in `.map` may be an asset, which a page needs. */
export const isSourceMap = (path: string, bytes: Buffer) =>
  /\.([cm]?js|css)\.map$/.test(path) || (path.endsWith('.map') && hasMappings(bytes));

export const hasMappings = (bytes: Buffer) => bytes.includes('"mappings"');

/** Where a site with private source maps keeps one. Servers hide a name that starts with a dot. */
export const privatePathOf = (path: string) => `.maps/${path}`;

/** Reads a release's file, by its public path, from whichever place has it. */
export async function readReleaseFile(
  storage: Storage,
  path: string,
  limit?: number,
): Promise<StoredFile | undefined> {
  // In this order, a map that is being moved is found in one place or the other.
  const stored = await storage.read(path, limit);
  return stored ?? (path.endsWith('.map') ? storage.read(privatePathOf(path), limit) : undefined);
}
