import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from './test.ts';

const next = '2.0.0';

const typing = (name) => ({
  make: ({ field }) => field(name).fill('half a thought'),
  check: ({ field }) => expect(field(name)).toHaveValue('half a thought'),
  undo: ({ field }) => field(name).clear(),
});
const wizard = {
  tab: 'Wizard',
  make: ({ press }) => press('Next'),
  check: ({ text }) => expect(text('Step 2')).toBeVisible(),
  undo: ({ press }) => press('Back'),
  isUndoneByClick: true,
};
const radio = {
  make: (_, page) => page.getByRole('radio', { name: 'Large' }).check(),
  check: (_, page) => expect(page.getByRole('radio', { name: 'Large' })).toBeChecked(),
  undo: (_, page) => page.getByRole('radio', { name: 'Small' }).check(),
};
const attachment = (page) => page.getByLabel('Attachment').filter({ visible: true });
const setup = { hasState: true };

const kindsOfWork = {
  'text in useState': typing('Title'),
  'text in useState, beside other state in context.state': { ...typing('Title'), setup },
  'an uncontrolled field': typing('Remark'),
  'a radio group without a form': radio,
  'a radio group without a form, which a trial renders again': { ...radio, setup },
  'a checkbox': {
    setup,
    make: (_, page) => page.getByRole('checkbox').check(),
    check: (_, page) => expect(page.getByRole('checkbox')).toBeChecked(),
    undo: (_, page) => page.getByRole('checkbox').uncheck(),
  },
  'a choice in a select': {
    setup,
    async make(_, page) {
      await page.getByRole('combobox').press('ArrowDown');
    },
    check: (_, page) => expect(page.getByRole('combobox')).toHaveValue('Blue'),
    undo: (_, page) => page.getByRole('combobox').press('ArrowUp'),
  },
  'editable content': {
    ...typing('Letter'),
    setup,
    check: ({ field }) => expect(field('Letter')).toHaveText('half a thought'),
  },
  'a chosen file': {
    setup,
    make: (_, page) =>
      attachment(page).setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('A') }),
    check: (_, page) => expect(attachment(page)).toHaveValue(/plan\.txt$/),
    undo: (_, page) => attachment(page).setInputFiles([]),
  },
  "a wizard's step": wizard,
  "a wizard's step, beside other state in context.state": { ...wizard, setup },
  'a dialog in a portal': {
    make: ({ press }) => press('Ask'),
    check: (_, page) => expect(page.getByRole('dialog', { name: 'Question' })).toBeVisible(),
    undo: ({ press }) => press('Never mind'),
    isUndoneByClick: true,
  },
  'a document that a click added': {
    make: ({ press }) => press('New sheet'),
    check: ({ show }) => show('Sheet'),
    undo: ({ press }) => press('Close the sheet'),
    isUndoneByClick: true,
  },
  'text in a hidden document, until it is closed': {
    async make({ openDocuments, field, show }) {
      await openDocuments(1);
      await field('Comment').fill('half a thought');
      await show('Home');
    },
    async check({ field, show }) {
      await show('Doc 1');
      await expect(field('Comment')).toHaveValue('half a thought');
    },
    undo: (_, page) =>
      page.evaluate(() => {
        const region = globalThis.host.context.regions.get('Main');
        region.remove(region.activeViews()[0]);
      }),
  },
  'a form, even once it is sent and has moved to another route': {
    ...typing('Item'),
    tab: 'Orders',
    undo: ({ press }) => press('Save'),
    isUndoneByClick: true,
  },
  "text in a wizard's earlier step, though another tab has changed the URL": {
    tab: 'Wizard',
    async make({ field, press, show }) {
      await field('Name').fill('Ada');
      await press('Next');
      await show('Home');
    },
    async check({ field, press, show }) {
      await show('Wizard');
      await press('Back');
      await expect(field('Name')).toHaveValue('Ada');
    },
    undo: ({ field }) => field('Name').clear(),
    isUndoneByClick: true,
  },
};

for (const [kind, { tab = 'Form', setup, make, check, undo, isUndoneByClick }] of Object.entries(
  kindsOfWork,
)) {
  test(`F-32 a release waits in silence for ${kind}`, async ({ page, portal }) => {
    await portal.publish('desk', '1.0.0');
    await portal.open(tab, setup);
    await make(portal, page);

    await portal.publish('desk', next);
    await portal.expectWaits('desk', { next });
    await check(portal, page);
    await expect(page.locator('.mullion-notice, [role=alert]')).toHaveCount(0);

    await undo(portal, page);
    if (isUndoneByClick) {
      // Nothing tells the host that a click has left no work behind.
      await portal.refresh();
      await portal.expectWaits('desk', { next });
      await page.evaluate(() => globalThis.host.context.modules.update('desk'));
    }
    await portal.expectRuns('desk', next);
    await portal.show('Form');
    await expect(portal.text('desk 2.0.0')).toBeVisible();
    expect(await portal.errors()).toEqual([]);
  });
}

