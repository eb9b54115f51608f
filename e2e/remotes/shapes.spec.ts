import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectMathWorks, poll } from '../faults/probe.ts';
import { buildShell } from '../support/index.ts';
import { exposing, singletons, widget } from './projects.ts';
import { expect, expectWidgetWorks, list, open, place, test } from './test.ts';

const reactApp = `
  import React from 'react';
  import './widget.css';
  function App({ basename }) {
    const [hasCrashed, crash] = React.useState(false);
    React.useEffect(() => ((self.live = true), () => void (self.live = false)), []);
    if (hasCrashed) throw new Error('It fell over');
    return React.createElement('p', { className: 'widgets', onDoubleClick: () => crash(true) }, 'Based at ' + basename);
  }`;
const vueApp = (text) => `
  import { h, onMounted, onUnmounted } from 'vue';
  import './widget.css';
  const App = {
    props: ['basePath'],
    setup(props) {
      onMounted(() => (self.live = true));
      onUnmounted(() => (self.live = false));
      const text = ${text};
      return () => h('p', { class: 'widgets' }, 'Based at ' + text);
    },
  };`;
const element = `
  import './widget.css';
  class Card extends HTMLElement {
    connectedCallback() {
      self.live = true;
      this.className = 'widgets';
      this.textContent = 'Based at ' + this.getAttribute('base-path');
    }
    disconnectedCallback() { self.live = false; }
  }`;
const singleSpa = `${reactApp}
  import ReactDOMClient from 'react-dom/client';
  import singleSpaReact from 'single-spa-react';
  export const { bootstrap, mount, unmount } = singleSpaReact({ React, ReactDOMClient, rootComponent: App, errorBoundary: () => null });`;
const library = (config, react) => ({
  ...exposing(singleSpa, { tool: 'webpack', react, entry: './src/widget.js', config }),
  federation: undefined,
});
const reactBridge = (version) => `${reactApp}
  import { createBridgeComponent } from '@module-federation/bridge-react/v${version}';
  export default createBridgeComponent({ rootComponent: App });`;

const shapes = {
  'a bridge provider for React 18': [
    exposing(reactBridge(18), { tool: 'rsbuild', react: 18, federation: { shared: singletons } }),
  ],
  'a bridge provider for React 19': [exposing(reactBridge(19), { federation: { shared: singletons } })],
  'a bridge provider for Vue': [
    exposing(
      `${vueApp('useRouter().options.history.base')}
      import { createRouter, createWebHistory, useRouter } from 'vue-router';
      import { createBridgeComponent } from '@module-federation/bridge-vue3';
      const routes = [{ path: '/:rest(.*)*', component: App }];
      export default createBridgeComponent({ rootComponent: App, appOptions: () => ({ router: createRouter({ history: createWebHistory(), routes }) }) });`,
      { tool: 'vite', federation: { shared: ['vue'] } },
    ),
  ],
  'a Vue component': [
    exposing(`${vueApp('props.basePath')} export default App;`, {
      tool: 'originjs',
      federation: { shared: ['vue'] },
    }),
  ],
  "a custom element's class": [exposing(`${element} export { Card };`, { tool: 'webpack' })],
  'a custom element that defines itself': [
    exposing(`${element} customElements.define('team-card', Card);`, { tool: 'vite' }),
  ],
  'single-spa as an ES module': [
    library({ experiments: { outputModule: true }, output: { library: { type: 'module' } } }, 18),
    { entry: 'widgets/main.mjs', type: 'module' },
  ],
  'single-spa for SystemJS': [
    library({
      output: { library: { type: 'system' } },
      externals: ['react', 'react-dom', 'react-dom/client'],
    }),
    { entry: 'widgets/main.js', type: 'system' },
  ],
  'single-spa as UMD for SystemJS': [
    library({ output: { library: { type: 'umd' } } }, 18),
    { entry: 'widgets/main.js', type: 'system' },
  ],
  'single-spa as a global': [
    library({ output: { library: 'legacy' } }, 18),
    { entry: 'widgets/main.js', container: 'legacy' },
  ],
};

