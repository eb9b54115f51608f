import { join } from 'node:path';
import { measureMemory } from './measure-memory.ts';
import { runSoak } from './run-soak.ts';
import { startMonitor } from './start-monitor.ts';
import { expect, test } from '../support/index.ts';

test('F-21 F-22 F-32 F-58 F-61 a user works undisturbed through one round of every kind of release and outage', async ({
  page,
  openSite,
  tempDir,
  allowErrors,
}) => {
  test.slow();
  allowErrors();
  const site = await openSite();
  const monitor = await startMonitor(site, join(tempDir, 'health.json'));
  const result = await runSoak(page, site, { seed: 1, steps: 50, monitor }).finally(monitor.stop);
  const { upgrades, waits, sums, drafts, locks, saves, takenBack, backs, reports } = result;
  expect(upgrades).toBeGreaterThan(30);
  expect(sums).toBeGreaterThan(0);
  expect(drafts).toBeGreaterThan(0);
  expect(waits, 'releases met drafts').toBeGreaterThan(0);
  expect(locks, 'the lock passed from release to release').toBeGreaterThan(3);
  expect(saves).toBeGreaterThan(0);
  expect(takenBack, 'a release took the lock, threw and was taken back').toBeGreaterThan(0);
  expect(backs, 'the user went Back in the router').toBeGreaterThan(0);
  expect(reports.failed, 'the monitor heard of broken releases').toBeGreaterThan(0);
  expect((await measureMemory(page)).releases, 'replaced releases are freed').toBeLessThan(upgrades / 2);
});

test('the soak fails on a page that does not give focus back', async ({ page, openSite, allowErrors }) => {
  allowErrors();
  await page.addInitScript(() => (HTMLElement.prototype.focus = () => {}));
  await expect(runSoak(page, await openSite(), { seed: 1, steps: 50 })).rejects.toThrow(
    /A keystroke was lost|got no total|Work was lost/,
  );
});

test('the soak fails on a page that loses a draft', async ({ page, openSite, allowErrors }) => {
  allowErrors();
  await page.addInitScript(() => (window.soakLosesWork = true));
  const options = { seed: 1, steps: 2, only: /rollbacks under drafts/ };
  await expect(runSoak(page, await openSite(), options)).rejects.toThrow(/Work was lost/);
});

for (const [sabotage, complaint] of [
  ['sends as it renders', /A view that does not run sent a request/],
  ['saves before it loads', /The server's draft 'Begun yesterday' was overwritten with ''/],
  ['unlocks late', /The lock was/],
] as const) {
  test(`the soak fails on a view that ${sabotage}`, async ({ page, openSite, allowErrors }) => {
    allowErrors();
    await page.addInitScript((sabotage) => (window.soakSabotage = sabotage), sabotage);
    const options = { seed: 1, steps: 2, only: /the notebook/ };
    await expect(runSoak(page, await openSite(), options)).rejects.toThrow(complaint);
  });
}
