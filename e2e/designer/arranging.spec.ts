import { expect, expectAccessible, test } from '../support/index.ts';
import { openHome, openHomeAgain } from './steps.ts';
import { download, projectZip } from './zips.ts';

test('controls are copied, cut and pasted, between screens too', async ({ page, openSite }) => {
  const d = await openHome(page, (await openSite('designer')).url);
  await d.rows.nth(1).click();
  await page.keyboard.press('Control+c');
  await d.rows.nth(2).click();
  await page.keyboard.press('Control+v');
  await d.expectOutline('LabelField A', 'VerticalFieldManager', '.LabelField B', '.LabelField A');
  await d.rows.nth(2).click();
  await d.chooseMenu('Edit', 'Cut');
  await d.expectOutline('LabelField A');

  await d.file('Other').click();
  await d.expectOutline();
  await page.keyboard.press('Control+v');
  await d.expectOutline('VerticalFieldManager', '.LabelField B', '.LabelField A');
  await d.button('Undo').click();
  await d.expectOutline();

  await test.step('the clipboard outlasts a reload', async () => {
    await page.reload();
    await expect(d.surface).toBeVisible();
    await page.keyboard.press('Control+v');
    await d.expectOutline('VerticalFieldManager', '.LabelField B', '.LabelField A');
    await page.keyboard.press('Delete');
  });

  await test.step('the keys work wherever the focus is, except in a text', async () => {
    await d.tool('ButtonField').click();
    await d.tool('CheckboxField').click();
    for (const place of [
      d.tool('LabelField'),
      d.file('Other'),
      d.tab('Other'),
      d.button('Undo'),
      d.property('Checked'),
      page.getByRole('menuitem', { name: 'Edit' }),
    ]) {
      await place.press('Alt+ArrowUp');
      await d.expectOutline('CheckboxField Checkbox', 'ButtonField Button');
      await page.keyboard.press('Control+x');
      await d.expectOutline('ButtonField Button');
      await page.keyboard.press('Control+v');
      await d.expectOutline('ButtonField Button', 'CheckboxField Checkbox');
    }
    await d.tool('SeparatorField').click();
    await page.keyboard.press('Delete');
    await d.property('Label').selectText();
    await page.keyboard.press('Delete');
    for (const key of ['Delete', 'Backspace'])
      for (const place of [d.tab('Other'), d.file('Other')]) {
        await place.press(key);
        await d.answer('Cancel');
      }
    await d.expectOutline('ButtonField Button', 'CheckboxField');
  });

  await test.step('a text that was selected earlier does not take Ctrl+C', async () => {
    await page.getByRole('heading', { name: 'Toolbox' }).selectText();
    await d.tool('SeparatorField').click();
    await page.keyboard.press('Control+c');
    await page.keyboard.press('Control+v');
    await d.expectOutline('ButtonField Button', 'CheckboxField', 'SeparatorField', 'SeparatorField');
  });
});

test('rows are dragged in the Layout tree, and never into themselves', async ({ page, openSite }) => {
  const d = await openHome(page, (await openSite('designer')).url);
  await d.rows.nth(1).dragTo(d.rows.nth(2));
  await d.expectOutline('VerticalFieldManager', '.LabelField B', '.LabelField A');
  await d.rows.nth(1).dragTo(d.rows.nth(2));
  await d.rows.nth(3).dragTo(d.rows.nth(2), { targetPosition: { x: 60, y: 2 } });
  await d.tool('ButtonField').dragTo(d.rows.nth(1), { targetPosition: { x: 60, y: 2 } });
  await d.expectOutline('ButtonField Button', 'VerticalFieldManager', '.LabelField A', '.LabelField B');
});

test('a project is renamed, with its unsaved work', async ({ page, openSite }) => {
  const d = await openHome(page, (await openSite('designer')).url);
  await d.addLabel('Unsaved');
  await d.chooseMenu('Project', 'Rename Project');
  await d.dialog.getByRole('textbox', { name: 'Name' }).fill('Market');
  await d.answer('Rename');
  await expect(d.panel('Explorer')).toContainText('Market');
  await page.reload();
  await expect(d.panel('Explorer')).toContainText('Market');
  await expect(d.surface).toContainText('Unsaved');
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  expect((await download(page, () => d.chooseMenu('Project', 'Export'))).name).toBe('Market.zip');
});

test('drafts outlast their browser tab, and go to one other', async ({ page, context, openSite }) => {
  const { url } = await openSite('designer');
  const first = await context.newPage();
  await (await openHome(first, url)).addLabel('Unsaved');
  await first.close();
  await page.goto(url);
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);

  const second = await openHomeAgain(context, url);
  await expect(second.surface).toContainText('Unsaved');
  await second.expectDirty('Home');
  const third = await openHomeAgain(context, url);
  await third.expectOutline('LabelField A', 'VerticalFieldManager', '.LabelField B');

  await second.surface.page().close();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(2);
  await third.file('Home').click();
  await expect(third.surface).toContainText('Unsaved');
  await third.button('Save').click();
  await third.expectDirty('Home', false);
  await expect.poll(() => page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('Unsaved');
});

test('in a small window the device fits, toolbars keep to one line, and a deep tree can be read', async ({
  page,
  openSite,
}) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  const deep = `<MainScreen>${'<VerticalFieldManager>'.repeat(40)}<LabelField text="Deep"/>${'</VerticalFieldManager>'.repeat(40)}</MainScreen>`;
  const d = await openHome(page, (await openSite('designer')).url, projectZip('Deep', { 'Home.xml': deep }));
  await expect(d.surface).toBeInViewport({ ratio: 0.99 });
  for (const button of [
    d.button('Save'),
    d.button('New Folder'),
    d.panel('Layout').getByRole('button').last(),
  ]) {
    const lines = await button.evaluate(
      ({ parentElement }) =>
        new Set(
          [...parentElement.querySelectorAll(':scope > button')].map((each) =>
            Math.round(each.offsetTop / 16),
          ),
        ).size,
    );
    expect(lines).toBe(1);
  }
  await d.rows.last().click();
  await expect(d.rows.last().getByText('Deep')).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(page);

  for (const width of [280, 320, 600, 831, 832, 1280, 1920, 1024]) {
    await page.setViewportSize({ width, height: 600 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(600);

  for (const name of ['Left width', 'Right width']) await page.getByRole('separator', { name }).press('Home');
  for (const name of ['Explorer', 'Layout', 'Toolbox', 'Properties']) {
    const region = d.panel(name).locator('> div');
    expect(await region.evaluate((box) => box.scrollWidth - box.clientWidth), name).toBe(0);
  }

  await page.emulateMedia({ forcedColors: 'active' });
  await expect(d.surface.locator('..')).toHaveCSS('outline-style', 'solid');
  await expect(page.getByRole('separator', { name: 'Left width' })).toHaveCSS(
    'background-color',
    'rgb(0, 0, 0)',
  );
});
