import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { buildShell, expect, test } from '../support/index.ts';
import { answer, buildProbe, expectMathWorks, poll, recordReports, running } from './probe.ts';

const note = (page) => page.getByRole('textbox', { name: 'Note' });
const caret = (field) => field.evaluate((input) => [input.selectionStart, input.selectionEnd]);
const hasLoaded = (page, name, times) =>
  page.waitForFunction(
    ([name, times]) => performance.getEntriesByName(`mullion:${name}`).length === times,
    [name, times],
  );

let site, reports;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite();
  reports = await recordReports(page);
});

async function release(page, dist, fields?) {
  await site.addModule(dist, fields);
  await poll(page, site);
}

test('F-21 a release of Math lands while a user types in it, and text, focus, caret and tab are kept', async ({
  page,
}) => {
  const next = await buildCached(join(root, 'apps/calculator/math'), { local: true });
  site.editManifest(({ settings }) => (settings.pollSeconds = 0.2));
  await page.goto(site.url);
  await page.getByRole('tab', { name: 'Subtract' }).click();
  await page.getByRole('textbox', { name: 'Integer One' }).fill('9000');
  const field = page.getByRole('textbox', { name: 'Integer Two' });
  await field.pressSequentially('1234');
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  const before = await field.elementHandle();

  await site.addModule(next);
  await hasLoaded(page, 'math', 2);
  expect(await before.evaluate((input) => input.isConnected)).toBe(false);
  await expect(field).toBeFocused();
  expect(await caret(field)).toEqual([2, 3]);
  await page.keyboard.type('9\n');
  await expect(page.getByRole('status', { name: 'Formula' })).toHaveText('9000 - 1294 = 7706');
});

test('F-21 an upgrade waits for an open dialog, a running command and a half-composed character', async ({
  page,
}) => {
  const evaluate = `
    import { getDialogs } from '@mullion/infrastructure/dialogs';
    import { useUnsavedWork } from '@mullion/infrastructure/react';`;
  const activate = 'globalThis.staged = context.version;';
  // Without its word, the clicks themselves would keep the release waiting.
  const render = 'useUnsavedWork(false);';
  const extra = `
    <button onClick={() => getDialogs(context).confirm({ title: 'Sure?', message: '' })}>Ask</button>
    <button onClick={() => createCommand({ execute: () => new Promise((end) => (globalThis.end = end)) }).execute()}>Work</button>`;
  const builds = [];
  for (const version of ['1.0.0', '2.0.0'])
    builds.push([version, await buildProbe({ version, evaluate, activate, render, extra })]);
  const input = await page.context().newCDPSession(page);
  const button = (name) => () => page.getByRole('button', { name }).click();
  const compose = async () => {
    await note(page).focus();
    await input.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  };
  await site.addModule(builds[0][1]);
  await page.goto(site.url);
  await poll(page, site);

  for (const [begin, end] of [
    [button('Ask'), button('OK')],
    [button('Work'), () => page.evaluate(() => globalThis.end())],
    [compose, () => input.send('Input.insertText', { text: '日' })],
  ]) {
    const [[version, dist], [old]] = builds.reverse();
    await begin();
    await release(page, dist);
    await page.waitForFunction((version) => globalThis.staged === version, version);
    await poll(page, site);
    await expect(running(page, old)).toBeVisible();
    await end();
    await expect(running(page, version)).toBeVisible();
  }
  await expect(note(page)).toHaveValue('日');
});

test('F-21 what is typed while the new release still loads its view is not lost', async ({ page }) => {
  const files = { 'late.tsx': 'export default () => null;' };
  const evaluate = `const Late = lazy(() => new Promise((resolve) => (globalThis.reveal = resolve)).then(() => import('./late.tsx')));`;
  await site.addModule(await buildProbe());
  await page.goto(site.url);
  await note(page).fill('ad');
  await page.keyboard.press('ArrowLeft');
  await release(page, await buildProbe({ version: '2.0.0', evaluate, extra: '<Late />', files }));
  await page.waitForFunction(() => globalThis.reveal);
  for (const key of ['b', 'x', 'Backspace']) await page.keyboard.press(key);
  await page.evaluate(() => globalThis.reveal());
  await expect(note(page)).toBeFocused();
  await page.keyboard.press('c');
  await expect(note(page)).toHaveValue('abcd');
});

