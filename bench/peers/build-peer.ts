import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Configuration } from 'webpack';
import { compile } from '../../packages/cli/dist/build/compile.js';
import { escapeInlineScript } from '../../packages/cli/dist/page/escape-inline-script.js';
import { readProject } from '../../packages/cli/dist/project/read-project.js';
import { readApplication } from '../../scripts/sites/read-application.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { hashFiles } from '../../scripts/workspace/hash-files.js';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { root } from '../../scripts/workspace/root.js';
import { createPeerConfig } from './create-peer-config.js';
import { containerName } from './pages/container-name.js';
import { writePage } from './write-page.ts';

const { shell, modules } = readApplication('calculator');
const remotes = modules.map(({ from }) => readProject(from, {}));
const source = (name: string) => join(import.meta.dirname, 'pages', name);

// The server marks files under these two paths as immutable.
const shellPath = 'shell/1/';
const pathOf = (name: string) => `modules/${name}/1/`;
const main = `${shellPath}main.js`;

async function emit(site: string, path: string, config: Configuration) {
  const { files } = await compile(config);
  for (const [name, bytes] of files) writeWhole(join(site, path, name), bytes);
  return files;
}

const bundle = (site: string, entry: string) =>
  emit(site, shellPath, createPeerConfig(shell, { entry: source(entry), output: { publicPath: shellPath } }));

const shared = {
  '@mullion/infrastructure': ['shared', 'infrastructure'],
  '@mullion/infrastructure/react': ['shared', 'bindings'],
  '@mullion/infrastructure/dialogs': 'promise import("shared").then((shared) => shared.dialogs())',
  '@mullion/infrastructure/storage': 'promise import("shared").then((shared) => shared.storage())',
  react: ['shared', 'react'],
  'react/jsx-runtime': ['shared', 'jsx'],
  zustand: ['shared', 'zustand'],
};

function asEsModule(folder: string, entry: string): Configuration {
  const output = { filename: 'main.js', module: true, library: { type: 'module' } };
  return createPeerConfig(folder, { entry, output });
}

const recipes = {
  async monolith(site: string) {
    await bundle(site, 'monolith.ts');
    writePage(site, { head: `<script defer src="${main}"></script>` });
  },

  async inlineMonolith(site: string) {
    const script = String((await bundle(site, 'monolith.ts')).get('main.js'));
    writePage(site, { body: `<script>${escapeInlineScript(script)}</script>` });
  },

  async lazyMonolith(site: string) {
    await bundle(site, 'lazy-monolith.ts');
    writePage(site, { head: `<script defer src="${main}"></script>` });
  },

  async federation(site: string) {
    const { createFederationConfig } = await import('./create-federation-config.js');
    await emit(site, shellPath, createFederationConfig(shell, { entry: source('federation.ts') }));
    for (const { name, folder } of remotes) await emit(site, pathOf(name), createFederationConfig(folder));
    const manifest = remotes.map(({ name }) => ({
      name: containerName(name),
      entry: `/${pathOf(name)}remote-entry.js`,
    }));
    writeWhole(join(site, 'manifest.json'), JSON.stringify(manifest));
    writePage(site, { head: `<script defer src="${main}"></script>` });
  },

  async singleSpa(site: string) {
    await emit(site, shellPath, asEsModule(shell, source('single-spa.ts')));
    const imports: Record<string, string> = { shared: `./${main}` };
    for (const { name, folder, entry } of remotes) {
      await emit(site, pathOf(name), { ...asEsModule(folder, entry), externals: shared });
      imports[name] = `./${pathOf(name)}main.js`;
    }
    const head = [
      `<script type="importmap">${JSON.stringify({ imports })}</script>`,
      `<script type="module" src="${main}"></script>`,
      ...['company-logo', 'application-logo', 'math'].map(
        (name) => `<link rel="modulepreload" href="${imports[name]}">`,
      ),
    ];
    writePage(site, { head: head.join('') });
  },
};

const sourceFolders = [
  'infrastructure',
  'packages/cli/src',
  'packages/host/src/url',
  'apps/calculator',
  'bench/peers',
];

export type Peer = keyof typeof recipes;
export const peers = Object.keys(recipes) as Peer[];

/** Builds the calculator's source in a peer's way, unless it is built already, and returns the site's folder. */
export async function buildPeer(peer: Peer): Promise<string> {
  const inputs = sourceFolders.flatMap((folder) =>
    listFiles(join(root, folder), ['dist', 'assets', 'templates']),
  );
  const home = join(root, '.cache/peers', peer);
  const site = join(home, hashFiles([join(root, 'pnpm-lock.yaml'), ...inputs]));
  if (existsSync(site)) return site;

  rmSync(home, { recursive: true, force: true });
  await recipes[peer](join(home, 'draft'));
  renameSync(join(home, 'draft'), site);
  return site;
}
