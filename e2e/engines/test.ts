import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import { serveApplication } from '../../scripts/sites/serve-application.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import type { SiteOptions, SiteSource } from '../support/create-site.ts';
import { expect, test as base, type Site } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';
import { createUser, type User } from './create-user.ts';
import type { Driver } from './driver.ts';
import { recordProblems } from './in-page.ts';
import { launchFirefox } from './launch-firefox.ts';
import { launchWebKit } from './launch-webkit.ts';

export const engines = { firefox: launchFirefox, webkit: launchWebKit };
export type Engine = keyof typeof engines;

interface Fixtures {
  user: User;
  /** Like `openSite`, with a page that records its problems. */
  serve: (source?: SiteSource, options?: SiteOptions) => Promise<Site>;
  /** The address of the portal, with its backend. */
  portalUrl: string;
}

interface WorkerFixtures {
  engine: Engine;
  driver: Driver;
  /** Those that the browser has been to. It keeps their storage, so no later test may have one. */
  usedOrigins: Set<string>;
}

/** A policy in a meta tag governs only what follows it. */
function addRecorder(dir: string) {
  const file = join(dir, 'index.html');
  const script = `<script>(${String(recordProblems)})()</script>`;
  writeWhole(
    file,
    readFileSync(file, 'utf8').replace(/<meta charset[^>]*>/, (charset) => charset + script),
  );
}

async function onNewOrigin<Server extends { url: string }>(used: Set<string>, start: () => Promise<Server>) {
  for (;;) {
    const server = await start();
    const { origin } = new URL(server.url);
    if (used.has(origin)) continue;
    used.add(origin);
    return server;
  }
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  engine: ['firefox', { scope: 'worker', option: true }],
  usedOrigins: [({}, use) => use(new Set()), { scope: 'worker' }],

  driver: [
    async ({ engine }, use) => {
      const home = mkdtempSync(join(tmpdir(), `mullion-${engine}-`));
      const proxy = await startServer(home);
      proxy.misbehave('', (_, response) => response.writeHead(502).end());
      const driver = await engines[engine]({ home, proxyPort: Number(new URL(proxy.url).port) });
      await use(driver);
      await driver.quit();
      await proxy.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
    { scope: 'worker', timeout: 150_000 },
  ],

  // It depends on `openSite` so that the page is left before its server stops.
  async user({ driver, openSite }, use) {
    void openSite;
    const user = createUser(driver);
    await use(user);
    const problems = await user.run(() => window.problems);
    await driver.goTo('about:blank');
    expect(problems, 'the console is clean').toEqual([]);
  },

  serve: ({ openSite, usedOrigins }, use) =>
    use(async (source, options) => {
      const site = await onNewOrigin(usedOrigins, () => openSite(source, options));
      addRecorder(site.dir);
      return site;
    }),

  async portalUrl({ tempDir, usedOrigins }, use) {
    const dir = join(tempDir, 'portal');
    await buildSite('portal', dir);
    addRecorder(dir);
    const servers: Awaited<ReturnType<typeof serveApplication>>[] = [];
    const { url } = await onNewOrigin(usedOrigins, async () => {
      const server = await serveApplication('portal', dir, { port: 0 });
      servers.push(server);
      return server;
    });
    await use(url);
    await Promise.all(servers.map((server) => server.close()));
  },
});
