// `npm run images` runs this, to take the manual's screenshots of today's applications.
import { startMonitor } from '@mullion/cli/internal';
import { join } from 'node:path';
import { mock } from 'node:test';
import type { Overview } from '../../../packages/cli/src/monitor/admin/overview.ts';
import { buildCached } from '../../../scripts/sites/build-cached.js';
import { buildSite } from '../../../scripts/sites/build-site.js';
import { serveApplication } from '../../../scripts/sites/serve-application.js';
import { root } from '../../../scripts/workspace/root.js';
import { display, openKeypad } from '../../calculator/calculator-page.ts';
import { designerOf } from '../../designer/steps.ts';
import { publishBadCanary } from '../../health/publish-bad-canary.ts';
import { failed, ran, sendReports, times } from '../../health/send-reports.ts';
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

test('monitor', async ({ page, openSite, tempDir }) => {
  const site = await openSite();
  const { message, stack } = await publishBadCanary(site, page);
  const monitor = await startMonitor({
    site: site.dir,
    data: join(tempDir, 'health.json'),
    port: 0,
    adminPort: 0,
  });
  const overview = async () => (await (await fetch(`${monitor.admin}health.json`)).json()) as Overview;
  const others = (await overview()).modules.filter(({ canary }) => !canary);
  const live = { module: 'orders', version: '2.3.1', step: '2.4.0@25' };
  const canary = { ...live, version: '2.4.0' };

  // The error is real. The traffic is twelve minutes of made-up visits.
  let now = Date.now();
  mock.method(Date, 'now', () => now);
  for (let round = 0; round < 36; round++) {
    const reports = [...times(9, ran(live)), ...times(3, ran(canary))];
    if (round > 3 && (round * 7) % 11 < 6) reports.push(failed(canary, message, stack));
    if (round % 14 === 6) reports.push(failed(live, 'TypeError: Failed to fetch'));
    await sendReports(monitor.intake, reports);
    await sendReports(
      monitor.intake,
      others.map(({ name, live }) => ran({ module: name, version: live.version, step: '' })),
    );
    now += 20_000;
  }
  const json = { ...(await overview()), site: 's3://shop/site' };
  mock.restoreAll();
  await page.route('**/health.json', (route) => route.fulfill({ json }));
  await page.clock.setFixedTime(now);
  await page.setViewportSize({ width: 1100, height: 800 });
  await page.goto(monitor.admin);
  await expect(page.getByText('src/save-order.ts:2', { exact: true })).toBeVisible();
  await monitor.close();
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
