import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { get, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { expect, expectAccessible, runMullion, writeProject } from '../support/index.ts';
import { dev, problems, streamCut, test } from '../support/run-dev.ts';

const view = { region: 'MathRegion', id: 'notes', title: 'Notes' };

const source = (label: string, first = '') => `import { defineModule } from '@mullion/infrastructure';
import { useStore } from 'zustand';
export const notes = defineModule({
  activate(context) {
    ${first}
    const store = context.state('notes', { version: 1, initial: { text: '' } });
    const view = () => (
      <label>
        ${label} {String(context.settings.team ?? '')}
        <input name="note" value={useStore(store).text} onChange={(e) => store.setState({ text: e.target.value })} />
      </label>
    );
    context.regions.add('MathRegion', { id: 'notes', title: 'Notes', view });
  },
});
`;

function writeModule(folder: string, mullion: object) {
  writeProject(folder, { mullion, files: { 'module.tsx': source('First') } });
  return (text: string) => writeFileSync(join(folder, 'src/module.tsx'), text);
}

const statusOf = (url: string, options: RequestOptions) =>
  new Promise((resolve, reject) => {
    get(url, options, (response) => resolve(response.resume().statusCode)).on('error', reject);
  });

test('a module is developed inside a site at a URL, from the first save to Ctrl+C', async ({
  page,
  openSite,
  secondOrigin,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut, 'Out of ink');
  const site = await openSite('calculator', { subPath: 'team/app' });
  site.editManifest(({ modules }) => {
    const old = { entry: 'modules/notes/gone.js' };
    const canary = { ...old, percent: 100 };
    modules.push({
      name: 'notes',
      ...old,
      settings: { team: 'blue' },
      enabled: false,
      fallback: old,
      canary,
    });
    for (const module of modules) Object.assign(module, { entry: site.url + module.entry });
  });
  const file = join(site.dir, 'manifest.json');
  const manifest = Buffer.from(`\uFEFF// By hand\r\n${readFileSync(file, 'utf8')}`, 'utf16le');
  writeFileSync(file, manifest);
  const redirect = (path: RegExp, Location: string) =>
    site.misbehave(path, (_, response) => response.writeHead(302, { Location }).end());
  redirect(/^\/old$/, site.url);
  redirect(/manifest\.json$/, `${site.url}manifest.json?moved`);
  redirect(/away$/, secondOrigin.url);

  const folder = join(tempDir, 'notes');
  const save = writeModule(folder, { name: 'notes', views: [view] });
  const { url, interrupt } = await start(dev('--site', `${site.origin}/old`), folder);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/team\/app\/$/);

  await test.step('a save that comes before the host listens is not lost', async () => {
    await page.addInitScript(() => {
      const idle = new Promise((resolve) => Object.assign(window, { becomeIdle: resolve }));
      window.requestIdleCallback = (run) => {
        void idle.then(run as () => void);
        return 0;
      };
      addEventListener('mullion:check', () => Object.assign(window, { asked: true }));
    });
    await page.goto(url);
    await expect(page.getByRole('tabpanel').getByRole('textbox').first()).toBeVisible();
    await page.getByRole('tab', { name: 'Notes' }).click();
    await page.getByLabel('First blue').fill('kept');
    await page.keyboard.press('ArrowLeft');
    await page.evaluate('asked = false');
    save(source('Second'));
    await page.waitForFunction(() => Reflect.get(window, 'asked'));
    await page.evaluate('becomeIdle()');
    await expect(page.getByLabel('Second blue')).toBeFocused();
    await page.keyboard.type('!');
    await expect(page.getByLabel('Second blue')).toHaveValue('kep!t');
  });

  await test.step('errors show as text while the last good build runs', async () => {
    save(source('Broken', 'const = "<img src=x>";'));
    await expect(problems(page)).toContainText(/module\.tsx:5[^]*<img src=x>/);
    await expectAccessible(page);
    save(source('Broken', 'throw new Error("Out of ink");'));
    await expect(problems(page)).toContainText(/Out of ink[^]*src\/module\.tsx:5/);
    await expect(problems(page)).not.toContainText('does not build');
    await expect(page.getByLabel('Second blue')).toHaveValue('kep!t');
    save(source('Third'));
    await expect(page.getByLabel('Third blue')).toHaveValue('kep!t');
    await expect(problems(page)).toBeHidden();
  });

  await test.step('the proxy serves no other host, in either direction', async () => {
    const { origin } = new URL(url);
    expect(await statusOf(url, { headers: { Host: 'rebound.example' } })).toBe(403);
    expect(await statusOf(origin, { path: secondOrigin.url })).toBe(400);
    expect(await statusOf(origin, { path: secondOrigin.url.replace('http:', '') })).toBe(404);
    expect(await statusOf(`${url}away`, {})).toBe(302);
    const refused = await runMullion(['dev', '--site', `${site.url}away`], folder);
    expect(refused).toMatchObject({
      ok: false,
      stderr: expect.stringContaining('only to the site that you name'),
    });
    expect(secondOrigin.requests).toEqual([]);
  });

  await test.step('saves show while the site is down', async () => {
    await site.stop();
    save(source('Fourth'));
    await expect(page.getByLabel('Fourth blue')).toHaveValue('kep!t');
    await expect(problems(page)).toContainText('The last good one is used.');
  });

  expect(await interrupt()).toBe(0);
  await expect(problems(page)).toContainText('mullion dev has stopped');
  expect(readFileSync(file)).toEqual(manifest);
});

