import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { buildFrame, untilStored } from '../offline/test.ts';
import { createDistWriter, withTab } from '../release/write-dist.ts';
import { buildModule, expect, expectAccessible, runMullion, test as base } from '../support/index.ts';
import { startMockStore } from '../support/start-mock-store.ts';

const buildList = (label) =>
  buildModule({
    name: 'list',
    files: {
      'module.tsx': `import { inLocalStorage } from '@mullion/infrastructure/storage';
        import { useStore } from 'zustand';
        export function activate({ state, regions }) {
          const store = state('s', { version: 1, initial: { text: '' }, storage: inLocalStorage() });
          regions.add('MathRegion', { id: 'list', title: 'list', view: () =>
            <label>${label} <input value={useStore(store).text} onChange={({ target }) => store.setState({ text: target.value })} /></label> });
        }`,
    },
  });

const test = base.extend({
  async site({ openSite, tempDir }, provide) {
    const settings = { previews: true, monitor: 'health' };
    const site = await openSite({ shell: await buildFrame(), modules: [await buildList('Live')], settings });
    site.misbehave(/^\/health/, (_request, response) => response.writeHead(204).end());
    const run = (...args) => runMullion([...args, '--site', site.dir]);
    await provide({ ...site, run, dist: createDistWriter(tempDir) });
  },
});

const button = (page, name) => page.getByRole('button', { name });
const manifestOf = (site) => readFileSync(join(site.dir, 'manifest.json'), 'utf8');

test.describe(() => {
  test.use({ hasWorkers: true });

  test('TEAM-3 TEAM-4 a link asks first, and then shows its builds under a bar, with state of their own', async ({
    page,
    site,
  }) => {
    await site.run('publish', site.dist.module('list', '2'), '--canary', '0', '--no-verify');
    const before = manifestOf(site);
    // It has the live release's version, as a pull request's build often does.
    const builds = [await buildList('Trial'), site.dist.module('fresh', '1', withTab('fresh', 'New'))];
    expect(await site.run('publish', ...builds, '--preview', 'pr-7')).toMatchObject({ ok: true });
    expect(manifestOf(site)).toBe(before);

    await page.goto(site.url);
    await page.getByLabel('Live').fill('real work');
    await untilStored(page);
    expect(site.requests.join()).not.toContain('previews');
    await page.goto(`${site.url}?mullion-preview=pr-7`);
    await expect(page.getByLabel('Live')).toHaveValue('real work');
    await button(page, 'Open the preview').waitFor();
    expect(site.requests.filter((path) => path.includes('previews'))).toEqual([
      '/previews/pr-7/preview.json',
    ]);

    await button(page, 'Open the preview').click();
    await page.getByRole('tab', { name: 'list' }).click();
    await expect(page.getByLabel('Trial')).toHaveValue('');
    const reports = site.requests.filter((path) => path === '/health').length;
    await page.getByLabel('Trial').fill('a trial');
    await page.getByRole('tab', { name: 'fresh' }).click();
    await expect(page.getByText('New')).toBeVisible();
    await expectAccessible(page);

    await site.run(
      'publish',
      site.dist.module('fresh', '1', withTab('fresh', 'Newer')),
      '--preview',
      'pr-7',
      '--no-verify',
    );
    await page.evaluate(() => dispatchEvent(new Event('mullion:check')));
    await expect(page.getByText('Newer')).toBeVisible();
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('iframe'), { src: '?mullion-preview=pr-7' })),
    );
    await expect(page.frameLocator('iframe').getByLabel('Live')).toHaveValue('real work');
    await expect(page.frameLocator('iframe').getByRole('button')).toHaveCount(0);
    expect(site.requests.filter((path) => path === '/health')).toHaveLength(reports);

    await button(page, 'Leave the preview').click();
    await expect(page.getByLabel('Live')).toHaveValue('real work');
    await expect(page.getByRole('tab')).toHaveText(['list']);
    const stored = await page.evaluate(async () => {
      const all = await Promise.all(
        (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
      );
      return all
        .flat()
        .map(({ url }) => url)
        .join();
    });
    expect(stored).toContain('modules/list');
    expect(stored).not.toContain('previews');
  });
});

test('TEAM-4 a link runs nothing that the site does not offer or the user has called off, and an open preview ends with its setting', async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors('404');
  const publish = () =>
    site.run(
      'publish',
      site.dist.module('list', '3', withTab('list', 'Trial')),
      '--preview',
      'pr-7',
      '--no-verify',
    );
  await publish();
  for (const name of ['pr-8', '../pr-7', 'https://example.test/x']) {
    await page.goto(`${site.url}?mullion-preview=${encodeURIComponent(name)}`);
    await expect(page.getByText(`This site has no preview ${name}.`)).toBeVisible();
  }
  async function pressButStay(name) {
    await page.evaluate(() =>
      addEventListener('beforeunload', (event) => event.preventDefault(), { once: true }),
    );
    await Promise.all([
      page.waitForEvent('dialog').then((dialog) => dialog.dismiss()),
      button(page, name).click({ noWaitAfter: true }),
    ]);
    await page.goto(`${site.url}?later`);
  }
  await page.goto(`${site.url}?mullion-preview=pr-7`);
  await pressButStay('Open the preview');
  await expect(page.getByLabel('Live')).toBeVisible();
  await page.goto(`${site.url}?mullion-preview=pr-7`);
  await button(page, 'Open the preview').click();
  await expect(page.getByText('Trial')).toBeVisible();
  await pressButStay('Leave the preview');
  await expect(page.getByText('Trial')).toBeVisible();

  site.editManifest(({ settings }) => delete settings.previews);
  await page.reload();
  await expect(page.getByText('The preview pr-7 has ended')).toBeVisible();
  await button(page, 'Leave the preview').click();
  await expect(button(page, 'Leave the preview')).toBeHidden();
  await page.goto(`${site.url}?mullion-preview=pr-7`);
  await expect(page.getByText('This site has no preview pr-7.')).toBeVisible();
  expect((await publish()).stderr).toContain('mullion set previews=true');
});

