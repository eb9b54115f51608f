import { createSiteHandler } from '@mullion/cli';
import { chromium, type Browser, type BrowserContextOptions, type Page } from '@playwright/test';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import type { BenchmarkContext } from '../define-benchmark.ts';
import { withPage } from '../measure/with-page.ts';
import type { Figures } from '../report/figures.ts';
import { bytesPerSecond, openLink, roundTrip } from './open-link.ts';

export interface Served {
  readonly url: string;
  /** Each request so far, with the bytes of its answer's body. */
  readonly traffic: { readonly path: string; readonly bytes: number }[];
}

export interface Network {
  /** Serves a site's folder as `mullion serve` does, perhaps behind a backend. */
  serve(folder: string, wrap?: (files: RequestListener) => RequestListener): Promise<Served>;
  /** Builds one of `apps/` as `npm run site` does, and serves it. */
  site(
    application?: string,
    wrap?: (dir: string, files: RequestListener) => RequestListener,
  ): Promise<Served & { dir: string }>;
  /** Reports figures, and the kind of network that they are from. */
  report(figures: Figures): Promise<void>;
  /** A page with a cache and storage of its own, at the other end. */
  withPage<T>(work: (page: Page) => Promise<T>, options?: BrowserContextOptions): Promise<T>;
}

/** A slow network for as long as `work` runs: a real link where there can be one, and else Chromium's emulation. */
export async function withNetwork<T>(
  { browser, tempDir, log, report }: Omit<BenchmarkContext<never>, 'flags'>,
  work: (network: Network) => Promise<T>,
): Promise<T> {
  const link = await openLink(tempDir).catch((error: Error) => {
    log(
      `These figures are emulated, and flatter a page with many requests. A real link needs Linux and root: ${error.message.trim()}`,
    );
  });
  const servers: Server[] = [];
  let distant: Browser | undefined;

  async function listenOnLoopback(listener: RequestListener) {
    const server = createServer(listener);
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  }

  async function serve(folder: string, wrap = (files: RequestListener) => files) {
    const answer = wrap(createSiteHandler(folder));
    const traffic: Served['traffic'] = [];
    const url = await (link ? link.serve : listenOnLoopback)((request, response) => {
      const end = response.end.bind(response);
      response.end = ((body?: string | Buffer) => {
        traffic.push({ path: request.url ?? '', bytes: Buffer.byteLength(body ?? '') });
        return end(body);
      }) as typeof response.end;
      answer(request, response);
    });
    return { url, traffic };
  }

  try {
    const { default: config } = await import('../../playwright.config.ts');
    distant = link ? await chromium.launch(link.adapt(config.use?.launchOptions ?? {})) : undefined;
    return await work({
      async site(application = 'calculator', wrap) {
        const dir = mkdtempSync(join(tempDir, 'site-'));
        await buildSite(application, dir);
        return { dir, ...(await serve(dir, wrap && ((files) => wrap(dir, files)))) };
      },
      report: (figures) => report({ ...figures, network: link ? 'real' : 'emulated' }),
      serve,
      withPage: (visit, options) =>
        withPage(distant ?? browser, async (page) => visit(link ? page : await emulate(page)), options),
    });
  } finally {
    await distant?.close();
    link?.close();
    for (const server of servers) server.close().closeAllConnections();
  }
}

async function emulate(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: roundTrip,
    downloadThroughput: bytesPerSecond,
    uploadThroughput: bytesPerSecond,
  });
  return page;
}
