import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace/root.js';
import { runTool } from '../workspace/run.js';

/**
 * @typedef {object} Check
 * @property {string} tool
 * @property {string[]} args
 * @property {(report: string) => { passed: number, failed: number }} [count] without it, a check counts as one
 */

const report = join(root, `.cache/reports/${process.pid}.json`);

/** @type {Check[]} All that needs no browser. */
export const codeChecks = [
  { tool: 'prettier', args: ['--check', '--cache', '--log-level', 'warn', '.'] },
  { tool: 'eslint', args: ['--max-warnings', '0', '.'] },
  { tool: 'tsc', args: ['-p', '.'] },
  { tool: 'depcruise', args: ['infrastructure', 'packages', 'tools', 'apps', 'scripts', 'e2e', 'bench'] },
  {
    tool: 'jest',
    args: ['--json', '--outputFile', report],
    count(text) {
      const { numPassedTests, numFailedTests, numRuntimeErrorTestSuites } = JSON.parse(text);
      return { passed: numPassedTests, failed: numFailedTests + numRuntimeErrorTestSuites };
    },
  },
];

/**
 * @param {string[]} args Playwright's, which choose the tests
 * @returns {Check}
 */
export const browserCheck = (args) => ({
  tool: 'playwright',
  args: ['test', '--reporter=list,json', ...args],
  count(text) {
    const { expected, unexpected, flaky } = JSON.parse(text).stats;
    return { passed: expected, failed: unexpected + flaky };
  },
});

/**
 * Runs each check, even after one has failed, and prints the total.
 * @param {Check[]} checks
 * @param {string[]} [missing] why some tests are skipped
 */
export async function runChecks(checks, missing = []) {
  const total = { passed: 0, failed: 0 };
  const broken = [];
  mkdirSync(dirname(report), { recursive: true });
  for (const { tool, args, count } of checks) {
    console.log(`\n== ${tool}`);
    const succeeded = await runTool(tool, args, {
      env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    });
    const { passed, failed } =
      count && existsSync(report)
        ? count(readFileSync(report, 'utf8'))
        : { passed: Number(succeeded), failed: 0 };
    total.passed += passed;
    // A runner that crashes reports no failed test, and must still fail the whole.
    total.failed += succeeded ? failed : Math.max(failed, 1);
    if (!succeeded) broken.push(tool);
    rmSync(report, { force: true });
  }

  for (const reason of missing) console.log(`\nSkipped some tests, as ${reason}.`);
  if (broken.length > 0) console.log(`\nLook above at: ${broken.join(', ')}`);
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  if (total.failed > 0) process.exitCode = 1;
}
