import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from '../workspace/read-package.js';
import { root } from '../workspace/root.js';
import { publicPackages } from './public-packages.js';

/**
 * Copies a workspace package, with a package.json that holds outside the workspace.
 * @param {string} folder
 * @param {string} target
 */
export function stagePackage(folder, target) {
  const skipped = ['node_modules', 'src'].map((name) => join(folder, name));
  cpSync(folder, target, { recursive: true, filter: (path) => !skipped.includes(path) });
  cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'));

  const { devDependencies, dependencies = {}, peerDependencies = {}, ...rest } = readPackage(folder);
  /** @type {Record<string, { optional: true }>} */
  const peerDependenciesMeta = { ...rest.peerDependenciesMeta };
  // Our names are on no registry, where anyone could claim them. No installer fetches an optional peer.
  for (const { name, version } of publicPackages) {
    if (!(name in dependencies || name in peerDependencies)) continue;
    Reflect.deleteProperty(dependencies, name);
    peerDependencies[name] = `^${version}`;
    peerDependenciesMeta[name] = { optional: true };
  }
  const description = { ...rest, dependencies, peerDependencies, peerDependenciesMeta };
  const text = JSON.stringify(description, (key, value) => (key === 'mullion-source' ? undefined : value), 2);
  if (text.includes('"workspace:')) {
    throw new Error(`${rest.name} depends on a package that is not packed. Add it to public-packages.js.`);
  }
  writeFileSync(join(target, 'package.json'), `${text}\n`);
}
