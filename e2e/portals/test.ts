import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { expect, test as base } from '../stacks/test.ts';
import { writeTeamProject } from '../stacks/write-team-project.ts';

export { expect };

/** Builds a team's project, once for each content. */
export async function buildTeam(name, team) {
  const scratch = mkdtempSync(join(tmpdir(), 'mullion-team-'));
  try {
    return await buildCached(writeTeamProject(join(scratch, name), team).folder);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export const test = base.extend({
  /** Fails the test on a warning too, which is how routers complain. */
  async quiet({ page }, provide) {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await provide(page);
    expect(warnings, 'the console has no warning').toEqual([]);
  },
});

export const tab = (page, name) => page.getByRole('tab', { name, exact: true });
export const shown = (page) => page.getByRole('tabpanel').getByRole('status');

/** Clicks a plain link to this address, which the test adds to the page. */
export async function follow(page, href, options) {
  await page.evaluate((href) => {
    document.getElementById('link')?.remove();
    const link = Object.assign(document.createElement('a'), { id: 'link', textContent: 'Link' });
    link.setAttribute('href', href);
    link.style.cssText = 'position: fixed; top: 0; right: 0';
    document.body.append(link);
  }, href);
  await page.locator('#link').click(options);
}
