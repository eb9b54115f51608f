import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer as reply, buildProbe, running } from '../faults/probe.ts';
import {
  buildFrame,
  command,
  countLeftovers,
  delay,
  expect,
  listStored,
  noNetwork,
  publish,
  shell,
  test,
  untilStored,
  visit,
  visitAndStore,
} from './test.ts';

const reload = (page) => page.getByRole('button', { name: 'Reload' });
const openFrame = async (openSite, frame) => openSite({ shell: await frame, modules: [await buildProbe()] });

test('a new shell arrives by the next visit, and takes the place of the stored one', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors(noNetwork);
  const site = await openFrame(openSite, buildFrame());
  await visitAndStore(page, site.url);
  await publish(site, await buildFrame('2.0.0'));

  await visit(page, site.url);
  await expect(reload(page)).toBeVisible();
  await expect(shell(page, '1.0.0')).toBeVisible();
  await untilStored(page);
  await visitAndStore(page, site.url);
  await expect(shell(page, '2.0.0')).toBeVisible();
  await expect(reload(page)).toHaveCount(0);
  expect((await listStored(page)).join()).not.toContain('/shell/1.0.0/');

  await site.stop();
  await visit(page, site.url);
  await expect(shell(page, '2.0.0')).toBeVisible();
  await expect(running(page)).toBeVisible();
});

test('an outdated shell still stands in for a server that is busy', async ({ page, openSite }) => {
  const site = await openFrame(openSite, buildFrame());
  await visitAndStore(page, site.url);
  await publish(site, await buildFrame('2.0.0'));
  await visitAndStore(page, site.url);
  await expect(reload(page)).toBeVisible();

  site.misbehave(/^\/$/, reply(503));
  await visit(page, site.url);
  await expect(shell(page, '1.0.0')).toBeVisible();
});

test("the stored page asks for the shell's file ahead of React, and starts under the server's own policy", async ({
  page,
  openSite,
}) => {
  const site = await openFrame(openSite, buildFrame());
  await visitAndStore(page, site.url);
  const html = await (await visit(page, site.url)).text();
  expect(html).toMatch(/<link rel="preload" as="script" href="[^"]*main\.js"[^]*<body/);
  // V8 reuses the React that it has compiled only while that stays on its line of the page.
  expect(readFileSync(join(site.dir, 'shell/1.0.0/stored-page.js'), 'utf8')).not.toContain('\n');

  site.misbehave(/^\/$/, (_, response, serve) => {
    response.setHeader('Content-Security-Policy', "script-src 'self' 'unsafe-inline'");
    serve();
  });
  const readPolicy = async () => (await visit(page, site.url)).headers()['content-security-policy'];
  await page.reload();
  await expect.poll(readPolicy).toContain('script-src');
  await expect(running(page)).toBeVisible();
});

test('Reload brings a new shell at once, and so it does after a rollback', async ({ page, openSite }) => {
  const site = await openFrame(openSite, buildFrame());
  await visitAndStore(page, site.url);
  await publish(site, await buildFrame('2.0.0'));
  await visit(page, site.url);
  await reload(page).click();
  await expect(shell(page, '2.0.0')).toBeVisible();
  await untilStored(page);

  await command(site, 'rollback', 'shell');
  await page.evaluate(() => dispatchEvent(new Event('mullion:check')));
  await reload(page).click();
  await expect(shell(page, '1.0.0')).toBeVisible();
});

for (const [fault, before] of Object.entries({
  throws: `if (localStorage.isBroken) throw new Error('The shell broke.');`,
  'never starts': `if (localStorage.isBroken) await new Promise(() => {});`,
})) {
  test(`a stored shell that ${fault} gives way to the network's`, async ({ page, openSite, allowErrors }) => {
    allowErrors('The shell broke.');
    const site = await openFrame(openSite, buildFrame('1.0.0', { before }));
    await visitAndStore(page, site.url);
    await page.evaluate(() => (localStorage.isBroken = 'yes'));
    await publish(site, await buildFrame('2.0.0'));

    await visit(page, site.url);
    await expect(shell(page, '2.0.0')).toBeVisible();
  });
}

test('publishing a shell without offline removes the worker and its caches', async ({ page, openSite }) => {
  const site = await openFrame(openSite, buildFrame());
  await visitAndStore(page, site.url);
  expect(await countLeftovers(page)).toBe(2);
  await publish(site, await buildFrame('2.0.0', { mullion: { offline: false } }));

  await visit(page, site.url);
  await expect(shell(page, '2.0.0')).toBeVisible();
  await expect(running(page)).toBeVisible();
  await expect.poll(() => countLeftovers(page)).toBe(0);
});

test('rolling back to a shell without offline removes them too, and takes nothing from a user at work', async ({
  page,
  openSite,
}) => {
  const site = await openFrame(openSite, buildFrame('2.0.0', { mullion: { offline: false } }));
  await publish(site, await buildFrame('3.0.0'));
  await visitAndStore(page, site.url);
  await command(site, 'rollback', 'shell');

  const answer = delay(site, /^\/$/);
  await visit(page, site.url);
  await page.getByLabel('Note').fill('Half a thought');
  answer();
  await expect.poll(() => countLeftovers(page)).toBe(0);
  await expect(page.getByLabel('Note')).toHaveValue('Half a thought');
  await reload(page).click();
  await expect(shell(page, '2.0.0')).toBeVisible();
  expect(await countLeftovers(page)).toBe(0);
});
