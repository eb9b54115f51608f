import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { run } from '../workspace/run.js';
import { findBrowser } from './find-browser.js';
import { describeMissing, programs, reasonToSkip } from './programs.js';

const policy = '/usr/sbin/policy-rc.d';

/**
 * Installs a browser and these programs from Debian, if they are missing and this process may. Returns what is
 * still missing, and throws if the tests can't do without it.
 * @param {import('./programs.js').Program[]} names
 */
export async function installPrograms(names) {
  const wanted = names.filter(describeMissing).map((name) => programs[name].packages);
  if (!findBrowser()) wanted.unshift(['chromium', 'fonts-liberation']);
  if (wanted.length > 0 && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) await install(wanted);

  if (!findBrowser()) {
    throw new Error(
      'The tests need Chromium. Install it (on Debian: sudo apt-get install chromium; elsewhere: ' +
        'npx playwright install chromium), or set CHROMIUM_PATH to a Chrome or Chromium that you have.',
    );
  }
  return names.flatMap((name) => reasonToSkip(name) ?? []);
}

/** @param {string[][]} groups the packages of each program */
async function install(groups) {
  console.error(
    `This run needs programs that the system lacks. It will now install them, and what they depend on, with ` +
      `apt-get: ${groups.flat().join(', ')}.`,
  );
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const add = (/** @type {string[]} */ packages) =>
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });

  // Debian would start nginx as it installs it, on port 80 of every interface.
  const hasPolicy = existsSync(policy);
  if (!hasPolicy) writeFileSync(policy, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  try {
    await run('apt-get', ['update', '-qq'], { env });
    // One package that a distribution lacks must not cost the others.
    if (!(await add(groups.flat())) && groups.length > 1) for (const group of groups) await add(group);
  } finally {
    if (!hasPolicy) rmSync(policy);
  }
}
