// `npm run images` runs this, to take the manual's screenshots of today's applications.
import { join } from 'node:path';
import { buildCached } from '../../../scripts/sites/build-cached.js';
import { buildSite } from '../../../scripts/sites/build-site.js';
import { serveApplication } from '../../../scripts/sites/serve-application.js';
import { root } from '../../../scripts/workspace/root.js';
import { display, openKeypad } from '../../calculator/calculator-page.ts';
import { designerOf } from '../../designer/steps.ts';
import { expect, test } from '../../support/index.ts';

test.use({ deviceScaleFactor: 1.5, contextOptions: { reducedMotion: 'reduce' } });

test.afterEach(async ({ page }, { title, status }) => {
  if (status !== 'passed') return;
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, 'docs/images', `${title}.png`), animations: 'disabled' });
});

test('calculator', async ({ page, openSite }) => {
  await page.setViewportSize({ width: 760, height: 720 });
  await page.goto((await openSite()).url);
  await openKeypad(page);
  await page.keyboard.type('1234567/89=');
  await expect(display(page)).toContainText('13871');
  await page.evaluate(() => document.activeElement.blur());
});

test('designer', async ({ page, openSite }) => {
  const designer = designerOf(page);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto((await openSite('designer')).url);
  await designer.button('Try the sample project').click();
  await designer.surface.getByText('Next walk').click();
  await expect(designer.property('Text')).toHaveValue('Next walk');
});

test('inspector', async ({ page, openSite }) => {
  const site = await openSite();
  await site.addModule(await buildCached(join(root, 'tools/inspector')));
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(site.url);
  await page.getByRole('textbox', { name: 'Integer One' }).click();
  await page.keyboard.press('Control+Alt+i');
  const panel = page.getByRole('dialog', { name: 'Inspector' });
  await panel.getByRole('tab', { name: 'Graph' }).click();
  await panel.getByLabel('Outlines').check();
  await expect(page.getByText('MathRegion · shell')).toBeVisible();
});

test('portal', async ({ page, tempDir }) => {
  await buildSite('portal', tempDir);
  const server = await serveApplication('portal', tempDir, { port: 0 });
  try {
    await page.setViewportSize({ width: 1100, height: 640 });
    await page.goto(`${server.url}orders`);
    await page.getByLabel('User name').fill('manager');
    await page.getByLabel('Password').fill('harbour');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('link', { name: '1200' })).toBeVisible();
    await page.waitForLoadState('networkidle');
  } finally {
    await server.close();
  }
});
