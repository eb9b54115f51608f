import { ManifestError, type ModuleEntry, type Problem, type Release } from '@mullion/manifest';
import { checkRequires } from '@mullion/manifest/internal';
import pMap from 'p-map';
import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import { findContractProblems } from '../../contracts/find-contract-problems.ts';
import type { Storage } from '../../storage/storage.ts';
import { describeRelease, hasBarePlus, scriptPathOf } from '../manifest/entries.ts';
import { findBreakage } from '../manifest/find-breakage.ts';
import { readManifestFile, type ManifestFile } from '../manifest/manifest-file.ts';
import { findBuildDamage, findDamage } from '../releases/find-damage.ts';
import { readRecordOf, recordFile } from '../releases/read-build.ts';
import { rememberRecords } from '../releases/remember-records.ts';
import {
  assertShellFits,
  livePaths,
  pagePath,
  readShellFile,
  readShellRecord,
} from '../releases/shell-releases.ts';
import { visitSite, type Visit } from '../web/visit-site.ts';
import { checkMaps } from './check-maps.ts';

/** Checks the manifest, and the files of every release that it names. At a URL, it checks the server too. */
export async function checkSite(
  given: Storage,
  { onProgress }: { readonly onProgress?: Progress } = {},
): Promise<Problem[]> {
  const visit = given.kind === 'web' ? await visitSite(given.address) : undefined;
  const { storage, recalled } = rememberRecords(visit?.storage ?? given);
  let file: ManifestFile;
  try {
    file = await readManifestFile(storage);
  } catch (error) {
    if (error instanceof ManifestError) return [{ level: 'error', code: error.code, message: error.message }];
    throw error;
  }
  const record = await readShellRecord(storage, file.document.shell?.version).catch(() => undefined);
  const checkEntry = createEntryCheck(storage, file, record?.release.allowedOrigins, visit);
  let count = 0;
  const ofEntries = await pMap(
    file.entries,
    (entry) => {
      onProgress?.(`Checking ${++count} of ${file.entries.length} modules`);
      return checkEntry(entry);
    },
    { concurrency: 8 },
  );
  return [
    ...file.problems,
    ...(await findBreakage(file.document)),
    ...(await checkShell(storage, file)),
    ...ofEntries.flat(),
    ...(await checkMaps(storage, file, visit)),
    ...(await findContractProblems(visit?.recalled ?? recalled, file.document)),
    ...((await visit?.listProblems()) ?? []),
  ];
}

