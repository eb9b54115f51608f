import { expect, test } from './test.ts';

const next = '2.0.0';
const documentTabs = (page) => page.getByRole('tab', { name: /^Doc/ });
const rows = (page) => page.getByRole('list', { name: 'Rows' });
const scrollTop = (page) => () => rows(page).evaluate((list) => list.scrollTop);

/** The function that it returns counts the nodes of the page that have since been taken out of it. */
async function markNodes(page) {
  const nodes = await page.evaluateHandle(() => [...document.querySelectorAll('main *')]);
  return () => nodes.evaluate((all) => all.filter((node) => !node.isConnected).length);
}

async function scrollRows(page) {
  await rows(page).hover();
  await page.mouse.wheel(0, 900);
  await expect.poll(scrollTop(page)).toBe(900);
}

for (const place of ['activate', 'render', 'effect', 'lazy part', 'a taken id']) {
  test(`F-34 a release that is refused (${place}) unmounts nothing`, async ({ page, portal }) => {
    await portal.publish('desk', '1.0.0');
    await portal.open('Home', { faults: { [next]: place } });
    await portal.openDocuments(3, 1, 2);
    await portal.show('Form');
    await expect(portal.text('desk 1.0.0')).toBeVisible();
    const countLost = await markNodes(page);

    await portal.publish('desk', next);
    await expect.poll(portal.errors).toMatchObject([{ module: 'desk', version: next }]);
    await portal.expectRuns('desk', '1.0.0');
    expect(await countLost()).toBe(0);
    await expect(documentTabs(page)).toHaveText(['Doc 3', 'Doc 1', 'Doc 2']);
    await expect(page.getByRole('radio', { name: 'Small' })).toBeChecked();
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('F-34 a release whose hidden view throws is refused before the user comes back to it', async ({
  page,
  portal,
}) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form', { faults: { [next]: 'render' } });
  await expect(portal.text('desk 1.0.0')).toBeVisible();
  await portal.show('Home');
  const countLost = await markNodes(page);

  await portal.publish('desk', next);
  await expect.poll(portal.errors).toMatchObject([{ module: 'desk', version: next }]);
  await portal.expectRuns('desk', '1.0.0');
  expect(await countLost()).toBe(0);
});

test('F-34 a release that is refused under a draft leaves its text, focus and caret', async ({
  page,
  portal,
}) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form', { hasState: true, nothingToLose: true, faults: { [next]: 'effect' } });
  await portal.field('Remark').fill('uncontrolled');
  await portal.field('Title').fill('ac');
  await page.keyboard.press('ArrowLeft');

  await portal.publish('desk', next);
  await expect.poll(portal.errors).toMatchObject([{ module: 'desk', version: next }]);
  await page.keyboard.press('b');
  await expect(portal.field('Title')).toHaveValue('abc');
  await expect(portal.field('Remark')).toHaveValue('uncontrolled');
});

test("F-34 a frame that is refused leaves another team's view mounted", async ({ page, portal }) => {
  await portal.publish('frame', '1.0.0');
  await portal.publish('guest', '1.0.0');
  await portal.open('Frame', { faults: { [next]: 'render' } });
  await expect(portal.field('Draft')).toBeVisible();
  const countLost = await markNodes(page);

  await portal.publish('frame', next);
  await expect.poll(portal.errors).toMatchObject([{ module: 'frame', version: next }]);
  await portal.expectRuns('frame', '1.0.0');
  expect(await countLost()).toBe(0);
});

test("F-34 an old view's clean-up that throws at the swap is not held against the new release", async ({
  page,
  portal,
}) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form', { faults: { '1.0.0': 'clean-up' } });
  await expect(portal.text('desk 1.0.0')).toBeVisible();

  await portal.publish('desk', next);
  await expect.poll(portal.errors).toMatchObject([{ module: 'desk', version: '1.0.0' }]);
  await portal.expectRuns('desk', next);
  await expect(portal.text('desk 2.0.0')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('F-36 all documents come back in order, with their parameters and their journal', async ({
  page,
  portal,
}) => {
  const go = (way) =>
    page.evaluate(async (way) => {
      await globalThis.host.context.regions.get('Main').navigation.journal[way]();
    }, way);
  await portal.publish('desk', '1.0.0');
  await portal.open('Home');
  await portal.openDocuments(3, 1, 2);
  await go('goBack');

  for (const version of ['2.0.0', '3.0.0']) {
    await portal.publish('desk', version);
    await expect(portal.text(`Document 1 in ${version}`)).toBeVisible();
    await expect(documentTabs(page)).toHaveText(['Doc 3', 'Doc 1', 'Doc 2']);
  }
  await expect(page).toHaveURL(/tab=doc&tab\.id=1$/);
  for (const [way, id] of [
    ['goForward', 2],
    ['goBack', 1],
    ['goBack', 3],
  ]) {
    await go(way);
    await expect(portal.text(`Document ${id} in 3.0.0`)).toBeVisible();
  }
  await expect(documentTabs(page)).toHaveText(['Doc 3', 'Doc 1', 'Doc 2']);
});

test("F-36 documents come back behind another module's tab, which stays active", async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Home');
  await portal.openDocuments(2, 1);
  await portal.show('Home');

  await portal.publish('desk', next);
  await portal.expectRuns('desk', next);
  await expect(documentTabs(page)).toHaveText(['Doc 2', 'Doc 1']);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Home');
  await portal.show('Doc 2');
  await expect(portal.text('Document 2 in 2.0.0')).toBeVisible();
});

test("F-36 documents in a scoped view's own region come back", async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Home');
  await page.evaluate(async () => {
    await globalThis.host.context.regions.navigate('Main', 'folder');
    for (const id of [3, 1, 2, 1]) await globalThis.openPage(id);
  });
  await expect(portal.text('Document 1 in 1.0.0')).toBeVisible();

  await portal.publish('desk', next);
  await expect(portal.text('Document 1 in 2.0.0')).toBeVisible();
  await expect(documentTabs(page)).toHaveText(['Doc 3', 'Doc 1', 'Doc 2']);
});

test('F-37 focus and selection stay in a field with a generated id and no name', async ({ page, portal }) => {
  await portal.publish('notes', '1.0.0');
  await portal.open('Notes');
  await portal.field('Note').pressSequentially('cart');
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key);

  await portal.publish('notes', next);
  await expect(portal.text('notes 2.0.0')).toBeVisible();
  await page.keyboard.press('s');
  await expect(portal.field('Note')).toHaveValue('cast');
});

