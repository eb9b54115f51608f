// What looks like a mistake in a release that would work.
import type { ModuleEntry } from '@mullion/manifest';
import pMap from 'p-map';
import coerce from 'semver/functions/coerce.js';
import parse from 'semver/functions/parse.js';
import { CliError } from '../../cli-error.ts';
import { findDoubledPackages } from '../../release/find-doubled-packages.ts';
import { findSingletonClashes, listShares } from '../../release/find-singleton-clashes.ts';
import { federationManifest } from '../../release/read-foreign-build.ts';
import type { ReleaseRecord } from '../../release/release-record.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import { concurrency, type Storage } from '../../storage/storage.ts';
import { readLog } from '../history/change-log.ts';
import { describeWithdrawal, findWithdrawal } from '../history/find-earlier-releases.ts';
import { openTrail } from '../history/open-trail.ts';
import { findListing } from '../history/steps.ts';
import { identify, scriptPathOf } from '../manifest/entries.ts';
import type { ManifestDocument, ManifestFile } from '../manifest/manifest-file.ts';
import { prunedRecordPath } from './upload-build.ts';
import { folderOf, nameOf, readRecordOf, recordFile, type Build } from './read-build.ts';
import { pagePath, readShellRecord } from './shell-releases.ts';

/** A commit's hash, say, has no order. */
const toOrdered = (version = '') =>
  parse(version) ?? (/^v?\d+(\.\d+)?$/.test(version) ? coerce(version) : null);

/** Refuses a module of another package's, and gives warnings for the rest. */
export async function reviewRelease(
  storage: Storage,
  { stored, document }: ManifestFile,
  record: ReleaseRecord,
  { takeOver = false },
): Promise<string[]> {
  if (!stored)
    return [
      `${storage.address} had no manifest, so this starts a new site there. If you meant another, check --site.`,
    ];
  const [name, { version }] = [nameOf(record), record.release];
  const { entry } = findListing(document, name);
  const warnings = [];

  const owner = entry?.canary?.version === version ? undefined : await findOwner(storage, name, entry);
  if (owner !== undefined && record.package === undefined) {
    warnings.push(
      `'${name}' comes from the package '${owner}' in this site, and this build does not name its package.`,
    );
  } else if (owner !== undefined && owner !== record.package) {
    const clash = `'${name}' comes from the package '${owner}' in this site, and this build from '${record.package}'.`;
    if (!takeOver && record.kind === 'module')
      throw new CliError(
        'NAME_TAKEN',
        `${clash} Give your module another name, or replace that one with --take-over.`,
      );
    warnings.push(`${clash} This replaces it.`);
  }

  const [own, live] = [version, entry?.version].map(toOrdered);
  if (own && live && own.compare(live) < 0)
    warnings.push(`${name} ${version} is lower than the live version, ${entry?.version}.`);
  const withdrawal = await describePast(storage, document, record);
  return withdrawal ? [...warnings, `${withdrawal}.`] : warnings;
}

/** The package of the latest release that names one, which a build of 1.0.0 does not. A removed module keeps its name until it is pruned. */
async function findOwner(storage: Storage, name: string, entry: ModuleEntry | undefined) {
  const own = (await readRecordOf(storage, entry))?.package;
  if (own !== undefined) return own;
  const earlier = [entry?.fallback, ...(await readLog(storage, name)).map(({ before }) => before).reverse()];
  const others = new Map(earlier.map((release) => [identify(release), release]));
  for (const release of [...others.values()].slice(0, 8)) {
    const owner = (await readRecordOf(storage, release))?.package;
    if (owner !== undefined) return owner;
  }
}

/** Says that a release was rolled back in a site, if it was. Only one that the site has had is worth a search. */
export async function describePast(
  storage: Storage,
  document: ManifestDocument,
  record: ReleaseRecord,
): Promise<string | undefined> {
  const [name, folder] = [nameOf(record), folderOf(record)];
  const { entry } = findListing(document, name);
  if ([entry, entry?.canary, entry?.fallback].some((listed) => listed?.version === record.release.version))
    return;
  if (!(await storage.read(`${folder}/${recordFile}`)) && !(await storage.read(prunedRecordPath(folder))))
    return;
  const release = {
    entry: toUrlPath(`${folder}/${record.kind === 'shell' ? pagePath : record.release.entry}`),
  };
  const step = await findWithdrawal(release, openTrail(storage, name, { isExact: true })(document));
  return step && `${name} ${record.release.version} ${describeWithdrawal(step)}`;
}

/** Warnings of packages that a page would have twice, or once in the wrong version. */
export async function findPackageWarnings(
  storage: Storage,
  { document, entries }: ManifestFile,
  { record, files }: Build,
): Promise<string[]> {
  if (record.kind !== 'module') return [];
  const shell = await readShellRecord(storage, document.shell?.version).catch(() => undefined);
  const own = record.release.entry === federationManifest ? files.get(federationManifest) : undefined;
  const others =
    listShares(own).length === 0
      ? []
      : entries.filter(({ name, enabled }) => name !== record.name && enabled !== false);
  const clashes = await pMap(
    others,
    async (entry) => {
      const path = scriptPathOf(entry);
      return path?.endsWith('.json')
        ? findSingletonClashes(own, (await storage.read(path))?.bytes, entry.name)
        : [];
    },
    { concurrency },
  );
  return [...(shell ? findDoubledPackages(record, shell) : []), ...clashes.flat()];
}
