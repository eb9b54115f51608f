import { existsSync } from 'node:fs';
import { run } from '../workspace/run.js';
import { findBrowser } from './find-browser.js';

/** Installs Debian's Chromium if there is no browser and this process may, or says what to install. */
export async function ensureBrowser() {
  if (findBrowser()) return;
  if (process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    console.error('Installing Chromium…');
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('apt-get', ['update', '-qq'], { env });
    await run(
      'apt-get',
      ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'],
      { env },
    );
    if (findBrowser()) return;
  }
  throw new Error(
    'The tests need Chromium. Install it (on Debian: sudo apt-get install chromium; elsewhere: ' +
      'npx playwright install chromium), or set CHROMIUM_PATH to a Chrome or Chromium that you have.',
  );
}
