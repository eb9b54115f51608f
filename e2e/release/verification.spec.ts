import { listSite } from '@mullion/cli/internal';
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '../support/index.ts';
import { mullionBin } from '../support/run-mullion.ts';
import { buildTally } from './build-tally.ts';
import { test } from './test.ts';
import { withTab } from './write-dist.ts';

const verify = true;
// Verifications take turns, so one may wait for another test's.
test.describe.configure({ timeout: 180_000 });

for (const [fault, reason] of Object.entries({
  'timer throws': 'A timer broke',
  'no service': "declares 'tally/count' in 'provides'",
  'no view': "view 'tally' in 'MathRegion' is declared, but did not appear",
  'lazy view throws': 'The lazy view broke',
  'lazy view hangs': 'never finished loading',
})) {
  test(`F-30 publish refuses a release: ${fault}`, async ({ calculator: site }) => {
    await site.edit((manifest) => (manifest.settings = { fault }));
    await expect(site.publish(await buildTally(), { verify })).rejects.toThrow(reason);
    expect(await site.storage.list('modules')).toEqual([]);
  });
}

test("F-30 another module's failure blocks a release only if the release causes it", async ({
  calculator: site,
  dist,
}) => {
  await site.publish(dist.module('broken', '1', { code: 'throw new Error("Long broken")' }));
  await site.publish(dist.module('tally', '0.1.0'));
  await site.edit(({ modules }) => Object.assign(modules[1]!, { load: 'on-demand', enabled: false }));
  expect((await site.publish(await buildTally(), { verify })).warnings.join()).toContain('Long broken');

  await site.edit(({ modules }) => delete modules[1]!.enabled);
  await site.publish(
    dist.module('user', '1', { dependsOn: ['tally'], code: 'context.services.get({ id: "tally/count" })' }),
  );
  await expect(site.publish(dist.module('tally', '2.0.0'), { verify })).rejects.toThrow("It breaks 'user'");
});

test('F-30 a shell must start, and keep the regions that modules fill', async ({
  calculator: site,
  dist,
}) => {
  await site.publish(dist.module('a', '1', withTab('a', 'One')));
  // The whole shell in one page with no policy, so that its code can be edited.
  const main = await site.text('shell/1.0.0/main.js');
  const page = (await site.text('index.html'))!
    .replace(/<meta http-equiv[^>]*>| data-src="[^"]*"/g, '')
    .replace(/<script src=[^>]*>/, () => `<script>${main}`);
  const publish = (page: string) => site.publish(dist.shell('2', { page }), { verify });
  await expect(publish('<script>throw new Error("No start")</script>')).rejects.toThrow('No start');
  await expect(publish(page.replaceAll('MathRegion', 'Renamed'))).rejects.toThrow(
    /breaks 'a'.*no such region/,
  );
  expect((await publish(page)).warnings).toEqual([
    expect.stringContaining('does not name its package'),
    expect.stringContaining('Contracts were not compared'),
  ]);
});

test("F-30 a view is found in a region inside another module's closed tab", async ({
  calculator: site,
  dist,
}) => {
  await site.publish(dist.module('first', '1', withTab('first', 'First tab')));
  await site.publish(await buildTally());
  await site.edit(({ modules }) => (modules[1]!.load = 'on-demand'));
  const inner = dist.module('inner', '1', withTab('inner', 'Inside', 'TallyRegion'));
  expect(await site.publish(inner, { verify })).toMatchObject({ changed: true, warnings: [] });
});

test('F-26 twenty verified publishes at once all land', async ({ calculator: site, dist }) => {
  const builds = Array.from({ length: 20 }, (_, team) =>
    dist.module(`team-${team}`, '1', withTab(`t${team}`, 'Hello')),
  );
  await Promise.all(builds.map((build) => site.publish(build, { verify })));
  expect((await listSite(site.storage)).modules).toHaveLength(20);
});

test('with no shell or no browser, publish says so and names --no-verify', async ({
  site,
  dist,
  tempDir,
}) => {
  await expect(site.publish(dist.module('a', '1'), { verify })).rejects.toThrow(/no shell.*--no-verify/);
  const env = { PATH: tempDir, PLAYWRIGHT_BROWSERS_PATH: tempDir };
  await expect(
    promisify(execFile)(process.execPath, [mullionBin, 'publish', dist.shell('1'), '--site', site.address], {
      env,
    }),
  ).rejects.toMatchObject({
    stderr: expect.stringMatching(/^mullion: There is no browser.*--no-verify\.\n$/),
  });
});

test('F-31 a link in a site does not lead a publish out of it', async ({ site, dist, tempDir }) => {
  await site.publish(dist.module('a', '1'));
  const outside = join(tempDir, 'outside');
  mkdirSync(outside);
  symlinkSync(outside, join(site.address, 'modules/b'));
  await expect(site.publish(dist.module('b', '1'))).rejects.toMatchObject({ code: 'PATH_OUTSIDE_SITE' });
  expect(readdirSync(outside)).toEqual([]);
});
