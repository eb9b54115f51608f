import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { root } from '../../scripts/workspace/root.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { buildTeam } from '../portals/test.ts';
import { createDistWriter } from '../release/write-dist.ts';
import { button, check, expect, test } from './test.ts';

const guide = readFileSync(join(root, 'docs/guides/error-tracking.md'), 'utf8');
const [sentry, telemetry] = [...guide.matchAll(/^```tsx\n(.*?)^```/gms)].map(([, code]) => code);

const buildRecipe = (code, packages) =>
  buildTeam('portal', {
    shell: true,
    packages,
    files: { 'src/main.ts': "import './recipe.tsx';", 'src/recipe.tsx': `${code}\nwindow.host = host;` },
  });

const provider = (
  version,
) => `context.services.provide({ id: 'rates' }, () => () => { throw new Error('No rate'); });
  window.leftOver ??= () => { throw new Error('Left over from ${version}'); };`;
const consumer = `context.regions.add('MathRegion', { id: 'shop', title: 'shop', mount(element) {
    element.append(Object.assign(document.createElement('button'), { textContent: 'Buy', onclick: () => context.services.get({ id: 'rates' })() }));
  } });
  context.regions.add('MathRegion', { id: 'odd', title: 'odd', view: () => ({ not: 'a child' }) });`;

async function openShop(openSite, tempDir, shell) {
  const dist = createDistWriter(tempDir);
  const modules = [
    dist.module('rates', '1', { code: provider(1) }),
    dist.module('shop', '5', { code: consumer }),
  ];
  return { ...(await openSite({ shell, modules })), dist };
}

/** A provider throws for its consumer, and then React about a view. */
async function provoke(page, site) {
  await page.goto(site.url);
  await button(page, 'Buy').click();
  await page.getByRole('tab', { name: 'odd' }).click();
}

test.beforeEach(({ allowErrors }) => allowErrors());

test('HLT-1 the recipe gives Sentry each error once, with its release', async ({
  page,
  openSite,
  tempDir,
}) => {
  const code = sentry.replace("' });", "', tunnel: '/sentry' });");
  const site = await openShop(openSite, tempDir, await buildRecipe(code, ['@sentry/browser']));
  const events = [];
  site.misbehave('/sentry', async (request, response) => {
    const { exception, release, tags } = JSON.parse((await text(request)).split('\n')[2]);
    if (exception) events.push([exception.values[0].value.slice(0, 14), release, tags?.module]);
    response.end();
  });
  await provoke(page, site);
  await expect
    .poll(() => events.toSorted())
    .toEqual([
      ['Minified React', 'shop@5', 'shop'],
      ['No rate', 'rates@1', 'rates'],
    ]);
});

test('HLT-1 the recipe for OpenTelemetry names a provider, a view, a replaced release and a foreign remote', async ({
  page,
  openSite,
  tempDir,
}) => {
  const shell = await buildRecipe(telemetry, ['@opentelemetry/api', '@opentelemetry/sdk-trace-web']);
  const site = await openShop(openSite, tempDir, shell);
  await page.addInitScript(() => {
    window.spans = [];
    console.dir = ({ name, attributes: { module, version }, events }) =>
      window.spans.push([name, module, version, events[0].name].join(' '));
  });
  writeWhole(
    join(site.dir, 'old/remoteEntry.js'),
    "self.old = { init() {}, get: async () => () => ({ mount() { throw new Error('Old'); } }) };",
  );
  site.editManifest(({ modules }) =>
    modules.push({
      name: 'old',
      version: '7',
      entry: 'old/remoteEntry.js',
      container: 'old',
      region: 'MathRegion',
    }),
  );
  await page.goto(site.url);
  await button(page, 'Buy').waitFor();
  await site.addModule(site.dist.module('rates', '2', { code: provider(2) }));
  await expect(async () => {
    await check(page);
    expect(await page.evaluate("host.context.modules.get('rates').version")).toBe('2');
  }).toPass();
  await page.evaluate('void setTimeout(leftOver)');
  await button(page, 'Buy').click();
  for (const name of ['odd', 'old']) await page.getByRole('tab', { name }).click();
  await expect
    .poll(() => page.evaluate('spans.toSorted()'))
    .toEqual(
      ['render old 7', 'render shop 5', 'run rates 1', 'run rates 2'].map((span) => `${span} exception`),
    );
  expect(await page.evaluate("[new Error('Mine'), 'text', undefined, null].map(host.blame)")).toEqual(
    Array(4).fill(undefined),
  );
});
