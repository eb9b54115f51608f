import type { ModuleEntry } from '@mullion/manifest';
import { checkEntries } from '@mullion/manifest/internal';
import type { ManifestDocument } from '../manifest/manifest-file.ts';

/** The modules that some visitor gets at start-up: those that load then, and all that they or their canaries depend on. */
export function listStartup({ modules }: ManifestDocument): ModuleEntry[] {
  const entries = checkEntries(modules).entries.filter(({ enabled }) => enabled !== false);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const wanted = new Set(entries.filter(({ load = 'startup' }) => load === 'startup'));
  for (const { dependsOn = [], canary } of wanted) {
    for (const name of [...dependsOn, ...(canary?.dependsOn ?? [])]) {
      const dependency = byName.get(name);
      if (dependency) wanted.add(dependency);
    }
  }
  return [...wanted];
}
