import { expect, test } from './test.ts';

const next = '2.0.0';
const hasState = true;

test.beforeEach(({ portal }) => portal.publish('shop', '1.0.0'));

async function expectWait(portal, reason = 'work') {
  await portal.publish('shop', next);
  await portal.expectWaits('shop', { next, reason });
}

async function expectSwap(portal, version = next) {
  await portal.publish('shop', version);
  await expect(portal.text(`shop ${version}`)).toBeVisible();
}

/** Doing the opposite is one more action, and only the user can say that nothing is left. */
async function expectWaitUntilAsked(page, portal, { on = '1.0.0', version = next } = {}) {
  await portal.refresh();
  await portal.expectWaits('shop', { on, next: version });
  await page.evaluate(() => globalThis.host.context.modules.update('shop'));
  await portal.expectRuns('shop', version);
}

/** Answers the first release at once, and the next when the test says so. */
async function holdAnswers(page) {
  const [asked, allowed] = [defer(), defer()];
  await page.route('**/answer?*', async (route) => {
    if (route.request().url().endsWith(next)) {
      asked.resolve();
      await allowed.promise;
    }
    await route.fulfill({ body: 'stored' });
  });
  return { asked: asked.promise, allow: allowed.resolve };
}

function defer() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

test.describe('with a drawer that was typed in and closed', () => {
  async function typeAndClose(portal, setup) {
    await portal.open('Shop', { view: 'Drawer', ...setup });
    await portal.press('Toggle');
    await portal.field('Text').fill('half a thought');
    await portal.press('Toggle');
  }

  for (const setup of [
    { draftIn: 'the view' },
    { draftIn: 'the view', hasState },
    { draftIn: 'a store' },
    { draftIn: 'a ref' },
  ]) {
    test(`F-32 a release waits for the draft in ${setup.draftIn}${setup.hasState ? ', beside context.state' : ''}`, async ({
      page,
      portal,
    }) => {
      await typeAndClose(portal, setup);
      await expectWait(portal);
      await portal.press('Toggle');
      await expect(portal.field('Text')).toHaveValue('half a thought');
      await portal.field('Text').clear();
      await portal.press('Toggle');
      await expectWaitUntilAsked(page, portal);
    });
  }

  test('F-32 a release waits even if the draft went with the drawer, as nothing shows that', async ({
    portal,
  }) => {
    await typeAndClose(portal, { draftIn: 'the drawer' });
    await expectWait(portal);
  });

  test('F-32 a release swaps at once if the draft is in context.state', async ({ portal }) => {
    await typeAndClose(portal, { draftIn: 'a store', hasState });
    await expectSwap(portal);
    await portal.press('Toggle');
    await expect(portal.field('Text')).toHaveValue('half a thought');
  });
});

for (const setup of [{}, { hasState }]) {
  test(`F-32 a release waits for a choice in a closed drawer${setup.hasState ? ', beside context.state' : ''}`, async ({
    page,
    portal,
  }) => {
    await portal.open('Shop', { view: 'Drawer', draftIn: 'a number', ...setup });
    for (const name of ['Toggle', 'Switch', 'Toggle']) await portal.press(name);
    await expectWait(portal);
    for (const name of ['Toggle', 'Switch', 'Toggle']) await portal.press(name);
    await expectWaitUntilAsked(page, portal);
  });
}

for (const showsBy of ['the fill of an icon', 'a data attribute', 'a class further out']) {
  test(`F-32 a choice that shows only in ${showsBy} is carried or waited for`, async ({ page, portal }) => {
    await portal.open('Shop', { view: 'Rating', showsBy, hasState, forgets: '3.0.0' });
    await portal.press('Star');
    await expectSwap(portal);

    await portal.publish('shop', '3.0.0');
    await portal.expectWaits('shop', { on: next, next: '3.0.0' });
    await portal.press('Star');
    await expectWaitUntilAsked(page, portal, { on: next, version: '3.0.0' });
  });
}

test('F-32 a release may reword what the user changed, but not lose it', async ({ portal }) => {
  await portal.open('Shop', { view: 'Counter', hasState, forgets: next });
  await portal.press('Add');
  await expectWait(portal);
  await expectSwap(portal, '3.0.0');
  await expect(portal.text('Total: 1')).toBeVisible();
});

test('F-32 what one release has carried over, the next must carry too', async ({ portal }) => {
  await portal.publish('shop', next);
  await portal.open('Shop', { view: 'Counter', hasState, forgets: '1.0.0' });
  await portal.press('Add');
  await expectSwap(portal, '3.0.0');

  await portal.publish('shop', '1.0.0');
  await portal.expectWaits('shop', { on: '3.0.0', next: '1.0.0' });
  await expect(portal.text('Total: 1')).toBeVisible();
});

