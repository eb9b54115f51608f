import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/checks/find-browser.js';
import { listAreas } from './scripts/checks/specs.js';

// Chromium renders its address bar's popups for every new context, even without a window, which costs a
// third of a short test. Only the last --disable-features counts, so this repeats what Playwright turns off.
const disabledFeatures = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
];

export default defineConfig({
  projects: listAreas().map((name) => ({ name, testDir: `e2e/${name}` })),
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/global-setup.ts',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  // A test's time includes the builds that it is the first to need.
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  build: { external: ['**/dist/**', '**/scripts/**'] },
  use: {
    launchOptions: {
      executablePath: findBrowser(),
      // These keep the browser from calling anywhere but the servers that the tests start.
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
        '--no-first-run',
        `--disable-features=${disabledFeatures.join(',')}`,
      ],
    },
  },
});
