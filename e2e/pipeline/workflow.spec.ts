import { startMonitor } from '@mullion/cli/internal';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { test } from '../release/test.ts';
import { writeTeamProject } from '../stacks/write-team-project.ts';
import { expect, runMullion } from '../support/index.ts';

const listCommands = (text) => [...text.matchAll(/npx mullion (.*)/g)].map(([, line]) => line);

test("TEAM-4 a created module's workflow skips forks, and its guide's commands take it from a preview to a rollout", async ({
  calculator: site,
  tempDir,
}) => {
  test.setTimeout(180_000);
  const { folder } = writeTeamProject(join(tempDir, 'tally'), {});
  const workflow = readFileSync(join(folder, '.github/workflows/pipeline.yml'), 'utf8');
  expect(workflow).toContain("MODULE: 'tally'");
  expect(workflow).toMatch(/preview:\n.*\n +if: .*head\.repo\.full_name == github\.repository/);
  const commands = listCommands(readFileSync(join(root, 'docs/guides/pipeline.md'), 'utf8'));
  expect(commands.slice(3)).toEqual(listCommands(workflow));

  const values = { SITE: site.address, MODULE: 'tally', NUMBER: '7', VERSION: '1.0.8' };
  const run = (line) =>
    runMullion(
      line
        .replaceAll('"', '')
        .split(' ')
        .map((word) => word.replace(/\$(\w+)/g, (_, name) => values[name])),
      folder,
    );
  // The same build again would only cost time.
  for (const line of new Set(commands.slice(0, -1)))
    expect(await run(line), line).toMatchObject({ ok: true });
  const monitor = await startMonitor({
    site: site.address,
    data: join(tempDir, 'health.json'),
    port: 0,
    adminPort: 0,
  });
  values.MONITOR = monitor.admin;
  const { stdout } = await run(`${commands.at(-1)} --dry-run --json`).finally(monitor.close);
  expect(JSON.parse(stdout)).toMatchObject({ outcome: 'undecided', version: '1.0.8' });
  expect(await site.versions('tally')).toBe('1.0.0 - 1.0.8');
});
