import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import { join, posix, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { readBaseTag } from '../page/base-tag.ts';
import { compress } from './compress.ts';
import { getsPage, withinSite } from './deep-links.ts';
import { findSiteFile } from './find-site-file.ts';
import { headersFor } from './headers-for.ts';
import { chooseEncoding } from './negotiate.ts';

/** A larger file is streamed as it is. */
const largestInMemory = 64 * 2 ** 20;
const compressible = /^text\/|json|xml|javascript|wasm|font\/(ttf|otf)/;

/** A `node:http` request listener that serves a site's folder. */
export function createSiteHandler(
  folder: string,
): (request: IncomingMessage, response: ServerResponse) => void {
  const site = resolve(folder);
  return (request, response) => {
    answer(site, request, response).catch((error: NodeJS.ErrnoException) => {
      sendStatus(response, error.code === 'EACCES' ? 403 : error.code === 'ENOENT' ? 404 : 500);
    });
  };
}

/** The base of the site's shell, if it has one. It is read each time, as a release of the shell may change it. */
export const readSiteBase = async (site: string): Promise<string | undefined> =>
  readBaseTag(await readFile(join(site, 'index.html')).catch(() => undefined));

async function answer(site: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendStatus(response, 405, { Allow: 'GET, HEAD' });
  }
  const [pathname = '', query = ''] = (request.url ?? '').split(/(\?.*)/);
  let found = await findSiteFile(site, pathname);
  if (found.kind !== 'file' && found.kind !== 'malformed') {
    const base = await readSiteBase(site);
    const path = withinSite(pathname, base);
    if (path !== pathname) found = await findSiteFile(site, path);
    const isDeepLink = base !== undefined && found.kind !== 'file' && getsPage(path, request.headers.accept);
    if (isDeepLink) found = await findSiteFile(site, '/');
  }
  if (found.kind === 'folder') {
    // A relative target holds behind a proxy that strips a prefix, and can never name another host.
    return sendStatus(response, 301, { Location: `./${posix.basename(pathname)}/${query}` });
  }
  if (found.kind !== 'file') return sendStatus(response, found.kind === 'malformed' ? 400 : 404);

  const headers = headersFor(found.path);
  if (found.size > largestInMemory) {
    response.writeHead(200, { ...headers, 'Content-Length': found.size });
    return request.method === 'HEAD'
      ? void response.end()
      : pipeline(createReadStream(found.file), response).catch(() => {});
  }
  const chosen = chooseEncoding(
    request.headers['accept-encoding'],
    compressible.test(headers['Content-Type']),
  );
  if (!chosen) return sendStatus(response, 406, { Vary: 'Accept-Encoding' });
  const encoding = chosen === 'identity' ? undefined : chosen;
  const bytes = await readFile(found.file);
  // Size and time would miss a manifest that is rewritten twice within one tick of the clock.
  const digest = createHash('sha256').update(bytes).digest('base64url').slice(0, 22);
  const etag = `"${digest}${encoding ? `-${encoding}` : ''}"`;
  Object.assign(headers, { ETag: etag, Vary: 'Accept-Encoding' });

  const known = request.headers['if-none-match']?.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (known?.includes(etag) || known?.includes('*')) {
    response.writeHead(304, headers).end();
    return;
  }
  const body = encoding ? await compress(bytes, encoding, etag) : bytes;
  if (encoding) headers['Content-Encoding'] = encoding;
  response.writeHead(200, { ...headers, 'Content-Length': body.length }).end(body);
}

function sendStatus(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  response
    .writeHead(status, {
      'Content-Type': 'text/plain; charset=utf-8',
      'Cache-Control': 'no-store',
      ...headers,
    })
    .end(`${status} ${STATUS_CODES[status]}\n`);
}
