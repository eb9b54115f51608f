// Builds the project in the current folder with the tool that its remote.json names, as that tool's docs set it up.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const { tool, federation, publicPath, entry, config = {} } = JSON.parse(readFileSync('remote.json', 'utf8'));
const quiet = { dts: false, dev: false };
/** With this, every package finds the project's React, and not the one that it was installed beside. */
const modules = [resolve('node_modules'), 'node_modules'];

/** @param {new (options: object) => import('webpack').WebpackPluginInstance} Plugin */
async function runWebpack(Plugin, options = {}) {
  const { default: webpack } = await import('webpack');
  const { default: Extract } = await import('mini-css-extract-plugin');
  const { styleLoader, ...rest } = config;
  const styles = [
    styleLoader ? require.resolve('style-loader') : Extract.loader,
    require.resolve('css-loader'),
  ];
  const stats = await promisify(webpack)({
    mode: 'production',
    entry: entry ?? {},
    // The default minifier breaks React.
    optimization: { minimize: false },
    performance: false,
    resolve: { modules },
    module: {
      rules: [
        { test: /\.css$/, use: styles },
        { test: /\.png$/, type: 'asset/resource' },
        { test: /\.js$/, resolve: { fullySpecified: false } },
      ],
    },
    plugins: [
      new Extract(),
      ...(federation ? [new Plugin({ filename: 'remoteEntry.js', ...options, ...federation })] : []),
    ],
    ...rest,
    output: { publicPath: publicPath ?? 'auto', ...config.output },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

/** @param {import('vite').PluginOption} plugin */
async function runVite(plugin, vite = 'vite') {
  const { build } = await import(vite);
  await build({
    configFile: false,
    logLevel: 'error',
    base: publicPath === 'auto' ? './' : publicPath,
    resolve: { dedupe: ['react', 'react-dom', 'vue'] },
    plugins: [plugin],
    ...config,
    // With a relative base, the container of @originjs looks for its chunks beside itself.
    build: {
      target: 'esnext',
      assetsInlineLimit: 0,
      ...(tool === 'originjs' && publicPath === 'auto' && { assetsDir: '' }),
    },
  });
}

const tools = {
  webpack: async () => runWebpack((await import('webpack')).default.container.ModuleFederationPlugin),
  enhanced: async () =>
    runWebpack((await import('@module-federation/enhanced/webpack')).ModuleFederationPlugin, quiet),
  async rsbuild() {
    const { createRsbuild } = await import('@rsbuild/core');
    const { pluginModuleFederation } = await import('@module-federation/rsbuild-plugin');
    const rsbuild = await createRsbuild({
      config: {
        logLevel: 'error',
        source: { entry: { index: entry } },
        output: { assetPrefix: publicPath, dataUriLimit: 0 },
        resolve: { dedupe: ['react', 'react-dom'] },
        plugins: [pluginModuleFederation({ ...quiet, ...federation })],
      },
    });
    await (await rsbuild.build()).close();
  },
  async vite() {
    const { federation: plugin } = await import('@module-federation/vite');
    await runVite(
      federation && plugin({ filename: 'remoteEntry.js', manifest: true, ...quiet, ...federation }),
    );
  },
  async originjs() {
    const { default: plugin } = await import('@originjs/vite-plugin-federation');
    // Its containers don't survive the minifier of Vite 8.
    await runVite(plugin({ filename: 'remoteEntry.js', ...federation }), 'vite-7');
  },
};
await tools[tool]();
