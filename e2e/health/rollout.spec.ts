import { freeze, listChanges, rollback } from '@mullion/cli/internal';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { test as base, type TestSite } from '../release/test.ts';
import { expect, runMullion } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { prepareCanary } from './prepare-canary.ts';

interface StandIn {
  url: string;
  looks: number;
  /** A number is sent as a status, a string as it is, and anything else as JSON. */
  answer(request: IncomingMessage): unknown;
}

const hostile = 'Bad\u001b[2J\r\n9  forged\u2028row\u202e\u009b';
const tamed = 'Bad\uFFFD[2J 9  forged row\uFFFD\uFFFD';

/** At each of these percentages, 1,000 browsers on either side, of which `failed` fail in the canary. */
function health(percents: number[], failed = 0, canary = '2.0.0') {
  const release = (version: string, failed: number) => ({
    name: 'tally',
    version,
    browsers: 1000 * percents.length,
    failed: failed * percents.length,
    steps: percents.map((percent) => ({ step: `${canary}@${percent}`, browsers: 1000, failed })),
    errors: failed ? [{ message: hostile, source: 'src/save.ts:3', count: failed }] : [],
  });
  return { formatVersion: 1, more: true, releases: [release('1.0.0', 0), release(canary, failed)] };
}

const argsFor = (monitor: StandIn) => ['rollout', 'tally', '--monitor', monitor.url, '--json'];

