import { join } from 'node:path';
import { root } from '../workspace/root.js';
import { readPackage } from '../workspace/read-package.js';

/** The packages that teams get in vendor/, and whose API is reported. */
export const publicPackages = [
  'infrastructure/core',
  'infrastructure/calculator',
  'packages/cli',
  'packages/host',
  'packages/manifest',
  'packages/testing',
].map((path) => ({ folder: join(root, path), ...readPackage(join(root, path)) }));
