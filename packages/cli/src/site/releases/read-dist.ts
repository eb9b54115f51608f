import { moduleNameSchema, versionSchema } from '@mullion/manifest/internal';
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import { containerFile } from '../../release/describe-container.ts';
import {
  federationManifest,
  readForeignBuild,
  type ForeignOptions,
} from '../../release/read-foreign-build.ts';
import type { Files } from '../../release/release-record.ts';
import { createFolderStorage } from '../../storage/create-folder-storage.ts';
import { openStorage } from '../../storage/open-storage.ts';
import { isInnerPath } from '../../storage/site-path.ts';
import type { Storage } from '../../storage/storage.ts';
import { hasPrivateMaps } from '../manifest/has-private-maps.ts';
import { readManifestFile } from '../manifest/manifest-file.ts';
import { folderOf, readBuild, recordFile, type Build } from './read-build.ts';
import { describePast } from './review-release.ts';

const foreignFlags = [
  'name',
  'release',
  'region',
  'title',
  'view',
  'path',
  'order',
  'expose',
  'container',
] as const;

export interface SourceOptions extends ForeignOptions {
  /** A site to take the release from. */
  readonly from?: string;
}

export type Source = Build & {
  readonly warnings?: readonly string[];
  /** Whether the site that it comes from keeps them private. */
  readonly hadPrivateMaps?: boolean;
};

/** Reads what is to be published: a folder, or with `from`, a release of that site. */
export async function readSource(source: string, options: SourceOptions): Promise<Source> {
  if (options.from !== undefined)
    return readPublished(source, await openStorage(options.from, { mayBeUrl: true }), options);
  if (/^[\w.+-]+@[\w.+-]+$/.test(source) && !existsSync(source))
    throw new CliError(
      'BUILD_NOT_FOUND',
      `There is no folder '${source}'. To take that release from another site, add --from SITE.`,
    );
  return readDist(source, options);
}

async function readPublished(label: string, site: Storage, options: ForeignOptions): Promise<Source> {
  const [name, version, ...rest] = label.split('@');
  if (!v.is(moduleNameSchema, name) || !v.is(versionSchema, version) || rest.length > 0)
    throw new CliError(
      'INVALID_RELEASE',
      `With --from, name the release as NAME@VERSION, such as math@1.2.0. '${label}' is not that.`,
    );
  const flag = foreignFlags.find((flag) => options[flag] !== undefined);
  if (flag)
    throw new CliError('FLAG_NOT_FOR_BUILD', `With --from, a release is copied as it is. Drop --${flag}.`);

  const parent = name === 'shell' ? name : `modules/${name}`;
  const file = await readManifestFile(site);
  const build = await readBuild(site, `${parent}/${version}`);
  if (!build || folderOf(build.record) !== `${parent}/${version}`) {
    const versions = await site.listFolders(parent).catch(() => []);
    const known =
      versions.length > 0
        ? ` Its versions there: ${versions
            .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
            .slice(-10)
            .join(', ')}.`
        : '';
    throw new CliError('BUILD_NOT_FOUND', `${site.address} has no release ${name} ${version}.${known}`);
  }
  const past = site.kind !== 'web' && (await describePast(site, file.document, build.record));
  return {
    ...build,
    warnings: past ? [`In ${site.address}, ${past}.`] : [],
    hadPrivateMaps: hasPrivateMaps(file, name),
  };
}

/** Reads the folder that `mullion build` has written, or another bundler. */
export async function readDist(dist: string, options: ForeignOptions = {}): Promise<Source> {
  const has = (file: string) => existsSync(join(dist, file));
  if ((has(federationManifest) || has(containerFile)) && !(await isOurRecord(join(dist, recordFile)))) {
    if (has(recordFile))
      throw new CliError(
        'BUILD_INVALID',
        `${dist}/${recordFile} has the name that a site keeps for its own record of a release. Rename it, or delete it.`,
      );
    const given: Files = new Map();
    for (const path of await listFiles(dist)) {
      if (!isInnerPath(path))
        throw new CliError('BUILD_INVALID', `${dist}/${path} has a name that no site can serve. Rename it.`);
      given.set(path, await readFile(join(dist, path)));
    }
    const { record, files, warnings } = readForeignBuild(dist, given, options);
    return {
      record,
      files: new Map([[recordFile, Buffer.from(`${JSON.stringify(record, null, 2)}\n`)], ...files]),
      warnings: [
        ...warnings,
        ...(await listFiles(dist, true))
          .filter((path) => !given.has(path) && /\.([cm]?js|css)$/.test(path))
          .map((path) => `${path} is left out, as no site serves a name that starts with a dot.`),
      ],
    };
  }

  const build = has(recordFile) && (await readBuild(createFolderStorage(dist)));
  if (!build) {
    throw new CliError(
      'BUILD_NOT_FOUND',
      `'${dist}' has no ${recordFile}. Name the folder that 'mullion build' wrote, or one from another bundler that has an ${federationManifest} ` +
        `(in @module-federation/vite, set 'manifest: true') or a ${containerFile}.`,
    );
  }
  const { name, release } = build.record;
  const known: ForeignOptions = { name, release: release.version };
  const flag = foreignFlags.find((flag) => ![undefined, known[flag]].includes(options[flag]));
  if (flag) {
    throw new CliError(
      'FLAG_NOT_FOR_BUILD',
      `--${flag} is for a build of another bundler. '${dist}' is ${name} ${release.version}, as its ${recordFile} says; change its package.json, and build again.`,
    );
  }
  const unlisted = (await listFiles(dist)).find((path) => !build.files.has(path));
  if (unlisted === undefined) return build;
  throw new CliError(
    'BUILD_DAMAGED',
    `${dist}/${unlisted} is not in ${recordFile}, so it would not be published. Import it from the code, or delete it.`,
  );
}

const isOurRecord = async (file: string) =>
  /"(formatVersion|kind)"/.test(await readFile(file, 'utf8').catch(() => ''));

/** No site serves a name that starts with a dot. */
async function listFiles(folder: string, withHidden = false, prefix = ''): Promise<string[]> {
  const paths = [];
  for (const name of (await readdir(folder)).filter((name) => withHidden || !name.startsWith('.')).sort()) {
    const path = join(folder, name);
    paths.push(
      ...((await stat(path)).isDirectory()
        ? await listFiles(path, withHidden, `${prefix}${name}/`)
        : [prefix + name]),
    );
  }
  return paths;
}
