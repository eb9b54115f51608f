import {
  rollback,
  startMonitor,
  openStorage,
  type Monitor,
  type MonitorOptions,
} from '@mullion/cli/internal';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Overview } from '../../packages/cli/src/monitor/admin/overview.ts';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { test as base } from '../release/test.ts';
import { expect, expectAccessible, runMullion } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { publishBadCanary } from './publish-bad-canary.ts';
import { failed, ran, sendReports, times } from './send-reports.ts';

type Urls = Pick<Monitor, 'intake' | 'admin'>;

interface Fixtures {
  data: string;
  /** The command's arguments, for a site that has `a` 1. */
  args: string[];
  start(options?: Partial<MonitorOptions>): Promise<Monitor>;
  run(): Promise<Urls & { child: ChildProcess }>;
}

const test = base.extend<Fixtures>({
  data: ({ tempDir }, provide) => provide(join(tempDir, 'counts/health.json')),

  async args({ site, dist, data }, provide) {
    await site.publish(dist.module('a', '1'));
    await provide(['monitor', '--site', site.address, '--data', data, '--port', '0', '--admin-port', '0']);
  },

  async start({ site, data, args }, provide) {
    void args;
    const monitors: Monitor[] = [];
    await provide(async (options) => {
      monitors.push(await startMonitor({ site: site.address, data, port: 0, adminPort: 0, ...options }));
      return monitors.at(-1)!;
    });
    for (const monitor of monitors) await monitor.close();
  },

  async run({ args }, provide) {
    const children: ChildProcess[] = [];
    await provide(async () => {
      const child = spawn(process.execPath, [mullionBin, ...args, '--json'], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      children.push(child);
      const line = String(await once(child.stdout, 'data'));
      expect(line).toMatch(/^.+\n$/);
      return { ...(JSON.parse(line) as Urls), child };
    });
    for (const child of children) child.kill('SIGKILL');
  },
});

const a1 = { module: 'a', version: '1', step: '' };
const readHealth = async ({ admin }: Urls) => (await (await fetch(`${admin}health.json`)).json()) as Overview;
const readMetrics = async ({ admin }: Urls) => (await fetch(`${admin}metrics`)).text();
const readCounts = async (monitor: Urls) =>
  (await readHealth(monitor)).releases.map(
    ({ version, browsers, failed }) => `${version}: ${failed}/${browsers}`,
  );

test('HLT-5 the counts outlast a kill and a SIGTERM, and the site is only read', async ({
  run,
  args,
  data,
  site,
}) => {
  const describeSite = () => listFiles(site.address).map((file) => [file, statSync(file).mtimeMs]);
  const before = describeSite();
  const first = await run();
  expect([first.intake, first.admin]).toEqual(
    times(2, expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/$/)),
  );
  expect(await sendReports(first.intake, [ran(a1), failed(a1)])).toBe(204);
  await expect.poll(() => readFileSync(data, 'utf8')).toMatch(/^{"formatVersion":1,.*It broke/);
  expect(await runMullion(args)).toMatchObject({
    ok: false,
    stderr: expect.stringContaining('Another monitor'),
  });
  first.child.kill('SIGKILL');
  await once(first.child, 'exit');

  const second = await run();
  await sendReports(second.intake, [ran(a1)]);
  expect(await readCounts(second)).toEqual(['1: 1/2']);
  await sendReports(second.intake, [ran(a1)]);
  second.child.kill('SIGTERM');
  expect(await once(second.child, 'exit')).toEqual([0, null]);
  expect(readFileSync(data, 'utf8')).toContain('"browsers":3');
  expect(readdirSync(join(data, '..'))).toEqual(['health.json']);
  expect(describeSite()).toEqual(before);
});

test('HLT-5 a damaged file is set aside, and a newer one is refused', async ({ start, data }) => {
  await (await start()).close();
  for (const damaged of [readFileSync(data, 'utf8').slice(0, 40), '{"formatVersion":1,"modules":7}']) {
    writeFileSync(data, damaged);
    const warnings: string[] = [];
    await (await start({ warn: (text) => warnings.push(text) })).close();
    expect(readFileSync(/It is now '(.*)'/.exec(warnings.join())![1]!, 'utf8')).toBe(damaged);
  }
  writeFileSync(data, '{"formatVersion":2}');
  await expect(start()).rejects.toMatchObject({ code: 'DATA_TOO_NEW' });
  expect(readFileSync(data, 'utf8')).toBe('{"formatVersion":2}');
});

test('HLT-5 a wrong site, file or port gets a clear error, and leaves no lock', async ({
  start,
  site,
  data,
  tempDir,
}) => {
  const { admin } = await start({ data: join(tempDir, 'other.json') });
  for (const [options, code] of [
    [{ site: join(tempDir, 'typo') }, 'SITE_NOT_FOUND'],
    [{ data: join(site.address, 'health.json') }, 'INVALID_USAGE'],
    [{ data: '' }, 'INVALID_USAGE'],
    [{ data: join(data, '..') }, 'DATA_FAILED'],
    [{ port: 'x' }, 'INVALID_PORT'],
    [{ adminPort: new URL(admin).port }, 'PORT_IN_USE'],
  ] as const)
    await expect(start(options), code).rejects.toMatchObject({ code });
  expect(existsSync(`${data}.lock`)).toBe(false);
});

test('HLT-5 a site that cannot be read stops nothing, not even a restart', async ({ start, site, dist }) => {
  await (await start()).close();
  renameSync(site.address, `${site.address}-away`);
  const monitor = await start();
  const a2 = { ...a1, version: '2' };
  expect(await sendReports(monitor.intake, [ran(a2)])).toBe(503);
  expect(await sendReports(monitor.intake, [ran(a1), ran(a2)])).toBe(204);
  expect((await readHealth(monitor)).problems).toEqual([expect.stringContaining('The site cannot be read')]);

  renameSync(`${site.address}-away`, site.address);
  await site.publish(dist.module('a', '2'));
  expect(await sendReports(monitor.intake, [ran(a2)])).toBe(204);
  expect(await readCounts(monitor)).toEqual(['1: 0/1', '2: 0/1']);
  expect((await readHealth(monitor)).problems).toEqual([]);
});

test('HLT-6 the intake counts only what the site has listed, and shows nothing', async ({
  start,
  site,
  dist,
}) => {
  const monitor = await start();
  const { intake } = monitor;
  await site.publish(dist.module('a', '2'), { canary: 5 });
  const canary = { ...a1, version: '2', step: '2@5' };
  expect(await sendReports(`${intake}any/path`, [ran(canary)])).toBe(204);
  for (const unlisted of [{ module: 'b' }, { module: '__proto__' }, { version: '3' }, { step: '2@6' }])
    expect(await sendReports(intake, [ran({ ...canary, ...unlisted })])).toBe(422);
  await rollback(site.storage, 'a');
  expect(await sendReports(intake, [failed(canary)])).toBe(204);

  const post = (body: BodyInit) => fetch(intake, { method: 'POST', body, duplex: 'half' } as RequestInit);
  const large = 'x'.repeat(20_000);
  const answers = [await post('{'), await post(large), await post(new Blob([large]).stream())];
  for (const path of ['', 'health.json', 'metrics']) answers.push(await fetch(intake + path));
  expect(answers.map(({ status }) => status)).toEqual([400, 413, 413, 405, 405, 405]);
  for (const answer of answers)
    expect([answer.headers.get('access-control-allow-origin'), await answer.text()]).toEqual(['*', '']);
  expect((await readHealth(monitor)).dropped).toMatchObject({ malformed: 1, oversized: 2, unlisted: 4 });
  expect(await readCounts(monitor)).toEqual(['1: 0/0', '2: 1/1']);
});

test('HLT-6 a flood of errors leaves the file level, and one address has a cap', async ({ start, data }) => {
  const direct = await start();
  for (let batch = 0; batch < 50; batch++) {
    const reports = times(20, 0).map((_, index) => failed(a1, `Error ${batch}.${index}`, 'x'.repeat(500)));
    await sendReports(direct.intake, reports, { 'X-Forwarded-For': '192.0.2.1' });
  }
  expect(await readCounts(direct)).toEqual(['1: 1000/1000']);
  await direct.close();
  expect(statSync(data).size).toBeLessThan(20_000);

  const proxied = await start({ trustProxy: true, addressLimit: 10 });
  const send = (from: string, reports: object[]) =>
    sendReports(proxied.intake, reports, { 'X-Forwarded-For': from });
  expect(await send('192.0.2.1', times(20, failed(a1)))).toBe(204);
  expect(await send('192.0.2.2, 192.0.2.1', [ran(a1)])).toBe(403);
  expect(await send('192.0.2.2', [failed(a1)])).toBe(204);
  expect(await readCounts(proxied)).toEqual(['1: 1011/1011']);
  await proxied.close();
  expect(readFileSync(data, 'utf8')).not.toContain('192.0.2');
});

test('HLT-6 the admin port checks Host', async ({ start }) => {
  const { admin } = await start({ adminNames: ['monitor.internal'] });
  for (const [Host, status] of Object.entries({
    'localhost:1': 200,
    'monitor.internal:9464': 200,
    'other.test': 403,
  })) {
    const [response] = (await once(get(`${admin}metrics`, { headers: { Host } }), 'response')) as [
      IncomingMessage,
    ];
    expect([Host, response.resume().statusCode]).toEqual([Host, status]);
  }
});

test('HLT-4 the monitor stores no query, and HLT-6 fetches no URL of a report', async ({ start, data }) => {
  const asked: unknown[] = [];
  const server = createServer((request, response) => response.end(void asked.push(request.url)));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const script = `http://127.0.0.1:${(server.address() as AddressInfo).port}/modules/a/1/remote-entry.js`;
  const monitor = await start();
  const report = failed(
    a1,
    'No answer from /api/orders?user=secret',
    `at save (${script}?token=secret#secret:1:20)`,
  );
  await sendReports(monitor.intake, [{ ...report, page: 'secret' }], { Cookie: 'secret', Referer: 'secret' });
  expect((await readHealth(monitor)).releases[0]?.errors).toMatchObject([
    { message: 'No answer from /api/orders', frames: [`at save (${script}:1:20)`] },
  ]);
  await monitor.close();
  server.close();
  expect(readFileSync(data, 'utf8')).not.toContain('secret');
  expect(asked).toEqual([]);
});

test('HLT-13 /metrics has the counts of each step, and a message stays text there', async ({
  start,
  site,
  dist,
}) => {
  const monitor = await start();
  await site.publish(dist.module('a', '2'), { canary: 5 });
  const canary = { ...a1, version: '2', step: '2@5' };
  const message = 'x"} 1\nmullion_browsers_total 9 \\';
  await sendReports(monitor.intake, [ran(canary), ran(canary), failed(canary, message, 'one'), failed(a1)]);
  await sendReports(monitor.intake, [failed(canary, message, 'another')]);
  const lines = (await readMetrics(monitor)).split('\n').filter((line) => /^mullion.* [1-9]\d*$/.test(line));
  expect(lines).toEqual([
    'mullion_browsers_total{module="a",version="2",step="2@5"} 2',
    'mullion_failed_browsers_total{module="a",version="1",step=""} 1',
    'mullion_failed_browsers_total{module="a",version="2",step="2@5"} 2',
    'mullion_errors_total{module="a",version="1",message="It broke",source=""} 1',
    String.raw`mullion_errors_total{module="a",version="2",message="x\"} 1 mullion_browsers_total 9 \\",source=""} 2`,
  ]);
});

test('HLT-7 the page shows a failing canary with its source line, and who published it', async ({
  start,
  openSite,
  page,
}) => {
  const site = await openSite();
  const { message, stack } = await publishBadCanary(site, page);
  const { intake, admin } = await start({ site: site.dir });
  const live = { module: 'orders', version: '2.3.1', step: '2.4.0@25' };
  const canary = { ...live, version: '2.4.0' };
  for (let round = 0; round < 3; round++) await sendReports(intake, times(20, ran(live)));
  await sendReports(intake, [...times(10, ran(canary)), ...times(10, failed(canary, message, stack))]);
  await sendReports(intake, [failed(live, `<b>bold</b><img src=x>${'long'.repeat(60)}`)]);

  await page.goto(admin);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('orders needs attention');
  await expect(page.getByRole('link').first()).toHaveText(/orders.*Canary is worse/);
  const orders = page.getByRole('region', { name: 'orders' });
  for (const text of [
    'src/save-order.ts:2',
    'order.discount.amount',
    'by orders-team',
    'by orders-team',
    '<b>bold</b>',
  ])
    await expect(orders).toContainText(text);
  await expect(orders.getByRole('img')).toHaveAccessibleName(/live 2.3.1 at 1.7%, canary 2.4.0 at 100%/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(orders).toBeFocused();
  await expectAccessible(page);

  await rollback(await openStorage(site.dir), 'orders');
  await expect(orders).toContainText(/Canary rolled back.*src\/save-order.ts:2/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);
  await page.close();
});

test('HLT-7 the page updates under the hands of its reader, and says when the monitor is silent', async ({
  start,
  site,
  dist,
  page,
  allowErrors,
}) => {
  allowErrors('Failed to load resource');
  await site.publish(dist.module('b', '1'));
  const monitor = await start();
  await page.clock.install();
  await page.goto(monitor.admin);
  await expect(page.getByRole('heading', { name: 'No page has reported yet' })).toBeVisible();
  const afterUpdate = (check: () => Promise<unknown>) =>
    expect(() => page.clock.runFor(2000).then(check)).toPass({ intervals: [50], timeout: 10_000 });
  const soon = expect.configure({ timeout: 300 });

  const b1 = { ...a1, module: 'b' };
  await sendReports(monitor.intake, [ran(a1), failed(b1, 'First', 'at one'), failed(b1, 'Second', 'at two')]);
  const second = page.getByRole('listitem').filter({ hasText: 'Second' });
  await afterUpdate(() => soon(second).toBeVisible());
  await second.getByText('Stack').press('Enter');
  await second.getByText('at two').evaluate((stack) => getSelection()?.selectAllChildren(stack));

  // This puts both the module and the error first.
  await sendReports(monitor.intake, times(5, failed(b1, 'Second', 'at two')));
  await afterUpdate(() =>
    soon(page.getByRole('region').first()).toContainText(/^b.*Second6 browsers.*First/),
  );
  await expect(second.getByText('Stack')).toBeFocused();
  await expect(second.getByText('at two')).toBeVisible();
  expect(await page.evaluate(() => String(getSelection()))).toBe('at two');

  await monitor.close();
  await afterUpdate(() => soon(page.getByRole('alert')).toContainText('The monitor has stopped answering'));
  await expect(second).toBeVisible();
  await start({ adminPort: new URL(monitor.admin).port });
  await afterUpdate(() => soon(page.getByRole('alert')).toBeEmpty());
  await page.close();
});