test('F-32 a view in which the user only followed a link swaps at once', async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Orders');
  await page.getByRole('link', { name: 'Archive' }).click();
  await expect(portal.text('Route archive in 1.0.0')).toBeVisible();

  await portal.publish('desk', next);
  await expect(portal.text('Route archive in 2.0.0')).toBeVisible();
});

test('F-32 moving the focus, scrolling and copying are no actions', async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('List');
  await page.getByRole('list', { name: 'Rows' }).hover();
  await page.mouse.wheel(0, 200);
  await portal.show('Form');
  await portal.field('Title').click();
  for (const key of ['ArrowLeft', 'Backspace', 'Shift', 'Tab', 'Escape']) await page.keyboard.press(key);
  await portal.button('Ask').focus();
  for (const key of ['PageDown', 'ArrowUp', 'ControlOrMeta+c']) await page.keyboard.press(key);
  const { x, y, height } = await portal.text('desk 1.0.0').boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + height / 2, { steps: 3 });
  await page.mouse.up();
  expect(await page.evaluate(() => String(getSelection()))).toContain('desk');
  await page.keyboard.press('ControlOrMeta+c');

  await portal.publish('desk', next);
  await expect(portal.text('desk 2.0.0')).toBeVisible();
});

test('F-32 a view whose text and choices are all in context.state swaps at once', async ({
  page,
  portal,
}) => {
  await portal.publish('notes', '1.0.0');
  await portal.open('Notes');
  await portal.field('Note').fill('kept');
  await page.getByRole('checkbox').check();
  await page.getByRole('radio', { name: 'Large' }).check();
  await page.getByRole('combobox').press('ArrowDown');

  await portal.publish('notes', next);
  await expect(portal.text('notes 2.0.0')).toBeVisible();
  await expect(portal.field('Note')).toHaveValue('kept');
  await expect(page.getByRole('checkbox')).toBeChecked();
  await expect(page.getByRole('radio', { name: 'Large' })).toBeChecked();
  await expect(page.getByRole('combobox')).toHaveValue('Blue');
});

test("F-32 a trial's events are not delivered, and its clean-up clears no store", async ({ portal }) => {
  await portal.publish('notes', '1.0.0');
  await portal.open('Notes', { clearsOnUnmount: next });
  await portal.field('Note').fill('kept');
  await portal.field('Search').fill('not in the store');
  const shown = async () => (await portal.noted()).filter((note) => note.startsWith('shown'));

  await portal.publish('notes', next);
  await portal.expectWaits('notes', { next });
  expect(await shown()).toEqual(['shown 1.0.0']);
  await expect(portal.field('Note')).toHaveValue('kept');

  await portal.field('Search').clear();
  await expect(portal.text('notes 2.0.0')).toBeVisible();
  await expect.poll(shown).toEqual(['shown 1.0.0', 'shown 2.0.0']);
  await expect(portal.field('Note')).toHaveValue('kept');
});

test('F-32 a module with nothing to lose swaps whatever was touched, once its hold ends', async ({
  page,
  portal,
}) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form', { nothingToLose: true, deskHolds: true });
  await portal.field('Title').fill('of no worth');

  await portal.publish('desk', next);
  await portal.expectWaits('desk', { next, reason: 'hold' });
  await page.evaluate(() => globalThis.endHold());
  await expect(portal.text('desk 2.0.0')).toBeVisible();
});

test('F-32 a release waits while a button is pressed', async ({ page, portal }) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form', { nothingToLose: true });
  await portal.text('desk 1.0.0').hover();
  await page.mouse.down();

  await portal.publish('desk', next);
  await portal.expectWaits('desk', { next, reason: 'gesture' });
  await page.mouse.up();
  await expect(portal.text('desk 2.0.0')).toBeVisible();
});

test('F-32 a newer release takes the place of a waiting one, and a rollback ends the wait', async ({
  portal,
}) => {
  await portal.publish('desk', '1.0.0');
  await portal.open('Form');
  await portal.field('Title').fill('half a thought');

  for (const next of ['2.0.0', '3.0.0']) {
    await portal.publish('desk', next);
    await portal.expectWaits('desk', { next });
  }
  await portal.list('desk', portal.releasesOf('desk').slice(0, 1));
  await portal.expectRuns('desk', '1.0.0');
  await expect(portal.field('Title')).toHaveValue('half a thought');

  await portal.field('Title').clear();
  await portal.refresh();
  await portal.expectRuns('desk', '1.0.0');
});

