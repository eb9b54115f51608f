import type { Release, ShellRelease } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import type { Storage } from '../storage/storage.ts';
import { describeRelease, getEntry, withEntry, withLiveRelease } from './entries.ts';
import { findNewBreakage, refuseBreakage } from './find-breakage.ts';
import { findBuildDamage, isPresent } from './find-damage.ts';
import { findEarlierReleases } from './find-earlier-releases.ts';
import { readHistory } from './history.ts';
import type { ManifestFile } from './manifest-file.ts';
import { readBuild, recordFile } from './read-build.ts';
import { assertShellFits, pagePath, readShellFile, writeLivePage } from './shell-releases.ts';
import { updateManifest, type Change, type Outcome } from './update-manifest.ts';

/** Takes back a module's canary, or else the live release of a module or of `shell`. */
export async function rollback(storage: Storage, name: string): Promise<Outcome> {
  if (name !== 'shell') return updateManifest(storage, (file) => planModule(storage, file, name));
  const outcome = await updateManifest(storage, (file) => planShell(storage, file));
  return { ...outcome, changed: (await writeLivePage(storage)) || outcome.changed };
}

async function planModule(storage: Storage, file: ManifestFile, name: string): Promise<Change> {
  const entry = getEntry(file, name);
  const live = describeRelease(entry);
  if (entry.canary) {
    const message = `Took back the canary ${name} ${describeRelease(entry.canary)}. Everyone gets ${live}.`;
    return { next: withEntry(file, { ...entry, canary: undefined }), message };
  }
  const [target, fallback] = await findEarlierReleases<Release>(storage, file, {
    find: ({ entries }) => entries.find((entry) => entry.name === name),
    identify: ({ entry }) => entry,
    isUsable: (release) => isPresent(storage, release),
  });
  if (!target) {
    throw new CliError(
      'NO_EARLIER_RELEASE',
      `The site holds no good release of '${name}' from before ${live}. Publish another, or use 'mullion remove'.`,
    );
  }
  const next = withEntry(file, withLiveRelease(entry, target, fallback));
  const step = `from ${live} to ${describeRelease(target)}`;
  refuseBreakage(`Rolling ${name} back ${step}`, await findNewBreakage(file.document, next));
  return { next, message: `Rolled ${name} back ${step}.` };
}

async function planShell(storage: Storage, file: ManifestFile): Promise<Change> {
  const live = file.document.shell;
  if (await isHalfRolledBack(storage, file))
    return { message: `Finished the rollback to shell ${live?.version}.` };

  const [target, fallback] = await findEarlierReleases<ShellRelease>(storage, file, {
    find: ({ document }) => document.shell,
    identify: ({ version }) => version,
    isUsable: async ({ version }) =>
      (await readShellFile(storage, version, recordFile)) !== undefined &&
      (await findBuildDamage(storage, `shell/${version}`)) === undefined,
  });
  const record = target && (await readBuild(storage, `shell/${target.version}`))?.record;
  if (record?.kind !== 'shell') {
    throw new CliError(
      'NO_EARLIER_RELEASE',
      'The site holds no good shell from before the live one. Publish another.',
    );
  }
  const { version, shares } = record.release;
  const shell = {
    ...live,
    version,
    shares,
    fallback: fallback && { version: fallback.version, shares: fallback.shares },
  };
  const next = { ...file.document, shell };
  await assertShellFits(storage, file, next, record);
  return { next, message: `Rolled the shell back from ${live?.version} to ${version}.` };
}

/** Whether a rollback was stopped between the manifest and the page, so that another would go too far. */
async function isHalfRolledBack(storage: Storage, { document: { shell } }: ManifestFile): Promise<boolean> {
  const page = (await storage.read(pagePath))?.bytes;
  const shows = async (version?: string) =>
    page && (await readShellFile(storage, version, pagePath))?.equals(page);
  if (await shows(shell?.version)) return false;
  for await (const { document } of readHistory(storage)) {
    const before = document.shell?.version;
    if (before !== shell?.version) return before !== shell?.fallback?.version && Boolean(await shows(before));
  }
  return false;
}
