import { headersFor } from '../../serve/headers-for.ts';
import type { Upstream } from './upstream.ts';

/** A site that is only files. `read` gets a decoded path that starts with a slash and hides no `..`. */
export function createFileUpstream(
  read: (path: string) => Promise<Uint8Array | string | undefined>,
): Upstream {
  return {
    page: '/',
    async fetch(target, { method = 'GET' } = {}) {
      if (method !== 'GET' && method !== 'HEAD') {
        return new Response(null, { status: 405, headers: { Allow: 'GET, HEAD' } });
      }
      const path = decodeURIComponent(target.replace(/\?.*/s, '')).replace(/\/$/, '/index.html');
      const content = /\/\.|\/\/|[\\\0]/.test(path) ? undefined : await read(path);
      if (content === undefined) return new Response('404 Not Found\n', { status: 404 });
      return new Response(Buffer.from(content), {
        headers: { 'Content-Type': headersFor(path)['Content-Type'] },
      });
    },
  };
}
