import { ModuleFederationPlugin as EnhancedPlugin } from '@module-federation/enhanced/webpack';
import { join } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { expectMathWorks, poll } from './faults/probe.ts';
import { expect, test, writeProject } from './support/index.ts';

const files = {
  'counter.js': `
    import { createElement, useState } from 'react';
    export default function Counter() {
      const [count, setCount] = useState(0);
      return createElement('button', { onClick: () => setCount(count + 1) }, 'Count ' + count);
    }`,
  'app.js': `
    const log = (globalThis.lifecycle = []);
    export const bootstrap = async () => void log.push('bootstrap');
    export const mount = [async () => void log.push('mount'), async ({ domElement, name }) => domElement.append('Hello from ' + name)];
    export const unmount = async () => void log.push('unmount');`,
};

/** Builds a remote as a team that has never heard of Mullion would. */
async function buildForeign(tempDir, site, Plugin, react = {}) {
  const context = writeProject(join(tempDir, 'foreign'), { files });
  const exposes = { './Counter': './src/counter.js', './app': './src/app.js' };
  const quiet = Plugin === EnhancedPlugin ? { dts: false, dev: false } : {};
  const stats = await promisify(webpack)({
    mode: 'production',
    context,
    entry: {},
    optimization: { minimize: false },
    output: { path: join(site.dir, 'foreign'), publicPath: 'auto', uniqueName: 'widgets' },
    plugins: [
      new Plugin({
        name: 'widgets',
        filename: 'remoteEntry.js',
        exposes,
        shared: { react: { requiredVersion: '^19.0.0', ...react } },
        ...quiet,
      }),
    ],
  });
  expect(stats.toJson().errors).toEqual([]);
}

const plain = { entry: 'foreign/remoteEntry.js', container: 'widgets' };
const counter = { name: 'counter', expose: './Counter', region: 'MathRegion', title: 'Counter' };

for (const [title, Plugin, source] of [
  ["webpack's own plugin", webpack.container.ModuleFederationPlugin, plain],
  ['the enhanced plugin', EnhancedPlugin, { entry: 'foreign/mf-manifest.json' }],
]) {
  test(`a component and a single-spa application from ${title} mount by manifest fields alone`, async ({
    page,
    openSite,
    tempDir,
  }) => {
    const site = await openSite();
    // It offers a later React than the shell's, which Module Federation alone would prefer.
    await buildForeign(tempDir, site, Plugin, { version: '19.99.0' });
    const spa = { name: 'legacy', expose: 'app', region: 'MathRegion', title: 'Legacy', load: 'on-demand' };
    site.editManifest(({ modules }) => modules.push({ ...counter, ...source }, { ...spa, ...source }));
    await page.goto(site.url);

    await page.getByRole('tab', { name: 'Counter' }).click();
    await page.getByRole('button', { name: 'Count 0' }).click();
    await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible();
    await page.getByRole('tab', { name: 'Legacy' }).click();
    await expect(page.getByText('Hello from legacy')).toBeVisible();

    site.editManifest(({ modules }) => {
      modules.pop();
      modules.at(-1).version = '2.0.0';
    });
    await poll(page, site);
    await expect
      .poll(() => page.evaluate(() => globalThis.lifecycle))
      .toEqual(['bootstrap', 'mount', 'unmount']);
    await expect(page.getByRole('button', { name: 'Reload' })).toBeVisible();
  });
}

test('F-7 a foreign remote built with another major React is refused', async ({
  page,
  openSite,
  tempDir,
  allowErrors,
}) => {
  allowErrors('counter');
  const site = await openSite();
  await buildForeign(tempDir, site, webpack.container.ModuleFederationPlugin, {
    version: '18.3.1',
    requiredVersion: '^18.0.0',
  });
  site.editManifest(({ modules }) => modules.push({ ...counter, ...plain }));
  await page.goto(`${site.url}#tab=counter`);
  await expect(page.getByRole('alert')).toContainText(/react 18\.3\.1, but the shell has 19\./);
  expect(site.requests.filter((path) => path.includes('foreign/'))).toEqual(['/foreign/remoteEntry.js']);
  await expectMathWorks(page);
});
