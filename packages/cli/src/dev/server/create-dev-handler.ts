import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { readBaseTag } from '../../page/base-tag.ts';
import { hasMarker } from '../../page/offline-marker.ts';
import { getsPage, withinSite } from '../../serve/deep-links.ts';
import { ownPath } from '../create-session.ts';
import type { Upstream } from '../sites/upstream.ts';
import { fileResponse } from './answer-own-path.ts';
import type { BackendProxy } from './create-backend-proxy.ts';
import { createManifestProxy } from './create-manifest-proxy.ts';
import { findManifestAddress } from '../../page/find-manifest-address.ts';
import { forward, headersToSend } from './forward.ts';
import { isOwnHost } from './is-own-host.ts';
import type { LocalSide } from './local-side.ts';

/** Stands in for a shell that has not built yet, so that its errors have a page to show in. */
const emptyPage =
  '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>mullion dev</title><link rel="icon" href="data:,"></head><body></body></html>';

/** HTML that a script fetches is data. A navigation that has passed through a service worker has lost its destination. */
const isNavigation = ({ headers }: IncomingMessage) =>
  /^(document|i?frame)$/.test(String(headers['sec-fetch-dest'] ?? 'document')) ||
  (headers['sec-fetch-dest'] === 'empty' && 'upgrade-insecure-requests' in headers);

/** The proxy: the site as it is, but for its manifest, its page, the team's backends and whatever is built here. */
export function createDevHandler(
  session: LocalSide,
  upstream: Upstream,
  backends: BackendProxy,
  host: string,
) {
  const manifests = createManifestProxy(session, upstream);
  const pagePath = upstream.page.replace(/\?.*/s, '');
  const base = pagePath.replace(/[^/]*$/, '');
  manifests.paths.add(`${base}manifest.json`);

  function findShellFile({ pathname }: URL, isDeepLink = false): Response | undefined {
    if (!session.hasOwnPage()) return;
    if (isDeepLink || [pagePath, base, `${base}index.html`].includes(pathname)) {
      return fileResponse('index.html', session.shell()?.files.get('index.html') ?? emptyPage);
    }
    for (const { record, files } of session.builds()) {
      const folder = `${base}shell/${encodeURIComponent(record.release.version)}/`;
      const file =
        record.kind === 'shell' && pathname.startsWith(folder) && files.get(pathname.slice(folder.length));
      if (file) return fileResponse(pathname, file);
    }
  }

  async function adaptPage(response: Response, url: URL, page: string) {
    const html = Buffer.from(await response.arrayBuffer());
    const manifest = new URL(findManifestAddress(String(html)), new URL(readBaseTag(html) ?? '', url));
    if (manifest.origin === url.origin) manifests.paths.add(manifest.pathname);
    else {
      session.setSiteProblem(
        `The shell reads it from ${manifest.href}, which does not pass through this proxy. ` +
          'Local modules need a shell whose manifest is a relative address.',
      );
    }
    return new Response(Buffer.from(session.adaptPage(html, page)), response);
  }

  async function answer(request: IncomingMessage, signal: AbortSignal): Promise<Response> {
    if (!isOwnHost(request.headers.host, host)) {
      return new Response('This server answers only to its own address. Open the URL that it printed.\n', {
        status: 403,
      });
    }
    if (!request.url?.startsWith('/')) return new Response('Ask for a path, not a URL.\n', { status: 400 });
    const url = new URL(`http://${request.headers.host}${request.url}`);
    const { method } = request;
    if (url.pathname.startsWith(ownPath)) {
      const isFromPage = method === 'POST' && request.headers.origin === url.origin;
      return session.answerOwn(url, isFromPage);
    }

    const headers = headersToSend(request, url, upstream);
    if (method === 'GET' && manifests.paths.has(url.pathname)) return manifests.answer(url, headers);

    const { page } = session.status();
    const hasBody = method !== 'GET' && method !== 'HEAD';
    const body = hasBody ? { body: Readable.toWeb(request) as BodyInit, duplex: 'half' } : {};
    let response = findShellFile(url) ?? (await forward(upstream, url, { method, headers, signal, ...body }));
    // A local page stands in for the site's under every path, so the site's own answer to a deep link gives way too.
    if (
      !hasBody &&
      readBaseTag(session.shell()?.files.get('index.html')) !== undefined &&
      getsPage(withinSite(url.pathname, base), request.headers.accept)
    ) {
      const isHtml = response.headers.get('Content-Type')?.startsWith('text/html');
      if (response.status === 404 || (isHtml && readBaseTag(await response.clone().text()) !== undefined))
        response = findShellFile(url, true) ?? response;
    }
    const isPage =
      response.status === 200 &&
      response.headers.get('Content-Type')?.startsWith('text/html') &&
      (isNavigation(request) || hasMarker(await response.clone().text()));
    return isPage ? adaptPage(response, url, page) : response;
  }

  function onRequest(request: IncomingMessage, response: ServerResponse) {
    try {
      if (isOwnHost(request.headers.host, host) && backends.answer(request, response)) return;
    } catch (error) {
      return void send(
        new Response(`The proxy's rewrite failed: ${String(error)}\n`, { status: 500 }),
        response,
      );
    }
    const controller = new AbortController();
    response.once('close', () => response.writableFinished || controller.abort());
    answer(request, controller.signal)
      .catch((error: Error) => {
        if (error instanceof URIError) return new Response('400 Bad Request\n', { status: 400 });
        const reason = (error.cause as Error | undefined)?.message || error.message;
        return new Response(`The site did not answer: ${reason}\n`, { status: 502 });
      })
      .then((answered) => send(answered, response))
      .catch(() => response.destroy());
  }

  function onUpgrade(request: IncomingMessage, socket: Socket, head: Buffer) {
    try {
      if (!isOwnHost(request.headers.host, host)) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      if (!backends.upgrade(request, socket, head)) socket.end('HTTP/1.1 404 Not Found\r\n\r\n');
    } catch {
      socket.end('HTTP/1.1 500 Internal Server Error\r\n\r\n');
    }
  }

  return { onRequest, onUpgrade };
}

async function send({ status, headers, body }: Response, response: ServerResponse) {
  for (const [name, value] of headers) response.appendHeader(name, value);
  // Tomorrow the same port may stand for another site, with other bytes under the same paths.
  response.setHeader('Cache-Control', 'no-store').writeHead(status);
  if (body) await pipeline(Readable.fromWeb(body as ReadableStream), response);
  else response.end();
}
