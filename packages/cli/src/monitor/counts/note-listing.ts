import type { ModuleEntry } from '@mullion/manifest';
import { stepOf } from '@mullion/manifest/internal';
import { isDeepStrictEqual } from 'node:util';
import { caps, type Ledger, type ModuleRecord } from './ledger.ts';

const keepRemovedFor = 7 * 86_400_000;

function noteSteps(module: ModuleRecord, { canary }: ModuleEntry, now: number) {
  const step = stepOf(canary);
  module.steps = module.steps.filter((each) => each.step !== step);
  for (const earlier of module.steps) earlier.endedAt ??= now;
  if (canary)
    module.steps.push({ step, live: module.live, canary: canary.version ?? '', percent: canary.percent });
  module.steps = module.steps.slice(-caps.steps);

  const kept = ['', ...module.steps.map((each) => each.step)];
  for (const release of module.releases) {
    release.tallies = release.tallies.filter((tally) => kept.includes(tally.step));
    // No chart shows an earlier step.
    for (const tally of release.tallies) if (tally.step && tally.step !== kept.at(-1)) tally.points = [];
  }
}

function noteReleases(module: ModuleRecord, entry: ModuleEntry) {
  const listed = new Set(
    [entry.fallback, entry, entry.canary].flatMap((each) => (each ? (each.version ?? '') : [])),
  );
  const find = (version: string) =>
    module.releases.find((release) => release.version === version) ?? { version, tallies: [], errors: [] };
  const earlier = module.releases.filter(({ version }) => !listed.has(version));
  module.releases = [...earlier, ...[...listed].map(find)].slice(-caps.releases);
}

/** Makes room for the releases and steps that a manifest lists, at the cost of those listed longest ago. */
export function noteListing(ledger: Ledger, entries: readonly ModuleEntry[], now: number): void {
  const names = new Set(entries.map(({ name }) => name));
  for (const [name, module] of ledger.modules)
    if (!names.has(name) && now - (module.removedAt ??= now) > keepRemovedFor) ledger.modules.delete(name);

  for (const entry of entries) {
    const known = ledger.modules.get(entry.name);
    const { releases = [], steps = [] } = known ?? {};
    const module = { name: entry.name, live: entry.version ?? '', releases, steps };
    noteReleases(module, entry);
    noteSteps(module, entry, now);
    // What has been looked up about a record holds for as long as it is the same object.
    if (!isDeepStrictEqual(known, module)) ledger.modules.set(entry.name, module);
  }
  ledger.isSaved = false;
}
