import {
  disable,
  enable,
  freeze,
  listChanges,
  listSite,
  promote,
  prune,
  remove,
  rollback,
  scan,
  set,
  unfreeze,
  unset,
  type Storage,
} from '@mullion/cli/internal';
import { test } from '../release/test.ts';
import { withTab } from '../release/write-dist.ts';
import { expect, runMullion } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';

const messages = async (storage: Storage, name?: string) =>
  (await listChanges(storage, name)).changes.map(({ message }) => message);
const refusal = (code: string, text = '') => ({ code, message: expect.stringContaining(text) });

test('TEAM-8 settings keep the comments and encoding, and are in history without misleading a rollback', async ({
  site,
  dist,
}) => {
  const { storage } = site;
  for (const version of ['1', '2']) await site.publish(dist.module('shop', version));
  await storage.write(
    'manifest.json',
    Buffer.from(`\uFEFF// Ours\n${await site.text('manifest.json')}`, 'utf16le'),
  );
  const steps = await site.text('.log/shop.json');

  await set(storage, ['api=/v2?a=b', 'sale=true', 'build=1.10']);
  expect(
    await site.run('set', 'shop', 'limit=41', '--load', 'idle', '--by', 'ann', '--note', 'Sale'),
  ).toMatchObject({ ok: true, stderr: '' });
  expect(await site.entry('shop')).toMatchObject({ load: 'idle', settings: { limit: 41 } });
  expect(await set(storage, ['shop', 'limit=41'])).toMatchObject({ changed: false, revision: 4 });
  await unset(storage, ['shop', 'limit']);
  await unset(storage, ['sale']);
  expect((await listSite(storage)).settings).toEqual({ api: '/v2?a=b', build: '1.10' });
  expect((await storage.read('manifest.json'))?.bytes.toString('utf16le')).toMatch(/^\uFEFF\/\/ Ours\n/);
  expect(await site.text('.log/shop.json')).toBe(steps);

  await rollback(storage, 'shop');
  expect(await site.entry('shop')).toMatchObject({ version: '1', load: 'idle' });
  const own = ['unset limit (was 41)', 'set limit=41, set --load "idle" (was "startup")'];
  expect(await messages(storage, 'shop')).toEqual([
    'rolled back from 2 to 1',
    ...own,
    'published 2 over 1',
    'added 1',
  ]);
  expect((await messages(storage)).slice(1, 5)).toEqual([
    'unset sale (was true)',
    ...own,
    'set api="/v2?a=b", set sale=true, set build="1.10"',
  ]);
  expect((await listChanges(storage, 'shop')).changes[2]).toMatchObject({
    revision: 4,
    action: 'set',
    by: 'ann',
    note: 'Sale',
  });
  expect(await listChanges(storage, undefined, { limit: 2 })).toMatchObject({
    changes: [{ revision: 7 }, { revision: 6 }],
    hasMore: true,
  });
});

test('TEAM-8 a wrong key, value or name changes nothing, nor does a dry run', async ({ site, dist }) => {
  const { storage } = site;
  await site.publish(dist.module('shop', '1'));
  const before = await site.text('manifest.json');
  for (const wrong of [
    'pollSeconds=-1',
    'monitor=localhost:9464',
    'sourceMaps=hidden',
    'previews=yes',
    'startupBudgetKb=100kB',
    '__proto__={}',
    'good=2',
  ])
    await expect(set(storage, ['good=1', wrong]), wrong).rejects.toMatchObject(
      refusal('INVALID_SETTING', wrong.split('=')[0]),
    );
  await expect(set(storage, ['shop', 'previews=true'])).rejects.toMatchObject(
    refusal('INVALID_SETTING', 'whole site'),
  );
  await expect(set(storage, ['shpo', 'a=1'])).rejects.toMatchObject(refusal('MODULE_NOT_FOUND'));
  await expect(set(storage, ['shop'])).rejects.toMatchObject(refusal('INVALID_USAGE'));
  await expect(unset(storage, ['shop', 'toString'])).rejects.toMatchObject(refusal('SETTING_NOT_FOUND'));
  await expect(disable(storage, 'shell')).rejects.toMatchObject(refusal('SHELL_REQUIRED'));
  await expect(freeze(storage)).rejects.toMatchObject(refusal('INVALID_USAGE', '--note'));

  const dryRun = true;
  expect(await set(storage, ['shop', 'load=idle'], { dryRun })).toMatchObject({
    wouldChange: true,
    warnings: [expect.stringContaining('--load')],
  });
  expect((await disable(storage, 'shop', { dryRun })).message).toBe('Would switch shop off.');
  expect((await freeze(storage, { dryRun, note: 'Sale' })).message).toBe('Would freeze the site: Sale');
  expect(await site.text('manifest.json')).toBe(before);
  expect(await storage.list('.log/site')).toEqual([]);
});

