import { expectMathWorks, poll } from '../faults/probe.ts';
import { exposing, singletons, widget } from './projects.ts';
import { expect, expectWidgetWorks, list, open, place, test } from './test.ts';

const versions = { 16: '16.14.0', 17: '17.0.2', 18: '18.3.1' };

test('FED-3 React 16, 17 and 18 run side by side, each in a root of its own, and an error stays in its view', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('fell over');
  const site = await openSite();
  const loose = ['react', 'react-dom'];
  const remotes = [
    { tool: 'webpack', react: 16 },
    { tool: 'enhanced', react: 17 },
    { tool: 'rsbuild', react: 18 },
    { tool: 'vite', react: 18 },
    { tool: 'originjs', react: 17, federation: { shared: loose } },
    { tool: 'webpack', react: 18, federation: { shared: loose } },
    { tool: 'vite', react: 16, federation: { manifest: false, shared: loose } },
    { tool: 'vite' },
    {
      tool: 'vite',
      federation: { manifest: false, shared: { react: { version: '19.99.0' }, 'react-dom': {} } },
    },
  ].map((options, index) => ({ ...options, name: `remote${index}` }));
  for (const options of remotes) list(site, await place(site, options.name, widget(options)));
  await page.goto(site.url);

  for (const { name, react } of remotes) {
    await test.step(name, async () => {
      const panel = await open(page, name);
      await expect(panel.getByText(`on React ${versions[react] ?? '19.'}`)).toBeVisible();
      await expectWidgetWorks(panel, name);
    });
  }
  const panel = await open(page, 'remote1');
  await panel.getByRole('button', { name: 'Crash' }).click();
  await expect(panel.getByRole('alert')).toContainText('remote1 fell over');
  await expectMathWorks(page);
  await (await open(page, 'remote1')).getByRole('button', { name: 'Retry' }).click();
  await expect(panel.getByRole('button', { name: 'Count 0' })).toBeVisible();

  site.editManifest(
    (manifest) => void (manifest.modules = manifest.modules.filter(({ name }) => !name.startsWith('remote'))),
  );
  await poll(page, site);
  for (const { name } of remotes) {
    const update = page.getByRole('button', { name: /Remove now|Update now/ }).first();
    await expect
      .poll(async () => {
        // In one step, as the offer may be withdrawn between a look and a click.
        await update.evaluateAll(([button]) => button?.click());
        return page.getByRole('tab', { name }).count();
      })
      .toBe(0);
  }
  expect(await page.evaluate(() => self.mounted)).toEqual([]);
});

const mounts = (client) => `
  import React from 'react';
  import ReactDOM from '${client}';
  function App() {
    const [count, setCount] = React.useState(0);
    return React.createElement('button', { onClick: () => setCount(count + 1) }, React.version + ' counts ' + count);
  }
  export function mount(element) {
    if (!ReactDOM.createRoot) return void ReactDOM.render(React.createElement(App), element);
    ReactDOM.createRoot(element).render(React.createElement(App));
  }`;

test('FED-3 a remote that bundles React renders itself', async ({ page, openSite }) => {
  const site = await openSite();
  list(
    site,
    await place(site, 'bundled', exposing(mounts('react-dom'), { tool: 'webpack', react: 16 })),
    await place(
      site,
      'half',
      exposing(mounts('react-dom/client'), {
        react: 18,
        federation: { shared: { react: singletons.react } },
      }),
    ),
  );
  await page.goto(site.url);
  for (const [name, version] of [
    ['bundled', versions[16]],
    ['half', versions[18]],
  ]) {
    const panel = await open(page, name);
    await panel.getByRole('button', { name: `${version} counts 0` }).click();
    await expect(panel.getByRole('button')).toHaveText(`${version} counts 1`);
  }
});

const bare = (body) =>
  `import React from 'react'; export default () => { ${body} return React.createElement('p', null, 'Hello'); };`;
const refusals = {
  'bundles React and uses a hook': [
    exposing(bare('React.useState(0);'), { tool: 'webpack', react: 17 }),
    /a React of its own.*Put 'react' and 'react-dom' into its 'shared'/,
  ],
  'bundles React and uses no hook': [
    exposing(bare(''), { tool: 'webpack', react: 18 }),
    /a React of its own/,
  ],
  "bundles the shell's React": [exposing(bare('React.useState(0);'), { tool: 'vite' }), /a React of its own/],
  'shares no renderer': [
    exposing(bare(''), { tool: 'webpack', react: 18, federation: { shared: ['react'] } }),
    /react 18\.3\.1, but the shell has 19\..*no renderer.*'react-dom'/,
  ],
};

test('FED-3 F-7 a component with a React of its own and no renderer is refused in plain words', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors();
  const site = await openSite();
  for (const [index, [title, [project]]] of Object.entries(refusals).entries())
    list(site, { ...(await place(site, `bare${index}`, project)), title });
  await page.goto(site.url);
  for (const [title, [, cause]] of Object.entries(refusals)) {
    const alert = (await open(page, title)).getByRole('alert');
    await expect(alert).toContainText(cause);
    await expect(alert).not.toContainText('Minified');
  }
  await expectMathWorks(page);
});

const renamed = (shareKey, more = {}) => ({
  react: { shareKey, singleton: true, ...more },
  'react-dom': { singleton: true, ...more },
});
const keyed = {
  "webpack's key": { tool: 'webpack', federation: { shared: renamed('newReact') } },
  'a key in a named scope': {
    tool: 'webpack',
    federation: { shared: renamed('react18', { shareScope: 'legacy' }) },
  },
  'a key in a manifest': { tool: 'enhanced', federation: { shared: renamed('react18') } },
  "Rsbuild's key": { tool: 'rsbuild', federation: { shared: renamed('react-18') } },
};

for (const [title, options] of Object.entries(keyed))
  for (const order of [
    ['keyed', 'plain'],
    ['plain', 'keyed'],
  ])
    test(`FED-9 a React 18 under ${title} keeps its react-dom, if the ${order[0]} remote loads first`, async ({
      page,
      openSite,
    }) => {
      const site = await openSite();
      for (const name of order) {
        const project = widget({ name, react: 18, ...(name === 'keyed' && options) });
        list(site, { ...(await place(site, name, project)), load: 'on-demand' });
      }
      await page.goto(site.url);
      for (const name of order) await expectWidgetWorks(await open(page, name), name);
    });

test('FED-9 a remote that renames both packages, or bundles React and shares react-dom, renders itself beside another', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const both = { react: { shareKey: 'react18' }, 'react-dom': { shareKey: 'react-dom18' } };
  const remotes = { both, bundled: { 'react-dom': {} }, plain: singletons, again: renamed('react18') };
  for (const [name, shared] of Object.entries(remotes)) {
    const project = exposing(mounts('react-dom/client'), { name, react: 18, federation: { shared } });
    list(site, { ...(await place(site, name, project)), load: 'on-demand' });
  }
  await page.goto(site.url);
  for (const name of Object.keys(remotes)) {
    const panel = await open(page, name);
    await panel.getByRole('button', { name: `${versions[18]} counts 0` }).click();
    await expect(panel.getByRole('button')).toHaveText(`${versions[18]} counts 1`);
  }
});
