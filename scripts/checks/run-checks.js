import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import pMap from 'p-map';
import { runTool } from '../workspace/run.js';

/**
 * @typedef {object} Check
 * @property {string} tool
 * @property {(report: string) => string[]} listArgs given the file for its report
 * @property {(report: string) => { passed: number, failed: number }} [count] without it, a check counts as one
 */

const layers = ['infrastructure', 'packages', 'tools', 'apps', 'scripts', 'e2e', 'bench'];

/** @type {Check[]} All that needs no browser, the slowest first. */
const codeChecks = [
  {
    tool: 'jest',
    listArgs: (report) => ['--json', '--outputFile', report],
    count(text) {
      const { numPassedTests, numFailedTests, numRuntimeErrorTestSuites } = JSON.parse(text);
      return { passed: numPassedTests, failed: numFailedTests + numRuntimeErrorTestSuites };
    },
  },
  { tool: 'tsc', listArgs: () => ['-p', '.'] },
  { tool: 'prettier', listArgs: () => ['--check', '--cache', '--log-level', 'warn', '.'] },
  { tool: 'eslint', listArgs: () => ['--max-warnings', '0', '.'] },
  { tool: 'depcruise', listArgs: () => layers },
];

/**
 * @param {string[]} args
 * @returns {Check}
 */
const browserCheck = (args) => ({
  tool: 'playwright',
  listArgs: () => ['test', '--reporter=list,json', ...args],
  count(text) {
    const { expected, unexpected, flaky } = JSON.parse(text).stats;
    return { passed: expected, failed: unexpected + flaky };
  },
});

/**
 * @param {Check} check
 * @param {boolean} isAlone otherwise its output is printed when it ends, so as not to mix with another's
 */
async function runCheck({ tool, listArgs, count }, isAlone) {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-check-'));
  const [report, log] = [join(folder, 'report.json'), join(folder, 'log')];
  const output = openSync(log, 'w');
  if (isAlone) console.log(`\n== ${tool}`);
  const succeeded = await runTool(tool, listArgs(report), {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    stdio: isAlone ? 'inherit' : ['ignore', output, output],
  });
  closeSync(output);
  if (!isAlone) console.log(`\n== ${tool}\n${readFileSync(log, 'utf8').trim() || 'No findings.'}`);

  const { passed, failed } =
    count && existsSync(report)
      ? count(readFileSync(report, 'utf8'))
      : { passed: Number(succeeded), failed: 0 };
  rmSync(folder, { recursive: true });
  // A runner that crashes reports no failed test, and must still fail the whole.
  return { tool, passed, failed: succeeded ? failed : Math.max(failed, 1) };
}

/**
 * Runs each check, even after one has failed, and prints the total.
 * @param {{ hasCodeChecks: boolean, playwrightArgs: string[] }} choice
 * @param {string[]} missing why some tests are skipped
 */
export async function runChecks({ hasCodeChecks, playwrightArgs }, missing) {
  if (hasCodeChecks) console.log(`Running ${codeChecks.map(({ tool }) => tool).join(', ')}…`);
  const results = await pMap(hasCodeChecks ? codeChecks : [], (check) => runCheck(check, false), {
    concurrency: availableParallelism(),
  });
  results.push(await runCheck(browserCheck(playwrightArgs), true));

  const broken = results.filter(({ failed }) => failed > 0).map(({ tool }) => tool);
  const sum = (/** @type {'passed' | 'failed'} */ key) =>
    results.reduce((total, each) => total + each[key], 0);
  for (const reason of missing) console.log(`\nSkipped some tests, as ${reason}.`);
  if (broken.length > 0) console.log(`\nLook above at: ${broken.join(', ')}`);
  console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`);
  if (broken.length > 0) process.exitCode = 1;
}
