import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';

/** The script that builds or develops a module, for each contender. */
export const programs = {
  mullion: join(root, 'packages/cli/bin/mullion.js'),
  federation: join(root, 'bench/peers/run-federation.js'),
};
