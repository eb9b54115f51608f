import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { readPackage } from '../../scripts/workspace/read-package.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';
import { road } from '../support/terminal.ts';

const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
const named = (page, role, name) => page.getByRole(role, { name, exact: true });

test("the root package depends on just what the CLI needs of other people's packages", () => {
  const needed = ['packages/manifest', 'packages/cli']
    .flatMap((folder) => Object.entries(readPackage(join(root, folder)).dependencies))
    .filter(([name]) => !name.startsWith('@mullion/'));
  expect(readPackage(root).dependencies).toEqual(Object.fromEntries(needed));
});

road('TEAM-1 a team goes from the tarball to a release, and back', async ({ terminal, tempDir, context }) => {
  test.setTimeout(480_000);
  const { run, mullion, install, start, registry } = terminal;
  const [tool, created, tally, site] = ['tool', 'new/tally', 'clone', 'site'].map((path) =>
    join(tempDir, path),
  );
  const tarball = join(tempDir, `mullion-${readPackage(root).version}.tgz`);
  const page = await context.newPage();

  await test.step('pack, install, and see the demo', async () => {
    await run(root, 'npm', 'pack', '--pack-destination', tempDir);
    writeWhole(join(tool, 'package.json'), '{}');
    await install(tool, '--no-audit', tarball);

    await page.goto(await start(tool, 'demo'));
    await named(page, 'textbox', 'Integer One').fill('12');
    await named(page, 'textbox', 'Integer Two').fill('30');
    await named(page, 'button', 'Calculate').click();
    await expect(named(page, 'status', 'Total')).toHaveText('42');
  });

  await test.step('create a module, and install it in a clone', async () => {
    await mullion(tool, 'create', created);
    await run(created, 'git', 'init');
    writeWhole(join(created, '.git/info/exclude'), '*.tgz\nvendor/\n');
    await run(created, 'git', 'add', '.');
    const author = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    await run(created, 'git', ...author, 'commit', '-m', 'Start');
    await run(tempDir, 'git', 'clone', created, tally);
    await install(tally);
    expect(await mullion(tally, 'update', tarball)).toContain('already holds');
  });

  await test.step('use contract packages, with their types', async () => {
    const shop = {
      'package.json': JSON.stringify({
        name: '@mullion/shop',
        version: '1.0.0',
        type: 'module',
        exports: './index.js',
        peerDependencies: { '@mullion/infrastructure': '^1.0.0' },
      }),
      'index.js': `import { defineEvent } from '@mullion/infrastructure';
        export const sold = defineEvent('shop/sold');`,
      'index.d.ts': `export const sold: import('@mullion/infrastructure').EventToken<number>;`,
    };
    for (const [file, text] of Object.entries(shop)) writeWhole(join(tempDir, 'shop', file), text);
    await mullion(tally, 'update', '../shop');
    await install(tally);
    writeWhole(
      join(tally, 'src/contracts.test.ts'),
      `import { calculated } from '@mullion/calculator';
      import type { EventToken } from '@mullion/infrastructure';
      import { sold } from '@mullion/shop';
      // @ts-expect-error Neither has text as its payload.
      export const one: EventToken<string> = calculated;
      // @ts-expect-error
      export const two: EventToken<string> = sold;
      it('has them', () => expect([calculated.id, sold.id]).toEqual(['calculator/calculated', 'shop/sold']));`,
    );
  });

  await test.step('test and build', async () => {
    expect(await run(tally, 'npm', 'test')).toMatch(/Tests: +2 passed/);
    expect(await run(tally, 'npm', 'run', 'e2e')).toContain('1 passed');
    await run(tally, 'npm', 'run', 'check');
    expect(await run(tally, 'npx', '--no', 'mullion', 'build')).toContain('Built tally 1.0.0');
    expect(await run(tally, 'git', 'status', '--porcelain')).not.toMatch(/dist|node_modules|test-results/);
  });

  await mullion(tally, 'demo', '--out', site);
  edit(join(site, 'manifest.json'), /"pollSeconds": \d+/, '"pollSeconds": 0.2');
  const url = await start(tally, 'serve', site);
  await page.goto(url);
  await named(page, 'textbox', 'Integer One').fill('7');
  await page.evaluate(() => (window.neverReloaded = true));

  await test.step('develop inside the site, and alone', async () => {
    const [inside, alone] = await Promise.all([start(tally, 'dev', '--site', url), start(tally, 'dev')]);
    const dev = await context.newPage();
    await dev.goto(alone);
    await expect(named(dev, 'button', 'Add one')).toBeVisible();

    await dev.goto(inside);
    await named(dev, 'tab', 'tally').click();
    await named(dev, 'button', 'Add one').click();
    edit(join(tally, 'src/counter-view.tsx'), 'Count:', 'Clicks:');
    await expect(dev.getByText('Clicks: 1')).toBeVisible({ timeout: 30_000 });
    await dev.close();
  });

  await test.step('publish, canary, promote, roll back and remove, under one open page', async () => {
    const release = (...args) => mullion(tally, ...args, '--site', site);
    const listed = () => JSON.parse(readFileSync(join(site, 'manifest.json'), 'utf8')).modules.at(-1);
    await expect(named(page, 'tab', 'tally')).toHaveCount(0);

    await release('publish', 'dist');
    await named(page, 'tab', 'tally').click();
    await named(page, 'button', 'Add one').click();
    await expect(page.getByText('Count: 1')).toBeVisible();

    await mullion(tally, 'build', '--release', '1.1.0');
    await release('publish', 'dist', '--canary', '100');
    await expect(page.getByText('Clicks: 1')).toBeVisible();
    await release('publish', 'dist', '--canary', '0');
    await expect(page.getByText('Count: 1')).toBeVisible();
    expect(listed()).toMatchObject({ version: '1.0.0', canary: { version: '1.1.0' } });

    await release('promote', 'tally');
    await expect(page.getByText('Clicks: 1')).toBeVisible();
    expect(listed()).toMatchObject({ version: '1.1.0', fallback: { version: '1.0.0' } });

    await release('rollback', 'tally');
    await expect(page.getByText('Count: 1')).toBeVisible();

    await release('remove', 'tally');
    await expect(named(page, 'tab', 'tally')).toHaveCount(0);
    await named(page, 'tab', 'Add Two Integers').click();
    await expect(named(page, 'textbox', 'Integer One')).toHaveValue('7');
    expect(await page.evaluate(() => window.neverReloaded)).toBe(true);
  });

  await test.step('create a shell, whose test and types pass', async () => {
    const shell = join(tempDir, 'portal');
    await mullion(tally, 'create', shell, '--shell');
    // A shell lists the packages that a module does, so it can do without an install of its own.
    const packages = (folder) => ({
      ...readPackage(folder).dependencies,
      ...readPackage(folder).devDependencies,
    });
    expect(packages(shell)).toEqual({ ...packages(created), '@mullion/calculator': undefined });
    symlinkSync(join(tally, 'node_modules'), join(shell, 'node_modules'));

    expect(await run(shell, 'npm', 'test')).toMatch(/Tests: +1 passed/);
    expect(await run(shell, 'npm', 'run', 'e2e')).toContain('1 passed');
    await run(shell, 'npm', 'run', 'check');
  });

  await test.step('no registry was asked for an @mullion name', async () => {
    expect(registry.requests).toEqual([]);
    await expect(run(tally, 'npm', 'view', '@mullion/cli')).rejects.toThrow('404');
    expect(registry.requests).toEqual(['/@mullion%2fcli']);
  });
  await page.close();
});
