import { CliError } from '../../cli-error.ts';
import type { Upstream } from './upstream.ts';

const mostRedirects = 10;
const timeout = 15_000;

/** Finds a site's page, following its redirects for as long as they stay on the site. */
export async function openWebUpstream(address: string): Promise<Upstream> {
  if (!URL.canParse(address)) {
    throw new CliError('INVALID_SITE', `'${address}' is not a URL. Write it as https://example.com/app/.`);
  }
  let url = new URL(address);
  const login = url.username && `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;

  function request(path: string, init: RequestInit = {}) {
    const headers = new Headers(init.headers);
    if (login && !headers.has('Authorization')) {
      headers.set('Authorization', `Basic ${Buffer.from(login).toString('base64')}`);
    }
    // Joined as text: resolving a path such as //elsewhere/ would change the host.
    return fetch(url.origin + path, { ...init, headers, redirect: 'manual' });
  }

  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const page = url.pathname + url.search;
    const shown = url.origin + page;
    const response = await request(page, {
      headers: { Accept: 'text/html' },
      signal: AbortSignal.timeout(timeout),
    }).catch((error: Error) => {
      const reason = (error.cause as Error | undefined)?.message || error.message;
      throw new CliError('SITE_UNREACHABLE', `${shown} cannot be reached (${reason}). Check --site.`);
    });
    await response.body?.cancel();

    const location = response.status >= 300 && response.status < 400 && response.headers.get('Location');
    if (response.status === 404) {
      throw new CliError('SITE_NOT_FOUND', `${shown} answers 404. Name the address of the site's page.`);
    }
    if (!location) return { page, origin: url.origin, fetch: request };

    const next = new URL(location, shown);
    const isUpgrade = next.protocol === 'https:' && next.host === url.host;
    if (next.origin !== url.origin && !isUpgrade) {
      throw new CliError(
        'SITE_REDIRECTS',
        `The proxy forwards only to the site that you name, and ${shown} redirects to ${next.href}. ` +
          'If that is the site, name it as --site.',
      );
    }
    url = next;
  }
  throw new CliError('SITE_REDIRECTS', `${url.origin}${url.pathname} redirects without end. Check --site.`);
}