test('F-37 a scrolled page stays where it was', async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Article');
  await page.mouse.wheel(0, 1500);
  await page.waitForFunction(() => scrollY === 1500);

  await portal.publish('desk', next);
  await expect(portal.text('Article in 2.0.0')).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(1500);
});

for (const [where, tab] of Object.entries({ 'in sight': 'List', 'in a hidden tab': 'Home' })) {
  test(`F-37 a scrolled list ${where} stays where it was`, async ({ page, portal }) => {
    await portal.publish('desk', '1.0.0');
    await portal.open('List');
    await scrollRows(page);
    await portal.show(tab);

    await portal.publish('desk', next);
    await portal.expectRuns('desk', next);
    await portal.show('List');
    await expect(rows(page)).toContainText('Row 45 in 2.0.0');
    await expect.poll(scrollTop(page)).toBe(900);
  });
}

test('F-37 a list that is filled after it has mounted returns to where it was', async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Feed', { gates: ['rows 2.0.0'] });
  await expect(rows(page)).toContainText('Row 199');
  await scrollRows(page);

  await portal.publish('desk', next);
  await portal.reach('rows 2.0.0');
  await portal.openGate('rows 2.0.0');
  await expect(rows(page)).toContainText('Row 45 in 2.0.0');
  await expect.poll(scrollTop(page)).toBe(900);
});