test('F-22 whichever way a release is broken, the running one stays with its state, and it is not tried again', async ({
  page,
  allowErrors,
  secondOrigin,
}) => {
  allowErrors();
  const spoil = `store.setState({ text: 'spoilt' });`;
  const late = {
    evaluate: `const Late = lazy(() => import('./late.tsx'));`,
    extra: '<Late />',
    files: { 'late.tsx': 'export default () => null;' },
  };
  const sound = await buildProbe({ version: '2.0.0', ...late });
  const serving = (path, fault) => ({ dist: sound, path, fault });
  const cases = [
    serving('probe/2.0.0/remote-entry', answer(404)),
    serving('probe/2.0.0/remote-entry', answer(200, '<html>', 'text/html')),
    serving('probe/2.0.0/remote-entry', answer(200, 'tampered()', 'text/javascript')),
    serving('probe/2.0.0/chunk', answer(200, 'tampered()', 'text/javascript')),
    { dist: sound, fields: { requires: { react: '^20.0.0' } } },
    { dist: sound, fields: { dependsOn: ['gone'] } },
    { dist: sound, fields: { entry: `${secondOrigin.url}remote-entry.js` } },
    { dist: sound, fields: { load: 'whenever' } },
    { dist: await buildProbe({ version: '3.0.0', evaluate: 'throw new Error("No.");' }) },
    { dist: await buildProbe({ version: '4.0.0', activate: `${spoil} throw new Error("No.");` }) },
    { dist: await buildProbe({ version: '5.0.0', activate: spoil, render: 'throw new Error("No.");' }) },
    {
      dist: await buildProbe({
        version: '6.0.0',
        activate: `${spoil} context.regions.add('MathRegion', { id: 'add', view: Probe });`,
      }),
    },
  ];
  await site.addModule(await buildProbe());
  await page.goto(site.url);
  await note(page).fill('precious');
  await page.keyboard.press('ArrowLeft');

  for (const [index, { dist, fields, path, fault }] of cases.entries()) {
    const undo = path && site.misbehave(path, fault);
    // A new version each time, as the same release would not be tried again.
    await release(page, dist, { version: `9.0.${index}`, ...fields });
    await expect.poll(reports).toHaveLength(index + 1);
    await expect(running(page)).toBeVisible();
    await expect(note(page)).toHaveValue('precious');
    await expect(note(page)).toBeFocused();
    expect(await caret(note(page))).toEqual([7, 7]);
    await expect(page.getByRole('alert')).toHaveCount(0);

    site.requests.length = 0;
    await poll(page, site);
    await poll(page, site);
    expect(site.requests.filter((request) => request.includes('modules/probe'))).toEqual([]);
    undo?.();
  }
  await release(page, sound);
  await expect(running(page, '2.0.0')).toBeVisible();
  await expect(note(page)).toHaveValue('precious');
  expect(await reports()).toHaveLength(cases.length);
});

test('F-22 a release whose hidden view would crash is refused', async ({ page, allowErrors }) => {
  allowErrors('No.');
  await site.addModule(await buildProbe());
  await page.goto(site.url);
  await note(page).fill('precious');
  await page.getByRole('tab', { name: 'Subtract' }).click();
  await release(page, await buildProbe({ version: '2.0.0', render: 'throw new Error("No.");' }));
  await expect.poll(reports).toEqual([expect.objectContaining({ version: '2.0.0', phase: 'render' })]);
  await page.getByRole('tab', { name: 'Probe' }).click();
  await expect(running(page)).toBeVisible();
  await expect(note(page)).toHaveValue('precious');
});

test('F-23 release 1, then 2, then 1 again: each runs its own code, chunks and styles', async ({ page }) => {
  const build = (version, size) =>
    buildProbe({
      version,
      evaluate: `import './entry.css'; const Late = lazy(() => import('./late.tsx'));`,
      extra: '<Late />',
      files: {
        'entry.css': `p { font-size: ${size}px }`,
        'late.css': `em { margin-left: ${size}px; ${size === 22 ? 'font-style: normal' : ''} }`,
        'late.tsx': `import './late.css'; export default () => <em>Chunk ${version}</em>;`,
      },
    });
  await page.goto(site.url);
  for (const [version, size] of [
    ['1.0.0', 11],
    ['2.0.0', 22],
    ['1.0.0', 11],
  ]) {
    await release(page, await build(version, size));
    await page.getByRole('tab', { name: 'Probe' }).click();
    await expect(running(page, version)).toHaveCSS('font-size', `${size}px`);
    await expect(page.getByText(`Chunk ${version}`)).toHaveCSS('margin-left', `${size}px`);
    await expect(page.getByText(`Chunk ${version}`)).toHaveCSS(
      'font-style',
      size === 22 ? 'normal' : 'italic',
    );
  }
});