test('F-32 the logger and the inspector say what waits, and why', async ({ page, portal }) => {
  await portal.site.addModule(await buildCached(join(root, 'tools/inspector')));
  await portal.publish('desk', '1.0.0');
  await portal.open('Form');
  await portal.field('Title').fill('half a thought');

  await portal.publish('desk', next);
  await portal.expectWaits('desk', { next });
  const { message } = (await portal.describe('desk')).waiting;
  expect((await portal.reports()).filter(({ code }) => code === 'UPGRADE_WAITING')).toEqual([
    expect.objectContaining({ level: 'info', module: 'desk', message }),
  ]);
  await page.keyboard.press('Control+Alt+i');
  const rows = page.getByRole('dialog', { name: 'Inspector' }).getByRole('row');
  await expect(rows.filter({ hasText: message })).toContainText('desk');
});

test('F-33 a removal waits for new input, but not for what a swap has shown to be in context.state', async ({
  portal,
}) => {
  await portal.publish('notes', '1.0.0');
  await portal.open('Notes');
  await portal.field('Note').fill('half a thought');
  await portal.publish('notes', '2.0.0');
  await portal.expectRuns('notes', '2.0.0');
  await portal.remove('notes');
  await expect(portal.field('Note')).toHaveCount(0);

  await portal.publish('notes', '3.0.0');
  await portal.show('Notes');
  await expect(portal.field('Note')).toHaveValue('half a thought');
  await portal.field('Note').fill('a whole thought');
  await portal.remove('notes');
  await portal.expectWaits('notes', { on: '3.0.0', next: undefined });
});

test.describe('with a draft in release 2.0.0', () => {
  const offer = (page) => page.getByRole('status').filter({ hasText: 'Update now' });

  async function acceptOffer(page, portal) {
    await expect(offer(page)).toContainText(/\blos[est]|discard/i);
    await expect(portal.field('Title')).toHaveValue('half a thought');
    await portal.press('Update now');
    await expect(offer(page)).toHaveCount(0);
    expect(await portal.noted(), 'the page is the same').toContain('desk ready 2.0.0');
  }

  test.beforeEach(async ({ page, portal }) => {
    await page.clock.install();
    await portal.publish('desk', '1.0.0', '2.0.0');
    await portal.open('Form');
    await portal.field('Title').fill('half a thought');
  });

  test('F-33 a rollback offers "Update now" at once, which swaps in place', async ({ page, portal }) => {
    await portal.rollBack('desk');
    await portal.expectWaits('desk', { on: '2.0.0', next: '1.0.0' });
    await acceptOffer(page, portal);
    await expect(portal.text('desk 1.0.0')).toBeVisible();
  });

  test('F-33 a removal offers "Update now" at once, which takes the module away', async ({
    page,
    portal,
  }) => {
    await portal.remove('desk');
    await portal.expectWaits('desk', { on: '2.0.0', next: undefined });
    await acceptOffer(page, portal);
    await expect(page.getByRole('tab')).toHaveText(['Home']);
  });

  test('F-33 a release offers "Update now" when it has waited for an hour', async ({ page, portal }) => {
    await portal.publish('desk', '3.0.0');
    await portal.expectWaits('desk', { on: '2.0.0', next: '3.0.0' });
    await page.clock.fastForward('58:00');
    await portal.field('Remark').fill('still at it');
    await expect(offer(page)).toHaveCount(0);

    await page.clock.fastForward('03:00');
    await acceptOffer(page, portal);
    await expect(portal.text('desk 3.0.0')).toBeVisible();
  });

  test('F-33 after a rollback, an offer that was dismissed returns each hour', async ({ page, portal }) => {
    await portal.rollBack('desk');
    for (let hour = 0; hour < 2; hour++) {
      await portal.press('Dismiss');
      await page.clock.fastForward('58:00');
      await expect(offer(page)).toHaveCount(0);
      await page.clock.fastForward('03:00');
      await expect(offer(page)).toBeVisible();
    }
  });

  test('F-33 the offer goes when the work does', async ({ page, portal }) => {
    await portal.rollBack('desk');
    await expect(offer(page)).toBeVisible();
    await portal.field('Title').clear();
    await expect(portal.text('desk 1.0.0')).toBeVisible();
    await expect(offer(page)).toHaveCount(0);
  });

  test('F-33 modules.update swaps a waiting release, and the next one waits again', async ({
    page,
    portal,
  }) => {
    await portal.publish('desk', '3.0.0');
    await portal.expectWaits('desk', { on: '2.0.0', next: '3.0.0' });
    await page.evaluate(() => globalThis.host.context.modules.update('desk'));
    await expect(portal.text('desk 3.0.0')).toBeVisible();

    await portal.field('Title').fill('another thought');
    await portal.rollBack('desk');
    await portal.expectWaits('desk', { on: '3.0.0', next: '2.0.0' });
  });

  test('F-33 "Update now" costs nothing if the other release is broken', async ({ portal }) => {
    await portal.change({ faults: { '1.0.0': 'render' } });
    await portal.rollBack('desk');
    await portal.press('Update now');
    await expect.poll(portal.errors).toMatchObject([{ module: 'desk', version: '1.0.0' }]);
    await portal.expectRuns('desk', '2.0.0');
    await expect(portal.field('Title')).toHaveValue('half a thought');
  });
});

