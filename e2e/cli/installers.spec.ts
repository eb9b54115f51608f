import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../support/index.ts';
import { road } from '../support/terminal.ts';

// The test of the tarball installs with npm.
for (const [name, release] of Object.entries({ pnpm: 'pnpm@12.30.1', yarn: '@yarnpkg/cli-dist@4.18.1' })) {
  road(
    `STK-15 a created project installs, builds and passes its checks with ${name}`,
    async ({ terminal, tempDir }) => {
      test.setTimeout(480_000);
      const { run } = terminal;
      const folder = join(tempDir, 'tally');
      const installer = (...args) => run(folder, 'npx', '--yes', '--package', release, '--', name, ...args);
      await run(tempDir, process.execPath, join(root, 'scripts/mullion.js'), 'create', folder);

      if (name === 'yarn') {
        const registry = await run(folder, 'npm', 'config', 'get', 'registry');
        await installer('config', 'set', 'npmRegistryServer', registry.trim());
        await installer('config', 'set', 'enableTelemetry', 'false');
        // Under CI, Yarn would refuse to write its first lockfile.
        await installer('install', '--no-immutable');
      } else await installer('install');

      expect(await installer('run', 'build')).toContain('Built tally 1.0.0');
      expect(await installer('run', 'test')).toMatch(/Tests: +1 passed/);
      await installer('run', 'check');
    },
  );
}
