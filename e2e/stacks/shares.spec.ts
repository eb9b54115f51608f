import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './test.ts';

const shares = ['@acme/ui/*'];
/** `owner` tells whose copy of the package runs. */
const kit = (owner, description, files = {}) =>
  Object.fromEntries(
    Object.entries({
      'package.json': JSON.stringify({ name: '@acme/ui', version: '1.0.0', ...description }),
      'index.js': "export { theme as root } from './theme.js';",
      'theme.js': `export const theme = { owner: '${owner}' };`,
      'button/index.js': "import { theme } from '../theme.js'; export const button = theme;",
      'old.cjs': `exports.__esModule = true; exports.default = '${owner}';`,
      'look.css': 'output { color: rgb(1, 2, 3) }',
      'theme.d.ts': 'export const theme: object;',
      'theme.test.js': "import 'not-installed';",
      ...files,
    }).map(([path, text]) => [`node_modules/@acme/ui/${path}`, text]),
  );
const exports = {
  '.': './index.js',
  './button': { types: './button.d.ts', import: './button/index.js' },
  './old.cjs': './old.cjs',
  './look.css': './look.css',
  './*': './*.js',
};

for (const [label, description] of Object.entries({ with: { exports }, without: {} })) {
  test(`STK-14 a pattern shares every subpath of a package ${label} an exports map`, async ({
    page,
    team,
    openPortal,
  }) => {
    const site = await openPortal({ mullion: { shares }, files: kit('shell', description) });
    const { dist } = await team('orders', {
      mullion: { shares },
      files: {
        ...kit('module', description),
        'src/view.tsx': `import '@acme/ui/look.css';
          import { root } from '@acme/ui';
          import { button } from '@acme/ui/button';
          import { theme } from '@acme/ui/theme${label === 'with' ? '' : '.js'}';
          import old from '@acme/ui/old.cjs';
          export const View = () => <output>{theme.owner} {old} {String(root === theme && button === theme)}</output>;`,
      },
    }).build();
    await site.addModule(dist);
    await page.goto(site.url);
    await page.getByRole('tab', { name: 'orders' }).click();
    await expect(page.getByRole('status')).toHaveText('shell shell true');
    await expect(page.getByRole('status')).toHaveCSS('color', 'rgb(1, 2, 3)');
  });
}

test("a listed share is fetched beside a module's script, and not after it", async ({
  page,
  team,
  openPortal,
}) => {
  const mullion = { shares: ['@acme/ui'] };
  const site = await openPortal({ mullion, files: kit('from the shell', {}) });
  const view = "import { root } from '@acme/ui'; export const View = () => <output>{root.owner}</output>;";
  const files = { ...kit('module', {}), 'src/view.tsx': view };
  await site.addModule((await team('orders', { mullion, files }).build()).dist);
  const share = page.waitForResponse(async (response) => (await response.text()).includes('from the shell'));
  await page.route('**/modules/orders/**', (route) => share.then(() => route.continue()));
  await page.goto(site.url, { waitUntil: 'commit' });
  await page.getByRole('tab', { name: 'orders' }).click();
  await expect(page.getByRole('status')).toHaveText('from the shell');
});

test("STK-14 an entry that can't be built is named, and can be left out", async ({ team }) => {
  const files = kit('shell', {}, { 'server.js': "import 'not-installed';" });
  const portal = (shares) => team('portal', { shell: true, mullion: { shares }, files });
  expect(await portal(shares).refusal()).toMatch(/server\.js[^]*To leave an entry out/);

  const { dist } = await portal([...shares, '!@acme/ui/server']).build();
  const { sharedRequests } = JSON.parse(readFileSync(join(dist, 'release.json'), 'utf8'));
  expect(sharedRequests).toContain('@acme/ui/theme');
});
