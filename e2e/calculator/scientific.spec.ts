import { button, chooseTab, openLiveSite, paste, rerelease } from './calculator-page.ts';
import { expect, expectAccessible, test } from '../support/index.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const field = (page) => page.getByRole('textbox', { name: 'Expression' });
const result = (page) => page.getByRole('status', { name: 'Result' });

async function retype(page, text) {
  await field(page).press('Escape');
  await field(page).pressSequentially(text);
}

test('calculates what is typed, clicked and pasted, and loses none of it in an upgrade', async ({
  page,
  openSite,
}) => {
  const site = await openLiveSite(openSite);
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  await page.route('**/modules/scientific/**', (route) => arrival.then(() => route.continue()));
  await page.goto(site.url);
  await chooseTab(page, 'Scientific');
  await page.keyboard.type('1,234.');
  arrive();
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('5*٢');
  await expect(result(page)).toHaveText('2469');

  await field(page).pressSequentially('=-9');
  await expect(field(page)).toHaveValue('Ans-9');
  await field(page).press('ArrowLeft');
  for (const name of ['Square root', 'sin, sine', 'Backspace', '4']) await button(page, name).click();
  await expect(field(page)).toHaveValue('Ans-√(49');
  await expect(result(page)).toHaveText('2462');

  await paste(page, '1\n2');
  await expect(field(page)).toHaveAccessibleDescription(/one cell or line/);
  await paste(page, '+5');
  await expect(result(page)).toHaveText(/^≈ 2461\.06274/);

  await button(page, 'Rad, radians').click();
  await retype(page, 'Ans+cos(pi');
  await expect.poll(await rerelease(page, site, 'scientific'), { timeout: 30_000 }).toBe(true);
  await page.keyboard.type(')*2');
  await expect(result(page)).toHaveText('2467');
  await button(page, 'Clear All').click();
  await expect(field(page)).toHaveValue('');
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('History sends a result, which replaces no typing for good', async ({ page, openSite }) => {
    await page.goto(`${(await openSite()).url}#tab=scientific`);
    await expect(field(page)).toBeVisible();
    await page.keyboard.type('1.234,5/2=7+');
    await chooseTab(page, 'History');
    await expect(page.getByRole('listitem')).toContainText('1.234,5/2 = 617,25');
    await button(page, 'Send to Scientific').click();
    await expect(field(page)).toBeFocused();
    await page.keyboard.type('*2');
    await expect(field(page)).toHaveValue('617,25*2');

    await chooseTab(page, 'History');
    await chooseTab(page, 'Scientific');
    await expect(result(page)).toHaveText('1234,5');
    for (const name of ['History', 'Scientific']) {
      await page.goBack();
      await expect(page.getByRole('tab', { name, selected: true })).toBeVisible();
    }
    await expect(field(page)).toHaveValue('617,25*2');
    await button(page, 'Bring back 7+').click();
    await page.keyboard.type('1.5+');
    await expect(field(page)).toHaveAccessibleDescription(/At character 3: .*decimal mark is “,”/);
  });
});

test('in 320 px no key moves, and axe finds nothing in light or dark', async ({ page, openSite }) => {
  await page.setViewportSize({ width: 320, height: 900 });
  await page.goto(`${(await openSite()).url}#tab=scientific`);
  const place = await button(page, '=').boundingBox();

  for (const [colorScheme, text, shown] of [
    ['light', '3000!=', /^4149359603\d{9121}/],
    ['dark', 'sqrt(-1)', /no real square root/],
  ]) {
    await page.emulateMedia({ colorScheme });
    await retype(page, text);
    await expect(page.getByRole('tabpanel').getByText(shown)).toBeVisible();
    expect(await button(page, '=').boundingBox()).toEqual(place);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectAccessible(page);
  }
});