const routedShell = (options = '') =>
  buildShell({
    files: {
      'main.tsx': `
        import { bootstrap, routeByPath } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        bootstrap({ shell: () => <Region name="MathRegion" kind="tabs" label="Views" />, regionBehaviours: [routeByPath('MathRegion')], ${options} });`,
    },
  });

for (const [title, [project, fields]] of Object.entries(shapes)) {
  test(`FED-4 ${title} is mounted, given its base path, and unmounted without a trace`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite({ shell: await routedShell() });
    const entry = await place(site, 'widgets', project);
    list(site, { ...entry, ...fields, name: 'claims' });
    await page.goto(`${site.url}claims/7`);
    const text = page.getByText('Based at /claims', { exact: true });
    await expect(text).toBeVisible();
    await expect.poll(() => page.evaluate(() => self.live)).toBe(true);
    // A library's stylesheet is a file that nothing asks for.
    if (project.federation) await expect(text).toHaveCSS('color', 'rgb(1, 2, 3)');

    site.editManifest(({ modules }) => modules.pop());
    await poll(page, site);
    await expect(text).toHaveCount(0);
    await expect.poll(() => page.evaluate(() => self.live)).toBe(false);
    const trace = await page.evaluate(() => {
      const probe = Object.assign(document.body.appendChild(document.createElement('p')), {
        className: 'widgets',
      });
      return [
        getComputedStyle(probe).color,
        typeof self.define,
        document.querySelectorAll('[id^=single-spa]').length,
      ];
    });
    expect(trace).toEqual(['rgb(0, 0, 0)', 'undefined', 0]);
  });
}

test("FED-4 an error in a bridge's application is its module's", async ({ page, openSite, allowErrors }) => {
  allowErrors('fell over');
  const site = await openSite();
  list(site, await place(site, 'widgets', shapes['a bridge provider for React 19'][0]));
  await page.goto(site.url);
  const panel = await open(page, 'widgets');
  await panel.getByText('Based at /').dblclick();
  await expect(panel.getByRole('alert')).toContainText(/widgets could not be shown.*It fell over/);
  await expectMathWorks(page);
});

test('FED-4 an application of single-spa mounts parcels, which go with it', async ({ page, openSite }) => {
  const source = `
    const parcel = { bootstrap: async () => {}, mount: async ({ domElement }) => domElement.append('In a parcel'), unmount: async () => (self.isGone = true) };
    export const bootstrap = async () => {}, unmount = async () => {};
    export const mount = ({ mountParcel, domElement }) => mountParcel(parcel, { domElement }).mountPromise;`;
  const site = await openSite();
  list(site, await place(site, 'parcels', exposing(source, { tool: 'webpack' })));
  await page.goto(site.url);
  await expect(await open(page, 'parcels')).toHaveText('In a parcel');
  site.editManifest(({ modules }) => modules.pop());
  await poll(page, site);
  await expect.poll(() => page.evaluate(() => self.isGone)).toBe(true);
});

test('FED-4 rules that code has inserted go with the remote, and a helper is not taken for its component', async ({
  page,
  openSite,
}) => {
  const source = `
    document.head.insertBefore(document.createElement('style'), null).sheet.insertRule('h1 { letter-spacing: 9px !important }');
    customElements.define('team-price', class extends HTMLElement { connectedCallback() { this.append('Price'); } });
    export const formatPrice = (price) => price.toFixed(2);`;
  const site = await openSite();
  const project = exposing(source, {
    tool: 'webpack',
    federation: { exposes: { Price: './src/widget.js' } },
  });
  list(site, await place(site, 'price', project));
  await page.goto(site.url);
  await expect(await open(page, 'price')).toHaveText('Price');
  await expect(page.locator('h1')).toHaveCSS('letter-spacing', '9px');
  site.editManifest(({ modules }) => modules.pop());
  await poll(page, site);
  await expect(page.locator('h1')).not.toHaveCSS('letter-spacing', '9px');
});

