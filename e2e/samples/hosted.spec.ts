import type { Page } from '@playwright/test';
import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildShell, expect, expectAccessible, runMullion, test, type Site } from '../support/index.ts';

const prompt = 'Choose a crossing.';
const ticket = (page: Page, counter: string) => page.locator(`#${counter}`).getByRole('status');
const choose = (page: Page, counter: string, name: string) =>
  page.locator(`#${counter}`).getByRole('button', { name }).click();

/** Returns a function that writes the configuration as it was built, but for one edit. */
function configurationOf(site: Site) {
  const file = join(site.dir, 'library/manifest.json');
  const built = readFileSync(file, 'utf8');
  return (edit: (text: string) => string) => writeFileSync(file, edit(built));
}

async function expectPageWorks(page: Page) {
  await page.getByRole('button', { name: 'Ring the bell' }).click();
  await expect(page.locator('#rings')).toHaveText('Rung once');
}

test('two shells fill their elements, and share nothing with each other or the page', async ({
  page,
  openSite,
}) => {
  const site = await openSite('hosted');
  await page.goto(site.url);
  await choose(page, 'east', 'Seal Bay');
  await expect(ticket(page, 'east')).toContainText('17:45 to 18:20');
  await expect(ticket(page, 'west')).toHaveText(prompt);
  await expectPageWorks(page);
  expect(page.url()).toBe(site.url);

  const outer = (await page.locator('#east').boundingBox())!;
  const inner = (await page.locator('#east [data-mullion-host]').boundingBox())!;
  expect([inner.width, inner.height], 'all but the border').toEqual([outer.width - 2, outer.height - 2]);
  const crossing = page.getByRole('button', { name: 'Gull Island' }).first();
  await expect(crossing).toHaveCSS('text-transform', 'none');
  await expect(crossing).toHaveCSS('border-radius', '10px');
  await expect(page.locator('#east').getByText('Today’s ferries')).toHaveCSS('letter-spacing', 'normal');
  await expect(page.locator('#bell')).toHaveCSS('border-radius', '0px');
  await expectAccessible(page);

  await page.reload();
  await expect(ticket(page, 'east')).toContainText('Seal Bay');
  await expect(ticket(page, 'west')).toHaveText(prompt);

  await test.step('the same modules run standalone', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.getByRole('link', { name: 'runs on its own' }).click();
    await choose(page, 'standalone', 'North Light');
    await expect(ticket(page, 'standalone')).toContainText('13:30 to 14:50');
    await expectAccessible(page);
    expect(new Set(site.requests.filter((path) => path.endsWith('remote-entry.js'))).size).toBe(2);
  });
});

test('a disposed shell leaves no element, sheet, listener or timer', async ({ page, openSite }) => {
  await page.addInitScript(() => {
    const timers = new Set();
    const { setTimeout: set, clearTimeout: clear } = window;
    window.setTimeout = (run, delay) => {
      const id = set(() => {
        timers.delete(id);
        run();
      }, delay);
      timers.add(id);
      return id;
    };
    window.clearTimeout = (id) => {
      timers.delete(id);
      clear(id);
    };
    window.setInterval = () => timers.add('interval');
    Object.assign(window, { timers });
  });
  const site = await openSite('hosted');
  const devtools = await page.context().newCDPSession(page);
  async function traces() {
    const { result } = await devtools.send('Runtime.evaluate', {
      includeCommandLineAPI: true,
      returnByValue: true,
      expression: `({
        timers: timers.size,
        sheets: document.adoptedStyleSheets.length + document.styleSheets.length,
        elements: document.querySelectorAll('*').length,
        listeners: [window, document].flatMap((target) => Object.values(getEventListeners(target)).flat())
          .map(({ type }) => type)
          // React adds this one once for the page, and never removes it.
          .filter((type) => type !== 'selectionchange').sort(),
      })`,
    });
    return result.value;
  }

  let release = () => {};
  const undo = site.misbehave('manifest.json', (_request, _response, serve) => (release = serve));
  await page.goto(site.url);
  await expectPageWorks(page);
  await expect.poll(() => site.requests).toContain('/library/manifest.json');
  const before = { ...(await traces()), timers: 0 };
  undo();
  release();

  await choose(page, 'east', 'Seal Bay');
  await expect.poll(async () => (await traces()).listeners).toContain('visibilitychange');
  const [east, west] = await page.getByRole('checkbox', { name: 'Open' }).all();
  await east.uncheck();
  await expect(page.locator('#east *')).toHaveCount(0);
  await choose(page, 'west', 'Gull Island');
  await expect(ticket(page, 'west')).toContainText('Petrel');
  await west.uncheck();
  await expect.poll(traces, { timeout: 2000 }).toEqual(before);

  await east.check();
  await expect(ticket(page, 'east')).toContainText('Seal Bay');
});

