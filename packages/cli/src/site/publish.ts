import type { Release } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import { findDoubledPackages } from '../release/find-doubled-packages.ts';
import { findSingletonClashes } from '../release/find-singleton-clashes.ts';
import { federationManifest, type ForeignOptions } from '../release/read-foreign-build.ts';
import type { ModuleRecord, ShellRecord } from '../release/release-record.ts';
import type { Storage } from '../storage/storage.ts';
import { readSetUp } from '../verify/read-set-up.ts';
import { verifyRelease } from '../verify/verify-release.ts';
import { describeRelease, findEntry, scriptPathOf, withEntry, withLiveRelease } from './entries.ts';
import { findNewBreakage, refuseBreakage } from './find-breakage.ts';
import type { ManifestFile } from './manifest-file.ts';
import { folderOf, listedRelease, recordFile, type Build } from './read-build.ts';
import { readDist } from './read-dist.ts';
import { assertShellFits, readShellRecord, writeLivePage } from './shell-releases.ts';
import { updateManifest, type Change, type Outcome } from './update-manifest.ts';
import { assertVersionFree, uploadBuild, versionTaken } from './upload-build.ts';

export interface PublishOptions extends ForeignOptions {
  /** The percentage of browsers that get the release. Without it, all do. */
  readonly canary?: number;
  /** Whether to try the release in a browser first; by default, yes. */
  readonly verify?: boolean;
  /** A script that prepares the browser's page for that, as by signing in. */
  readonly setup?: string;
}

/** Releases the module or shell that was built into the folder `dist`. */
export async function publish(
  storage: Storage,
  dist: string,
  options: PublishOptions = {},
): Promise<Outcome> {
  const { canary, verify = true } = options;
  if (canary !== undefined && !(canary >= 0 && canary <= 100)) {
    throw new CliError('INVALID_PERCENT', `A canary's percentage is from 0 to 100, and ${canary} is not.`);
  }
  const setUp = options.setup === undefined ? undefined : await readSetUp(options.setup);
  const build = await readDist(dist, options);
  const { record, files } = build;
  await assertVersionFree(storage, build);

  let prepared: { shell?: string; warnings: string[] } | undefined;
  async function decide(file: ManifestFile): Promise<Change> {
    const change = await (record.kind === 'shell'
      ? planShell(storage, file, record, canary)
      : planModule(file, record, canary));
    if (!change.next) return change;

    // Another team's release calls for no second trial, but another shell does.
    const shell = file.document.shell?.version;
    if (!prepared || prepared.shell !== shell) {
      const skips = !verify || change.needsNoTrial;
      const live = await readShellRecord(storage, shell).catch(() => undefined);
      const warnings = record.kind === 'module' && live ? findDoubledPackages(record, live) : [];
      warnings.push(...(await findClashes(storage, file, build)));
      const verified = skips
        ? []
        : await verifyRelease(storage, build, file.document, change.next, setUp).catch((error: Error) => {
            // A second copy of a package is a likely cause of the failure.
            throw Object.assign(error, { message: [error.message, ...warnings].join('\n  ') });
          });
      prepared = { shell, warnings: [...(build.warnings ?? []), ...warnings, ...verified] };
      await uploadBuild(storage, build);
      // A fresh date tells `prune` that an old release is on its way back.
      await storage.write(`${folderOf(record)}/${recordFile}`, files.get(recordFile) as Buffer);
    }
    return { ...change, warnings: [...(change.warnings ?? []), ...prepared.warnings] };
  }
  const outcome = await updateManifest(storage, decide, { mayBeAbsent: true });

  // This puts back whatever the release has lost, such as to a `prune` that had already chosen it.
  await uploadBuild(storage, build);
  if (record.kind === 'module' || !(await writeLivePage(storage)) || outcome.changed) return outcome;
  return { ...outcome, changed: true, message: `Wrote the page of shell ${record.release.version}.` };
}

async function findClashes(storage: Storage, { entries }: ManifestFile, { record, files }: Build) {
  if (record.kind !== 'module' || record.release.entry !== federationManifest) return [];
  const found = entries.map(async (entry) => {
    const path = entry.name !== record.name && entry.enabled !== false && scriptPathOf(entry);
    const other = path && path.endsWith('.json') ? await storage.read(path) : undefined;
    return findSingletonClashes(files.get(federationManifest), other?.bytes, entry.name);
  });
  return (await Promise.all(found)).flat();
}

