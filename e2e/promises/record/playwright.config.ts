import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';

export default defineConfig({
  ...base,
  projects: undefined,
  testDir: '.',
  testMatch: '*.record.ts',
  globalSetup: ['./refuse-recorded.ts', '../../support/global-setup.ts'],
  outputDir: '../../../test-results',
  workers: 1,
  timeout: 300_000,
});
