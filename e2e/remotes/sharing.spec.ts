import { expectMathWorks, poll } from '../faults/probe.ts';
import { buildShell } from '../support/index.ts';
import { counter, singletons, widget } from './projects.ts';
import { expect, expectWidgetWorks, list, open, place, test } from './test.ts';

async function count(page, name) {
  const button = (await open(page, name)).getByRole('button', { name: 'Next' });
  await expect(button).toBeVisible();
  const handle = await button.elementHandle();
  await button.click();
  return handle.textContent();
}

async function countAll(page, names) {
  const counts = [];
  for (const name of names) counts.push(await count(page, name));
  return counts;
}

for (const load of ['startup', 'on-demand']) {
  test(`FED-2 remotes from five tools and three Reacts have one copy of a singleton, loaded ${load}`, async ({
    page,
    openSite,
  }) => {
    const site = await openSite();
    const projects = [
      counter('first', '1.1.0', { tool: 'vite' }),
      counter('second', '1.2.0', { tool: 'webpack' }),
      counter('third', '1.0.0', { tool: 'enhanced', react: 17 }),
      counter('fourth', '1.3.0', { tool: 'rsbuild' }),
      counter('fifth', '1.1.0', { tool: 'vite', react: 18 }),
      counter('sixth', '1.1.0', { tool: 'originjs' }),
    ];
    for (const project of projects)
      list(site, { ...(await place(site, project.federation.name, project)), load });
    await page.goto(site.url);

    const counts = await countAll(
      page,
      projects.map(({ federation }) => federation.name),
    );
    const version = load === 'on-demand' ? '1.1.0' : /tally (\S+)/.exec(counts[0])[1];
    expect(counts).toEqual([1, 2, 3, 4, 5, 6].map((count) => `tally ${version} counts ${count}`));
  });
}

test('FED-2 a package that is no singleton is shared where the range allows, and a named scope keeps to itself', async ({
  page,
  openSite,
}) => {
  const site = await openSite();
  const range = (requiredVersion) => ({ singleton: false, requiredVersion });
  const projects = [
    counter('newer', '1.5.0', { share: range('^1.0.0') }),
    counter('older', '1.0.0', { tool: 'webpack', share: range('^1.0.0') }),
    counter('major', '2.0.0', { share: range('^2.0.0') }),
    counter('scoped', '1.2.0', { share: { shareScope: 'legacy' } }),
    counter('plain', '1.1.0', { tool: 'webpack', share: { shareScope: 'legacy' } }),
    counter('whole', '1.1.0', { tool: 'webpack', federation: { shareScope: 'legacy' } }),
  ];
  for (const project of projects)
    list(site, { ...(await place(site, project.federation.name, project)), load: 'on-demand' });
  await page.goto(site.url);
  expect(
    await countAll(
      page,
      projects.map(({ federation }) => federation.name),
    ),
  ).toEqual([
    'tally 1.5.0 counts 1',
    'tally 1.5.0 counts 2',
    'tally 2.0.0 counts 1',
    'tally 1.2.0 counts 1',
    'tally 1.2.0 counts 2',
    'tally 1.2.0 counts 3',
  ]);
});

test('FED-2 a singleton with hooks has one copy for each React', async ({ page, openSite }) => {
  const site = await openSite();
  const files = {
    'node_modules/tally/index.js': `
      import React from 'react';
      let count = 0;
      export function Next() {
        const [text, setText] = React.useState('Next');
        return React.createElement('button', { onClick: () => setText(React.version.slice(0, 2) + ' counts ' + ++count) }, text);
      }`,
    'src/widget.js': `export { Next as default } from 'tally';`,
  };
  const projects = [
    counter('old', '1.0.0', { react: 17, files }),
    counter('current', '1.0.0', { tool: 'webpack', files }),
    counter('aged', '1.0.0', { tool: 'webpack', react: 17, files }),
    counter('recent', '1.0.0', { tool: 'vite', files }),
  ];
  for (const project of projects)
    list(site, { ...(await place(site, project.federation.name, project)), load: 'on-demand' });
  await page.goto(site.url);
  expect(await countAll(page, ['old', 'current', 'aged', 'recent'])).toEqual([
    '17 counts 1',
    '19 counts 1',
    '17 counts 2',
    '19 counts 2',
  ]);
});

for (const [tool, react] of [
  ['webpack', 16],
  ['enhanced', undefined],
]) {
  for (const order of [['outer', 'inner'], ['inner', 'outer'], []]) {
    test(`FED-2 a remote from ${tool} uses another, which runs once: ${order.join(' then ') || 'both at start-up'}`, async ({
      page,
      openSite,
    }) => {
      const site = await openSite();
      const inner = widget({
        tool,
        react,
        name: 'inner',
        files: {
          'src/widget.js': `
            import React from 'react';
            import './widget.css';
            let count = 0;
            export default function Inner() {
              const [text, setText] = React.useState('Next');
              return React.createElement('button', { className: 'inner', onClick: () => setText('Inner counts ' + ++count) }, text);
            }`,
        },
      });
      const outer = widget({
        tool,
        react,
        name: 'outer',
        federation: {
          remotes: { inner: `inner@/inner/${tool === 'webpack' ? 'remoteEntry.js' : 'mf-manifest.json'}` },
        },
        files: {
          'src/widget.js': `
            import React from 'react';
            const Inner = React.lazy(() => import('inner/Widget'));
            export default () => React.createElement(React.Suspense, { fallback: null }, React.createElement(Inner));`,
        },
      });
      const load = order.length > 0 ? 'on-demand' : 'startup';
      list(
        site,
        { ...(await place(site, 'outer', outer)), load },
        { ...(await place(site, 'inner', inner)), load },
      );
      await page.goto(site.url);
      expect(await countAll(page, order.length > 0 ? order : ['outer', 'inner'])).toEqual([
        'Inner counts 1',
        'Inner counts 2',
      ]);

      site.editManifest(({ modules }) => modules.pop());
      await page.reload();
      await expect((await open(page, 'outer')).getByRole('button', { name: 'Next' })).toHaveCSS(
        'color',
        'rgb(1, 2, 3)',
      );
    });
  }
}

