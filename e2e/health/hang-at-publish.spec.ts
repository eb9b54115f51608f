import { test } from '../release/test.ts';
import { expect } from '../support/index.ts';
import { startServer } from '../support/start-server.ts';

// Verifications take turns, so one may wait for another test's.
test.describe.configure({ timeout: 180_000 });

test('HLT-11 publish refuses a release that hangs, in time and by name', async ({
  calculator: site,
  dist,
}) => {
  let began = NaN;
  const witness = await startServer(site.address, { cors: true });
  witness.misbehave('looping', (_, response) => {
    began = Date.now();
    response.end();
  });
  const code = `setTimeout(() => {
    const request = new XMLHttpRequest();
    request.open('GET', '${witness.url}looping', false);
    for (request.send(); ; );
  }, 1500);`;
  const { ok, stderr } = await site.run('publish', dist.module('chart', '2.0.0', { code }));
  await witness.stop();
  expect(Date.now() - began).toBeLessThan(15_000);
  expect([ok, stderr]).toEqual([false, expect.stringMatching(/chart 2\.0\.0 failed.*\n.*It hangs/)]);
  expect(await site.storage.list('modules')).toEqual([]);
});

test('HLT-11 a slow release passes, and its trial has no monitor to report to', async ({
  calculator: site,
  dist,
}) => {
  const code = `debugger;
    if ('monitor' in context.settings) throw new Error('It would report');
    for (const end = Date.now() + 2000; Date.now() < end; );`;
  await site.publish(dist.module('chart', '1'));
  await site.edit((manifest) => {
    for (const holder of [manifest, manifest.modules[0]!]) holder.settings = { monitor: '/health' };
  });
  expect((await site.publish(dist.module('chart', '2', { code }), { verify: true })).changed).toBe(true);
});