/** `allowed` is unknown in a site with no shell of ours. */
function createEntryCheck(
  storage: Storage,
  { document, entries }: ManifestFile,
  allowed?: readonly string[],
  visit?: Visit,
) {
  const { shell } = document;
  const bundled: unknown[] = Array.isArray(shell?.bundles) ? shell.bundles : [];
  const present = new Set([
    ...bundled,
    ...entries.flatMap(({ name, enabled }) => (enabled === false ? [] : name)),
  ]);

  async function* findFlaws(
    release: Release,
    isFallback: boolean,
  ): AsyncGenerator<[code: string, text: string]> {
    const base = visit?.manifestUrl ?? new URL('https://site.invalid');
    const url = URL.parse(release.entry, base.href);
    if (!url || !/^https?:$/.test(url.protocol))
      return yield ['SOURCE_REFUSED', 'modules are loaded over HTTP only.'];
    if (allowed && ![visit?.origin ?? base.origin, ...allowed].includes(url.origin)) {
      const doubt = visit ? '' : " If that is the page's own origin, write the entry as a path.";
      return yield [
        'SOURCE_REFUSED',
        `the shell does not allow the origin ${url.origin}. Add it to the shell's allowedOrigins.${doubt}`,
      ];
    }
    const isWithinReach = visit ? allowed || url.origin === base.origin : scriptPathOf(release) !== undefined;
    const damage =
      isWithinReach && (await (visit ? visit.findDamage(release) : findDamage(storage, release)));
    if (damage) yield ['RELEASE_DAMAGED', damage];
    if (!isWithinReach)
      yield ['NOT_CHECKED', `${release.entry} lies outside the site, so it was not checked.`];
    const isPublished =
      !visit &&
      !damage &&
      release.integrity &&
      /^modules\/[^/]+\/[^/]+\/[^/]+$/.test(scriptPathOf(release) ?? '');
    if (isPublished && !(await readRecordOf(storage, release)))
      yield ['NOT_CHECKED', `its folder has no ${recordFile}, so only its entry was checked.`];
    if (storage.kind === 'bucket' && hasBarePlus(release))
      yield [
        'ADDRESS_MISREAD',
        'S3 reads the + in its entry as a space. Write %2B there, or publish it again.',
      ];

    // The others are among the manifest's own breakage.
    if (!isFallback) return;
    const unmet = shell?.shares && (await checkRequires(release.requires, shell.shares));
    if (unmet) yield ['REQUIRES_UNMET', `it ${unmet}, so a rollback would fail.`];
    const lacking = release.dependsOn?.find((name) => !present.has(name));
    if (lacking)
      yield [
        'DEPENDENCY_MISSING',
        `it depends on '${lacking}', which is missing or switched off, so a rollback would fail.`,
      ];
  }

  return async (entry: ModuleEntry) => {
    const problems: Problem[] = [];
    for (const [role, release] of Object.entries({
      live: entry,
      canary: entry.canary,
      fallback: entry.fallback,
    })) {
      if (!release) continue;
      for await (const [code, text] of findFlaws(release, role === 'fallback')) {
        const level = entry.enabled === false || code === 'NOT_CHECKED' ? 'warning' : 'error';
        problems.push({
          level,
          code,
          module: entry.name,
          message: `Module '${entry.name}' ${describeRelease(release)} (${role}): ${text}`,
        });
      }
    }
    return problems;
  };
}

async function checkShell(storage: Storage, file: ManifestFile): Promise<Problem[]> {
  const { shell } = file.document;
  if (shell?.version === undefined) {
    return (await storage.read(pagePath))
      ? []
      : [{ level: 'warning', code: 'NO_SHELL', message: 'The site has no shell yet.' }];
  }
  const problems: Problem[] = [];
  const report = (code: string, message: string, level: Problem['level'] = 'error') =>
    problems.push({ level, code, message });
  const suspicion =
    storage.kind === 'web' ? ' If the files in the site are sound, a CDN or proxy rewrites them.' : '';

  async function findShellDamage(version: string) {
    const folder = `shell/${version}`;
    for (const path of [pagePath, recordFile])
      if (!(await readShellFile(storage, version, path))) return `${folder}/${path} is missing.`;
    return findBuildDamage(storage, folder);
  }

  const damage = await findShellDamage(shell.version);
  if (damage) report('RELEASE_DAMAGED', `Shell ${shell.version}: ${damage}${suspicion}`);
  for (const path of damage ? [] : livePaths) {
    const released = await readShellFile(storage, shell.version, path);
    const live = released && (await storage.read(path))?.bytes;
    if (released && !live?.equals(released))
      report(
        'PAGE_STALE',
        `${path} is not ${path === pagePath ? 'the page' : 'that'} of shell ${shell.version}. Publish that shell again.${suspicion}`,
      );
  }

  const spare = shell.fallback?.version;
  const loss = spare === undefined ? undefined : await findShellDamage(spare);
  if (loss) report('RELEASE_DAMAGED', `Shell ${spare} (fallback): ${loss} A rollback to it would fail.`);
  const record = loss ? undefined : await readShellRecord(storage, spare);
  // Only a warning: it is the usual state once a module has begun to use what a new shell brought.
  if (record)
    await assertShellFits(
      storage,
      file,
      { ...file.document, shell: { ...shell, ...record.release } },
      record,
    ).catch((error: unknown) => {
      if (!(error instanceof CliError && error.code === 'WOULD_BREAK')) throw error;
      report(
        'ROLLBACK_BLOCKED',
        `A rollback of the shell would be refused. ${error.message.replace(', so the site is unchanged', '')}`,
        'warning',
      );
    });
  return problems;
}
