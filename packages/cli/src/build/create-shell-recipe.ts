import { renderPage } from '../page/render-page.ts';
import { findPackage, packageNameOf } from '../project/find-package.ts';
import { findShares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';
import { integritiesOf } from '../release/integrity-of.ts';
import { shortHash } from '../release/short-hash.ts';
import { announce } from './announce.ts';
import { announcementPlugin } from './announcement-plugin.ts';
import { compile } from './compile.ts';
import { createWebpackConfig, type Mode } from './create-webpack-config.ts';
import type { Recipe } from './recipe.ts';
import { shellModulesPlugin } from './shell-modules-plugin.ts';

const entry = 'main.js';

export function createShellRecipe(project: ShellProject, mode: Mode): Recipe {
  const { name, version, allowedOrigins } = project;
  const shares = findShares(project);
  const versions = Object.fromEntries(
    shares.all.map((request) => [packageNameOf(request), shares.packageOf(request).version]),
  );
  const shellModules = shellModulesPlugin(project, shares, versions);
  const publicPath = `shell/${encodeURIComponent(version)}/`;

  const config = createWebpackConfig(project, {
    mode,
    entry: project.entry,
    output: {
      filename: entry,
      publicPath,
      uniqueName: `mullion_shell_${shortHash(`${project.title} ${version}`)}`,
    },
    plugins: [shellModules, announcementPlugin],
  });

  async function compilePreload() {
    if (project.manifest === false) return;
    findPackage('@mullion/host', project.folder);
    const config = createWebpackConfig(project, {
      mode: 'production',
      entry: '@mullion/host/preload',
      output: { filename: entry, publicPath, asyncChunks: false },
      plugins: [shellModules],
    });
    return String((await compile({ ...config, devtool: false })).files.get(entry) ?? '');
  }
  let preloading: Promise<string | undefined> | undefined;

  const finish: Recipe['finish'] = async ({ files, warnings }) => {
    const script = announce(files, entry, {}).replace(
      /(?<=\/\/# sourceMappingURL=)(?=main\.js\.map$)/,
      publicPath,
    );
    files.delete(entry);

    const preload = await (preloading ??= compilePreload());
    files.set('index.html', Buffer.from(await renderPage(project, { preload, script, files, publicPath })));
    const release = { version, shares: versions, allowedOrigins };
    return {
      record: { formatVersion: 1, kind: 'shell', name, release, files: integritiesOf(files) },
      files,
      warnings,
    };
  };
  return { config, finish };
}
