import { expect, expectAccessible, test } from '../support/index.ts';
import { designerOf } from './steps.ts';
import { download, projectZip, toZip, upload } from './zips.ts';

test('check 7: saved screens survive a reload, an export and an import unchanged', async ({
  page,
  openSite,
}) => {
  const d = designerOf(page);
  const exportProject = () => download(page, () => d.chooseMenu('Project', 'Export'));
  await page.goto((await openSite('designer')).url);
  await d.button('Try the sample project').click();
  await expect(d.surface.getByRole('img')).toHaveJSProperty('naturalWidth', 464);
  await d.addLabel('<Fish> & "chips" 😀');
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  await d.button('New Folder').click();
  await d.answer('Create');
  await upload(page, () => d.button('Add Existing Item').click(), {
    'Home.xml': Buffer.from('\ufeff<MainScreen skin="é">\r\n<Dial needle="red"/></MainScreen>', 'utf16le'),
  });
  await expect(d.tab('Home 2')).toBeVisible();

  await page.reload();
  await d.file('Home').click();
  await expect(d.surface).toContainText('<Fish> & "chips" 😀');
  const first = await exportProject();
  expect(first.name).toBe('Trail Log.zip');
  expect(Object.keys(first.files)).toEqual(expect.arrayContaining(['Folder1/', 'images/hills.png']));
  expect(first.files['Home 2.xml'].toString()).toContain('<MainScreen skin="é">\n  <Dial needle="red" />');

  await test.step('a broken zip is refused with its file and line, and changes nothing', async () => {
    await d.importProject(
      projectZip('Broken', { 'Good.xml': '<MainScreen/>', 'Bad.xml': '<MainScreen>\n\n<A></B>' }),
    );
    await expect(d.dialog.getByRole('alert')).toHaveText('Bad.xml, line 3: unexpected close tag.');
    await expectAccessible(page);
    await d.answer('OK');
    await expect(d.surface).toContainText('<Fish>');
  });

  await d.importProject(
    toZip(Object.fromEntries(Object.entries(first.files).map(([path, data]) => [`Copy/${path}`, data]))),
  );
  await expect(d.panel('Explorer')).toContainText('Trail Log 2');
  await d.file('Home').click();
  await expect(d.surface).toContainText('<Fish> & "chips" 😀');
  const renamed = first.files['project.mullion'].toString().replace('Trail Log', 'Trail Log 2');
  expect((await exportProject()).files).toEqual({ ...first.files, 'project.mullion': Buffer.from(renamed) });

  await test.step('Open lists both projects, and deletes one after asking', async () => {
    await d.chooseMenu('File', 'Open Project');
    await expect(d.dialog.getByRole('listitem')).toHaveText([/^Trail Log 2In use/, /^Trail LogBold 9700/]);
    await expectAccessible(page);
    await d.answer('Delete');
    await page
      .getByRole('dialog', { name: 'Delete this project?' })
      .getByRole('button', { name: 'Delete' })
      .click();
    await expect(d.dialog.getByRole('listitem')).toHaveText([/^Trail Log 2/]);
    await expect(d.dialog.getByRole('button', { name: 'Trail Log 2' })).toBeFocused();
  });
});

test('the tree works by keyboard, and another browser tab follows it', async ({
  page,
  context,
  openSite,
}) => {
  const { url } = await openSite('designer');
  const d = designerOf(page);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const enterName = async (name: string) => {
    await expect(d.dialog.getByRole('textbox')).toBeFocused();
    await page.keyboard.type(name);
    await press('Enter');
  };
  await page.goto(url);
  await d.button('New Project').click();
  await d.dialog.getByLabel('Device model').selectOption('Curve 8520');
  await d.dialog.getByLabel('OS version').selectOption('7.0');
  await expect(d.dialog.getByRole('status')).toHaveText('320 × 240 pixels, font size 18');
  await expectAccessible(page);
  await d.answer('Create');
  await d.button('New Folder').press('Enter');
  await enterName('forms');
  await expect(d.file('forms')).toBeVisible();

  const otherPage = await context.newPage();
  const other = designerOf(otherPage);
  await otherPage.goto(url);
  await other.openProject('Project1');
  await expect(other.file('forms')).toBeVisible();

  await d.file('forms').press('Shift+F10');
  await expect(page.getByRole('menu').getByRole('menuitem')).toHaveText([
    'Add New Item',
    'Add Existing Item',
    'New Folder',
    'Open',
    'Rename',
    'Move',
    'Delete',
  ]);
  await expectAccessible(page);
  await press('Enter');
  await enterName('a/b');
  await expect(d.dialog.getByRole('alert')).toContainText('A name cannot contain /');
  await press('Control+a');
  await enterName('Login');
  await expect(d.tab('Login')).toBeVisible();
  await expect(other.file('Login')).toHaveAttribute('aria-level', '2');

  await d.file('forms').press('ArrowDown');
  await expect(d.file('Login')).toBeFocused();
  await press('F2');
  await enterName('Welcome');
  await expect(other.file('Welcome')).toBeVisible();
  await expect(d.file('Welcome')).toBeFocused();

  await press('ArrowUp');
  await expect(d.file('forms')).toBeFocused();
  await press('Delete');
  await expect(d.dialog).toContainText('“forms” and the item in it will be removed');
  await press('Escape');
  await expect(d.file('forms')).toBeFocused();
  await press('Delete');
  await d.answer('Delete');
  await expect(other.panel('Explorer')).toContainText('No files yet');
  await expect(d.tab('Welcome')).toBeHidden();
  await expect(d.button('Add New Item')).toBeFocused();
});

test('a project that another browser tab deletes keeps its unsaved work, and a newer one is refused', async ({
  page,
  context,
  openSite,
}) => {
  const { url } = await openSite('designer');
  const d = designerOf(page);
  await page.goto(url);
  await d.newProject();
  await d.addScreen('Home');
  await d.addLabel('Precious');

  await test.step('Exit leaves the project open if Save All fails', async () => {
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...values) {
        if (this.name === 'contents') throw new DOMException('Full', 'QuotaExceededError');
        return put.apply(this, values);
      };
    });
    await d.chooseMenu('File', 'Exit');
    await d.answer('Yes');
    await expect(page.getByRole('alert')).toContainText('storage is full');
    await d.expectDirty('Home');
  });

  const otherPage = await context.newPage();
  const other = designerOf(otherPage);
  await otherPage.goto(url);
  await otherPage.evaluate(async () => {
    const opening = indexedDB.open('mullion-designer');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('projects', 'readwrite');
    transaction.objectStore('projects').put({ id: 'next', name: 'Future', formatVersion: 2 });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await other.button('Open Project').click();
  await expect(other.button('Future')).toBeDisabled();
  await expect(other.button('Future')).toHaveAccessibleDescription(/A newer designer saved this project/);
  await other.answer('Delete');
  await otherPage
    .getByRole('dialog', { name: 'Delete this project?' })
    .getByRole('button', { name: 'Delete' })
    .click();

  await expect(page.getByText('“Shop” is no longer stored')).toBeVisible();
  page.on('dialog', (warning) => warning.accept());
  await page.reload();
  await expect(page.getByText('“Shop” is no longer stored')).toBeVisible();
  await expect(d.surface).toContainText('Precious');
  await d.expectDirty('Home');
});
