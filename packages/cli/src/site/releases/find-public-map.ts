import { posix } from 'node:path';
import pMap from 'p-map';
import { integrityOf } from '../../release/integrity-of.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';
import { readRecordOf } from './read-build.ts';
import { hasMappings, isSourceMap, privatePathOf } from './source-maps.ts';

/** The path of one source map, of the release that has this file, which a visitor can get. */
export async function findPublicMap(storage: Storage, file: string): Promise<string | undefined> {
  const record = await readRecordOf(storage, { entry: toUrlPath(file) });
  const maps = record
    ? Object.entries(record.files).flatMap(([name, hash]) =>
        name.endsWith('.map') ? { path: `${posix.dirname(file)}/${name}`, hash } : [],
      )
    : [{ path: `${file}.map`, hash: undefined }];
  // Only a server can tell whether the private place is hidden.
  const places = maps.flatMap((map) =>
    storage.kind === 'web' ? [map, { ...map, path: privatePathOf(map.path) }] : map,
  );

  let found: string | undefined;
  await pMap(
    places,
    async ({ path, hash }) => {
      const bytes = found === undefined ? (await storage.read(path))?.bytes : undefined;
      // A server may answer any path with its page.
      const isMap = bytes && (integrityOf(bytes) === hash ? isSourceMap(path, bytes) : isMapText(bytes));
      if (isMap) found ??= path;
    },
    { concurrency: 4 },
  );
  return found;
}

const isMapText = (bytes: Buffer) => !/^\s*</.test(bytes.toString('utf8', 0, 100)) && hasMappings(bytes);
