import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { findBrowser } from '../../scripts/checks/find-browser.js';
import { root } from '../../scripts/workspace/root.js';
import { outsidePlaywright } from '../support/outside-playwright.ts';

/** Runs a project's own tests, as its `npm run e2e` does, with their files in `output`. */
export function runPlaywright(folder: string, site: string, output: string, ...flags: string[]) {
  const args = [
    join(root, 'node_modules/@playwright/test/cli.js'),
    'test',
    '--reporter=list',
    '--output',
    output,
  ];
  const env = { ...outsidePlaywright(), CHROMIUM_PATH: findBrowser(), MULLION_SITE: site };
  return new Promise<string>((resolve) => {
    execFile(process.execPath, [...args, ...flags], { cwd: folder, env }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });
}
