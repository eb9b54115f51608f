import { expect } from '@playwright/test';
import { createBackend } from '../../apps/portal/server/src/create-backend.js';
import { describeVisits } from '../measure/compare-visits.ts';
import { createVisitor, type Goal } from '../measure/create-visitor.ts';
import { interleave } from '../measure/interleave.ts';
import { summariseBy } from '../measure/summarise.ts';
import type { Network, Served } from '../network/with-network.ts';
import { buildPeer } from '../peers/build-peer.ts';

const orders: Goal = {
  parts: ['nav a[aria-current=page]', 'table[aria-label=Orders] tbody tr'],
  async check(page) {
    await page.getByRole('table', { name: 'Orders' }).getByRole('link').first().click();
    await expect(page.getByRole('heading', { name: /^Order \d+/ })).toBeVisible();
  },
};

/** A browser of its own signs in, so that the visit finds no connection open. */
const signIn = (network: Network, { url }: Served) =>
  network.withPage(async (page) => {
    await page.goto(url);
    await page.getByLabel('User name').fill('manager');
    await page.getByLabel('Password').fill('harbour');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Sign out' }).waitFor();
    return page.context().cookies();
  });

/** A user who is signed in follows a link to the list of orders, with nothing in their cache. */
export async function visitPortal(network: Network, runs: number) {
  const bundle = await buildPeer('portalMonolith');
  const sites = {
    portal: await network.site('portal', createBackend),
    portalMonolith: await network.serve(bundle, (files) => createBackend(bundle, files)),
  };
  const cookies = {
    portal: await signIn(network, sites.portal),
    portalMonolith: await signIn(network, sites.portalMonolith),
  };
  sites.portal.traffic.length = 0;

  const names = ['portal', 'portalMonolith'] as const;
  const visits = await interleave(names, runs, (name) =>
    network.withPage(async (page) => (await createVisitor(page, orders))(`${sites[name].url}orders`), {
      storageState: { cookies: cookies[name], origins: [] },
    }),
  );
  const unshown = sites.portal.traffic.find(({ path }) => /^\/modules\/(?!orders\/)/.test(path));
  if (unshown) throw new Error(`The portal fetched ${unshown.path}, which the page does not show.`);

  const median = (name: (typeof names)[number]) => summariseBy(visits[name], 'time').median;
  return {
    ratio: median('portal') / median('portalMonolith'),
    medians: Object.fromEntries(names.map((name) => [name, Math.round(median(name))])),
    rows: names.map((name) => describeVisits(name, visits[name], visits.portalMonolith)),
  };
}