test('FED-2 two remotes that share a router each keep their place', async ({ page, openSite }) => {
  const routed = (name) =>
    exposing(
      `import { createElement as h } from 'react';
      import { BrowserRouter, Link, Route, Routes } from 'react-router';
      export default ({ basePath }) => h(BrowserRouter, { basename: basePath }, h(Routes, null,
        h(Route, { path: '/', element: h(Link, { to: '/note' }, 'Write in ${name}') }),
        h(Route, { path: '/note', element: h('input', { 'aria-label': 'Note of ${name}' }) })));`,
      {
        name,
        tool: 'webpack',
        federation: { shared: { ...singletons, 'react-router': { singleton: true } } },
      },
    );
  const site = await openSite({ shell: await routedShell() });
  for (const name of ['one', 'two'])
    list(site, { ...(await place(site, name, routed(name))), load: 'on-demand' });
  await page.goto(`${site.url}one`);
  for (const name of ['one', 'two']) {
    await (await open(page, name)).getByRole('link').click();
    await page.getByLabel(`Note of ${name}`).fill(name);
  }
  for (const name of ['one', 'two'])
    await expect((await open(page, name)).getByRole('textbox')).toHaveValue(name);
  for (let step = 0; step < 3; step++) await page.goBack();
  await expect(page.getByText('Write in two')).toBeVisible();
});

