// What one browser tab does costs another none of its work.
import { expect, expectAccessible, test } from '../support/index.ts';
import { designerOf, openHome, openHomeAgain } from './steps.ts';
import { dot, projectZip } from './zips.ts';

const shop = projectZip('Shop', {
  'forms/Home.xml': '<MainScreen><BitmapField image="a.png"/></MainScreen>',
  'a.png': dot,
});

test('the history outlasts what another tab does to the file, and copies stay in its folder', async ({
  page,
  context,
  openSite,
}) => {
  const { url } = await openSite('designer');
  const here = await openHome(page, url, shop);
  const there = await openHomeAgain(context, url);

  /** A tab in the background draws seldom, and each click waits for it. */
  async function inOtherTab(act: () => Promise<void>) {
    await there.surface.page().bringToFront();
    await act();
    await page.bringToFront();
  }
  await page.bringToFront();

  await test.step('a renamed image is no conflict', async () => {
    await here.tool('SeparatorField').click();
    await inOtherTab(() => there.rename('a.png', 'b.png'));
    await here.expectOutline('BitmapField b.png', 'SeparatorField');
    await here.button('Save').click();
    await there.expectOutline('BitmapField b.png', 'SeparatorField');
  });

  async function expectUndoAndRedo(warning: string, ...before: string[]) {
    await expect(page.getByText(warning)).toBeVisible();
    await here.button('Undo').click();
    await here.expectOutline(...before);
    await expect(page.getByText(warning)).toBeVisible();
    await here.button('Redo').click();
    await expect(here.rows).toHaveCount(before.length + 2);
  }

  await test.step('after a save', async () => {
    await here.tool('ButtonField').click();
    await inOtherTab(async () => {
      await there.tool('LabelField').click();
      await there.button('Save').click();
    });
    await expectUndoAndRedo('Another browser tab has changed', 'BitmapField b.png', 'SeparatorField');
    await here.button('Save').click();
    await here.answer('Keep mine as a copy');
    await expect(here.file('Home copy')).toHaveAttribute('aria-level', '2');
  });

  await test.step('after a deletion', async () => {
    await here.tool('LabelField').click();
    await inOtherTab(async () => {
      await there.chooseForFile('Home copy', 'Delete');
      await there.answer('Delete');
    });
    await expectUndoAndRedo(
      'no longer in the project',
      'BitmapField b.png',
      'SeparatorField',
      'ButtonField Button',
    );
    await here.button('Save').click();
    await expect(here.file('Home copy')).toHaveAttribute('aria-level', '2');
  });
});

test('of several waiting drafts one returns, and the user chooses what becomes of the others', async ({
  page,
  context,
  openSite,
}) => {
  const { url } = await openSite('designer');
  const tabs = [await openHome(await context.newPage(), url, shop)];
  while (tabs.length < 3) tabs.push(await openHomeAgain(context, url));
  const texts = ['one', 'two', 'three'];
  for (const [at, tab] of tabs.entries()) {
    await tab.surface.page().bringToFront();
    await tab.tool('LabelField').click();
    await tab.retype(tab.property('Text'), texts[at]);
  }
  const d = designerOf(page);
  await page.bringToFront();
  await page.goto(url);
  await d.openProject();
  for (const tab of tabs) await tab.surface.page().close();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);

  await d.rename('a.png', 'b.png');
  await d.file('Home').click();
  await expect(page.getByText('are back: Home.')).toBeVisible();
  await expect(d.button('Choose')).toHaveCount(2);
  const first = await d.surface.innerText();
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  await page.reload();
  await expect(d.button('Choose')).toHaveCount(2);
  await expect(d.surface).toHaveText(first);

  await d.button('Choose').first().click();
  await expectAccessible(page);
  await d.answer('Keep the draft as a copy');
  await expect(d.button('Choose')).toHaveCount(1);
  await d.button('Choose').click();
  await d.answer('Keep the current one as a copy');
  await d.expectDirty('Home');
  await d.button('Save All').click();
  await d.expectDirty('Home', false);

  const kept = [];
  for (const name of ['Home', 'Home copy', 'Home copy 2']) {
    await d.file(name).click();
    await expect(d.surface).toHaveAccessibleName(`Surface of ${name}`);
    await expect(d.surface.getByRole('img', { name: 'b.png' })).toBeVisible();
    kept.push(await d.surface.innerText());
  }
  expect(kept[2]).toBe(first);
  expect(kept.toSorted()).toEqual(texts.toSorted());
});

test('a waiting draft whose rival has gone returns without a question', async ({
  page,
  context,
  openSite,
}) => {
  const { url } = await openSite('designer');
  const d = await openHome(page, url, shop);
  await d.tool('ButtonField').click();
  const there = await openHomeAgain(context, url);
  await there.tool('SeparatorField').click();
  await there.surface.page().close();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);

  await d.file('Home').click();
  await d.chooseForFile('Home', 'Delete');
  await d.answer('Delete');
  await d.button('Choose').click();
  await d.expectOutline('BitmapField a.png', 'SeparatorField');
});
