// This runs before anything is installed, so it and what it imports use Node alone.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { hashFiles } from './hash-files.js';
import { listFiles } from './list-files.js';
import { ownEnvironment } from './own-environment.js';
import { root } from './root.js';
import { run, runTool } from './run.js';
import { withLock } from './with-lock.js';

// pnpm 11 needs a newer Node than 20.
const pnpm = 'pnpm@10.34.9';
/** @type {import('node:child_process').StdioOptions} Progress goes to stderr: stdout is the caller's. */
const stdio = ['ignore', 2, 2];

/** Packages that the calculator does without: a folder that shows whether they are installed, and pnpm's name for them. */
const optional = {
  stacks: { folder: 'e2e/stacks', filter: 'stacks' },
  remotes: { folder: 'e2e/remotes', filter: 'remotes' },
  portal: { folder: 'apps/portal/shell', filter: '@mullion/portal*' },
};

/**
 * Installs the workspace and compiles its libraries, each only if it is stale.
 * @param {string} [purpose] an application's name, `all` for every one, or `tests`, which need teams' libraries too
 */
export async function setUp(purpose) {
  const wanted = { tests: ['stacks', 'remotes', 'portal'], all: ['portal'] }[purpose ?? ''] ?? [purpose];
  const leftOut = Object.entries(optional)
    .filter(([name, { folder }]) => !wanted.includes(name) && !existsSync(join(root, folder, 'node_modules')))
    .map(([, { filter }]) => filter);
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(
      `Mullion needs Node 20.19 or later, and this is ${process.version}. Install a newer one.`,
    );
  }
  await withLock('set-up', async () => {
    await install(leftOut);
    await compileLibraries();
  });
}

/** @param {string[]} folders */
const sourcesIn = (...folders) =>
  folders.flatMap((folder) => listFiles(join(root, folder), ['dist', 'templates', 'assets']));

/** @param {string[]} leftOut */
async function install(leftOut) {
  const packages = sourcesIn('infrastructure', 'packages', 'tools', 'apps', 'e2e', 'bench').filter(
    (file) => basename(file) === 'package.json',
  );
  const atRoot = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'].map((file) => join(root, file));
  const inputs = hashFiles([...atRoot, ...packages]);
  const stamp = () =>
    `${inputs} ${leftOut} ${packages.map((file) => existsSync(join(dirname(file), 'node_modules')))}`;
  if (readStamp('installed') === stamp()) return;

  console.error('Installing packages…');
  // With no scripts, the root's `prepare` cannot start this again. No dependency needs one.
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirm-modules-purge=false',
    ...leftOut.map((filter) => `--filter=!${filter}`),
  ];
  const options = { stdio, env: ownEnvironment(), shell: process.platform === 'win32' };
  if (!(await run('npx', ['-y', pnpm, 'install', '--config.update-notifier=false', ...flags], options))) {
    throw new Error(`The install failed. If you changed a package.json, run: npx -y ${pnpm} install`);
  }
  writeStamp('installed', stamp());
}

async function compileLibraries() {
  const sources = sourcesIn('infrastructure', 'packages');
  const libraries = sources
    .filter((file) => /^[^/\\]+[/\\][^/\\]+[/\\]tsconfig\.json$/.test(relative(root, file)))
    .map(dirname);
  const configs = ['tsconfig.base.json', 'tsconfig.library.json', 'pnpm-lock.yaml'].map((file) =>
    join(root, file),
  );
  const inputs = hashFiles([...configs, ...sources]);
  const stamp = () =>
    `${inputs} ${hashFiles(libraries.flatMap((folder) => listFiles(join(folder, 'dist'))))}`;
  const previous = readStamp('compiled');
  if (previous === stamp()) return;

  // tsc trusts its own records, so it would not notice output that was deleted or changed.
  if (previous?.startsWith(inputs)) {
    for (const folder of libraries) rmSync(join(folder, 'dist/build.tsbuildinfo'), { force: true });
  }
  console.error('Compiling the libraries…');
  if (!(await runTool('tsc', ['-b', ...libraries], { stdio }))) {
    throw new Error('The libraries do not compile. Mend the errors above.');
  }
  libraries.forEach(deleteOrphans);
  writeStamp('compiled', stamp());
}

/**
 * tsc leaves the output of a source that has been moved or deleted, and `npm pack` would ship it.
 * @param {string} library
 */
function deleteOrphans(library) {
  const dist = join(library, 'dist');
  for (const file of listFiles(dist)) {
    const [, stem] = /^(.*)\.(js|d\.ts)(\.map)?$/.exec(relative(dist, file)) ?? [];
    const hasSource = ['ts', 'tsx', 'js'].some((ending) =>
      existsSync(join(library, 'src', `${stem}.${ending}`)),
    );
    if (stem && !hasSource) rmSync(file);
  }
}

/**
 * Stamps live in node_modules, so that deleting it starts everything afresh.
 * @param {string} name
 */
const stampFile = (name) => join(root, 'node_modules', `.mullion-${name}`);

/** @param {string} name */
const readStamp = (name) => (existsSync(stampFile(name)) ? readFileSync(stampFile(name), 'utf8') : undefined);

/**
 * @param {string} name
 * @param {string} stamp
 */
const writeStamp = (name, stamp) => writeFileSync(stampFile(name), stamp);
