import { expectAccessible } from '../support/index.ts';
import { expect, test } from './test.ts';
import { kindsOfView } from './ticket.ts';

const next = '2.0.0';
const file = { name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('A') };
const failure = (page) => page.getByRole('alert');
const listNoted = async (portal, pattern) => (await portal.noted()).filter((note) => pattern.test(note));
const listLocks = (portal) => listNoted(portal, /lock/);

async function expectOffered(page, portal, texts) {
  await portal.press('Show what I typed');
  const shown = page.locator('.mullion-notice label');
  const read = () =>
    shown.evaluateAll((labels) => labels.map((label) => [label.firstChild.data, label.control.value]));
  await expect.poll(read).toEqual(Object.entries(texts));
}

for (const [kind, createEntry] of Object.entries(kindsOfView)) {
  const hasTrial = kind === "React's";

  test.describe(`in a view that is ${kind}`, () => {
    async function publish(portal, ...versions) {
      for (const version of versions)
        await portal.list('ticket', [
          ...portal.releasesOf('ticket'),
          await createEntry(portal.site, version),
        ]);
    }
    async function open(portal, setup = {}, versions = ['1.0.0']) {
      await publish(portal, ...versions);
      await portal.open('ticket', setup);
      await portal.reach(`data ${versions.at(-1)}`);
    }
    /** Types into context.state. A view that gets no trial says itself that this is safe. */
    async function openWithSubject(portal, setup) {
      await open(portal, { ...setup, hasWork: hasTrial ? undefined : false });
      if (setup.loads) await expect(portal.field('Subject')).toHaveValue('From the server');
      await portal.field('Subject').clear();
      await portal.field('Subject').pressSequentially('Mine');
    }

    test("F-32 F-58 a release that waits runs no effect, and a swap runs the old view's clean-up and then the new one's effects, once", async ({
      portal,
    }) => {
      await open(portal);
      await portal.field('Draft').pressSequentially('half');
      // Now the draft may be in context.state, for all that the host knows, and so it comes to a trial.
      await portal.field('Subject').pressSequentially('a');
      await portal.field('Subject').press('Backspace');
      await publish(portal, next);
      await portal.expectWaits('ticket', { next });
      expect((await portal.describe('ticket')).waiting.message).toContain(
        hasTrial ? 'useUnsavedWork(' : 'setUnsavedWork(',
      );
      expect(await listLocks(portal)).toEqual(['lock 1.0.0']);

      await portal.field('Draft').clear();
      await expect(portal.text('ticket 2.0.0')).toBeVisible();
      await expect.poll(() => listLocks(portal)).toEqual(['lock 1.0.0', 'unlock 1.0.0', 'lock 2.0.0']);
    });

    test('F-34 F-58 a release that is refused as it renders runs no effect, and the old view has its lock', async ({
      page,
      portal,
      allowErrors,
    }) => {
      // React 17 prints what a boundary has caught.
      allowErrors('The ticket broke');
      await open(portal, { faults: { [next]: 'render' } });
      await publish(portal, next);
      await expect.poll(portal.errors).toMatchObject([{ module: 'ticket', version: next }]);
      await expect(portal.text('ticket 1.0.0')).toBeVisible();
      await expect(failure(page)).toHaveCount(0);
      const restart = hasTrial ? [] : ['unlock 1.0.0', 'lock 1.0.0'];
      await expect.poll(() => listLocks(portal)).toEqual(['lock 1.0.0', ...restart]);
    });

    for (const [work, make] of Object.entries({
      async 'a draft in a closed drawer'({ field, press }) {
        await field('Draft').pressSequentially('half');
        await press('Toggle');
      },
      'a form that was sent, though that changed context.state': ({ press }) => press('Send'),
      'an upload whose field is empty again': (_, page) => page.getByLabel('Attachment').setInputFiles(file),
      'a sound that plays': (_, page) => page.locator('audio').dispatchEvent('play'),
      'a basket that events fill': (_, page) =>
        page.evaluate(() => globalThis.host.context.events.publish({ id: 'shop/added' }, 'a book')),
    })) {
      test(`F-59 a release waits for ${work}`, async ({ page, portal }) => {
        await open(portal);
        await make(portal, page);
        await portal.show('Home');
        await publish(portal, next);
        await portal.expectWaits('ticket', { next });
        expect(await listLocks(portal)).toEqual(['lock 1.0.0']);
      });
    }

    test('F-60 its own word decides, whatever the user has done', async ({ page, portal }) => {
      await open(portal, { hasWork: true });
      await publish(portal, next);
      await portal.expectWaits('ticket', { next });
      await portal.field('Draft').fill('of no worth');
      await portal.press('Send');
      await page.evaluate(() => globalThis.say(false));
      await expect(portal.text('ticket 2.0.0')).toBeVisible();
      await expect(page.locator('.mullion-notice')).toHaveCount(0);
    });

    for (const place of ['effect', 'data']) {
      test(`F-61 after a throw in its ${place}, the previous release runs again, with the edit and the focus`, async ({
        page,
        portal,
        allowErrors,
      }) => {
        allowErrors('The ticket broke');
        await openWithSubject(portal, { faults: { [next]: place }, loads: true });
        await page.evaluate(() => {
          const note = () => (globalThis.sawAlert ||= document.querySelector('[role=alert]') !== null);
          new MutationObserver(note).observe(document, { subtree: true, childList: true });
        });
        await publish(portal, next);
        await expect.poll(portal.errors).toMatchObject([{ module: 'ticket', version: next }]);
        await expect.poll(() => listNoted(portal, /at data 1/)).toHaveLength(2);
        await portal.expectRuns('ticket', '1.0.0');
        await page.keyboard.type('s');
        await expect(portal.field('Subject')).toHaveValue('Mines');
        expect(await page.evaluate(() => globalThis.sawAlert)).toBe(false);
      });
    }

    test('F-61 a throw is contained instead once the user has work, or ten seconds have passed', async ({
      page,
      portal,
      allowErrors,
    }) => {
      allowErrors('The ticket broke');
      await page.clock.install();
      const faults = { '2.0.0': 'data', '3.0.0': 'data' };
      await open(portal, { faults, gates: ['data 2.0.0', 'data 3.0.0'] });
      for (const [version, act] of Object.entries({
        '2.0.0': () => portal.press('Toggle'),
        '3.0.0': () => page.clock.fastForward(11_000),
      })) {
        await publish(portal, version);
        await portal.reach(`data ${version}`);
        await act();
        await portal.openGate(`data ${version}`);
        await expect(failure(page)).toContainText('The ticket broke');
        await portal.expectRuns('ticket', version);
      }
    });

    test("F-61 F-63 a carried edit wins over the view's loading, and after ten seconds its text is offered", async ({
      page,
      portal,
    }) => {
      await page.clock.install();
      await openWithSubject(portal, { loads: true, gates: ['data 3.0.0'] });
      await publish(portal, next);
      await expect(portal.text('Loads: 2')).toBeVisible();
      await page.keyboard.type('s');
      await expect(portal.field('Subject')).toHaveValue('Mines');

      await publish(portal, '3.0.0');
      await portal.reach('data 3.0.0');
      await page.clock.fastForward(11_000);
      await portal.openGate('data 3.0.0');
      await expect(portal.field('Subject')).toHaveValue('From the server');
      await expectOffered(page, portal, { Subject: 'Mines' });
    });

    test('F-61 F-62 out of sight, its successor starts when it is first shown, and leaves the edit alone', async ({
      page,
      portal,
    }) => {
      await page.clock.install();
      await openWithSubject(portal, { loads: true });
      await portal.show('Home');
      await publish(portal, next);
      await portal.expectRuns('ticket', next);
      await page.clock.fastForward('01:00');
      expect(await listLocks(portal)).toEqual(['lock 1.0.0', 'unlock 1.0.0']);

      await portal.show('ticket');
      await expect(portal.text('Loads: 2')).toBeVisible();
      await expect(portal.field('Subject')).toHaveValue('Mine');
      expect(await listLocks(portal)).toEqual(['lock 1.0.0', 'unlock 1.0.0', 'lock 2.0.0']);
    });

    test('F-33 F-63 after "Update now" the text is offered by its label, with no secret, and nothing is stored', async ({
      page,
      portal,
    }) => {
      await open(portal, {}, ['1.0.0', next]);
      await portal.field('Draft').fill('<b>Pay</b> with 4111 1111 1111 1111\nby Friday');
      await page.getByLabel('Code').fill('hunter2');
      await portal.press('Toggle');
      await portal.rollBack('ticket');
      await portal.press('Update now');
      await expect(portal.text('ticket 1.0.0')).toBeVisible();
      await expectOffered(page, portal, { Draft: '<b>Pay</b> with ••••\nby Friday' });
      expect(JSON.stringify(await page.context().storageState({ indexedDB: true }))).not.toContain('Friday');
      if (hasTrial) await expectAccessible(page);
      await portal.press('Dismiss');
      await expect(page.locator('.mullion-notice')).toHaveCount(0);
    });

    test('F-63 a crash offers the text, and a second one the previous version', async ({
      page,
      portal,
      allowErrors,
    }) => {
      allowErrors('The ticket broke');
      await open(portal, { faults: { [next]: 'typing' } }, ['1.0.0', next]);
      await portal.field('Draft').pressSequentially('It broke!');
      await expectOffered(page, portal, { Draft: 'It broke!' });
      await expect(portal.button('Use the previous version')).toHaveCount(0);
      await portal.press('Dismiss');

      await portal.press('Retry');
      await portal.field('Draft').pressSequentially('!');
      await portal.press('Use the previous version');
      await expect(portal.text('ticket 1.0.0')).toBeVisible();
      await expect(portal.button('Use the previous version')).toHaveCount(0);
    });

    test('F-64 the host looks at no other element for a click or a key, and renders nothing while a release waits', async ({
      page,
      portal,
    }) => {
      await page.clock.install();
      await open(portal);
      await page.locator('#rest').evaluate((rest) => {
        globalThis.looks = 0;
        for (const name of [
          'firstChild',
          'firstElementChild',
          'childNodes',
          'children',
          'matches',
          'hasAttribute',
        ]) {
          const value = rest[name];
          const get = () => {
            globalThis.looks++;
            return value;
          };
          Object.defineProperty(rest, name, { get });
        }
      });
      const countLooks = () => page.evaluate(() => globalThis.looks);
      // Playwright's own selectors walk the page, so the user acts by position.
      const { x, y } = await portal.button('Toggle').boundingBox();
      await portal.field('Subject').focus();
      await page.evaluate(() => (globalThis.looks = 0));
      await page.keyboard.type('a');
      await page.mouse.click(x + 5, y + 5);
      await publish(portal, next);
      await portal.expectWaits('ticket', { next });
      await page.mouse.click(x + 5, y + 5);
      await page.clock.runFor(60_000);
      expect(await countLooks()).toBe(0);
      expect(await listNoted(portal, /render 2/)).toEqual([]);

      await page.evaluate(() => globalThis.host.context.modules.update('ticket'));
      expect(await countLooks(), 'the swap itself does look').toBeGreaterThan(0);
    });
  });
}
