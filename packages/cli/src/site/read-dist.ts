import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { federationManifest, readForeignBuild, type ForeignOptions } from '../release/read-foreign-build.ts';
import type { Files } from '../release/release-record.ts';
import { createFolderStorage } from '../storage/create-folder-storage.ts';
import { isInnerPath } from '../storage/site-path.ts';
import { readBuild, recordFile, type Build } from './read-build.ts';

const foreignFlags = ['name', 'release', 'region', 'title', 'view', 'path', 'order', 'expose'] as const;

/** Reads the folder that `mullion build` has written, or another bundler. */
export async function readDist(
  dist: string,
  options: ForeignOptions,
): Promise<Build & { warnings?: readonly string[] }> {
  const has = (file: string) => existsSync(join(dist, file));
  if (has(federationManifest) && !(await isOurRecord(join(dist, recordFile)))) {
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
        "(in @module-federation/vite, set 'manifest: true').",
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
  const stranger = (await listFiles(dist)).find((path) => !build.files.has(path));
  if (stranger === undefined) return build;
  throw new CliError(
    'BUILD_DAMAGED',
    `${dist}/${stranger} is not in ${recordFile}, so it would not be published. Import it from the code, or delete it.`,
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
