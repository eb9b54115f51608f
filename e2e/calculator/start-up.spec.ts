import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { answer } from '../faults/probe.ts';
import { expect, test } from '../support/index.ts';

const remotes = ['company-logo', 'application-logo', 'math'];

const fileAt = (site, path) =>
  readFileSync(join(site.dir, path.replace(/\?.*/, '').replace(/\/$/, '/index.html')));
const brotliSize = (site, paths) =>
  paths.reduce((sum, path) => sum + brotliCompressSync(fileAt(site, path)).length, 0);
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function expectWorking(page) {
  await page.getByRole('textbox', { name: 'Integer One' }).fill('12');
  await page.getByRole('textbox', { name: 'Integer Two' }).fill('30');
  await page.getByRole('button', { name: 'Calculate' }).click();
  await expect(page.getByRole('status', { name: 'Total' })).toHaveText('42');
  await expect(page.getByRole('img', { name: 'Company logo' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Virtual Calculator' })).toBeVisible();
}

test('Calculate works within 6 requests and 104.4 kB, math takes at most 7.5 kB and a logo 2.5 kB', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  // A browser that is never idle fetches only what start-up needs, however long the test takes to type.
  await page.addInitScript(() => void (window.requestIdleCallback = () => 0));
  await page.goto(site.url);
  await expectWorking(page);

  expect(site.requests.length, site.requests.join(' ')).toBeLessThanOrEqual(6);
  expect(brotliSize(site, site.requests)).toBeLessThanOrEqual(104_400);
  for (const name of remotes) {
    const paths = site.requests.filter((path) => path.startsWith(`/modules/${name}/`));
    expect(paths).toHaveLength(1);
    expect(brotliSize(site, paths), name).toBeLessThanOrEqual(name === 'math' ? 7500 : 2500);
  }
});

test('React loads once, from the shell', async ({ page, openSite }) => {
  const site = await openSite();
  await page.addInitScript(() => {
    window.renderers = 0;
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => ++window.renderers };
  });
  await page.goto(site.url);
  await expectWorking(page);

  expect(await page.evaluate(() => window.renderers)).toBe(1);
  // React itself defines this name; code that only uses React does not.
  const withReact = site.requests.filter((path) =>
    /\.__CLIENT_INTERNALS_\w+\s*=[^=]/.test(fileAt(site, path)),
  );
  expect(withReact).toHaveLength(1);
  expect(withReact[0]).not.toContain('/modules/');
});

test('the manifest is asked for first, and React renders and the modules are fetched while the shell is on its way', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const html = String(fileAt(site, '/'));
  const end = html.lastIndexOf('<script src');
  let sendRest;
  site.misbehave(/^\/$/, (_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).write(html.slice(0, end));
    sendRest = () => response.end(html.slice(end));
  });
  await page.addInitScript(() => {
    const onCommitFiberRoot = () => (window.hasRendered = true);
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => 1, onCommitFiberRoot };
  });
  await page.goto(site.url, { waitUntil: 'commit' });

  await expect.poll(() => page.evaluate(() => window.hasRendered)).toBe(true);
  await expect.poll(() => site.requests).toHaveLength(6);
  expect(site.requests.filter((path) => path.startsWith('/modules/'))).toHaveLength(3);
  expect(site.requests[1]).toBe('/manifest.json');
  await expect(page.locator('#root')).toBeEmpty();
  sendRest();
  await expectWorking(page);
  expect(site.requests.filter((path) => path.endsWith('main.js'))).toHaveLength(1);
});

test("the shell's file is tried again, and the page says so if it never comes", async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/main\.js/);
  const site = await openSite();
  const mend = site.misbehave('main.js', answer(200, 'window.tampered = 1', 'text/javascript'));
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toContainText('This page could not be loaded.');
  expect(await page.evaluate(() => 'tampered' in window)).toBe(false);

  mend();
  const undo = site.misbehave('main.js', (request, response) => {
    undo();
    answer(503)(request, response);
  });
  await page.getByRole('button', { name: 'Reload' }).click();
  await expectWorking(page);
});

test('the console stays silent under a strict Content-Security-Policy', async ({ page, openSite }) => {
  const messages = [];
  page.on('console', (message) => messages.push(message.text()));
  await page.goto((await openSite()).url);
  await expectWorking(page);

  const policy = await page.locator('meta[http-equiv="Content-Security-Policy" i]').getAttribute('content');
  expect(/script-src [^;]*/.exec(policy)[0]).not.toContain("'unsafe-");
  expect(messages).toEqual([]);
});

for (const layout of ['logo-top', 'logo-bottom']) {
  test(`nothing jumps in ${layout} as modules arrive one by one`, async ({ page, openSite }) => {
    const site = await openSite();
    site.editManifest(({ settings }) => (settings.layout = layout));
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) =>
        list.getEntries().forEach(({ value }) => (window.shift += value)),
      ).observe({
        type: 'layout-shift',
      });
    });
    let gates;
    for (const name of remotes) {
      await page.route(`**/modules/${name}/**`, (route) => gates[name].then(() => route.continue()));
    }

    for (const width of [320, 576, 1280]) {
      const release = {};
      gates = Object.fromEntries(
        remotes.map((name) => [name, new Promise((open) => (release[name] = open))]),
      );
      await page.setViewportSize({ width, height: 900 });
      await page.goto(site.url, { waitUntil: 'commit' });
      const clearAll = page.getByRole('button', { name: 'Clear All' });
      const before = await clearAll.boundingBox();

      for (const [name, role] of [
        ['application-logo', 'heading'],
        ['math', 'group'],
        ['company-logo', 'img'],
      ]) {
        await frames(page);
        release[name]();
        await expect(page.getByRole(role)).toBeVisible();
      }
      await frames(page);
      expect(await page.evaluate(() => window.shift), `at ${width} px`).toBeLessThan(0.01);
      expect(await clearAll.boundingBox(), `at ${width} px`).toEqual(before);
    }
  });
}

test('the five tabs fit in 320 px', async ({ page, openSite }) => {
  const site = await openSite();
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(site.url);

  await expect(page.getByRole('tab')).toHaveCount(5);
  expect(await page.getByRole('tablist').evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
});
