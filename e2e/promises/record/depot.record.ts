import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildRemote } from '../../remotes/build-remote.ts';
import { widget } from '../../remotes/projects.ts';
import { expect } from '../../support/index.ts';
import { untilStored } from '../../support/until-stored.ts';
import { readStorage } from '../browser-storage.ts';
import { buildProgram } from '../build-program.ts';
import { depotOf, type RecordedDepot } from '../depot-page.ts';
import { saveOfflineStore } from '../offline-store.ts';
import { runSteps, type Step } from '../run-steps.ts';
import { test } from '../test.ts';
import { readSources, record, recordSite } from './this-release.ts';

const programs: RecordedDepot['programs'] = {
  files: readSources('depot'),
  packages: {
    shell: { entry: 'src/shell.tsx', title: 'Depot', base: '/', offline: true },
    parcels: {
      entry: 'src/parcels.tsx',
      load: 'on-demand',
      views: [{ region: 'MainRegion', id: 'parcels', title: 'Parcels', path: '/parcels', order: 1 }],
    },
  },
};

const run = (command: string): Step => ({ run: `${command} --site site` });
const publish = (build: string, flags: string) => run(`publish builds/${build} --no-verify ${flags}`);
const publishStock = (version: string) =>
  publish(
    `stock-${version}`,
    `--name stock --release ${version} --region MainRegion --order 2 --by stock-ci`,
  );

/** Leaves parcels and stock at 2.0.0, each with 1.0.0 as its fallback, and parcels 3.0.0 taken back. */
const steps: readonly Step[] = [
  {
    write: 'site/manifest.json',
    text: '{ "formatVersion": 1, "settings": { "pollSeconds": 1 }, "modules": [] }',
  },
  publish('shell-1.0.0', '--by platform'),
  publish('parcels-1.0.0', '--by parcels-ci'),
  publishStock('1.0.0'),
  publish('parcels-2.0.0', '--by parcels-ci --canary 10'),
  run('promote parcels --expect 2.0.0 --by parcels-ci'),
  publish('parcels-3.0.0', '--by parcels-ci --note <Größe>&"😀"'),
  run('rollback parcels --expect 3.0.0 --by on-call --note Broken'),
  publishStock('2.0.0'),
  run('history'),
  run('history parcels'),
  run('list'),
];

test.use({ hasWorkers: true });

test('the depot: paths, a router, a foreign remote, the logs and the offline store', async ({
  page,
  tempDir,
  server,
}) => {
  const keep = (name: string, build: string) =>
    cpSync(build, join(tempDir, 'builds', name), { recursive: true });
  keep('shell-1.0.0', await buildProgram(programs, 'shell', '1.0.0'));
  for (const version of ['1.0.0', '2.0.0', '3.0.0'])
    keep(`parcels-${version}`, await buildProgram(programs, 'parcels', version));
  for (const version of ['1.0.0', '2.0.0'])
    keep(
      `stock-${version}`,
      await buildRemote(widget({ tool: 'rsbuild', name: 'stock', label: `stock ${version}` })),
    );
  const results = await runSteps(steps, tempDir);
  expect(results.filter(({ ok }) => !ok)).toEqual([]);

  const depot = depotOf(page);
  const label = 'Fragile <glass> 😀';
  await page.goto(`${server.url}parcels/7`);
  await depot.label.fill(label);
  await untilStored(page);
  await depot.expectWorking({ parcels: '2.0.0', stock: '2.0.0' });
  const storage = await readStorage(page);
  expect(JSON.stringify(storage)).toContain('{\\"formatVersion\\":2');

  await saveOfflineStore(page, join(tempDir, 'offline'));
  // Packing blocks this process, and with it the server that the page polls.
  await page.close();
  recordSite(tempDir, 'depot', 'offline');
  record('depot.json', { programs, steps, results, label, storage } satisfies RecordedDepot);
});
