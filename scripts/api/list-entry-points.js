import { join } from 'node:path';
import { publicPackages } from '../pack/public-packages.js';

/** Entries through which Mullion's own packages talk to each other. */
const internal =
  /^@mullion\/(infrastructure\/hosting$|host\/(?!embed$)|cli\/(sources|stage)$|\w+\/internal$)/;

/** How the entry points' compiled types are read, in the form of a tsconfig.json. */
export const compilerOptions = {
  target: 'ES2023',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  strict: true,
  skipLibCheck: true,
  types: ['node'],
};

/** Each public entry point: what a program imports, its package's folder, and its compiled types. */
export function listEntryPoints() {
  return publicPackages.flatMap(({ name, folder, exports = {} }) =>
    Object.entries(exports).flatMap(([path, target]) => {
      const request = name + path.slice(1);
      if (typeof target === 'string' || !target.types || !target.default || internal.test(request)) return [];
      return { request, folder, types: join(folder, target.types), isRoot: path === '.' };
    }),
  );
}
