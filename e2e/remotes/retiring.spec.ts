import { poll } from '../faults/probe.ts';
import { singletons, widget } from './projects.ts';
import { expect, open, place, test } from './test.ts';

const files = {
  'src/widget.js': `
    import React from 'react';
    import './widget.css';
    const h = React.createElement;
    const More = React.lazy(() => import('./more.js'));
    export default function Widget() {
      return h('div', { className: 'widgets' }, h('input', { 'aria-label': 'Note' }), h(React.Suspense, null, h(More)));
    }`,
};

const plain = widget({ tool: 'rsbuild', files });
const esm = widget({ tool: 'vite', files });
const sharing = widget({
  tool: 'rsbuild',
  federation: { shared: { ...singletons, kit: { requiredVersion: false } } },
  files: {
    'src/widget.js': files['src/widget.js'].replace("'./widget.css'", "'kit'"),
    'node_modules/kit/package.json': JSON.stringify({ name: 'kit', version: '1.0.0', main: 'index.js' }),
    'node_modules/kit/index.js': `import './kit.css';`,
    'node_modules/kit/kit.css': '.widgets { color: rgb(1, 2, 3); }',
  },
});

for (const [title, first, later] of [
  ['a classic script', plain, plain],
  ['an ES module', esm, esm],
  ['a remote that shares a package', sharing, plain],
] as const)
  test(`${title} keeps its styles while a draft holds it, and has them after a late rollback`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite();
    const findSheets = (number: number, state = '') =>
      page.locator(`link[rel=stylesheet][href*="widgets/${number}/"]${state}`);
    async function release(number: number) {
      const entry = await place(site, 'widgets', number === 1 ? first : later, {
        folder: `widgets/${number}/`,
        useManifest: first !== esm,
      });
      site.editManifest((manifest) => {
        const others = manifest.modules.filter(({ name }) => name !== 'widgets');
        manifest.modules = [...others, { ...entry, version: `${number}.0.0` }];
      });
    }
    async function expectRunning(number: number) {
      await expect(findSheets(number, '[media=""]').first()).toBeAttached();
      await expect(page.getByText('More of widgets')).toHaveCSS('color', 'rgb(1, 2, 3)');
      await expect(page.getByText('More of widgets')).toHaveCSS('font-weight', '700');
    }

    await release(1);
    await page.goto(site.url);
    const note = (await open(page, 'widgets')).getByRole('textbox', { name: 'Note' });
    await note.fill('Half a thought');
    for (const number of [2, 3, 4, 5]) {
      await release(number);
      await poll(page, site);
      await expect(findSheets(number).first()).toBeAttached();
    }
    await expectRunning(1);
    await note.clear();
    await expectRunning(5);

    await release(6);
    await poll(page, site);
    await expectRunning(6);
    if (first === plain) await expect(findSheets(1)).toHaveCount(0);
    await release(1);
    await poll(page, site);
    await expectRunning(1);
  });
