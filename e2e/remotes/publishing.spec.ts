import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectMathWorks, poll } from '../faults/probe.ts';
import { runMullion } from '../support/index.ts';
import { buildRemote } from './build-remote.ts';
import { counter, exposing, singletons, widget } from './projects.ts';
import { expect, expectWidgetWorks, list, open, place, test } from './test.ts';

const flags = (version) => ['--name', 'widgets', '--release', version, '--region', 'MathRegion'];
const publish = async (site, project, version, ...more) =>
  runMullion(['publish', await buildRemote(project), '--site', site.dir, ...flags(version), ...more]);
const run = (site, ...args) => runMullion([...args, '--site', site.dir]);
const readManifest = (site) => JSON.parse(readFileSync(join(site.dir, 'manifest.json'), 'utf8'));
const findEntry = (site) => readManifest(site).modules.find(({ name }) => name === 'widgets');
const second = { label: 'second', colour: 'rgb(4, 5, 6)' };

for (const options of [{ tool: 'enhanced', react: 17 }, { tool: 'rsbuild' }, { tool: 'vite' }]) {
  test(`FED-7 a build of ${options.tool} is published, upgraded and rolled back in an open page, without losing what was typed`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite();
    expect(await publish(site, widget(options), '1.0.0')).toEqual({
      ok: true,
      stdout: expect.stringMatching(/^Published widgets 1\.0\.0\.\nThis adds [\d.]+ kB to start-up\.\n$/),
      stderr: '',
    });
    expect(findEntry(site)).toMatchObject({
      entry: 'modules/widgets/1.0.0/mf-manifest.json',
      integrity: expect.stringMatching(/^sha384-/),
    });
    await page.goto(site.url);
    const panel = await open(page, 'widgets');
    await expect(panel.getByText('widgets on React')).toBeVisible();
    expect((await publish(site, widget({ ...options, ...second }), '2.0.0', '--no-verify')).ok).toBe(true);
    await poll(page, site);
    await expect(panel.getByText('second on React')).toBeVisible();

    await panel.getByRole('textbox', { name: 'Note' }).fill('Half a thought');
    expect((await run(site, 'rollback', 'widgets')).ok).toBe(true);
    await poll(page, site);
    const update = page.getByRole('button', { name: 'Update now' });
    await expect(update).toBeVisible();
    // The release that waits has changed nothing, and the running one still gets its own chunks.
    await expectWidgetWorks(panel, 'second', second.colour);
    await expect(panel.getByRole('textbox', { name: 'Note' })).toHaveValue('Half a thought');
    await update.click();
    await expectWidgetWorks(panel, 'widgets');
    expect(await page.evaluate(() => self.mounted)).toEqual(['widgets']);
    expect(await run(site, 'check')).toMatchObject({ ok: true, stderr: '' });
  });
}

const crashing = widget({
  react: 17,
  files: { 'src/widget.js': `import 'react'; export default () => { throw new Error('Broken at birth'); };` },
});

test('FED-7 a broken build fails verification, gives way to the fallback, and as a canary reaches only its share', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('Broken at birth');
  const site = await openSite();
  await publish(site, widget({ react: 17 }), '1.0.0', '--no-verify');
  expect(await publish(site, crashing, '2.0.0')).toMatchObject({
    ok: false,
    stderr: expect.stringMatching(/site is unchanged[^]*Broken at birth/),
  });
  expect(await publish(site, crashing, '1.0.0')).toMatchObject({
    ok: false,
    stderr: expect.stringContaining('A release never changes'),
  });

  await publish(site, widget({ react: 17, ...second }), '2.0.0', '--no-verify', '--canary', '0');
  await page.goto(site.url);
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
  await run(site, 'promote', 'widgets');
  await publish(site, crashing, '3.0.0', '--no-verify');
  await page.reload();
  await expectWidgetWorks(await open(page, 'widgets'), 'second', second.colour);
});

for (const [part, tool, pick] of [
  ['entry', 'enhanced', ({ metaData }) => metaData.remoteEntry.name],
  ['chunk', 'rsbuild', ({ exposes }) => exposes[0].assets.js.sync[0]],
  ['stylesheet', 'rsbuild', ({ exposes }) => exposes[0].assets.css.sync[0]],
  ['ES module', 'vite', ({ exposes }) => exposes[0].assets.js.sync.find((path) => path.includes('widget-'))],
]) {
  test(`FED-7 a changed ${part} of a build of ${tool} is not used`, async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors();
    const site = await openSite();
    await publish(site, widget({ tool }), '1.0.0', '--no-verify');
    const folder = join(site.dir, 'modules/widgets/1.0.0');
    const path = pick(JSON.parse(readFileSync(join(folder, 'mf-manifest.json'), 'utf8')));
    appendFileSync(join(folder, path), path.endsWith('.css') ? 'p{}' : ';self.isTampered = true;');
    await page.goto(site.url);
    await expect((await open(page, 'widgets')).getByRole('alert')).toContainText(
      'does not match its integrity hash',
    );
    expect(await page.evaluate(() => self.isTampered)).toBeUndefined();
    expect(await run(site, 'check')).toMatchObject({ ok: false, stderr: expect.stringContaining(path) });
  });
}