for (const [what, tab] of Object.entries({
  'a lazy view': 'Chart',
  "a lazy part in the view's own Suspense": 'Report',
})) {
  test(`F-37 ${what} stays in use until its successor has loaded, and keeps caret and scroll`, async ({
    page,
    portal,
  }) => {
    await portal.publish('charts', '1.0.0');
    await portal.open(tab, { gates: ['chart 2.0.0'] });
    await scrollRows(page);
    await portal.field('Caption').pressSequentially('ad');
    await page.keyboard.press('ArrowLeft');

    await portal.publish('charts', next);
    await portal.reach('chart 2.0.0');
    await page.keyboard.press('b');
    await expect(portal.text('chart 1.0.0')).toBeVisible();
    await portal.openGate('chart 2.0.0');
    await expect(portal.text('chart 2.0.0')).toBeVisible();
    await page.keyboard.press('c');
    await expect(portal.field('Caption')).toHaveValue('abcd');
    await expect.poll(scrollTop(page)).toBe(900);
  });
}

for (const storage of ['memory', 'localStorage', 'IndexedDB']) {
  test(`F-38 what a staged release and the user write deep in one store is all kept, in ${storage}`, async ({
    page,
    context,
    portal,
  }) => {
    await portal.publish('notes', '1.0.0');
    await portal.open('Notes', { storage, setsLanguage: next, gates: ['language'] });
    await portal.field('Note').fill('before');

    await portal.publish('notes', next);
    await portal.reach('language');
    await portal.field('Note').fill('before and during');
    await expect(portal.text('Language: none')).toBeVisible();
    await portal.openGate('language');
    await expect(portal.text('notes 2.0.0')).toBeVisible();
    await expect(portal.field('Note')).toHaveValue('before and during');
    await expect(portal.text('Language: Welsh')).toBeVisible();
    if (storage === 'memory') return;

    // This tab sets no language, so it can only have it from storage.
    const other = await context.newPage();
    await portal.prepare(other, { storage });
    await other.goto(page.url());
    await expect(other.getByRole('textbox', { name: 'Note' })).toHaveValue('before and during');
    await expect(other.getByText('Language: Welsh')).toBeVisible();
  });
}

test('F-39 only a setting that a module has read activates it again', async ({ page, portal }) => {
  const set = async (settings) => {
    await portal.edit((manifest) => Object.assign(manifest.settings, settings));
    await portal.refresh();
  };
  const activations = async () => (await portal.noted()).filter((note) => note.startsWith('setting is'));
  await portal.publish('notes', '1.0.0');
  await portal.publish('frame', '1.0.0');
  await portal.open('Frame', { readsSetting: 'colour' });
  await expect(portal.text('frame 1.0.0')).toBeVisible();
  const countLost = await markNodes(page);

  await set({ banner: 'Sale', pollSeconds: 3600 });
  expect(await activations()).toEqual(['setting is undefined']);

  // It read this one while the site had none.
  await set({ colour: 'teal' });
  await expect.poll(activations).toContain('setting is teal');
  expect(await countLost(), 'the frame, which read none, is still mounted').toBe(0);
});

test('F-39 a setting that a module has read waits for its work like a release', async ({ portal }) => {
  await portal.publish('notes', '1.0.0');
  await portal.open('Help', { readsSetting: 'colour' });
  await portal.field('Question').fill('half a thought');

  await portal.edit(({ settings }) => (settings.colour = 'teal'));
  await portal.expectWaits('notes', { next: '1.0.0' });
  await expect(portal.field('Question')).toHaveValue('half a thought');
  await portal.field('Question').clear();
  await portal.expectRuns('notes', '1.0.0');
  expect(await portal.noted()).toContain('setting is teal');
});
