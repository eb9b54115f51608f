import { buildModule, expect, expectAccessible, test } from '../support/index.ts';

const module = `
  import { createCommand } from '@mullion/infrastructure';
  import { getDialogs } from '@mullion/infrastructure/dialogs';
  import { getMenus } from '@mullion/infrastructure/menus';
  import './help.css';
  export function activate(context) {
    const dialogs = getDialogs(context);
    const canClose = () => !globalThis.locked;
    dialogs.register('help', { title: 'Help', canClose, view: () => <input aria-label="Topic" /> });
    const open = createCommand({ execute: () => dialogs.open('help'), parallel: true });
    for (const keys of ['Ctrl+K', '?']) getMenus(context).addShortcut(keys, open);
  }`;

let site;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite();
  const mullion = { load: 'on-demand', provides: ['mullion/shortcut/Ctrl+K'] };
  await site.addModule(
    await buildModule({
      name: 'help',
      mullion,
      files: { 'module.tsx': module, 'help.css': 'input { width: 123px }' },
    }),
  );
  await page.goto(site.url);
  await page.getByRole('textbox', { name: 'Integer One' }).click();
});

test('DLG-3 DLG-7 DLG-9 a shortcut loads a module, whose modal dialog has its styles, obeys its guard and gives the focus back', async ({
  page,
}) => {
  expect(site.requests.join()).not.toContain('modules/help');
  await page.keyboard.press('Control+k');
  const topic = page.getByRole('dialog', { name: 'Help' }).getByRole('textbox');
  await expect(topic).toBeFocused();
  await expect(topic).toHaveCSS('width', '123px');
  await expect(page.locator('dialog:modal')).toHaveCount(1);
  await expectAccessible(page);

  await page.evaluate(() => (globalThis.locked = true));
  for (const key of ['Control+k', 'Escape', 'Escape', 'Escape']) await page.keyboard.press(key);
  await expect(page.locator('dialog:modal')).toHaveCount(1);
  await page.evaluate(() => (globalThis.locked = false));
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(page.getByRole('textbox', { name: 'Integer One' })).toBeFocused();
});

test('a shortcut without a modifier leaves typing alone', async ({ page }) => {
  await page.keyboard.press('Control+k');
  await page.getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('?');
  await expect(page.getByRole('textbox', { name: 'Integer One' })).toHaveValue('?');
  await page.getByRole('tab', { name: 'Add Two Integers' }).press('Shift+?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
});