test('FED-2 two hosts on one page share nothing', async ({ page, openSite }) => {
  const shell = await buildShell({
    files: {
      'main.tsx': `
        import { bootstrap } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        for (const name of ['Left', 'Right']) {
          const element = document.body.appendChild(document.createElement('section'));
          element.ariaLabel = name;
          bootstrap({ element, shell: () => <Region name="MathRegion" kind="list" /> });
        }`,
    },
  });
  const site = await openSite({ shell });
  list(
    site,
    await place(site, 'second', counter('second', '1.2.0', { tool: 'webpack' })),
    await place(site, 'third', counter('third', '1.0.0', { tool: 'enhanced', react: 17 })),
  );
  await page.goto(site.url);
  for (const name of ['Left', 'Right']) {
    const buttons = page.getByRole('region', { name }).getByRole('button');
    await expect(buttons).toHaveText(['Next', 'Next']);
    for (const button of await buttons.all()) await button.click();
    await expect(buttons).toHaveText([/counts 1$/, /counts 2$/]);
  }
});

for (const [fault, misbehave] of Object.entries({
  fails: (_, response) => response.writeHead(500).end(),
  hangs: () => {},
})) {
  test(`FED-5 a remote whose server ${fault} after it has offered a later singleton leaves the other untouched`, async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors('second', '500');
    const site = await openSite();
    list(
      site,
      await place(site, 'second', counter('second', '1.2.0', { tool: 'webpack' })),
      await place(
        site,
        'older',
        counter('older', '1.0.0', {
          tool: 'webpack',
          share: { singleton: false, requiredVersion: '^1.0.0' },
        }),
      ),
    );
    const hasOffered = {};
    const offered = new Promise((resolve) => (hasOffered.resolve = resolve));
    site.misbehave(/second\/\d+\.js/, (request, response) => {
      hasOffered.resolve();
      misbehave(request, response);
    });
    site.misbehave('older/remoteEntry.js', (_, __, serve) => offered.then(serve));
    await page.goto(site.url, { waitUntil: 'commit' });
    expect(await count(page, 'older')).toBe('tally 1.0.0 counts 1');
    await expectMathWorks(page);
  });
}

test('FED-5 a remote that is refused while another is loading takes neither its chunks nor its styles', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('refused');
  const site = await openSite();
  const refused = widget({ tool: 'webpack', label: 'refused', colour: 'rgb(9, 9, 9)' });
  list(
    site,
    { ...(await place(site, 'refused', refused)), region: undefined },
    await place(site, 'healthy', widget({ tool: 'webpack' })),
  );
  const gates = {};
  const [asked, isRefused] = ['asked', 'refused'].map(
    (name) => new Promise((resolve) => (gates[name] = resolve)),
  );
  site.misbehave('refused/remoteEntry.js', (_, __, serve) => asked.then(serve));
  site.misbehave(/healthy\/\d+\.js/, (_, __, serve) => {
    gates.asked();
    return isRefused.then(serve);
  });
  page.on('console', (message) => message.text().includes("'refused'") && gates.refused());
  await page.goto(site.url, { waitUntil: 'commit' });
  await expectWidgetWorks(await open(page, 'healthy'), 'widgets');
});

test("FED-5 Retry runs a remote's mended files, and none of the old", async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('widgets');
  const site = await openSite();
  const broken = widget({
    tool: 'webpack',
    files: { 'src/widget.js': `import React from 'react'; throw new Error('Not today ' + React.version);` },
  });
  site.misbehave('widgets/', (_, response, serve) => {
    const { writeHead } = response;
    response.writeHead = (status, headers) =>
      writeHead.call(response, status, { ...headers, 'Cache-Control': 'no-store' });
    serve();
  });
  list(site, await place(site, 'widgets', broken));
  await page.goto(site.url);
  const panel = await open(page, 'widgets');
  await expect(panel.getByRole('alert')).toContainText('Not today');
  await place(site, 'widgets', widget({ tool: 'webpack' }));
  await panel.getByRole('button', { name: 'Retry' }).click();
  await expectWidgetWorks(panel, 'widgets');
});

test('a new version at the same address is left for a reload', async ({ page, openSite }) => {
  const site = await openSite();
  // It offers a later React than the shell's, which Module Federation alone would prefer.
  const shared = {
    ...singletons,
    react: { version: '19.99.0', requiredVersion: '19.99.0', strictVersion: true },
  };
  list(site, await place(site, 'widgets', widget({ tool: 'webpack', federation: { shared } })));
  await page.goto(site.url);
  await expectWidgetWorks(await open(page, 'widgets'), 'widgets');
  site.editManifest(({ modules }) => void (modules.at(-1).version = '2.0.0'));
  await poll(page, site);
  await expect(page.getByRole('button', { name: 'Reload' })).toBeVisible();
});
