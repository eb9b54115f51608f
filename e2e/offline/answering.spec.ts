import { answer, buildProbe, running } from '../faults/probe.ts';
import {
  buildFrame,
  countLeftovers,
  expect,
  listStored,
  noNetwork,
  shell,
  test,
  visit,
  visitAndStore,
} from './test.ts';

const html = (text) => answer(200, `<link rel="icon" href="data:,"><h1>${text}</h1>`, 'text/html');
const redirect = (to) => (_, response) => response.writeHead(302, { Location: to }).end();

let site;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  await visitAndStore(page, site.url);
});

test('it leaves an API and other pages of the origin to the server, and stores neither', async ({
  page,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const before = await listStored(page);
  site.misbehave('/api/', answer(200, 'fresh'));
  site.misbehave('/other/', html('Another site'));
  const responses = [];
  page.on('response', (response) => responses.push(response));
  const call = (path, method) =>
    page.evaluate(
      ([path, method]) =>
        fetch(path, { method }).then(
          (response) => response.text(),
          () => 'failed',
        ),
      [path, method],
    );
  const calls = async () => [
    await call('/api/orders'),
    await call('/api/orders', 'POST'),
    await call('/api/modules/probe/1.0.0/remote-entry.js'),
  ];
  expect(await calls()).toEqual(['fresh', 'fresh', 'fresh']);
  await page.goto(`${site.url}other/`);
  await expect(page.getByRole('heading')).toHaveText('Another site');
  expect(responses.filter((response) => response.fromServiceWorker())).toEqual([]);
  expect(await listStored(page)).toEqual(before);

  await site.stop();
  expect(await calls()).toEqual(['failed', 'failed', 'failed']);
  await expect(page.goto(`${site.url}other/`)).rejects.toThrow('net::ERR_');
});

test('a redirect to a sign-in page is followed, and the store is dropped', async ({ page }) => {
  site.misbehave('/sign-in', html('Sign in'));
  site.misbehave(/^\/$/, redirect('/sign-in'));
  await visit(page, site.url);
  await expect(page.getByRole('heading')).toHaveText('Sign in');
  await expect.poll(() => countLeftovers(page)).toBe(0);
});

test('the return from a sign-in reaches the server once, and the store stays', async ({ page }) => {
  site.misbehave('?code=', redirect('/'));
  await visit(page, `${site.url}?code=secret`);
  await expect(running(page)).toBeVisible();
  expect(page.url()).toBe(site.url);
  expect(site.requests.filter((path) => path.includes('secret'))).toHaveLength(1);
  expect(await countLeftovers(page)).toBe(2);
});

test("a server's error is shown on a reload, and never stored", async ({ page, allowErrors }) => {
  allowErrors(noNetwork, '503', 'favicon.ico');
  site.misbehave(/^\/$/, answer(503, '<h1>Back soon</h1>', 'text/html'));
  await page.reload();
  await expect(page.getByRole('heading')).toHaveText('Back soon');

  await site.stop();
  await visit(page, site.url);
  await expect(running(page)).toBeVisible();
});

test('a site that takes over the address is not hidden', async ({ page }) => {
  site.misbehave(/^\/$/, html('New owner'));
  await visit(page, site.url);
  await expect(page.getByRole('heading')).toHaveText('New owner');
  await expect.poll(() => countLeftovers(page)).toBe(0);
});

for (const status of [401, 403]) {
  test(`no manifest is kept after a ${status}`, async ({ page, allowErrors }) => {
    allowErrors(noNetwork, String(status));
    site.misbehave('manifest.json', answer(status));
    await visit(page, site.url);
    await expect(page.getByRole('alert')).toContainText('Sign in again');
    await expect(running(page)).toHaveCount(0);
    await expect.poll(async () => (await listStored(page)).join()).not.toMatch(/manifest|probe/);

    await site.stop();
    await visit(page, site.url);
    await expect(shell(page, '1.0.0')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('could not be reached');
    await expect(running(page)).toHaveCount(0);
  });
}
