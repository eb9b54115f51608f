import { listChanges, promote, remove, rollback } from '@mullion/cli/internal';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { root } from '../../scripts/workspace/root.js';
import { buildModule, expect, runMullion } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { test } from './test.ts';

const readAll = ({ address }) => listFiles(address).map((file) => [file, readFileSync(file, 'utf8')]);
const summarise = async (site, name) =>
  (await listChanges(site.storage, name)).changes.map(
    ({ name, message, by }) => `${name} ${message} [${by ?? ''}]`,
  );

test('history says what changed, when and by whom', async ({ site, dist }) => {
  const noCi = { GITHUB_ACTOR: '', GITHUB_TRIGGERING_ACTOR: '', GITLAB_USER_LOGIN: '' };
  const run = (env, ...args) => runMullion([...args, '--site', site.address], root, { ...noCi, ...env });
  await run({}, 'publish', dist.module('a', '1'), '--no-verify');
  await run({ GITHUB_ACTOR: 'ci' }, 'publish', dist.module('a', '2'), '--no-verify', '--canary', '5');
  await site.publish(dist.shell('1'), { by: 'frame' });
  await promote(site.storage, 'a', { by: 'lead' });
  await run({ GITHUB_ACTOR: 'ci' }, 'rollback', 'a', '--by', 'on-call', '--note', 'Wrong\ntotals \x1b[2J');

  const lines = [
    'a rolled back from 2 to 1 [on-call]',
    'a promoted 2 over 1 [lead]',
    'shell added 1 [frame]',
    'a gave 2 to 5 % of browsers [ci]',
    `a added 1 [${userInfo().username}]`,
  ];
  expect(await summarise(site)).toEqual(lines);
  expect(await summarise(site, 'a')).toEqual(lines.toSpliced(2, 1));
  expect((await site.run('history', 'a', '--limit', '1')).stdout).toMatch(
    /^REVISION.*\n5 +\d{4}-\d\d-\d\d \d\d:\d\d:\d\d +on-call +a +rolled back from 2 to 1: Wrong totals \uFFFD\[2J\nThere are earlier/,
  );
  expect((await site.run('history', 'b')).stderr).toContain("no module 'b'");

  // As if 1.0.0 had made each change.
  for (const name of ['a', 'shell']) await site.storage.delete(`.log/${name}.json`);
  const anonymous = lines.map((line) => line.replace(/\[.*\]/, '[]'));
  expect(await summarise(site)).toEqual(anonymous);
  expect(await summarise(site, 'a')).toEqual(anonymous.toSpliced(2, 1));
});

test('rollbacks follow a plain stack of releases, whichever commands have left no log', async ({
  createSite,
  dist,
}) => {
  const command = fc.record({
    kind: fc.constantFrom('publish', 'publish', 'rollback', 'other', 'remove'),
    isLogged: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(command, { minLength: 6, maxLength: 12 }), async (commands) => {
      const site = await createSite();
      const stack = ['0'];
      await site.publish(dist.module('a', '0'));
      for (const [at, { kind, isLogged }] of [
        ...commands,
        ...Array(4).fill({ kind: 'rollback' }),
      ].entries()) {
        const [version, log] = [String(at + 1), await site.text('.log/a.json')];
        if (kind === 'other') await site.publish(dist.module('b', version));
        if (kind === 'publish') {
          stack.push(version);
          await site.publish(dist.module('a', version));
        }
        if (kind === 'remove') await remove(site.storage, 'a').then(() => rollback(site.storage, 'a'));
        if (kind === 'rollback' && stack.length > 1)
          await rollback(site.storage, 'a').then(() => stack.pop());
        if (!isLogged) await site.storage.write('.log/a.json', Buffer.from(log));
        expect(await site.versions('a')).toBe(`${stack.at(-1)} ${stack.at(-2) ?? '-'} -`);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('rollback --to goes to any version that has been live, and to no other', async ({ site, dist }) => {
  for (const version of ['1', '2', '3', '4']) await site.publish(dist.module('a', version));
  await site.publish(dist.module('a', '5'), { canary: 5 });
  const to = (version, name = 'a') => rollback(site.storage, name, { to: version });
  for (const version of ['5', '9', '../4'])
    await expect(to(version)).rejects.toMatchObject({ code: 'VERSION_UNKNOWN' });
  expect((await to('2')).warnings).toEqual(['This ends the canary 5.']);
  expect(await site.versions('a')).toBe('2 1 -');
  expect((await to('2')).changed).toBe(false);
  expect((await to('4')).warnings).toEqual([expect.stringContaining('a 4 was rolled back')]);
  expect(await site.versions('a')).toBe('4 3 -');
  await site.storage.delete('modules/a/1/remote-entry.js');
  await expect(to('1')).rejects.toMatchObject({ code: 'RELEASE_GONE' });

  for (const version of ['1', '2', '3']) await site.publish(dist.shell(version));
  await to('1', 'shell');
  expect(await site.text('index.html')).toContain('Shell 1');
});

// A number after `+` is published, `<` is a rollback, and any other number is one with --to.
for (const [commands, expected] of [
  ['< 3', ['3', '2', '1']],
  ['< < 3', ['3', '1']],
  ['< < 2 3', ['3', '2', '1']],
  ['< < 3 2 3', ['3', '2', '1']],
  ['1 3', ['3', '2', '1']],
  ['+4 2 4', ['4', '3', '2', '1']],
  ['< 3 +4', ['4', '3', '2', '1']],
  ['< +4 3', ['3', '2', '1']],
  ['< +4 < < 4', ['4', '1']],
]) {
  test(`F-67 after +1 +2 +3 ${commands}, rollbacks go through ${expected}`, async ({ site, dist }) => {
    for (const name of ['shell', 'a']) {
      const build = (version) => (name === 'shell' ? dist.shell(version) : dist.module(name, version));
      const readLive = async () =>
        (name === 'shell' ? JSON.parse(await site.text('manifest.json')).shell : await site.entry(name))
          .version;
      for (const command of `+1 +2 +3 ${commands}`.split(' ')) {
        if (command.startsWith('+')) await site.publish(build(command.slice(1)));
        else await rollback(site.storage, name, { to: command === '<' ? undefined : command });
      }
      const seen = [await readLive()];
      while (seen.length < expected.length) seen.push(await rollback(site.storage, name).then(readLive));
      expect(seen).toEqual(expected);
      await expect(rollback(site.storage, name)).rejects.toMatchObject({ code: 'NO_EARLIER_RELEASE' });
    }
  });
}

test('F-67 the command and history say that a step went forward, and the release that it left gets no warning', async ({
  site,
  dist,
}) => {
  for (const version of ['1', '2', '3']) await site.publish(dist.module('a', version));
  const say = async (options) => (await rollback(site.storage, 'a', options)).message;
  expect(await say({ to: '1' })).toBe('Rolled a back from 3 to 1.');
  expect(await say({ to: '3', dryRun: true })).toBe('Would move a forward from 1 to 3.');
  expect(await say({ to: '3' })).toBe('Moved a forward from 1 to 3.');
  for (const name of ['a', undefined])
    expect((await summarise(site, name))[0]).toBe('a went forward from 1 to 3 []');
  expect((await rollback(site.storage, 'a', { to: '1' })).warnings).toEqual([]);
});

test('--dry-run makes every check, says what would happen, and writes nothing', async ({ site, dist }) => {
  for (const version of ['1', '2']) await site.publish(dist.shell(version));
  await site.publish(dist.module('a', '1'));
  await site.publish(dist.module('a', '2'), { canary: 5 });
  await site.copyIn(dist.module('b', '1'), 'modules/b/1/');
  const before = readAll(site);
  for (const [args, stdout] of [
    [['publish', dist.module('a', '3'), '--no-verify'], 'Would publish a 3.'],
    [['publish', dist.shell('3'), '--no-verify'], 'Would publish shell 3.'],
    [['promote', 'a'], 'Would promote a 2'],
    [['rollback', 'a'], 'Would take back the canary a 2.'],
    [['rollback', 'shell'], 'Would roll the shell back from 2 to 1.'],
    [['remove', 'a'], 'Would remove a.'],
    [['scan'], 'Would add b.'],
  ])
    expect(await site.run(...args, '--dry-run')).toMatchObject({
      ok: true,
      stdout: expect.stringContaining(stdout),
    });
  expect(await remove(site.storage, 'a', { dryRun: true })).toMatchObject({
    changed: false,
    wouldChange: true,
    revision: 4,
  });
  await expect(
    site.publish(dist.module('a', '3', { dependsOn: ['c'] }), { dryRun: true }),
  ).rejects.toMatchObject({ code: 'WOULD_BREAK' });
  expect(readAll(site)).toEqual(before);
});

test('F-52 a promote or rollback that runs twice, or late, is refused and changes nothing', async ({
  site,
  dist,
}) => {
  async function expectRefused(command, name, version) {
    const before = readAll(site);
    await expect(command(site.storage, name, { expect: version })).rejects.toMatchObject({
      code: 'UNEXPECTED_VERSION',
    });
    expect(readAll(site)).toEqual(before);
  }
  for (const version of ['1', '2', '3']) await site.publish(dist.shell(version));
  for (const version of ['1', '2']) await site.publish(dist.module('a', version));
  for (const version of ['3', '4']) await site.publish(dist.module('a', version), { canary: 5 });
  await expectRefused(promote, 'a', '3');
  await expectRefused(rollback, 'a', '2');
  for (const [command, name, version] of [
    [promote, 'a', '4'],
    [rollback, 'a', '4'],
    [rollback, 'shell', '3'],
  ]) {
    await command(site.storage, name, { expect: version });
    await expectRefused(command, name, version);
  }
  expect(await site.versions('a')).toBe('2 1 -');
  expect((await site.run('rollback', 'a', '--expect', '')).stderr).toContain('must not be empty');
  await remove(site.storage, 'a');
  await expectRefused(rollback, 'a', '2');
});

test("F-53 another package needs --take-over for a module's name, and doubtful releases get a warning", async ({
  site,
  dist,
}) => {
  const publish = async (version, options) =>
    (await site.publish(dist.module('keypad', version, { from: '@acme/keypad' }), options)).warnings;
  expect(await publish('1.9.0')).toEqual([expect.stringContaining('starts a new site')]);
  expect(await publish('1.10.0')).toEqual([]);
  await rollback(site.storage, 'keypad', { by: 'on-call', note: 'Crashes' });
  expect(await publish('1.10.0')).toEqual([
    expect.stringMatching(/1\.10\.0 was rolled back on .* by on-call \(Crashes\)/),
  ]);
  expect(await publish('1.9.1')).toEqual(['keypad 1.9.1 is lower than the live version, 1.10.0.']);

  const stranger = dist.module('keypad', '2.0.0', { from: 'door-lock' });
  for (const canary of [undefined, 5])
    await expect(site.publish(stranger, { canary })).rejects.toThrow(/@acme\/keypad.*door-lock.*--take-over/);
  expect(await site.storage.list('modules/keypad/2.0.0')).toEqual([]);
  expect((await site.run('publish', stranger, '--no-verify', '--take-over')).ok).toBe(true);
  await expect(publish('3.0.0')).rejects.toMatchObject({ code: 'NAME_TAKEN' });
  for (const version of ['2.1.0', '2.2.0']) await site.publish(dist.module('keypad', version));
  await remove(site.storage, 'keypad');
  await expect(publish('3.0.0')).rejects.toMatchObject({ code: 'NAME_TAKEN' });
});

test('F-53 a build names its package', async ({ openSite }) => {
  const { dir } = await openSite();
  const { name } = JSON.parse(readFileSync(join(root, 'apps/calculator/keypad/package.json'), 'utf8'));
  expect(JSON.parse(readFileSync(join(dir, 'modules/keypad/1.0.0/release.json'), 'utf8')).package).toBe(name);
  const nameless = await buildModule({
    name: 'keypad',
    version: '2.0.0',
    files: { 'module.tsx': 'export const activate = () => {};' },
  });
  expect(
    (await runMullion(['publish', nameless, '--site', dir, '--no-verify', '--dry-run'])).stderr,
  ).toContain('does not name its package');
});

for (const hasLog of [true, false]) {
  test(`F-54 rollback brings a removed module back to its place, with its settings and past, ${hasLog ? 'from its log' : 'from history'}`, async ({
    site,
    dist,
  }) => {
    await site.publish(dist.module('first', '1'));
    for (const version of ['1', '2', '3']) await site.publish(dist.module('a', version));
    await site.publish(dist.module('a', '4'), { canary: 5 });
    await site.edit(({ modules }) => Object.assign(modules[1], { load: 'idle', settings: { rate: 2 } }));
    const entry = await site.entry('a');
    await remove(site.storage, 'a');
    // Enough for a search by strides to pass over it.
    for (let version = 1; version <= 60; version++) await site.publish(dist.module('last', String(version)));
    if (!hasLog) await site.storage.delete('.log/a.json');

    expect((await rollback(site.storage, 'a')).message).toBe('Brought back a 3, which had been removed.');
    expect(await site.entry('a')).toEqual(entry);
    expect(JSON.parse(await site.text('manifest.json')).modules.map(({ name }) => name)).toEqual([
      'first',
      'a',
      'last',
    ]);
    for (const versions of ['3 2 -', '2 1 -'])
      expect(await rollback(site.storage, 'a').then(() => site.versions('a'))).toBe(versions);
    await expect(rollback(site.storage, 'never')).rejects.toMatchObject({ code: 'MODULE_NOT_FOUND' });
  });
}

test('a manifest that is restored from a backup reuses no revision, and a damaged log costs only the names', async ({
  site,
  dist,
}) => {
  for (const version of ['1', '2', '3', '4', '5']) await site.publish(dist.module('a', version));
  await site.storage.write('manifest.json', Buffer.from(await site.text('history/2.json')));
  await site.storage.write('.log/a.json', Buffer.from('{"formatVersion":2}'));
  expect(await site.publish(dist.module('a', '6'))).toMatchObject({
    revision: 6,
    warnings: [expect.stringContaining('.log/a.json is damaged')],
  });
  expect(await site.text('.log/a.json')).toBe('{"formatVersion":2}');
  await rollback(site.storage, 'a');
  expect(await site.versions('a')).toBe('2 1 -');
});

test('a terminal is shown the progress, which then makes way for the result', async ({ site, dist }) => {
  test.skip(process.platform !== 'linux', "It needs Linux's `script`.");
  const command = `"${process.execPath}" "${mullionBin}" publish "${dist.module('a', '1')}" --site "${site.address}" --no-verify`;
  const shown = execFileSync('script', ['-qec', command, '/dev/null'], {
    env: { ...process.env, TERM: 'xterm' },
    encoding: 'utf8',
  });
  expect(shown).toContain('Uploading 1 of 2 files');
  expect(shown.split('\x1b[2K').at(-1)).toMatch(/^Warning.*\s+Published a 1\.\s+This adds .*\s*$/);
});

/** Runs commands as Mullion 1.0.0 does, which writes no log. */
async function withoutLog(site, work) {
  const log = await site.storage.read('.log/a.json');
  await work();
  await (log ? site.storage.write('.log/a.json', log.bytes) : site.storage.delete('.log/a.json'));
}

test('F-54 of two removals, the later is undone, and a release that came and went is known, though neither is logged', async ({
  site,
  dist,
}) => {
  let count = 0;
  const letOthersPublish = async (times) => {
    while (times-- > 0) await site.publish(dist.module('other', String(++count)));
  };
  await site.publish(dist.module('a', '1'));
  await letOthersPublish(30);
  await remove(site.storage, 'a');
  await withoutLog(site, async () => {
    await site.publish(dist.module('a', '2'));
    await remove(site.storage, 'a');
  });
  await letOthersPublish(6);
  expect((await rollback(site.storage, 'a')).message).toContain('Brought back a 2');

  await withoutLog(site, () => site.publish(dist.module('a', '3')).then(() => rollback(site.storage, 'a')));
  await letOthersPublish(30);
  expect((await summarise(site, 'a')).slice(0, 2)).toEqual([
    'a rolled back from 3 to 2 []',
    'a published 3 over 2 []',
  ]);
  const rolledBack = [expect.stringContaining('a 3 was rolled back')];
  expect((await site.publish(dist.module('a', '3'), { dryRun: true })).warnings).toEqual(rolledBack);
  expect((await rollback(site.storage, 'a', { to: '3' })).warnings).toEqual(rolledBack);
});

test('no number of canaries hides the releases before them', async ({ site, dist }) => {
  for (let version = 1; version <= 40; version++)
    await site.publish(dist.module('a', String(version)), { canary: version > 3 ? 10 : undefined });
  for (const versions of ['3 2 -', '2 1 -'])
    expect(await rollback(site.storage, 'a').then(() => site.versions('a'))).toBe(versions);
});

test('history keeps the changes that a restored manifest has undone', async ({ site, dist }) => {
  const restore = async (revision) =>
    site.storage.write('manifest.json', Buffer.from(await site.text(`history/${revision}.json`)));
  for (const version of ['1', '2']) await site.publish(dist.module('a', version), { by: 'first' });
  await restore(1);
  await site.publish(dist.module('a', '3'), { by: 'second' });
  const earlier = [
    'a published 3 over 1 [second]',
    'a rolled back from 2 to 1 []',
    'a published 2 over 1 [first]',
    'a added 1 [first]',
  ];
  expect(await summarise(site, 'a')).toEqual(earlier);

  await site.publish(dist.module('a', '4'), { by: 'third' });
  await restore(1);
  const latest = ['a replaced 4 by 1 []', 'a published 4 over 3 [third]'];
  expect(await summarise(site, 'a')).toEqual([...latest, ...earlier]);
  expect((await summarise(site)).slice(0, 2)).toEqual(latest);
});