for (const [how, options] of [
  ['is missing', undefined],
  ['throws in activate', { activate: 'throw new Error("No.");' }],
  ['throws as it renders', { render: 'throw new Error("No.");' }],
]) {
  test(`F-1 F-6 F-12 a fresh page whose live release or canary ${how} runs the last good one, and shows no error`, async ({
    page,
    allowErrors,
  }) => {
    allowErrors();
    const good = await site.addRelease(await buildProbe());
    const broken = options
      ? await site.addRelease(await buildProbe({ version: '2.0.0', ...options }))
      : { ...good, version: '2.0.0', entry: 'gone.js' };
    const releaseOf = ({ name, ...release }) => release;
    await page.addInitScript(() => {
      new MutationObserver(() => (globalThis.sawAlert ||= document.querySelector('[role=alert]'))).observe(
        document,
        { subtree: true, childList: true },
      );
    });

    for (const entry of [
      { ...broken, fallback: releaseOf(good) },
      { ...good, canary: { ...releaseOf(broken), percent: 100 } },
    ]) {
      await site.addModule(await buildProbe(), entry);
      await page.goto(site.url);
      await expect(running(page)).toBeVisible();
      expect(await reports()).toEqual([expect.objectContaining({ module: 'probe', version: '2.0.0' })]);
      expect(await page.evaluate(() => globalThis.sawAlert)).toBeNull();
    }
  });
}

test('polls are conditional, pause while the page is hidden, and bring changed settings and an offer of a new shell', async ({
  page,
}) => {
  const conditions = [];
  site.misbehave('manifest.json', (request, _, serve) => {
    conditions.push(request.headers['if-none-match']);
    serve();
  });
  site.editManifest(({ settings }) => (settings.pollSeconds = 0.2));
  await page.clock.install();
  await page.goto(site.url);
  await expectMathWorks(page);
  await expect.poll(() => conditions.length).toBeGreaterThan(2);
  expect(conditions.slice(1)).not.toContain(undefined);

  const setVisibility = (value) =>
    page.evaluate(
      (value) => Object.defineProperty(document, 'visibilityState', { value, configurable: true }) && null,
      value,
    );
  await setVisibility('hidden');
  await page.evaluate(() => {
    const { fetch } = globalThis;
    globalThis.fetches = 0;
    globalThis.fetch = (...parameters) => {
      globalThis.fetches++;
      return fetch(...parameters);
    };
  });
  // Ten polls' worth, and too little for a request that is still under way to time out.
  await page.clock.runFor(2000);
  expect(await page.evaluate(() => globalThis.fetches)).toBe(0);

  site.editManifest((manifest) => {
    manifest.shell.version = '2.0.0';
    manifest.settings.integerWidth = 64;
  });
  await setVisibility('visible');
  await poll(page, site);
  await expect(page.getByRole('button', { name: 'Reload' })).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Integer Two' })).toHaveValue('30');
  await page.getByRole('textbox', { name: 'Integer One' }).fill('9000000000');
  await page.getByRole('button', { name: 'Calculate' }).click();
  await expect(page.getByRole('status', { name: 'Total' })).toHaveText('9000000030');
});

test("F-25 after 200 loads and unloads, subscriptions, nodes and styles are where they began, and no release's objects remain", async ({
  page,
  openSite,
}) => {
  const main = `
    import { bootstrap } from '@mullion/host';
    import { Region } from '@mullion/infrastructure/react';
    globalThis.timings = [];
    const logger = { log: ({ level, module, duration }) => level === 'info' && timings.length < 1 && timings.push({ module, duration }) };
    globalThis.host = bootstrap({ logger, shell: () => <Region name="MathRegion" kind="tabs" /> });`;
  const activate = `
    const ballast = new Array(100_000).fill(1);
    (globalThis.activations ??= []).push(new WeakRef(ballast));
    context.events.subscribe({ id: 'ping' }, () => (globalThis.pings += ballast[0]));
    context.services.provide({ id: 'probe/service' }, () => ballast);
    context.commands.register({ id: 'all' }, createCommand({ execute: () => ballast, observes: [store] }));`;
  const probe = await buildProbe({
    activate,
    evaluate: `import './look.css';`,
    files: { 'look.css': 'p { margin: 0 }' },
    mullion: { load: 'on-demand', views: [] },
  });
  await page.goto(
    (await openSite({ shell: await buildShell({ files: { 'main.tsx': main } }), modules: [probe] })).url,
  );
  const devtools = await page.context().newCDPSession(page);

  async function cycle(times) {
    await page.evaluate(async (times) => {
      await host.started;
      for (let count = 0; count < times; count++) {
        await host.context.modules.load('probe');
        if (!document.querySelector('input')) throw new Error('The view did not show.');
        await host.context.modules.unload('probe');
      }
    }, times);
    await devtools.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => {
      globalThis.pings = 0;
      host.context.events.publish({ id: 'ping' });
      return {
        pings: globalThis.pings,
        // The element of a lazy chunk of the shell's is there only while that loads.
        nodes: document.querySelectorAll(':not(script[src*="shell/"])').length,
        sheets: document.adoptedStyleSheets.length,
        services: host.context.diagnostics.services().length,
        // React keeps the tree before the last until it renders again.
        isReleased: (globalThis.activations ?? []).filter((reference) => reference.deref()).length <= 1,
      };
    });
  }

  const before = await cycle(0);
  expect(await cycle(200)).toEqual(before);
  expect(await page.evaluate(() => globalThis.timings)).toEqual([
    { module: 'probe', duration: expect.any(Number) },
  ]);
});
