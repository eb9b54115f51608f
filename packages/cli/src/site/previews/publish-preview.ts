import type { ModuleEntry } from '@mullion/manifest';
import { checkEntries, previewPath, withPreview } from '@mullion/manifest/internal';
import { posix } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import satisfies from 'semver/functions/satisfies.js';
import { CliError } from '../../cli-error.ts';
import { checkContracts } from '../../contracts/check-contracts.ts';
import { shortHash } from '../../release/short-hash.ts';
import type { Storage } from '../../storage/storage.ts';
import { readSetUp } from '../../verify/read-set-up.ts';
import { tryBuilds } from '../../verify/try-builds.ts';
import type { PublishOptions } from '../commands/publish.ts';
import { releaseOf } from '../manifest/entries.ts';
import { hasPrivateMaps } from '../manifest/has-private-maps.ts';
import { readManifestFile, type ManifestFile } from '../manifest/manifest-file.ts';
import { asDryRun, type Outcome } from '../manifest/update-manifest.ts';
import { hideMaps, warnOfPublicMaps } from '../releases/hide-maps.ts';
import { planRelease } from '../releases/plan-release.ts';
import { recordFile } from '../releases/read-build.ts';
import { readBuilds } from '../releases/read-builds.ts';
import { uploadBuild } from '../releases/upload-build.ts';
import { withBuilds } from '../releases/with-builds.ts';
import { assertPreviewName, previewFolder, readPreview } from './previews.ts';

function assertAllowed({ document: { settings, shell } }: ManifestFile) {
  if (settings?.previews !== true)
    throw new CliError(
      'PREVIEWS_OFF',
      "This site does not allow previews, as their code runs with all of a user's rights. To allow them: mullion set previews=true",
    );
  if (satisfies(shell?.shares?.['@mullion/infrastructure'] ?? '', '<1.2.0'))
    throw new CliError(
      'PREVIEWS_OFF',
      "The site's shell is too old to show previews. Update it, and publish it again.",
    );
}

/** Adds builds to a preview, in place of any of the same modules. It never writes the manifest. */
export async function publishPreview(
  storage: Storage,
  dists: readonly string[],
  name: string,
  options: PublishOptions = {},
): Promise<Outcome> {
  const { verify = true, dryRun, onProgress } = options;
  assertPreviewName(name);
  if (options.canary !== undefined)
    throw new CliError(
      'INVALID_USAGE',
      'A preview is only for those who open its link. Drop --canary or --preview.',
    );
  const live = await readManifestFile(storage);
  assertAllowed(live);
  const setUp = options.setup === undefined ? undefined : await readSetUp(options.setup);
  const builds = (await readBuilds(dists, options)).map((build) => {
    const { record, files } = build;
    if (record.kind === 'shell')
      throw new CliError(
        'INVALID_PREVIEW',
        "A site has one page, so a shell has no preview. Try it with 'mullion dev --site'.",
      );
    // By its content, as a pull request's build often has the live release's version.
    return {
      ...build,
      hidesMaps: hasPrivateMaps(live, record.name),
      folder: `${previewFolder(name)}/modules/${record.name}/${shortHash(files.get(recordFile) as Buffer, 12)}`,
    };
  });
  const isOurs = (entry: ModuleEntry) => builds.some(({ record }) => record.name === entry.name);

  async function readOthers() {
    const { preview, isReadable = true, tag } = (await readPreview(storage, name)) ?? {};
    if (isReadable) return { others: preview?.modules.filter((entry) => !isOurs(entry)) ?? [], tag };
    throw new CliError(
      'INVALID_PREVIEW',
      `${previewPath(name)} is damaged, or of a newer Mullion. Choose another name, or end it with 'mullion remove --preview ${name}'.`,
    );
  }
  async function upload() {
    for (const build of builds) await uploadBuild(storage, build, { onProgress, hidesMaps: build.hidesMaps });
  }

  // The site as a visitor of this preview has it so far.
  const entries = withPreview(live.entries, (await readOthers()).others);
  const file = { ...live, entries, document: { ...live.document, modules: entries } };
  const { next = file.document } = await planRelease(storage, file, builds);
  const warnings = [
    ...new Set(builds.flatMap((build) => (build.hidesMaps ? [] : warnOfPublicMaps(build, options.from)))),
    ...(await checkContracts(withBuilds(storage, builds), file.document, next, options)),
    ...(await tryBuilds(storage, file, next, builds, { verify, setUp, onProgress })),
  ];
  const labels = builds.map(({ record }) => `${record.name} ${record.release.version}`).join(', ');
  const message = `Published ${labels} as the preview ${name}.\nTo see it, open the site with ?mullion-preview=${name}`;
  const outcome = { changed: true, revision: live.document.revision ?? 0, message, warnings };
  if (dryRun) return asDryRun(outcome);

  for (const { folder, hidesMaps } of builds) if (hidesMaps) await hideMaps(storage, posix.dirname(folder));
  await upload();
  const ours = checkEntries(next.modules)
    .entries.filter(isOurs)
    .map((entry) => ({ name: entry.name, ...releaseOf(entry), load: entry.load }));
  for (let attempt = 0; attempt < 20; attempt++) {
    const { others, tag } = await readOthers();
    const text = JSON.stringify({ formatVersion: 1, modules: [...others, ...ours] }, null, 2);
    // The second upload puts back what a `prune` or a `remove` has taken meanwhile.
    if (await storage.writeIf(previewPath(name), Buffer.from(`${text}\n`), tag))
      return upload().then(() => outcome);
    await setTimeout(Math.random() * 200);
  }
  throw new CliError(
    'MANIFEST_CONTENDED',
    `The preview ${name} keeps changing under this command. Try again.`,
  );
}
