import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../../support/index.ts';
import { readStorage } from '../browser-storage.ts';
import { buildProgram, type ProgramName, type Programs } from '../build-program.ts';
import { notebookOf, visitorKey, type ShownNotebook, type Visitor } from '../notebook-page.ts';
import { runSteps } from '../run-steps.ts';
import { test } from '../test.ts';
import { siteSteps } from './site-steps.ts';
import { readSources, record, recordSite } from './this-release.ts';

const programs: Programs = {
  files: readSources('notebook'),
  packages: {
    shell: { entry: 'src/shell.tsx', title: 'Notebook' },
    notes: {
      entry: 'src/notes.tsx',
      views: [{ region: 'MainRegion', id: 'list' }],
      provides: ['notes/count'],
    },
    toolbar: { entry: 'src/toolbar.tsx', dependsOn: ['notes'] },
    spare: { entry: 'src/spare.ts', load: 'idle' },
  },
};
const releaseCounts: Record<ProgramName, number> = { shell: 1, notes: 4, toolbar: 1, spare: 3 };

test('the notebook: its builds, its site and what browsers store of it', async ({
  page,
  tempDir,
  server,
}) => {
  record('programs.json', programs);
  for (const [name, count] of Object.entries(releaseCounts) as [ProgramName, number][]) {
    for (let major = 1; major <= count; major++) {
      const version = `${major}.0.0`;
      const build = await buildProgram(programs, name, version);
      cpSync(build, join(tempDir, `builds/${name}-${version}`), { recursive: true });
    }
  }
  record('cli.json', { steps: siteSteps, results: await runSteps(siteSteps, tempDir) });
  recordSite(tempDir, 'site');

  const notebook = notebookOf(page);
  const visitors: Visitor[] = [];
  await page.goto(server.url);
  while (visitors.length < 8 || new Set(visitors.map(({ heading }) => heading)).size < 2) {
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    const heading = await notebook.heading.innerText();
    visitors.push({
      heading,
      record: await page.evaluate((key) => localStorage.getItem(key) ?? '', visitorKey),
    });
  }
  record('visitors.json', visitors);

  const notes = ['Buy milk', '<Fish> & "chips" 😀'];
  const shown: ShownNotebook = { heading: await notebook.heading.innerText(), notes, draft: 'Half a thou' };
  for (const note of notes) await notebook.add(note);
  await notebook.draft.fill(shown.draft);
  // Only what has been stored reaches another browser tab.
  const other = await page.context().newPage();
  await other.goto(server.url);
  await expect(notebookOf(other).notes).toHaveText(notes);
  await expect(notebookOf(other).draft).toHaveValue(shown.draft);
  await notebook.notes.last().getByRole('button').click();
  await expect(page).toHaveURL(/#view=note/);
  record('notebook.json', { shown, storage: await readStorage(page) });
});
