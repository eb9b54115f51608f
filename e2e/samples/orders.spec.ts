import { expect, expectAccessible, test } from '../support/index.ts';

function findParts(page) {
  const field = (name) => page.getByLabel(name);
  return {
    field,
    orders: page.getByRole('option'),
    save: page.getByRole('button', { name: 'Save', exact: true }),
    saveAll: page.getByRole('button', { name: 'Save All Orders' }),
    async enter(values) {
      for (const [name, text] of Object.entries(values)) await field(name).fill(text);
    },
  };
}

test('orders are validated as they are typed, and saved one by one or all at once', async ({
  page,
  openSite,
}) => {
  const { field, orders, save, saveAll, enter } = findParts(page);
  const logged = [];
  page.on('console', (message) => message.type() === 'info' && logged.push(message.text()));
  await page.goto((await openSite('orders')).url);

  await test.step('three orders start incomplete', async () => {
    await expect(orders).toHaveText(['Order 1', 'Order 2', 'Order 3']);
    for (const name of ['Quantity', 'Price']) {
      await expect(field(name)).toHaveCSS('border-color', 'rgb(192, 24, 36)');
      await expect(field(name)).toHaveAccessibleDescription('Needed to save.');
    }
    await expect(page.locator('[aria-invalid=true]')).toHaveCount(0);
    await field('Quantity').pressSequentially('3');
    await field('Quantity').press('Backspace');
    await expect(field('Quantity')).toHaveAccessibleDescription('Required.');
    await expect(field('Shipping')).toHaveAttribute('aria-invalid', 'false');
    await expect(save).toBeDisabled();
    await expect(saveAll).toBeDisabled();
    await expectAccessible(page);
  });

  await test.step('a valid order has a total and can be saved', async () => {
    await enter({ Quantity: '3', Price: '0.10' });
    await expect(field('Total')).toHaveText('0.30');
    await enter({ Quantity: '2', Price: '10', Shipping: '5' });
    await expect(field('Total')).toHaveText('25.00');
    await expect(save).toBeEnabled();
  });

  await test.step('any error disables Save', async () => {
    for (const [name, text, error] of [
      ['Quantity', '0', 'Must be above zero.'],
      ['Quantity', '1.5', /whole number/],
      ['Price', '-1', 'Must be above zero.'],
      ['Price', 'ten', /Write a number/],
      ['Shipping', '-1', 'Cannot be negative.'],
      ['Delivery date', '', 'Required.'],
      ['Delivery date', '0024-05-01', /year from 2000/],
      ['Delivery date', '20245-05-01', /year from 2000/],
    ]) {
      const before = await field(name).inputValue();
      await field(name).fill(text);
      await expect(field(name)).toHaveAccessibleDescription(error);
      await expect(save).toBeDisabled();
      await field(name).fill(before);
      await expect(save).toBeEnabled();
    }
  });

  await test.step('saving the first order selects the second', async () => {
    await save.click();
    await expect(orders).toHaveText(['Order 2', 'Order 3']);
    await expect(page.getByRole('listbox')).toHaveValue('Order 2');
    await expect(page.getByRole('listbox')).toBeFocused();
  });

  await test.step('entries survive the selection, and Save All waits for every order', async () => {
    await enter({ Quantity: '4', Price: '1,250.5' });
    await orders.last().click();
    await expect(field('Price')).toHaveValue('');
    await expect(saveAll).toBeDisabled();
    await enter({ Quantity: '1', Price: '1' });
    await expect(saveAll).toBeEnabled();
    await orders.first().click();
    await expect(field('Price')).toHaveValue('1,250.5');
    await expect(field('Total')).toHaveText('5,002.00');
  });

  await test.step('Save All saves each order once', async () => {
    await saveAll.click();
    await expect(orders).toHaveCount(0);
    await expect(page.getByText('Nothing is pending.')).toBeFocused();
    await expect(saveAll).toBeDisabled();
    await expect(page.getByRole('log')).toHaveText('Order 1 saved.Order 2 saved.Order 3 saved.');
    expect(logged).toEqual(['Order 1 saved.', 'Order 2 saved.', 'Order 3 saved.']);
    await saveAll.click({ force: true });
    await expect(saveAll).toBeFocused();
  });
});

test('a double click on Save saves one order', async ({ page, openSite }) => {
  const { orders, save, enter } = findParts(page);
  await page.goto((await openSite('orders')).url);
  for (const index of [1, 0]) {
    await orders.nth(index).click();
    await enter({ Quantity: '1', Price: '1' });
  }
  await save.dblclick();
  await expect(orders).toHaveText(['Order 2', 'Order 3']);
  await expect(page.getByRole('listbox')).toBeFocused();
});

test.describe('in German, on a dark phone', () => {
  test.use({
    locale: 'de-DE',
    timezoneId: 'Europe/Berlin',
    colorScheme: 'dark',
    viewport: { width: 320, height: 700 },
  });

  test('amounts and the date are local', async ({ page, openSite }) => {
    const { field, save, enter } = findParts(page);
    await page.clock.setFixedTime('2030-05-31T23:30:00Z');
    await page.goto((await openSite('orders')).url);
    await expect(field('Delivery date')).toHaveValue('2030-06-01');

    await enter({ Quantity: '3', Price: '1.000,10' });
    await expect(field('Total')).toHaveText('3.000,30');
    await enter({ Price: '0.10' });
    await expect(field('Price')).toHaveAccessibleDescription(
      '“.” only separates thousands here, as in 12.345,00.',
    );
    await expect(save).toBeDisabled();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectAccessible(page);
  });
});
