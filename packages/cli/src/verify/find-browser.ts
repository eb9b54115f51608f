import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CliError } from '../cli-error.ts';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** CHROMIUM_PATH, then a browser on the PATH, then Playwright's own. */
export function findBrowser(playwrightsOwn: string): string {
  const chosen = process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = (chosen ? [chosen] : [...onPath, playwrightsOwn]).find((file) => existsSync(file));
  if (found) return found;
  throw new CliError(
    'NO_BROWSER',
    `There is no browser to verify the release in${chosen ? `: CHROMIUM_PATH is '${chosen}', which does not exist` : ''}. ` +
      'Install Chromium, set CHROMIUM_PATH to a Chrome or Chromium, or publish unverified with --no-verify.',
  );
}
