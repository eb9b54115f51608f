// What is stored and generated is what the user sees.
import { expect, expectAccessible, test } from '../support/index.ts';
import { designerOf } from './steps.ts';
import { download, dot, projectZip } from './zips.ts';

test('values are read as people write them, and what cannot be read is kept, marked and listed', async ({
  page,
  openSite,
}) => {
  const d = designerOf(page);
  await page.goto((await openSite('designer')).url);
  await d.importProject(
    projectZip('Hand', {
      'Home.xml': `<MainScreen Title="Top">
    <LabelField Text="Red" background="#f00" alignment="RIGHT"/>
    <CheckboxField label="c" checked="True"/>
    <CheckboxField label="d" checked="1"/>
    <BasicEditField text="abcdef" maxSize="1,200"/>
    <BasicEditField text="abcd😀" maxSize="5"/>
    <LabelField text="Faint" background="red" opacity="50%"/>
  </MainScreen>`,
    }),
  );
  await d.file('Home').click();

  await expect(d.surface).toContainText('Top');
  await expect(d.surface.getByText('Red')).toHaveAttribute('data-alignment', 'right');
  await expect(d.surface.locator('[data-flawed]')).toHaveCount(2);
  await d.rows.nth(1).click();
  await expect(d.property('Background')).toHaveValue('#ff0000');
  await d.property('Text').fill('Crimson');
  await d.rows.nth(2).click();
  await expect(d.property('Checked')).toBeChecked();
  await d.rows.nth(4).click();
  await expect(d.property('Most characters')).toHaveValue('1200');
  await d.rows.nth(6).click();
  await expect(d.property('Opacity')).toHaveValue('50%');
  await expect(d.property('Opacity')).toHaveAccessibleDescription(/“50%”, which is not a whole number/);
  await expectAccessible(page);
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  expect(await d.exportScreen('Home')).toMatch(/Text="Crimson" background="#f00"[^]*opacity="50%"/);

  await d.chooseMenu('Project', 'Generate');
  await expect(d.dialog.getByRole('alert')).toContainText(
    /basicEditField2: Text has 6 characters, and is cut[^]*labelField2: Opacity is “50%”/,
  );
  const { files } = await download(page, () => d.answer('Download'));
  const java = files['src/com/example/hand/views/HomeView.java'].toString();
  for (const part of [
    /Field1.setChecked\(true/,
    /Field2.setChecked\(true/,
    /setMaxSize\(1200/,
    /0xff0000/i,
    /RIGHT/,
    /"Top"/,
    /"Crimson"/,
    /"abcd"/,
  ])
    expect(java).toMatch(part);
});

test('a refused value leaves the one from before the edit', async ({ page, openSite }) => {
  const d = designerOf(page);
  await page.goto((await openSite('designer')).url);
  await d.importProject(
    projectZip('Shop', {
      'Home.xml': '<MainScreen><LabelField background="#112233" opacity="56"/></MainScreen>',
    }),
  );
  await d.file('Home').click();
  await d.rows.nth(1).click();
  for (const [label, text] of [
    ['Opacity', '300'],
    ['Background', '#abcde'],
  ]) {
    await d.property(label).selectText();
    await d.property(label).press('Backspace');
    await d.property(label).pressSequentially(text);
    await expect(d.property(label)).toHaveValue(text);
    await expect(d.property(label)).toHaveAttribute('aria-invalid', 'true');
    await d.expectDirty('Home', false);
  }
  await d.property('Text').fill('Saved');
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  expect(await d.exportScreen('Home')).toContain('background="#112233" opacity="56"');
});

test('names are read in the code page that the screens bear out, or else in the one that the user chooses', async ({
  page,
  openSite,
}) => {
  const d = designerOf(page);
  /** With an image that is “Zażółć.png” in code page 852. */
  const fromWindows = (name, screen, bytes = '\xbe\xa2\x88\x86') =>
    Buffer.from(
      projectZip(name, { 'Home.xml': `<MainScreen>${screen}</MainScreen>`, 'ZaQQQQ.png': dot })
        .toString('latin1')
        .replaceAll('ZaQQQQ', `Za${bytes}`),
      'latin1',
    );
  await page.goto((await openSite('designer')).url);
  await d.importProject(fromWindows('Used', '<BitmapField image="Zażółć.png"/>'));
  await d.file('Home').click();
  await expect(d.surface.getByRole('img')).toHaveJSProperty('naturalWidth', 1);

  // In code page 936, and by chance valid UTF-8.
  await d.importProject(fromWindows('Chinese', '<BitmapField image="Za图片.png"/>', '\xcd\xbc\xc6\xac'));
  await expect(d.file('Za图片.png')).toBeVisible();
  await d.importProject(fromWindows('Mac', '', '\xc3\xa9\xc3\xa8'));
  await expect(d.file('Zaéè.png')).toBeVisible();

  await d.importProject(fromWindows('Unused', ''));
  await expect(d.dialog).toContainText('The encoding of the names in in.zip is unknown.');
  await d.dialog.getByLabel('Encoding').selectOption({ label: 'Central Europe, 852: Zażółć.png' });
  await expectAccessible(page);
  await d.answer('Import');
  await expect(d.panel('Explorer')).toContainText('Unused');
  await expect(d.file('Zażółć.png')).toBeVisible();

  await d.importProject(
    projectZip('Bare', { 'Home.xml': '<MainScreen>\n<LabelField text="Q&A"/>\n</MainScreen>' }),
  );
  await expect(d.dialog.getByRole('alert')).toHaveText(
    'Home.xml, line 2: an “&” stands alone. Write it as “&amp;”.',
  );
});

test('bitmaps follow an image that is renamed or moved: saved ones, unsaved ones and undone ones', async ({
  page,
  openSite,
}) => {
  const d = designerOf(page);
  const screen = '<MainScreen><BitmapField image="a.png"/></MainScreen>';
  await page.goto((await openSite('designer')).url);
  await d.importProject(
    projectZip('Shop', { 'Home.xml': screen, 'Shut.xml': screen, 'a.png': dot, 'art/': '', 'spare/': '' }),
  );
  await d.file('Home').click();
  await d.addLabel('Unsaved');
  await d.rows.nth(1).click();
  await page.keyboard.press('Delete');

  await d.rename('a.png', 'b.png');
  await d.chooseForFile('b.png', 'Move');
  await d.dialog.getByLabel('Folder').selectOption({ label: 'art' });
  await d.answer('Move');
  await d.button('Undo').click();
  await d.expectOutline('BitmapField art/b.png', 'LabelField Unsaved');
  await d.file('art').getByText('art').dragTo(d.file('spare'));
  await d.expectOutline('BitmapField spare/art/b.png', 'LabelField Unsaved');
  await expect(d.surface.getByRole('img')).toHaveJSProperty('naturalWidth', 1);

  await d.button('Save').click();
  await d.expectDirty('Home', false);
  for (const name of ['Home', 'Shut'])
    expect(await d.exportScreen(name)).toContain('image="spare/art/b.png"');
});
