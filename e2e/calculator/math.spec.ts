import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/index.ts';

const cases = JSON.parse(
  readFileSync(new URL('../../apps/calculator/math/src/integers/integers.json', import.meta.url), 'utf8'),
);

/** The controls of whichever tab is showing. */
function controls(page) {
  const named = (role, name) => page.getByRole(role, { name, exact: true });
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
    logo: named('img', 'Company logo'),
    heading: named('heading', 'Virtual Calculator'),
    foot: page.locator('footer'),
  };
}

async function open(page, site, settings = {}) {
  site.editManifest((manifest) => Object.assign(manifest.settings, settings));
  await page.goto(site.url);
  const ui = controls(page);
  await expect(ui.one).toBeVisible();
  return ui;
}

async function calculate(ui, one, two) {
  await ui.one.fill(one);
  await ui.two.fill(two);
  await ui.calculate.click();
}

async function paste(page, field, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await field.press('ControlOrMeta+v');
}

const invalid = (page) => page.locator('[aria-invalid=true]');

test('adds, subtracts and clears by keyboard alone', async ({ page, openSite }) => {
  const ui = await open(page, await openSite());
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };

  await expect(ui.one).toBeFocused();
  await press('1 2 Tab 3 0 Enter Enter');
  await expect(ui.formula).toHaveText('12 + 30 = 42');

  await press('Shift+Tab Shift+Tab ArrowRight Tab 5 Tab - 3 Tab Space');
  await expect(ui.formula).toHaveText('5 - (-3) = 8');
  await expect(ui.calculate).toBeFocused();

  await press('Tab Enter');
  await expect(ui.one).toBeFocused();
  for (const field of [ui.one, ui.two]) await expect(field).toHaveValue('');
  await expect(ui.total).toBeEmpty();
});

test('shows each of the six states', async ({ page, openSite }) => {
  const ui = await open(page, await openSite());
  const colour = (field) => field.evaluate((input) => getComputedStyle(input).borderColor);

  for (const [one, two, status, faulty] of [
    ['', '', 'OK', []],
    ['1', '', 'Enter Integer Two', []],
    ['', '2', 'Enter Integer One', []],
    ['x', '2', 'Integer One: not a number.', [ui.one]],
    ['1', '2.5', 'Integer Two: not a whole number.', [ui.two]],
    ['x', '2.5', 'Integer One: not a number. Integer Two: not a whole number.', [ui.one, ui.two]],
    ['1', '2', 'Ready', []],
  ]) {
    await ui.one.fill(one);
    await ui.two.fill(two);
    await expect(ui.status).toHaveText(status);
    await expect(ui.calculate).toBeEnabled({ enabled: status === 'Ready' });
    await expect(invalid(page)).toHaveCount(faulty.length);
    for (const field of faulty) {
      await expect(field).toHaveAttribute('aria-invalid', 'true');
      await expect(field).toHaveAccessibleDescription(/^Not a/);
      const [red, green, blue] = (await colour(field)).match(/\d+/g).map(Number);
      expect(red).toBeGreaterThan(2 * Math.max(green, blue));
    }
  }

  const statuses = await ui.status.evaluateHandle((output) => {
    const seen = [];
    new MutationObserver(() => seen.push(output.textContent)).observe(output, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return seen;
  });
  await ui.calculate.click();
  await expect.poll(() => statuses.jsonValue()).toEqual(['Calculating', 'OK']);
});

test('an unfinished number turns red only when its field is left', async ({ page, openSite }) => {
  const ui = await open(page, await openSite());
  await ui.two.fill('1');
  for (const text of ['-', '1,2']) {
    await ui.one.fill(text);
    await expect(ui.status).toHaveText('Finish typing Integer One');
    await expect(ui.calculate).toBeDisabled();
    await expect(invalid(page)).toHaveCount(0);

    const before = await ui.clear.boundingBox();
    await ui.one.blur();
    await expect(ui.one).toHaveAttribute('aria-invalid', 'true');
    expect(await ui.clear.boundingBox()).toEqual(before);
  }
});

for (const locale of new Set(cases.map((each) => each.locale))) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale, permissions: ['clipboard-read', 'clipboard-write'] });

    test('reads every pasted case of integers.json', async ({ page, openSite }) => {
      const site = await openSite();
      const ours = cases.filter((each) => each.locale === locale);
      for (const integerWidth of new Set(ours.map(({ width }) => width))) {
        const ui = await open(page, site, { integerWidth });
        await ui.two.fill('0');
        for (const { text, value, refused } of ours.filter(({ width }) => width === integerWidth)) {
          await test.step(JSON.stringify(text), async () => {
            await ui.one.clear();
            await paste(page, ui.one, text);
            await ui.two.press('Enter');
            await expect(ui.status).toHaveText(refused ? `Integer One: ${refused}.` : 'OK');
            await expect(ui.total).toHaveText(value ?? '');
          });
        }
      }
    });
  });
}

