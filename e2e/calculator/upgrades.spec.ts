import { button, chooseTab, display, openKeypad, openLiveSite, rerelease } from './calculator-page.ts';
import { expect, test } from '../support/index.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const patiently = { timeout: 30_000 };

test('a release swaps after ordinary use, and waits for a question that is open', async ({
  page,
  openSite,
}) => {
  const site = await openLiveSite(openSite);
  await page.goto(site.url);

  await test.step('Math, whose next release still hears Clear All', async () => {
    await page.getByRole('textbox', { name: 'Integer One' }).fill('40');
    await page.getByRole('textbox', { name: 'Integer Two' }).fill('2');
    await button(page, 'Calculate').click();
    await expect(page.getByRole('status', { name: 'Total' })).toHaveText('42');

    await page.getByRole('textbox', { name: 'Integer Two' }).fill('7');
    await expect.poll(await rerelease(page, site, 'math'), patiently).toBe(true);
    await button(page, 'Clear All').click();
    await expect(page.getByRole('textbox', { name: 'Integer Two' })).toHaveValue('');
  });

  await test.step('the keypad, which still knows that a space has ended the number', async () => {
    await openKeypad(page);
    await display(page).click();
    await page.keyboard.type('12 ');
    await expect.poll(await rerelease(page, site, 'keypad'), patiently).toBe(true);
    await expect(display(page)).toHaveText('12');
    await page.keyboard.type('3');
    await expect(page.getByText('Correct or clear the entry')).toBeVisible();
  });

  await test.step('History, after a copy and an export, but not while it asks', async () => {
    await chooseTab(page, 'History');
    await button(page, 'Copy').first().click();
    await button(page, 'Export').click();
    await expect.poll(await rerelease(page, site, 'history'), patiently).toBe(true);

    const clear = await button(page, 'Clear history').elementHandle();
    await clear.click();
    site.editManifest(({ modules }) => (modules.find(({ name }) => name === 'history').version = '3.0.0'));
    for (let polls = 0; polls < 3; polls++) await page.waitForResponse(/manifest\.json/);
    expect(await clear.evaluate((element) => element.isConnected)).toBe(true);
    await button(page, 'Cancel').click();
    await expect.poll(() => clear.evaluate((element) => element.isConnected), patiently).toBe(false);
    await expect(page.getByRole('tabpanel').getByRole('listitem')).toHaveCount(1);
  });
});
