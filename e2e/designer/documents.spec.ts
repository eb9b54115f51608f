import type { Page } from '@playwright/test';
import { expect, test } from '../support/index.ts';
import { designerOf } from './steps.ts';

async function startWithHome(page: Page, url: string) {
  await page.goto(url);
  const d = designerOf(page);
  await d.newProject();
  await d.addScreen('Home');
  return d;
}

const checkManifest = (page: Page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

test('documents are switched, saved, closed, renamed and deleted', async ({ page, openSite }) => {
  const d = await startWithHome(page, (await openSite('designer')).url);
  await d.addLabel('home 1');
  await d.addScreen('About');
  await d.addLabel('about 1');

  await test.step('check 4: the tree and the properties follow the tab', async () => {
    await d.tab('Home').click();
    await d.expectOutline('LabelField home 1');
    await expect(d.property('Text')).toHaveValue('home 1');
    await page.keyboard.press('ArrowRight');
    await d.expectOutline('LabelField about 1');
    await expect(d.property('Text')).toHaveValue('about 1');
  });

  await test.step('check 5: Save writes the active screen, and Save All the dirty one', async () => {
    await page.keyboard.press('Control+s');
    await d.expectDirty('About', false);
    await d.expectDirty('Home');
    await expect(d.button('Save')).toBeDisabled();
    await d.button('Save All').click();
    await d.expectDirty('Home', false);
    await expect(d.button('Save All')).toBeDisabled();
  });

  async function expectStored(text: string) {
    await d.chooseForFile('About', 'Open');
    await expect(d.surface).toHaveText(text);
    await d.drawn('LabelField').click();
  }

  await test.step('check 6: Cancel, No and Yes on closing a tab', async () => {
    for (const [answer, stored] of [
      ['No', 'about 1'],
      ['Yes', 'about 2'],
    ]) {
      await d.property('Text').fill('about 2');
      await d.button('Close About').click();
      await d.answer('Cancel');
      await d.expectDirty('About');
      await d.tab('About').press('Delete');
      await d.answer(answer);
      await expect(page.getByRole('tab')).toHaveText(['Home']);
      await expect(d.tab('Home')).toBeFocused();
      await expectStored(stored);
    }
  });

  await test.step('check 6: Cancel, No and Yes on Exit', async () => {
    for (const [answer, stored] of [
      ['No', 'about 2'],
      ['Yes', 'about 3'],
    ]) {
      await d.property('Text').fill('about 3');
      await d.chooseMenu('File', 'Exit');
      await d.answer('Cancel');
      await d.expectDirty('About');
      await d.chooseMenu('File', 'Exit');
      await d.answer(answer);
      await d.openProject();
      await expectStored(stored);
    }
  });

  await test.step('check 4: a tab is renamed and closed with its file, whose unsaved edits can be restored', async () => {
    await d.property('Text').fill('about 4');
    await d.chooseForFile('About', 'Rename');
    await d.dialog.getByRole('textbox', { name: 'Name' }).fill('Credits');
    await d.answer('Rename');
    await d.expectDirty('Credits');
    await d.chooseForFile('Credits', 'Delete');
    await d.answer('Delete');
    await expect(page.getByRole('tab')).toHaveCount(0);
    await expect(d.rows).toHaveCount(0);
    await d.button('Restore').click();
    await expect(d.surface).toHaveText('about 4');
  });
});

test('unsaved edits survive a failed save, a reload and live upgrades', async ({ page, openSite }) => {
  const site = await openSite('designer');
  const warnings = [];
  page.on('dialog', (dialog) => {
    warnings.push(dialog.type());
    return dialog.accept();
  });
  const d = await startWithHome(page, site.url);
  await d.addLabel('draft');

  await test.step('a failed save says so, and keeps the tab open and dirty', async () => {
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await d.button('Close Home').click();
    await d.answer('Yes');
    await expect(page.getByRole('alert')).toContainText(/Home could not be saved.*storage is full/);
    await d.expectDirty('Home');
  });

  await test.step('a reload is warned of, and loses not even the last keystroke', async () => {
    await d.property('Text').fill('draft 2');
    await page.reload();
    expect(warnings).toEqual(['beforeunload']);
    await expect(d.property('Text')).toHaveValue('draft 2');
    await d.expectDirty('Home');
  });

  await test.step('every module is replaced under the caret, and the history is kept', async () => {
    await d.property('Text').fill('ac');
    await page.keyboard.press('ArrowLeft');
    const before = await Promise.all([d.property('Text'), d.surface].map((part) => part.elementHandle()));
    site.editManifest(({ modules }) => modules.forEach((entry) => (entry.version = '2.0.0')));
    await checkManifest(page);
    for (const element of before) await element.waitForElementState('hidden');
    await expect(d.property('Text')).toBeFocused();
    await page.keyboard.type('b');
    await expect(d.surface).toHaveText('abc');
    await d.button('Undo').click();
    await d.button('Undo').click();
    await expect(d.surface).toHaveText('draft 2');
    await d.chooseMenu('File', 'Exit');
    await d.answer('Yes');
    await d.openProject();
  });

  await test.step('a draft of a newer format is left as it is, and drafts go on working', async () => {
    const newer = '{"formatVersion":2,"sheets":["precious"]}';
    const key = await page.evaluate(() =>
      Object.keys(sessionStorage).find((key) => key.endsWith(':documents')),
    );
    await page.addInitScript(
      ([key, text]) => {
        if (!sessionStorage.planted) Object.assign(sessionStorage, { [key]: text, planted: true });
      },
      [key, newer],
    );
    await page.reload();
    expect(warnings).toHaveLength(1);
    await expect(page.getByText('could not be read')).toBeVisible();
    await d.chooseForFile('Home', 'Open');
    await d.addLabel(' and more');
    await page.reload();
    await expect(d.surface).toHaveText('draft 2 and more');
    expect(await page.evaluate((key) => sessionStorage.getItem(key), key)).toBe(newer);
  });
});

test('two browser tabs keep their own drafts, and neither overwrites the other', async ({
  page,
  context,
  openSite,
}) => {
  const site = await openSite('designer');
  const first = await startWithHome(page, site.url);
  const otherPage = await context.newPage();
  await otherPage.goto(site.url);
  const second = designerOf(otherPage);
  await second.openProject();
  await second.chooseForFile('Home', 'Open');

  await first.addLabel('shared');
  await first.button('Save').click();
  await expect(second.surface).toHaveText('shared');
  await second.drawn('LabelField').click();

  async function clash(round: number, choice: string) {
    await first.button('Save').click();
    await expect(otherPage.getByText('Another browser tab has changed')).toBeVisible();
    await expect(second.surface).toHaveText(`second ${round}`);
    await second.button('Save').click();
    await second.answer(choice);
    await expect(second.button('Save All')).toBeDisabled();
  }

  await first.property('Text').fill('first 1');
  await second.property('Text').fill('second 1');
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(first.surface).toHaveText('first 1');
  await clash(1, 'Keep theirs as a copy');
  await expect(first.surface).toHaveText('second 1');
  await second.tab('Home copy').click();
  await expect(second.surface).toHaveText('first 1');

  await second.tab('Home').click();
  await first.drawn('LabelField').click();
  await first.property('Text').fill('first 2');
  await second.property('Text').fill('second 2');
  await clash(2, 'Keep mine as a copy');
  await expect(second.surface).toHaveText('second 2');
  await second.tab('Home').click();
  await expect(second.surface).toHaveText('first 2');
});

test('the shell outlives a failing Explorer, and an image opens read-only', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors();
  await page.route('**/modules/explorer/**', (route) => route.abort());
  await page.goto((await openSite('designer')).url);
  const d = designerOf(page);
  await expect(page.getByText('out of reach until Explorer runs')).toBeVisible();
  await expect(d.button('New Project')).toBeDisabled();

  await page.unrouteAll();
  await d.button('Retry').first().click();
  await d.button('Try the sample project').click();
  await expect(d.surface.getByRole('img')).toBeVisible();
  await d.panel('Explorer').getByRole('row', { name: /\.png/ }).click();
  await expect(page.getByRole('tabpanel', { name: /\.png/ }).getByRole('img')).toBeVisible();
  await expect(d.tool('LabelField')).toBeDisabled();
});

test('a release waits for a value that Properties has refused', async ({ page, openSite }) => {
  const site = await openSite('designer');
  const d = await startWithHome(page, site.url);
  await d.addLabel('draft');
  await d.property('Background').fill('#12');
  const field = await d.property('Background').elementHandle();
  site.editManifest(({ modules }) => (modules.find(({ name }) => name === 'properties').version = '2.0.0'));
  await checkManifest(page);
  await page.waitForTimeout(2000);
  expect(await field.evaluate((element) => element.isConnected)).toBe(true);

  await page.keyboard.type('3456');
  await field.waitForElementState('hidden');
  await expect(d.property('Background')).toHaveValue('#123456');
});
