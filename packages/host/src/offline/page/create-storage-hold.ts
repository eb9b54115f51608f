import type { WriteHold } from '@mullion/infrastructure/hosting';
import type { StoreApi } from 'zustand/vanilla';
import type { Candidate, Plan } from '../../catalogs/plan.ts';
import type { Registry } from '../../modules/create-registry.ts';
import { isWithdrawn } from '../../modules/module-state.ts';

const listReleases = ({ releases, fallback }: Plan) => (fallback ? [...releases, fallback] : releases);

/**
 * The releases of the last visit's manifest may have been taken back since, for the harm that they do. So their
 * `context.state` is not saved until the manifest has answered or failed, and if they were taken back, until they are gone.
 */
export function createStorageHold(isUserBehind: (module: string) => boolean) {
  const holds = new Map<Candidate, WriteHold>();
  /** Those that hold back something which the user has done. */
  const withWork = new Set<Candidate>();
  const askBeforeLeaving = (event: Event) => event.preventDefault();

  function createHold(release: Candidate, registry: Registry, answered: Promise<unknown>): WriteHold {
    /** Fixed when the hold ends, so that a later manifest can't void what has been saved. */
    let wasVoid: boolean | undefined;
    const isVoid = () => wasVoid ?? (isTakenBack() && !withWork.has(release));

    function isTakenBack() {
      const state = registry.get(release.name);
      if (state?.isListed && isWithdrawn(state, release)) return true;
      // A manifest does not say what became of a release that it no longer names. Only a user's work is worth the risk.
      const isNamed = state?.isListed && listReleases(state.plan).some(({ id }) => id === release.id);
      return !isNamed && !withWork.has(release);
    }

    function isSettled() {
      const state = registry.get(release.name);
      return !state || !registry.isBusy(state);
    }

    async function wait() {
      await answered;
      if (isTakenBack()) await registry.until(isSettled);
      // One that stays for the sake of the user's work saves that work, as in any page that was open at the time.
      const isRunning = registry.getRunning(release.name)?.release.id === release.id;
      wasVoid = !isRunning && isVoid();
      holds.delete(release);
      withWork.delete(release);
      if (withWork.size === 0) removeEventListener('beforeunload', askBeforeLeaving);
    }

    return { until: wait(), isVoid };
  }

  function start(registry: Registry, answered: Promise<unknown>) {
    for (const release of registry.list().flatMap(({ plan }) => listReleases(plan)))
      if (!release.module) holds.set(release, createHold(release, registry, answered));
  }

  function noteChange(release: Candidate) {
    if (!holds.has(release) || !isUserBehind(release.name)) return;
    withWork.add(release);
    addEventListener('beforeunload', askBeforeLeaving);
  }

  function holdWrites(release: Candidate, store: StoreApi<object>): WriteHold | undefined {
    const hold = holds.get(release);
    if (!hold) return;
    const unsubscribe = store.subscribe(() => noteChange(release));
    void hold.until.then(unsubscribe);
    return hold;
  }

  return { start, holdWrites };
}
