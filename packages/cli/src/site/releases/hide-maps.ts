import pMap from 'p-map';
import { deletionConcurrency, type Storage } from '../../storage/storage.ts';
import type { Source } from './read-dist.ts';
import { isSourceMap, privatePathOf } from './source-maps.ts';

/** Moves the source maps under a folder to their private place, and counts them. If it is killed, none is lost. */
export async function hideMaps(storage: Storage, folder: string, dryRun = false): Promise<number> {
  const paths = (await storage.list(folder)).flatMap(({ path }) => (path.endsWith('.map') ? path : []));
  const moved = await pMap(
    paths,
    async (path) => {
      const stored = await storage.read(path);
      if (!stored || !isSourceMap(path, stored.bytes)) return false;
      if (dryRun) return true;
      await storage.write(privatePathOf(path), stored.bytes);
      await storage.delete(path);
      return true;
    },
    { concurrency: deletionConcurrency(storage) },
  );
  return moved.filter(Boolean).length;
}

/** For a build from the site `from`, whose source maps are to be public. */
export const warnOfPublicMaps = ({ hadPrivateMaps }: Source, from?: string): string[] =>
  hadPrivateMaps
    ? [
        `Its source maps are private in ${from}, and public here. To hide them, run 'mullion set sourceMaps=private' and publish again.`,
      ]
    : [];
