// What is stored and generated is what the user sees.
import { expect, expectAccessible, test } from '../support/index.ts';
import { designerOf, openHome } from './steps.ts';
import { download, dot, projectZip, upload } from './zips.ts';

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
  await d.property('Text').click();
  await expect(d.property('Background')).toHaveValue('#112233');
  await expect(d.property('Opacity')).toHaveValue('56');
  await expect(d.property('Opacity')).toHaveAccessibleDescription(/^“300” was not used/);
  await page.keyboard.type('Saved');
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

test('Undo takes back one run of typing in any field, and line breaks show everywhere', async ({
  page,
  openSite,
}) => {
  const screen = '<MainScreen title="a&#10;b"><LabelField text="a"/></MainScreen>';
  const d = await openHome(
    page,
    (await openSite('designer')).url,
    projectZip('Shop', { 'Home.xml': screen }),
  );
  const title = d.panel('Layout').getByLabel('Title');
  await expect(title).toHaveValue('a\nb');
  await title.press('Control+End');
  await title.press('Shift+Enter');
  await title.pressSequentially('c\n');
  expect(await d.surface.locator('[data-bars=top]').innerText()).toBe('a\nb\nc');

  await d.rows.nth(1).click();
  // On its way to the second value, each field passes through the first.
  for (const [field, first, second] of [
    [d.property('Background'), '#ff0000', '#0000ff'],
    [d.property('Opacity'), '1', '12'],
    [d.property('Text'), 'xy', 'xyz'],
    [title, 'xy', 'xyz'],
  ] as const) {
    await d.retype(field, first);
    await d.retype(field, second);
    await d.button('Undo').click();
    await expect(field).toHaveValue(first);
    await d.button('Redo').click();
    await expect(field).toHaveValue(second);
  }
});

test('a damaged image is refused, or kept and named if it is part of a project', async ({
  page,
  openSite,
}) => {
  const zip = projectZip('Shop', {
    'Home.xml': '<MainScreen/>',
    'old.png': dot.subarray(0, 20),
    'a.txt': '',
  });
  const d = await openHome(page, (await openSite('designer')).url, zip);
  const notices = page.getByRole('status').filter({ hasText: 'The import' });
  await expect(notices).toContainText([/left out.*a\.txt/, /damaged or cut short: “old\.png”/]);
  await d.file('old.png').click();
  await expect(page.getByRole('tabpanel')).toHaveText(/This image is damaged/);

  const add = (files) => upload(page, () => d.button('Add Existing Item').click(), files);
  async function expectRefused(name: string, bytes: Buffer) {
    await add({ [name]: bytes });
    await expect(d.dialog.getByRole('alert')).toContainText(`${name} is damaged or cut short`);
    await d.answer('OK');
  }
  for (const format of ['png', 'jpeg', 'webp']) {
    const url = await page.evaluate(
      (type) => document.createElement('canvas').toDataURL(type),
      `image/${format}`,
    );
    const whole = Buffer.from(url.split(',')[1], 'base64');
    await expectRefused(`cut.${format}`, whole.subarray(0, -9));
    await add({ [`whole.${format}`]: whole });
    await expect(d.file(`whole.${format}`)).toBeVisible();
  }
  await expectRefused('empty.jpg', Buffer.from('ffd8ffd9', 'hex'));

  await d.chooseMenu('File', 'Exit');
  await expect(notices).toHaveCount(0);
});
