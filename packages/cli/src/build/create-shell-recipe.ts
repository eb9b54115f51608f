import webpack from 'webpack';
import { escapeInlineScript } from '../page/escape-inline-script.ts';
import { storedPageFile, workerFile } from '../page/offline-marker.ts';
import { renderPage } from '../page/render-page.ts';
import { renderStarter, starterFile } from '../page/worker-starter.ts';
import { findPackage, packageNameOf } from '../project/find-package.ts';
import type { Shares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { integritiesOf } from '../release/integrity-of.ts';
import type { Files } from '../release/release-record.ts';
import { shortHash } from '../release/short-hash.ts';
import { readEnv } from '../sources/read-env.ts';
import { connectStyleRules } from '../styles/create-style-rules.ts';
import { adviseOnSharesPlugin } from './advise-on-shares-plugin.ts';
import { announce } from './announce.ts';
import { announcementPlugin } from './announcement-plugin.ts';
import { compile } from './compile.ts';
import { createWebpackConfig } from './create-webpack-config.ts';
import { libraryFile } from './library-file.ts';
import type { Recipe } from './recipe.ts';
import { shellModulesPlugin } from './shell-modules-plugin.ts';

const entry = 'main.js';
const reactEntry = 'react.js';

export function createShellRecipe(project: ShellProject, toolchain: Toolchain, shares: Shares): Recipe {
  const { name, version, allowedOrigins, library } = project;
  // A library has a page too, whose preloader and template are those of any other shell.
  const page = { ...project, library: undefined };
  const versions = Object.fromEntries(
    [...new Set(shares.all.map(packageNameOf))].map((name) => [name, shares.packageOf(name).version]),
  );
  const publicPath = `shell/${encodeURIComponent(version)}/`;

  // React is in the page, and runs while the rest of the shell downloads. A library must
  // be one file, and a shell that has no manifest may have no host either.
  const isSplit = toolchain.mode === 'production' && library === undefined && project.manifest !== false;
  if (project.manifest !== false || project.offline) findPackage('@mullion/host', project.folder);

  const config = createWebpackConfig(project, toolchain, {
    entry: isSplit
      ? { react: '@mullion/host/warm-up', main: { import: project.entry, dependOn: 'react' } }
      : project.entry,
    output: {
      filename: '[name].js',
      publicPath,
      uniqueName: `mullion_shell_${shortHash(`${library ?? project.title} ${version}`)}`,
      library: library === undefined ? undefined : { type: 'self', name: library },
    },
    plugins: [
      shellModulesPlugin(project, shares, versions),
      adviseOnSharesPlugin(project, shares),
      announcementPlugin,
      // This leaves the Node half out of Module Federation's runtime.
      new webpack.DefinePlugin({ ENV_TARGET: '"web"' }),
    ],
  });

  async function compileAlone(entryOfHost: string) {
    const config = createWebpackConfig(
      project,
      { ...toolchain, mode: 'production', env: readEnv(project.folder, 'production') },
      {
        entry: `@mullion/host/${entryOfHost}`,
        output: { filename: entry, publicPath, asyncChunks: false },
        plugins: [shellModulesPlugin(page, shares, versions)],
      },
    );
    connectStyleRules(config, project, toolchain);
    return String((await compile({ ...config, devtool: false })).files.get(entry) ?? '');
  }
  const scripts = new Map<string, Promise<string>>();
  /** One of the host's small scripts that run apart from the shell. */
  function getScript(entryOfHost: string) {
    const script = scripts.get(entryOfHost) ?? compileAlone(entryOfHost);
    scripts.set(entryOfHost, script);
    return script;
  }

  async function addWorker(files: Files) {
    const stored = escapeInlineScript(await getScript('stored-page'));
    files.set(storedPageFile, Buffer.from(stored));
    files.set(workerFile, Buffer.from(await getScript('worker')));
    return stored;
  }

  const finish: Recipe['finish'] = async ({ files, warnings, isRoutedByPath }) => {
    // A page that is served under many paths can't find its files from its own address.
    const base = project.base ?? (isRoutedByPath && library === undefined ? '/' : undefined);
    const folder = (base ?? '') + publicPath;
    const first = isSplit ? reactEntry : entry;
    // The first script has webpack's runtime, which reads the announcement.
    const script = announce(files, first, {}).replace(
      /(?<=\/\/# sourceMappingURL=)(?=\w+\.js\.map$)/,
      folder,
    );
    files.delete(first);
    if (library !== undefined) files.set(libraryFile, Buffer.from(script));
    if (allowedOrigins.length > 0) files.set(starterFile, Buffer.from(renderStarter(allowedOrigins)));

    const rendered = await renderPage({ ...page, base }, toolchain, {
      preload:
        project.manifest === false
          ? undefined
          : await getScript(base === undefined ? 'preload' : 'preload-by-path'),
      script,
      rest: isSplit ? { src: folder + entry, code: String(files.get(entry)) } : undefined,
      storedScript: project.offline && toolchain.mode === 'production' ? await addWorker(files) : undefined,
      files,
      publicPath: folder,
    });
    files.set('index.html', Buffer.from(rendered.html));
    const release = { version, shares: versions, allowedOrigins };
    return {
      record: {
        formatVersion: 1,
        kind: 'shell',
        name,
        package: project.packageName,
        release,
        sharedRequests: shares.listed,
        files: integritiesOf(files),
      },
      files,
      warnings: [...warnings, ...rendered.warnings],
    };
  };
  return { config, finish };
}
