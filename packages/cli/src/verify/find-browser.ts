import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { CliError } from '../cli-error.ts';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const macApps = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const windowsPrograms = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Where a browser may be, best first: CHROMIUM_PATH alone, or the PATH, Playwright's own and installed ones. */
export function listBrowsers(platform: string, env: NodeJS.ProcessEnv, playwrightsOwn: string): string[] {
  if (env.CHROMIUM_PATH) return [env.CHROMIUM_PATH];
  const { join, delimiter } = platform === 'win32' ? win32 : posix;
  const within = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
  const path = env.PATH?.split(delimiter) ?? [];
  const installed: Record<string, string[]> = {
    darwin: within(
      ['/', env.HOME],
      macApps.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`),
    ),
    win32: within([env.LOCALAPPDATA, env.ProgramFiles, env['ProgramFiles(x86)']], windowsPrograms),
    linux: within(path, ['microsoft-edge']),
  };
  return [...within(path, names), playwrightsOwn, ...(installed[platform] ?? [])];
}

export function findBrowser(playwrightsOwn: string): string {
  const found = listBrowsers(process.platform, process.env, playwrightsOwn).find((file) => existsSync(file));
  if (found) return found;
  const chosen = process.env.CHROMIUM_PATH;
  throw new CliError(
    'NO_BROWSER',
    `There is no browser to verify the release in${chosen ? `: CHROMIUM_PATH is '${chosen}', which does not exist` : ''}. ` +
      'Install Chrome, Edge or Chromium, set CHROMIUM_PATH to one, or publish unverified with --no-verify.',
  );
}
