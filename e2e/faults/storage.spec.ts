import { expect, test } from '../support/index.ts';
import { buildProbe, running } from './probe.ts';

const name = 'mullion:/:probe:saved';
const field = (page) => page.getByRole('textbox', { name: 'Saved' });

const buildSaver = () =>
  buildProbe({
    evaluate: `import { inIndexedDb } from '@mullion/infrastructure/storage';`,
    render: `const saved = context.state('saved', { version: 1, initial: { text: '' }, storage: inIndexedDb() });`,
    extra: `<input aria-label="Saved" value={useStore(saved).text} onChange={(e) => saved.setState({ text: e.target.value })} />`,
    activate: `context.state('saved', { version: 1, initial: { text: '' }, storage: inIndexedDb() });`,
  });

/** Puts a record into the database if one is given, and returns all of the probe's. */
function database(page, record?) {
  return page.evaluate(
    async ([name, record]) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const store = (await done(indexedDB.open('mullion')))
        .transaction('state', 'readwrite')
        .objectStore('state');
      if (record) store.put(record, name);
      return done(store.getAll(IDBKeyRange.bound(name, `${name}~`)));
    },
    [name, record],
  );
}

let site;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite();
  await site.addModule(await buildSaver());
  await page.goto(site.url);
  await field(page).fill('First');
  await expect.poll(() => database(page)).toMatchObject([{ state: { text: 'First' } }]);
});

test('F-19 state from a newer release is left whole, and the app works and says so', async ({ page }) => {
  const newer = { formatVersion: 1, version: 2, state: { paragraphs: ['Precious'] } };
  await database(page, newer);
  await page.reload();
  await expect(page.getByText('The saved data of probe comes from a newer release')).toBeVisible();
  await field(page).fill('Second');
  await expect(field(page)).toHaveValue('Second');
  expect(await database(page)).toEqual([newer]);
});

test('F-19 corrupt state is left whole, and is still kept when the user starts afresh', async ({ page }) => {
  await database(page, 'rubbish');
  await page.reload();
  await field(page).fill('Second');
  expect(await database(page)).toEqual(['rubbish']);
  await page.getByRole('button', { name: 'Set it aside and start afresh' }).click();
  await expect.poll(() => database(page)).toMatchObject([{ state: { text: 'Second' } }, 'rubbish']);
  await expect(page.getByText('cannot be read')).toHaveCount(0);
});

test('F-19 full storage loses nothing, and saving resumes when there is room', async ({ page }) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await field(page).fill('Second');
  await expect(page.getByText('storage is full')).toBeVisible();
  expect(await database(page)).toMatchObject([{ state: { text: 'First' } }]);
  await page.evaluate(() => void globalThis.makeRoom());
  await field(page).fill('Third');
  await expect(page.getByText('storage is full')).toHaveCount(0);
  expect(await database(page)).toMatchObject([{ state: { text: 'Third' } }]);
});

test('F-19 with all storage blocked the app works, and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const storage of ['localStorage', 'indexedDB']) Object.defineProperty(window, storage, { get });
  });
  await page.reload();
  await expect(page.getByText('storage cannot be used, so changes in probe')).toBeVisible();
  await field(page).fill('Second');
  await expect(field(page)).toHaveValue('Second');
  await expect(running(page)).toBeVisible();
});

for (const storage of ['inLocalStorage', 'inIndexedDb']) {
  test(`F-46 values beyond JSON come back ${storage}, or are reported by name`, async ({
    page,
    openSite,
  }) => {
    const own = await openSite();
    await own.addModule(
      await buildProbe({
        evaluate: `import * as storages from '@mullion/infrastructure/storage';`,
        activate: `
          const initial = { text: '', amount: 0, nickname: 'none', nested: {}, file: null, loop: null };
          for (const name of ['inLocalStorage', 'inIndexedDb']) {
            const kept = context.state(name, { version: 1, initial, storage: storages[name]() });
            await storages.whenLoaded(kept);
            globalThis[name] = kept;
          }`,
      }),
    );
    await page.goto(own.url);
    await expect(running(page)).toBeVisible();
    const data = {
      text: 'my notes',
      amount: NaN,
      nickname: undefined,
      nested: {
        list: [undefined, -0, Infinity, 2n ** 70n],
        day: new Date(86_400_000),
        tag: { $: 'Undefined' },
      },
    };
    await page.evaluate(
      ([storage, data]) => {
        const loop = {};
        loop.self = loop;
        const lookup = new Map([['a', new Set([Float32Array.of(1.5)])]]);
        globalThis[storage].setState({ ...data, lookup, loop, file: new File(['content'], 'a.txt') });
      },
      [storage, data],
    );
    // The notice comes once the write has ended.
    await expect(page.getByText("Changes to 'loop' in probe")).toBeVisible();
    await expect(page.getByText("Changes to 'file' in probe")).toHaveCount(storage === 'inIndexedDb' ? 0 : 1);

    await page.reload();
    await expect(running(page)).toBeVisible();
    const found = await page.evaluate(async (storage) => {
      const { lookup, file, ...rest } = globalThis[storage].getState();
      const [floats] = lookup.get('a');
      return { ...rest, floats: [floats.constructor.name, ...floats], file: await file?.text() };
    }, storage);
    const file = storage === 'inIndexedDb' ? 'content' : undefined;
    expect(found).toStrictEqual({ ...data, floats: ['Float32Array', 1.5], file, loop: null });
    await expect(page.getByText('cannot be read')).toHaveCount(0);
  });
}
