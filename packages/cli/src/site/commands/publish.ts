import type { Release } from '@mullion/manifest';
import { posix } from 'node:path';
import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import { federationManifest } from '../../release/read-foreign-build.ts';
import type { ModuleRecord, ShellRecord } from '../../release/release-record.ts';
import { shortHash } from '../../release/short-hash.ts';
import type { Storage } from '../../storage/storage.ts';
import { readSetUp } from '../../verify/read-set-up.ts';
import { verifyRelease } from '../../verify/verify-release.ts';
import {
  describeRelease,
  findEntry,
  hasBarePlus,
  identify,
  withEntry,
  withLiveRelease,
} from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import { hasPrivateMaps } from '../manifest/has-private-maps.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import {
  asDryRun,
  updateManifest,
  type Change,
  type ChangeOptions,
  type Outcome,
} from '../manifest/update-manifest.ts';
import { assertPortable } from '../releases/assert-portable.ts';
import { hideMaps } from '../releases/hide-maps.ts';
import { findPackageWarnings, reviewRelease } from '../releases/review-release.ts';
import { folderOf, listedRelease, recordFile } from '../releases/read-build.ts';
import { readSource, type SourceOptions } from '../releases/read-dist.ts';
import { assertShellFits, writeLivePage } from '../releases/shell-releases.ts';
import { isVersionTaken, uploadBuild, versionTaken } from '../releases/upload-build.ts';

export interface PublishOptions extends SourceOptions, ChangeOptions {
  /** The percentage of browsers that get the release. Without it, all do. */
  readonly canary?: number;
  /** Whether to try the release in a browser first; by default, yes. */
  readonly verify?: boolean;
  /** A script that prepares the browser's page for that, as by signing in. */
  readonly setup?: string;
  /** Whether it may replace a module that another package has published. */
  readonly takeOver?: boolean;
  readonly onProgress?: Progress;
}

/** Releases the module or shell that was built into the folder `dist`, or with `from`, the `NAME@VERSION` of that site. */
export async function publish(
  storage: Storage,
  dist: string,
  options: PublishOptions = {},
): Promise<Outcome> {
  const { canary, verify = true, dryRun, onProgress } = options;
  if (canary !== undefined && !(canary >= 0 && canary <= 100)) {
    throw new CliError('INVALID_PERCENT', `A canary's percentage is from 0 to 100, and ${canary} is not.`);
  }
  const setUp = options.setup === undefined ? undefined : await readSetUp(options.setup);
  onProgress?.(`Reading ${dist}`);
  const build = await readSource(dist, options);
  const { record, files } = build;
  if (await isVersionTaken(storage, build)) throw versionTaken(record);

  let tried: { shell?: string; warnings: string[] } | undefined;
  let upload: Promise<void> | undefined;
  let [hidesMaps, movedMaps] = [false, 0];
  async function hideEarlierMaps() {
    if (hidesMaps) movedMaps += await hideMaps(storage, posix.dirname(folderOf(record)), dryRun);
  }
  async function send() {
    // Before the manifest changes, so that a publisher who may not delete gets a plain refusal.
    await hideEarlierMaps();
    await uploadBuild(storage, build, { onProgress, hidesMaps });
    // A fresh date tells `prune` that an old release is on its way back.
    await storage.write(`${folderOf(record)}/${recordFile}`, files.get(recordFile) as Buffer);
  }

  async function decide(file: ManifestFile): Promise<Change> {
    hidesMaps = hasPrivateMaps(file, record.kind === 'shell' ? 'shell' : record.name);
    const change = await (record.kind === 'shell'
      ? planShell(storage, file, record, canary)
      : planModule(file, record, canary));
    if (!change.next) return change;
    await assertPortable(storage, file, build);
    const doubts = await reviewRelease(storage, file, record, options);
    if (build.hadPrivateMaps && !hidesMaps)
      doubts.push(
        `Its source maps are private in ${options.from}, and public here. To hide them, set settings.sourceMaps to "private" and publish again.`,
      );

    // Another team's release calls for no second trial, but another shell does.
    const shell = file.document.shell?.version;
    if (!tried || tried.shell !== shell) {
      const warnings = await findPackageWarnings(storage, file, build);
      const isTried = verify && !change.needsNoTrial;
      if (isTried) onProgress?.(`Verifying ${record.name} ${record.release.version} in a browser`);
      const verified = isTried
        ? await verifyRelease(storage, build, file.document, change.next, setUp).catch((error: Error) => {
            // A second copy of a package is a likely cause of the failure.
            throw Object.assign(error, { message: [error.message, ...warnings].join('\n  ') });
          })
        : [];
      tried = { shell, warnings: [...(build.warnings ?? []), ...warnings, ...verified] };
    }
    const warnings = [...doubts, ...(change.warnings ?? []), ...tried.warnings];
    return { ...change, warnings, prepare: () => (upload ??= send()) };
  }
  const outcome = await updateManifest(storage, decide, {
    ...options,
    command: 'publish',
    mayBeAbsent: true,
  });
  if (outcome.wouldChange) return outcome;

  // This puts back whatever the release has lost, such as to a `prune` that had already chosen it.
  if (!dryRun) await uploadBuild(storage, build, { hidesMaps });
  await hideEarlierMaps();
  const isMended = record.kind === 'shell' && (await writeLivePage(storage, dryRun)) && !outcome.changed;
  if (!isMended && movedMaps === 0) return outcome;
  const message = [
    ...(movedMaps > 0 ? [`Moved ${movedMaps} source ${movedMaps === 1 ? 'map' : 'maps'} to .maps/.`] : []),
    isMended ? `Wrote the page of shell ${record.release.version}.` : outcome.message,
  ].join(' ');
  const mended = { ...outcome, changed: true, message };
  return dryRun ? asDryRun(mended) : mended;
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
  // A published foreign build ignores these fields, so the entry can keep them for its fallback.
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
  if (entry && identify(entry) === identify(release)) {
    const mended = withEntry(file, { ...entry, entry: release.entry });
    return hasBarePlus(entry)
      ? {
          next: mended,
          needsNoTrial: true,
          message: `Updated the address of ${label}, so that S3 finds it too.`,
        }
      : { message: `${label} is already live.` };
  }

  const isCanary = identify(entry?.canary) === identify(release);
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
  } else if (isCanary && entry.canary?.percent === percent && !hasBarePlus(entry.canary)) {
    return { message: `${label} is already the canary for ${percent} % of browsers.` };
  } else {
    // A canary that runs keeps its seed, or its lack of one, and so its browsers.
    const canary = isCanary && entry.canary ? entry.canary : { ...release, seed: shortHash(label) };
    next = withEntry(file, { ...entry, canary: { ...canary, entry: release.entry, percent } });
  }
  refuseBreakage(`Publishing ${label}`, await findNewBreakage(file.document, next, name));
  const asCanary = percent === undefined ? '' : ` as a canary for ${percent} % of browsers`;
  const hint =
    percent === undefined
      ? ''
      : `\nTo see it in any browser, open the site with ?mullion-canary=${encodeURIComponent(name)}`;
  // Lowering a canary's share must work even when, and above all when, it has begun to fail.
  const needsNoTrial = isCanary && (percent ?? 100) < (entry?.canary?.percent ?? 0);
  return { next, warnings, needsNoTrial, message: `Published ${label}${asCanary}.${hint}` };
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
