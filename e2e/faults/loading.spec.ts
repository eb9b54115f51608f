import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildModule, expect, expectAccessible, test } from '../support/index.ts';
import {
  answer,
  buildProbe,
  expectContained,
  expectMathWorks,
  mend,
  probeEntry,
  recordReports,
  running,
  throwsUntilMended,
} from './probe.ts';

let site, reports;
test.beforeEach(async ({ page, openSite, allowErrors }) => {
  allowErrors();
  site = await openSite();
  reports = await recordReports(page);
});

const serverFaults = [
  ['F-1 a remote that answers 404', answer(404), 'answered 404'],
  ['F-1 a remote that answers 500', answer(500), 'answered 500'],
  ['F-1 a remote that drops the connection', (request) => request.socket.destroy(), 'could not be reached'],
  [
    'F-3 an index page in place of the script',
    answer(200, '<!doctype html><p>Home', 'text/html'),
    'HTML where a script was expected',
  ],
  [
    'F-4 a script with other bytes',
    answer(200, 'document.title = "ran"', 'text/javascript'),
    'does not match its integrity',
  ],
];
for (const [title, fault, cause] of serverFaults) {
  test(`${title} is contained`, async ({ page }) => {
    await site.addModule(await buildProbe());
    const repair = site.misbehave(probeEntry, fault);
    await page.goto(site.url);
    await expectContained(page, reports, { cause, phase: 'fetch', repair });
    await expect(page).toHaveTitle('Virtual Calculator 1.0.0');
  });
}

test('F-1 a brief outage is ridden out, unseen', async ({ page }) => {
  await site.addModule(await buildProbe());
  let failures = 3;
  site.misbehave(probeEntry, (_, response, serve) =>
    failures-- > 0 ? response.writeHead(503).end() : serve(),
  );
  await page.goto(site.url);
  await expect(running(page)).toBeVisible();
  expect(await reports()).toEqual([]);
});

