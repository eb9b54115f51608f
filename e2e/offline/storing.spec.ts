import { button, chooseTab, display, openKeypad } from '../calculator/calculator-page.ts';
import { designerOf } from '../designer/steps.ts';
import { answer, buildProbe, expectMathWorks, poll, running } from '../faults/probe.ts';
import { buildModule } from '../support/index.ts';
import {
  buildFrame,
  expect,
  listStored,
  noNetwork,
  publish,
  shell,
  test,
  untilStored,
  visit,
  visitAndStore,
} from './test.ts';

const folders = async (page) =>
  [
    ...new Set(
      (await listStored(page)).flatMap(
        (path) => /^\/((?:shell|modules\/[^/]+)\/[^/]+)\//.exec(path)?.[1] ?? [],
      ),
    ),
  ].sort();

test('with no network the calculator opens and every tab works, though none was opened before', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const site = await openSite();
  await visitAndStore(page, site.url);
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await site.stop();

  await visit(page, site.url);
  await expectMathWorks(page);
  await openKeypad(page);
  await page.keyboard.type('6*7=');
  await expect(display(page)).toHaveText('42');
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expect(page.getByRole('tabpanel').getByRole('button').first()).toBeVisible();
  }
  await chooseTab(page, 'History');
  await expect(page.getByRole('tabpanel')).toContainText('6 × 7 = 42');

  await page.reload();
  await expect(page.getByRole('tabpanel')).toContainText('6 × 7 = 42');
  await expect(button(page, 'Retry')).toHaveCount(0);
});

test('with no network the designer opens a project, and saves', async ({ page, openSite, allowErrors }) => {
  allowErrors(noNetwork);
  const [site, d] = [await openSite('designer'), designerOf(page)];
  await visitAndStore(page, site.url);
  await site.stop();

  await visit(page, site.url);
  await d.button('Try the sample project').click();
  await d.addLabel('Made offline');
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  await visit(page, site.url);
  await d.file('Home').click();
  await expect(d.surface).toContainText('Made offline');
});

test('a repeat visit asks the server only for the page and the manifest, and logs nothing', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const messages = [];
  page.on('console', (message) => messages.push(message.text()));
  await visitAndStore(page, site.url);
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  site.requests.length = 0;

  await visitAndStore(page, site.url);
  await expectMathWorks(page);
  expect(site.requests.filter((path) => path !== '/mullion-worker.js').sort()).toEqual([
    '/',
    '/manifest.json',
  ]);
  expect(messages).toEqual([]);
});

test('under Save-Data only what the page has fetched is stored', async ({ page, openSite, allowErrors }) => {
  allowErrors(noNetwork);
  await page.addInitScript(() => Object.defineProperty(navigator.connection, 'saveData', { value: true }));
  const site = await openSite();
  await visitAndStore(page, site.url);
  expect(site.requests.join()).not.toContain('/keypad/');
  await site.stop();

  await visit(page, site.url);
  await expectMathWorks(page);
});

test('a module beyond the size limit is left out whole, is named, and is not fetched again', async ({
  page,
  openSite,
}) => {
  const noise = Array.from({ length: 2 }, (_, at) => [`noise-${at}.png`, Buffer.alloc(700_000, at)]);
  const large = await buildModule({
    name: 'large',
    mullion: { load: 'on-demand' },
    files: {
      ...Object.fromEntries(noise),
      'module.tsx': `import a from './noise-0.png'; import b from './noise-1.png'; export const activate = () => console.log(a, b);`,
    },
  });
  const site = await openSite({
    shell: await buildFrame('1.0.0', { mullion: { offline: { megabytes: 1.5 } } }),
    modules: [large, await buildProbe({ mullion: { load: 'on-demand' } })],
  });
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await visitAndStore(page, site.url);
  expect(await folders(page)).toEqual(['modules/probe/1.0.0', 'shell/1.0.0']);
  expect(warnings).toEqual([expect.stringMatching(/modules\/large\/1.0.0\/ is not stored.*does not fit/)]);

  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  site.requests.length = 0;
  await visitAndStore(page, site.url);
  expect(site.requests.join()).not.toContain('/large/');
});

