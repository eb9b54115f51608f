import { expect, test } from '../support/index.ts';
import { designerOf } from './steps.ts';

test('a double click creates one of whatever a button creates', async ({ page, openSite }) => {
  const d = designerOf(page);
  await page.goto((await openSite('designer')).url);
  const confirm = async (name: string) => {
    await expect(d.dialog).toHaveCount(1);
    await d.dialog.getByRole('button', { name, exact: true }).dblclick();
    await expect(d.dialog).toHaveCount(0);
  };

  await d.button('Try the sample project').dblclick();
  await expect(d.surface).toBeVisible();
  await d.chooseMenu('File', 'Exit');
  await d.button('New Project').dblclick();
  await confirm('Create');
  for (const name of ['New Folder', 'Add New Item']) {
    await d.button(name).dblclick();
    await expect(d.dialog.getByRole('textbox', { name: 'Name' })).toBeFocused();
    await confirm('Create');
  }
  await d.button('Add New Field').dblclick();
  await confirm('Add');
  await d.tool('LabelField').click({ clickCount: 3 });
  await d.expectOutline('BitmapField', 'LabelField Label');

  await d.chooseForFile('Screen1', 'Delete');
  await confirm('Delete');
  await d.button('Restore').dblclick();
  await d.expectOutline('BitmapField', 'LabelField Label');
  await d.chooseMenu('File', 'Open Project');
  await expect(d.dialog.getByRole('listitem')).toHaveText([/^Project1.*1 screen /, /^Trail LogBold/]);
  await d.answer('Cancel');

  await test.step('and removes one', async () => {
    await d.tool('SeparatorField').click();
    await d.button('Remove Field').dblclick();
    await d.expectOutline('BitmapField', 'LabelField Label');
  });

  await test.step('while Undo acts for each click', async () => {
    await d.tool('ButtonField').click();
    await d.tool('CheckboxField').click();
    await d.button('Undo').dblclick();
    await d.expectOutline('BitmapField', 'LabelField Label');
  });
});
