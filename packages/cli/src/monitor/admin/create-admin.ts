import type { RequestListener } from 'node:http';
import { isOwnHost } from '../../dev/server/is-own-host.ts';
import { createOverviewer, type Sources } from './create-overviewer.ts';
import { findPageFile, type Content } from './find-page-file.ts';
import { formatMetrics, metricsType } from './format-metrics.ts';

const headers = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
};

/** `names` are the address that it listens on, and the other names that it answers to. */
export function createAdmin(sources: Sources, names: readonly string[]): RequestListener {
  const { getReleases, getOverview } = createOverviewer(sources);

  async function find(path: string): Promise<Content | undefined> {
    if (path === 'health.json')
      return { type: 'application/json', body: JSON.stringify(await getOverview()) };
    if (path === 'metrics')
      return { type: metricsType, body: await formatMetrics(sources.ledger, await getReleases()) };
    return findPageFile(path);
  }

  return ({ method, url = '', headers: { host } }, response) => {
    const send = (status: number, { type, body }: Content) =>
      response.writeHead(status, { ...headers, 'Content-Type': type }).end(body);
    const refuse = (status: number, text: string) =>
      send(status, { type: 'text/plain; charset=utf-8', body: `${text}\n` });

    if (!names.some((name) => isOwnHost(host, name)))
      return refuse(403, 'The monitor does not answer to this name. Pass the name as --admin-name.');
    if (method !== 'GET' && method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      return refuse(405, "This is the monitor's admin port. Reports go to its intake.");
    }
    find(url.replace(/^\/+|\?.*/g, '')).then(
      (content) => (content ? send(200, content) : refuse(404, '404 Not Found')),
      ({ message }: Error) => refuse(500, message),
    );
  };
}