test('FED-7 a build of another bundler may expose a Mullion module', async ({ page, openSite }) => {
  const site = await openSite();
  const source = `
    import { defineModule } from '@mullion/infrastructure';
    import { useModuleContext } from '@mullion/infrastructure/react';
    const View = () => 'I am ' + useModuleContext().name + ' ' + useModuleContext().version;
    export default defineModule({ activate: ({ regions }) => regions.add('MathRegion', { id: 'own', title: 'Own', view: View }) });`;
  const shared = {
    ...singletons,
    '@mullion/infrastructure': { singleton: true },
    '@mullion/infrastructure/react': { singleton: true },
  };
  const published = await publish(
    site,
    exposing(source, { tool: 'rsbuild', federation: { shared } }),
    '1.0.0',
  );
  expect(published).toMatchObject({
    ok: true,
    stderr: expect.stringContaining("Its view has the id 'own'. Give that as --view"),
  });
  await page.goto(site.url);
  await expect(await open(page, 'Own')).toHaveText('I am widgets 1.0.0');
  await expectMathWorks(page);
});

test('FED-7 a release takes the place of a remote that was listed by hand, which becomes its fallback', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  list(site, await place(site, 'widgets', widget({ tool: 'webpack' })));
  await page.goto(site.url);
  const panel = await open(page, 'widgets');
  await expect(panel.getByText('widgets on React')).toBeVisible();
  expect((await publish(site, widget({ tool: 'vite', ...second }), '2.0.0', '--no-verify')).ok).toBe(true);
  await poll(page, site);
  await expect(panel.getByText('second on React')).toHaveCSS('color', second.colour);
  await run(site, 'rollback', 'widgets');
  await poll(page, site);
  await expectWidgetWorks(panel, 'widgets');
});

test('FED-7 a build that can not work from its folder is refused, naming the setting, and so is bad input', async ({
  openSite,
  tempDir,
}) => {
  const site = await openSite();
  const before = readManifest(site);
  async function edited(project, edit) {
    const copy = join(tempDir, `edited-${Math.random()}`);
    cpSync(await buildRemote(project), copy, { recursive: true });
    const file = join(copy, 'mf-manifest.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    const text = edit(manifest, copy);
    writeFileSync(file, typeof text === 'string' ? text : JSON.stringify(manifest));
    return copy;
  }
  const good = await buildRemote(widget({}));
  const cases = [
    [
      await edited(widget({}), (_, copy) => writeFileSync(join(copy, 'release.json'), '{}')),
      /keeps for its own record/,
    ],
    [await buildRemote(widget({ publicPath: '/' })), /publicPath '\/'.*output\.publicPath to 'auto'/],
    [await buildRemote(widget({ tool: 'rsbuild', publicPath: '/' })), /output\.assetPrefix/],
    [
      await buildRemote(widget({ tool: 'vite', publicPath: 'https://cdn.example.com/cdn/' })),
      /Vite's base to '.\/'/,
    ],
    [
      await edited(
        widget({ tool: 'vite', publicPath: '/' }),
        ({ metaData }) => void (metaData.publicPath = 'auto'),
      ),
      /asks for '\/assets\/dot-.*Vite's base/,
    ],
    [
      await edited(widget({}), ({ metaData }) => void (metaData.getPublicPath = 'return "/"')),
      /'getPublicPath'/,
    ],
    [
      await edited(widget({}), ({ exposes }) => void exposes.push({ path: './Other' })),
      /--expose: \.\/Widget, \.\/Other/,
    ],
    [
      await edited(widget({}), (_, folder) => rmSync(join(folder, 'remoteEntry.js'))),
      /remoteEntry\.js is missing/,
    ],
    [await edited(widget({}), () => '{'), /mf-manifest\.json is refused/],
    [join(site.dir, 'modules'), /has an mf-manifest\.json/],
    [join(site.dir, 'modules/math/1.0.0'), /--name is for a build of another bundler/],
    [good, /--name NAME --release VERSION/, []],
    [good, /--name is "..\/up", but must be letters/, ['--name', '../up', '--release', '1']],
  ];
  for (const [dist, message, args = flags('1.0.0')] of cases)
    expect(await run(site, 'publish', dist, ...args)).toMatchObject({
      ok: false,
      stderr: expect.stringMatching(message),
    });
  expect(readManifest(site)).toEqual(before);
});

/** Release `major` of a remote has that version of a singleton, and a style of its own. */
const withSingleton = (major, { label = `release ${major}`, before = '', ...options } = {}) =>
  counter('widgets', `${major}.0.0`, {
    ...options,
    share: { requiredVersion: `^${major}.0.0` },
    files: {
      'src/widget.css': `[role=tablist] { --${label.replace(' ', '-')}: on; }`,
      'src/widget.js': `
        import React from 'react';
        import { next } from 'tally';
        import './widget.css';
        ${before}
        const text = '${label}: ' + next();
        export default () => React.createElement('p', null, text);`,
    },
  });

for (const tool of ['enhanced', 'vite']) {
  test(`FED-7 a release from ${tool} keeps the singleton of the one before unless its major differs, and none of its styles`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite();
    await publish(site, withSingleton(1, { tool }), '1.0.0', '--no-verify');
    await page.goto(site.url);
    const panel = await open(page, 'widgets');
    await expect(panel).toHaveText('release 1: tally 1.0.0 counts 1');
    const tabs = page.getByRole('tablist').first();
    await expect(tabs).toHaveCSS('--release-1', 'on');

    await publish(site, withSingleton(1, { tool, label: 'fix 1' }), '1.1.0', '--no-verify');
    await poll(page, site);
    await expect(panel).toHaveText('fix 1: tally 1.0.0 counts 2');
    await expect(tabs).toHaveCSS('--fix-1', 'on');
    await expect(tabs).toHaveCSS('--release-1', '');

    await publish(site, withSingleton(2, { tool }), '2.0.0', '--no-verify');
    await poll(page, site);
    await expect(panel).toHaveText('release 2: tally 2.0.0 counts 1');
  });
}

