// What else a release may have touched by the time that the manifest takes it back.
import { buildProbe, running } from '../faults/probe.ts';
import {
  buildFrame,
  command,
  delay,
  expect,
  noNetwork,
  publish,
  test,
  untilStored,
  visit,
  visitAndStore,
} from './test.ts';

/** Stores 2.0.0, makes the change while no page is open, and gives the function that lets the manifest through. */
async function startStale(page, site, change) {
  await page.goto('about:blank');
  await change();
  await page.addInitScript(() => (globalThis.isHarmful = true));
  const answer = delay(site, 'manifest.json');
  await visit(page, site.url);
  await expect(running(page, '2.0.0')).toBeVisible();
  return answer;
}

const buildSaver = (version) =>
  buildProbe({
    version,
    evaluate: `import { inLocalStorage } from '@mullion/infrastructure/storage';`,
    extra: `<input aria-label="Saved" value={useStore(saved).text} onChange={(e) => saved.setState({ text: e.target.value })} />`,
    activate: `const saved = context.state('saved', { version: 1, initial: { text: '' }, storage: inLocalStorage() });
      globalThis.save = (text) => saved.setState({ text });
      if (globalThis.isHarmful && '${version}' === '2.0.0') saved.setState({ text: 'harm' }), localStorage.setItem('own', 'harm');`,
  });
const readAll = (page) => page.evaluate(() => Object.values(localStorage).join());

for (const fixes of [[], ['2.1.0', '2.2.0']]) {
  test(`the state of a release that was rolled back goes to no other, after ${fixes.length} fixes`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite({ shell: await buildFrame(), modules: [await buildSaver('1.0.0')] });
    await publish(site, buildSaver('2.0.0'));
    await visitAndStore(page, site.url);
    await page.getByLabel('Saved').fill('Precious');
    await expect.poll(() => readAll(page)).toContain('Precious');
    const answer = await startStale(page, site, async () => {
      await command(site, 'rollback', 'probe');
      for (const version of fixes) await publish(site, buildSaver(version));
    });
    await expect(page.getByLabel('Saved')).toHaveValue('harm');

    answer();
    await expect(running(page, fixes.at(-1))).toBeVisible();
    await expect(page.getByLabel('Saved')).toHaveValue('Precious');
    await page.getByLabel('Saved').fill('Later');
    await expect.poll(() => readAll(page)).toContain('Later');
    expect(await readAll(page)).not.toContain('harm');
  });
}

test('what the user typed into a release that was rolled back is kept', async ({ page, openSite }) => {
  const site = await openSite({ shell: await buildFrame(), modules: [await buildSaver('1.0.0')] });
  await publish(site, buildSaver('2.0.0'));
  await visitAndStore(page, site.url);
  const answer = await startStale(page, site, () => command(site, 'rollback', 'probe'));
  await page.getByLabel('Saved').fill('Typed');
  answer();
  await expect(running(page, '1.0.0')).toBeVisible();
  await expect(page.getByLabel('Saved')).toHaveValue('Typed');
  await expect.poll(() => readAll(page)).toContain('Typed');
});

test("a click elsewhere does not make a later write the user's work", async ({ page, openSite }) => {
  const site = await openSite({ shell: await buildFrame(), modules: [await buildSaver('1.0.0')] });
  await publish(site, buildSaver('2.0.0'));
  await visitAndStore(page, site.url);
  const answer = await startStale(page, site, () => command(site, 'rollback', 'probe'));
  await page.getByRole('heading').click();
  await page.evaluate(() => globalThis.save('more harm'));
  answer();
  await expect(running(page, '1.0.0')).toBeVisible();
  await expect(page.getByLabel('Saved')).toHaveValue('');
  expect(await readAll(page)).not.toContain('harm');
});

test('a release that empties an outbox in localStorage sees its keys go', async ({ page, openSite }) => {
  const activate = `localStorage.setItem('out:new', '');
    const isOut = (key) => key?.startsWith('out:');
    const byIndex = () => Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at));
    globalThis.sent = [byIndex().filter(isOut).length];
    for (let key; sent.length < 9 && (key = Object.keys(localStorage).sort().find(isOut)); sent.push(key)) localStorage.removeItem(key);
    sent.push(byIndex().filter(isOut).length);`;
  const site = await openSite({
    shell: await buildFrame(),
    modules: [await buildProbe({ version: '2.0.0', activate })],
  });
  await visitAndStore(page, site.url);
  await page.evaluate(() => localStorage.setItem('out:old', 'unsent'));
  await startStale(page, site, () => {});
  expect(await page.evaluate(() => globalThis.sent)).toEqual([2, 'out:new', 'out:old', 0]);
  expect(await page.evaluate(() => localStorage['out:old'])).toBe('unsent');
});

