import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { button, chooseTab, display, openKeypad, openLiveSite, paste, upgrade } from './calculator-page.ts';
import { buildModule, expect, expectAccessible, test } from '../support/index.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const names = {
  '+': 'Add',
  '-': 'Subtract',
  '*': 'Multiply',
  '/': 'Divide',
  n: 'Change sign',
  c: 'Clear entry',
};
const hands = {
  mouse: (page, key) => button(page, names[key] ?? key).click(),
  keyboard: (page, key) => page.keyboard.press({ n: 'F9', c: 'Delete', '=': 'Enter' }[key] ?? key),
};

for (const [hand, press] of Object.entries(hands)) {
  test(`works as a pocket calculator by ${hand}`, async ({ page, openSite }) => {
    await page.goto((await openSite()).url);
    await openKeypad(page);
    for (const [keys, shown, note = ''] of [
      ['2+3*4=', '20'],
      ['5+3=', '8'],
      ['=', '11'],
      ['=', '14'],
      ['9+-4=', '5'],
      ['7/2=', '3', 'remainder 1'],
      ['7n/2=', '-3', 'remainder -1'],
      ['10/4*100=', '200', 'A remainder was dropped earlier'],
      ['0/0=', 'Cannot divide by zero'],
      ['6+9c1=', '7'],
      ['5*n3=', '-15'],
      ['0n', '0', 'The next number is negative'],
      ['4+1=', '-3'],
      ['205891132094649*63=', '12971141321962887'],
    ]) {
      for (const key of keys) await press(page, key);
      await expect(display(page), keys).toHaveText(shown);
      await expect(page.locator('#keypad-note')).toHaveText(note);
    }
    await expect(page.locator('footer')).toContainText('205891132094649 × 63 = 12971141321962887');
  });
}

test('Enter presses a key that was moved to; Off and Clear All clear; other tabs keep their keys', async ({
  page,
  openSite,
}) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  await button(page, '7').press('Enter');
  await chooseTab(page, 'Add Two');
  await page.keyboard.type('1');
  await openKeypad(page);
  await expect(display(page)).toHaveText('7');
  await button(page, 'Clear All').click();
  await expect(display(page)).toHaveText('0');

  await page.keyboard.type('5+');
  await button(page, 'On/Off').click();
  await page.keyboard.type('3');
  await expect(display(page)).toBeEmpty();
  await expect(page.getByRole('tabpanel').locator('button:enabled')).toHaveCount(1);
  await button(page, 'On/Off').click();
  await page.keyboard.type('2=');
  await expect(display(page)).toHaveText('2');
});

test('the keypad and its operations are fetched only when the tab is chosen', async ({ page, openSite }) => {
  const site = await openSite();
  const fetched = () =>
    site.requests.filter((path) => /modules\/(keypad|add|subtract|multiply|divide)\//.test(path));
  await page.goto(site.url);
  await expect.poll(() => site.requests.join()).toContain('/history/');
  expect(fetched()).toEqual([]);
  await openKeypad(page);
  expect(fetched()).toHaveLength(5);
});

test('keys that are typed while the keypad and its operations load all count, and it says that it loads', async ({
  page,
  openSite,
}) => {
  const release = {};
  for (const name of ['keypad', 'add']) {
    const gate = new Promise((open) => (release[name] = open));
    await page.route(`**/modules/${name}/**`, (route) => gate.then(() => route.continue()));
  }
  await page.goto((await openSite()).url);
  await chooseTab(page, 'Keypad');
  await paste(page, '12');
  await page.keyboard.type('34+5');
  await expect(page.getByRole('tabpanel')).toHaveText('Loading…');

  release.keypad();
  await expect(display(page)).toHaveText('1234');
  await expect(page.locator('#keypad-note')).toHaveText('Loading; your keys are kept');
  await button(page, '=').click();
  release.add();
  await expect(display(page)).toHaveText('1239');
});

test('keys that are typed in the inspector are its own', async ({ page, openSite }) => {
  const site = await openSite();
  await site.addModule(await buildCached(join(root, 'tools/inspector')));
  await page.goto(site.url);
  await openKeypad(page);
  await page.keyboard.type('12+3');
  const panel = page.getByRole('dialog', { name: 'Inspector' });
  for (const [moveFocus, keys] of [
    [() => {}, '45'],
    [() => panel.getByRole('heading').click(), '45'],
    [() => page.evaluate(() => document.activeElement.blur()), ''],
  ]) {
    await page.keyboard.press('Control+Alt+i');
    await expect(panel.getByRole('tab', { name: 'Modules' })).toBeFocused();
    await moveFocus();
    await page.keyboard.type(keys);
    await page.keyboard.press('Escape');
    await expect(panel).toBeHidden();
  }
  await page.keyboard.type('=');
  await expect(display(page)).toHaveText('15');

  await page.keyboard.press('Control+Alt+i');
  await panel.getByRole('tab', { name: 'Log' }).click();
  await chooseTab(page, 'Add Two');
  await page.getByRole('textbox', { name: 'Integer One' }).click();
  for (const key of ['1', 'Tab', '2', 'Enter']) await page.keyboard.press(key);
  const [, example] = /so `(.+?)` finds/.exec(readFileSync(join(root, 'docs/guides/inspector.md'), 'utf8'));
  await panel.getByLabel('Filter the log').pressSequentially(example);
  await expect(panel.getByRole('row').filter({ hasText: '1 + 2 = 3' })).toBeVisible();
});

test('a missing, an unreachable and a throwing operation leave the others working', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(/multiply/, /'Broken' failed/);
  const site = await openSite();
  site.editManifest(
    (manifest) => (manifest.modules = manifest.modules.filter(({ name }) => name !== 'divide')),
  );
  const source = `import { operationCollection } from '@mullion/calculator';
    import { defineModule } from '@mullion/infrastructure';
    export const broken = defineModule({ activate({ services }) {
      services.contribute(operationCollection, { symbol: '!', name: 'Broken', calculate() { throw new Error('no'); } });
    } });`;
  await site.addModule(await buildModule({ name: 'broken', files: { 'module.ts': source } }));
  await page.route('**/modules/multiply/**', (route) => route.abort());
  await page.goto(site.url);
  await openKeypad(page, ['Add', 'Broken']);
  await expect(page.getByRole('button', { name: 'Retry' })).toBeVisible();
  for (const name of ['Divide', 'Multiply']) await expect(button(page, name)).toHaveCount(0);
  await page.keyboard.type('1!2=');
  await expect(display(page)).toHaveText('Broken failed');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Retry' }).click();
  await openKeypad(page, ['Multiply']);
  await page.keyboard.type('1+2*3=');
  await expect(display(page)).toHaveText('9');
});