test("FED-5 a failed release's singleton is forced on neither its fallback nor another remote", async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('Not here');
  const site = await openSite();
  await publish(site, withSingleton(1, { tool: 'enhanced' }), '1.0.0', '--no-verify');
  await publish(site, withSingleton(2, { before: `throw new Error('Not here');` }), '2.0.0', '--no-verify');
  list(site, {
    ...(await place(site, 'older', counter('older', '1.0.0', { tool: 'webpack' }))),
    load: 'on-demand',
  });
  await page.goto(site.url);
  await expect(await open(page, 'widgets')).toHaveText('release 1: tally 1.0.0 counts 1');
  const button = (await open(page, 'older')).getByRole('button');
  await button.click();
  await expect(button).toHaveText('tally 1.0.0 counts 2');
});

const dialogs = {
  'React 17': (label) =>
    exposing(
      `import React from 'react';
      import { createPortal } from 'react-dom';
      const h = React.createElement;
      export default function Widget() {
        const [isOpen, setOpen] = React.useState(false);
        const toggle = () => h('button', { onClick: () => setOpen(!isOpen) }, isOpen ? 'Close' : 'Open');
        return h('p', null, '${label}', h('button', { onClick: () => setOpen(true) }, 'Open'),
          isOpen && createPortal(h('div', null, h('input', { 'aria-label': 'Reason' }), toggle()), document.body));
      }`,
      { react: 17, federation: { shared: singletons } },
    ),
  Vue: (label) =>
    exposing(
      `import { h, ref, Teleport } from 'vue';
      export default {
        setup() {
          const isOpen = ref(false);
          const button = (text, value) => h('button', { onClick: () => (isOpen.value = value) }, text);
          const dialog = () => h('div', { style: 'position: fixed; bottom: 0' }, [h('input', { 'aria-label': 'Reason' }), button('Close', false)]);
          return () => h('p', ['${label}', button('Open', true), isOpen.value && h(Teleport, { to: 'body' }, [dialog()])]);
        },
      };`,
      { federation: { shared: { vue: { singleton: true } } } },
    ),
};

for (const [library, withDialog] of Object.entries(dialogs)) {
  test(`F-32 a release waits for what was typed into a dialog that ${library} has put outside the view`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite();
    await publish(site, withDialog('First'), '1.0.0', '--no-verify');
    await publish(site, withDialog('Second'), '2.0.0', '--no-verify');
    await page.goto(site.url);
    const panel = await open(page, 'widgets');
    await panel.getByRole('button', { name: 'Open' }).click();
    await page.getByLabel('Reason').fill('Half a thought');

    await run(site, 'rollback', 'widgets');
    await poll(page, site);
    await expect(page.getByRole('button', { name: 'Update now' })).toBeVisible();
    await expect(page.getByLabel('Reason')).toHaveValue('Half a thought');
    await page.getByLabel('Reason').clear();
    await page.getByRole('button', { name: 'Close' }).click();
    // Nothing accounts for the clicks, as the remote gives no word.
    await poll(page, site);
    await expect(panel).toContainText('Second');
    await page.getByRole('button', { name: 'Update now' }).click();
    await expect(panel).toContainText('First');
  });
}

