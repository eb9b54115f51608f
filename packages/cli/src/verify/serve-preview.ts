import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Files } from '../release/release-record.ts';
import { headersFor } from '../serve/headers-for.ts';
import type { SiteServer } from '../serve/listen.ts';
import { isInnerPath } from '../storage/site-path.ts';
import type { Storage } from '../storage/storage.ts';

/** Serves a site on loopback as it would be with these files laid over it. */
export async function servePreview(storage: Storage, overlay: Files): Promise<SiteServer> {
  async function find(url: string) {
    const path = decodeURIComponent(url.replace(/\?.*/, '')).slice(1) || 'index.html';
    if (!isInnerPath(path) || /(^|\/)\./.test(path)) return;
    const bytes = overlay.get(path) ?? (await storage.read(path))?.bytes;
    return bytes && { bytes, headers: headersFor(`/${path}`) };
  }
  const server = createServer((request, response) => {
    find(request.url ?? '/').then(
      (file) => response.writeHead(file ? 200 : 404, file?.headers).end(file?.bytes),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
