import { expect, expectAccessible } from '../support/index.ts';
import { delaySave, heading, interceptSave, menu, named, poll, retype, signIn, test } from './portal-test.ts';

test.describe.configure({ timeout: 240_000 });

const save = (page) => named(page, 'button', 'Save').click();
const fact = (page, name) => page.locator(`dt:text-is("${name}") + dd`);
const row = (page, id) => page.getByRole('listitem').filter({ hasText: `Order ${id}:` });
const follow = async (page, ...names) => {
  for (const name of names) await named(page, 'link', name).click();
};

/** Reads and changes orders as another person would, so that no page hears of it. */
const colleague = (page, { url }) => ({
  read: async (id) => (await page.request.get(`${url}api/orders/${id}`)).json(),
  change: async (id, changes) =>
    expect(await page.request.patch(`${url}api/orders/${id}`, { data: { changes, seen: {} } })).toBeOK(),
});

/** The server gets the next save, and the page no answer. */
const loseAnswer = (page) => interceptSave(page, (route) => route.fetch().then(() => route.abort()));

test('modules and windows stay in step, and a save changes only what the user has changed', async ({
  page,
  context,
  portal,
  allowErrors,
}) => {
  allowErrors(/status of 409/);
  const other = colleague(page, portal);
  await page.goto(`${portal.url}orders/1200`);
  await signIn(page, 'clerk');
  await expect(fact(page, 'Status')).toHaveText('Open');
  const second = await context.newPage();
  await second.goto(`${portal.url}orders/1200/edit`);
  await second.getByLabel('Note').pressSequentially('Ring');

  await test.step('Shipping tells Orders, in this window and in the next', async () => {
    await follow(page, 'Shipping');
    await named(page, 'button', 'Ship order 1200').click();
    await expect(row(page, 1200)).toHaveCount(0);
    await page.goBack();
    await expect(fact(page, 'Status')).toHaveText('Shipped');
    await expect(second.getByRole('combobox', { name: 'Status' })).toHaveText('Shipped');
    const sent = second.waitForRequest((request) => request.method() === 'PATCH');
    await save(second);
    expect((await sent).postDataJSON()).toEqual({ changes: { note: 'Ring' }, seen: { note: '' } });
    await expect(fact(page, 'Note')).toHaveText('Ring');
    await second.close();
  });

  await test.step('Orders tells Shipping', async () => {
    await follow(page, 'Shipping', 'Order 1199', 'Edit');
    await retype(page.getByLabel('Quantity'), '77');
    await save(page);
    await expect(fact(page, 'Quantity')).toHaveText('77');
    await follow(page, 'Shipping');
    await expect(row(page, 1199)).toContainText('77 ×');
  });

  await test.step('Shipping refuses a row that is out of date', async () => {
    await other.change(1199, { quantity: 78 });
    await named(page, 'button', 'Ship order 1199').click();
    await expect(page.getByRole('status')).toContainText('Order 1199 was not shipped');
    await expect(row(page, 1199)).toContainText('78 ×');
  });

  await test.step("a conflict shows the other person's values, and either side can be chosen", async () => {
    await follow(page, 'Order 1199', 'Edit');
    await page.getByLabel('Note').pressSequentially('Mine');
    await other.change(1199, { note: 'Theirs', address: 'Pier 99' });
    await save(page);
    await expect(page.getByRole('alert').getByRole('listitem')).toHaveText(['Note: Theirs']);
    await expect(page.getByLabel('Delivery address')).toHaveValue('Pier 99');
    await expectAccessible(page);
    await named(page, 'button', 'Use their values').click();
    await expect(page.getByLabel('Note')).toHaveValue('Theirs');
    await expect(page.getByLabel('Note')).toBeFocused();
    await expect(page.getByRole('alert')).toHaveCount(0);

    await retype(page.getByLabel('Note'), 'Mine');
    await other.change(1199, { note: 'Later', status: 'cancelled' });
    await save(page);
    await expect(page.getByRole('alert')).toContainText('Note: Later');
    await save(page);
    await expect(heading(page)).toHaveText('Order 1199');
    expect(await other.read(1199)).toMatchObject({ note: 'Mine', address: 'Pier 99', status: 'cancelled' });
    await follow(page, 'Shipping');
    await expect(row(page, 1198)).toBeVisible();
    await expect(row(page, 1199)).toHaveCount(0);
  });
});

