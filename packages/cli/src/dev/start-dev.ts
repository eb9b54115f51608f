import type { Settings } from '@mullion/manifest';
import { findDoubledPackages } from '../release/find-doubled-packages.ts';
import { listen, type ServeOptions, type SiteServer } from '../serve/listen.ts';
import { buildBoot } from './builds/build-boot.ts';
import { readShippedBuild } from './builds/read-shipped-build.ts';
import { watchProject, type WatchedProject } from './builds/watch-project.ts';
import { createReporter } from './create-reporter.ts';
import { createSession } from './create-session.ts';
import { overlayManifest } from './overlay-manifest.ts';
import { readProjects } from './read-projects.ts';
import { addClient } from './server/add-client.ts';
import { answerOwnPath, hearFromPage } from './server/answer-own-path.ts';
import { createBackendProxy, parseProxyFlags } from './server/create-backend-proxy.ts';
import { createDevHandler } from './server/create-dev-handler.ts';
import type { LocalSide } from './server/local-side.ts';
import { openSurroundings } from './sites/open-surroundings.ts';
import { readSiteShell } from './sites/read-site-shell.ts';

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
  const localShell = listed.find((project) => project.kind === 'shell');
  const { upstream, harness } = await openSurroundings(site, localShell, settings);

  const projects: { watched: WatchedProject; fields?: object }[] = [];
  const inspector = await readShippedBuild('inspector');
  // The page runs one React, which is the shell's if that is here.
  const first = localShell ?? listed[0];
  const boot = Promise.resolve(first && buildBoot(first)).catch(
    (error: Error) => void log(`Warning: React Refresh is off. ${error.message}`),
  );
  const session = createSession({ projects, harness, site, inspector, boot, log });
  const backends = createBackendProxy(
    () => Object.assign({}, ...projects.map(({ watched }) => watched.config.proxy), routes),
    log,
  );
  const local: LocalSide = {
    ...session,
    adaptManifest: (manifest, origin) => overlayManifest(manifest, session.overlay(), origin),
    adaptPage: addClient,
    answerOwn: (url, isPostFromPage) => (isPostFromPage ? hearFromPage : answerOwnPath)(session, url),
  };
  const { onRequest, onUpgrade } = createDevHandler(local, upstream, backends, host);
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
  return { url: server.url + upstream.page.slice(1), close };
}
