import { defineConfig } from '@playwright/test';

// Set MULLION_SITE to a site's folder, bucket or URL to run the tests inside it.
export default defineConfig({ testDir: 'e2e', use: { trace: 'retain-on-failure' } });
