import type { Problem } from '@mullion/manifest';
import pMap from 'p-map';
import { CliError } from '../../cli-error.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';
import { describeRelease, scriptPathOf } from '../manifest/entries.ts';
import { hasPrivateMaps } from '../manifest/has-private-maps.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import { findPublicMap } from '../releases/find-public-map.ts';
import { pagePath } from '../releases/shell-releases.ts';
import type { Visit } from '../web/visit-site.ts';

/** Finds the listed releases whose source maps are meant to be private, and are not. */
export async function checkMaps(storage: Storage, file: ManifestFile, visit?: Visit): Promise<Problem[]> {
  const { shell } = file.document;
  const shells = [shell?.version, shell?.fallback?.version].flatMap((version) =>
    typeof version === 'string' ? { version, entry: toUrlPath(`shell/${version}/${pagePath}`) } : [],
  );
  const owners = [
    { module: undefined, releases: shells },
    ...file.entries.map((entry) => ({
      module: entry.name,
      releases: [entry, entry.canary ?? [], entry.fallback ?? []].flat(),
    })),
  ];

  const problems = await pMap(
    owners,
    async ({ module, releases }): Promise<Problem[]> => {
      const found: Problem[] = [];
      try {
        for (const release of hasPrivateMaps(file, module ?? 'shell') ? releases : []) {
          const place = visit
            ? visit.locate(release, module === undefined)
            : { storage, path: scriptPathOf(release) };
          const map = place?.path && (await findPublicMap(place.storage, place.path));
          if (!map) continue;
          const label = `${module === undefined ? 'Shell' : `Module '${module}'`} ${describeRelease(release)}`;
          const remedy = map.startsWith('.')
            ? "Block .maps/ in the server, the CDN or the bucket's policy."
            : `Publish the live release again, which moves the maps of all its versions${visit ? ', and purge any CDN' : ''}.`;
          const where = visit ? `${place.storage.address}${toUrlPath(map)} is served` : `${map} is public`;
          found.push({
            level: visit ? 'error' : 'warning',
            code: 'SOURCE_MAP_PUBLIC',
            module,
            message: `${label}: its source maps are to be private, but ${where}. ${remedy}`,
          });
        }
      } catch (error) {
        if (!(error instanceof CliError)) throw error;
        found.push({ level: 'error', code: error.code, message: error.message });
      }
      return found;
    },
    { concurrency: 4 },
  );
  // A wrong setting of the site's is wrong for every module, and is said once.
  return [...new Map(problems.flat().map((problem) => [problem.message, problem])).values()];
}
