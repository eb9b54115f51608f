import { createSiteHandler } from '@mullion/cli';
import { chromium, type Browser, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BenchmarkContext } from '../define-benchmark.ts';
import { withPage } from '../measure/with-page.ts';
import { bytesPerSecond, openLink, roundTrip } from './open-link.ts';

export interface Served {
  readonly url: string;
  /** Each request so far, with the bytes of its answer's body. */
  readonly traffic: { readonly path: string; readonly bytes: number }[];
}

export interface Network {
  readonly isReal: boolean;
  /** Serves a site's folder as `mullion serve` does, perhaps behind a backend. */
  serve(folder: string, wrap?: (files: RequestListener) => RequestListener): Promise<Served>;
  /** A page with a cache and storage of its own, at the other end. */
  withPage<T>(work: (page: Page) => Promise<T>): Promise<T>;
}

/** A slow network for as long as `work` runs: a real link where there can be one, and else Chromium's emulation. */
export async function withNetwork<T>(
  { browser, tempDir, log }: Pick<BenchmarkContext<never>, 'browser' | 'tempDir' | 'log'>,
  work: (network: Network) => Promise<T>,
): Promise<T> {
  const link = await openLink(tempDir).catch((error: Error) => {
    log(`These figures are emulated, and flatter a page with many requests. A real link needs Linux and root: ${error.message.trim()}`);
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
      isReal: Boolean(link),
      serve,
      withPage: (use) => withPage(distant ?? browser, async (page) => use(link ? page : await emulate(page))),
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