test('TEAM-3 previews are listed, refused, removed and pruned, keep their maps private, and none can be promoted', async ({
  site,
}) => {
  const build = site.dist.module('list', '3', { files: { 'a.js.map': '{}' } });
  const publish = (...args) => site.run('publish', ...args, '--no-verify');
  const list = async () =>
    JSON.parse((await site.run('list', '--json')).stdout).previews.map(({ name }) => name);
  await Promise.all(['old', 'pr-7', 'pr-8'].map((name) => publish(build, '--preview', name)));
  const refusals = await Promise.all([
    publish(build, '--preview', '../up'),
    publish(build, '--preview', ''),
    publish(build, '--preview', 'a', '--canary', '5'),
    publish(site.dist.shell('2'), '--preview', 'a'),
    publish(site.dist.module('list', '4', { dependsOn: ['absent'] }), '--preview', 'a'),
    site.run('remove', '--preview', 'list'),
    site.run('promote', 'list'),
  ]);
  expect(refusals.filter(({ ok }) => ok)).toEqual([]);
  expect((await publish(build, '--preview', 'a', '--dry-run')).stdout).toContain('Would publish list 3');
  expect(await list()).toEqual(['old', 'pr-7', 'pr-8']);
  expect((await site.run('list')).stdout).toMatch(/pr-8 .* list 3/);

  site.editManifest(({ settings }) => (settings.sourceMaps = 'private'));
  await publish(build, '--preview', 'pr-7');
  const countMaps = (folder) =>
    readdirSync(join(site.dir, folder), { recursive: true }).filter((path) => path.endsWith('.map')).length;
  expect(['previews/pr-7', '.maps/previews/pr-7'].map(countMaps)).toEqual([0, 1]);

  utimesSync(join(site.dir, 'previews/old/preview.json'), 1, 1);
  expect((await site.run('prune')).stdout).toContain('Deleted previews/old');
  await site.run('remove', '--preview', 'pr-7');
  expect(await list()).toEqual(['pr-8']);
  expect(['old', 'pr-7'].filter((name) => existsSync(join(site.dir, 'previews', name)))).toEqual([]);
});

test("TEAM-3 a preview lives in a bucket too, and warns of another site's private maps", async ({
  tempDir,
}) => {
  const [store, dist] = [await startMockStore(), createDistWriter(tempDir)];
  const run = async (...args) =>
    (await runMullion([...args, '--site', 's3://bucket/site'], tempDir, store.env)).stdout;
  try {
    await run('publish', dist.module('a', '1'), '--no-verify');
    await run('set', 'previews=true');
    const staging = join(tempDir, 'staging');
    await runMullion(['publish', dist.module('b', '1'), '--no-verify', '--site', staging]);
    await runMullion(['set', 'sourceMaps=private', '--site', staging]);
    const build = dist.module('a', '1', { code: '1', files: { 'a.js.map': '{}' } });
    await runMullion(['publish', build, '--no-verify', '--site', staging]);
    const copy = ['publish', 'a@1', '--from', staging, '--preview', 'pr-7', '--no-verify', '--json'];
    expect(JSON.parse(await run(...copy)).warnings.join()).toContain('and public here');
    expect(await run('list')).toMatch(/pr-7 .* a 1/);
    expect(await run('remove', '--preview', 'pr-7')).toContain('Removed the preview pr-7');
    expect(await run('list')).not.toContain('pr-7');
  } finally {
    store.stop();
  }
});

test('TEAM-6 several builds are verified together, and listed in one revision or not at all', async ({
  site,
}) => {
  const provider = (version, id) =>
    site.dist.module('cart', version, { code: `context.services.provide({ id: '${id}' }, () => 1);` });
  const consumer = (version, id) =>
    site.dist.module('badge', version, {
      dependsOn: ['cart'],
      code: `context.services.get({ id: '${id}' });`,
    });
  expect(await site.run('publish', consumer('1', 'old'), provider('1', 'old'), '--no-verify')).toMatchObject({
    ok: true,
  });
  const before = manifestOf(site);
  const refusals = await Promise.all([
    site.run('publish', provider('2', 'new'), consumer('2', 'other')),
    site.run('publish', provider('2', 'new'), provider('3', 'new')),
    site.run('publish', provider('2', 'new'), consumer('2', 'new'), '--canary', '5'),
  ]);
  expect(refusals.map(({ stderr }) => /failed in a browser|both builds|--canary/.exec(stderr)?.[0])).toEqual([
    'failed in a browser',
    'both builds',
    '--canary',
  ]);
  expect(manifestOf(site)).toBe(before);

  const { stdout } = await site.run(
    'publish',
    provider('2', 'new'),
    consumer('2', 'new'),
    await buildFrame('2.0.0'),
  );
  expect(stdout).toContain('Published cart 2. Published badge 2. Published shell 2.0.0.');
  const { revision, shell, modules } = JSON.parse(manifestOf(site));
  expect(revision).toBe(JSON.parse(before).revision + 1);
  expect([shell, ...modules].map(({ version }) => version)).toEqual(['2.0.0', '1.0.0', '2', '2']);
});
