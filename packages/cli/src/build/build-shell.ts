import { renderPage } from '../page/render-page.ts';
import { findPackage, packageNameOf } from '../project/find-package.ts';
import { findShares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';
import { integritiesOf } from '../release/integrity-of.ts';
import type { Built } from '../release/release-record.ts';
import { shortHash } from '../release/short-hash.ts';
import { announce } from './announce.ts';
import { announcementPlugin } from './announcement-plugin.ts';
import { compile } from './compile.ts';
import { createWebpackConfig } from './create-webpack-config.ts';
import { shellModulesPlugin } from './shell-modules-plugin.ts';

const entry = 'main.js';

export async function buildShell(project: ShellProject): Promise<Built> {
  const { name, version, allowedOrigins } = project;
  const shares = findShares(project);
  const versions = Object.fromEntries(
    shares.all.map((request) => [packageNameOf(request), shares.packageOf(request).version]),
  );
  const shellModules = shellModulesPlugin(project, shares, versions);
  const publicPath = `shell/${encodeURIComponent(version)}/`;

  const { files, warnings } = await compile(
    createWebpackConfig(project, {
      entry: project.entry,
      output: {
        filename: entry,
        publicPath,
        uniqueName: `mullion_shell_${shortHash(`${project.title} ${version}`)}`,
      },
      plugins: [shellModules, announcementPlugin],
    }),
  );
  const script = announce(files, entry, {}).replace(
    /(?<=\/\/# sourceMappingURL=)(?=main\.js\.map$)/,
    publicPath,
  );
  files.delete(entry);

  let preload: string | undefined;
  if (project.manifest !== false) {
    findPackage('@mullion/host', project.folder);
    const config = createWebpackConfig(project, {
      entry: '@mullion/host/preload',
      output: { filename: entry, publicPath, asyncChunks: false },
      plugins: [shellModules],
    });
    preload = String((await compile({ ...config, devtool: false })).files.get(entry) ?? '');
  }

  files.set('index.html', Buffer.from(await renderPage(project, { preload, script, files, publicPath })));
  const release = { version, shares: versions, allowedOrigins };
  return {
    record: { formatVersion: 1, kind: 'shell', name, release, files: integritiesOf(files) },
    files,
    warnings,
  };
}
