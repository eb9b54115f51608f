import { openStorage, publish, startMonitor } from '@mullion/cli/internal';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePorts } from '../../scripts/checks/find-free-ports.js';
import { reasonToSkip } from '../../scripts/checks/programs.js';
import { startDaemon } from '../../scripts/checks/start-daemon.js';
import { root } from '../../scripts/workspace/root.js';
import { failed, ran, sendReports } from '../health/send-reports.ts';
import { buildShell, expect, runMullion } from '../support/index.ts';
import { buildTally } from './build-tally.ts';
import { test } from './test.ts';

test.describe.configure({ timeout: 180_000 });

test('deploy/nginx.conf serves the page from one origin and its modules from another', async ({
  site,
  dist,
  tempDir,
  page,
}) => {
  test.skip(Boolean(reasonToSkip('nginx')), reasonToSkip('nginx'));
  const [pages, modules] = (await findFreePorts(2)).map((port) => `http://127.0.0.1:${port}`) as [
    string,
    string,
  ];
  const shell = await buildShell({
    mullion: { manifest: `${modules}/manifest.json`, allowedOrigins: [modules] },
    files: {
      'main.tsx': `import { bootstrap } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        bootstrap({ shell: () => <Region name="MathRegion" /> });`,
    },
  });
  await site.publish(shell);
  // nginx is not running yet, so this passes only if verification stands in for the second origin too.
  await site.publish(await buildTally(), { verify: true });
  await site.storage.write('.secret', Buffer.from('secret'));

  const data = join(tempDir, 'health.json');
  const monitor = await startMonitor({
    site: site.address,
    data,
    port: 0,
    adminPort: 0,
    trustProxy: true,
    addressLimit: 1,
  });

  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${tempDir}/${use};`,
  );
  const config = readFileSync(join(root, 'deploy/nginx.conf'), 'utf8')
    .replace('root /srv/site', `root ${site.address}`)
    .replace('/run/nginx.pid', join(tempDir, 'nginx.pid'))
    .replace('127.0.0.1:8080', new URL(pages).host)
    .replace('127.0.0.1:8081', new URL(modules).host)
    .replace('127.0.0.1:9463', new URL(monitor.intake).host)
    .replace('http {', `http { access_log off; ${scratch.join(' ')}`);
  writeFileSync(join(tempDir, 'nginx.conf'), config);
  // Started by root, nginx reads files as nobody.
  chmodSync(tempDir, 0o755);
  const nginx = startDaemon(
    'nginx',
    ['-c', join(tempDir, 'nginx.conf'), '-e', 'stderr', '-g', 'daemon off;'],
    'SIGTERM',
  );
  try {
    await nginx.answers(pages);
    const scripts: string[] = [];
    page.on(
      'request',
      (request) => request.url().includes('/modules/') && scripts.push(new URL(request.url()).origin),
    );
    await page.route('**/favicon.ico', (route) => route.fulfill());
    await page.goto(pages);
    await expect(page.getByText('Lazy part of 1.0.0')).toBeVisible();
    expect(scripts).toEqual([modules, modules]);

    for (const [url, status, cache] of [
      [`${pages}/`, 200, 'no-cache, no-transform'],
      [`${modules}/manifest.json`, 200, 'no-cache, no-transform'],
      [
        `${modules}/modules/tally/1.0.0/remote-entry.js`,
        200,
        'public, max-age=31536000, immutable, no-transform',
      ],
      [`${modules}/modules/tally/2.0.0/remote-entry.js`, 404, 'no-cache, no-transform'],
      [`${modules}/index.html`, 404, 'no-cache, no-transform'],
      [`${pages}/.secret`, 404, 'no-cache, no-transform'],
      [`${pages}/history/1.json`, 404, 'no-cache, no-transform'],
      [`${pages}/..%2fnginx.conf`, 400, 'no-cache, no-transform'],
    ] as const) {
      const response = await fetch(url);
      expect([url, response.status, response.headers.get('cache-control')]).toEqual([url, status, cache]);
    }
    await test.step('PRT-4 a navigation gets the page, and a missing script 404', async () => {
      const get = (path: string, Accept: string) => fetch(pages + path, { headers: { Accept } });
      for (const path of ['/orders/5', '/modules'])
        expect(await (await get(path, 'text/html')).text()).toBe(await site.text('index.html'));
      expect((await get('/orders/gone.js', '*/*')).status).toBe(404);
      expect((await get('/modules/tally/2.0.0/remote-entry.js', 'text/html')).status).toBe(404);
    });
    await test.step('HLT-6 reports reach the monitor, and a sender cannot choose its address', async () => {
      const tally = { module: 'tally', version: '1.0.0', step: '' };
      const send = (from: string) =>
        sendReports(`${pages}/health`, [ran(tally), failed(tally)], { 'X-Forwarded-For': from });
      expect([await send('192.0.2.1'), await send('192.0.2.2')]).toEqual([204, 403]);
    });
    await test.step('it holds under a sub-path, even one that looks like a release', async () => {
      for (const path of ['team/app', 'modules/shop/app']) {
        const storage = await openStorage(join(site.address, path));
        for (const build of [dist.shell('1', { page: path }), dist.module('a', '1.0+2')])
          await publish(storage, build, { verify: false });
        expect(await runMullion(['check', '--site', `${pages}/${path}`])).toMatchObject({
          ok: true,
          stderr: '',
        });
        const get = (url: string, Accept: string) => fetch(url, { headers: { Accept } });
        expect(await (await get(`${pages}/${path}/orders/5`, 'text/html')).text()).toBe(path);
        expect((await get(`${pages}/${path}/orders/5`, 'text/html;q=0, */*')).status).toBe(404);
        for (const file of ['manifest.json', 'modules/a/1.0%2B2/remote-entry.js'])
          expect((await fetch(`${modules}/${path}/${file}`)).status).toBe(200);
        expect((await fetch(`${pages}/${path}/.log/a.json`)).status).toBe(404);
      }
    });
    expect(await runMullion(['check', '--site', pages])).toMatchObject({ ok: true, stderr: '' });
    await page.close();
  } finally {
    await nginx.stop();
    await monitor.close();
  }
});

test("the guide's scheduled commands run as written", async ({ calculator: site }) => {
  const guide = readFileSync(join(root, 'docs/guides/deploying.md'), 'utf8');
  const commands = [...guide.matchAll(/npx mullion (.* --site "\$SITE".*)/g)].map(([, line]) =>
    line!.split(' '),
  );
  expect(commands.map(([name]) => name)).toEqual(['check', 'prune']);
  for (const args of commands) {
    const result = await runMullion(args.map((arg) => arg.replace('"$SITE"', site.address)));
    expect(result).toMatchObject({ ok: true, stderr: '' });
  }
});
