import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { tarballName } from '../../packages/cli/dist/create/tarball-name.js';
import { buildCliAssets } from '../sites/build-cli-assets.js';
import { buildSite } from '../sites/build-site.js';
import { hashFiles } from '../workspace/hash-files.js';
import { listFiles } from '../workspace/list-files.js';
import { ownEnvironment } from '../workspace/own-environment.js';
import { readPackage } from '../workspace/read-package.js';
import { root } from '../workspace/root.js';
import { run } from '../workspace/run.js';
import { withLock } from '../workspace/with-lock.js';
import { publicPackages } from './public-packages.js';
import { stagePackage } from './stage-package.js';

const dist = join(root, 'dist');
const cli = join(root, 'packages/cli');
/** What the installed command runs. Their other dependencies are the root package's. */
const runtime = ['@mullion/cli', '@mullion/manifest'];

/**
 * Fills dist/, which is all that the root package ships, unless it is up to date. It has the shape of a
 * team's project: vendor/ with a tarball of each public package, and the CLI under node_modules/.
 */
export function assemblePackage() {
  return withLock('assemble', async () => {
    const inputs = hashInputs();
    const stamp = join(dist, '.inputs');
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) return;

    await buildCliAssets();
    const work = join(root, '.cache/pack');
    rmSync(work, { recursive: true, force: true });
    for (const { name, folder } of publicPackages) stagePackage(folder, join(work, name));
    await buildSite('calculator', join(work, '@mullion/cli/assets/demo'), {
      local: true,
      log: console.error,
    });
    await packAll(work);
    await fillDist(work, join(work, 'dist'));

    writeFileSync(join(work, 'dist/.inputs'), inputs);
    rmSync(dist, { recursive: true, force: true });
    renameSync(join(work, 'dist'), dist);
    rmSync(work, { recursive: true });
  });
}

function hashInputs() {
  const sources = ['infrastructure', 'packages', 'tools', 'apps/calculator', 'scripts']
    .flatMap((folder) => listFiles(join(root, folder), ['dist']))
    .filter((file) => !file.startsWith(join(cli, 'assets')));
  // `hashFiles` leaves tests out, and those of the templates are shipped.
  const templates = listFiles(join(cli, 'templates')).map((file) => readFileSync(file, 'utf8'));
  return hashFiles([...sources, join(root, 'pnpm-lock.yaml'), join(root, 'LICENSE')], templates);
}

/** @param {string} work */
async function packAll(work) {
  console.error('Packing the libraries…');
  const folders = publicPackages.map(({ name }) => `./${name}`);
  const packed = await run('npm', ['pack', '--loglevel=error', '--prefix=.', ...folders], {
    cwd: work,
    env: ownEnvironment(),
    stdio: ['ignore', 'ignore', 2],
    shell: process.platform === 'win32',
  });
  if (!packed) throw new Error('npm could not pack the libraries. Mend the errors above.');
}

/**
 * @param {string} work holds the tarballs, under the names that npm gave them
 * @param {string} target
 */
async function fillDist(work, target) {
  mkdirSync(join(target, 'vendor'), { recursive: true });
  /** @type {Record<string, string>} */
  const packages = {};
  for (const { name, version } of publicPackages) {
    const file = join(work, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
    if (runtime.includes(name)) {
      const cwd = join(target, 'node_modules', name);
      mkdirSync(cwd, { recursive: true });
      await extract({ file, cwd, strip: 1 });
    }
    const tarball = tarballName({ name, version }, readFileSync(file));
    renameSync(file, join(target, 'vendor', tarball));
    packages[name] = tarball;
  }
  const index = { formatVersion: 1, packages, versions: installedVersions() };
  writeFileSync(join(target, 'vendor/mullion.json'), `${JSON.stringify(index, null, 2)}\n`);
}

/** The versions that all this was built and tested with, for a new project to start from. */
function installedVersions() {
  const tools = Object.keys(readPackage(root).devDependencies ?? {});
  const folders = [
    ...tools.map((name) => join(root, 'node_modules', name)),
    join(cli, 'node_modules/zustand'),
  ];
  return Object.fromEntries(folders.map(readPackage).map(({ name, version }) => [name, version]));
}