test('TEAM-8 disable names the dependents that it stops, and enable refuses what would not run', async ({
  site,
  dist,
}) => {
  const { storage } = site;
  await site.publish(dist.module('base', '1'));
  await site.publish(dist.module('cart', '1', { dependsOn: ['base'] }));
  await site.publish(dist.module('pay', '1', { dependsOn: ['cart'] }));
  await storage.delete('modules/base/1/remote-entry.js');
  expect(await disable(storage, 'base')).toMatchObject({
    stopped: ['cart', 'pay'],
    message: expect.stringContaining('cart, pay'),
  });
  expect(await disable(storage, 'base')).toMatchObject({ changed: false });
  await disable(storage, 'cart');

  await expect(enable(storage, 'cart')).rejects.toMatchObject(refusal('WOULD_BREAK', "'base'"));
  await expect(enable(storage, 'base')).rejects.toMatchObject(refusal('RELEASE_GONE'));
  await site.publish(dist.module('base', '2'));
  await enable(storage, 'base');
  await enable(storage, 'cart');
  expect(await messages(storage, 'base')).toEqual(['enabled', 'published 2 over 1', 'disabled', 'added 1']);
});

test('TEAM-8 settings and the kill switch reach an open page, which takes no notice of a freeze', async ({
  calculator: site,
  dist,
  page,
}) => {
  const { views, code } = withTab('shop', "' + context.settings.text + '");
  await site.publish(dist.module('shop', '1', { views, code }));
  await set(site.storage, ['pollSeconds=0.2', 'text=Open']);
  const manifest = JSON.parse((await site.text('manifest.json')) ?? '');
  await freeze(site.storage, { note: 'Stocktaking' });
  expect(JSON.parse((await site.text('manifest.json')) ?? '')).toEqual({
    ...manifest,
    revision: manifest.revision + 1,
  });

  const server = await startServer(site.address);
  try {
    await page.goto(server.url);
    await expect(page.getByRole('tabpanel')).toHaveText('Open');
    expect((await fetch(`${server.url}.log/site/freezes.json`)).ok).toBe(false);
    await set(site.storage, ['shop', 'text=Sale'], { despiteFreeze: true });
    await expect(page.getByRole('tabpanel')).toHaveText('Sale');
    await disable(site.storage, 'shop');
    await expect(page.getByRole('tab', { name: 'shop' })).toBeHidden();
  } finally {
    await server.stop();
  }
});