test('a save tells the truth when it is offline, slow or unanswered', async ({
  page,
  context,
  portal,
  allowErrors,
}) => {
  allowErrors(/ERR_INTERNET_DISCONNECTED|ERR_FAILED|status of 409/);
  const other = colleague(page, portal);
  const note = page.getByLabel('Note');
  await page.goto(`${portal.url}orders/1200/edit`);
  await signIn(page, 'clerk');

  await test.step('offline it fails at once, and what is then discarded is never sent', async () => {
    await note.pressSequentially('Never');
    await context.setOffline(true);
    await save(page);
    await expect(page.getByText('No answer came')).toBeVisible();
    await follow(page, 'Cancel');
    await named(page, 'button', 'Discard').click();
    await context.setOffline(false);
    await follow(page, 'All orders');
    await expect(named(page, 'link', 'Order 1200')).toBeVisible();
    expect(await other.read(1200)).toMatchObject({ note: '', revision: 1 });
  });

  async function leaveWhileSaving(from, text, to) {
    await follow(page, `Order ${from}`, 'Edit');
    await retype(note, text);
    const proceed = await delaySave(page);
    await save(page);
    await expect(page.getByRole('status')).toHaveText('Saving…');
    await expect(note).not.toBeEditable();
    await follow(page, 'All orders');
    await named(page, 'button', 'Leave').click();
    if (to) await follow(page, `Order ${to}`, 'Edit');
    return proceed;
  }

  await test.step("a slow one shows that it is busy, and its end leaves another order's form alone", async () => {
    const proceed = await leaveWhileSaving(1200, 'Slow', 1199);
    await note.pressSequentially('Ha');
    const refetched = page.waitForResponse('**/api/orders/1199');
    proceed();
    await refetched;
    await note.pressSequentially('lf');
    await expect(note).toHaveValue('Half');
    expect(await other.read(1200)).toMatchObject({ note: 'Slow' });
  });

  await test.step('one whose answer is lost counts as saved', async () => {
    await loseAnswer(page);
    await save(page);
    await expect(fact(page, 'Note')).toHaveText('Half');
    await follow(page, 'Shipping');
    await loseAnswer(page);
    await named(page, 'button', 'Ship order 1199').click();
    await expect(page.getByRole('status')).toContainText('Order 1199 is shipped.');
  });

  await test.step('one that fails after the user has left says so', async () => {
    const proceed = await leaveWhileSaving(1198, 'Late');
    await named(page, 'button', 'Sign out').click();
    await expect(page.getByRole('alert')).toContainText('You were not signed out');
    await other.change(1198, { note: 'First' });
    proceed();
    await expect(page.getByText('Your changes to order 1198 may not be saved.')).toBeVisible();
  });
});

