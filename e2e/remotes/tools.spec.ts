import { expectMathWorks } from '../faults/probe.ts';
import { widget } from './projects.ts';
import { expect, expectWidgetWorks, list, open, place, test } from './test.ts';

const tools = ['webpack', 'enhanced', 'rsbuild', 'vite', 'originjs'];
const isVite = (tool) => ['vite', 'originjs'].includes(tool);

for (const tool of tools) {
  test(`FED-1 a remote from ${tool} runs on the shell's React, with the public path auto, / or a URL`, async ({
    page,
    openSite,
    secondOrigin,
    allowErrors,
  }) => {
    // Vite's code asks the page's origin for a picture first.
    if (isVite(tool)) allowErrors(/404.*assets\/dot-/);
    const site = await openSite('calculator', {
      subPath: 'team/app',
      allowedOrigins: ['https://cdn.example.com', secondOrigin.origin],
    });
    await page.route('https://cdn.example.com/**', async (route) =>
      route.fulfill({
        response: await route.fetch({
          url: route.request().url().replace('https://cdn.example.com/', secondOrigin.url),
        }),
      }),
    );
    const rooted = widget({ tool, publicPath: '/' });
    const cdn = { dir: secondOrigin.dir, url: 'https://cdn.example.com/' };
    const entries = [
      await place(site, 'auto', widget({ tool })),
      await place(secondOrigin, 'top', rooted, { folder: '' }),
      await place(site, 'copied', rooted),
      await place(cdn, 'cdn', widget({ tool, publicPath: 'https://cdn.example.com/cdn/' })),
    ];
    if (['enhanced', 'vite'].includes(tool))
      entries.push(await place(site, 'bare', widget({ tool }), { useManifest: false }));
    list(site, ...entries);
    await page.addInitScript(() => {
      window.renderers = 0;
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => ++window.renderers };
    });
    await page.goto(site.url);

    for (const { name } of entries)
      await test.step(name, async () => expectWidgetWorks(await open(page, name), 'widgets'));
    expect(await page.evaluate(() => window.renderers)).toBe(1);
    await expectMathWorks(page);
  });
}

test('FED-1 a build for the top of an origin works there, though its entry is in a folder', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/404.*\/mf\//, /MIME type.*\/mf\/|\/mf\/.*MIME type/);
  const site = await openSite();
  const project = widget({ tool: 'webpack', publicPath: '/', federation: { filename: 'mf/remoteEntry.js' } });
  list(site, { ...(await place(site, 'widgets', project, { folder: '' })), entry: 'mf/remoteEntry.js' });
  await page.goto(site.url);
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
});

test("FED-1 webpack's container as an ES module", async ({ page, openSite }) => {
  const site = await openSite();
  const config = { experiments: { outputModule: true }, output: { module: true } };
  const project = widget({ tool: 'webpack', config, federation: { library: { type: 'module' } } });
  list(site, { ...(await place(site, 'widgets', project)), container: undefined, type: 'module' });
  await page.goto(site.url);
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
});

test('FED-1 only a site with a foreign remote fetches the runtime, and SystemJS is not part of it', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const fetched = async (text) => {
    const scripts = site.requests.filter((path) => /^\/(shell\/.*\.js)?$/.test(path));
    const texts = await Promise.all(scripts.map(async (path) => (await fetch(site.origin + path)).text()));
    return texts.some((script) => script.includes(text));
  };
  await page.goto(site.url);
  await expectMathWorks(page);
  expect(await fetched('RUNTIME-004')).toBe(false);

  list(site, await place(site, 'widgets', widget({ tool: 'enhanced' })));
  await page.reload();
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
  expect([await fetched('RUNTIME-004'), await fetched('SystemJS Error')]).toEqual([true, false]);
});