const indirectly = {
  'a worker': {
    activate: `const worker = new Worker(new URL('./worker.ts', import.meta.url));
      const message = { name: 'own' };
      worker.postMessage(message);
      message.name = 'changed later';`,
    files: { 'worker.ts': `onmessage = ({ data }) => indexedDB.open(data.name);` },
  },
  'a shared library, a moment later': {
    mullion: { shares: ['idb-keyval'] },
    evaluate: `import { createStore, keys } from 'idb-keyval';`,
    activate: `setTimeout(keys, 0, createStore('own', 'things'));`,
  },
};
for (const [way, { activate, ...options }] of Object.entries(indirectly)) {
  for (const isRolledBack of [true, false]) {
    test(`a database that is opened by ${way} ${isRolledBack ? 'is never made after a rollback' : 'waits for the manifest'}`, async ({
      page,
      openSite,
    }) => {
      const listOwn = () =>
        page.evaluate(async () =>
          (await indexedDB.databases()).flatMap(({ name }) => (name === 'mullion' ? [] : name)),
        );
      const site = await openSite({
        shell: await buildFrame('1.0.0', { mullion: options.mullion }),
        modules: [await buildProbe()],
      });
      await publish(
        site,
        buildProbe({ ...options, version: '2.0.0', activate: `if (globalThis.isHarmful) { ${activate} }` }),
      );
      await visitAndStore(page, site.url);
      const answer = await startStale(page, site, () => isRolledBack && command(site, 'rollback', 'probe'));
      await untilStored(page);
      expect(await listOwn()).toEqual([]);
      answer();
      await expect(running(page, isRolledBack ? '1.0.0' : '2.0.0')).toBeVisible();
      await expect(async () => expect(await listOwn()).toEqual(isRolledBack ? [] : ['own'])).toPass();
    });
  }
}

test('what the shell stores on behalf of a release is not held', async ({ page, openSite }) => {
  const before = `globalThis.renew = (token) => localStorage.setItem('token', token);`;
  const activate = `if (globalThis.isHarmful) renew('fresh');`;
  const site = await openSite({
    shell: await buildFrame('1.0.0', { before }),
    modules: [await buildProbe({ version: '2.0.0', activate })],
  });
  await visitAndStore(page, site.url);
  await startStale(page, site, () => {});
  expect(await page.evaluate(() => localStorage.token)).toBe('fresh');
});

test('a shared library whose database was never opened does not hang the next release', async ({
  page,
  openSite,
}) => {
  const mullion = { shares: ['idb-keyval'] };
  const buildReader = (version) =>
    buildProbe({
      version,
      mullion,
      evaluate: `import { get, set } from 'idb-keyval';`,
      activate: `if (globalThis.isHarmful && '${version}' === '2.0.0') void set('key', 'harm');
        void get('key').then((value = 'nothing') => (document.title = '${version} read ' + value));`,
    });
  const site = await openSite({
    shell: await buildFrame('1.0.0', { mullion }),
    modules: [await buildReader('1.0.0')],
  });
  await publish(site, buildReader('2.0.0'));
  await visitAndStore(page, site.url);
  (await startStale(page, site, () => command(site, 'rollback', 'probe')))();
  await expect(page).toHaveTitle('1.0.0 read nothing');
});

test('the stored release still opens if the network goes before a later one has come', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork, 'could not be reached');
  const site = await openSite({
    shell: await buildFrame(),
    modules: [await buildProbe({ version: '2.0.0' })],
  });
  await visitAndStore(page, site.url);
  const answer = await startStale(page, site, async () => {
    for (const version of ['3.0.0', '4.0.0']) await publish(site, buildProbe({ version }));
    site.misbehave('/modules/', () => {});
  });
  answer();
  await expect.poll(() => readAll(page)).toMatch(/4\.0\.0.*"fallback":\{"version":"2\.0\.0"/);
  await page.goto('about:blank');
  await site.stop();

  await visit(page, site.url);
  await expect(running(page, '2.0.0')).toBeVisible();
});
