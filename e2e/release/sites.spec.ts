import { serve } from '@mullion/cli';
import {
  checkSite,
  listSite,
  promote,
  prune,
  remove,
  rollback,
  scan,
  type Storage,
} from '@mullion/cli/internal';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, runMullion } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { buildTally } from './build-tally.ts';
import { bucketUrl, test, type TestSite } from './test.ts';
import { withTab } from './write-dist.ts';

const count = (length: number) => Array.from({ length }, (_, index) => index + 1);
const errorsOf = async ({ storage }: TestSite) =>
  (await checkSite(storage)).filter(({ level }) => level === 'error');

/** The site as it would look if all that it holds now had been written eight days ago. */
async function age(storage: Storage): Promise<Storage> {
  const files = await Promise.all(['history', 'modules', 'shell'].map((folder) => storage.list(folder)));
  const dates = new Map(files.flat().map(({ path, modified }) => [path, modified]));
  const list = async (folder: string) =>
    (await storage.list(folder)).map(({ path, modified }) => ({
      path,
      modified: modified - (dates.get(path) === modified ? 8 * 86_400_000 : 0),
    }));
  return { ...storage, list };
}

function runUntilStep(step: number, args: string[]) {
  const hook = new URL('kill-at-step.js', import.meta.url).href;
  const env = { ...process.env, KILL_AT_STEP: String(step) };
  return new Promise<{ signal?: string | null; steps: number }>((resolve) =>
    execFile(process.execPath, ['--import', hook, mullionBin, ...args], { env }, (error, stdout) =>
      resolve({ signal: error?.signal, steps: Number(/steps: (\d+)/.exec(stdout)?.[1]) }),
    ),
  );
}

