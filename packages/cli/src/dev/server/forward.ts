import type { IncomingMessage } from 'node:http';
import type { Upstream } from '../sites/upstream.ts';

const hopByHop = 'connection keep-alive proxy-authorization te trailer transfer-encoding upgrade'.split(' ');
// `fetch` chooses the encodings, and undoes them. The site's validators don't describe a rewritten body.
const notSent = new Set([...hopByHop, 'host', 'expect', 'accept-encoding']);
const validators = new Set(['if-none-match', 'if-modified-since']);
const notReturned = new Set([
  ...hopByHop,
  ...'content-encoding content-length set-cookie strict-transport-security alt-svc'.split(' '),
]);

/** The request's headers as the site should see them. */
export function headersToSend({ headers, method }: IncomingMessage, url: URL, { origin }: Upstream): Headers {
  const sent = new Headers();
  for (const [name, value] of Object.entries(headers)) {
    if (notSent.has(name) || (method === 'GET' && validators.has(name))) continue;
    const text = String(value);
    const namesProxy = ['origin', 'referer'].includes(name) && `${text}/`.startsWith(`${url.origin}/`);
    sent.set(name, origin && namesProxy ? origin + text.slice(url.origin.length) : text);
  }
  return sent;
}

/** Passes a request to the site. A redirect goes back to the browser: the proxy follows none. */
export async function forward(upstream: Upstream, url: URL, init: RequestInit): Promise<Response> {
  const path = url.pathname + url.search;
  const response = await upstream.fetch(path, init);
  const headers = new Headers([...response.headers].filter(([name]) => !notReturned.has(name)));
  for (const cookie of response.headers.getSetCookie()) {
    headers.append('Set-Cookie', cookie.replace(/;\s*domain=[^;]*/gi, ''));
  }
  const location = headers.get('Location');
  const target = location && upstream.origin ? new URL(location, upstream.origin + path) : undefined;
  if (target && target.origin === upstream.origin) {
    headers.set('Location', url.origin + target.pathname + target.search + target.hash);
  }
  return new Response(response.body, { status: response.status, headers });
}
