import { readFileSync } from 'node:fs';
import { button, chooseTab, openKeypad, openLiveSite, upgrade } from './calculator-page.ts';
import { expect, expectAccessible, test } from '../support/index.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const entries = (page) => page.getByRole('tabpanel').getByRole('listitem').locator('div');

/** History then loads only when its tab is chosen. */
async function openNeverIdle(page, openSite) {
  const site = await openSite();
  await page.context().addInitScript(() => void (window.requestIdleCallback = () => 0));
  await page.goto(site.url);
  return site;
}

async function calculate(page, keys) {
  await openKeypad(page);
  await page.keyboard.type(keys);
  await chooseTab(page, 'History');
}

/** Only what has been stored reaches another browser tab, so this also waits for the write. */
async function expectInNewTab(page, expected) {
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(entries(other)).toHaveText(expected);
  return other;
}

test('lists what was calculated before it loaded, and keeps it across a reload and Clear All', async ({
  page,
  openSite,
}) => {
  const site = await openNeverIdle(page, openSite);
  await page.getByRole('textbox', { name: 'Integer One' }).fill('12');
  await page.getByRole('textbox', { name: 'Integer Two' }).fill('30');
  await button(page, 'Calculate').click();
  expect(site.requests.join()).not.toContain('/history/');
  await calculate(page, '7/2=');
  const expected = ['7 ÷ 2 = 3, remainder 1', '12 + 30 = 42'];
  await (await expectInNewTab(page, expected)).close();

  await page.reload();
  await calculate(page, '1+1=');
  await button(page, 'Clear All').click();
  await expect(entries(page)).toHaveText(['1 + 1 = 2', ...expected]);
});

test('closing the page before History has loaded loses no result, and the foot keeps the last', async ({
  page: first,
  context,
  openSite,
}) => {
  const site = await openNeverIdle(first, openSite);
  let page = first;
  for (const one of ['1', '2']) {
    await page.getByRole('textbox', { name: 'Integer One' }).pressSequentially(one);
    await page.getByRole('textbox', { name: 'Integer Two' }).pressSequentially('30\n');
    const foot = `Last calculation: ${one} + 30 = 3${one}`;
    await expect(page.getByText(foot)).toBeVisible();
    await page.close();
    page = await context.newPage();
    await page.goto(site.url);
    await expect(page.getByText(foot)).toBeVisible();
  }
  expect(site.requests.join()).not.toContain('/history/');
  await chooseTab(page, 'History');
  await expect(entries(page)).toHaveText(['2 + 30 = 32', '1 + 30 = 31']);

  // What History has heard is not told again, or it would return after being cleared.
  const other = await expectInNewTab(page, ['2 + 30 = 32', '1 + 30 = 31']);
  await button(other, 'Clear history').click();
  await button(other, 'Yes, clear').click();
  for (const each of [page, other]) await expect(each.getByText('No calculation yet')).toBeVisible();
  await page.reload();
  await expect(page.getByText('No calculation yet')).toBeVisible();
  await calculate(page, '4+4=');
  await expect(entries(page)).toHaveText(['4 + 4 = 8']);
});

test('two browser tabs agree, and cleared entries stay away after an upgrade', async ({ page, openSite }) => {
  const site = await openLiveSite(openSite);
  await page.goto(site.url);
  await calculate(page, '1+1=');
  const other = await expectInNewTab(page, ['1 + 1 = 2']);
  await calculate(other, '2+2=');
  await calculate(page, '3+3=');
  for (const each of [page, other])
    await expect(entries(each)).toHaveText(['3 + 3 = 6', '2 + 2 = 4', '1 + 1 = 2']);

  await button(other, 'Clear history').click();
  await button(other, 'Cancel').click();
  await expect(entries(other)).toHaveCount(3);
  await button(other, 'Clear history').click();
  await button(other, 'Yes, clear').click();
  await expect(other.getByRole('heading', { name: 'Your calculations' })).toBeFocused();
  await expect(entries(page)).toHaveCount(0);

  await upgrade(page, site, 'history');
  await calculate(page, '4+4=');
  for (const each of [page, other]) await expect(entries(each)).toHaveText(['4 + 4 = 8']);
});

test('keeps the last 1,000, copies one and exports all', async ({ page, openSite }) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  await page.keyboard.type('0+1');
  await button(page, '=').evaluate((key) => {
    for (let count = 0; count < 1005; count++) key.click();
  });
  await chooseTab(page, 'History');
  await expect(page.locator('li')).toHaveCount(1000);

  await page.locator('li button').first().click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('1004 + 1 = 1005');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('#history-export').click(),
  ]);
  expect(download.suggestedFilename()).toBe('calculator-history.txt');
  const lines = readFileSync(await download.path(), 'utf8')
    .trimEnd()
    .split('\n');
  expect(lines.map((line) => line.replace(/^\S+Z +/, ''))).toEqual(
    Array.from({ length: 1000 }, (_, index) => `${1004 - index} + 1 = ${1005 - index}`),
  );
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in ${colorScheme}, in the list or the question`, async ({ page, openSite }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 800 });
    await page.goto((await openSite()).url);
    await calculate(page, `${'9'.repeat(60)}*2=1+1=`);
    await expect(entries(page)).toHaveCount(2);
    await expectAccessible(page);
    await button(page, 'Clear history').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
  });
}
