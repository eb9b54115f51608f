import type { Settings } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import { findDoubledPackages } from '../release/find-doubled-packages.ts';
import { withinSite } from '../serve/deep-links.ts';
import { listen, type ServeOptions, type SiteServer } from '../serve/listen.ts';
import { buildBoot } from './builds/build-boot.ts';
import { readShippedBuild } from './builds/read-shipped-build.ts';
import { watchProject, type WatchedProject } from './builds/watch-project.ts';
import { createReporter } from './create-reporter.ts';
import { createSession } from './create-session.ts';
import { readProjects } from './read-projects.ts';
import { createBackendProxy, parseProxyFlags } from './server/create-backend-proxy.ts';
import { createDevHandler } from './server/create-dev-handler.ts';
import { createFileUpstream } from './sites/create-file-upstream.ts';
import { openUpstream } from './sites/open-upstream.ts';
import { readSiteShell } from './sites/read-site-shell.ts';
import type { Upstream } from './sites/upstream.ts';

/** The same site, with its page at another path. */
const withPage = (upstream: Upstream, page: string): Upstream =>
  page === upstream.page
    ? upstream
    : { page, fetch: (path, init) => upstream.fetch(withinSite(path, page), init) };

export interface DevOptions extends ServeOptions {
  /** The folders of modules and of one shell at most, each with any fields for its manifest entry. */
  readonly folders: readonly { readonly folder: string; readonly fields?: object }[];
  /** A folder, an http(s) URL or s3://bucket/prefix. */
  readonly site?: string;
  /** The manifest's settings, where there is no site. */
  readonly settings?: Settings;
  /** Backends, each as `PATH=URL`. They win over those of the config files. */
  readonly proxy?: readonly string[];
  log(line: string): void;
}

/** Serves a site with these folders in it, built again at each save. Resolves after their first builds. */
export async function startDev(options: DevOptions): Promise<SiteServer> {
  const { folders, site, settings, host = '127.0.0.1', port, log } = options;
  const routes = parseProxyFlags(options.proxy ?? []);
  const listed = readProjects(folders.map(({ folder }) => folder));
  const shells = listed.filter(({ kind }) => kind === 'shell');
  const upstream =
    site === undefined
      ? await createFileUpstream(async (path) =>
          // With no site, any name that a shell gives its manifest must lead to one.
          /\.jsonc?$/.test(path) ? JSON.stringify({ formatVersion: 1, settings, modules: [] }) : undefined,
        )
      : await openUpstream(site);
  if (site !== undefined && !upstream.origin && shells.length === 0 && !(await upstream.fetch('/')).ok) {
    throw new CliError(
      'SITE_NOT_FOUND',
      `'${site}' has no index.html. Name a site, or publish a shell to it.`,
    );
  }

  const needsHarness = site === undefined && shells.length === 0;
  const harness = needsHarness ? await readShippedBuild('harness') : undefined;
  if (needsHarness && !harness) {
    throw new CliError(
      'NO_HARNESS',
      'This copy of the CLI has no harness. Install it again, or name a --site.',
    );
  }

  const projects: { watched: WatchedProject; fields?: object }[] = [];
  const inspector = await readShippedBuild('inspector');
  // The page runs one React, which is the shell's if that is here.
  const first = shells[0] ?? listed[0];
  const boot = Promise.resolve(first && buildBoot(first)).catch(
    (error: Error) => void log(`Warning: React Refresh is off. ${error.message}`),
  );
  const session = createSession({ projects, harness, site, inspector, boot, log });
  const backends = createBackendProxy(
    () => Object.assign({}, ...projects.map(({ watched }) => watched.config.proxy), routes),
    log,
  );
  // A local shell finds its files under its own base.
  const page =
    (upstream.origin ? undefined : shells.find((each) => each.kind === 'shell')?.base) ?? upstream.page;
  const { onRequest, onUpgrade } = createDevHandler(session, withPage(upstream, page), backends, host);
  const server = await listen(onRequest, { port, host }, onUpgrade);
  async function warnOfDoubles() {
    const shell = session.shell()?.record ?? (await siteShell);
    for (const { record } of projects.flatMap(({ watched }) => watched.builds[0] ?? []))
      if (record.kind === 'module' && shell?.kind === 'shell')
        findDoubledPackages(record, shell).forEach(session.warn);
  }
  const siteShell = readSiteShell(upstream);
  const close = async () =>
    void (await Promise.all([server.close(), ...projects.map(({ watched }) => watched.close())]));
  try {
    for (const { folder, fields } of folders) {
      const report = createReporter(log);
      const watched = watchProject(folder, () => {
        session.notify();
        report(watched);
        void warnOfDoubles();
      });
      projects.push({ watched, fields });
    }
  } catch (error) {
    await close();
    throw error;
  }
  await Promise.all(projects.map(({ watched }) => watched.ready));
  return { url: server.url + page.slice(1), close };
}
