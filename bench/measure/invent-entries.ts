import type { ModuleEntry } from '@mullion/manifest';
import { createHash } from 'node:crypto';

/** On-demand entries as a publish writes them. Each has a route, a fallback, and hashes that don't compress. */
export function inventEntries(count: number): ModuleEntry[] {
  return Array.from({ length: count }, (_, index) => {
    const name = `feature-${index}`;
    const release = (version: string) => ({
      version,
      entry: `modules/${name}/${version}/remote-entry.js`,
      integrity: `sha384-${createHash('sha384').update(`${name} ${version}`).digest('base64')}`,
      requires: { '@mullion/infrastructure': '^1.0.0', react: '^19.0.0' },
      views: [{ region: 'Features', id: name, title: `Feature ${index}` }],
    });
    const minor = index % 17;
    return { name, load: 'on-demand', ...release(`1.${minor + 1}.0`), fallback: release(`1.${minor}.0`) };
  });
}