test("FED-1 webpack's ES module with the public path / works at the top of its origin, and is refused elsewhere", async ({
  page,
  openSite,
  secondOrigin,
  allowErrors,
}) => {
  allowErrors(/404.*__federation_expose/);
  allowErrors(/\[below\]/, /404.*\.png/);
  const site = await openSite('calculator', { allowedOrigins: [secondOrigin.origin] });
  const project = widget({
    publicPath: '/',
    federation: { library: { type: 'module' } },
    config: { experiments: { outputModule: true }, output: { module: true } },
  });
  list(site, await place(secondOrigin, 'top', project, { folder: '' }), await place(site, 'below', project));
  await page.goto(site.url);
  await expect((await open(page, 'top')).getByText('widgets on React')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect((await open(page, 'below')).getByRole('alert')).toContainText("public path 'auto'");
});

const unknown = exposing(
  `export const title = 'Chart'; export const settings = { draw: (element) => element.append('Drawn') };`,
  { tool: 'webpack' },
);

test('FED-4 a shell adds an adapter of its own', async ({ page, openSite }) => {
  const shell = await routedShell(
    `remoteAdapters: { chart: ({ exports }) => exports.settings && { mount: exports.settings.draw } }`,
  );
  const site = await openSite({ shell });
  list(site, await place(site, 'chart', unknown));
  await page.goto(`${site.url}chart`);
  await expect(page.getByRole('tabpanel')).toHaveText('Drawn');
});

const getPublicPath = widget({
  publicPath: '/',
  federation: { getPublicPath: `return location.origin + '/evaluated/'` },
});

test('FED-6 what can not work is refused with its cause and remedy', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors();
  const site = await openSite();
  const system = { ...library({ output: { library: { type: 'system' } }, externals: ['single-spa-react'] }) };
  const elsewhere = await place(site, 'elsewhere', widget({}));
  const file = join(site.dir, 'elsewhere/mf-manifest.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"auto"', '"http://localhost:1/"'));
  const vite = await place(site, 'untyped', widget({ tool: 'vite' }), { useManifest: false });
  const mistakes = await place(
    site,
    'mistakes',
    exposing('', {
      tool: 'webpack',
      federation: {
        shared: { ...singletons, absent: { import: false, requiredVersion: false } },
        exposes: Object.fromEntries(
          ['drawer', 'class', 'linked', 'needy', 'old'].map((name) => [`./${name}`, `./src/${name}.js`]),
        ),
      },
      files: {
        'src/drawer.js': `export default function draw(element) { element.innerHTML = 'Drawn'; }`,
        'src/class.js': 'export class FlightsModule {}',
        'src/linked.js': `import { createElement } from 'react'; import { Link } from 'react-router'; export default () => createElement(Link, { to: '/' });`,
        'src/needy.js': `export { default } from 'absent';`,
        'src/old.js': `import React from 'react'; import ReactDOM from 'react-dom'; import wrap from 'single-spa-react';
        export const { bootstrap, mount, unmount } = wrap({ React, ReactDOM, renderType: 'render', rootComponent: () => null, errorBoundary: () => null });`,
      },
    }),
  );
  const mistake = (name) => ({ ...mistakes, name, title: name, expose: `./${name}` });
  const refusals = [
    [mistake('drawer'), /no shape that the shell knows/],
    [mistake('class'), /no shape that the shell knows/],
    [mistake('linked'), /context that nothing provides/],
    [mistake('needy'), /expects its host to provide 'absent'/],
    [mistake('old'), /written for an earlier React/],
    [
      await place(site, 'evaluated', getPublicPath),
      /Content-Security-Policy.*publicPath 'auto' in place of 'getPublicPath'/,
    ],
    [await place(site, 'unknown', unknown), /no shape that the shell knows.*'settings'.*'remoteAdapters'/],
    [
      { ...(await place(site, 'misspelt', widget({}))), expose: './Wigdet' },
      /does not expose '.\/Wigdet'.*\.\/Widget/,
    ],
    [
      { ...(await place(site, 'misnamed', widget({ tool: 'webpack' }))), container: 'other' },
      /no Module Federation container named 'other'/,
    ],
    [{ ...vite, type: undefined }, /an ES module\. Add "type": "module"/],
    [
      { ...vite, name: 'tampered', title: 'tampered', integrity: `sha384-${'A'.repeat(64)}` },
      /does not match its integrity hash/,
    ],
    [
      { ...(await place(site, 'system', system)), entry: 'system/main.js', type: 'system' },
      /imports 'single-spa-react'.*systemjs-importmap/,
    ],
    [
      {
        name: 'altered',
        title: 'altered',
        region: 'MathRegion',
        entry: 'system/main.js?2',
        type: 'system',
        integrity: `sha384-${'A'.repeat(64)}`,
      },
      /does not match its integrity hash/,
    ],
    [elsewhere, /does not allow the origin http:\/\/localhost:1/],
  ];
  list(site, ...refusals.map(([entry]) => ({ ...entry, load: 'on-demand' })));
  await page.goto(site.url);
  for (const [{ name }, cause] of refusals)
    await expect((await open(page, name)).getByRole('alert')).toContainText(cause);
  await expectMathWorks(page);
});

test("FED-6 getPublicPath works in a shell that allows 'unsafe-eval'", async ({
  page,
  openSite,
  allowErrors,
}) => {
  // That setting does not reach the URLs in a stylesheet.
  allowErrors(/404.*\.png/);
  const shell = await buildShell({
    mullion: { csp: { 'script-src': ["'unsafe-eval'"], 'style-src': ["'unsafe-inline'"] } },
    files: {
      'main.tsx': `
        import { bootstrap } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        bootstrap({ shell: () => <Region name="MathRegion" kind="tabs" label="Views" /> });`,
    },
  });
  const site = await openSite({ shell });
  const inline = widget({ tool: 'webpack', name: 'inline', config: { styleLoader: true } });
  list(site, await place(site, 'evaluated', getPublicPath), await place(site, 'inline', inline));
  await page.goto(site.url);
  await expectWidgetWorks(await open(page, 'evaluated'), 'widgets');
  await expectWidgetWorks(await open(page, 'inline'), 'inline');
});
