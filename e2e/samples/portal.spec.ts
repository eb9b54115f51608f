import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { expect, expectAccessible, runMullion } from '../support/index.ts';
import { delaySave, heading, interceptSave, menu, named, poll, signIn, test } from './portal-test.ts';

test.describe.configure({ timeout: 240_000 });

test('a user signs in at a deep link, edits an order, goes Back and signs out', async ({ page, portal }) => {
  const modules = [];
  page.on('request', (request) => modules.push(...(request.url().match(/(?<=modules\/)\w+/) ?? [])));
  await page.goto(`${portal.url}orders/5`);
  await expect(heading(page)).toHaveText('Sign in');
  await expectAccessible(page);
  await signIn(page, 'clerk');
  await expect(heading(page)).toHaveText('Order 5');
  await expect(menu(page)).toHaveText(['Home', 'Orders', 'Customers', 'Shipping', 'Products']);
  await expect(page).toHaveTitle('Orders – Harbour Office');
  expect(modules).toEqual(['orders']);
  await expectAccessible(page);

  await test.step('the form checks its fields, and guards against links, the side bar and Back', async () => {
    const chunk = page.waitForRequest(/modules\/orders\/.*chunk/);
    await named(page, 'link', 'Edit').click();
    await chunk;
    await expect(heading(page)).toBeFocused();
    await page.getByLabel('Quantity').fill('0');
    await named(page, 'button', 'Save').click();
    await expect(page.getByText('Enter a whole number')).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel('Quantity').fill('17');
    for (const leave of [
      () => named(page, 'link', 'All orders').click(),
      () => named(page, 'link', 'Customers').click(),
      () => page.evaluate(() => history.back()),
    ]) {
      await leave();
      await named(page, 'button', 'Keep editing').click();
      await expect(page).toHaveURL(`${portal.url}orders/5/edit`);
      await expect(page.getByLabel('Quantity')).toHaveValue('17');
    }
    await named(page, 'button', 'Save').click();
    await expect(page.getByRole('definition').nth(3)).toHaveText('17');
  });

  await test.step('links lead to the customer and back', async () => {
    const customer = page.getByRole('definition').getByRole('link');
    const name = await customer.textContent();
    await customer.click();
    await expect(heading(page)).toHaveText(name);
    await expect(heading(page)).toBeFocused();
    await expect(named(page, 'link', 'Order 5')).toBeVisible();
    await expectAccessible(page);
    await named(page, 'link', 'Order 5').click();
    await expect(heading(page)).toHaveText('Order 5');
    await page.goBack();
    await named(page, 'link', 'All customers').click();
    await expect(page.getByRole('main').getByRole('listitem')).toHaveCount(48);
    await expectAccessible(page);
  });

  await test.step('the list keeps its search and its place', async () => {
    await named(page, 'link', 'Orders').click();
    await page.getByLabel('Search').pressSequentially('fender');
    await expect(page).toHaveURL(/orders\/?\?search=fender$/);
    await expect(page.getByRole('row').filter({ hasText: 'Fender' })).toHaveCount(50);
    await expectAccessible(page);
    await page.getByRole('row').last().getByRole('link').click();
    await expect(heading(page)).toHaveText(/^Order \d+/);
    await expect(heading(page)).toBeInViewport();
    await expect(heading(page)).toBeFocused();
    await page.goBack();
    await expect(page.getByRole('row').last()).toBeInViewport();
    await expect(page.getByLabel('Search')).toHaveValue('fender');
  });

  await page.goto(`${portal.url}reports`);
  await expect(heading(page)).toHaveText('Page not found');
  expect((await page.request.get(`${portal.url}api/revenue`)).status()).toBe(403);
  await named(page, 'button', 'Sign out').click();
  await expect(heading(page)).toHaveText('Sign in');
  expect((await page.request.get(`${portal.url}api/orders`)).status()).toBe(401);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('remote-entry');
});

