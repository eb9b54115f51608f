// A browser stops an idle worker after 30 s, so most visits begin with one that has only its store to go by.
import { answer, buildProbe, running } from '../faults/probe.ts';
import { buildFrame, countLeftovers, delay, expect, publish, shell, test, visitAndStore } from './test.ts';

const signIn = answer(200, '<link rel="icon" href="data:,"><h1>Sign in</h1>', 'text/html');
const redirect = (to) => (_, response) => response.writeHead(302, { Location: to }).end();
const reload = (page) => page.getByRole('button', { name: 'Reload' });

let site;
let session;
test.beforeEach(async ({ page, openSite }) => {
  site = await openSite({ shell: await buildFrame(), modules: [await buildProbe()] });
  await visitAndStore(page, site.url);
  session = await page.context().newCDPSession(page);
  await session.send('ServiceWorker.enable');
});

async function visitStopped(page, url = site.url) {
  await page.goto('about:blank');
  await session.send('ServiceWorker.stopAllWorkers');
  await page.goto(url);
}

const fillStorage = () =>
  session.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize: 1 });

for (const [title, prepare] of [
  ['F-65 with the worker stopped', () => {}],
  ['F-66 with storage full', fillStorage],
]) {
  test(`${title}, a redirect to a sign-in page is followed`, async ({ page }) => {
    await prepare();
    site.misbehave('/sign-in', signIn);
    site.misbehave(/^\/$/, redirect('/sign-in'));
    await visitStopped(page);
    await expect(page.getByRole('heading')).toHaveText('Sign in');
    await expect.poll(() => countLeftovers(page)).toBe(0);
  });

  test(`${title}, a new shell is offered, and the next visit gets it`, async ({ page }) => {
    await prepare();
    await publish(site, buildFrame('2.0.0'));
    // The manifest would tell of the new shell too.
    const answerManifest = delay(site, 'manifest.json');
    await visitStopped(page);
    await expect(reload(page)).toBeVisible();
    await expect(shell(page, '1.0.0')).toBeVisible();
    answerManifest();

    await visitStopped(page);
    await expect(shell(page, '2.0.0')).toBeVisible();
  });

  test(`${title}, a shell without offline removes the worker`, async ({ page }) => {
    await prepare();
    await publish(site, buildFrame('2.0.0', { mullion: { offline: false } }));
    await visitStopped(page);
    await expect(shell(page, '2.0.0')).toBeVisible();
    await expect.poll(() => countLeftovers(page)).toBe(0);
  });
}

test('F-65 with the worker stopped, the return from a sign-in reaches the server once', async ({ page }) => {
  site.misbehave('?code=', redirect('/'));
  await visitStopped(page, `${site.url}?code=secret`);
  await expect(running(page)).toBeVisible();
  expect(site.requests.filter((path) => path.includes('secret'))).toHaveLength(1);
});