test.describe("with another team's editor in a frame", () => {
  test.beforeEach(async ({ portal }) => {
    await portal.publish('frame', '1.0.0');
    await portal.publish('guest', '1.0.0');
  });

  for (const [frame, setup] of Object.entries({
    'the frame': {},
    'even a frame with nothing to lose': { nothingToLose: true },
  })) {
    test(`F-35 ${frame} waits for the editor's draft`, async ({ portal }) => {
      await portal.open('Frame', setup);
      await portal.field('Draft').fill('half a thought');
      await portal.publish('frame', next);
      await portal.expectWaits('frame', { next });
      await expect(portal.field('Draft')).toHaveValue('half a thought');

      await portal.field('Draft').clear();
      await expect(portal.text('frame 2.0.0')).toBeVisible();
      await expect(portal.field('Draft')).toBeVisible();
    });
  }

  test("F-35 the frame's removal waits for the editor's draft", async ({ portal }) => {
    await portal.open('Frame');
    await portal.field('Draft').fill('half a thought');
    await portal.remove('frame');
    await portal.expectWaits('frame', { next: undefined });
    await expect(portal.button('Update now')).toBeVisible();
    await expect(portal.field('Draft')).toHaveValue('half a thought');
  });

  test('F-35 the frame swaps at once if the draft is in context.state', async ({ page, portal }) => {
    await portal.open('Frame', { hasState: true });
    await portal.field('Draft').pressSequentially('half a');
    await portal.publish('frame', next);
    await expect(portal.text('frame 2.0.0')).toBeVisible();
    await expect(portal.field('Draft')).toBeFocused();
    await page.keyboard.type(' thought');
    await expect(portal.field('Draft')).toHaveValue('half a thought');
  });

  test("F-35 the frame waits for the editor's hold", async ({ page, portal }) => {
    await portal.open('Frame', { guestHolds: true });
    await expect(portal.field('Draft')).toBeVisible();
    await portal.publish('frame', next);
    await portal.expectWaits('frame', { next, reason: 'hold' });
    await page.evaluate(() => globalThis.endHold());
    await expect(portal.text('frame 2.0.0')).toBeVisible();
  });

  test("F-35 the editor's opt-out turns the frame's upgrade into an offer to reload", async ({ portal }) => {
    await portal.open('Frame', { guestOptsOut: true });
    await expect(portal.field('Draft')).toBeVisible();
    await portal.publish('frame', next);
    await portal.expectWaits('frame', { next, reason: 'reload' });
    await expect(portal.text('frame 1.0.0')).toBeVisible();
    await portal.press('Reload');
    await expect(portal.text('frame 2.0.0')).toBeVisible();
  });
});

for (const [how, setup] of Object.entries({
  'in its script': { definesIn: 'its script' },
  'in its script, unless it exists': { definesIn: 'its script', asksFirst: true },
  'in activate, unless it exists': { definesIn: 'activate', asksFirst: true },
})) {
  test(`F-45 a module that defines a custom element ${how}, offers a reload`, async ({ portal }) => {
    await portal.publish('badge', '1.0.0');
    await portal.publish('notes', '1.0.0');
    await portal.open('Badge', setup);

    await portal.publish('badge', next);
    await portal.expectWaits('badge', { next, reason: 'reload' });
    await portal.publish('notes', next);
    await portal.expectRuns('notes', next);
    await expect(portal.text('badge 1.0.0')).toBeVisible();
    expect(await portal.noted()).not.toContain('badge ready 2.0.0');
    expect(await portal.errors()).toEqual([]);

    await portal.press('Reload');
    await expect(portal.text('badge 2.0.0')).toBeVisible();
  });
}
