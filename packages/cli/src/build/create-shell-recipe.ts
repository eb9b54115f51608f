import webpack from 'webpack';
import { renderPage } from '../page/render-page.ts';
import { findPackage, packageNameOf } from '../project/find-package.ts';
import type { Shares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { integritiesOf } from '../release/integrity-of.ts';
import { shortHash } from '../release/short-hash.ts';
import { readEnv } from '../sources/read-env.ts';
import { connectStyleRules } from '../styles/create-style-rules.ts';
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
    shares.all.map((request) => [packageNameOf(request), shares.packageOf(request).version]),
  );
  const publicPath = `shell/${encodeURIComponent(version)}/`;

  // React gets a script of its own, so that it can run while the rest of the page downloads. A library must
  // be one file, and a shell that has no manifest may have no host either.
  const isSplit = toolchain.mode === 'production' && library === undefined && project.manifest !== false;
  if (project.manifest !== false) findPackage('@mullion/host', project.folder);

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
      announcementPlugin,
      // This leaves the Node half out of Module Federation's runtime.
      new webpack.DefinePlugin({ ENV_TARGET: '"web"' }),
    ],
  });

  async function compilePreload(entryOfHost: string) {
    if (project.manifest === false) return;
    const config = createWebpackConfig(
      project,
      { ...toolchain, mode: 'production', env: readEnv(project.folder, 'production') },
      {
        entry: entryOfHost,
        output: { filename: entry, publicPath, asyncChunks: false },
        plugins: [shellModulesPlugin(page, shares, versions)],
      },
    );
    connectStyleRules(config, project, toolchain);
    return String((await compile({ ...config, devtool: false })).files.get(entry) ?? '');
  }
  const preloads = new Map<string, Promise<string | undefined>>();

  const finish: Recipe['finish'] = async ({ files, warnings, isRoutedByPath }) => {
    // A page that is served under many paths can't find its files from its own address.
    const base = project.base ?? (isRoutedByPath && library === undefined ? '/' : undefined);
    const folder = (base ?? '') + publicPath;
    const [first, rest] = isSplit ? [reactEntry, [String(files.get(entry))]] : [entry, []];
    if (isSplit) files.delete(entry);
    // The first script has webpack's runtime, which reads the announcement.
    const scripts = [announce(files, first, {}), ...rest].map((script) =>
      script.replace(/(?<=\/\/# sourceMappingURL=)(?=\w+\.js\.map$)/, folder),
    );
    files.delete(first);
    if (library !== undefined) files.set(libraryFile, Buffer.from(scripts.join('')));

    const preloader = `@mullion/host/${base === undefined ? 'preload' : 'preload-by-path'}`;
    if (!preloads.has(preloader)) preloads.set(preloader, compilePreload(preloader));
    const preload = await preloads.get(preloader);
    const rendered = await renderPage({ ...page, base }, toolchain, {
      preload,
      scripts,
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
        release,
        sharedRequests: project.shares,
        files: integritiesOf(files),
      },
      files,
      warnings: [...warnings, ...rendered.warnings],
    };
  };
  return { config, finish };
}
