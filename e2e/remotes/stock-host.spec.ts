import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { hashFiles } from '../../scripts/workspace/hash-files.js';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { root } from '../../scripts/workspace/root.js';
import { poll } from '../faults/probe.ts';
import { buildModule, expectAccessible, runMullion } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';
import { buildRemote } from './build-remote.ts';
import { singletons, widget } from './projects.ts';
import { expect, expectWidgetWorks, place, test as base } from './test.ts';

const buildNotes = (version) =>
  buildModule({
    name: 'notes',
    version,
    mullion: { views: ['editor', 'count'].map((id) => ({ region: 'MainRegion', id })) },
    files: {
      'notes.css': 'p { color: rgb(7, 8, 9); }',
      'module.tsx': `
        import { defineEvent, defineModule } from '@mullion/infrastructure';
        import { inLocalStorage } from '@mullion/infrastructure/storage';
        import { useStore } from 'zustand';
        import './notes.css';
        export default defineModule({
          activate({ events, regions, state }) {
            const note = state('note', { version: 1, initial: { text: '' }, storage: inLocalStorage() });
            events.subscribe(defineEvent('notes/dictated'), (text) => note.setState({ text }));
            function Editor() {
              const { text } = useStore(note);
              return (
                <>
                  <p>Notes ${version}</p>
                  <input aria-label="Text" value={text} onChange={(event) => note.setState({ text: event.target.value })} />
                  <button onClick={() => events.publish(defineEvent('notes/saved'), text)}>Save</button>
                </>
              );
            }
            regions.add('MainRegion', { id: 'editor', view: Editor });
            regions.add('MainRegion', { id: 'count', view: () => <>{useStore(note).text.length} letters</> });
          },
        });`,
    },
  });

/** A host that knows Mullion only through the helper. The page's address tells it where the modules are. */
function buildHost(tool) {
  const federation = {
    name: 'host',
    remotes: { widgets: 'widgets@/widgets/mf-manifest.json' },
    shared: singletons,
  };
  const files = {
    'index.html':
      '<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="data:,"><body><main id="root"></main><script type="module" src="/src/index.js"></script>',
    'src/index.js': `import('./bootstrap.js');`,
    'src/bootstrap.js': `
      import { embedModules } from '@mullion/host/embed';
      import { defineEvent } from '@mullion/infrastructure';
      import { createElement as h, useEffect, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      import Widget from 'widgets/Widget';
      const mullion = embedModules(JSON.parse(new URLSearchParams(location.search).get('options')));
      const { events } = mullion.context;
      function App() {
        const [saved, setSaved] = useState('nothing');
        const [isShown, show] = useState(true);
        useEffect(() => events.subscribe(defineEvent('notes/saved'), setSaved), []);
        return [
          h('h1', null, 'Saved ' + saved),
          h('button', { onClick: () => events.publish(defineEvent('notes/dictated'), 'Dictated') }, 'Dictate'),
          h('button', { onClick: () => show(!isShown) }, 'Toggle'),
          isShown && h(mullion.Module, { name: 'notes', view: 'editor' }),
          h('footer', null, h(mullion.Module, { name: 'notes', view: 'count' })),
          h(Widget),
        ];
      }
      createRoot(document.getElementById('root')).render(h(App));`,
  };
  const libraries = ['packages/host', 'packages/manifest', 'infrastructure/core'].flatMap((folder) =>
    listFiles(join(root, folder, 'src')),
  );
  return buildRemote(
    { tool, federation, files, entry: './src/index.js', publicPath: '/' },
    hashFiles(libraries),
  );
}

const test = base.extend({
  async serveHost({ tempDir, page }, provide) {
    const dir = join(tempDir, 'host');
    let server;
    await provide(async (tool, options) => {
      cpSync(await buildHost(tool), dir, { recursive: true });
      server = await startServer(dir);
      await place({ dir, url: server.url }, 'widgets', widget({}));
      await page.route('**/favicon.ico', (route) => route.fulfill());
      await page.goto(`${server.url}?options=${encodeURIComponent(JSON.stringify(options))}`);
    });
    await page.close();
    await server?.stop();
  },
});

