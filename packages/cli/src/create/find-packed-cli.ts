import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CliError } from '../cli-error.ts';

/**
 * The folder of this CLI as it is shipped: with the demo site in it, and a vendor/ above it.
 * Mullion's own repository has neither until they are assembled.
 */
export function findPackedCli(): string {
  const own = fileURLToPath(new URL('../..', import.meta.url));
  if (!existsSync(join(own, 'src'))) return own;

  const repository = join(own, '../..');
  const script = join(repository, 'scripts/assemble.js');
  if (spawnSync(process.execPath, [script], { stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new CliError('BUILD_FAILED', 'The packages could not be assembled. Mend the errors above.');
  }
  return join(repository, 'dist/node_modules/@mullion/cli');
}
