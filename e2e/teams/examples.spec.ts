import { join } from 'node:path';
import { buildSite } from '../../scripts/sites/build-site.js';
import { serveApplication } from '../../scripts/sites/serve-application.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';
import { runPlaywright } from './run-playwright.ts';

test.describe.configure({ timeout: 300_000 });

function expectPassed(output) {
  expect(output).not.toMatch(/\d+ (failed|skipped|did not run)/);
  expect(output).toMatch(/\d+ passed/);
}

test("TEAM-2 Math's own tests pass in the calculator, at a URL with a path", async ({
  openSite,
  tempDir,
}) => {
  const site = await openSite('calculator', { subPath: 'team/app' });
  expectPassed(
    await runPlaywright(join(root, 'apps/calculator/math'), site.url, join(tempDir, 'out'), '--trace=off'),
  );
});

test("TEAM-2 the orders' own tests pass in the portal, with its backend", async ({ tempDir }) => {
  const site = join(tempDir, 'portal');
  await buildSite('portal', site);
  const server = await serveApplication('portal', site, { port: 0 });
  const folder = join(root, 'apps/portal/orders');
  expectPassed(
    await runPlaywright(folder, server.url, join(tempDir, 'out'), '--trace=off').finally(server.close),
  );
});