for (const kind of ['folder', 'bucket'] as const) {
  test.describe(`in a ${kind}`, () => {
    // In one worker, so that the object store starts once.
    test.describe.configure({ mode: 'default', timeout: 180_000 });
    test.use({ kind });

    test('the commands take a module from an empty site through a canary and back out', async ({
      site,
      dist,
    }) => {
      const run = (...args: string[]) => runMullion([...args, '--site', site.address]);
      expect(await run('list')).toMatchObject({
        ok: false,
        stderr: expect.stringMatching(/^mullion: .*no manifest\.json.*\n$/),
      });
      expect(await run('publish', dist.module('a', '1'), '--no-verify')).toEqual({
        ok: true,
        stdout: expect.stringMatching(/^Published a 1\.\nThis adds [\d.]+ kB to start-up\.\n$/),
        stderr: expect.stringMatching(/^Warning: .* starts a new site there\..*\n$/),
      });
      await run('publish', dist.module('a', '2'), '--no-verify', '--canary', '25');
      expect((await run('list')).stdout).toMatch(/^a +1 +2 \(25 %\) +- +startup$/m);
      expect(JSON.parse((await run('promote', 'a', '--json')).stdout)).toMatchObject({
        changed: true,
        revision: 3,
      });
      expect((await run('rollback', 'a')).stdout).toBe('Rolled a back from 2 to 1.\n');

      await site.storage.write('modules/a/1/remote-entry.js', Buffer.from('damaged'));
      const checked = await run('check', '--json');
      expect(checked.ok).toBe(false);
      expect(JSON.parse(checked.stdout).problems).toContainEqual(
        expect.objectContaining({ code: 'RELEASE_DAMAGED', module: 'a' }),
      );
      expect((await run('remove', 'a')).ok).toBe(true);
      expect((await listSite(site.storage)).modules).toEqual([]);
      expect(await site.storage.list('history')).toHaveLength(4);
    });

    test('a publish keeps what was written by hand, and nothing of the old release', async ({
      site,
      dist,
    }) => {
      const invalid = '{ "name": "odd",   "entry": 7 }, // to be mended';
      const text = [
        '\uFEFF// Ask Ops first',
        '{ "owner": "ops", "revision": 7, "modules": [',
        `\t${invalid}`,
        '\t{ "name": "a", "entry": "https://cdn.test/a.js", /* why */ "provides": ["old"],',
        '\t\t"load": "idle", "settings": { "rate": 1.50 }, "team": "é", },',
        '] }',
      ].join('\r\n');
      const before = Buffer.from(text, 'utf16le');
      await site.storage.write('manifest.json', before);
      await site.publish(dist.module('a', '2'));

      const after = (await site.storage.read('manifest.json'))!.bytes.toString('utf16le');
      for (const part of [
        '\uFEFF// Ask Ops first\r\n',
        '"owner": "ops", "revision": 8',
        invalid,
        '/* why */',
        '1.50',
      ]) {
        expect(after).toContain(part);
      }
      expect(after).not.toMatch(/[^\r]\n/);
      expect(await site.entry('a')).toEqual({
        ...{ name: 'a', load: 'idle', settings: { rate: 1.5 }, team: 'é' },
        ...{ version: '2', entry: 'modules/a/2/remote-entry.js', integrity: expect.any(String) },
        fallback: { entry: 'https://cdn.test/a.js', provides: ['old'] },
      });
      expect((await site.storage.read('history/7.json'))?.bytes).toEqual(before);
      await expect(site.publish(dist.module('odd', '1'))).rejects.toThrow("'entry' is 7");
    });

    test('rollbacks go ever further back, and never to a release that was taken back', async ({
      site,
      dist,
    }) => {
      const publish = (version: string, canary?: number) =>
        site.publish(dist.module('a', version), { canary });
      const back = () => rollback(site.storage, 'a').then(() => site.versions('a'));
      await expect(publish('1', 10)).rejects.toMatchObject({ code: 'NO_LIVE_RELEASE' });
      for (const version of ['1', '2', '3']) await publish(version);
      expect(await back()).toBe('2 1 -');
      await publish('4', 10);
      await publish('4', 50);
      expect((await site.entry('a'))?.canary).toMatchObject({ version: '4', percent: 50 });
      expect(await back()).toBe('2 1 -');
      await expect(promote(site.storage, 'a')).rejects.toMatchObject({ code: 'NO_CANARY' });
      await publish('5', 10);
      await promote(site.storage, 'a');
      await publish('6');
      expect([await back(), await back(), await back()]).toEqual(['5 2 -', '2 1 -', '1 - -']);
      await expect(back()).rejects.toMatchObject({ code: 'NO_EARLIER_RELEASE' });
    });

    test('a shell is published and rolled back with its page, and leaves the modules alone', async ({
      site,
      dist,
    }) => {
      await site.storage.write('index.html', Buffer.from('By hand'));
      await site.publish(dist.module('a', '1'));
      const entry = await site.entry('a');
      for (const version of ['1', '2', '3']) await site.publish(dist.shell(version));
      expect(await site.text('index.html')).toContain('Shell 3');
      const saved = (await site.storage.list('history')).filter(({ path }) => path.endsWith('.html'));
      expect(await Promise.all(saved.map(({ path }) => site.text(path)))).toEqual(['By hand']);

      // A rollback that stops short of the page is finished by the next, not doubled.
      const writeIf: Storage['writeIf'] = (path, ...rest) =>
        path === 'index.html' ? Promise.reject(new Error('Stopped')) : site.storage.writeIf(path, ...rest);
      await expect(rollback({ ...site.storage, writeIf }, 'shell')).rejects.toThrow('Stopped');
      expect(await errorsOf(site)).toMatchObject([{ code: 'PAGE_STALE' }]);
      for (const version of ['2', '1']) {
        await rollback(site.storage, 'shell');
        expect(await site.text('index.html')).toContain(`Shell ${version}`);
      }
      expect(await site.entry('a')).toEqual(entry);
      expect(await errorsOf(site)).toEqual([]);
    });

    test('scan lists dropped folders and drops vanished ones, but revives no removed module', async ({
      site,
      dist,
    }) => {
      await site.publish(dist.module('removed', '1'));
      await remove(site.storage, 'removed');
      for (const version of ['1.9.0', '1.10.0'])
        await site.copyIn(dist.module('a', version), `modules/a/${version}/`);
      await site.copyIn(dist.module('flat', '1', { dependsOn: ['a'] }), 'modules/flat/');
      await site.copyIn(dist.module('needy', '1', { dependsOn: ['absent'] }), 'modules/needy/1/');
      await site.copyIn(dist.module('half', '1'), 'modules/half/1/');
      await site.storage.delete('modules/half/1/remote-entry.js');

      const { added, warnings } = await scan(site.storage);
      expect(added).toEqual(['a', 'flat']);
      expect(warnings.join()).toMatch(/half.*missing.*removed.*needy → absent/);
      expect(await site.versions('a')).toBe('1.10.0 - -');
      expect(await errorsOf(site)).toEqual([]);
      expect((await scan(site.storage)).changed).toBe(false);

      await site.copyIn(dist.module('a', '2.0.0'), 'modules/a/2.0.0/');
      for (const folder of ['modules/flat', 'modules/a/1.10.0']) {
        for (const { path } of await site.storage.list(folder)) await site.storage.delete(path);
      }
      expect(await scan(site.storage)).toMatchObject({ added: [], updated: ['a'], dropped: ['flat'] });
      expect(await site.versions('a')).toBe('2.0.0 - -');
    });

    test('F-24 prune keeps live, canary, fallback, recently replaced and unfinished releases', async ({
      site,
      dist,
    }) => {
      for (const version of ['1', '2', '3']) await site.publish(dist.shell(version));
      for (const version of ['1', '2', '3', '4']) await site.publish(dist.module('a', version));
      expect((await prune(site.storage)).deleted).toEqual([]);
      const later = await age(site.storage);
      await site.publish(dist.module('a', '5'));
      await site.publish(dist.module('a', '6'), { canary: 5 });
      await site.copyIn(dist.module('b', '1'), 'modules/b/1/');

      const old = ['shell/1', 'modules/a/1', 'modules/a/2'];
      expect((await prune(later, { dryRun: true })).deleted).toEqual(old);
      // This publish lands just as prune deletes its files.
      let racing: Promise<unknown> | undefined;
      const racingDelete = async (path: string) => {
        if (path.startsWith('modules/a/2/'))
          await (racing ??= site.publish(dist.module('a', '2'), { canary: 5 }));
        await later.delete(path);
      };
      expect((await prune({ ...later, delete: racingDelete })).deleted).toEqual(old.slice(0, 2));
      expect(await site.storage.list('modules/a/1')).toEqual([]);
      expect(await site.storage.list('modules/a/3')).toHaveLength(2);
      expect(await errorsOf(site)).toEqual([]);
      await expect(site.publish(dist.module('a', '1', { code: '1' }))).rejects.toMatchObject({
        code: 'VERSION_TAKEN',
      });
    });

    test('F-24 a page from before two releases and a prune still gets its lazy chunk', async ({
      calculator: site,
      dist,
      page,
    }) => {
      await site.publish(dist.module('first', '1', withTab('first', 'First tab')));
      await site.publish(await buildTally());
      await site.edit((manifest) => (manifest.settings = { pollSeconds: 3600 }));
      const later = await age(site.storage);
      const server = kind === 'folder' ? await serve(site.address, { port: 0 }) : undefined;
      await page.goto(`${server?.url ?? bucketUrl(site)}index.html`);
      await page.waitForFunction(() =>
        ['first', 'tally'].every((name) => performance.getEntriesByName(`mullion:${name}`).length),
      );
      await page.getByRole('tab', { name: 'first' }).click();

      for (const version of ['2.0.0', '3.0.0']) await site.publish(dist.module('tally', version));
      await prune(later);
      const chunk = page.waitForResponse(/modules\/tally\/1\.0\.0\//);
      await page.getByRole('tab', { name: 'Tally' }).click();
      expect((await chunk).status()).toBe(200);
      await expect(page.getByText('Lazy part of 1.0.0')).toBeVisible();
      await page.close();
      await server?.close();
    });

    test('F-26 twenty processes publish at once, and all land', async ({ site, dist }) => {
      const results = await Promise.all(
        count(20).map((team) =>
          runMullion(['publish', dist.module(`team-${team}`, '1'), '--site', site.address, '--no-verify']),
        ),
      );
      expect(results.filter(({ ok }) => !ok)).toEqual([]);
      const { modules, revision } = await listSite(site.storage);
      expect([modules.length, revision, (await site.storage.list('history')).length]).toEqual([20, 20, 19]);
      expect(await errorsOf(site)).toEqual([]);
    });

    for (const part of ['module', 'shell'] as const) {
      test(`F-27 the publish of a ${part} is killed at each of its steps`, async ({ createSite, dist }) => {
        const [first, second] = ['1', '2'].map((version) =>
          part === 'shell' ? dist.shell(version) : dist.module('a', version),
        );
        async function attempt(step: number) {
          const site = await createSite();
          await site.publish(first!);
          const old = await site.text('manifest.json');
          const result = await runUntilStep(step, [
            'publish',
            second!,
            '--site',
            site.address,
            '--no-verify',
          ]);
          return { ...result, site, old, left: await site.text('manifest.json') };
        }
        const whole = await attempt(0);
        expect(whole.steps).toBeGreaterThanOrEqual(5);

        await Promise.all(
          count(whole.steps).map(async (step) => {
            const { site, signal, old, left } = await attempt(step);
            expect(signal).toBe('SIGKILL');
            expect([old, whole.left]).toContain(left);
            expect((await errorsOf(site)).filter(({ code }) => code !== 'PAGE_STALE')).toEqual([]);
            if (part === 'shell') expect(await site.text('index.html')).toContain('Shell 1');
            await site.publish(second!);
            expect(await site.text('manifest.json')).toBe(whole.left);
            expect(await errorsOf(site)).toEqual([]);
          }),
        );
      });
    }

    test('F-28 a version keeps its bytes', async ({ site, dist }) => {
      await site.publish(dist.module('a', '1'));
      await site.publish(dist.shell('1'));
      const manifest = await site.text('manifest.json');
      for (const same of [dist.module('a', '1'), dist.shell('1')])
        expect((await site.publish(same)).changed).toBe(false);
      for (const other of [
        dist.module('a', '1', { code: '1' }),
        dist.module('a', '1', { provides: ['x'] }),
        dist.shell('1', { page: 'x' }),
      ]) {
        await expect(site.publish(other)).rejects.toMatchObject({ code: 'VERSION_TAKEN' });
      }
      for (const file of ['remote-entry.js', 'extra.js']) {
        const damaged = dist.module('a', '2');
        writeFileSync(join(damaged, file), 'changed');
        await expect(site.publish(damaged)).rejects.toMatchObject({ code: 'BUILD_DAMAGED' });
      }
      expect(await site.text('manifest.json')).toBe(manifest);

      const race = await Promise.allSettled(
        count(4).map((code) => site.publish(dist.module('a', '3', { code: `${code}` }))),
      );
      expect(race.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
      expect(await errorsOf(site)).toEqual([]);
    });

    test('F-29 a change that would break a module is refused, naming it', async ({ site, dist }) => {
      await site.publish(dist.shell('0', { shares: { react: '18.0.0' } }));
      await site.publish(dist.shell('1', { allowedOrigins: ['https://cdn.test'] }));
      await site.publish(dist.module('a', '1'));
      await site.publish(dist.module('b', '1', { dependsOn: ['a'], requires: { react: '^19.0.0' } }));
      await site.edit(({ modules, shell }) => {
        modules.push(
          { name: 'far', entry: 'https://cdn.test/far.js' },
          { name: 'broken', entry: 'x.js', dependsOn: ['gone'] },
        );
        Object.assign(shell as object, { bundles: ['layouts'] });
      });
      const manifest = await site.text('manifest.json');

      for (const canary of [undefined, 5]) {
        await expect(site.publish(dist.module('a', '2', { dependsOn: ['b'] }), { canary })).rejects.toThrow(
          'a → b → a',
        );
        await expect(site.publish(dist.module('a', '2', { dependsOn: ['c'] }), { canary })).rejects.toThrow(
          "break 'a', 'b'",
        );
        await expect(
          site.publish(dist.module('a', '2', { requires: { react: '^20.0.0' } }), { canary }),
        ).rejects.toThrow(/\^20.*19\.0\.0/);
      }
      await expect(remove(site.storage, 'a')).rejects.toThrow("would break 'b'");
      await expect(site.publish(dist.shell('2', { shares: { react: '20.0.0' } }))).rejects.toThrow(
        "would break 'b', 'far'",
      );
      await expect(rollback(site.storage, 'shell')).rejects.toThrow("would break 'b', 'far'");
      expect(await site.text('manifest.json')).toBe(manifest);
      expect(await site.storage.list('modules/a/2')).toEqual([]);
      expect((await site.publish(dist.module('a', '2', { dependsOn: ['layouts'] }))).changed).toBe(true);
    });

    test('F-30 a release that throws in a browser reaches nobody, and the mended one does', async ({
      calculator: site,
      dist,
    }) => {
      await site.publish(dist.module('a', '1', withTab('a', 'One')));
      const broken = dist.module('a', '2', { code: 'throw new Error("Broken")' });
      await expect(site.publish(broken, { verify: true, canary: 1 })).rejects.toThrow(
        /a 2 failed in a browser.*\n.*Broken/,
      );
      expect(await site.versions('a')).toBe('1 - -');
      await site.publish(dist.module('a', '2', withTab('a', 'Two')), { verify: true });
      expect(await site.versions('a')).toBe('2 1 -');
    });

    test('F-31 no name, version or file of a build leads out of the site', async ({ site, dist }) => {
      const withFile = dist.module('a', '1');
      const record = JSON.parse(readFileSync(join(withFile, 'release.json'), 'utf8'));
      writeFileSync(
        join(withFile, 'release.json'),
        JSON.stringify({ ...record, files: { ...record.files, '../x.js': '' } }),
      );
      for (const bad of [
        dist.module('../a', '1'),
        dist.module('a', '../../1'),
        dist.module('a', '..\\1'),
        dist.shell('..'),
        withFile,
      ]) {
        await expect(site.publish(bad)).rejects.toMatchObject({ code: 'BUILD_INVALID' });
      }
      await expect(site.storage.write('modules/../../x', Buffer.from(''))).rejects.toMatchObject({
        code: 'PATH_OUTSIDE_SITE',
      });
      expect([await site.storage.list('modules'), await site.text('manifest.json')]).toEqual([[], undefined]);
    });

    if (kind === 'folder') return;

    test('each object has its content type and cache header, and a long listing is whole', async ({
      site,
      dist,
    }) => {
      await site.publish(dist.shell('1'));
      await site.publish(dist.module('a', '1'));
      for (const [path, type, cache] of [
        ['index.html', 'text/html; charset=utf-8', 'no-cache, no-transform'],
        ['manifest.json', 'application/json', 'no-cache, no-transform'],
        [
          'modules/a/1/remote-entry.js',
          'text/javascript; charset=utf-8',
          'public, max-age=31536000, immutable, no-transform',
        ],
      ]) {
        const { headers } = await fetch(bucketUrl(site) + path, { method: 'HEAD' });
        expect([headers.get('content-type'), headers.get('cache-control')]).toEqual([type, cache]);
      }
      await Promise.all(count(1001).map((index) => site.storage.write(`many/${index}`, Buffer.from('x'))));
      expect(await site.storage.list('many')).toHaveLength(1001);
    });
  });
}