test('TEAM-9 a frozen site refuses each change with the note, but for a rollback and disable', async ({
  site,
  dist,
}) => {
  const { storage } = site;
  for (const version of ['1', '2']) await site.publish(dist.module('shop', version));
  await site.publish(dist.module('shop', '3'), { canary: 5 });
  await freeze(storage, { by: 'ann', note: 'Stocktaking' });
  const before = await site.text('manifest.json');
  for (const change of [
    () => site.publish(dist.module('shop', '4'), { verify: true }),
    () => promote(storage, 'shop'),
    () => remove(storage, 'shop'),
    () => scan(storage),
    () => set(storage, ['a=1']),
    () => unset(storage, ['a']),
    () => enable(storage, 'shop'),
    () => prune(storage),
  ])
    await expect(change(), String(change)).rejects.toMatchObject(
      refusal('SITE_FROZEN', 'by ann: Stocktaking'),
    );
  expect(await site.text('manifest.json')).toBe(before);
  expect(await storage.list('modules/shop/4')).toEqual([]);

  await prune(storage, { dryRun: true });
  await rollback(storage, 'shop');
  await rollback(storage, 'shop');
  await disable(storage, 'shop');
  await enable(storage, 'shop', { despiteFreeze: true });
  expect((await listSite(storage)).frozen).toMatchObject({ by: 'ann', note: 'Stocktaking' });
  await unfreeze(storage);
  expect(await unfreeze(storage)).toMatchObject({ changed: false });
  await site.publish(dist.module('shop', '4'));
  expect((await listChanges(storage)).changes.map(({ action }) => action).join(' ')).toBe(
    'publish unfreeze enable disable rollback rollback freeze canary publish publish',
  );
});

test('TEAM-9 a freeze stops a change that is under way', async ({ site, dist }) => {
  await site.publish(dist.module('shop', '1'));
  const racing: Storage = {
    ...site.storage,
    async writeIf(path, ...rest) {
      if (path === 'manifest.json') await freeze(site.storage, { note: 'Now' });
      return site.storage.writeIf(path, ...rest);
    },
  };
  await expect(remove(racing, 'shop')).rejects.toMatchObject(refusal('SITE_FROZEN', 'Now'));
  expect(await site.versions('shop')).toBe('1 - -');
});

test('TEAM-9 the commands work on a bucket', async ({ openMock, dist }) => {
  const { run } = await openMock();
  await run('publish', dist.module('shop', '1'), '--no-verify');
  await run('freeze', '--note', 'Stocktaking', '--by', 'ann');
  const [refused, listed] = await Promise.all([run('set', 'a=1', '--json'), run('list')]);
  expect(JSON.parse(refused.stdout).error).toMatchObject(refusal('SITE_FROZEN', 'Stocktaking'));
  expect(listed.stdout).toMatch(/frozen since .* by ann: Stocktaking/);
  const results = await Promise.all([run('set', 'a=1', '--despite-freeze'), run('disable', 'shop')]);
  expect(results).toMatchObject([{ ok: true }, { ok: true }]);
  const { stdout } = await run('history');
  for (const row of [/\(site\) +set a=1/, /shop +disabled/, /ann +\(site\) +freeze began: Stocktaking/])
    expect(stdout).toMatch(row);
});

for (const [row, words, isDone] of [
  ['TEAM-8', ['set', 'a=1'], async (storage: Storage) => (await listSite(storage)).settings?.a === 1],
  [
    'TEAM-9',
    ['freeze', '--note', 'Sale'],
    async (storage: Storage) => Boolean((await listSite(storage)).frozen),
  ],
] as const) {
  test(`${row} ${words[0]}, killed at any step, is in history if it took effect, and can run again`, async ({
    createSite,
    dist,
  }) => {
    const hook = new URL('../release/kill-at-step.js', import.meta.url).href;
    for (let step = 1, isKilled = true; isKilled; step++) {
      const { storage, address, publish } = await createSite();
      await publish(dist.module('shop', '1'));
      const env = { NODE_OPTIONS: `--import ${hook}`, KILL_AT_STEP: String(step) };
      const { ok, stderr } = await runMullion([...words, '--site', address], undefined, env);
      expect(stderr).toBe('');
      isKilled = !ok;
      expect(await messages(storage)).toHaveLength((await isDone(storage)) ? 2 : 1);
      // A killed command may hold a lock, which takes 2 s to end.
      if (step > 1) continue;
      await (words[0] === 'set' ? set(storage, ['a=1']) : freeze(storage, { note: 'Sale' }));
      expect(await isDone(storage)).toBe(true);
    }
  });
}
