import { buildShell, expect, runMullion, test as base } from '../support/index.ts';
import { untilStored } from '../support/until-stored.ts';

export { expect, untilStored };

/** What a browser and the host log when the server is gone. */
export const noNetwork = /net::ERR_|manifest could not be reached/;

export const test = base.extend({ hasWorkers: true });

/** A shell that shows its version and the region that the probe fills. */
export const buildFrame = (version = '1.0.0', { mullion = {}, before = '', options = '' } = {}) =>
  buildShell({
    version,
    mullion: { offline: true, ...mullion },
    files: {
      'main.tsx': `import { bootstrap, routeByPath } from '@mullion/host';
        import { defineRegion } from '@mullion/infrastructure';
        import { Region } from '@mullion/infrastructure/react';
        const main = defineRegion('MathRegion');
        ${before}
        bootstrap({ shell: () => <main><h1>Shell ${version}</h1><Region name={main} kind="tabs" label="Views" /></main>, ${options} });`,
    },
  });

export const shell = (page, version) => page.getByRole('heading', { name: `Shell ${version}` });

export async function command(site, ...args) {
  const { ok, stderr } = await runMullion([...args, '--site', site.dir]);
  expect(ok, stderr).toBe(true);
}

export const publish = async (site, dist) => command(site, 'publish', await dist, '--no-verify');

/** Unlike a reload, this is how a user comes back the next day. */
export async function visit(page, url) {
  await page.goto('about:blank');
  return page.goto(url);
}

export async function visitAndStore(page, url) {
  await visit(page, url);
  await untilStored(page);
}

/** Keeps the server from answering for these paths, until the function that it returns is called. */
export function delay(site, path) {
  let open;
  const gate = new Promise((done) => (open = done));
  site.misbehave(path, (_request, _response, serve) => gate.then(serve));
  return open;
}

/** The paths of all that the origin's caches hold. */
export const listStored = (page) =>
  page.evaluate(async () => {
    const keys = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return keys.flat().map(({ url }) => new URL(url).pathname);
  });

/** Nothing while a navigation is under way. */
export const countLeftovers = (page) =>
  page
    .evaluate(
      async () => (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length,
    )
    .catch(() => undefined);