test('a session that ends costs no work, and shows nothing to the next user', async ({
  page,
  context,
  portal,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const endSession = () => context.addCookies([{ name: 'portal-session', value: 'ended', url: portal.url }]);
  const note = page.getByLabel('Note');
  await page.goto(`${portal.url}orders/7/edit`);
  await signIn(page, 'manager', 'wrong');
  await expect(page.getByRole('alert')).toContainText('wrong');
  await signIn(page, 'manager');
  await note.pressSequentially('Mi');

  await test.step('the same user goes on typing where they were', async () => {
    await endSession();
    await poll(page);
    await expect(named(page, 'dialog', 'Sign in')).toBeVisible();
    await expect(note).toBeHidden();
    await expectAccessible(page);
    await expect(page.getByText('taken off this site')).toHaveCount(0);
    await signIn(page, 'manager');
    await expect(note).toBeFocused();
    await page.keyboard.type('ne');
    await expect(note).toHaveValue('Mine');
  });

  await test.step('another user who chooses to stay finds the page locked', async () => {
    await endSession();
    await save(page);
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await signIn(page, 'clerk');
    await asked;
    await expect(page.getByRole('dialog')).toContainText('holds unsaved work of “manager”');
    await signIn(page, 'manager');
    await expect(note).toBeVisible();
    await expect(note).toHaveValue('Mine');
  });

  await test.step('Sign out asks first, and then reaches every window', async () => {
    const second = await context.newPage();
    await second.goto(`${portal.url}reports`);
    await expect(second.getByText('December 2025')).toBeVisible();
    await named(page, 'button', 'Sign out').click();
    await named(page, 'button', 'Keep editing').click();
    await expect(await page.request.get(`${portal.url}api/orders`)).toBeOK();
    await named(page, 'button', 'Sign out').click();
    await named(page, 'button', 'Discard').click();
    await expect(heading(page)).toHaveText('Sign in');
    await expect(named(second, 'dialog', 'Sign in')).toBeVisible();
    await expect(second.getByText('December 2025')).toHaveCount(0);
    await signIn(page, 'clerk');
    await expect(menu(second)).toHaveText(['Home', 'Orders', 'Customers', 'Shipping', 'Products']);
  });

  await test.step('a reload and Sign out ask once about a quote, even one that is out of view', async () => {
    const asked = [];
    let isSure = false;
    page.on('dialog', (dialog) => asked.push(dialog.type()) && (isSure ? dialog.accept() : dialog.dismiss()));
    await follow(page, 'Products');
    await page.getByLabel('Fender').pressSequentially('12');
    await page.evaluate(() => location.reload());
    await follow(page, 'Home');
    await named(page, 'button', 'Sign out').click();
    await follow(page, 'Products');
    await expect(page.getByLabel('Fender')).toHaveValue('12');
    await expect(await page.request.get(`${portal.url}api/orders`)).toBeOK();
    await follow(page, 'Home');
    isSure = true;
    await named(page, 'button', 'Sign out').click();
    await expect(heading(page)).toHaveText('Sign in');
    expect(asked).toEqual(['beforeunload', 'confirm', 'confirm']);
  });
});

test('lists page, keep the place and try again, in German and in the dark too', async ({
  page,
  portal,
  allowErrors,
}) => {
  allowErrors(/status of 500|customers/);
  const main = page.getByRole('main');
  await page.goto(`${portal.url}orders?page=999`);
  await signIn(page, 'manager');

  await test.step('Orders', async () => {
    await expect(page.getByRole('row').last().getByRole('link')).toHaveText('1');
    await named(page, 'button', 'Go to previous page').click();
    await expect(named(page, 'link', 'Order 100')).toBeInViewport();
    await expect(heading(page)).toBeFocused();
    await page.getByLabel('Search').pressSequentially('7');
    await expect(page.getByRole('row').nth(1).getByRole('link')).toHaveText('7');
  });

  await test.step('Shipping', async () => {
    const rows = main.getByRole('listitem');
    await follow(page, 'Shipping');
    await named(page, 'button', 'Next page').click();
    await expect(rows).toHaveCount(26);
    await expect(heading(page)).toBeInViewport();
    await page.reload();
    await expect(rows).toHaveCount(26);
    await page.goBack();
    await expect(rows).toHaveCount(50);
    await page.goForward();
    await expect(rows).toHaveCount(26);
    await rows.nth(20).getByRole('button').press('Enter');
    await expect(rows).toHaveCount(25);
    await expect(rows.nth(20)).toBeFocused();
    await expect(rows.nth(20)).toBeInViewport();
    await expect(page.getByText('is shipped.')).toBeInViewport();
    await expectAccessible(page);
  });

  await named(page, 'button', 'Dark theme').click();
  await page.getByLabel('Language').selectOption('de');
  await expect(main.getByRole('status')).toHaveText(/ist versandt\. Offene Aufträge: 75\./);

  for (const [path, link, content] of [
    ['modules/customers/**', 'Kunden', 'Amber Marina'],
    ['api/customers/3', /Amber Marina/, 'Kontakt'],
    ['api/revenue', 'Berichte', 'Dezember 2025'],
    ['api/products', 'Produkte', '189,00 €'],
    ['api/orders?search=&*', 'Aufträge', '1–50 von'],
    ['api/orders/1200', 'Auftrag 1200', 'Lieferadresse'],
  ] as const)
    await test.step(`Retry after ${path} has failed`, async () => {
      await page.route(portal.url + path, (route) => route.fulfill({ status: 500, json: {} }));
      await named(page, 'link', link).click();
      await expect(page.getByRole('alert')).toContainText('nicht geladen werden');
      if (link === 'Kunden') await expect(page.getByRole('alert')).toContainText('Kunden konnte');
      await page.unrouteAll();
      await named(page, 'button', 'Erneut versuchen').press('Enter');
      await expect(main.getByText(content).filter({ visible: true })).toBeVisible();
      await expect(page.locator('main:focus-within')).toBeVisible();
    });

  await follow(page, 'Bearbeiten');
  await retype(page.getByLabel('Menge'), '0');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Geben Sie eine ganze Zahl')).toBeVisible();
  await expectAccessible(page);

  await test.step("Shipping's first load", async () => {
    await retype(page.getByLabel('Menge'), '1');
    await page.keyboard.press('Enter');
    await expect(heading(page)).toHaveText('Auftrag 1200');
    await page.route(/status=open/, (route) => route.fulfill({ status: 500, json: {} }), { times: 1 });
    await page.goto(`${portal.url}shipping`);
    await named(page, 'button', 'Erneut versuchen').click();
    await expect(main.getByRole('listitem')).toHaveCount(50);
  });
});