test('F-1 a failure shows in the place of a logo, or with no place in the notice area', async ({ page }) => {
  await site.addModule(await buildProbe(), { views: undefined });
  site.misbehave(/modules\/(probe|company-logo)\//, answer(404));
  await page.goto(site.url);
  await expect(page.locator('[data-mullion-region=CompanyRegion]').getByRole('alert')).toContainText(
    'company-logo',
  );
  await expect(page.locator('.mullion-notices').getByRole('alert')).toContainText('probe');
  await expectAccessible(page);
});

test('F-2 a remote that never answers holds up no other, and its late answer changes nothing', async ({
  page,
}) => {
  await site.addModule(
    await buildProbe({ evaluate: 'globalThis.evaluations = (globalThis.evaluations ?? 0) + 1;' }),
  );
  const late = [];
  const undo = site.misbehave(probeEntry, (_request, _response, serve) => late.push(serve));
  await page.clock.install();
  await page.goto(site.url, { waitUntil: 'commit' });
  await expectMathWorks(page);
  await page.getByRole('tab', { name: 'Probe' }).click();
  await page.clock.fastForward(9000);

  async function repair() {
    late.forEach((serve) => serve());
    await expect(page.locator('script[src*=modules]')).toHaveCount(0);
    await expect(page.getByRole('alert')).toBeVisible();
    undo();
  }
  await expectContained(page, reports, { cause: 'did not answer in time', phase: 'fetch', repair });
  expect(await page.evaluate(() => globalThis.evaluations)).toBe(1);
});

test('F-2 an activate that never settles is contained, and its late end changes nothing', async ({
  page,
}) => {
  await site.addModule(
    await buildProbe({
      activate: 'if (!globalThis.mended) await new Promise((end) => (globalThis.end = end));',
    }),
  );
  await page.clock.install();
  await page.goto(site.url);
  await page.waitForFunction(() => globalThis.end);
  await page.clock.fastForward(9000);

  async function repair() {
    await page.evaluate(() => globalThis.end());
    await expect(running(page)).toHaveCount(0);
    await mend(page);
  }
  await expectContained(page, reports, { cause: 'did not finish in time', phase: 'activate', repair });
});

test('F-3 HTML is named as such in an entry without an integrity hash too', async ({ page }) => {
  await site.addModule(await buildProbe(), { integrity: undefined });
  const repair = site.misbehave(probeEntry, answer(200, '<!doctype html><p>Home', 'text/html'));
  await page.goto(site.url);
  await expectContained(page, reports, { cause: 'HTML where a script was expected', phase: 'fetch', repair });
});

test('F-4 a lazy chunk with other bytes is never run, and is contained', async ({ page }) => {
  const files = { 'late.tsx': 'export default () => <p>Late part</p>;' };
  await site.addModule(
    await buildProbe({
      evaluate: `const Late = lazy(() => import('./late.tsx'));`,
      extra: '<Late />',
      files,
    }),
  );
  const repair = site.misbehave(
    /modules\/probe\/1.0.0\/(?!remote-entry)/,
    answer(200, 'document.title = "ran"', 'text/javascript'),
  );
  await page.goto(site.url);
  await expectContained(page, reports, { cause: 'chunk', phase: 'render', repair });
  await expect(page.getByText('Late part')).toBeVisible();
  await expect(page).toHaveTitle('Virtual Calculator 1.0.0');
});

test('F-5 a module that throws as it is evaluated is contained', async ({ page }) => {
  await site.addModule(await buildProbe({ evaluate: throwsUntilMended }));
  await page.goto(site.url);
  await expectContained(page, reports, {
    cause: 'The probe broke.',
    phase: 'evaluate',
    repair: () => mend(page),
  });
});

for (const [script, cause] of [
  ['throw new Error("Top level.")', 'Top level.'],
  ['function (', 'threw an error'],
  ['// nothing', 'exposes no module'],
]) {
  test(`F-5 the script \`${script}\` is contained`, async ({ page }) => {
    const { entry } = await site.addModule(await buildProbe(), { integrity: undefined });
    const file = join(site.dir, entry);
    const sound = readFileSync(file);
    writeFileSync(file, script);
    await page.goto(site.url);
    await expectContained(page, reports, {
      cause,
      phase: 'evaluate',
      repair: () => writeFileSync(file, sound),
    });
  });
}

test('F-5 a remote that exposes no module is contained, and Retry finds the release that mends it', async ({
  page,
}) => {
  const { views } = await site.addRelease(await buildProbe({ version: '2.0.0' }));
  await site.addModule(
    await buildModule({ name: 'probe', files: { 'module.ts': 'export const answer = 42;' } }),
    {
      views,
    },
  );
  await page.goto(site.url);
  const repair = async () => site.addModule(await buildProbe({ version: '2.0.0' }));
  await expectContained(page, reports, { cause: 'exposes no module', phase: 'evaluate', repair });
});

test('F-6 an activate that throws is contained, and nothing that it registered remains', async ({ page }) => {
  const activate = `
    context.regions.add('MathRegion', { id: 'second', title: 'Second', view: Probe });
    context.events.subscribe(defineEvent('calculator/calculated'), () => (globalThis.heard = true));
    context.services.provide({ id: 'probe/service' }, () => 1);
    context.commands.register({ id: 'calculator/calculate', activeAware: true }, { ...createCommand({ execute() {}, canExecute: () => false }), isActive: true });
    ${throwsUntilMended}`;
  await site.addModule(
    await buildProbe({
      activate,
      evaluate: `import './look.css';`,
      files: { 'look.css': 'p { --probe: 1 }' },
    }),
  );
  await page.goto(site.url);

  async function repair() {
    await expect(page.getByRole('tab', { name: 'Second' })).toHaveCount(0);
    expect(await page.evaluate(() => globalThis.heard)).toBeUndefined();
    const css = await page.evaluate(() =>
      document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
    );
    expect(css.join()).not.toContain('--probe');
    await mend(page);
  }
  await expectContained(page, reports, { cause: 'The probe broke.', phase: 'activate', repair });
});

for (const [name, range, have] of [
  ['react', '^18.2.0', '19\\.'],
  ['@mullion/infrastructure', '^2.0.0', '1\\.'],
]) {
  test(`F-7 a module that needs ${name} ${range} is refused before it runs, whoever says so`, async ({
    page,
  }) => {
    const dist = await buildProbe({
      evaluate: 'document.title = "ran";',
      mullion: { requires: { [name]: range } },
    });
    for (const fields of [{}, { requires: undefined }]) {
      await site.addModule(dist, fields);
      await page.goto(site.url);
      await expect(page.getByRole('alert')).toContainText(
        new RegExp(`${name} \\${range}, but the shell has ${have}`),
      );
      await expect(page).toHaveTitle('Virtual Calculator 1.0.0');
    }
  });
}

test('F-8 a dependent names the dependency that failed, and loads when that recovers', async ({ page }) => {
  await site.addModule(await buildProbe(), { dependsOn: ['application-logo'] });
  const repair = site.misbehave('modules/application-logo/', answer(500));
  await page.goto(site.url);
  await expect(page.getByRole('tabpanel').getByRole('alert')).toContainText("needs 'application-logo'");
  repair();
  await page
    .locator('[data-mullion-region=ApplicationRegion]')
    .getByRole('button', { name: 'Retry' })
    .click();
  await expect(running(page)).toBeVisible();
});

for (const [title, fault, cause] of [
  ['unreachable', (request) => request.socket.destroy(), 'could not be reached'],
  ['missing', answer(404), 'answered 404'],
  ['empty', answer(200), 'is empty'],
  ['cut short', answer(200, '{ "modules": [{ "na'), 'line 1, column'],
  ['HTML', answer(200, '<!doctype html>', 'text/html'), 'HTML came'],
  ['of a newer format', answer(200, '{ "formatVersion": 2 }'), 'formatVersion 2'],
]) {
  test(`F-9 a manifest that is ${title} gives a message and Retry, or the last good one`, async ({
    page,
  }) => {
    const repair = site.misbehave('manifest.json', fault);
    await page.goto(site.url);
    await expect(page.getByRole('alert')).toContainText(cause);
    repair();
    await page.getByRole('button', { name: 'Retry' }).click();
    await expectMathWorks(page);

    site.misbehave('manifest.json', fault);
    await page.reload();
    await expectMathWorks(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await reports()).toEqual([
      expect.objectContaining({ phase: 'catalog', message: expect.stringContaining(cause) }),
    ]);
  });
}

test('F-10 an entry on another origin, or with a data: or javascript: URL, is refused without a request', async ({
  page,
  secondOrigin,
}) => {
  site.editManifest((manifest) => {
    const foreign = `${secondOrigin.url}remote-entry.js`;
    const entries = [
      foreign,
      foreign.replace('http:', ''),
      'data:text/javascript,document.title=1',
      'javascript:document.title=1',
    ];
    manifest.settings.allowedOrigins = [secondOrigin.origin];
    manifest.modules.push(...entries.map((entry, index) => ({ name: `stranger-${index}`, entry })));
  });
  await page.goto(site.url);
  await expect(page.getByRole('alert').filter({ hasText: 'is refused' })).toHaveCount(4);
  await expectMathWorks(page);
  await expect(page).toHaveTitle('Virtual Calculator 1.0.0');
  expect(secondOrigin.requests).toEqual([]);
});

test('F-11 lazy chunks and images work under a sub-path, and from a second origin', async ({
  page,
  openSite,
  secondOrigin,
}) => {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><desc>${'x'.repeat(20_000)}</desc></svg>`;
  const files = {
    'dot.svg': picture,
    'late.tsx': `import dot from './dot.svg'; export default () => <img alt="Dot" src={dot} />;`,
  };
  const dist = await buildProbe({
    evaluate: `const Late = lazy(() => import('./late.tsx'));`,
    extra: '<Late />',
    files,
  });
  const nested = await openSite('calculator', { subPath: 'team/app', allowedOrigins: [secondOrigin.origin] });

  for (const server of [nested, secondOrigin]) {
    await nested.addModule(dist, await server.addRelease(dist));
    await page.goto(nested.url);
    await expect(page.getByRole('img', { name: 'Dot' })).toHaveJSProperty('naturalWidth', 7);
    expect(server.requests.filter((path) => path.includes('modules/probe/'))).toHaveLength(3);
    expect(await reports()).toEqual([]);
  }
});

test('MOD-5 MOD-6 MOD-8 MOD-13 remotes download side by side, each once, and on-demand ones not at all', async ({
  page,
}) => {
  await site.addModule(await buildProbe(), { dependsOn: ['company-logo'] });
  site.editManifest(({ modules }) =>
    modules.push({ name: 'later', entry: 'modules/later.js', load: 'on-demand' }),
  );
  const held = [];
  site.misbehave('modules/company-logo/', (_request, _response, serve) => held.push(serve));
  await page.goto(site.url, { waitUntil: 'commit' });
  await expect(page.getByRole('heading', { name: 'Virtual Calculator' })).toBeVisible();
  await expect.poll(() => site.requests.some((path) => probeEntry.test(path))).toBe(true);
  await expect(running(page)).toHaveCount(0);

  held.forEach((serve) => serve());
  await expect(running(page)).toBeVisible();
  const fetched = site.requests.filter((path) => path.includes('modules/'));
  expect(fetched).toEqual([...new Set(fetched)]);
  expect(fetched).not.toContain('/modules/later.js');
});

test('a manifest in UTF-16, with comments and trailing commas, starts the calculator', async ({ page }) => {
  const file = join(site.dir, 'manifest.json');
  const text = `\uFEFF// By hand\r\n${readFileSync(file, 'utf8').trim().replace(/}$/, ',}')}`;
  writeFileSync(file, Buffer.from(text, 'utf16le'));
  await page.goto(site.url);
  await expectMathWorks(page);
  expect(await reports()).toEqual([]);
});
