import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { buildModule, expect, expectAccessible, test, writeProject } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';

const noisy = `
  import { defineEvent, defineService } from '@mullion/infrastructure';
  export const register = ({ services }) => void services.provide(defineService('noisy/volume'), () => 11);
  export function activate({ events }) {
    if (!globalThis.mended) throw new Error('Not mended yet');
    const payload = { big: 1n, markup: '<b>bold</b>' };
    payload.self = payload;
    globalThis.shout = (times) => { while (times--) events.publish(defineEvent('noisy/shouted'), payload); };
  }`;

test('the inspector opens on its keys, shows and controls the page, and gives the focus back', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('Not mended yet');
  const site = await openSite();
  await site.addModule(await buildCached(join(root, 'tools/inspector')));
  await site.addModule(
    await buildModule({ name: 'noisy', mullion: { load: 'on-demand' }, files: { 'module.tsx': noisy } }),
    { dependsOn: ['history'] },
  );
  await page.goto(site.url);
  const field = page.getByRole('textbox', { name: 'Integer One' });
  const panel = page.getByRole('dialog', { name: 'Inspector' });
  const press = (name) => panel.getByRole('button', { name, exact: true }).click();
  const show = (name) => panel.getByRole('tab', { name }).click();
  const row = (hasText) => panel.getByRole('row').filter({ hasText });

  await field.click();
  expect(site.requests.join()).not.toContain('modules/inspector');
  await page.keyboard.press('Control+Alt+i');
  await expect(panel.getByRole('tab', { name: 'Modules' })).toBeFocused();
  await press('Load noisy');
  await expect(row('noisy')).toContainText(/Not mended yet.*failed/);
  await page.evaluate(() => (globalThis.mended = true));
  await press('Retry noisy');
  await expect(row('noisy')).toContainText(/ready1\.0\.0on-demand[\d.]+ kB\d+ ms/);
  await expectAccessible(page);

  await show('Graph');
  await panel.getByLabel('Focus on').selectOption('noisy');
  await expect(panel.getByRole('img')).toHaveAccessibleName(/Modules: 2\. Dependencies: 1\./);
  await panel.getByText('As text').click();
  await expect(panel.getByText('noisy needs history')).toBeVisible();

  await show('Services');
  await expect(row('noisy/volume')).toContainText('servicenoisy');

  await show('Regions');
  await expect(row('MathRegion')).toBeVisible();
  await page.setViewportSize({ width: 320, height: 600 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.evaluate(() => scrollBy(0, 60));
  const outline = page.locator('[data-outline=region]', { hasText: 'MathRegion' });
  const region = page.locator('[data-mullion-region=MathRegion]');
  await expect
    .poll(async () => Math.abs((await outline.boundingBox()).y - (await region.boundingBox()).y))
    .toBeLessThan(1);

  await show('Log');
  await page.evaluate(() => globalThis.shout(1));
  await expect(row('noisy/shouted')).toContainText('{big: 1n, markup: "<b>bold</b>", self: [circular]}');
  await expectAccessible(page);
  await page.evaluate(() => globalThis.shout(600));
  await expect(row('noisy/shouted')).toHaveCount(500);
  await panel.getByLabel('Filter the log').fill('whispered');
  await expect(panel.getByText('No entry matches.')).toBeVisible();

  await show('Modules');
  await press('Unload history');
  await expect(row('noisy')).toContainText('unloaded');
  for (const keys of ['Escape', 'Control+Alt+i']) {
    await page.keyboard.press(keys);
    await expect(panel).toBeHidden();
    await expect(field).toBeFocused();
    await page.keyboard.press('Control+Alt+i');
    await expect(panel).toBeVisible();
  }
  await press('Unload inspector');
  await page
    .getByRole('dialog', { name: 'Unload the inspector?' })
    .getByRole('button', { name: 'Unload' })
    .click();
  await expect(panel).toBeHidden();
  await expect(field).toBeFocused();
});

test('the inspector shows the whole of why a release waits, and applies it', async ({ page, openSite }) => {
  const notes = (version: string) =>
    buildModule({
      name: 'notes',
      version,
      files: {
        'module.tsx': `export function activate({ regions }) {
          regions.add('MathRegion', { id: 'notes', title: 'Notes', view: () => <input aria-label="Note ${version}" /> });
        }`,
      },
    });
  const site = await openSite();
  site.editManifest(({ settings }) => (settings.pollSeconds = 1));
  await site.addModule(await buildCached(join(root, 'tools/inspector')));
  await site.addModule(await notes('1.0.0'));
  await page.goto(site.url);
  await page.getByRole('tab', { name: 'Notes' }).click();
  await page.getByLabel('Note 1.0.0').fill('a draft');
  await site.addModule(await notes('1.1.0'));
  await page.keyboard.press('Control+Alt+i');

  const message = page.getByText(/^The update to 1\.1\.0 is waiting.*useUnsavedWork\(hasWork\) in it\.$/);
  await expect(message).toBeVisible({ timeout: 30_000 });
  for (const width of [1280, 320]) {
    await page.setViewportSize({ width, height: 720 });
    await message.scrollIntoViewIfNeeded();
    await expect(message).toBeInViewport({ ratio: 1 });
    expect((await message.boundingBox()).width).toBeGreaterThan(250);
  }
  await page.getByRole('button', { name: 'Update notes' }).click();
  await expect(page.getByLabel('Note 1.1.0')).toBeAttached();
  await expect(message).toBeHidden();
});

test('the CLI brings the inspector to `mullion dev`, and can publish it to a site', async ({
  page,
  openSite,
  tempDir,
}) => {
  const site = await openSite();
  const folder = writeProject(join(tempDir, 'notes'), {
    mullion: { name: 'notes' },
    files: { 'module.tsx': 'export function activate() {}' },
  });
  async function expectInspector(url, module) {
    await page.goto(url);
    await page.getByRole('textbox', { name: 'Integer One' }).click();
    await page.keyboard.press('Control+Alt+i');
    await expect(page.getByRole('button', { name: `Unload ${module}` })).toBeVisible();
  }

  const dev = spawn(process.execPath, [mullionBin, 'dev', '--port', '0', '--site', site.url], {
    cwd: folder,
  });
  const exited = once(dev, 'exit');
  try {
    const [line] = await Promise.race([once(dev.stdout, 'data'), exited]);
    await expectInspector(/http:\S+/.exec(String(line))[0], 'notes');
    await page.goto('about:blank');
  } finally {
    dev.kill('SIGINT');
    await exited;
  }

  execFileSync(process.execPath, [
    mullionBin,
    'publish',
    join(root, 'packages/cli/assets/inspector'),
    '--site',
    site.dir,
  ]);
  await expectInspector(site.url, 'inspector');
});