test('the store follows live upgrades, and keeps no release that is gone', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  await visitAndStore(page, site.url);
  for (const version of ['2.0.0', '3.0.0']) {
    await site.addModule(await buildProbe({ version }));
    await poll(page, site);
    await expect.poll(() => folders(page)).toEqual([`modules/probe/${version}`, 'shell/1.0.0']);
  }
  await untilStored(page, 'mullion:probe');
  await site.stop();
  await visit(page, site.url);
  await expect(running(page, '3.0.0')).toBeVisible();

  await site.start();
  site.editManifest((manifest) => (manifest.modules = []));
  await poll(page, site);
  await expect.poll(() => folders(page)).toEqual(['shell/1.0.0']);
});

test('a file that does not match its hash is neither stored nor given', async ({ page, openSite }) => {
  const site = await openSite({
    shell: await buildFrame(),
    modules: [
      await buildModule({
        name: 'late',
        mullion: { load: 'on-demand' },
        files: { 'module.tsx': 'export const activate = () => {};' },
      }),
      await buildProbe(),
    ],
  });
  site.misbehave(/late.*remote-entry/, answer(200, 'window.tampered = 1', 'text/javascript'));
  await visitAndStore(page, site.url);
  expect((await listStored(page)).filter((path) => path.includes('remote-entry'))).toEqual([
    expect.stringContaining('/probe/'),
  ]);

  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    for (const key of await cache.keys()) {
      if (key.url.endsWith('.mullion-index')) continue;
      const { headers } = await cache.match(key);
      await cache.put(key, new Response('<script>window.tampered = 1</script>', { headers }));
    }
  });
  await visit(page, site.url);
  await expect(running(page)).toBeVisible();
  expect(await page.evaluate(() => 'tampered' in window)).toBe(false);
});

test('a stored file is given in parts, as a media element asks for it', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork, '416');
  const probe = await buildProbe({
    evaluate: `globalThis.sound = new URL('./beep.wav', import.meta.url).href;`,
    files: { 'beep.wav': '0123456789'.repeat(2000) },
  });
  const site = await openSite({ shell: await buildFrame(), modules: [probe] });
  await visitAndStore(page, site.url);
  await site.stop();
  const ask = (Range) =>
    page.evaluate(
      async (headers) => {
        const response = await fetch(globalThis.sound, { headers });
        return [response.status, response.headers.get('Content-Range'), await response.text()];
      },
      { Range },
    );
  expect(await ask('bytes=2-4')).toEqual([206, 'bytes 2-4/20000', '234']);
  expect(await ask('bytes=19998-')).toEqual([206, 'bytes 19998-19999/20000', '89']);
  expect(await ask('bytes=20000-')).toEqual([416, 'bytes */20000', '']);
});

test('a store that the browser has emptied is filled again', async ({ page, openSite, allowErrors }) => {
  allowErrors(noNetwork);
  const site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  await visitAndStore(page, site.url);
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  await visitAndStore(page, site.url);
  await site.stop();

  await visit(page, site.url);
  await expect(shell(page, '1.0.0')).toBeVisible();
  await expect(running(page)).toBeVisible();
});

test('a tab that has missed two releases does not take them out of the store', async ({
  page,
  context,
  openSite,
}) => {
  const site = await openSite({
    shell: await buildFrame(),
    modules: [await buildProbe()],
    settings: { pollSeconds: 0 },
  });
  await visitAndStore(page, site.url);
  for (const version of ['2.0.0', '3.0.0']) await publish(site, buildProbe({ version }));
  const later = await context.newPage();
  await later.goto(site.url);
  await expect(running(later, '3.0.0')).toBeVisible();
  await expect
    .poll(() => folders(later))
    .toEqual(['modules/probe/2.0.0', 'modules/probe/3.0.0', 'shell/1.0.0']);
  await later.close();

  await page.evaluate(() => {
    performance.mark('back');
    dispatchEvent(new Event('online'));
  });
  await untilStored(page, 'back');
  expect(await folders(page)).toContain('modules/probe/3.0.0');
});