for (const tool of ['rsbuild', 'vite']) {
  test(`FED-8 a stock host on ${tool} shows a module by its mf-manifest.json, with styles, events and state`, async ({
    page,
    secondOrigin,
    serveHost,
  }) => {
    const { entry } = await secondOrigin.addRelease(await buildNotes('1.0.0'));
    await serveHost(tool, { remotes: { notes: new URL('mf-manifest.json', entry).href } });

    await expect(page.getByText('Notes 1.0.0')).toHaveCSS('color', 'rgb(7, 8, 9)');
    await expectWidgetWorks(page, 'widgets');
    await page.getByRole('button', { name: 'Dictate' }).click();
    await expect(page.locator('footer')).toHaveText('8 letters');
    await page.getByRole('textbox', { name: 'Text' }).fill('Typed');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('heading')).toHaveText('Saved Typed');
    if (tool === 'vite') await expectAccessible(page);

    await page.getByRole('button', { name: 'Toggle' }).click();
    await expect(page.getByText('Notes 1.0.0')).toHaveCount(0);
    await page.getByRole('button', { name: 'Toggle' }).click();
    await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('Typed');
    await page.reload();
    await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('Typed');
  });
}

test("FED-8 a stock host follows a site's manifest, and a release there costs nothing that was typed", async ({
  page,
  secondOrigin,
  serveHost,
}) => {
  const publish = async (version) =>
    runMullion(['publish', await buildNotes(version), '--site', secondOrigin.dir, '--no-verify']);
  await publish('1.0.0');
  await serveHost('rsbuild', { manifest: `${secondOrigin.url}manifest.json` });
  await page.getByRole('textbox', { name: 'Text' }).fill('Half a');
  await publish('2.0.0');
  await poll(page, secondOrigin);
  await expect(page.getByText('Notes 2.0.0')).toHaveCSS('color', 'rgb(7, 8, 9)');
  await page.keyboard.type(' thought');
  await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('Half a thought');
});

test('FED-8 a module that can not be had says so in its place, and the host goes on', async ({
  page,
  secondOrigin,
  serveHost,
  allowErrors,
}) => {
  allowErrors();
  await serveHost('rsbuild', { remotes: { notes: `${secondOrigin.url}mf-manifest.json` } });
  await expect(page.locator('footer').getByRole('alert')).toContainText('notes could not be loaded');
  await expectWidgetWorks(page, 'widgets');

  cpSync(await buildNotes('1.0.0'), secondOrigin.dir, { recursive: true });
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByText('Notes 1.0.0')).toBeVisible();
});

test('FED-8 the stock runtime reads that manifest too, and so does a shell', async ({ page, openSite }) => {
  const site = await openSite();
  const math = new URL('modules/math/1.0.0/mf-manifest.json', site.url).href;
  const files = {
    'src/index.js': `
      import { createInstance } from '@module-federation/enhanced/runtime';
      const requests = { react: () => import('react'), 'react/jsx-runtime': () => import('react/jsx-runtime'), zustand: () => import('zustand'),
        '@mullion/infrastructure': () => import('@mullion/infrastructure'), '@mullion/infrastructure/react': () => import('@mullion/infrastructure/react') };
      const shared = Object.fromEntries(Object.entries(requests).map(([name, load]) => [name, { version: '1.0.0', get: () => load().then((exports) => () => exports) }]));
      self.load = (entry) => createInstance({ name: 'host', shared, remotes: [{ name: 'math', entry }] }).loadRemote('math/module');`,
  };
  cpSync(await buildRemote({ tool: 'webpack', entry: './src/index.js', files }), join(site.dir, 'stock'), {
    recursive: true,
  });
  site.editManifest(({ modules }) =>
    Object.assign(
      modules.find(({ name }) => name === 'math'),
      { entry: math, integrity: undefined },
    ),
  );
  await page.goto(site.url);
  await expect(page.getByRole('button', { name: 'Calculate' })).toBeVisible();

  await page.addScriptTag({ url: 'stock/main.js' });
  const steps = await page.evaluate(
    async (entry) => Object.values(await self.load(entry)).map(({ activate }) => typeof activate),
    math,
  );
  expect(steps).toEqual(['function']);
});
