import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import webpack, { type Configuration } from 'webpack';
import { compile } from '../../packages/cli/dist/build/compile.js';
import { escapeInlineScript } from '../../packages/cli/dist/page/escape-inline-script.js';
import { readProject } from '../../packages/cli/dist/project/read-project.js';
import { readToolchain } from '../../packages/cli/dist/project/read-toolchain.js';
import { readApplication } from '../../scripts/sites/read-application.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { hashFiles } from '../../scripts/workspace/hash-files.js';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { root } from '../../scripts/workspace/root.js';
import { compileEarlyPlugin } from './compile-early-plugin.ts';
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

type Plugins = webpack.WebpackPluginInstance[];

async function emit(site: string, path: string, config: Configuration) {
  const { files } = await compile(config);
  for (const [name, bytes] of files) writeWhole(join(site, path, name), bytes);
  return files;
}

const bundle = (site: string, entry: string, plugins: Plugins = []) =>
  emit(
    site,
    shellPath,
    createPeerConfig(shell, { entry: source(entry), output: { publicPath: shellPath }, plugins }),
  );

/** It shortens the rivals' first visits. A Mullion shell goes without, as a visit from its store would wait for the compiler. */
const compileEarly = () => [compileEarlyPlugin('main.js')];

const shared = {
  '@mullion/infrastructure': ['shared', 'infrastructure'],
  '@mullion/infrastructure/react': ['shared', 'bindings'],
  '@mullion/infrastructure/dialogs': 'promise import("shared").then((shared) => shared.dialogs())',
  '@mullion/infrastructure/storage': 'promise import("shared").then((shared) => shared.storage())',
  react: ['shared', 'react'],
  'react/jsx-runtime': ['shared', 'jsx'],
  zustand: ['shared', 'zustand'],
};

function asEsModule(folder: string, entry: string, plugins: Plugins = []): Configuration {
  const output = { filename: 'main.js', module: true, library: { type: 'module' } };
  return createPeerConfig(folder, { entry, output, plugins });
}

const recipes = {
  async monolith(site: string) {
    await bundle(site, 'monolith.ts');
    writePage(site, { head: `<script defer src="${main}"></script>` });
  },

  /** What the recipe above made at release 1.0.0. It is kept, as the others grow with the infrastructure. */
  async firstMonolith(site: string) {
    const script = brotliDecompressSync(readFileSync(join(import.meta.dirname, 'monolith-1.0.0.js.br')));
    writeWhole(join(site, main), script);
    writePage(site, { head: `<script defer src="${main}"></script>` });
  },

  async inlineMonolith(site: string) {
    const script = String((await bundle(site, 'monolith.ts')).get('main.js'));
    writePage(site, { body: `<script>${escapeInlineScript(script)}</script>` });
  },

  async workerMonolith(site: string) {
    const script = String((await bundle(site, 'monolith.ts')).get('main.js'));
    await emit(site, '', createPeerConfig(shell, { entry: source('monolith-worker.ts'), output: {} }));
    const register = `onload=()=>navigator.serviceWorker.register('main.js')`;
    writePage(site, { body: `<script>${escapeInlineScript(script)}</script><script>${register}</script>` });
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
    await emit(site, shellPath, asEsModule(shell, source('single-spa.ts'), compileEarly()));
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

  async piral(site: string) {
    await bundle(site, 'piral.ts', compileEarly());
    const items = [];
    for (const { name, folder, entry } of remotes) {
      const output = { filename: 'main.js', library: { type: 'system' } };
      const config = createPeerConfig(folder, { entry: source('pilet.js'), output });
      const resolve = { ...config.resolve, alias: { 'pilet-source': entry } };
      await emit(site, pathOf(name), { ...config, resolve, externals: Object.keys(shared) });
      items.push({ name, version: '1.0.0', spec: 'v2', link: `/${pathOf(name)}main.js` });
    }
    writeWhole(join(site, 'feed.json'), JSON.stringify({ items }));
    const feed = '<link rel="preload" as="fetch" href="feed.json" crossorigin>';
    writePage(site, { head: `${feed}<script defer src="${main}"></script>` });
  },

  async portalMonolith(site: string) {
    // Of the portal's parts, only Customers has a style tool to set up.
    const folder = join(root, 'apps/portal/customers');
    const { postcss } = await readToolchain(folder, 'production');
    const output = { publicPath: `/${shellPath}` };
    await emit(
      site,
      shellPath,
      createPeerConfig(folder, { entry: source('portal-monolith.tsx'), output, postcss }),
    );
    const session = '<link rel="preload" as="fetch" href="/api/session" crossorigin>';
    writePage(site, {
      head: `<meta name="mullion-base" content="/">${session}<script defer src="/${main}"></script>`,
    });
  },
};

/** Builds or updates a monolith whose libraries, the infrastructure too, are in a file of their own. */
export async function buildVendorMonolith(site: string, math: string): Promise<void> {
  const config = createPeerConfig(shell, {
    entry: source('monolith.ts'),
    output: { publicPath: shellPath, filename: '[name].[contenthash].js' },
    plugins: [
      new webpack.NormalModuleReplacementPlugin(/math\/src\/module\.tsx$/, join(math, 'src/module.tsx')),
    ],
  });
  const vendor = {
    name: 'vendor',
    chunks: 'initial',
    test: /node_modules|[\\/](infrastructure|packages)[\\/]/,
  } as const;
  const optimization = {
    ...config.optimization,
    moduleIds: 'deterministic',
    splitChunks: { cacheGroups: { vendor } },
  } as const;
  const files = [...(await emit(site, shellPath, { ...config, optimization })).keys()];
  const scripts = files.filter((name) => /^(main|vendor)\.\w+\.js$/.test(name));
  writePage(site, {
    head: scripts.map((name) => `<script defer src="${shellPath}${name}"></script>`).join(''),
  });
}

const sourceFolders = [
  'infrastructure',
  'packages/cli/src',
  'packages/host/src',
  'apps/calculator',
  'apps/portal',
  'bench/peers',
];

export type Peer = keyof typeof recipes;

/** Builds an application's source in a peer's way, unless it is built already, and returns the site's folder. */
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
