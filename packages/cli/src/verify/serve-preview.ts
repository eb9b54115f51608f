import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readBaseTag } from '../page/base-tag.ts';
import { withoutMarker } from '../page/offline-marker.ts';
import type { Files } from '../release/release-record.ts';
import { getsPage, withinSite } from '../serve/deep-links.ts';
import { headersFor } from '../serve/headers-for.ts';
import type { SiteServer } from '../serve/listen.ts';
import { isInnerPath } from '../storage/site-path.ts';
import type { Storage } from '../storage/storage.ts';

/** A view's path may be the name of one of the site's folders. */
const skipFolder = (error: NodeJS.ErrnoException) =>
  error.code === 'EISDIR' ? undefined : Promise.reject(error);

/** Serves a site on loopback as it would be with these files laid over it. */
export async function servePreview(storage: Storage, overlay: Files): Promise<SiteServer> {
  const base = readBaseTag(overlay.get('index.html'));
  async function find(
    url: string,
    accept?: string,
  ): Promise<{ bytes: Buffer; headers: Record<string, string> } | undefined> {
    const inSite = withinSite(url.replace(/\?.*/, ''), base);
    const path = decodeURIComponent(inSite).slice(1) || 'index.html';
    if (!isInnerPath(path) || /(^|\/)\./.test(path)) return;
    const bytes =
      overlay.get(path) ??
      (path.endsWith('/') ? undefined : (await storage.read(path).catch(skipFolder))?.bytes);
    if (!bytes && base !== undefined && getsPage(inSite, accept)) return find('/');
    // A service worker would answer in place of the files that are being tried.
    return (
      bytes && {
        bytes: path === 'index.html' ? withoutMarker(bytes) : bytes,
        headers: headersFor(`/${path}`),
      }
    );
  }
  const server = createServer((request, response) => {
    find(request.url ?? '/', request.headers.accept).then(
      (file) => response.writeHead(file ? 200 : 404, file?.headers).end(file?.bytes),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base ?? '/'}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
