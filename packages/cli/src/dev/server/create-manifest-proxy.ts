import { readManifest } from '@mullion/manifest';
import { decodeManifest } from '@mullion/manifest/internal';
import { parse } from 'jsonc-parser';
import { setTimeout } from 'node:timers/promises';
import type { ManifestDocument } from '../overlay-manifest.ts';
import type { Upstream } from '../sites/upstream.ts';
import { forward } from './forward.ts';
import type { LocalSide } from './local-side.ts';

/** Milliseconds that a save waits for the site. A later answer reaches the page as a change of its own. */
const patience = 15;
const timeout = 5000;
const keptReadings = 8;

/** The site's manifest, or the path to which it has moved. */
type Reading = ManifestDocument | string;

/** Answers requests for the site's manifest with the local builds in it. */
export function createManifestProxy(session: LocalSide, upstream: Upstream) {
  const known = new Map<string, Reading>();
  /** With their queries left out. */
  const paths = new Set<string>();
  let answeredStamp: string | undefined;

  async function download(url: URL, headers: Headers): Promise<Reading> {
    const response = await forward(upstream, url, { headers, signal: AbortSignal.timeout(timeout) });
    const bytes = new Uint8Array(await response.arrayBuffer());
    const location = response.status >= 300 && response.status < 400 && response.headers.get('Location');
    if (location) {
      const target = new URL(location, url);
      if (target.origin !== url.origin) throw new Error(`It redirects to ${target.href}, outside the site.`);
      paths.add(target.pathname);
      return target.pathname + target.search;
    }
    if (!response.ok) throw new Error(`The site answered ${response.status}.`);
    await readManifest(bytes);
    return parse(decodeManifest(bytes), [], { allowTrailingComma: true }) as ManifestDocument;
  }

  async function refresh(url: URL, headers: Headers) {
    try {
      const reading = await download(url, headers);
      known.delete(url.href);
      known.set(url.href, reading);
      for (const oldest of [...known.keys()].slice(0, -keptReadings)) known.delete(oldest);
      if (typeof reading !== 'string') session.setSiteProblem(undefined);
    } catch (error) {
      const { message, cause } = error as Error;
      const reason = error instanceof TypeError && cause instanceof Error ? cause.message : message;
      const effect = known.has(url.href) ? 'The last good one is used.' : 'Only local modules run.';
      session.setSiteProblem(`${url.pathname}: ${reason}\n${effect}`);
    }
  }

  return {
    paths,
    async answer(url: URL, headers: Headers): Promise<Response> {
      const before = known.get(url.href);
      const refreshing = refresh(url, headers);
      const followsSave = before !== undefined && answeredStamp !== session.status().stamp;
      await (followsSave ? Promise.race([refreshing, setTimeout(patience)]) : refreshing);

      const reading = known.get(url.href);
      void refreshing.then(() => {
        if (JSON.stringify(known.get(url.href)) !== JSON.stringify(reading)) session.siteChanged();
      });
      // The browser follows it, because entries are relative to where the manifest ends up.
      if (typeof reading === 'string') return Response.redirect(url.origin + reading, 307);
      answeredStamp = session.status().stamp;
      return Response.json(session.adaptManifest(reading ?? { modules: [] }, upstream.origin));
    },
  };
}
