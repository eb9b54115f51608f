// Run `npm start` in the repository, and then here: MULLION_SITE=http://127.0.0.1:8080/ npm run e2e
import { calculated, sumRequested } from '@mullion/calculator';
import { expect, test } from '@mullion/testing/playwright';
import type { Page } from '@playwright/test';

/** The controls of whichever tab is showing. */
function controls(page: Page) {
  const named = (role: Parameters<Page['getByRole']>[0], name: string) =>
    page.getByRole(role, { name, exact: true });
  return {
    one: named('textbox', 'Integer One'),
    two: named('textbox', 'Integer Two'),
    total: named('status', 'Total'),
    formula: named('status', 'Formula'),
    status: named('status', 'Status'),
    calculate: named('button', 'Calculate'),
    clear: named('button', 'Clear'),
    clearAll: named('button', 'Clear All'),
    addTab: named('tab', 'Add Two Integers'),
    subtractTab: named('tab', 'Subtract Two Integers'),
    foot: page.locator('footer'),
  };
}

async function calculate(ui: ReturnType<typeof controls>, one: string, two: string) {
  await ui.one.fill(one);
  await ui.two.fill(two);
  await ui.calculate.click();
}

test('adds and subtracts by mouse, and the foot line follows', async ({ page }) => {
  const ui = controls(page);
  await expect(page).toHaveTitle('Virtual Calculator 1.0.0');
  await expect(page.getByRole('group', { name: 'Add Integers' })).toBeVisible();
  await expect(ui.foot).toContainText('No calculation yet');

  await calculate(ui, '12', '30');
  await expect(ui.total).toHaveText('42');
  await expect(ui.formula).toHaveText('12 + 30 = 42');
  await expect(ui.foot).toContainText('12 + 30 = 42');

  await ui.subtractTab.click();
  await expect(page.getByRole('group', { name: 'Subtract Integers' })).toBeVisible();
  await expect(ui.calculate).toBeDisabled();
  await calculate(ui, '5', '-3');
  await expect(ui.total).toHaveText('8');
  await expect(ui.formula).toHaveText('5 - (-3) = 8');
  await expect(ui.foot).toContainText('5 - (-3) = 8');

  await ui.addTab.click();
  await expect(ui.one).toHaveValue('12');
  await expect(ui.total).toHaveText('42');
  await ui.two.fill('31');
  await expect(ui.total).toBeEmpty();
  await expect(ui.formula).toBeEmpty();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Calculate runs the active tab alone, and Clear All every tab', async ({ page }) => {
  const ui = controls(page);
  await ui.one.fill('1');
  await ui.two.fill('2');
  await ui.subtractTab.click();
  await calculate(ui, '9', '4');
  await expect(ui.total).toHaveText('5');
  await ui.addTab.click();
  await expect(ui.status).toHaveText('Ready');
  await expect(ui.total).toBeEmpty();

  await ui.clear.click();
  await ui.one.fill('x');
  await ui.subtractTab.click();
  await expect(ui.one).toHaveValue('9');

  await ui.clearAll.click();
  await expect(ui.one).toBeFocused();
  for (const tab of [ui.subtractTab, ui.addTab]) {
    await tab.click();
    for (const field of [ui.one, ui.two]) await expect(field).toHaveValue('');
    await expect(ui.total).toBeEmpty();
    await expect(ui.status).toHaveText('OK');
  }
});

test('a release and a rollback keep a total, and a number that is half typed', async ({ page, site }) => {
  const ui = controls(page);
  await site.openLive();
  await calculate(ui, '40', '2');
  await site.upgrade();
  await expect(ui.total).toHaveText('42');

  await ui.two.fill('1');
  await site.rollBack();
  await page.keyboard.type('0');
  await page.keyboard.press('Enter');
  await expect(ui.total).toHaveText('50');
});

test('calculates a sum that another module asks for, even with History down', async ({ page, site }) => {
  await site.fail('history');
  await site.publish(sumRequested, { one: '3', two: '4' });
  await expect(controls(page).total).toHaveText('7');
  expect(await site.published(calculated)).toMatchObject([{ formula: '3 + 4 = 7' }]);

  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('button', { name: 'Retry' })).toBeVisible();
});
