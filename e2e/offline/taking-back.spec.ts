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
      if (globalThis.isHarmful && '${version}' === '2.0.0') saved.setState({ text: 'harm' });`,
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

test("a module's own storage is written at once, through the browser's own functions, and outlasts a rollback", async ({
  page,
  openSite,
}) => {
  const writer = buildProbe({
    version: '2.0.0',
    activate: `if (globalThis.isHarmful) {
      localStorage.setItem('own', 'written');
      indexedDB.open('of the page');
      new Worker(new URL('./worker.ts', import.meta.url)).postMessage('of a worker');
    }`,
    files: { 'worker.ts': `onmessage = ({ data }) => indexedDB.open(data);` },
  });
  const readOwn = () =>
    page.evaluate(async () => ({
      local: localStorage.own,
      databases: (await indexedDB.databases()).map(({ name }) => name).sort(),
    }));
  const written = { local: 'written', databases: ['of a worker', 'of the page'] };
  const site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  await publish(site, writer);
  await visitAndStore(page, site.url);
  await page.addInitScript(() => {
    globalThis.listFunctions = () => [
      ...['getItem', 'setItem', 'removeItem', 'clear', 'key'].map((name) => Storage.prototype[name]),
      Object.keys,
      indexedDB.open,
      indexedDB.deleteDatabase,
      Worker,
    ];
    globalThis.natives = globalThis.listFunctions();
  });
  const answer = await startStale(page, site, () => command(site, 'rollback', 'probe'));
  await expect.poll(readOwn).toEqual(written);
  const patched = await page.evaluate(() =>
    globalThis.natives
      .filter((native) => !globalThis.listFunctions().includes(native))
      .map(({ name }) => name),
  );
  expect(patched).toEqual([]);
  // It still runs, so all that came before the manifest.
  await expect(running(page, '2.0.0')).toBeVisible();

  answer();
  await expect(running(page, '1.0.0')).toBeVisible();
  expect(await readOwn()).toEqual(written);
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
