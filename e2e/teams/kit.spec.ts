import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { hashFiles } from '../../scripts/workspace/hash-files.js';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { buildModule, expect, test, writeProject } from '../support/index.ts';
import { runPlaywright } from './run-playwright.ts';

const notes = `import { defineModule } from '@mullion/infrastructure';
async function print() {
  throw new Error('Out of ink');
}
const jam = () => Promise.reject('Paper jam');
const view = () => <p><input aria-label="Note" /><button onClick={print}>Print</button><button onClick={jam}>Jam</button></p>;
export const notes = defineModule({
  activate: ({ regions }) => regions.add('MathRegion', { id: 'notes', title: 'Notes', view }),
});`;

const noisy = `import { defineModule } from '@mullion/infrastructure';
export const noisy = defineModule({
  activate: ({ events }) => events.subscribe({ id: 'poke' }, () => { throw new Error('Not yours'); }),
});`;

const config = `import { appendFileSync } from 'node:fs';
export default {
  webpack(config) {
    appendFileSync('builds.log', 'built;');
    return config;
  },
};`;

const specs = `import { expect, test } from '@mullion/testing/playwright';
test('own error', ({ page }) => page.getByRole('button', { name: 'Print' }).click());

test('expected error', async ({ page, site }) => {
  site.expectError(/ink/);
  await page.getByRole('button', { name: 'Print' }).click();
  await site.publish('poke');
  await Promise.all([page.waitForEvent('pageerror'), page.getByRole('button', { name: 'Jam' }).click()]);
  await page.goto('/manifest.json');
  await expect(page.locator('body')).toContainText('1.0.0-test');
  await expect(page.locator('body')).not.toContainText('monitor');
});

test('refusals', async ({ page, site }) => {
  await expect(site.upgrade()).rejects.toThrow('Call site.openLive() first');
  await expect(site.fail('nobody')).rejects.toThrow(/no module 'nobody'. It has: .*math/);
  await expect(site.rollBack({ waits: true })).rejects.toThrow('did not wait');
  await page.getByRole('textbox', { name: 'Note' }).fill('Draft');
  await expect(site.upgrade()).rejects.toThrow(/upgrade of 'notes' waits.*Notes/);
});

test.describe(() => {
  test.use({ siteAddress: '' });
  test('no stack', ({ page }) => page.getByRole('button', { name: 'Jam' }).click());
});`;

test("TEAM-1 a module's error fails its test with the source line, but not an expected one or a neighbour's", async ({
  openSite,
  tempDir,
}) => {
  test.setTimeout(240_000);
  const site = await openSite();
  await site.addModule(await buildModule({ name: 'noisy', files: { 'module.ts': noisy } }));
  site.editManifest(({ settings }) => (settings.monitor = `${site.url}reports`));
  const before = hashFiles(listFiles(site.dir));
  const folder = writeProject(join(tempDir, 'notes'), {
    mullion: {
      name: 'notes',
      load: 'on-demand',
      views: [{ region: 'MathRegion', id: 'notes', title: 'Notes', order: 99 }],
    },
    files: { 'module.tsx': notes },
  });
  writeWhole(join(folder, 'mullion.config.js'), config);
  writeWhole(join(folder, 'playwright.config.js'), "export default { build: { external: ['**/dist/**'] } };");
  writeWhole(join(folder, 'notes.spec.js'), specs);

  // The failure ends its worker, so the other tests run in a second one.
  const output = await runPlaywright(folder, site.dir, join(tempDir, 'out'));
  expect(output).toMatch(/2 failed\s+notes.spec.js\S+ › own error.*\s+\S+ › no stack[^]*2 passed/);
  expect(output).toContain("may be another team's: Paper jam");
  expect(output).toContain('notes failed: Paper jam');
  expect(output).toMatch(/notes 1.0.0-test failed.*Out of ink\s+.*src\/module.tsx:3\s+throw new Error/);
  expect(readFileSync(join(folder, 'builds.log'), 'utf8')).toBe('built;');
  expect(hashFiles(listFiles(site.dir))).toBe(before);
  expect(site.requests).toEqual([]);
});
