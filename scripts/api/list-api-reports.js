import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { publicPackages } from '../pack/public-packages.js';

/** The reports that are on disk. */
export function listApiReports() {
  return publicPackages.flatMap(({ folder }) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.api.md'))
      .map((name) => join(folder, name)),
  );
}