test('the harness shows the regions that package.json declares, as it changes', async ({
  page,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const save = writeModule(tempDir, { name: 'notes', dependsOn: ['math'] });
  save('export const = 1;');
  await page.goto((await start(dev(), tempDir)).url);
  await expect(problems(page)).toContainText('notes does not build');
  save(source('First'));
  await expect(page.getByText('This module declares no views.')).toBeVisible();
  await page.getByLabel('Another region').fill('MathRegion');
  await page.keyboard.press('Enter');
  await page.getByLabel('First').fill('kept');

  writeFileSync(join(tempDir, 'package.json'), '{');
  await expect(problems(page)).toContainText('package.json is not valid JSON');
  const views = [view, { region: 'SideRegion', id: 'side' }];
  writeProject(tempDir, { mullion: { name: 'notes', views }, files: {} });
  await expect(page.getByRole('region', { name: 'SideRegion' })).toBeVisible();
  await expect(problems(page)).toBeHidden();

  renameSync(join(tempDir, 'src/module.tsx'), join(tempDir, 'src/index.tsx'));
  writeFileSync(join(tempDir, 'src/index.tsx'), source('Moved'));
  await expect(page.getByLabel('Moved')).toHaveValue('kept');
  await expectAccessible(page);
});

test('a save shows at once, and the terminal and the console say once that a release would wait', async ({
  page,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const draft = (label: string) => `export function activate({ regions }) {
    const title = 'Nötes\\u001b[2J\\n<b>';
    regions.add('MathRegion', { id: 'notes', title, view: () => <input aria-label="${label}" /> });
  }`;
  const warnings: string[] = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const save = writeModule(tempDir, { name: 'notes', views: [view] });
  save(draft('First'));
  const { url, log } = await start(dev(), tempDir);
  await page.goto(url);

  for (const [label, next] of [
    ['First', 'Second'],
    ['Second', 'Third'],
  ] as const) {
    await page.getByRole('textbox', { name: label }).fill('a draft');
    save(draft(next));
    await expect(page.getByRole('textbox', { name: next })).toHaveValue('');
  }

  const advice =
    /A real release of 'notes' would wait here\. The view [^]* call useUnsavedWork\(hasWork\) in it\./;
  expect(warnings.filter((text) => text.includes('would wait'))).toEqual([expect.stringMatching(advice)]);
  await expect.poll(log).toMatch(advice);
  expect(log().match(/would wait/g)).toHaveLength(1);
  expect(log()).toContain("The view 'Nötes [2J <b>' of 'notes' may hold work");
  await expect(problems(page)).toBeHidden();
});

test("a shell reloads at a save, with the modules of a site's folder", async ({
  page,
  openSite,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const site = await openSite('calculator');
  renameSync(join(site.dir, 'manifest.json'), join(site.dir, 'catalog.json'));
  const folder = join(tempDir, 'shell');
  const save = (heading: string) =>
    writeProject(folder, {
      mullion: { shell: true, manifest: 'catalog.json' },
      files: {
        'main.tsx': `import { bootstrap } from '@mullion/host';
          import { Region } from '@mullion/infrastructure/react';
          bootstrap({ shell: () => <><h1>${heading}</h1><Region name="MathRegion" kind="tabs" /></> });`,
      },
    });
  save('Before');
  const { url } = await start(dev('--site', site.dir), folder);
  await page.goto(url);
  await expect(page.getByRole('heading', { name: 'Before' })).toBeVisible();
  save('After');
  await expect(page.getByRole('heading', { name: 'After' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Add Two Integers' })).toBeVisible();
  expect((await (await fetch(`${url}catalog.json`)).json()).shell.version).toBe('1.0.0-dev');
});

test('npm run dev runs the whole calculator from its sources', async ({ page, start, allowErrors }) => {
  allowErrors(streamCut);
  const { url } = await start(['scripts/dev.js'], root);
  await page.goto(url);
  await expect(page.getByRole('tabpanel').getByRole('textbox').first()).toBeVisible();
  const { modules, settings } = await (await fetch(`${url}manifest.json`)).json();
  expect(settings.integerWidth).toBe(32);
  expect(modules).toContainEqual(
    expect.objectContaining({ name: 'math', entry: expect.stringContaining('/__mullion/builds/') }),
  );
  await expect(problems(page)).toBeHidden();
});

test('a site may be a bucket', async ({ openSite, tempDir, start }) => {
  // The proxy only gets objects, which any file server answers as S3 does.
  const site = await openSite('calculator', { subPath: 'bucket/prefix' });
  writeModule(tempDir, { name: 'notes' });
  const { url } = await start(dev('--site', 's3://bucket/prefix'), tempDir, {
    AWS_ENDPOINT_URL: site.origin,
    AWS_ENDPOINT_URL_S3: site.origin,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  const { modules } = await (await fetch(`${url}manifest.json`)).json();
  expect(modules.map(({ name }: { name: string }) => name)).toEqual(
    expect.arrayContaining(['math', 'notes']),
  );
});

test('a wrong folder or site is refused with one message', async ({ tempDir }) => {
  expect((await runMullion(['dev'], tempDir)).stderr).toMatch(/^mullion: There is no .*package\.json.*\n$/);
  writeModule(tempDir, { name: 'notes' });
  expect((await runMullion(['dev', '--site', 'nowhere'], tempDir)).stderr).toContain("'nowhere'");
  expect((await runMullion(['dev', '--site', 'src'], tempDir)).stderr).toContain('has no index.html');
});
