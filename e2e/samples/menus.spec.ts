import { expect, expectAccessible, test } from '../support/index.ts';

function findParts(page) {
  const titles = page.getByRole('menubar').getByRole('menuitem');
  return {
    titles,
    open: (name) => titles.filter({ hasText: name }).click(),
    item: (name) => page.getByRole('menuitem', { name }),
    itemsOf: (name) => page.getByRole('menu', { name }).locator('[role^=menuitem]'),
  };
}

test('the bar is the same in any load order, and follows the catalog', async ({ page, openSite }) => {
  const site = await openSite('menus');
  const { titles, open, itemsOf } = findParts(page);

  for (const [late, early] of [
    ['contracts', ['All Customers', 'Sectors']],
    ['customers', ['All Contracts']],
  ]) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    // Routing switches the cache off, which would serve the second visit.
    await page.route(`**/modules/${late}/**`, (route) => released.then(() => route.continue()));
    await page.goto(site.url, { waitUntil: 'commit' });
    await open('Browse');
    await expect(itemsOf('Browse')).toHaveText(early);
    release();
    await expect(itemsOf('Browse')).toHaveText(['All Contracts', 'All Customers', 'Sectors']);
    await expect(titles).toHaveText(['Browse', 'Edit', 'View']);
    await open('Edit');
    await expect(itemsOf('Edit')).toHaveText(['New Customer', 'Undo Addition', 'Renew Expired']);
  }

  site.editManifest((manifest) => {
    manifest.modules = manifest.modules.filter(({ name }) => name !== 'contracts');
    manifest.revision++;
  });
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(titles).toHaveText(['Browse', 'Edit']);
  await expect(itemsOf('Edit')).toHaveText(['New Customer', 'Undo Addition']);
});

test('items open views, toggle, and explain why they are disabled', async ({ page, openSite }) => {
  const { open, item } = findParts(page);
  const showExpired = page.getByRole('menuitemcheckbox', { name: 'Show Expired' });
  const expired = page.getByRole('cell', { name: 'Expired' });
  await page.goto((await openSite('menus')).url);

  await test.step('a click opens the view, and a second one returns to it', async () => {
    for (const name of ['All Contracts', 'All Customers', 'All Contracts']) {
      await open('Browse');
      await item(name).click();
      await expect(page.getByRole('tabpanel', { name })).toBeVisible();
    }
    await expect(page.getByRole('tab')).toHaveText(['All Contracts', 'All Customers']);
  });

  await test.step('a disabled item does nothing, and shows a tooltip if it has one', async () => {
    await open('Edit');
    await item('Renew Expired').hover();
    await expect(page.getByRole('tooltip')).toHaveText('Works once expired contracts are shown.');
    await expect(item('Renew Expired')).toHaveAccessibleDescription(/^Works once/);
    await expect(item('Renew Expired')).toBeDisabled();
    await item('Renew Expired').click({ force: true });
    await expectAccessible(page);
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await item('Undo Addition').hover();
    await expect(page.getByRole('tooltip')).toHaveCount(0);
    await page.getByRole('heading', { name: 'Menus' }).click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  });

  await test.step('the user checks an item, and its module unchecks it', async () => {
    await expect(expired).toHaveCount(0);
    await open('View');
    await showExpired.click();
    await expect(expired).toHaveCount(2);
    await open('View');
    await expect(showExpired).toBeChecked();
    await open('Edit');
    await item('Renew Expired').click();
    await page.getByRole('button', { name: 'OK' }).click();
    await expect(page.getByRole('cell', { name: 'Active' })).toHaveCount(5);
    await open('View');
    await expect(showExpired).not.toBeChecked();
  });
});

test('the bar works by keyboard alone, on a dark phone', async ({ page, openSite }) => {
  const { titles, item } = findParts(page);
  async function press(key, name) {
    await page.keyboard.press(key);
    await expect(typeof name === 'string' ? item(name) : name, `after ${key}`).toBeFocused();
  }
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto((await openSite('menus')).url, { waitUntil: 'networkidle' });
  await expect(titles).toHaveCount(3);

  await press('Tab', 'Browse');
  await press('ArrowLeft', 'View');
  await press('Home', 'Browse');
  await press('ArrowUp', 'Sectors');
  await press('ArrowRight', 'Retail');
  await expect(item('Retail')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await press('ArrowLeft', 'Sectors');
  await press('a', 'All Contracts');
  await press('a', 'All Customers');
  await press('ArrowRight', 'New Customer');
  await press('End', 'Renew Expired');
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await press('Escape', 'Edit');

  await press('Alt+b', 'All Contracts');
  await press('s', 'Retail');
  await press('t', 'Browse');
  await expect(page.getByRole('tab')).toHaveText(['Transport']);
  await press('Enter', 'All Contracts');
  await press('Tab', page.getByRole('tab'));
  await expect(page.getByRole('menu')).toHaveCount(0);

  await press('Alt+e', 'New Customer');
  await press('Enter', page.getByLabel('Name'));
  await page.keyboard.type('Market stall');
  await expectAccessible(page);
  await press('Enter', 'Edit');
  await expect(page.getByRole('cell', { name: 'Market stall' })).toBeVisible();
  await press('Space', 'New Customer');
  await press('u', 'Edit');
  await expect(page.getByRole('cell', { name: 'Market stall' })).toHaveCount(0);
  await press('Alt+n', page.getByLabel('Name'));
});

test('a new release of Contracts takes over the filter', async ({ page, openSite }) => {
  const site = await openSite('menus');
  site.editManifest(({ settings }) => (settings.pollSeconds = 1));
  const { open, item } = findParts(page);
  await page.goto(site.url);
  await open('Browse');
  await item('All Contracts').click();
  await page.keyboard.press('Alt+x');
  await page.getByText('Showing 5 of 5').click();

  const table = await page.getByRole('table').elementHandle();
  site.editManifest(({ modules }) => (modules.find(({ name }) => name === 'contracts').version = '2.0.0'));
  await table.waitForElementState('hidden');
  await expect(page.getByText('Showing 5 of 5')).toBeVisible();
});
