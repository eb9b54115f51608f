// Run `npm start -- portal` in the repository, and then here: MULLION_SITE=http://127.0.0.1:8080/ npm run e2e
import { expect, test } from '@mullion/testing/playwright';

// The portal shows its modules only after a sign-in, so each test opens the page itself.
test.use({ startPath: false });
test.beforeEach(async ({ page }) => {
  const response = await page.request.post('/api/session', { data: { user: 'clerk', password: 'harbour' } });
  await expect(response).toBeOK();
});

test('a release keeps a search that is half typed', async ({ page, site }) => {
  await site.openLive('/orders');
  await page.getByLabel('Search').pressSequentially('fen');
  await site.upgrade();
  await page.keyboard.type('der');
  await expect(page.getByLabel('Search')).toHaveValue('fender');
});

test('a release waits for a save that is under way, and for a form until it is saved', async ({
  page,
  site,
}) => {
  const edit = page.getByRole('link', { name: 'Edit', exact: true });
  const save = page.getByRole('button', { name: 'Save', exact: true });
  await site.openLive('/orders/7');
  await edit.click();

  let answer = () => {};
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await page.route('**/api/orders/7', (route) => answered.then(() => route.continue()));
  // With no change, the leave guard is off.
  await save.click();
  expect(await site.upgrade({ waits: true })).toContain('Orders');
  answer();
  await site.upgrade();

  const note = `Ring twice, ${Date.now()}`;
  await edit.click();
  await page.getByLabel('Note').fill(note);
  expect(await site.rollBack({ waits: true })).toContain('Orders');
  await save.click();
  await site.rollBack();
  await expect(page.getByRole('definition').last()).toHaveText(note);
});