test('a manager has reports and its tile, and theme and language reach every module', async ({
  page,
  portal,
}) => {
  await page.goto(portal.url);
  await signIn(page, 'manager');
  await expect(page.getByRole('heading', { name: 'Revenue in December 2025' })).toBeVisible();
  await named(page, 'link', 'See the report').click();
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(12);
  await expectAccessible(page);

  await named(page, 'button', 'Dark theme').click();
  await page.getByLabel('Language').selectOption('de');
  await expect(menu(page)).toHaveText(['Start', 'Aufträge', 'Kunden', 'Berichte', 'Versand', 'Produkte']);
  await expect(page).toHaveTitle('Berichte – Harbour Office');
  for (const name of ['Kunden', 'Berichte', 'Aufträge']) {
    await named(page, 'link', name).click();
    await expect(heading(page)).toHaveText(name);
    await expect(page.getByRole('status').or(page.getByRole('progressbar'))).toHaveCount(0);
    await expectAccessible(page);
  }
  await page.reload();
  await expect(page.getByRole('row').nth(1)).toContainText(/,\d\d\s€/);
  await expect(page.locator('.MuiPaper-root')).toHaveCSS('background-color', 'rgb(25, 33, 44)');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
});

test('a half-filled form outlasts a good release, a broken one and a rollback, and the new code runs once it is saved', async ({
  page,
  portal,
  tempDir,
  allowErrors,
}) => {
  allowErrors('Out of order');
  async function buildOrders(version, from, to) {
    const [source, folder] = [join(root, 'apps/portal/orders'), join(tempDir, version)];
    for (const name of ['package.json', 'src'])
      cpSync(join(source, name), join(folder, name), { recursive: true });
    symlinkSync(join(source, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const file = join(folder, 'src/order-page.tsx');
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
    expect(await runMullion(['build', '--release', version], folder)).toMatchObject({ ok: true, stderr: '' });
    return join(folder, 'dist');
  }
  const [good, broken] = await Promise.all([
    buildOrders('1.1.0', "{t('all')}", 'Back to the list'),
    buildOrders('1.2.0', 'const t = useWords();', "const t = useWords(); throw new Error('Out of order');"),
  ]);

  await page.goto(`${portal.url}orders/7/edit`);
  await signIn(page, 'clerk');
  await page.getByLabel('Note').fill('Leave it at the');
  await page.evaluate(() => (window.neverReloaded = true));
  async function release(version, ...args) {
    expect(await runMullion([...args, '--site', portal.dir])).toMatchObject({ ok: true });
    const fetched = page.waitForResponse((response) => response.url().includes(version));
    await poll(page);
    await fetched;
  }
  const setUp = ['--setup', join(root, 'apps/portal/server/src/verify.js')];
  await release('/1.1.0/', 'publish', good, ...setUp);
  await page.keyboard.type(' gate');
  await release('/1.2.0/', 'publish', broken, '--no-verify');
  await page.keyboard.type(' by');
  await release('manifest', 'rollback', 'orders');
  await page.keyboard.type(' noon');
  await expect(page.getByLabel('Note')).toHaveValue('Leave it at the gate by noon');
  await expect(named(page, 'link', 'All orders')).toBeVisible();

  await named(page, 'button', 'Save').click();
  await expect(named(page, 'link', 'Back to the list')).toBeVisible();
  await expect(page).toHaveURL(`${portal.url}orders/7`);
  await expect(page.getByRole('definition').last()).toHaveText('Leave it at the gate by noon');
  expect(await page.evaluate(() => window.neverReloaded)).toBe(true);
});

test("without its backend, the page says that the API can't be reached", async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/404.*api\/session/);
  await page.goto((await openSite('portal')).url);
  await expect(page.getByRole('alert')).toContainText('The API can’t be reached');
});

