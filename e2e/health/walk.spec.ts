import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import { intakePath, monitorSite } from '../../scripts/sites/monitor-site.js';
import { serveApplication } from '../../scripts/sites/serve-application.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, runMullion, test } from '../support/index.ts';

const guide = readFileSync(join(root, 'docs/applications/portal.md'), 'utf8');

test("HLT-9 the portal's walk: real browsers fail to save, and rollout takes the canary back and names the line", async ({
  tempDir,
}) => {
  test.setTimeout(300_000);
  const [site, team] = [join(tempDir, 'site'), join(tempDir, 'orders')];
  await buildSite('portal', site, { settings: { monitor: intakePath } });
  const monitor = await monitorSite(site, 0);
  const server = await serveApplication('portal', site, { port: 0 }, monitor.before);

  const orders = join(root, 'apps/portal/orders');
  // Without it, the guide's `npx mullion` would ask the registry.
  expect(existsSync(join(orders, 'node_modules/.bin/mullion'))).toBe(true);
  for (const part of ['package.json', 'src'])
    cpSync(join(orders, part), join(team, part), { recursive: true });
  symlinkSync(join(orders, 'node_modules'), join(team, 'node_modules'), 'junction');
  const form = join(team, 'src/order-form.tsx');
  const lines = readFileSync(form, 'utf8').split('\n');
  const at = lines.findIndex((line) => line.includes('function submit')) + 1;
  writeFileSync(form, lines.toSpliced(at, 0, /`(throw .*?)`/.exec(guide)[1]).join('\n'));

  const [build, publish, rollout] = [...guide.matchAll(/^ +npx mullion (.*)/gm)].map(([, command]) =>
    command
      .split(' ')
      .map((word) =>
        word.endsWith('sites/portal')
          ? site
          : word.endsWith('.js')
            ? join(orders, word)
            : word.replace(/^http.*/, monitor.admin),
      ),
  );
  let visitors;
  try {
    for (const command of [build, publish])
      expect(await runMullion(command, team)).toMatchObject({ ok: true });
    const start = performance.now();
    visitors = spawn(process.execPath, [join(root, 'scripts/visit.js'), server.url]);
    let visits = '';
    visitors.stdout.on('data', (text) => (visits += text));
    const { ok, stdout, stderr } = await runMullion(rollout, team);
    const summary = `${visits.match(/^Browser/gm).length} browsers, ${Math.round((performance.now() - start) / 1000)} s`;
    test.info().annotations.push({ type: 'until the rollback', description: summary });

    expect(ok).toBe(false);
    expect(stdout + stderr).toContain(`src/order-form.tsx:${at + 1}`);
    expect(visits).toMatch(/could not save[^]*saved|saved[^]*could not save/);
    const { modules } = JSON.parse((await runMullion(['list', '--site', site, '--json'])).stdout);
    expect(modules[0]).toMatchObject({ name: 'orders', version: '1.0.0' });
    expect(modules[0].canary).toBeUndefined();
  } finally {
    visitors?.kill('SIGINT');
    await Promise.all([server.close(), monitor.close()]);
  }
});
