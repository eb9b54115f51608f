import { button, check, expect, settle, test } from './test.ts';

const throwing = { onClick: "throw new Error('No ' + location.href)" };

/** Opens the site, and waits for the code that reports. */
async function visit(page, url) {
  const isReporter = async (response) =>
    response.url().endsWith('.js') && (await response.text().catch(() => '')).includes('no-referrer');
  await Promise.all([page.waitForResponse(isReporter), page.goto(url)]);
}

test('HLT-3 a browser says each thing once, and again at each step, for the release that it was meant to run', async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors(/No http|Can't start/);
  await site.publish('a', '1', throwing);
  await page.goto(site.url);
  await expect.poll(() => site.heard).toEqual(['a 1 ran']);
  await button(page, 'a 1').dblclick();
  await expect.poll(() => site.heard).toEqual(['a 1 ran', 'a 1 failed']);
  await visit(page, site.url);
  await button(page, 'a 1').click();

  const broken = { code: `throw new Error("Can't start")` };
  await site.publish('a', '2', { ...broken, canary: 0 });
  await check(page);
  await expect.poll(() => site.heard.slice(2)).toEqual(['a 1 ran 2@0']);
  await site.publish('a', '2', { ...broken, canary: 100 });
  await check(page);
  await expect.poll(() => site.heard.slice(3)).toEqual(['a 2 ran 2@100', 'a 2 failed 2@100']);
  await button(page, 'a 1').click();
  await settle(page);
  expect(site.heard).toHaveLength(5);
});

test('HLT-3 a tab that asks for a canary reports nothing', async ({ page, site }) => {
  await site.publish('a', '1');
  await site.publish('a', '2', { canary: 0 });
  await visit(page, `${site.url}?mullion-canary=a`);
  await button(page, 'a 2').click();
  await settle(page);
  await visit(page, `${site.url}?mullion-canary=`);
  await expect.poll(() => site.heard).toEqual(['a 1 ran 2@0']);
});

test('HLT-4 a report has no id, cookie or address, and the shell can hold it back or edit it', async ({
  page,
  context,
  site,
  allowErrors,
}) => {
  allowErrors(/No http/);
  await site.publish('a', '1', throwing);
  await site.publish('a', '2', { ...throwing, canary: 0 });
  await context.addCookies([{ name: 'session', value: 'secret', url: site.url }]);
  await page.addInitScript(() => (window.edit = () => void (window.wasAsked = true)));
  await page.goto(`${site.url}?token=secret#secret`);
  await page.waitForFunction(() => window.wasAsked);
  await settle(page);
  expect(site.heard).toEqual([]);

  await page.evaluate(() => {
    window.edit = (report) =>
      report.error ? { ...report, error: { ...report.error, phase: 'edited' } } : report;
  });
  await button(page, 'a 1').click();
  await expect.poll(() => site.heard).toHaveLength(2);
  const [{ headers, body }] = site.received;
  expect(Object.keys(headers).filter((name) => /cookie|referer/.test(name))).toEqual([]);
  const side = { module: 'a', version: '1', step: '2@0' };
  const stack = expect.stringMatching(/^at http:\S+\/modules\/a\/1\/remote-entry\.js:\d+:\d+$/);
  expect(JSON.parse(body)).toEqual({
    formatVersion: 1,
    reports: [
      { ...side, kind: 'ran' },
      { ...side, kind: 'failed', error: { phase: 'edited', message: 'No [address]', stack } },
    ],
  });
});

test('HLT-2 a site with no monitor fetches no code for one, and one that is down is told later', async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors('503');
  await site.publish('a', '1');
  site.editManifest(({ settings }) => delete settings.monitor);
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await page.goto(site.url);
  await site.publish('a', '2');
  await expect(async () => {
    await check(page);
    await expect(button(page, 'a 2')).toBeVisible({ timeout: 1000 });
  }).toPass();
  expect((await Promise.all(scripts)).join()).not.toContain('no-referrer');

  const mend = site.misbehave('/health', (_request, response) => response.writeHead(503).end());
  site.editManifest(({ settings }) => (settings.monitor = '/health'));
  await Promise.all([page.waitForResponse(/health$/), check(page)]);
  await button(page, 'a 2').click();
  await page.waitForFunction(() => localStorage[`mullion:said:${location.origin}/health`].includes('[]'));
  mend();
  await page.reload();
  await expect.poll(() => site.heard).toEqual(['a 2 ran']);
});
