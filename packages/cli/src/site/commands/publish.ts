import { posix } from 'node:path';
import { CliError } from '../../cli-error.ts';
import type { Progress } from '../../commands/show-progress.ts';
import { checkContracts, type ContractOptions } from '../../contracts/check-contracts.ts';
import type { Storage } from '../../storage/storage.ts';
import { readSetUp } from '../../verify/read-set-up.ts';
import { tryBuilds } from '../../verify/try-builds.ts';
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
import { hideMaps, warnOfPublicMaps } from '../releases/hide-maps.ts';
import { planRelease } from '../releases/plan-release.ts';
import { folderOf, nameOf, recordFile, type Build } from '../releases/read-build.ts';
import { readBuilds } from '../releases/read-builds.ts';
import type { SourceOptions } from '../releases/read-dist.ts';
import { rememberRecords } from '../releases/remember-records.ts';
import { reviewRelease } from '../releases/review-release.ts';
import { writeLivePage } from '../releases/shell-releases.ts';
import { isVersionTaken, uploadBuild, versionTaken } from '../releases/upload-build.ts';
import { withBuilds } from '../releases/with-builds.ts';
import { weighStartup } from '../startup/weigh-startup.ts';

export interface PublishOptions extends SourceOptions, ChangeOptions, ContractOptions {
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

/** Releases the modules or the shell that were built into these folders, or with `from`, each `NAME@VERSION` of that site. */
export async function publish(
  site: Storage,
  dists: string | readonly string[],
  options: PublishOptions = {},
): Promise<Outcome> {
  const { canary, verify = true, dryRun, onProgress } = options;
  const { storage, recalled } = rememberRecords(site);
  const sources = [dists].flat();
  if (canary !== undefined && !(canary >= 0 && canary <= 100)) {
    throw new CliError('INVALID_PERCENT', `A canary's percentage is from 0 to 100, and ${canary} is not.`);
  }
  if (canary !== undefined && sources.length > 1) {
    throw new CliError(
      'INVALID_USAGE',
      'Each canary picks its own browsers, so several builds would not run together. Drop --canary, or try them with --preview.',
    );
  }
  const setUp = options.setup === undefined ? undefined : await readSetUp(options.setup);
  const builds = await readBuilds(sources, options);
  for (const build of builds) if (await isVersionTaken(storage, build)) throw versionTaken(build.record);

  let tried: { shell?: string; warnings: string[] } | undefined;
  let upload: Promise<void> | undefined;
  let withPrivateMaps: readonly Build[] = [];
  let movedMaps = 0;
  async function hideEarlierMaps() {
    for (const { record } of withPrivateMaps)
      movedMaps += await hideMaps(storage, posix.dirname(folderOf(record)), dryRun);
  }
  async function send() {
    // Before the manifest changes, so that a publisher who may not delete gets a plain refusal.
    await hideEarlierMaps();
    for (const build of builds) {
      await uploadBuild(storage, build, { onProgress, hidesMaps: withPrivateMaps.includes(build) });
      // A fresh date tells `prune` that an old release is on its way back.
      await storage.write(`${folderOf(build.record)}/${recordFile}`, build.files.get(recordFile) as Buffer);
    }
  }

  async function decide(file: ManifestFile): Promise<Change> {
    withPrivateMaps = builds.filter(({ record }) => hasPrivateMaps(file, nameOf(record)));
    const { changing, needsNoTrial, ...change } = await planRelease(storage, file, builds, canary);
    const { next } = change;
    if (!next) return change;
    const doubts = new Set<string>();
    for (const build of changing) {
      await assertPortable(storage, file, build);
      for (const doubt of await reviewRelease(storage, file, build.record, options)) doubts.add(doubt);
      if (!withPrivateMaps.includes(build))
        for (const doubt of warnOfPublicMaps(build, options.from)) doubts.add(doubt);
    }
    const notes = await checkContracts(withBuilds(recalled, changing), file.document, next, options);
    const startup = await weighStartup(withBuilds(storage, changing), file.document, next);

    // Another team's release calls for no second trial, but another shell does.
    const shell = file.document.shell?.version;
    if (!tried || tried.shell !== shell) {
      const trial = { verify: verify && !needsNoTrial, setUp, onProgress };
      tried = { shell, warnings: await tryBuilds(storage, file, next, changing, trial) };
    }
    const warnings = [...doubts, ...notes, ...(change.warnings ?? []), ...tried.warnings];
    return { ...change, warnings, startup, prepare: () => (upload ??= send()) };
  }
  const outcome = await updateManifest(storage, decide, {
    ...options,
    command: 'publish',
    mayBeAbsent: true,
  });
  if (outcome.wouldChange) return outcome;

  // This puts back whatever a release has lost, such as to a `prune` that had already chosen it.
  for (const build of dryRun ? [] : builds)
    await uploadBuild(storage, build, { hidesMaps: withPrivateMaps.includes(build) });
  await hideEarlierMaps();
  const shell = builds.find(({ record }) => record.kind === 'shell')?.record;
  const isMended = shell && (await writeLivePage(storage, dryRun)) && !outcome.changed;
  if (!isMended && movedMaps === 0) return outcome;
  const message = [
    ...(movedMaps > 0 ? [`Moved ${movedMaps} source ${movedMaps === 1 ? 'map' : 'maps'} to .maps/.`] : []),
    isMended ? `Wrote the page of shell ${shell.release.version}.` : outcome.message,
  ].join(' ');
  const mended = { ...outcome, changed: true, message };
  return dryRun ? asDryRun(mended) : mended;
}
