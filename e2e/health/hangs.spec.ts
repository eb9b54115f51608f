import { untilStored } from '../support/until-stored.ts';
import { button, check, expect, settle, test } from './test.ts';

const loop = "navigator.sendBeacon('/looping'); for (;;);";
const loops = {
  activate: { code: loop },
  click: { onClick: loop },
  timer: { code: `setTimeout(() => { ${loop} }, 50)` },
};

/** Does something that hangs a tab, and then closes that. */
async function hang(site, page, act) {
  let mend;
  const looping = new Promise((resolve) => {
    mend = site.misbehave('/looping', (_request, response) => resolve(response.end()));
  });
  act().catch(() => {});
  await looping;
  mend();
  await page.close();
}

async function open(context, site) {
  const page = await context.newPage();
  await page.goto(site.url, { waitUntil: 'commit' });
  return page;
}

for (const [place, hasWorkers] of [
  ['activate', true],
  ['click', false],
  ['timer', false],
]) {
  test.describe(() => {
    test.use({ hasWorkers });
    test(`HLT-11 a loop in ${place} gives way to the fallback and is reported${hasWorkers ? ', with the offline worker' : ''}`, async ({
      page,
      context,
      site,
      allowErrors,
    }) => {
      allowErrors('hang or crash');
      for (const [name, version] of [
        ['a', '1'],
        ['b', '1'],
        ['b', '2'],
      ])
        await site.publish(name, version);
      await page.goto(site.url);
      await expect.poll(() => site.heard).toHaveLength(2);
      if (hasWorkers) await untilStored(page);
      await site.publish('a', '2', loops[place]);
      await hang(site, page, async () => {
        await check(page);
        if (place === 'click') await button(page, 'a 2').click();
      });
      // Outside a release's own task, one death could be the browser's.
      if (place === 'timer') {
        const again = await context.newPage();
        await hang(site, again, () => again.goto(site.url));
      }

      const next = await open(context, site);
      await expect.poll(() => site.heard.filter((line) => line.includes('failed'))).toEqual(['a 2 failed']);
      await expect(button(next, 'a 1')).toBeVisible();
      await next.getByRole('tab', { name: 'b' }).click();
      await expect(button(next, 'b 2')).toBeVisible();
    });
  });
}

test('HLT-11 a release with no fallback is stopped after two hangs, and Retry runs it', async ({
  context,
  site,
  allowErrors,
}) => {
  allowErrors('hang or crash');
  await site.publish('a', '1', { code: `if (!window.isMended) { ${loop} }` });
  for (const page of [await context.newPage(), await context.newPage()])
    await hang(site, page, () => page.goto(site.url));
  const page = await open(context, site);
  await expect(page.getByRole('alert')).toContainText('hang or crash');
  await page.evaluate('isMended = true');
  await button(page, 'Retry').click();
  await expect(button(page, 'a 1')).toBeVisible();
});

test('HLT-11 tabs that are open, asking, closed, frozen or killed once are no hang', async ({
  context,
  site,
}) => {
  await site.publish('a', '1');
  await site.publish('a', '2', { onClick: "if (window.asks) confirm('Delete it?')" });
  async function use() {
    const page = await open(context, site);
    await button(page, 'a 2').click();
    await settle(page);
    return page;
  }
  const send = async (page, ...command) => (await context.newCDPSession(page)).send(...command);

  const asking = await use();
  await expect.poll(() => site.heard).toHaveLength(1);
  await asking.evaluate('asks = true');
  const [asked, clicked] = [asking.waitForEvent('dialog'), button(asking, 'a 2').click()];
  const dialog = await asked;
  const beside = await use();
  await Promise.all([dialog.dismiss(), clicked]);

  for (const page of [asking, beside, await use()]) await page.close();
  for (const page of [await use(), await use()])
    await send(page, 'Page.setWebLifecycleState', { state: 'frozen' });
  const killed = await use();
  await Promise.all([killed.waitForEvent('crash'), void send(killed, 'Page.crash').catch(() => {})]);
  await use();
  expect(site.heard).toEqual(['a 2 ran']);
});
