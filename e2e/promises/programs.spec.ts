import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test, writeProject } from '../support/index.ts';
import { unpackSite } from './archive.ts';
import { buildProgram, today, type Programs } from './build-program.ts';
import type { RecordedDepot } from './depot-page.ts';
import { notebookOf } from './notebook-page.ts';
import { readRecorded, releases, releasesWithDepot } from './releases.ts';

const reactTypes = join(root, 'node_modules/@types/react');
const settings = { owner: 'Ada', pollSeconds: 1 };

for (const release of releases) {
  const programs = readRecorded<Programs>(release, 'programs.json');

  test(`sources written against ${release.version} pass today's types`, ({ tempDir }) => {
    writeProject(tempDir, { files: programs.files });
    if (releasesWithDepot.includes(release)) {
      const { files } = readRecorded<RecordedDepot>(release, 'depot.json').programs;
      for (const [name, text] of Object.entries(files)) writeWhole(join(tempDir, 'src/depot', name), text);
    }
    const compilerOptions = {
      noEmit: true,
      types: ['@mullion/infrastructure/assets'],
      paths: { react: [reactTypes], 'react/*': [join(reactTypes, '*')] },
    };
    const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, include: ['src'] };
    writeWhole(join(tempDir, 'tsconfig.json'), JSON.stringify(config));

    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', tempDir], { encoding: 'utf8' });
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });

  test(`a module built by ${release.version} runs in today's shell, and is upgraded from and to`, async ({
    page,
    openSite,
    tempDir,
  }) => {
    unpackSite(release, tempDir);
    const oldBuild = (name: string) => join(tempDir, 'builds', name);
    const [shell, current] = [await buildProgram(programs, 'shell'), await buildProgram(programs, 'notes')];
    const site = await openSite({ shell, modules: ['notes-1.0.0', 'toolbar-1.0.0'].map(oldBuild), settings });
    const notebook = notebookOf(page);
    await page.goto(site.url);
    await notebook.expectWorking('1.0.0');

    /** The toolbar comes along with each upgrade, which would wait for what it has in `useState`. */
    async function renewToolbar() {
      const enable = (enabled) => site.editManifest(({ modules }) => (modules[1].enabled = enabled));
      enable(false);
      await page.getByRole('button', { name: 'Update now' }).click();
      await expect(page.getByText(/^Last of/)).toHaveCount(0);
      enable(true);
      await expect(page.getByText(/^Last of/)).toBeVisible();
    }

    const upgrades = [
      { version: today, build: current, added: 1 },
      { version: '2.0.0', build: oldBuild('notes-2.0.0'), added: 2 },
    ];
    for (const { version, build, added } of upgrades) {
      await renewToolbar();
      await notebook.draft.fill(`Typed before ${version}`);
      await site.addModule(build);
      await expect(notebook.heading).toHaveText(`Notes ${version}`);
      await expect(notebook.draft).toHaveValue(`Typed before ${version}`);
      await expect(notebook.draft).toBeFocused();
      await expect(page.getByText(`Added in this visit: ${added}`)).toBeVisible();
      await notebook.draft.clear();
      await notebook.expectWorking(version);
    }
    await expect(notebook.notes).toHaveText(['1.0.0', today, '2.0.0'].map((each) => `Written in ${each}`));
  });
}
