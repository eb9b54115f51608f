import webpack from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import { infrastructure, type Shares } from '../project/find-shares.ts';
import type { ModuleProject } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { integritiesOf, integrityOf } from '../release/integrity-of.ts';
import { federationManifest } from '../release/read-foreign-build.ts';
import type { Files } from '../release/release-record.ts';
import { shortHash } from '../release/short-hash.ts';
import { pageStylesPlugin } from '../styles/page-styles-plugin.ts';
import { announce } from './announce.ts';
import { announcementPlugin } from './announcement-plugin.ts';
import { createWebpackConfig } from './create-webpack-config.ts';
import { federationManifestPlugin, finishFederationManifest } from './federation-manifest.ts';
import { hotPlugin } from './hot-plugin.ts';
import type { Recipe } from './recipe.ts';
import { refuseUnsharedPlugin } from './refuse-unshared-plugin.ts';
import { singleRequestPlugin } from './single-request-plugin.ts';
import { trimShareRuntimePlugin } from './trim-share-runtime-plugin.ts';
import { workerOriginPlugin } from './worker-origin-plugin.ts';
import { workerSharesPlugin } from './worker-shares-plugin.ts';

const entry = 'remote-entry.js';
const exposedChunk = 'mullion-exposed';
/** Stands for the end of the container's name. `dev` fills it in as it serves a file. */
export const pendingHash = 'PENDINGHASH';

export function createModuleRecipe(project: ModuleProject, toolchain: Toolchain, shares: Shares): Recipe {
  const isRelease = toolchain.mode === 'production';
  const draftName = `mullion_${project.name}_${project.version}_${pendingHash}`.replace(/\W/g, '_');
  const container = {
    // In `dev` a chunk's id is its name, and must outlast a change of the container's.
    name: isRelease ? draftName : 'entry',
    filename: entry,
    library: { type: 'self', name: draftName },
    exposes: { './module': { import: project.entry, name: exposedChunk } },
    // The host checks `requires` before any of the module runs, so the container checks no version.
    shared: Object.fromEntries(
      shares.all.map((request) => [request, { import: false, requiredVersion: false } as const]),
    ),
  };
  const config = createWebpackConfig(project, toolchain, {
    entry: {},
    output: { uniqueName: draftName, publicPath: 'auto', strictModuleErrorHandling: true },
    plugins: [
      new webpack.container.ModuleFederationPlugin(container),
      ...(isRelease ? [federationManifestPlugin({ ...container, shared: {} })] : []),
      isRelease ? singleRequestPlugin(draftName, exposedChunk) : hotPlugin(pendingHash),
      refuseUnsharedPlugin(shares),
      announcementPlugin,
      pageStylesPlugin,
      trimShareRuntimePlugin,
      workerOriginPlugin,
      workerSharesPlugin,
    ],
  });

  // The manifest's plugin would remark on the public path.
  config.infrastructureLogging = { level: 'error' };

  const finish: Recipe['finish'] = async ({ files, consumed, bundled, warnings }) => {
    files.delete('mf-stats.json');
    const containerName = isRelease ? nameContainer(files, draftName) : draftName;
    const declared = project.declared.requires ?? {};
    const installed = [infrastructure, ...consumed.map(packageNameOf)]
      .filter((name) => !Object.hasOwn(declared, name))
      .map((name) => [name, `^${shares.packageOf(name).version}`] as const);
    // A team may develop inside a site whose shell has yet to get the newest Mullion.
    const relaxed: Record<string, string> = isRelease
      ? {}
      : { [infrastructure]: `^${parseInt(shares.packageOf(infrastructure).version)}.0.0` };
    const requires = { ...Object.fromEntries(installed), ...relaxed, ...declared };
    const script = announce(
      files,
      entry,
      { container: containerName, requires, shares: consumed, styles: [] },
      isRelease,
    );
    files.set(entry, Buffer.from(script));

    const { name, version, load } = project;
    const integrity = isRelease ? integrityOf(script) : undefined;
    const release = { ...project.declared, version, entry, integrity, requires };
    const ranges: Record<string, string> = requires;
    const needs = new Map(consumed.map((request) => [request, ranges[packageNameOf(request)] ?? '*']));
    if (isRelease) finishFederationManifest(files, { name, release }, needs);
    return {
      record: {
        formatVersion: 1,
        kind: 'module',
        name,
        package: project.packageName,
        load,
        release,
        bundledRequests: bundled,
        files: isRelease ? integritiesOf(files) : {},
      },
      files,
      warnings,
    };
  };
  return { config, finish };
}

/**
 * Ends the container's name with a hash of what was built: two builds under one name would run each
 * other's chunks. The hash is as long as its placeholder, so the source maps still hold.
 */
function nameContainer(files: Files, draftName: string): string {
  const code = new Map([...files].filter(([path]) => path !== federationManifest));
  const hash = shortHash(JSON.stringify(integritiesOf(code)), pendingHash.length);
  const name = draftName.slice(0, -hash.length) + hash;
  for (const [path, bytes] of files) {
    if (/\.js(\.map)?$/.test(path) || path === federationManifest)
      files.set(path, Buffer.from(String(bytes).replaceAll(draftName, name)));
  }
  return name;
}