test('a calculation in progress outlasts a live upgrade', async ({ page, openSite }) => {
  const site = await openLiveSite(openSite);
  await page.goto(site.url);
  await openKeypad(page);
  await page.keyboard.type('12+3');
  await upgrade(page, site, 'keypad');
  await page.keyboard.type('0=');
  await expect(display(page)).toHaveText('42');
});

for (const colorScheme of ['light', 'dark']) {
  test(`10,000 digits stay readable at 320 px, and axe finds nothing in ${colorScheme}`, async ({
    page,
    openSite,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 800 });
    await page.goto((await openSite()).url);
    await openKeypad(page);
    await paste(page, '9'.repeat(9_999));
    await page.keyboard.type('9*1=');
    await expect(display(page)).toHaveText('9'.repeat(10_000));
    await display(page).press('End');
    await expect
      .poll(() => display(page).evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight))
      .toBeLessThan(2);
    expect(await display(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectAccessible(page);
    await page.keyboard.type('+1=');
    await expect(display(page)).toHaveText('The result has more than 10,000 digits');
  });
}

test('a key that it lacks stops the calculation, and digits of any script work', async ({
  page,
  openSite,
}) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  await page.keyboard.type('2*(3+4)=');
  await expect(display(page)).toHaveText('Only whole numbers work, and there is no key “(”');
  await expect(page.getByRole('tabpanel')).toContainText('2 × (3 + 4)');
  await expect(page.locator('footer')).toContainText('No calculation yet');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  // Playwright's keyboard has only the keys of a US layout.
  for (const key of '۴۲+٣=') await page.locator(':focus').dispatchEvent('keydown', { key });
  await expect(display(page)).toHaveText('45');
});

test('with NumLock off the number pad types digits, and switches no tab', async ({ page, openSite }) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  for (const key of ['Numpad4', 'Numpad7', 'NumpadAdd', 'Numpad1', 'Numpad6', 'NumpadEnter'])
    await page.keyboard.press(key);
  await expect(display(page)).toHaveText('63');
  for (const key of ['Numpad1', 'NumpadDecimal', 'Numpad5']) await page.keyboard.press(key);
  await expect(display(page)).toContainText('no key “.”');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Subtract Two Integers');
});

test("a character typed with a Mac's Option key counts, and a shortcut with Alt does not", async ({
  page,
  openSite,
}) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  for (const [key, altKey] of [
    ['8', false],
    ['d', true],
    ['÷', true],
    ['2', false],
    ['=', false],
  ])
    await page.locator('body').dispatchEvent('keydown', { key, altKey });
  await expect(display(page)).toHaveText('4');
});

test('the display is copied, and a line of History is pasted as its result', async ({ page, openSite }) => {
  await page.goto((await openSite()).url);
  await openKeypad(page);
  await page.keyboard.type('47/2=');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('23');
  await chooseTab(page, 'History');
  await button(page, 'Copy').click();
  await expect(button(page, 'Copy')).toHaveText('✓');
  await openKeypad(page);
  await page.keyboard.type('100+');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('#keypad-note')).toHaveText('without its remainder 1');
  await page.keyboard.press('Enter');
  await expect(display(page)).toHaveText('123');
});

test.describe('on a phone of 320 by 568', () => {
  test.use({ viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true });

  test('Total is in view, a minus is at hand, no tab has three lines, and the keypad needs no scrolling', async ({
    page,
    openSite,
  }) => {
    await page.goto((await openSite()).url);
    const [one, two] = ['Integer One', 'Integer Two'].map((name) => page.getByRole('textbox', { name }));
    await expect(one).toHaveAttribute('inputmode', 'decimal');
    await one.fill('12');
    await two.fill('30');
    await button(page, 'Minus').last().tap();
    await expect(two).toBeFocused();
    await button(page, 'Calculate').tap();
    const total = page.getByRole('status', { name: 'Total' });
    await expect(total).toHaveText('-18');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expect(total).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);

    for (const tab of await page.getByRole('tab').all()) {
      await expect(tab).toBeInViewport({ ratio: 1 });
      const lines = await tab.evaluate((element) => {
        const range = new Range();
        range.selectNodeContents(element);
        return range.getClientRects().length;
      });
      expect(lines).toBeLessThan(3);
    }
    await openKeypad(page);
    await expect(page.getByRole('tabpanel')).toContainText('Whole numbers only');
    const place = await button(page, '7').boundingBox();
    for (const keys of ['7'.repeat(13), '7'.repeat(40), '/999999999999999999999999999=', '*7=', '.5']) {
      await page.keyboard.type(keys);
      expect(await button(page, '7').boundingBox(), keys).toEqual(place);
    }
    await page.keyboard.press('Escape');
    await page.keyboard.type('7/2=');
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]),
    ).toEqual([320, 568]);
  });
});
