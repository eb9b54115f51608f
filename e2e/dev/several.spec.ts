import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, runMullion, writeProject } from '../support/index.ts';
import { dev, streamCut, test } from '../support/run-dev.ts';

const writeModule = (folder, name, region, code, mullion = {}) =>
  writeProject(folder, {
    mullion: { name, views: [{ region, id: name, title: name }], ...mullion },
    files: {
      'module.tsx': `import { defineModule } from '@mullion/infrastructure';
        export const module = defineModule({
          activate({ regions, services }) {
            ${code}
            regions.add('${region}', { id: '${name}', title: '${name}', view: () => <p>{text}</p> });
          },
        });`,
    },
  });

const writeShell = (folder) =>
  writeProject(folder, {
    mullion: { shell: true },
    files: {
      'main.tsx': `import { bootstrap } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        bootstrap({ shell: () => <main><h1>Our shell</h1><Region name="Left" /><Region name="Right" /></main> });`,
    },
  });

test('TEAM-10 two modules are developed at once, in the harness or with a shell', async ({
  page,
  tempDir,
  start,
  allowErrors,
}) => {
  allowErrors(streamCut);
  const provide = `services.provide({ id: 'tax' }, () => 20); const text = 'Tax office';`;
  writeModule(join(tempDir, 'tax'), 'tax', 'Left', provide);
  const use = `const text = 'Billed at ' + services.get({ id: 'tax' });`;
  writeModule(join(tempDir, 'bill'), 'bill', 'Right', use, { dependsOn: ['tax'] });
  writeShell(join(tempDir, 'shell'));

  const alone = await start(dev('bill', 'tax'), tempDir);
  await page.goto(alone.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('bill, tax');
  await expect(page.getByText('Billed at 20')).toBeVisible();
  const file = join(tempDir, 'tax/src/module.tsx');
  writeFileSync(file, readFileSync(file, 'utf8').replace('Tax office', 'Revenue'));
  await expect(page.getByText('Revenue')).toBeVisible({ timeout: 30_000 });
  await page.goto('about:blank');
  await alone.interrupt();

  await page.goto((await start(dev('bill', 'shell', 'tax'), tempDir)).url);
  for (const text of ['Our shell', 'Revenue', 'Billed at 20'])
    await expect(page.getByText(text)).toBeVisible();
});

test('TEAM-10 two shells, two modules of one name and a folder that is no project are refused', async ({
  tempDir,
}) => {
  for (const name of ['one', 'two']) writeShell(join(tempDir, name));
  for (const name of ['old', 'new']) writeModule(join(tempDir, name), 'tax', 'Left', '');
  mkdirSync(join(tempDir, 'empty'));
  for (const [folders, message] of [
    [['one', 'old', 'two'], "'one' and 'two' are both shells"],
    [['old', 'new'], "'old' and 'new' both hold the module 'tax'"],
    [['old', 'empty'], "'empty' cannot be developed. There is no "],
    [['old', 'gone'], "'gone' is not a folder"],
  ]) {
    const result = await runMullion(['dev', '--port', '0', ...folders], tempDir);
    expect(result).toMatchObject({ ok: false, stderr: expect.stringContaining(message) });
  }
});