type Plan = Change & { readonly needsNoTrial?: boolean };

async function planModule(file: ManifestFile, record: ModuleRecord, percent?: number): Promise<Plan> {
  const { name, load } = record;
  const label = `${name} ${record.release.version}`;
  if (name === 'shell') {
    throw new CliError(
      'NAME_RESERVED',
      "The name 'shell' stands for the site's shell. Give the module another.",
    );
  }
  const entry = findEntry(file, name);
  const release =
    record.release.entry === federationManifest
      ? keepPlace(listedRelease(record), entry)
      : listedRelease(record);
  // A published foreign build pays no heed to these fields, so the entry can keep them for its fallback.
  if (
    record.release.entry !== federationManifest &&
    (entry?.container !== undefined || entry?.expose !== undefined)
  ) {
    throw new CliError(
      'ENTRY_FOREIGN',
      `The entry '${name}' has 'container' or 'expose', for a remote that the CLI did not build. Use another name, or 'mullion remove' it first.`,
    );
  }
  for (const other of [entry, entry?.canary, entry?.fallback]) {
    if (other?.integrity && other.version === release.version && other.integrity !== release.integrity) {
      throw versionTaken(record);
    }
  }
  if (entry?.entry === release.entry) return { message: `${label} is already live.` };

  const isCanary = entry?.canary?.entry === release.entry;
  const warnings = [];
  if (entry?.canary && !isCanary) warnings.push(`This ends the canary ${describeRelease(entry.canary)}.`);
  if (entry?.enabled === false)
    warnings.push(`The manifest has '${name}' switched off, so nobody gets it yet.`);
  if (entry && load && load !== (entry.load ?? 'startup')) {
    warnings.push(
      `The build asks for load '${load}', but that field is the site's. Change it in manifest.json.`,
    );
  }

  let next;
  if (percent === undefined) {
    next = withEntry(file, entry ? withLiveRelease(entry, release, entry) : { name, ...release, load });
  } else if (!entry) {
    throw new CliError(
      'NO_LIVE_RELEASE',
      `A canary needs a live release beside it, and '${name}' has none. Publish without --canary.`,
    );
  } else if (isCanary && entry.canary?.percent === percent) {
    return { message: `${label} is already the canary for ${percent} % of browsers.` };
  } else {
    next = withEntry(file, {
      ...entry,
      canary: { ...(isCanary && entry.canary ? entry.canary : release), percent },
    });
  }
  refuseBreakage(`Publishing ${label}`, await findNewBreakage(file.document, next, name));
  const audience = percent === undefined ? '' : ` as a canary for ${percent} % of browsers`;
  // Lowering a canary's share must work even when, and above all when, it has begun to fail.
  const needsNoTrial = isCanary && (percent ?? 100) < (entry?.canary?.percent ?? 0);
  return { next, warnings, needsNoTrial, message: `Published ${label}${audience}.` };
}

/** A foreign build says nothing of its view, so its address and order stay what they are unless a flag changes them. */
function keepPlace(release: Release, live: Release | undefined): Release {
  const views = release.views?.map((view) => {
    const before = live?.views?.find(({ region }) => region === view.region);
    return { ...view, order: view.order ?? before?.order, path: view.path ?? before?.path };
  });
  return { ...release, views };
}

async function planShell(
  storage: Storage,
  file: ManifestFile,
  record: ShellRecord,
  percent?: number,
): Promise<Plan> {
  if (percent !== undefined) {
    throw new CliError(
      'SHELL_HAS_NO_CANARY',
      'A site has one page, so a shell has no canary. Publish without --canary.',
    );
  }
  const { version, shares } = record.release;
  const live = file.document.shell;
  if (live?.version === version) return { message: `Shell ${version} is already live.` };
  const fallback = live?.version === undefined ? undefined : { version: live.version, shares: live.shares };
  const next = { ...file.document, shell: { ...live, version, shares, fallback } };
  await assertShellFits(storage, file, next, record);
  return { next, message: `Published shell ${version}.` };
}
