import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer, buildProbe, expectMathWorks, running } from '../faults/probe.ts';
import { runMullion, writeProject } from '../support/index.ts';
import { dev, streamCut, test as withDev } from '../support/run-dev.ts';
import {
  buildFrame,
  command,
  countLeftovers,
  expect,
  noNetwork,
  test,
  visit,
  visitAndStore,
} from './test.ts';

const buildRouted = (base = '/') =>
  buildFrame('1.0.0', { mullion: { base }, options: 'regionBehaviours: [routeByPath(main)]' });

test('it works under a sub-path, beside another site of the origin', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const site = await openSite('calculator', { subPath: 'team/app' });
  await visitAndStore(page, site.url);
  await site.stop();

  await visit(page, `${site.url}index.html`);
  await expectMathWorks(page);
  await expect(page.goto(`${site.origin}/team/`)).rejects.toThrow('net::ERR_');
});

for (const subPath of ['', 'team/app']) {
  test(`with routeByPath under /${subPath}, a view's paths open with no network, and no others do`, async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors(noNetwork, 'favicon.ico');
    const frame = buildRouted(`/${subPath}/`.replace('//', '/'));
    const site = await openSite({ shell: await frame, modules: [await buildProbe()] }, { subPath });
    await visitAndStore(page, `${site.url}probe/17`);
    site.misbehave('/probe/17/export', answer(200, 'From the server'));
    await page.goto(`${site.url}probe/17/export`);
    await expect(page.getByText('From the server')).toBeVisible();
    await site.stop();

    for (const path of ['', 'probe/17', 'probe/18?sort=name']) {
      await visit(page, site.url + path);
      await expect(running(page)).toBeVisible();
    }
    await expect(page.goto(`${site.url}api/orders`)).rejects.toThrow('net::ERR_');
  });
}

test('a deep link that a bucket answers with its error document starts from the store, once', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('404');
  const site = await openSite({ shell: await buildRouted(), modules: [await buildProbe()] });
  site.misbehave(/^\/probe/, answer(404, readFileSync(join(site.dir, 'index.html')), 'text/html'));
  await visitAndStore(page, `${site.url}probe/17`);
  for (let visits = 0; visits < 2; visits++) {
    await visitAndStore(page, `${site.url}probe/17`);
    expect(await page.evaluate(() => 'mullionStored' in document)).toBe(true);
  }
});

test('a reload at a path that the page went to itself gets past a server that hangs', async ({
  page,
  openSite,
}) => {
  const site = await openSite({ shell: await buildRouted(), modules: [await buildProbe()] });
  await visitAndStore(page, site.url);
  await page.evaluate(() => history.pushState(null, '', '/probe/17'));
  site.misbehave('/probe/17', () => {});
  await page.reload();
  await expect(running(page)).toBeVisible();
});

test("a shell that fetches a user's private manifest itself opens with no network", async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const frame = buildFrame('1.0.0', {
    mullion: { manifest: false },
    before: `import { createManifestCatalog } from '@mullion/host';`,
    options: `storageName: 'user-7', catalog: createManifestCatalog('manifest.json', { fetch: (url, init) => fetch(url, init) })`,
  });
  const site = await openSite({ shell: await frame, modules: [await buildProbe()] });
  site.misbehave('manifest.json', (_, response) =>
    response
      .writeHead(200, { 'Cache-Control': 'private' })
      .end(readFileSync(join(site.dir, 'manifest.json'))),
  );
  await visitAndStore(page, site.url);
  await site.stop();
  await visit(page, site.url);
  await expect(running(page)).toBeVisible();
});