test('the modules on React 17 and on Vue work beside the others, and a rollback of one waits for a half-typed quote', async ({
  page,
  portal,
}) => {
  const next = join(portal.dir, '../products');
  cpSync(join(portal.dir, 'modules/products/1.0.0'), next, {
    recursive: true,
    filter: (path) => !path.endsWith('release.json'),
  });
  const flags = ['--name', 'products', '--release', '1.1.0', '--region', 'MainRegion', '--title', 'Products'];
  const setUp = join(root, 'apps/portal/server/src/verify.js');
  expect(await runMullion(['publish', next, '--site', portal.dir, ...flags, '--setup', setUp])).toMatchObject(
    { ok: true, stderr: '' },
  );

  await page.goto(`${portal.url}shipping`);
  await signIn(page, 'clerk');
  await expect(heading(page)).toHaveText('Shipping');
  const ship = page.getByRole('button', { name: /^Ship order/ }).first();
  const id = (await ship.getAttribute('aria-label')).split(' ').at(-1);
  await expectAccessible(page);
  await ship.dblclick();
  await expect(page.getByRole('status')).toContainText(`Order ${id} is shipped.`);
  await expect(named(page, 'link', `Order ${id}`)).toHaveCount(0);
  await page
    .getByRole('link', { name: /^Order \d/ })
    .first()
    .click();
  await expect(heading(page)).toHaveText(/^Order \d/);

  await named(page, 'link', 'Products').click();
  await page.getByLabel('Fender').fill('2x');
  await expect(page.getByRole('status')).toHaveText('A quantity is a whole number from 0 to 999.');
  await page.getByLabel('Fender').fill('2');
  await expect(page.getByRole('status')).toHaveText('Total: €65.50');
  await expectAccessible(page);

  await page.getByLabel('Language').selectOption('de');
  expect((await runMullion(['rollback', 'products', '--site', portal.dir])).ok).toBe(true);
  await poll(page);
  await expect(page.getByText('Produkte wurde auf eine frühere Version')).toBeVisible();
  await expect(page.getByLabel('Fender')).toHaveValue('2');
});

test('a release swaps after ordinary use, and waits while there is something to lose', async ({
  page,
  portal,
  allowErrors,
}) => {
  allowErrors(/status of 409/);
  let major = 1;
  /** Gives a module's build a new version, and watches the heading that the running release shows. */
  async function release(name) {
    const old = await heading(page).elementHandle();
    const isShown = () => old.evaluate((element) => element.isConnected);
    const file = join(portal.dir, 'manifest.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    const entry = manifest.modules.find((each) => each.name === name);
    // A foreign remote's builds can run side by side only from different folders.
    const [from, to] = [entry.version, `${++major}.0.0`];
    cpSync(join(portal.dir, 'modules', name, from), join(portal.dir, 'modules', name, to), {
      recursive: true,
    });
    Object.assign(entry, { version: to, entry: entry.entry.replace(from, to) });
    writeFileSync(file, JSON.stringify(manifest));
    const fetched = page.waitForResponse((response) => response.url().includes(`/${to}/`));
    await expect(async () => {
      await poll(page);
      expect(await Promise.race([fetched, page.waitForTimeout(1000)])).toBeTruthy();
    }).toPass();
    return {
      swaps: () => expect.poll(isShown, { timeout: 30_000 }).toBe(false),
      async waits() {
        await page.waitForTimeout(2000);
        expect(await isShown()).toBe(true);
      },
    };
  }
  await page.goto(`${portal.url}orders/5`);
  await signIn(page, 'clerk');

  await test.step("a customer's tab", async () => {
    await page.getByRole('definition').getByRole('link').click();
    await expect(named(page, 'tab', 'Contact')).toBeVisible();
    await expect(heading(page)).toBeFocused();
    await (await release('customers')).swaps();
    await expect(page.getByRole('main')).toBeFocused();
    await named(page, 'tab', 'Contact').click();
    await (await release('customers')).swaps();
    await expect(named(page, 'tab', 'Contact')).toHaveAttribute('aria-selected', 'true');
  });

  await test.step('an order that is shipped, but not one that is under way or has failed', async () => {
    const ship = page.getByRole('button', { name: /^Ship order/ }).first();
    await named(page, 'link', 'Shipping').click();
    await interceptSave(page, (route) => route.fulfill({ status: 409, json: {} }));
    await ship.click();
    await expect(page.getByRole('status')).toContainText('was not shipped');
    const next = await release('shipping');
    await next.waits();
    const proceed = await delaySave(page);
    await ship.click();
    await next.waits();
    proceed();
    await next.swaps();
    await expect(ship).toBeVisible();
  });

  await test.step('a quote, once it is emptied', async () => {
    await named(page, 'link', 'Products').click();
    await page.getByRole('cell', { name: 'Fender' }).first().click();
    await page.getByLabel('Fender').fill('2');
    const next = await release('products');
    await next.waits();
    await page.getByLabel('Fender').fill('');
    await next.swaps();
    await expect(page.getByLabel('Fender')).toBeVisible();
  });
});
