import { prune, rollback } from '@mullion/cli/internal';
import { execFile } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/workspace/root.js';
import { expect, runMullion } from '../support/index.ts';
import { addLog, fillLargeSite } from './fill-large-site.ts';
import { test } from './test.ts';
import { withTab } from './write-dist.ts';

const readManifest = (store) => JSON.parse(store.items.get('site/manifest.json').read());

test('F-48 publish and rollback make no more requests of a site ten times as large, and few of one with no log', async ({
  openMock,
  dist,
}) => {
  async function count(factor, hasLog, ...args) {
    const store = await openMock();
    fillLargeSite(store, dist, { modules: 50 * factor, manifests: 200 * factor });
    if (hasLog) addLog(store);
    expect(await store.run(...args)).toMatchObject({ ok: true, stderr: '' });
    if (args[0] === 'rollback')
      expect(readManifest(store).modules[0]).toMatchObject({ version: '2', fallback: { version: '1' } });
    return store.requests.length;
  }
  for (const args of [
    ['publish', dist.module('old', '4'), '--no-verify'],
    ['rollback', 'old'],
  ])
    expect(await count(10, true, ...args)).toBe(await count(1, true, ...args));
  expect(await count(10, false, 'rollback', 'old')).toBeLessThan(50);
});

test('F-48 a publish beside a rollback does not restart its search', async ({ site, dist }) => {
  for (const version of ['1', '2', '3']) await site.publish(dist.module('a', version));
  for (const version of ['1', '2', '3', '4']) await site.publish(dist.module('b', version));
  await site.storage.delete('.log/a.json');
  const reads = [];
  let racing;
  await rollback(
    {
      ...site.storage,
      read: (path) => {
        reads.push(path);
        return site.storage.read(path);
      },
      async writeIf(path, ...rest) {
        if (path === 'manifest.json') await (racing ??= site.publish(dist.module('b', '5')));
        return site.storage.writeIf(path, ...rest);
      },
    },
    'a',
  );
  expect([await site.versions('a'), await site.versions('b')]).toEqual(['2 1 -', '5 4 -']);
  const searched = reads.filter((path) => /^(history\/[1-6]\.|modules)/.test(path));
  expect(searched).toContain('history/2.json');
  expect(searched.filter((path) => !path.endsWith('.js'))).toEqual(
    [...new Set(searched)].filter((path) => !path.endsWith('.js')),
  );
});

test('F-48 prune reads the manifest once for many releases, and trims history without costing a rollback', async ({
  site,
  dist,
}) => {
  for (let version = 1; version <= 40; version++) await site.publish(dist.module('a', String(version)));
  const reads = [];
  const later = {
    ...site.storage,
    read: (path) => {
      reads.push(path);
      return site.storage.read(path);
    },
    list: async (folder) =>
      (await site.storage.list(folder)).map((file) => ({
        ...file,
        modified: file.modified - 30 * 86_400_000,
      })),
  };
  await expect(prune(later, { history: 3 })).rejects.toThrow('--history must be 7 or more');
  expect((await prune(later, { history: 60, dryRun: true })).trimmed).toEqual([]);
  reads.length = 0;
  const { deleted, trimmed } = await prune(later, { history: 20 });
  expect([deleted.length, trimmed.length]).toEqual([38, 38]);
  expect(reads.filter((path) => path === 'manifest.json')).toHaveLength(5);
  expect(await site.storage.list('history')).toMatchObject([{ path: 'history/39.json' }]);
  await rollback(site.storage, 'a');
  expect(await site.versions('a')).toBe('39 - -');
});

test('F-49 two users with tight umasks publish into a folder that a third reads by its group', async ({
  tempDir,
  dist,
}) => {
  test.skip(process.getuid?.() !== 0, 'Only root can act as other users.');
  const [site, group] = [join(tempDir, 'www'), 61000];
  const builds = [dist.shell('1'), dist.module('a', '1'), dist.module('a', '2'), dist.shell('2')];
  for (const folder of [tempDir, ...builds]) chmodSync(folder, 0o755);
  mkdirSync(site);
  chownSync(site, 0, group);
  chmodSync(site, 0o770);

  for (const [turn, build] of builds.entries()) {
    const user = 61001 + (turn % 2);
    // The code is loaded first, as those users may not reach the checkout.
    const script = `const { openStorage, publish } = await import(${JSON.stringify(join(root, 'packages/cli/dist/internal.js'))});
      process.setgroups([${group}]), process.setgid(${user}), process.setuid(${user}), process.umask(0o077);
      const { warnings } = await publish(await openStorage(${JSON.stringify(join(site, 'shop'))}), ${JSON.stringify(build)}, { verify: false });
      console.log(warnings.join());`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
    expect(stdout).toMatch(turn === 0 ? /new site/ : /^\n$/);
  }
  const paths = readdirSync(site, { recursive: true, encoding: 'utf8' });
  expect(paths).toContain('shop/modules/a/2/remote-entry.js');
  for (const path of paths) {
    const stats = statSync(join(site, path));
    expect([path, stats.gid, stats.mode & 0o777]).toEqual([path, group, stats.isDirectory() ? 0o770 : 0o660]);
  }
});

