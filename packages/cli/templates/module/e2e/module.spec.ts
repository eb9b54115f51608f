import { expect, test } from '@mullion/testing/playwright';

// `page` is open on this module's production build: in the site that MULLION_SITE names, or else in the harness.
test('counts, and keeps the count through a rollback and a release', async ({ page, site }) => {
  await page.getByRole('button', { name: 'Add one' }).click();
  await expect(page.getByText('Count: 1')).toBeVisible();

  await site.rollBack();
  await site.upgrade();
  await expect(page.getByText('Count: 1')).toBeVisible();
});
