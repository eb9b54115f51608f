import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../support/index.ts';
import { untilStored } from '../support/until-stored.ts';
import { unpackSite } from './archive.ts';
import { openWithStorage } from './browser-storage.ts';
import { buildProgram, today } from './build-program.ts';
import { depotOf, type RecordedDepot } from './depot-page.ts';
import { restoreOfflineStore } from './offline-store.ts';
import { readRecorded, releasesWithDepot } from './releases.ts';
import { age, runForJson } from './run-steps.ts';
import { test } from './test.ts';

const noNetwork = /net::ERR_|manifest could not be reached/;
const recordedVersions = { parcels: '2.0.0', stock: '2.0.0' };

for (const release of releasesWithDepot) {
  const { programs, results, label, storage } = readRecorded<RecordedDepot>(release, 'depot.json');

  async function run(cwd: string, command: string) {
    const { ok, json } = await runForJson(`${command} --site site`, cwd);
    expect(ok, JSON.stringify(json)).toBe(true);
    return json;
  }
  const publishToday = async (cwd: string, name: 'shell' | 'parcels') =>
    run(cwd, `publish ${await buildProgram(programs, name)} --no-verify`);

  test.describe(`the depot of ${release.version}:`, () => {
    test.beforeEach(({ tempDir }) => unpackSite(release, tempDir, 'depot'));

    test('its logs are read as they were, and take more steps', async ({ tempDir }) => {
      const recorded = (command: string) =>
        results.find((each) => each.command === `${command} --site site`)?.json;
      for (const command of ['history', 'history parcels', 'list'])
        expect({ json: await run(tempDir, command) }).toMatchObject({ json: recorded(command) });
      expect(await run(tempDir, 'check')).toMatchObject({ problems: [] });

      // After this, only the logs hold the earlier steps.
      age(join(tempDir, 'site'));
      expect((await run(tempDir, 'prune --history 7')).trimmed).not.toEqual([]);
      await run(tempDir, 'rollback parcels --expect 2.0.0 --by someone-new');
      expect(await run(tempDir, 'history parcels')).toMatchObject({
        changes: [{ by: 'someone-new', version: '1.0.0' }, ...recorded('history parcels').changes],
      });
    });

    test("today's shell opens its deep link and state, runs its router and its foreign remote, and rolls both back", async ({
      page,
      server,
      tempDir,
    }) => {
      await publishToday(tempDir, 'shell');
      const depot = depotOf(page);
      await openWithStorage(page, storage, server.origin);
      await expect(depot.label).toHaveValue(label);

      await run(tempDir, 'rollback stock');
      await run(tempDir, 'rollback parcels');
      await expect(depot.heading).toHaveText('Parcels 1.0.0');
      await expect(depot.label).toHaveValue(label);
      await depot.expectWorking({ parcels: '1.0.0', stock: '1.0.0' });

      await depot.label.fill('Whose?');
      const asked = page.waitForEvent('dialog').then(async (question) => {
        await question.dismiss();
        return question.message();
      });
      await page.getByRole('link', { name: 'See the stock' }).click();
      expect(await asked).toBe('Leave this question open?');
      await expect(page).toHaveURL(/\/parcels\/7$/);
    });

    test('its module, built today, takes over the route and the state', async ({ page, server, tempDir }) => {
      await publishToday(tempDir, 'shell');
      const depot = depotOf(page);
      await openWithStorage(page, storage, server.origin);
      await depot.label.fill(`${label}, again`);
      await publishToday(tempDir, 'parcels');
      await expect(depot.heading).toHaveText(`Parcels ${today}`);
      await expect(depot.label).toHaveValue(`${label}, again`);
      await depot.expectWorking({ ...recordedVersions, parcels: today });
    });

    test.describe(() => {
      test.use({ hasWorkers: true });

      /** As a user comes back the next day. A reload would go to the server. */
      async function visit(page, url) {
        await page.goto('about:blank');
        await page.goto(url);
      }

      /** Goes on from a store that holds the recorded shell, while the site has today's. */
      async function expectTodaysShellStored(page, server) {
        await visit(page, `${server.url}parcels/7`);
        await page.getByRole('button', { name: 'Reload' }).click();
        await expect(page.locator('meta[name=mullion-offline]')).toHaveAttribute(
          'content',
          new RegExp(` ${today} `),
        );
        await untilStored(page);
        await server.stop();
        await visit(page, `${server.url}parcels/7`);
        await expect(page.locator('meta[name=mullion-offline]')).toHaveAttribute(
          'content',
          new RegExp(` ${today} `),
        );
        await expect(depotOf(page).label).toHaveValue(label);
        await depotOf(page).expectWorking(recordedVersions);
      }

      test("today's worker opens its offline store with no network, and then stores today's shell", async ({
        page,
        server,
        tempDir,
        allowErrors,
      }) => {
        allowErrors(noNetwork);
        await publishToday(tempDir, 'shell');
        const worker = (folder: string) => readFileSync(join(folder, 'mullion-worker.js'), 'utf8');
        expect(worker(join(tempDir, 'site'))).toBe(worker(await buildProgram(programs, 'shell')));
        server.misbehave('/blank', (_, response) =>
          response.writeHead(200, { 'Content-Type': 'text/html' }).end('<link rel="icon" href="data:,">'),
        );
        await openWithStorage(page, { ...storage, url: new URL('/blank', storage.url).href }, server.origin);
        await restoreOfflineStore(page, join(tempDir, 'offline'));
        await server.stop();

        await visit(page, `${server.url}parcels/7`);
        await expect(depotOf(page).label).toHaveValue(label);
        await depotOf(page).expectWorking(recordedVersions);

        await server.start();
        await expectTodaysShellStored(page, server);
      });

      test("its own worker lets today's shell in", async ({ page, server, tempDir, allowErrors }) => {
        allowErrors(noNetwork);
        await openWithStorage(page, storage, server.origin);
        await untilStored(page);
        await page.goto('about:blank');
        await publishToday(tempDir, 'shell');
        await expectTodaysShellStored(page, server);
      });
    });
  });
}