const test = base.extend<{
  monitor: StandIn;
  rollOut(...flags: string[]): Promise<{ ok: boolean; stderr: string } & Record<string, unknown>>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async monitor({}, provide) {
    const monitor: StandIn = { url: '', looks: 0, answer: () => health([5, 25, 50]) };
    const server = createServer(async (request, response) => {
      monitor.looks++;
      const answer = request.url === '/health.json' ? await monitor.answer(request) : 404;
      if (typeof answer === 'number') response.writeHead(answer).end();
      else response.end(typeof answer === 'string' ? answer : JSON.stringify(answer));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    monitor.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await provide(monitor);
    server.close().closeAllConnections();
  },
  async rollOut({ site, dist, monitor }, provide) {
    await prepareCanary(site, dist, 5);
    await provide(async (...flags) => {
      const { ok, stdout, stderr } = await site.run(
        ...argsFor(monitor),
        '--min-time',
        '0s',
        '--max-time',
        '30s',
        ...flags,
      );
      return { ...JSON.parse(stdout), ok, stderr };
    });
  },
});

const percentOf = async (site: TestSite) => (await site.entry('tally'))?.canary?.percent;
const editCanary = (site: TestSite, fields: object) =>
  site.edit(({ modules }) => Object.assign(modules[0]!.canary as object, fields));

test('HLT-9 a sound canary goes through the steps and is promoted, with the figures in the log', async ({
  site,
  monitor,
  rollOut,
}) => {
  await editCanary(site, { seed: 'kept' });
  const canaries: unknown[] = [];
  monitor.answer = async () => {
    canaries.push(JSON.parse((await site.text('manifest.json'))!).modules[0].canary);
    return health([5, 25, 50]);
  };
  expect(await rollOut('--by', 'ada', '--note', 'Friday')).toMatchObject({
    ok: true,
    outcome: 'promoted',
    changed: true,
  });
  expect(canaries).toMatchObject([5, 25, 50].map((percent) => ({ percent, seed: 'kept' })));
  expect(await site.versions('tally')).toBe('2.0.0 1.0.0 -');
  expect((await listChanges(site.storage, 'tally', { limit: 3 })).changes).toMatchObject([
    { action: 'promote', by: 'ada', note: expect.stringMatching(/^Friday \(At 50 %: .* 0 of 1000 /) },
    { message: 'gave 2.0.0 to 50 % of browsers' },
    { message: 'gave 2.0.0 to 25 % of browsers' },
  ]);
  expect(await rollOut('--expect', '2.0.0')).toMatchObject({ ok: true, outcome: 'promoted', changed: false });
});

test('HLT-9 a bad canary goes back before --min-time, and its error stays text', async ({
  site,
  monitor,
  rollOut,
}) => {
  monitor.answer = () => health([5], 200);
  expect(await rollOut('--dry-run')).toMatchObject({
    outcome: 'rolled-back',
    changed: false,
    wouldChange: true,
    message: expect.stringContaining('Would take back'),
  });
  expect(await percentOf(site)).toBe(5);

  const culprit = `at src/save.ts:3: "${tamed}"`;
  expect(await rollOut('--min-time', '1h')).toMatchObject({
    ok: false,
    outcome: 'rolled-back',
    message: expect.stringContaining(culprit),
  });
  expect(await site.versions('tally')).toBe('1.0.0 - -');
  const [last] = (await listChanges(site.storage, 'tally')).changes;
  expect(last).toMatchObject({ action: 'rollback', note: expect.stringContaining(culprit) });
  expect(last?.note).toContain('200 of 1000');
});

test('HLT-9 killed, it goes on from the percentage in the manifest and the time in the log', async ({
  site,
  monitor,
  rollOut,
}) => {
  monitor.answer = () => health([5]);
  const child = spawn(process.execPath, [
    mullionBin,
    ...argsFor(monitor),
    '--site',
    site.address,
    '--min-time',
    '0s',
  ]);
  try {
    await expect.poll(() => monitor.looks).toBeGreaterThan(1);
  } finally {
    child.kill('SIGKILL');
  }
  await once(child, 'exit');
  expect(await percentOf(site)).toBe(25);

  monitor.answer = () => health([25, 50]);
  const log = (await site.text('.log/tally.json'))!;
  const lookOnce = () => rollOut('--min-time', '1h', '--max-time', '0s');
  await site.storage.delete('.log/tally.json');
  expect(await lookOnce()).toMatchObject({ outcome: 'undecided', changed: false });
  await site.storage.write('.log/tally.json', Buffer.from(log.replace(/"time":"\d+/g, '"time":"2020')));
  // An outage starts the step's time again, whether the monitor tells of it or the command meets it.
  monitor.looks = 0;
  monitor.answer = () => ({ ...health([25, 50]), uptime: 5 });
  expect(await lookOnce()).toMatchObject({ changed: false, message: expect.stringContaining('not yet run') });
  monitor.answer = () => (monitor.looks === 2 ? 503 : health([25, 50]));
  expect(await rollOut('--min-time', '1h', '--max-time', '1s')).toMatchObject({ changed: false });
  monitor.answer = () => health([25, 50]);
  expect(await lookOnce()).toMatchObject({ outcome: 'undecided', changed: true });
  expect(await percentOf(site)).toBe(50);
});

test('HLT-9 it touches nothing once someone else has changed the releases, even just before its write', async ({
  site,
  dist,
  monitor,
  rollOut,
}) => {
  const cases: [failed: number, meddle: () => Promise<unknown>, message: string][] = [
    [0, () => editCanary(site, { percent: 1 }), 'set to 1 %'],
    [200, () => site.publish(dist.module('tally', '3.0.0'), { canary: 5 }), 'The canary is now 3.0.0'],
    [200, () => rollback(site.storage, 'tally'), 'has been taken back'],
  ];
  for (const [failed, meddle, message] of cases) {
    let manifest;
    monitor.answer = async () => {
      const { version } = (await site.entry('tally'))!.canary!;
      await meddle();
      manifest = await site.text('manifest.json');
      return health([1, 5], failed, version);
    };
    expect(await rollOut()).toMatchObject({
      ok: false,
      outcome: 'undecided',
      message: expect.stringContaining(message),
    });
    expect(await site.text('manifest.json')).toBe(manifest);
  }
});

test('HLT-9 it waits out a monitor and a site that fail for a while', async ({ site, monitor, rollOut }) => {
  const manifest = Buffer.from((await site.text('manifest.json'))!);
  const nonsense = [503, '<html>', { formatVersion: 1, releases: [{ name: 'tally' }] }];
  monitor.answer = async () => {
    if (nonsense.length > 0) return nonsense.shift();
    await site.storage.write('manifest.json', Buffer.from('{'));
    return health([]);
  };
  const child = spawn(process.execPath, [
    mullionBin,
    ...argsFor(monitor),
    '--site',
    site.address,
    '--min-time',
    '0s',
  ]);
  const exit = once(child, 'exit');
  let progress = '';
  child.stderr.on('data', (text) => (progress += text));
  try {
    await expect
      .poll(() => progress, { intervals: [100] })
      .toMatch(/status 503[^]*no JSON[^]*version[^]*manifest/);
    monitor.answer = () => health([5, 25, 50]);
    await site.storage.write('manifest.json', manifest);
    expect(await exit).toEqual([0, null]);
  } finally {
    child.kill();
  }
  expect(await rollOut()).toMatchObject({ ok: false, error: { code: 'NO_CANARY' } });
});

test('HLT-9 silence, or a monitor that stays down, ends undecided', async ({ site, monitor, rollOut }) => {
  for (const [answer, message] of [
    [health([]), 'No browser has reported'],
    [500, 'status 500'],
  ] as const) {
    monitor.answer = () => answer;
    expect(await rollOut('--max-time', '300ms')).toMatchObject({
      ok: false,
      outcome: 'undecided',
      message: expect.stringContaining(message),
    });
  }
  expect(await percentOf(site)).toBe(5);
});

test('HLT-9 what could never be decided is refused at once', async ({ site, monitor, rollOut }) => {
  const refusal = async (...flags: string[]) => (await rollOut(...flags)).error;
  expect(await refusal('--steps', '50,5')).toMatchObject({ code: 'INVALID_USAGE' });
  expect(await refusal('--expect', '1.9.0')).toMatchObject({ code: 'UNEXPECTED_VERSION' });
  await editCanary(site, { percent: 100 });
  expect(await refusal()).toMatchObject({
    code: 'CANARY_NOT_COMPARABLE',
    message: expect.stringContaining('100 %'),
  });
  await editCanary(site, { percent: 5, version: undefined });
  expect(await refusal()).toMatchObject({
    code: 'CANARY_NOT_COMPARABLE',
    message: expect.stringContaining('no version'),
  });
  await site.edit((manifest) => delete manifest.settings);
  expect(await refusal()).toMatchObject({ code: 'NO_MONITOR' });
  expect(monitor.looks).toBe(0);
});

test("HLT-9 a created module's workflow ends in a rollout that runs as written", async ({
  site,
  dist,
  monitor,
}) => {
  await prepareCanary(site, dist, 5);
  monitor.answer = () => health([5], 200);
  const workflow = readFileSync(
    join(root, 'packages/cli/templates/module/_github/workflows/pipeline.yml'),
    'utf8',
  );
  const [, line] = [...workflow.matchAll(/- run: npx mullion (.*)/g)].at(-1)!;
  const values: Record<string, string> = {
    '"$SITE"': site.address,
    '"$MODULE"': 'tally',
    '"$VERSION"': '2.0.0',
    '"$MONITOR"': monitor.url,
  };
  const { stdout } = await runMullion(line!.split(' ').map((arg) => values[arg] ?? arg));
  expect(stdout).toContain('Took back the canary tally 2.0.0');
});

test('HLT-7 health gives the counts and errors, as JSON or as a table', async ({ monitor }) => {
  const login = `Basic ${btoa('ada:se@cret')}`;
  monitor.answer = ({ headers }) => (headers.authorization === login ? health([5], 200) : 401);
  const run = (...flags: string[]) =>
    runMullion(['health', '--monitor', monitor.url.replace('//', '//ada:se%40cret@'), ...flags]);
  expect(JSON.parse((await run('--json')).stdout).releases[1]).toMatchObject({
    name: 'tally',
    version: '2.0.0',
    browsers: 1000,
    failed: 200,
    errors: [{ message: tamed, source: 'src/save.ts:3' }],
  });
  expect((await run()).stdout.split('\n')).toEqual([
    'NAME   VERSION  BROWSERS  FAILING  RATE',
    'tally  2.0.0    1000      200      20 %',
    'tally  1.0.0    1000      0        0 %',
    '',
    'Errors of tally 2.0.0:',
    `  200 ×  src/save.ts:3  ${tamed.replace('  ', ' ')}`,
    '',
  ]);

  monitor.answer = () => ({ ...health([5]), formatVersion: 2 });
  const { ok, stderr } = await run();
  expect(ok).toBe(false);
  expect(stderr).toContain(
    `Cannot read ${monitor.url}/health.json (its 'formatVersion' is missing or wrong)`,
  );
});

test('TEAM-9 in a freeze, a rollout raises no canary but takes back a bad one', async ({
  site,
  monitor,
  rollOut,
}) => {
  await freeze(site.storage, { note: 'Stocktaking' });
  expect(await rollOut()).toMatchObject({
    outcome: 'undecided',
    changed: false,
    message: expect.stringContaining('Stocktaking'),
  });
  monitor.answer = () => health([5], 500);
  expect(await rollOut()).toMatchObject({ outcome: 'rolled-back' });
});
