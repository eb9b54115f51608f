import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildSite } from '../../scripts/sites/build-site.js';
import { root } from '../../scripts/workspace/root.js';
import { withLock } from '../../scripts/workspace/with-lock.js';
import { expect, runMullion, test } from '../support/index.ts';

const npmRunSite = (cwd, ...args) =>
  promisify(execFile)('npm', ['--prefix', root, 'run', '--silent', 'site', '--', ...args], { cwd });

test('npm run site writes where npm was called, and loses nothing of an earlier site', async ({
  tempDir,
}) => {
  const read = (path) => readFileSync(join(tempDir, 'site', path), 'utf8');
  await npmRunSite(tempDir, 'site');
  const first = JSON.parse(read('manifest.json'));
  const math = first.modules.find(({ name }) => name === 'math');
  expect(first).toMatchObject({ formatVersion: 1, revision: 1 });
  expect(read('index.html')).toBe(read(`shell/${first.shell.version}/index.html`));

  const edited = `// by hand\n${read('manifest.json')}`;
  writeFileSync(join(tempDir, 'site/manifest.json'), edited);
  writeFileSync(join(tempDir, 'site', math.entry), 'an earlier build');
  await npmRunSite(tempDir, 'site');

  const second = JSON.parse(read('manifest.json'));
  expect(read('history/1.json')).toBe(edited);
  expect(read(math.entry)).toBe('an earlier build');
  expect(second.revision).toBe(2);
  expect(second.modules.filter(({ version }) => version.includes('-local-'))).toMatchObject([
    { name: 'math' },
  ]);
});

test('npm run site leaves a folder that is not a site alone', async ({ tempDir }) => {
  writeFileSync(join(tempDir, 'manifest.json'), '{}');
  await expect(npmRunSite(tempDir, '.')).rejects.toThrow('neither empty nor a Mullion site');
  await expect(npmRunSite(tempDir, 'site', '../apps')).rejects.toThrow("no application '../apps'");
  expect(readdirSync(tempDir)).toEqual(['manifest.json']);
});

test('npm start honours PORT, and serves the calculator at the URL that it prints', async ({ page }) => {
  const child = spawn(process.execPath, [join(root, 'scripts/start.js')], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [url] = /http:\S+/.exec(String(await once(child.stdout, 'data')))!;
    expect(new URL(url).port).not.toBe('8080');
    await page.goto(url);
    await expect(page.getByRole('button', { name: 'Calculate' })).toBeVisible();
  } finally {
    child.kill();
  }
});

test("npm start keeps a user's release, until a new build replaces it with a word and a way back", async ({
  tempDir,
}) => {
  const site = join(tempDir, 'site');
  const readVersion = () =>
    JSON.parse(readFileSync(join(site, 'manifest.json'), 'utf8')).modules.find(({ name }) => name === 'math')
      .version;
  async function start(local) {
    const said = [];
    await buildSite('calculator', site, { local, keepsPublished: true, log: (line) => said.push(line) });
    return said.filter((line) => !line.startsWith('Building')).join('\n');
  }
  expect(await start(false)).toBe('');
  const from = join(root, 'apps/calculator/math');
  const dist = join(tempDir, 'dist');
  expect(await runMullion(['build', '--release', '7.0.0', '--out', dist], from)).toMatchObject({ ok: true });
  expect(await runMullion(['publish', dist, '--site', site, '--no-verify'])).toMatchObject({ ok: true });

  expect(await start(false)).toContain('Keeping your math 7.0.0.');
  expect(readVersion()).toBe('7.0.0');

  // Under a local version it is another build, as after an edit.
  const said = await start(true);
  expect(said).toContain('replaces your math 7.0.0.');
  expect(readVersion()).toContain('-local-');
  expect(await runMullion(said.split('npx mullion ')[1].split(' '))).toMatchObject({ ok: true });
  await start(true);
  expect(readVersion()).toBe('7.0.0');
});

test('the lock around set-up admits one at a time, and outlives a holder that died', async () => {
  const module = JSON.stringify(join(root, 'scripts/workspace/with-lock.js'));
  const die = `import(${module}).then(({ withLock }) => withLock('test', () => process.exit()))`;
  await promisify(execFile)(process.execPath, ['-e', die]);

  const steps = [];
  const work = async () => {
    steps.push('in');
    await new Promise(setImmediate);
    steps.push('out');
  };
  await Promise.all([withLock('test', work), withLock('test', work)]);
  expect(steps).toEqual(['in', 'out', 'in', 'out']);
});
