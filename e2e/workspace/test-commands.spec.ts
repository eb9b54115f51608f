import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { splitSpecs } from '../../scripts/checks/specs.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';

const run = (script, ...args) =>
  spawnSync(process.execPath, [join(root, script), ...args], { cwd: root, encoding: 'utf8' });

test('`npm test` and the rest run every spec between them, and none twice', ({ tempDir }) => {
  const report = join(tempDir, 'list.json');
  const list = ['node_modules/@playwright/test/cli.js', 'test', '--list', '--reporter=json'];
  spawnSync(process.execPath, list, {
    cwd: root,
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  });
  // Not the plain list, which names the file that declares a test, and two specs may share one.
  const { config, suites } = JSON.parse(readFileSync(report, 'utf8'));
  const known = new Set(suites.map(({ file }) => relative(root, join(config.rootDir, file))));
  const { main, rest } = splitSpecs();
  expect(Math.min(main.length, rest.length)).toBeGreaterThan(0);
  expect([...main, ...rest].sort()).toEqual([...known].sort());
});

test('a main journey whose spec has gone is refused, and so is an unknown area', () => {
  expect(() => splitSpecs(['a/one.spec.ts'], ['a/', 'b/two.spec.ts'])).toThrow('e2e/b/two.spec.ts');
  expect(run('scripts/test.js', 'nowhere')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no area 'nowhere'[^]*Areas: calculator, /),
  });
});