test('FED-7 a published build keeps the path and order of the entry that it replaces, unless flags move it', async ({
  openSite,
}) => {
  const site = await openSite();
  const view = { region: 'MathRegion', id: 'widgets', order: 5, path: '/finance/invoices' };
  list(site, { name: 'widgets', entry: 'elsewhere/mf-manifest.json', views: [view] });
  await publish(site, widget({}), '1.0.0', '--no-verify');
  expect(findEntry(site).views).toMatchObject([view]);
  await publish(site, widget({}), '2.0.0', '--no-verify', '--path', '/bills', '--order', '7');
  expect(findEntry(site).views).toMatchObject([{ order: 7, path: '/bills' }]);
  expect((await publish(site, widget({}), '3.0.0', '--path', 'bills/:id')).stderr).toContain('--path is');
});

test('FED-7 publish warns of a singleton whose major another remote does not have', async ({ openSite }) => {
  const site = await openSite();
  list(site, {
    ...(await place(site, 'other', withSingleton(1, { tool: 'enhanced' }))),
    entry: 'other/mf-manifest.json',
  });
  expect((await publish(site, withSingleton(1, { tool: 'vite' }), '1.0.0', '--no-verify')).stderr).toBe('');
  expect(await publish(site, withSingleton(2, { tool: 'vite' }), '2.0.0', '--no-verify')).toMatchObject({
    ok: true,
    stderr: expect.stringContaining("tally 2.0.0, and 'other' has 1.0.0"),
  });
});

const bare = ['--container', 'widgets'];

test('FED-10 a build with no mf-manifest.json is published with --container, checked by hash and rolled back', async ({
  page,
  openSite,
  allowErrors,
}) => {
  const site = await openSite();
  expect(await publish(site, widget({ tool: 'webpack', react: 18 }), '1.0.0', ...bare)).toMatchObject({
    ok: true,
    stderr: '',
  });
  await page.goto(site.url);
  const panel = await open(page, 'widgets');
  await expect(panel.getByText('widgets on React 18')).toBeVisible();

  // Its scripts find their files whatever the public path.
  const rooted = widget({ tool: 'webpack', publicPath: '/', ...second, config: { styleLoader: true } });
  expect(await publish(site, rooted, '2.0.0', ...bare, '--no-verify')).toMatchObject({ ok: true });
  await poll(page, site);
  await expect(panel.getByText('second on React')).toBeVisible();
  await expectWidgetWorks(panel, 'second', second.colour);
  await run(site, 'rollback', 'widgets');
  await page.reload();
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
  expect(await run(site, 'check')).toMatchObject({ ok: true, stderr: '' });

  allowErrors();
  appendFileSync(join(site.dir, 'modules/widgets/1.0.0/remoteEntry.js'), ';self.isTampered = true;');
  const session = await page.context().newCDPSession(page);
  await session.send('Network.clearBrowserCache');
  await page.reload();
  await expect((await open(page, 'widgets')).getByRole('alert')).toContainText(
    'does not match its integrity hash',
  );
});

test('FED-10 publish says what is wrong with a build that has no mf-manifest.json, or with its flags', async ({
  openSite,
}) => {
  const site = await openSite();
  const before = readManifest(site);
  const plain = widget({ tool: 'webpack' });
  for (const [project, args, message] of [
    [plain, [], /'name' as --container/],
    [plain, ['--container', 'other'], /no Module Federation container named 'other'/],
    [plain, [...bare, '--expose', 'Other'], /Other.* does not exist/],
    [widget({ tool: 'webpack', publicPath: '/' }), bare, /top of the site.*publicPath to 'auto'/],
    [widget({ tool: 'vite', federation: { manifest: false } }), bare, /manifest: true/],
    [widget({}), bare, /Drop --container/],
  ])
    expect(await publish(site, project, '1.0.0', ...args)).toMatchObject({
      ok: false,
      stderr: expect.stringMatching(message),
    });
  expect(readManifest(site)).toEqual(before);
});

for (const tool of ['enhanced', 'rsbuild', 'vite'])
  test(`FED-10 a build of ${tool} with externalRuntime is refused with its remedy`, async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors();
    const site = await openSite();
    const project = widget({ tool, federation: { experiments: { externalRuntime: true } } });
    const remedy = /Build it without 'experiments\.externalRuntime'/;
    list(site, await place(site, 'listed', project));
    await page.goto(site.url);
    await expect((await open(page, 'listed')).getByRole('alert')).toContainText(remedy);
    await expectMathWorks(page);
    expect(await publish(site, project, '1.0.0')).toMatchObject({
      ok: false,
      stderr: expect.stringMatching(remedy),
    });
  });
