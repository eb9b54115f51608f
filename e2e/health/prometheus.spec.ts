import { startMonitor, type Monitor } from '@mullion/cli/internal';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePorts } from '../../scripts/checks/find-free-ports.js';
import { reasonToSkip } from '../../scripts/checks/programs.js';
import { startDaemon } from '../../scripts/checks/start-daemon.js';
import { root } from '../../scripts/workspace/root.js';
import { test } from '../release/test.ts';
import { expect, runMullion } from '../support/index.ts';
import { prepareCanary } from './prepare-canary.ts';

/** Runs deploy/prometheus.yml with these monitors as its targets, and a quicker pace. */
async function startPrometheus(folder: string, monitors: Monitor[]) {
  const targets = monitors.map(({ admin }) => new URL(admin).host);
  const config = readFileSync(join(root, 'deploy/prometheus.yml'), 'utf8')
    .replace(/targets: .*/, `targets: ${JSON.stringify(targets)}`)
    .replace(/scrape_interval: .*/, 'scrape_interval: 500ms');
  writeFileSync(join(folder, 'prometheus.yml'), config);
  const [port] = await findFreePorts(1);
  const args = [
    `--config.file=${join(folder, 'prometheus.yml')}`,
    `--storage.tsdb.path=${join(folder, 'prometheus')}`,
    `--web.listen-address=127.0.0.1:${port}`,
  ];
  return { url: `http://127.0.0.1:${port}`, ...startDaemon('prometheus', args, 'SIGKILL') };
}

const message = 'No "total" in C:\\cart';

async function report({ intake }: Monitor, count: number, kind: 'ran' | 'failed', version: string) {
  const error = kind === 'failed' ? { phase: 'uncaught', message, stack: '' } : undefined;
  const reports = Array(count).fill({ module: 'tally', version, step: '2.0.0@50', kind, error });
  const response = await fetch(intake, {
    method: 'POST',
    body: JSON.stringify({ formatVersion: 1, reports }),
  });
  expect(response.ok).toBe(true);
}

test('HLT-13 health and rollout add up two monitors through Prometheus, though one has gone', async ({
  site,
  dist,
  tempDir,
}) => {
  test.skip(Boolean(reasonToSkip('prometheus')), reasonToSkip('prometheus'));
  await prepareCanary(site, dist, 50);
  const start = (name: string) =>
    startMonitor({ site: site.address, data: join(tempDir, name), port: 0, adminPort: 0 });
  const [first, second] = [await start('first.json'), await start('second.json')];
  // Before the first scrape, and too few for a verdict by themselves.
  await report(first, 10, 'ran', '1.0.0');
  await report(first, 10, 'ran', '2.0.0');
  await report(first, 6, 'failed', '2.0.0');

  const prometheus = await startPrometheus(tempDir, [first, second]);
  const ask = async (...args: string[]) =>
    JSON.parse((await runMullion([...args, '--prometheus', prometheus.url, '--json'])).stdout);
  const rollOut = (...flags: string[]) =>
    ask('rollout', 'tally', '--site', site.address, '--steps', '50', ...flags);
  const untilHealth = (expected: Record<string, unknown>) =>
    expect.poll(() => ask('health'), { timeout: 30_000 }).toMatchObject(expected);
  const withCanary = (fields: object) => ({
    releases: expect.arrayContaining([
      expect.objectContaining({ name: 'tally', version: '2.0.0', ...fields }),
    ]),
  });
  try {
    await untilHealth(withCanary({ browsers: 10, failed: 6 }));
    expect(await rollOut('--dry-run')).toMatchObject({
      outcome: 'undecided',
      message: expect.stringContaining('6 of 10'),
    });

    await first.close();
    await report(second, 10, 'ran', '1.0.0');
    await report(second, 5, 'ran', '2.0.0');
    await report(second, 6, 'failed', '2.0.0');
    const sums = { browsers: 15, failed: 12 };
    await untilHealth(
      withCanary({ ...sums, steps: [{ step: '2.0.0@50', ...sums }], errors: [{ message, count: 12 }] }),
    );
    expect(await rollOut('--max-time', '20s')).toMatchObject({
      outcome: 'rolled-back',
      message: expect.stringMatching(/12 of 15 .* 0 of 20 /),
    });
    expect(await site.versions('tally')).toBe('1.0.0 - -');

    await second.close();
    await untilHealth({ ...withCanary(sums), warnings: [expect.stringContaining('reaches no monitor')] });
    await site.publish(dist.module('tally', '2.0.0'), { canary: 50 });
    expect(await rollOut('--max-time', '0s')).toMatchObject({
      outcome: 'undecided',
      message: expect.stringContaining('reaches no monitor'),
    });
  } finally {
    await Promise.all([prometheus.stop(), first.close(), second.close()]);
  }
});
