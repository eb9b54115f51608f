// What publishing some builds does to the manifest.
import type { Release } from '@mullion/manifest';
import { checkEntries } from '@mullion/manifest/internal';
import { CliError } from '../../cli-error.ts';
import { federationManifest } from '../../release/read-foreign-build.ts';
import type { ModuleRecord, ShellRecord } from '../../release/release-record.ts';
import { shortHash } from '../../release/short-hash.ts';
import type { Storage } from '../../storage/storage.ts';
import {
  describeRelease,
  findEntry,
  hasBarePlus,
  identify,
  withEntry,
  withLiveRelease,
} from '../manifest/entries.ts';
import { findNewBreakage, refuseBreakage } from '../manifest/find-breakage.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import type { Change } from '../manifest/update-manifest.ts';
import { listedRelease, nameOf, type Build } from './read-build.ts';
import { assertShellFits } from './shell-releases.ts';
import { versionTaken } from './upload-build.ts';

type Plan = Change & { readonly needsNoTrial?: boolean };

export interface ReleasePlan<Of extends Build> extends Change {
  /** Those that change the manifest. */
  readonly changing: readonly Of[];
  readonly needsNoTrial: boolean;
}

/** The manifest with all these builds in it. It is refused if the whole would break a module, though one build alone may. */
export async function planRelease<Of extends Build>(
  storage: Storage,
  file: ManifestFile,
  builds: readonly Of[],
  percent?: number,
): Promise<ReleasePlan<Of>> {
  const names = builds.map(({ record }) => nameOf(record));
  const twin = names.find((name) =>
    names.some((other) => other !== name && other.toLowerCase() === name.toLowerCase()),
  );
  if (twin)
    throw new CliError(
      'NAME_NOT_PORTABLE',
      `'${twin}' differs only in case from another of these builds. Rename one.`,
    );
  const plans: Plan[] = [];
  let { document } = file;
  for (const build of builds) {
    const { record } = build;
    const soFar =
      document === file.document
        ? file
        : { ...file, document, entries: checkEntries(document.modules).entries };
    const plan =
      record.kind === 'shell'
        ? planShell(soFar, record, percent)
        : planModule(soFar, record, build.folder, percent);
    plans.push(plan);
    document = plan.next ?? document;
  }
  const changing = builds.filter((_, at) => plans[at]?.next);
  const records = changing.map(({ record }) => record);
  for (const record of records)
    if (record.kind === 'shell') await assertShellFits(storage, file, document, record);
    else
      refuseBreakage(
        `Publishing ${labelOf(record)}`,
        await findNewBreakage(file.document, document, record.name),
      );
  return {
    next: changing.length > 0 ? document : undefined,
    message: plans.map(({ message }) => message).join(' '),
    warnings: plans.flatMap(({ warnings = [] }) => warnings),
    changing,
    needsNoTrial: plans.every(({ next, needsNoTrial }) => !next || needsNoTrial),
  };
}

const labelOf = ({ name, release }: ModuleRecord) => `${name} ${release.version}`;

function planModule(file: ManifestFile, record: ModuleRecord, folder?: string, percent?: number): Plan {
  const { name, load } = record;
  const label = labelOf(record);
  if (name === 'shell') {
    throw new CliError(
      'NAME_RESERVED',
      "The name 'shell' stands for the site's shell. Give the module another.",
    );
  }
  const entry = findEntry(file, name);
  const release =
    record.release.entry === federationManifest
      ? keepPlace(listedRelease(record, folder), entry)
      : listedRelease(record, folder);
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
  // A preview has a folder of its own, and so may have any version.
  for (const other of folder ? [] : [entry, entry?.canary, entry?.fallback]) {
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
  if (entry && load && !folder && load !== (entry.load ?? 'startup')) {
    warnings.push(
      `The build asks for load '${load}', but that field is the site's. Change it with 'mullion set ${name} --load ${load}'.`,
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

function planShell(file: ManifestFile, record: ShellRecord, percent?: number): Plan {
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
  return { next, message: `Published shell ${version}.` };
}