test('F-32 a release waits for the digit after a decimal point', async ({ page, portal }) => {
  await portal.open('Shop', { view: 'Amount', hasState });
  await page.getByRole('spinbutton').pressSequentially('12.');
  await expectWait(portal, 'gesture');
  await page.keyboard.press('5');
  await portal.expectRuns('shop', next);
  await expect(page.getByRole('spinbutton')).toHaveValue('12.5');
});

test('F-32 a release waits while a file is being chosen', async ({ page, portal }) => {
  await portal.open('Shop', { view: 'Upload' });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByLabel('Attachment').click(),
  ]);
  await expectWait(portal, 'gesture');
  await chooser.setFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('A') });
  await portal.expectWaits('shop', { next });
  await expect(page.getByLabel('Attachment')).toHaveValue(/plan\.txt$/);
});

test('F-32 a release waits on a page that the address does not name', async ({ page, portal }) => {
  await portal.open('Shop', { view: 'Pages', routesInMemory: true });
  await page.getByRole('link').click();
  await expectWait(portal);
});

test('F-32 a release waits for a basket that has come along to another route', async ({ page, portal }) => {
  await portal.open('Shop', { view: 'Pages' });
  await portal.press('Add');
  await page.getByRole('link').click();
  await expectWait(portal);
  await expect(portal.text('Basket: 1')).toBeVisible();
});

test("F-34 a trial leaves the running release's handler, class and address on the page", async ({
  page,
  portal,
}) => {
  await portal.open('Shop', { view: 'Guard', hasState });
  await portal.field('Text').fill('half a thought');
  await expectWait(portal);
  expect(await page.evaluate(() => [onbeforeunload?.version, document.body.className])).toEqual([
    '1.0.0',
    'editing',
  ]);

  await expect(page).toHaveURL(/by=1\.0\.0/);

  await portal.field('Text').clear();
  await portal.expectRuns('shop', next);
  expect(await page.evaluate(() => [onbeforeunload?.version, document.body.className])).toEqual([
    next,
    'editing',
  ]);
});

test("F-37 the new release's modal dialog leaves the focus where it was", async ({ page, portal }) => {
  const answers = await holdAnswers(page);
  await portal.open('Shop', { view: 'Modal', hasState });
  await portal.press('Ask');
  await portal.field('Text').click();
  await page.keyboard.type('a');

  await portal.publish('shop', next);
  await answers.asked;
  await page.keyboard.type('b');
  answers.allow();
  await portal.expectRuns('shop', next);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.keyboard.type('c');
  await expect(portal.field('Text')).toHaveValue('abc');
});

for (const loadsBy of ['fetch', 'XMLHttpRequest', 'a timer']) {
  test(`F-61 what a release loads by ${loadsBy} does not overwrite a draft`, async ({ page, portal }) => {
    (await holdAnswers(page)).allow();
    await portal.open('Shop', { view: 'Record', loadsBy, hasState });
    await expect(portal.field('Text')).toHaveValue('stored');
    await portal.field('Text').press('End');
    await page.keyboard.type(' and edited');

    await expectSwap(portal);
    await expect.poll(portal.noted).toContain(`loaded ${next}`);
    await expect(portal.field('Text')).toHaveValue('stored and edited');
  });
}

test('F-61 a release that throws once its data has come gives way to the one before', async ({
  page,
  portal,
}) => {
  const answers = await holdAnswers(page);
  await portal.open('Shop', { view: 'Record', loadsBy: 'fetch', faults: { [next]: 'data' } });
  await expect(portal.field('Text')).toHaveValue('stored');

  await portal.publish('shop', next);
  await answers.asked;
  answers.allow();
  await expect.poll(portal.errors).toMatchObject([{ module: 'shop', version: next }]);
  await expect(portal.text('shop 1.0.0')).toBeVisible();
});

test("F-37 an editor's caret stays at the start of a paragraph", async ({ page, portal }) => {
  await portal.open('Shop', { view: 'Editor', hasState });
  await portal.text('two').click();
  await page.keyboard.press('Home');
  await expectSwap(portal);
  await page.keyboard.type('x');
  await expect(portal.field('Text').locator('p')).toHaveText(['one', 'xtwo']);
});

test('F-32 what a lazy view publishes as it mounts in a trial is not delivered', async ({ portal }) => {
  await portal.open('Shop', { view: 'Lazy' });
  await expect(portal.text('Late')).toBeVisible();
  await expectSwap(portal);
  await expect(portal.text('Late')).toBeVisible();
  expect((await portal.noted()).filter((note) => note.startsWith('shown'))).toEqual([
    'shown 1.0.0',
    'shown 2.0.0',
  ]);
});