test('F-49 a rename that is refused while a reader has the file open is tried again', async ({
  site,
  dist,
}) => {
  await site.publish(dist.module('a', '1'));
  const hook = `import files from 'node:fs/promises'; import { syncBuiltinESMExports } from 'node:module';
    const { rename } = files; let refusals = 3;
    files.rename = (from, to) => to.endsWith('manifest.json') && refusals-- ? Promise.reject(Object.assign(new Error('busy'), { code: 'EPERM' })) : rename(from, to);
    syncBuiltinESMExports(); process.on('exit', () => console.log(String(refusals)));`;
  const env = { NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(hook)}` };
  const { stdout } = await runMullion(
    ['publish', dist.module('a', '2'), '--site', site.address, '--no-verify'],
    root,
    env,
  );
  expect(stdout).toBe('Published a 2.\n-1\n');
});

test('F-50 a name and version with + run from S3, and a bare one of 1.0.0 is found and mended', async ({
  calculator,
  openMock,
  dist,
  page,
}) => {
  const store = await openMock();
  const build = dist.module('c++', '1.5.0+42', withTab('plus', 'With a plus'));
  await store.run('publish', 'shell@1.0.0', '--from', calculator.address, '--no-verify');
  await store.run('publish', build, '--no-verify');
  await page.goto(`${store.url}/bucket/site/index.html`);
  await expect(page.getByText('With a plus')).toBeVisible();
  await page.close();

  store.put('site/manifest.json', Buffer.from(JSON.stringify(readManifest(store)).replaceAll('%2B', '+')));
  expect(await store.run('check')).toMatchObject({
    ok: false,
    stderr: expect.stringContaining('reads the + in its entry'),
  });
  expect((await store.run('publish', build, '--no-verify')).stdout).toContain('Updated the address');
  expect(await store.run('check')).toMatchObject({ ok: true });
  expect(readManifest(store).modules[0].fallback).toBeUndefined();
});

test('F-50 a name or version that another disk would refuse or mix up is refused before anything is written', async ({
  site,
  dist,
}) => {
  await site.publish(dist.module('math', '1.0.0-rc1'));
  await site.publish(dist.module('gone', '1'));
  await site.run('remove', 'gone');
  await site.copyIn(dist.module('aux', '1'), 'modules/aux/1/');
  const before = await site.storage.list('modules');
  for (const [name, version] of [
    ['Math', '2'],
    ['GONE', '2'],
    ['math', '1.0.0-RC1'],
    ['con', '1'],
    ['Nul.js', '1'],
    ['a.', '1'],
    ['math', '2.'],
    ['math', 'com1'],
  ])
    await expect(site.publish(dist.module(name, version)), `${name} ${version}`).rejects.toMatchObject({
      code: 'NAME_NOT_PORTABLE',
    });
  expect(await site.storage.list('modules')).toEqual(before);
  expect((await site.publish(dist.module('aux', '2'))).changed).toBe(true);
});

for (const quirks of [
  { tags: 'quoted', wantsChecksum: true },
  { tags: 'bare' },
  { isBusy: true, denies: ['DELETE'] },
]) {
  test(`F-51 three teams publish at once into a store with ${JSON.stringify(quirks)}`, async ({
    openMock,
    dist,
  }) => {
    const store = await openMock(quirks);
    const results = await Promise.all(
      ['a', 'b', 'c'].map((name) => store.run('publish', dist.module(name, '1'), '--no-verify')),
    );
    expect(results, results.map(({ stderr }) => stderr).join('')).toMatchObject(
      ['a', 'b', 'c'].map((name) => ({
        ok: true,
        stdout: expect.stringContaining(`Published ${name} 1.\n`),
      })),
    );
    expect(readManifest(store).modules).toHaveLength(3);
  });
}

for (const [quirks, words] of [
  [{ ignores: ['if-match'] }, 'ignores If-Match'],
  [{ ignores: ['if-none-match'] }, 'ignores If-None-Match'],
  [{ tags: 'never' }, 'though the ETag is right'],
  [
    { denies: ['PUT'] },
    'PutObject failed for s3://bucket/site/.probe (AccessDenied, status 403: The policy says no). The keys need s3:PutObject.',
  ],
  [{ denies: ['GET'] }, 'GetObject failed for s3://bucket/site/modules/a/1/'],
]) {
  test(`F-51 a store with ${JSON.stringify(quirks)} is refused, saying why`, async ({ openMock, dist }) => {
    const store = await openMock(quirks);
    store.put('site/manifest.json', Buffer.from('{ "revision": 1, "modules": [] }'));
    expect(await store.run('publish', dist.module('a', '1'), '--no-verify')).toEqual({
      ok: false,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
    expect(readManifest(store)).toEqual({ revision: 1, modules: [] });
  });
}

test('a release goes from a folder to a bucket and back with the same bytes', async ({
  createSite,
  openMock,
  dist,
}) => {
  const [staging, last, store] = [await createSite(), await createSite(), await openMock()];
  for (const version of ['1', '2']) await staging.publish(dist.module('a', version));
  await rollback(staging.storage, 'a', { by: 'qa' });
  expect((await store.run('publish', 'a@2', '--from', staging.address, '--no-verify')).stderr).toMatch(
    /a 2 was rolled back on .* by qa/,
  );
  await runMullion(
    ['publish', 'a@2', '--from', 's3://bucket/site', '--site', last.address, '--no-verify'],
    root,
    store.env,
  );
  for (const file of ['release.json', 'remote-entry.js'])
    expect(await last.text(`modules/a/2/${file}`)).toBe(await staging.text(`modules/a/2/${file}`));
  expect(await last.versions('a')).toBe('2 - -');

  await staging.storage.write('modules/a/1/remote-entry.js', Buffer.from('changed'));
  for (const [args, words] of [
    [['a@3', '--from', staging.address], 'Its versions there: 1, 2.'],
    [['a@1', '--from', staging.address], 'does not match its hash'],
    [['a@../1', '--from', staging.address], 'NAME@VERSION'],
    [['a@2'], 'add --from SITE'],
  ])
    expect(await last.run('publish', ...args, '--no-verify')).toMatchObject({
      ok: false,
      stderr: expect.stringContaining(words),
    });
});
