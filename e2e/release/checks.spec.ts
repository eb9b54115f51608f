import { checkSite, openStorage, remove } from '@mullion/cli/internal';
import { createHash } from 'node:crypto';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer, buildProbe } from '../faults/probe.ts';
import { buildShell, expect, runMullion } from '../support/index.ts';
import { test } from './test.ts';

const listErrors = async (storage) =>
  (await checkSite(storage)).flatMap(({ level, message }) => (level === 'error' ? message : []));
const hash = (kind, text) => `${kind}-${createHash(kind).update(text).digest('base64')}`;

test('F-55 check goes by the strongest hash, as a browser does', async ({ site, dist }) => {
  await site.publish(dist.module('a', '1'));
  const script = await site.text('modules/a/1/remote-entry.js');
  async function check(...hashes) {
    await site.edit(({ modules }) => (modules[0].integrity = hashes.join(' ')));
    return listErrors(site.storage);
  }
  expect(await check(hash('sha512', 'other'), hash('sha384', script))).toEqual([
    expect.stringMatching(/'a' 1 \(live\).*strongest hash/),
  ]);
  expect(await check(hash('sha256', 'other'), hash('sha384', 'other'), hash('sha384', script))).toEqual([]);
});

test('F-55 check fails for an origin that is not allowed, and for a fallback that no rollback could use', async ({
  site,
  dist,
}) => {
  for (const version of ['1', '2'])
    await site.publish(dist.shell(version, { allowedOrigins: ['https://cdn.test'] }));
  await site.publish(dist.module('base', '1'));
  await site.publish(dist.module('a', '1', { dependsOn: ['base'] }));
  await site.publish(dist.module('a', '2'));
  await site.edit(({ modules }) => modules.push({ name: 'near', entry: 'https://cdn.test/near.js' }));
  expect(await listErrors(site.storage)).toEqual([]);

  await site.edit(({ modules }) => modules.push({ name: 'far', entry: '//other.test/far.js' }));
  await remove(site.storage, 'base');
  await site.storage.delete('shell/1/release.json');
  expect(await listErrors(site.storage)).toEqual([
    expect.stringMatching(/Shell 1 \(fallback\).*missing/),
    expect.stringMatching(/'a' 1 \(fallback\).*depends on 'base'/),
    expect.stringMatching(/'far'.*does not allow the origin https:\/\/other\.test/),
  ]);
});

const rewrite = (site, path, type, change) =>
  site.misbehave(
    path === 'index.html' ? /\/$/ : path,
    answer(200, change(readFileSync(join(site.dir, path), 'utf8')), type),
  );
const checkUrl = async (url) =>
  (await checkSite(await openStorage(url, { mayBeUrl: true }))).map(({ level, code }) => `${level} ${code}`);

for (const [path, type, change, code] of [
  ['index.html', 'text/html', (page) => page.replaceAll('</script>', '\n</script>'), 'PAGE_STALE'],
  ['shell/1.0.0/main.js', 'text/javascript', (code) => `${code};`, 'RELEASE_DAMAGED'],
  ['modules/math/1.0.0/remote-entry.js', 'text/javascript', (code) => `${code};`, 'RELEASE_DAMAGED'],
]) {
  test(`F-56 the page says so if a CDN rewrites ${path}, and check finds it`, async ({
    page,
    openSite,
    allowErrors,
  }) => {
    allowErrors(/./);
    const site = await openSite('calculator', { subPath: 'team/app' });
    expect((await fetch(site.url + path)).headers.get('Cache-Control')).toContain('no-transform');
    expect(await checkUrl(site.url)).toEqual([]);
    rewrite(site, path, type, change);
    await page.goto(site.url);
    await expect(page.getByText(/proxy or CDN/)).toBeVisible();
    expect(await checkUrl(site.url)).toContain(`error ${code}`);
  });
}

test('F-56 a page that starts never has that notice in a frame', async ({ page, openSite }) => {
  const site = await openSite();
  site.misbehave('main.js', (_, __, serve) => page.waitForFunction(() => window.frameCount > 3).then(serve));
  await page.addInitScript(() => {
    window.frameCount = 0;
    const look = () => {
      window.wasShown ||= /could not start/.test(document.body?.innerText);
      window.frameCount++;
      requestAnimationFrame(look);
    };
    look();
  });
  await page.goto(site.url);
  await expect(page.getByRole('button', { name: 'Calculate' })).toBeVisible();
  expect(await page.evaluate(() => window.wasShown)).toBe(false);
});

