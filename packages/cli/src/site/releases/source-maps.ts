import type { Storage, StoredFile } from '../../storage/storage.ts';

export const isSourceMap = (path: string) => path.endsWith('.map');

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
  return stored ?? (isSourceMap(path) ? storage.read(privatePathOf(path), limit) : undefined);
}
