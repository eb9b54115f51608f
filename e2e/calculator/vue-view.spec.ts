import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { openLiveSite, rerelease } from './calculator-page.ts';
import { expect, expectAccessible, test } from '../support/index.ts';

test('a view in Vue has Math add two numbers, through events alone', async ({ page, openSite }) => {
  const site = await openLiveSite(openSite);
  await site.addModule(await buildCached(join(root, 'apps/calculator/dice')));
  await page.goto(`${site.url}#tab=dice`);
  await expect(page.getByRole('img', { name: 'Company logo' })).toBeVisible();
  await page.waitForFunction(() => performance.getEntriesByName('mullion:math').length > 0);
  await page.getByRole('button', { name: 'Roll' }).click();

  const [one, two] = (await page.getByRole('img', { name: /\d and \d/ }).getAttribute('aria-label'))
    .split(' and ')
    .map(Number);
  await expect(page.getByRole('status', { name: 'Sum of the dice' })).toHaveText(
    `${one} + ${two} = ${one + two}`,
  );
  await expectAccessible(page);

  await expect.poll(await rerelease(page, site, 'dice'), { timeout: 30_000 }).toBe(true);
  await expect(page.getByRole('img', { name: `${one} and ${two}` })).toBeVisible();
  await expect(page.getByRole('status', { name: 'Sum of the dice' })).toHaveText(
    `${one} + ${two} = ${one + two}`,
  );
  await page.getByRole('tab', { name: 'Add Two Integers' }).click();
  await expect(page.getByRole('status', { name: 'Total' })).toHaveText(String(one + two));
});
