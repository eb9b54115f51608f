import type { Candidate } from '../catalogs/plan.ts';
import { commit } from './commit.ts';
import { fetchRelease, type Trial } from './fetch-release.ts';
import { findConsumers } from './find-consumers.ts';
import { loadDependencies } from './load-dependencies.ts';
import { ModuleError } from './module-error.ts';
import type { Activation, Lifecycle, Slot } from './slot.ts';
import { stageRelease } from './stage-release.ts';

const shortestActivation = 1000;

/** The one way by which any release comes to run: first load, retry, fallback, upgrade or rollback. */
export async function runRelease(
  lifecycle: Lifecycle,
  slot: Slot,
  release: Candidate,
  trial: Trial,
): Promise<void> {
  const { signal } = trial;
  const start = performance.now();
  let timeout = trial.timeout;
  const fetching = fetchRelease(lifecycle, slot, release, trial).finally(() => {
    timeout = Math.max(timeout - (performance.now() - start), Math.min(timeout, shortestActivation));
  });
  const [remote] = await Promise.all([fetching, loadDependencies(lifecycle, slot, release)]);

  // Only a module that works has something to lose, so only then is the code that guards it needed.
  const isAtStake = (slot.running && !slot.running.crash) || findConsumers(lifecycle, slot).length > 0;
  const upgrades = isAtStake ? await import('../upgrades/upgrades.ts') : undefined;
  await upgrades?.verifyChunks(release, remote, trial);

  const successors = new Map<string, Pick<Activation, 'slot' | 'release' | 'remote'>>();
  for (let isDone = false; !isDone;) {
    const group: Activation[] = [];
    const stage = async (next: Pick<Activation, 'slot' | 'release' | 'remote'>) =>
      group.push(await stageRelease(lifecycle, { ...next, peers: group, timeout, signal }));
    try {
      signal.throwIfAborted();
      await stage({ slot, release, remote });
      const consumers = findConsumers(lifecycle, slot);
      for (const consumer of consumers) await stage(successors.get(consumer.release.name) ?? consumer);
      await upgrades?.whenQuiet(
        lifecycle,
        group.map(({ release }) => release.name),
        signal,
      );
      signal.throwIfAborted();

      // Other modules may have been replaced in the meantime; then it is staged again, against them.
      const current = findConsumers(lifecycle, slot);
      const isStale =
        current.length !== consumers.length || current.some((consumer) => !consumers.includes(consumer));
      if (isStale || group.some((activation) => usesReplaced(lifecycle, activation))) continue;

      const swap = () => commit(lifecycle, group, upgrades !== undefined);
      if (upgrades) upgrades.keepFocus(swap);
      else swap();
      isDone = true;
    } catch (error) {
      if (!(error instanceof ModuleError) || error.module === release.name) throw error;
      // A consumer that fails with the new provider counts against it, unless it has a release to match.
      const { module } = error;
      const successor =
        slot.running && !successors.has(module) && (await upgrades?.fetchSuccessor(lifecycle, module, trial));
      if (!successor) throw new ModuleError(release, error.phase, error);
      successors.set(module, successor);
    } finally {
      if (!isDone) for (const { scope } of group) scope.dispose();
    }
  }
}

function usesReplaced({ slots }: Lifecycle, { scope, stagedAt }: Activation) {
  return [...scope.owner.uses].some((name) => (slots.get(name)?.replacedAt ?? 0) > stagedAt);
}
