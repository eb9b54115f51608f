import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  use: { trace: 'retain-on-failure' },
  // Only in this repository, where Mullion's compiled packages lie outside node_modules.
  build: { external: ['**/dist/**'] },
});
