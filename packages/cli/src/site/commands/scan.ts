import type { ModuleEntry, Release } from '@mullion/manifest';
import { moduleNameSchema } from '@mullion/manifest/internal';
import pMap from 'p-map';
import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { toUrlPath } from '../../storage/site-path.ts';
import { concurrency, type Storage } from '../../storage/storage.ts';
import { releaseOf, scriptPathOf, withoutEntries } from '../manifest/entries.ts';
import { findNewBreakage } from '../manifest/find-breakage.ts';
import { openTrail } from '../history/open-trail.ts';
import { listReleaseFolders, scriptFile, type ReleaseFolder } from '../releases/list-release-folders.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import { listedRelease, readBuild } from '../releases/read-build.ts';
import { markRemoved, readRemovedFiles } from '../releases/removal-marks.ts';
import {
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';

interface Findings {
  readonly added: string[];
  readonly updated: string[];
  readonly dropped: string[];
}

/** The folder catalog: brings the manifest into line with the folders under `modules/`. */
export async function scan(storage: Storage, options: ChangeOptions = {}): Promise<Outcome & Findings> {
  let findings: Findings = { added: [], updated: [], dropped: [] };
  const decide = async (file: ManifestFile) => {
    const change = await planScan(storage, file);
    findings = change.findings;
    return change;
  };
  return {
    ...(await updateManifest(storage, decide, { ...options, command: 'scan', mayBeAbsent: true })),
    ...findings,
  };
}

async function planScan(storage: Storage, file: ManifestFile): Promise<Change & { findings: Findings }> {
  const warnings: string[] = [];
  const folders = await listReleaseFolders(storage, 'modules');
  if (!file.stored && folders.length === 0) {
    throw new CliError(
      'SITE_NOT_FOUND',
      `'${storage.address}' has no manifest.json and no modules/. Check --site.`,
    );
  }
  const isGone = async (release?: Release) => {
    const path = release && scriptPathOf(release);
    return path?.startsWith('modules/') === true && !(await storage.read(path));
  };

  const updates = new Map<unknown, ModuleEntry>();
  const dropped: string[] = [];
  for (const entry of file.entries) {
    const [live, fallback, canary] = await Promise.all([entry, entry.fallback, entry.canary].map(isGone));
    if (!live && !fallback && !canary) continue;
    const rest = {
      ...entry,
      fallback: fallback ? undefined : entry.fallback,
      canary: canary ? undefined : entry.canary,
    };
    const replacement = live
      ? ((await findNewRelease(storage, file, entry.name, folders, warnings)) ?? rest.fallback)
      : entry;
    if (!replacement) dropped.push(entry.name);
    else
      updates.set(entry, {
        ...rest,
        ...releaseOf(replacement),
        ...(replacement === rest.fallback && { fallback: undefined }),
      });
  }
  const kept = withoutEntries(file.document, dropped);
  const base = { ...kept, modules: kept.modules.map((entry) => updates.get(entry) ?? entry) };
  warnings.push(...(await findNewBreakage(file.document, base)).map(({ message }) => message));

  const listed = new Set(file.document.modules.map((entry) => (entry as ModuleEntry | null)?.name));
  const inUse = new Set(file.entries.map((entry) => scriptPathOf(entry)?.split('/', 2).join('/')));
  const unlisted = folders.filter(({ path }) => !inUse.has(path.split('/', 2).join('/')));
  const found = await readNewest(storage, unlisted, warnings);
  const candidates = found.filter(({ name }) => !listed.has(name));
  const refused = await findNewBreakage(base, { ...base, modules: [...base.modules, ...candidates] });
  warnings.push(...refused.map(({ message }) => `Not added: ${message}`));
  const added = candidates.filter(({ name }) => !refused.some(({ module }) => module === name));
  const prepare = () => pMap(dropped, (name) => markRemoved(storage, name), { concurrency });

  const findings = {
    added: added.map(({ name }) => name),
    updated: [...updates.values()].map(({ name }) => name),
    dropped,
  };
  const lines = Object.entries({ Added: findings.added, Updated: findings.updated, Dropped: dropped })
    .filter(([, names]) => names.length > 0)
    .map(([verb, names]) => `${verb} ${names.join(', ')}.`);
  const next = lines.length > 0 ? { ...base, modules: [...base.modules, ...added] } : undefined;
  return { next, prepare, findings, warnings, message: lines.join(' ') || 'Nothing to add or drop.' };
}

/** A release that was dropped in to replace a module's live one. No manifest has named it, so none took it back. */
async function findNewRelease(
  storage: Storage,
  file: ManifestFile,
  name: string,
  folders: ReleaseFolder[],
  warnings: string[],
) {
  const known = new Set<string | undefined>();
  const note = (entry?: ModuleEntry) => {
    for (const release of [entry, entry?.canary, entry?.fallback])
      known.add(release && scriptPathOf(release));
  };
  const own = folders.filter(({ path }) => `${path}/`.startsWith(`modules/${name}/`));
  if (own.length === 0) return;
  note(file.entries.find((entry) => entry.name === name));
  for await (const { before } of openTrail(storage, name, { isExact: true })(file.document)) note(before);
  const fresh = own.filter(({ files }) => !files.some(({ path }) => known.has(path)));
  return (await readNewest(storage, fresh, warnings)).find((entry) => entry.name === name);
}

/** An entry for the highest whole release of each module in these folders. */
async function readNewest(
  storage: Storage,
  folders: ReleaseFolder[],
  warnings: string[],
): Promise<ModuleEntry[]> {
  const newest = new Map<string, ModuleEntry>();
  for (const folder of folders) {
    try {
      const entry = await readEntry(storage, folder);
      const [ours, theirs] = [entry, newest.get(entry.name)].map((each) => valid(each?.version));
      if (!(ours && theirs) || compare(ours, theirs) > 0) newest.set(entry.name, entry);
    } catch (error) {
      if (!(error instanceof CliError && error.code.startsWith('BUILD_'))) throw error;
      warnings.push(`Not added: ${error.message}`);
    }
  }
  return [...newest.values()];
}

async function readEntry(storage: Storage, { path, files }: ReleaseFolder): Promise<ModuleEntry> {
  const [, name = '', version] = path.split('/');
  const refuse = (reason: string) => new CliError('BUILD_NOT_ADDED', `${path} ${reason}.`);
  const removed = await readRemovedFiles(storage, name);
  if (files.some((file) => removed.includes(file.path)))
    throw refuse('was removed. Publish it to bring it back');

  const record = (await readBuild(storage, path))?.record;
  if (record?.kind === 'shell' || (record?.name ?? name) === 'shell')
    throw refuse('is a shell, or is named as one');
  if (record) return { name: record.name, ...listedRelease(record, path), load: record.load };
  if (!v.is(moduleNameSchema, name)) throw refuse('needs a name of letters, digits and . _ + -');
  return { name, version, entry: toUrlPath(`${path}/${scriptFile}`) };
}
