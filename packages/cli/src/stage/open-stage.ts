import type { ModuleEntry } from '@mullion/manifest';
import { CliError } from '../cli-error.ts';
import { identify } from '../dev/builds/dev-build.ts';
import { ownPath } from '../dev/create-session.ts';
import type { ManifestDocument } from '../dev/overlay-manifest.ts';
import { fileResponse } from '../dev/server/answer-own-path.ts';
import { createBackendProxy } from '../dev/server/create-backend-proxy.ts';
import { createDevHandler } from '../dev/server/create-dev-handler.ts';
import type { LocalSide } from '../dev/server/local-side.ts';
import { openSurroundings } from '../dev/sites/open-surroundings.ts';
import { withoutMarker } from '../page/offline-marker.ts';
import { listen, type SiteServer } from '../serve/listen.ts';
import { folderOf, listedRelease } from '../site/releases/read-build.ts';
import { probeName, probeScript } from '../verify/probe.ts';
import { arrangeManifest, probePath } from './arrange-manifest.ts';
import type { TestBuild } from './build-once.ts';

/** `dev`'s proxy for one test: a site with a production build in it, and with none of `dev`'s scripts. */
export interface Stage extends SiteServer {
  readonly build: TestBuild;
  /** What the test has chosen. It holds from the next reading of the manifest. */
  readonly choices: { isLive: boolean; readonly failing: Set<string> };
  /** The entries that a page would get now, going by the site's manifest as it was last read. */
  listModules(): Partial<ModuleEntry>[];
  /** Why the site's manifest could not be used. */
  getProblem(): string | undefined;
}

export async function openStage(build: TestBuild, site: string | undefined): Promise<Stage> {
  const { project, record, files, config } = build;
  const { upstream, harness } = await openSurroundings(
    site,
    project.kind === 'shell' ? project : undefined,
  ).catch((error: unknown) => {
    if (error instanceof CliError) error.message = error.message.replace('--site', 'MULLION_SITE');
    throw error;
  });
  const shell = record.kind === 'shell' ? identify({ record, files, warnings: [] }) : harness;
  const folder = `${ownPath}${folderOf(record)}/`;
  const choices = { isLive: false, failing: new Set<string>() };
  const fixed = {
    build:
      record.kind === 'module'
        ? { name: record.name, load: record.load, ...listedRelease(record, folder.slice(0, -1)) }
        : undefined,
    isInHarness: harness !== undefined,
    shell:
      shell?.record.kind === 'shell'
        ? { version: shell.record.release.version, shares: shell.record.release.shares }
        : undefined,
  };
  const arrange = () => arrangeManifest(lastRead, { ...fixed, ...choices }, upstream.origin);
  let lastRead: ManifestDocument = { modules: [] };
  let problem: string | undefined;

  const local: LocalSide = {
    hasOwnPage: () => shell !== undefined,
    shell: () => shell,
    builds: () => (shell ? [shell] : []),
    status: () => ({ page: '', stamp: '' }),
    adaptManifest(manifest) {
      lastRead = manifest;
      return arrange();
    },
    // A service worker would answer in place of the proxy.
    adaptPage: withoutMarker,
    answerOwn({ pathname }) {
      const path = decodeURIComponent(pathname);
      if (path === probePath) return fileResponse(path, probeScript);
      return fileResponse(path, path.startsWith(folder) ? files.get(path.slice(folder.length)) : undefined);
    },
    siteChanged() {},
    setSiteProblem: (text) => void (problem = text),
  };
  const host = '127.0.0.1';
  const backends = createBackendProxy(() => config.proxy ?? {}, console.error);
  const { onRequest, onUpgrade } = createDevHandler(local, upstream, backends, host);
  const server = await listen(onRequest, { port: 0, host }, onUpgrade);
  return {
    url: server.url + upstream.page.slice(1),
    close: server.close,
    build,
    choices,
    listModules: () => arrange().modules.flatMap((entry) => (entry && entry.name !== probeName ? entry : [])),
    getProblem: () => problem,
  };
}
