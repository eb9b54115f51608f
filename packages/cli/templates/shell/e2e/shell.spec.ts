import { expect, test } from '@mullion/testing/playwright';

// `page` is open on this shell's production build: with the modules of the site that MULLION_SITE names, or else with none.
test('shows its title', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'project-name', exact: true })).toBeVisible();
});
