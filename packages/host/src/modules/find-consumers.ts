import type { Activation, Lifecycle, Slot } from './slot.ts';

/** The running modules that got a service from this one, directly or not, providers first. */
export function findConsumers({ slots }: Lifecycle, provider: Slot): Activation[] {
  if (!provider.running && provider.replacedAt === 0) return [];
  const running = [...slots.values()].flatMap((slot) => (slot === provider ? [] : (slot.running ?? [])));
  const names = new Set([provider.plan.name]);
  for (const name of names) {
    for (const { scope, release } of running) if (scope.owner.uses.has(name)) names.add(release.name);
  }
  return running.filter(({ release }) => names.has(release.name)).sort((a, b) => a.stagedAt - b.stagedAt);
}
