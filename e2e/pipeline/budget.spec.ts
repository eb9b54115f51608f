import { disable, enable, publish, rollback, set, type Storage } from '@mullion/cli/internal';
import { createHash } from 'node:crypto';
import { test } from '../release/test.ts';
import { expect } from '../support/index.ts';

/** A comment that brotli can't bring below so many kB. */
const ballast = (kb: number) =>
  `/* ${createHash('shake256', { outputLength: kb * 1000 }).digest('base64')} */`;
const about = (kb: number) => ({ startup: { addedKb: expect.closeTo(kb, -0.4) } });
const overBudget = { code: 'OVER_BUDGET' };

test('TEAM-7 publish says what a release adds to start-up, with its dependencies and its canary', async ({
  site,
  dist,
}) => {
  const page = '<script src="/shell/1/main.js"></script>';
  const files = { 'main.js': ballast(10), 'lazy.js': ballast(40) };
  expect(await site.publish(dist.shell('1', { page, files }))).toMatchObject(about(10));
  await site.publish(dist.module('chart', '1'));
  await set(site.storage, ['chart'], { load: 'on-demand' });
  expect((await site.publish(dist.module('chart', '2', { code: ballast(30) }))).startup).toEqual({
    addedKb: 0,
    sentence: '',
  });

  const shop = dist.module('shop', '1', { code: ballast(20), files });
  const [text, json] = await Promise.all(
    [[], ['--json']].map((flags) => site.run('publish', shop, '--no-verify', '--dry-run', ...flags)),
  );
  expect(text?.stdout).toMatch(/^Would publish shop 1\.\nThis adds 20\.\d kB to start-up\.\n$/);
  expect(JSON.parse(json?.stdout ?? '')).toMatchObject({ message: 'Would publish shop 1.', ...about(20) });
  await site.publish(shop);
  const canary = dist.module('shop', '2', { code: ballast(25), dependsOn: ['chart'] });
  expect(await site.publish(canary, { canary: 5 })).toMatchObject(about(35));
  expect(await site.publish(dist.module('shop', '3'))).toMatchObject(about(-55));
});

test('TEAM-7 a release over the budget is refused, unless it makes start-up no larger', async ({
  site,
  dist,
}) => {
  const { storage } = site;
  const module = (name: string, version: string, kb: number) =>
    dist.module(name, version, { code: ballast(kb) });
  await site.publish(module('home', '1', 30));
  await set(storage, ['startupBudgetKb=50']);
  await expect(site.publish(module('shop', '1', 25))).rejects.toMatchObject({
    ...overBudget,
    message: expect.stringMatching(/adds 25.* allows 50 kB.* home 30/),
  });
  expect(await storage.list('modules/shop')).toEqual([]);
  expect((await site.publish(module('shop', '1', 15))).startup?.sentence).toMatch(/of the 50 kB allowed/);
  await expect(site.publish(module('shop', '2', 25), { canary: 1 })).rejects.toMatchObject(overBudget);

  expect((await set(storage, ['startupBudgetKb=20'])).warnings).toEqual([
    expect.stringContaining('allows 20 kB'),
  ]);
  await site.publish(module('shop', '2', 15));
  await site.publish(module('shop', '3', 10));
  await expect(site.publish(module('shop', '4', 11))).rejects.toMatchObject(overBudget);
  await rollback(storage, 'shop');
  await disable(storage, 'shop');
  expect((await enable(storage, 'shop')).warnings).toHaveLength(1);
  await set(storage, ['shop'], { load: 'on-demand' });
  await expect(set(storage, ['shop'], { load: 'startup' })).rejects.toMatchObject(overBudget);
});

test("TEAM-7 without a budget, publish reads no other module's files", async ({ site, dist }) => {
  for (const name of ['home', 'shop']) await site.publish(dist.module(name, '1'));
  const reads: string[] = [];
  const counting: Storage = {
    ...site.storage,
    read(path, limit) {
      reads.push(path);
      return site.storage.read(path, limit);
    },
  };
  await publish(counting, dist.module('shop', '2', { code: ballast(5) }), { verify: false });
  expect(reads.filter((path) => path.includes('home'))).toEqual([]);
});