test('refuses a paste of several cells or lines, or a huge one, and keeps the text', async ({
  page,
  context,
  openSite,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const ui = await open(page, await openSite());
  await ui.two.fill('1');

  for (const [text, cause] of [
    ['12\n345', 'several values'],
    ['12\t345\r\n', 'several values'],
    ['9'.repeat(100_001), 'too long'],
  ]) {
    await ui.one.fill('7');
    await expect(ui.status).toHaveText('Ready');
    await paste(page, ui.one, text);
    await expect(ui.one).toHaveAccessibleDescription(new RegExp(`^Not pasted: ${cause}`));
    await expect(ui.one).toHaveValue('7');
    await expect(ui.calculate).toBeDisabled();
    await ui.one.clear();
  }

  // The clipboard of an on-screen keyboard inserts text with no paste event.
  await page.keyboard.insertText('12\n345');
  await expect(ui.status).toHaveText('Integer One: several values.');

  await paste(page, ui.one, '1,234\r\n');
  await ui.calculate.click();
  await expect(ui.total).toHaveText('1235');
});

test('the width limits what is entered, never the total', async ({ page, openSite }) => {
  const site = await openSite();
  let ui = await open(page, site);
  await calculate(ui, '2147483647', '2147483647');
  await expect(ui.total).toHaveText('4294967294');
  await ui.one.fill('2147483648');
  await expect(ui.one).toHaveAccessibleDescription('Out of range. Use -2147483648 to 2147483647.');

  await page.setViewportSize({ width: 320, height: 640 });
  ui = await open(page, site, { integerWidth: 'unlimited' });
  await calculate(ui, '9'.repeat(10_000), '1');
  await expect(ui.total).toHaveText(`1${'0'.repeat(10_000)}`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);
});

test('settings.layout puts the logos above or below', async ({ page, openSite }) => {
  const site = await openSite();
  for (const layout of ['logo-top', 'logo-bottom']) {
    const ui = await open(page, site, { layout });
    const field = await ui.one.boundingBox();
    for (const logo of [ui.logo, ui.heading]) {
      expect((await logo.boundingBox()).y < field.y).toBe(layout === 'logo-top');
    }
    await expectAccessible(page);
  }
});

test('an unknown layout or width gives a notice and the default', async ({ page, openSite }) => {
  const ui = await open(page, await openSite(), { layout: 'sideways', integerWidth: 16 });
  await expect(page.getByText('layout is "sideways", but must be "logo-top" or "logo-bottom"')).toBeVisible();
  await expect(page.getByText('integerWidth is 16, but must be 32, 64 or "unlimited"')).toBeVisible();
  expect((await ui.logo.boundingBox()).y).toBeLessThan((await ui.one.boundingBox()).y);
  await calculate(ui, '2147483647', '1');
  await expect(ui.total).toHaveText('2147483648');
  await expectAccessible(page);
});

test('a module taken out of the manifest is gone on reload', async ({ page, openSite }) => {
  const site = await openSite();
  const ui = await open(page, site);
  await expect(ui.logo).toBeVisible();

  site.editManifest((manifest) => {
    manifest.modules = manifest.modules.filter(({ name }) => name !== 'company-logo');
  });
  site.requests.length = 0;
  await page.reload();
  await calculate(ui, '12', '30');
  await expect(ui.total).toHaveText('42');
  await expect(ui.heading).toBeVisible();
  await expect(ui.logo).toHaveCount(0);
  expect(site.requests.filter((path) => path.includes('company-logo'))).toEqual([]);
});

test('works under a sub-path', async ({ page, openSite }) => {
  const site = await openSite('calculator', { subPath: 'tools/calculator' });
  const ui = await open(page, site);
  await calculate(ui, '12', '30');
  await expect(ui.total).toHaveText('42');
  for (const logo of [ui.logo, ui.heading]) await expect(logo).toBeVisible();
  expect(site.requests.filter((path) => !path.startsWith('/tools/calculator/'))).toEqual([]);
});

test('the company logo moves unless reduced motion is asked for', async ({ page, openSite }) => {
  const ui = await open(page, await openSite());
  const animations = () => ui.logo.evaluate((logo) => logo.getAnimations({ subtree: true }).length);
  expect(await animations()).toBe(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(animations).toBe(0);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in ${colorScheme}, with a result or with errors`, async ({ page, openSite }) => {
    await page.emulateMedia({ colorScheme });
    const ui = await open(page, await openSite());
    await calculate(ui, '12', '30');
    await expect(ui.total).toHaveText('42');
    await expectAccessible(page);

    await page.setViewportSize({ width: 320, height: 640 });
    await ui.one.fill('x');
    await ui.two.fill('1.000');
    await expectAccessible(page);
  });
}
