import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from '../../scripts/workspace/read-package.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, expectAccessible } from '../support/index.ts';
import { road as test } from '../support/terminal.ts';

const guide = readFileSync(join(root, 'docs/getting-started/first-portal.md'), 'utf8');

test('the first guide leads from an empty folder to two modules, a release and a rollback', async ({
  terminal,
  tempDir,
  context,
}) => {
  test.setTimeout(480_000);
  const page = await context.newPage();
  const tarball = `mullion-${readPackage(root).version}.tgz`;
  await terminal.run(root, 'npm', 'pack', '--pack-destination', tempDir);
  const work = join(tempDir, 'work');
  let cwd = work;
  mkdirSync(cwd);

  async function type(line) {
    const [program, ...args] = line.replace(`path/to/${tarball}`, join(tempDir, tarball)).split(' ');
    const installed = join(work, 'portal/node_modules');
    if (program === 'cd') cwd = join(cwd, args[0]);
    else if (args[1] === 'serve') await page.goto(await terminal.start(cwd, ...args.slice(1)));
    // All three projects list the same packages.
    else if (line === 'npm install' && existsSync(installed))
      symlinkSync(installed, join(cwd, 'node_modules'));
    else await terminal.run(cwd, program, ...(program === 'npx' ? ['--no', '--'] : []), ...args);
  }

  async function follow(step) {
    const text = guide.split(/^## /m).find((section) => section.startsWith(`${step}. `));
    const file = () => join(cwd, 'src/module.tsx');
    const [, from, to] = /change `(.+?)` to `(.+?)`/.exec(text) ?? [];
    if (from) writeFileSync(file(), readFileSync(file(), 'utf8').replace(from, to));
    for (const [, language, code] of text.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
      if (language === 'tsx') writeFileSync(file(), code);
      else for (const line of code.trim().split('\n')) await type(line);
    }
    // As when the reader comes back to the page's tab.
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  }

  for (const step of [1, 2, 3]) await follow(step);
  await expect(page.getByRole('tab')).toHaveText(['orders']);
  await expect(page).toHaveURL(/\/orders$/);

  await follow(4);
  await page.getByRole('tab', { name: 'customers' }).click();
  await page.evaluate(() => (window.neverReloaded = true));
  await page.getByRole('link', { name: 'See the orders' }).click();
  await expect(page.getByRole('button', { name: 'Add one' })).toBeVisible();
  await page.goBack();
  await page.getByLabel('Note').fill('Call back');
  await expectAccessible(page);

  const heading = page.getByRole('heading', { level: 2 });
  await Promise.all([page.waitForResponse(/customers\/1\.1\.0/, { timeout: 120_000 }), follow(5)]);
  await page.getByLabel('Note').press('!');
  await expect(heading).toHaveText('Customers');
  await page.getByLabel('Note').clear();
  await expect(heading).toHaveText('Our customers');

  await follow(6);
  await expect(heading).toHaveText('Customers');
  expect(await page.evaluate(() => window.neverReloaded)).toBe(true);
  expect(terminal.registry.requests).toEqual([]);
  await page.close();
});