test('the configuration decides on reload what "Shell" is, and which modules run', async ({
  page,
  openSite,
}) => {
  const site = await openSite('hosted');
  const configure = configurationOf(site);
  const isOneInstance = () =>
    page.evaluate(
      `FerryDesk.openContainer('global').then((it) => it.resolve('Shell') === it.resolve('Shell'))`,
    );
  await page.goto(site.url);
  await expect(page.getByText('Today’s ferries')).toHaveCount(2);
  expect(await isOneInstance()).toBe(false);

  configure((text) => text.replace('full-shell', 'compact-shell').replace('24-hour', '12-hour'));
  await page.reload();
  await expect(page.getByRole('button', { name: /Seal Bay 5:45\sPM/ })).toHaveCount(2);
  await expect(page.getByText('Today’s ferries')).toHaveCount(0);

  configure((text) => {
    const file = JSON.parse(text.replace('transient', 'singleton'));
    return JSON.stringify({ ...file, modules: file.modules.filter(({ name }) => name !== 'ticket') });
  });
  await page.reload();
  await expect(page.getByRole('list', { name: 'Departures' })).toHaveCount(1);
  await expect(page.getByText(prompt)).toHaveCount(0);
  expect(await isOneInstance()).toBe(true);
});

test('the library finds its files from another path or origin', async ({ page, openSite, secondOrigin }) => {
  const site = await openSite('hosted');
  const file = join(site.dir, 'index.html');
  const html = readFileSync(file, 'utf8');
  cpSync(join(site.dir, 'library'), secondOrigin.dir, { recursive: true });
  renameSync(join(site.dir, 'library'), join(site.dir, 'vendor'));

  writeFileSync(file, html.replace('library/library.js', 'vendor/library.js'));
  await page.goto(site.url);
  await expect(page.getByText(prompt)).toHaveCount(2);
  expect([...new Set(site.requests.filter((path) => path.includes('.json')))]).toEqual([
    '/vendor/manifest.json',
  ]);

  const pinned = `${secondOrigin.url}shell/1.0.0/library.js`;
  writeFileSync(
    file,
    html.replace('library/library.js', pinned).replace("'self'", `'self' ${secondOrigin.origin}`),
  );
  await page.reload();
  await expect(page.getByText(prompt)).toHaveCount(2);
  expect(secondOrigin.requests).toContain('/manifest.json');
});

test('a broken configuration is logged and shown, and the page keeps running', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('[mullion]');
  const site = await openSite('hosted');
  const configure = configurationOf(site);
  const mistakes: [from: string, to: string, message: RegExp][] = [
    ['{', '{{', /syntax error at line 1/],
    ['"formatVersion": 1', '"formatVersion": 2', /format/i],
    ['full-shell', 'alert(1)', /has no 'alert\(1\)'.*'compact-shell'/],
    ['full-shell', '24-hour', /has no '24-hour' of type 'hosted\/ui-element'/],
    ['transient', 'forever', /containers\.global\.0\.lifetime.*"forever"/],
    ['"global"', '"local"', /no container 'global'/],
    ['"Clock"', '"Watch"', /Nothing is registered as 'Clock'/],
  ];
  for (const [from, to, message] of mistakes) {
    configure((text) => text.replace(from, to));
    const logged = page.waitForEvent('console', (entry) => entry.type() === 'error');
    await page.goto(site.url);
    expect((await logged).text()).toMatch(message);
    await expect(page.getByRole('alert')).toHaveText(message);
    await expectPageWorks(page);
  }
});

test('a published library keeps to its elements, and checks its chunks', async ({
  page,
  secondOrigin: site,
  allowErrors,
}) => {
  const dist = await buildShell({
    mullion: { library: 'Widget', manifest: false },
    files: {
      'main.tsx': `import { bootstrap } from '@mullion/host';
        import './all.css';
        export const errors = [];
        export const more = () => import('./more.ts');
        export const start = (element) =>
          bootstrap({ element, shell: () => <p>Inside</p>, onError: (error) => errors.push(error.message) });
        export const fail = () => void setTimeout(() => { throw new Error('of the library'); });`,
      'all.css': ':root { --ink: rgb(1, 2, 3) } p { color: var(--ink, red) }',
      'more.ts': "import './more.css';",
      'more.css': 'p { font-style: italic } /* late */',
    },
  });
  expect(await runMullion(['publish', dist, '--site', site.dir, '--no-verify'])).toMatchObject({ ok: true });
  writeFileSync(
    join(site.dir, 'outer.html'),
    '<link rel="icon" href="data:,"><p>Outside</p><div id="a"></div><div id="b"></div><script src="library.js"></script>',
  );
  const sheets = () => page.evaluate(() => document.adoptedStyleSheets.length);
  await page.goto(`${site.url}outer.html`);
  expect(await sheets()).toBe(0);

  await page.evaluate('hosts = [a, b].map(Widget.start); Widget.more()');
  await page.evaluate('hosts[0].dispose()');
  await expect(page.locator('#b p')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.locator('#b p')).toHaveCSS('font-style', 'italic');
  await expect(page.getByText('Outside')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.getByText('Outside')).toHaveCSS('font-style', 'normal');

  allowErrors('of the page', 'of the library', 'integrity');
  await page.evaluate(`setTimeout(() => { throw new Error('of the page'); }); Widget.fail()`);
  await expect.poll(() => page.evaluate('Widget.errors')).toEqual(['of the library']);
  await page.evaluate('hosts[1].dispose()');
  expect(await sheets()).toBe(0);

  const release = join(site.dir, 'shell/1.0.0');
  for (const name of readdirSync(release))
    if (/^chunk.*js$/.test(name)) appendFileSync(join(release, name), '\n');
  // A route turns the browser's cache off.
  await page.route('**/chunk-*', (route) => route.continue());
  await page.reload();
  await expect(page.evaluate('Widget.more()')).rejects.toThrow('Loading chunk');
});
