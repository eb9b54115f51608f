// A stored page runs the releases of the last visit before it knows whether they have been taken back.
import { buildProbe, running } from '../faults/probe.ts';
import { buildFrame, delay, expect, noNetwork, test, visit, visitAndStore } from './test.ts';

/** While `isHarmful` is set, version 2 changes the format of its state in both storages as it starts, and writes to them. */
const buildWriter = (major) =>
  buildProbe({
    version: `${major}.0.0`,
    evaluate: `import { inIndexedDb, inLocalStorage } from '@mullion/infrastructure/storage';`,
    extra: `<input aria-label="Saved" value={useStore(local).text} onChange={(e) => local.setState({ text: e.target.value })} />`,
    activate: `
      const version = globalThis.isHarmful ? ${major} : 1;
      const options = { version, initial: { text: '' }, migrate: (old) => old };
      const local = context.state('local', { ...options, storage: inLocalStorage() });
      const database = context.state('database', { ...options, storage: inIndexedDb() });
      if (!globalThis.isHarmful || ${major} === 1) return;
      local.setState({ text: 'harm' });
      database.setState({ text: 'harm' });
      globalThis.hasWritten = true;
      if (globalThis.isStuck) await new Promise(() => {});`,
  });

const readStorage = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const records = await done(
      (await done(indexedDB.open('mullion'))).transaction('state').objectStore('state').getAll(),
    );
    return {
      local: JSON.parse(localStorage['mullion:/:probe:local'] ?? null)?.state.text,
      database: records[0]?.state.text,
    };
  });
const untouched = { local: 'Precious', database: undefined };
const written = { local: 'harm', database: 'harm' };

let site;
let answer;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite({ shell: await buildFrame(), modules: [await buildWriter(1)] });
  const fallback = await site.addRelease(await buildWriter(1));
  await site.addModule(await buildWriter(2), { fallback: { ...fallback, name: undefined } });
  await visitAndStore(page, site.url);
  await page.getByLabel('Saved').fill('Precious');
  await expect.poll(() => readStorage(page)).toEqual(untouched);

  await page.addInitScript(() => (globalThis.isHarmful = true));
  answer = delay(site, 'manifest.json');
  await visit(page, site.url);
  await expect(running(page, '2.0.0')).toBeVisible();
  await expect(page.getByLabel('Saved')).toHaveValue('harm');
  expect(await readStorage(page)).toEqual(untouched);
});

test('a release that was rolled back saves no state, and is replaced with no request but the manifest', async ({
  page,
}) => {
  await site.addModule(await buildWriter(1));
  site.misbehave('/modules/', () => {});
  answer();
  await expect(running(page, '1.0.0')).toBeVisible();
  await expect(page.getByLabel('Saved')).toHaveValue('Precious');
  expect(await readStorage(page)).toEqual(untouched);

  await page.getByLabel('Saved').fill('Later');
  await expect.poll(() => readStorage(page)).toEqual({ ...untouched, local: 'Later' });
});

test('a release that is still activating is replaced at once too', async ({ page }) => {
  await page.addInitScript(() => (globalThis.isStuck = true));
  await visit(page, site.url);
  await page.waitForFunction(() => globalThis.hasWritten);
  await site.addModule(await buildWriter(1));
  answer();
  await expect(running(page, '1.0.0')).toBeVisible();
  expect(await readStorage(page)).toEqual(untouched);
});

test('a module that was removed saves no state', async ({ page }) => {
  site.editManifest((manifest) => (manifest.modules = []));
  answer();
  await expect(page.getByRole('tab')).toHaveCount(0);
  await visit(page, site.url);
  expect(await readStorage(page)).toEqual(untouched);
});

test('leaving before the manifest has answered saves no state', async ({ page }) => {
  await visit(page, site.url);
  await expect(running(page, '2.0.0')).toBeVisible();
  expect(await readStorage(page)).toEqual(untouched);
});

test('what was held is written once the manifest confirms the release', async ({ page }) => {
  answer();
  await expect.poll(() => readStorage(page)).toEqual(written);
});

test('what was held is written once the manifest fails', async ({ page, allowErrors }) => {
  allowErrors(noNetwork);
  await site.stop();
  await expect.poll(() => readStorage(page)).toEqual(written);
});

test('the browser asks before it leaves work that is still held', async ({ page }) => {
  await page.getByLabel('Saved').click();
  await page.getByLabel('Saved').fill('Typed');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  answer();
  await expect.poll(() => readStorage(page)).toMatchObject({ local: 'Typed' });
});
