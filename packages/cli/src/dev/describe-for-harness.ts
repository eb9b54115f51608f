import type { ModuleEntry } from '@mullion/manifest';

/** In the harness nothing else would ask for a module, and only the local ones are there to depend on. */
export function listForHarness(entries: readonly ModuleEntry[]): ModuleEntry[] {
  return entries.map(({ load, dependsOn = [], ...entry }) => {
    const local = dependsOn.filter((name) => entries.some((other) => other.name === name));
    return local.length > 0 ? { ...entry, dependsOn: local } : entry;
  });
}

/** The setting from which the harness takes its heading, its regions and the modules that are missing. */
export function describeForHarness(entries: readonly ModuleEntry[]) {
  if (entries.length === 0) return;
  const names = entries.map(({ name }) => name);
  const needed = new Set(entries.flatMap(({ dependsOn = [] }) => dependsOn));
  return {
    name: names.join(', '),
    dependsOn: [...needed].filter((name) => !names.includes(name)),
    regions: [...new Set(entries.flatMap(({ views = [] }) => views.map(({ region }) => region)))],
  };
}
