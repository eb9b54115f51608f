import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAll } from '../../scripts/sites/build-all.js';
import { listApplications, readApplication } from '../../scripts/sites/read-application.js';
import { renderFrontPage } from '../../scripts/sites/render-front-page.js';
import { expect, expectAccessible, test } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';

test('the front page leads to each application under its own path', async ({ page, tempDir }) => {
  const folder = join(tempDir, 'all');
  // These two are built for their own tests anyway.
  await buildAll(folder, {}, ['hello', 'hosted']);
  writeFileSync(join(folder, 'index.html'), 'edited');
  await buildAll(folder, {}, ['hello', 'hosted']);
  const [kept] = readdirSync(join(folder, 'history'));
  expect(readFileSync(join(folder, 'history', kept, 'index.html'), 'utf8')).toBe('edited');
  await expect(buildAll(tempDir)).rejects.toThrow('neither empty nor a Mullion site');

  const server = await startServer(folder, { subPath: 'samples' });
  try {
    await page.goto(server.url);
    await page.getByRole('link', { name: 'Hello World' }).click();
    await expect(page.getByRole('heading')).toHaveText('HELLO MULLION!');
    await page.goBack();
    await page.getByRole('link', { name: 'Hosted' }).click();
    await expect(page).toHaveURL(`${server.url}hosted/`);
    await expect(page.getByText('Choose a crossing.')).toHaveCount(2);
  } finally {
    await page.close();
    await server.stop();
  }
});

test('the front page says what every application teaches, as text', async ({ page, secondOrigin }) => {
  const odd = { name: 'odd', title: '<b>"A" & B</b>', teaches: '<i>Markup</i>' };
  const applications = [...listApplications().map(readApplication), odd];
  writeFileSync(join(secondOrigin.dir, 'index.html'), renderFrontPage(applications));
  await page.goto(secondOrigin.url);

  await expect(page.getByRole('link')).toHaveText(applications.map(({ title }) => title));
  await expect(page.getByRole('listitem').getByRole('paragraph')).toHaveText(
    applications.map(({ teaches }) => teaches || 'Every site.json needs "teaches".'),
  );
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute('content', /^default-src 'none'/);
  await expect(page.getByRole('list')).toHaveCSS('display', 'grid');
  await expectAccessible(page);
});
