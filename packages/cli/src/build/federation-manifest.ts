import { StatsPlugin } from '@module-federation/manifest';
import { fileURLToPath } from 'node:url';
import type { Compiler } from 'webpack';
import { findPackage } from '../project/find-package.ts';
import { federationManifest } from '../release/read-foreign-build.ts';
import type { Files, ModuleRecord } from '../release/release-record.ts';
import { renderStockEntry, stockEntry } from './stock-entry.ts';

type Options = ConstructorParameters<typeof StatsPlugin>[0];

interface Written {
  readonly metaData: { readonly globalName: string };
  readonly exposes: readonly object[];
}

/** Has the plugin of Module Federation describe a container that webpack's own plugin makes. */
export function federationManifestPlugin(options: Options) {
  const { version } = findPackage(
    '@module-federation/manifest',
    fileURLToPath(new URL('.', import.meta.url)),
  );
  const plugin = new StatsPlugin({ ...options, dts: false }, { pluginVersion: version, bundler: 'webpack' });
  return (compiler: Compiler) => plugin.apply(compiler as never);
}

/** Brings what that plugin has written into line with the finished build. */
export function finishFederationManifest(
  files: Files,
  { name, release }: Pick<ModuleRecord, 'name' | 'release'>,
  shares: ReadonlyMap<string, string>,
): void {
  const written = JSON.parse(String(files.get(federationManifest))) as Written;
  const globalName = `${written.metaData.globalName}_stock`;
  const facts = {
    name: globalName,
    container: written.metaData.globalName,
    entry: release.entry,
    integrity: release.integrity,
  };
  files.set(stockEntry, Buffer.from(renderStockEntry({ ...facts, shares: [...shares.keys()] })));
  const none = { js: { sync: [], async: [] }, css: { sync: [], async: [] } };
  const manifest = {
    ...written,
    metaData: {
      ...written.metaData,
      globalName,
      remoteEntry: { name: stockEntry, path: '', type: 'global' },
      // The plugin reads these from the folder that the command was started in.
      buildInfo: { buildVersion: release.version, buildName: name },
    },
    // A runtime would run the files that are listed here a second time.
    exposes: written.exposes.map((exposed) => ({ ...exposed, assets: none })),
    shared: [...shares].map(([request, requiredVersion]) => ({
      id: `${name}:${request}`,
      name: request,
      version: '0',
      singleton: true,
      requiredVersion,
      assets: none,
    })),
    mullion: {
      formatVersion: 1,
      name,
      release,
    },
  };
  files.set(federationManifest, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
}