test('F-56 check finds wrong cache and CORS headers, on a second origin too', async ({
  openSite,
  secondOrigin,
}) => {
  const main = `import { bootstrap } from '@mullion/host'; bootstrap({ shell: () => null });`;
  const shell = await buildShell({
    mullion: { manifest: 'catalog.json', allowedOrigins: [secondOrigin.origin] },
    files: { 'main.tsx': main },
  });
  const site = await openSite({ shell, modules: [await buildProbe()] });
  const far = { ...(await secondOrigin.addRelease(await buildProbe())), name: 'far' };
  site.editManifest(({ modules }) => modules.push(far));
  writeFileSync(join(site.dir, 'catalog.json'), readFileSync(join(site.dir, 'manifest.json')));
  expect(await runMullion(['check', '--site', site.url])).toEqual({
    ok: true,
    stdout: 'The site is sound.\n',
    stderr: '',
  });

  for (const [server, path, headers, found] of [
    [
      site,
      'catalog.json',
      { 'Cache-Control': 'max-age=0, s-maxage=600, no-transform' },
      'error CACHED_TOO_LONG',
    ],
    [site, 'missing.js', { 'Cache-Control': 'max-age=31536000' }, 'error ERROR_CACHED'],
    [site, 'remote-entry.js', { 'Cache-Control': 'no-cache, no-transform' }, 'warning NOT_CACHED'],
    [site, 'remote-entry.js', { 'Cache-Control': 'max-age=31536000' }, 'warning MAY_BE_REWRITTEN'],
    [site, 'remote-entry.js', { 'Content-Type': 'text/plain' }, 'error WRONG_TYPE'],
    [
      secondOrigin,
      'remote-entry.js',
      { 'Access-Control-Allow-Origin': 'https://other.test' },
      'error CORS_MISSING',
    ],
  ]) {
    const undo = server.misbehave(path, (_, response, serve) => {
      const { writeHead } = response;
      response.writeHead = (status, own) => writeHead.call(response, status, { ...own, ...headers });
      serve();
    });
    expect(await checkUrl(site.url)).toEqual([found]);
    undo();
  }
});

test('F-57 a package.json in UTF-16 or a legacy code page is refused by its cause, unless no garbled letter matters', async ({
  tempDir,
}) => {
  const write = (fields, encoding) =>
    writeFileSync(
      join(tempDir, 'package.json'),
      Buffer.from(
        JSON.stringify({ version: '1.0.0', mullion: { shell: true }, ...fields }, null, 2),
        encoding,
      ),
    );
  for (const [fields, encoding, command, words] of [
    [{}, 'utf16le', 'build', 'saved as UTF-16'],
    [{ mullion: { shell: true, title: 'Café' } }, 'latin1', 'build', 'not valid UTF-8 at line 5'],
    [{ author: 'Café Ltd' }, 'latin1', 'build', 'The build starts at src/main.ts'],
    [{ author: 'Café Ltd' }, 'latin1', 'update', 'legacy code page'],
  ]) {
    write(fields, encoding);
    expect(await runMullion([command], tempDir)).toMatchObject({
      ok: false,
      stderr: expect.stringContaining(words),
    });
  }
  writeFileSync(join(tempDir, 'package.json'), '\uFEFF{}');
  expect((await runMullion(['build'], tempDir)).stderr).toContain('byte-order mark');
});

test('F-57 a huge or deep manifest is refused by its cause, and with --json every failure is JSON', async ({
  site,
  dist,
}) => {
  async function fail(...args) {
    const { ok, stdout } = await site.run(...args, '--json');
    expect([ok, JSON.parse(stdout)]).toMatchObject([false, { formatVersion: 1, ok: false }]);
    return `${JSON.parse(stdout).error.code} ${JSON.parse(stdout).error.message}`;
  }
  expect(await fail('list')).toMatch(/^SITE_NOT_FOUND/);
  expect(await fail('rollback')).toMatch(/^INVALID_USAGE missing required argument/);
  await site.publish(dist.module('a', '1'));
  // Sparse, and too large for Node to read whole.
  truncateSync(join(site.address, 'manifest.json'), 3 * 2 ** 30);
  expect(await fail('rollback', 'a')).toMatch(/^MANIFEST_TOO_LARGE .*5 MB/);
  expect(await fail('check')).toMatch(/^SITE_UNSOUND[^]*5 MB/);
  await site.storage.write(
    'manifest.json',
    Buffer.from(`{"modules":[],"settings":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`),
  );
  expect(await fail('prune')).toMatch(/^MANIFEST_SYNTAX .*nested too deeply/);
});
