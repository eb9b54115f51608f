import { listBrowsers } from './find-browser.ts';

it('STK-15 looks for Chrome and then Edge where macOS installs them', () => {
  const found = listBrowsers('darwin', { HOME: '/Users/ada' }, 'own');
  expect(found.slice(0, 3)).toEqual([
    'own',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Users/ada/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ]);
  expect(found).toContain('/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge');
});

it('STK-15 looks where Windows installs them, for one user or all', () => {
  const env = {
    PATH: 'C:\\bin;D:\\bin',
    LOCALAPPDATA: 'C:\\Local',
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
  };
  expect(listBrowsers('win32', env, 'own')).toEqual(
    expect.arrayContaining([
      'D:\\bin\\chrome.exe',
      'C:\\Local\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ]),
  );
  expect(listBrowsers('win32', {}, 'own')).toEqual(['own']);
});

it('STK-15 takes no other browser if CHROMIUM_PATH names one', () => {
  expect(listBrowsers('darwin', { CHROMIUM_PATH: '/mine', PATH: '/bin' }, 'own')).toEqual(['/mine']);
});