for (const [how, owner, key] of [
  ['refuses workers', 'ServiceWorkerContainer', 'register'],
  ['refuses even to name them', 'Navigator', 'serviceWorker'],
]) {
  test(`the page works as before, and in silence, if the browser ${how}`, async ({ page, openSite }) => {
    const site = await openSite();
    const messages = [];
    page.on('console', (message) => messages.push(message.text()));
    await page.addInitScript(
      ([owner, key]) => {
        const get = () => {
          window.hasRefused = true;
          throw new DOMException('Denied.', 'SecurityError');
        };
        if (isSecureContext) Object.defineProperty(window[owner].prototype, key, { get });
      },
      [owner, key],
    );
    for (let visits = 0; visits < 2; visits++) {
      expect((await visit(page, site.url)).fromServiceWorker()).toBe(false);
      await page.waitForFunction(() => window.hasRefused);
      await expectMathWorks(page);
    }
    expect(messages).toEqual([]);
  });
}

test("it does not replace a worker of the site's own", async ({ page, openSite, allowErrors }) => {
  allowErrors('favicon.ico');
  const site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  site.misbehave('/own.js', answer(200, '', 'text/javascript'));
  await page.goto(`${site.url}manifest.json`);
  await page.evaluate(() =>
    navigator.serviceWorker.register('own.js').then(() => navigator.serviceWorker.ready),
  );
  const told = page.waitForEvent('console', (message) => message.text().includes('another service worker'));
  await page.goto(site.url);
  await told;
  expect(await page.evaluate(() => navigator.serviceWorker.controller.scriptURL)).toBe(`${site.url}own.js`);
});

withDev.describe(() => {
  withDev.use({ hasWorkers: true });
  withDev('mullion dev installs no worker', async ({ page, openSite, start, tempDir, allowErrors }) => {
    allowErrors(streamCut);
    const site = await openSite();
    const folder = writeProject(join(tempDir, 'notes'), {
      mullion: { name: 'notes' },
      files: { 'module.tsx': 'export const activate = () => {};' },
    });
    await page.goto((await start(dev('--site', site.dir), folder)).url);
    await expectMathWorks(page);
    const marker = 'meta[name=mullion-offline]';
    await expect(page.locator(marker)).toHaveCount(0);
    expect(await countLeftovers(page)).toBe(0);
    await page.goto(site.url);
    await expect(page.locator(marker)).toHaveCount(1);
  });

  for (const way of ['visit', 'reload']) {
    withDev(
      `mullion dev removes the worker that a site has left on its port, at a ${way}`,
      async ({ page, openSite, start, tempDir, allowErrors }) => {
        allowErrors(streamCut, noNetwork);
        const site = await openSite();
        await visitAndStore(page, site.url);
        await site.stop();
        const folder = writeProject(join(tempDir, 'notes'), {
          mullion: { name: 'notes' },
          files: { 'module.tsx': 'export const activate = () => {};' },
        });
        await start(dev('--site', site.dir, '--port', new URL(site.url).port), folder);
        await (way === 'visit' ? visit(page, site.url) : page.reload());
        await expect(page.locator('script[data-mullion-dev]')).toHaveCount(1);
        await expect.poll(() => countLeftovers(page)).toBe(0);
      },
    );
  }
});

test('verification installs no worker', async ({ openSite }) => {
  test.slow();
  const site = await openSite({ shell: await buildFrame() });
  expect(readFileSync(join(site.dir, 'index.html'), 'utf8')).toContain('<meta name="mullion-offline"');
  const activate = `if (document.querySelector('meta[name=mullion-offline]')) throw new Error('It would install one.');`;
  await command(site, 'publish', await buildProbe({ activate }));
});

test('a shell that cannot have a worker is refused, with the reason', async ({ tempDir }) => {
  for (const [settings, reason] of [
    [{ library: 'Shop' }, "is a 'library'"],
    [{ csp: { 'worker-src': ["'none'"] } }, 'forbids its service worker'],
    [{ offline: 'yes' }, 'true, false, or the most that it may store'],
    [{ offline: { megabytes: 0 } }, 'offline'],
  ]) {
    writeProject(tempDir, {
      mullion: { shell: true, offline: true, ...settings },
      files: { 'main.tsx': '' },
    });
    expect(await runMullion(['build'], tempDir)).toMatchObject({
      ok: false,
      stderr: expect.stringContaining(reason),
    });
  }
});
