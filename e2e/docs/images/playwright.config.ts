import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';

export default defineConfig({
  ...base,
  projects: undefined,
  testDir: '.',
  testMatch: 'take-images.ts',
  globalSetup: '../../support/global-setup.ts',
  outputDir: '../../../test-results',
  timeout: 300_000,
});
