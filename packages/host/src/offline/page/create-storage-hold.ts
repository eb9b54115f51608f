import type { WriteHold } from '@mullion/infrastructure/hosting';
import type { StoreApi } from 'zustand/vanilla';
import type { Candidate, Plan } from '../../catalogs/plan.ts';
import type { Registry } from '../../modules/create-registry.ts';
import { isWithdrawn } from '../../modules/module-state.ts';
import { bufferLocalStorage } from './buffer-local-storage.ts';
import { createCallerFinder } from './create-caller-finder.ts';
import { deferDatabases } from './defer-databases.ts';

const listReleases = ({ releases, fallback }: Plan) => (fallback ? [...releases, fallback] : releases);

/**
 * The releases of the last visit's manifest may have been taken back since, for the harm that they do. So they
 * write nothing until the manifest has answered or failed, and if they were taken back, until they are gone.
 */
export function createStorageHold(isTouched: () => boolean, restart: () => void) {
  const gates = new Map<Candidate, Promise<void>>();
  /** Those that hold back something which the user has done. */
  const withWork = new Set<Candidate>();
  const voids = new Map<Candidate, () => boolean>();
  const askBeforeLeaving = (event: Event) => event.preventDefault();

  function noteChange(release: Candidate) {
    if (!isTouched() || !gates.has(release)) return;
    withWork.add(release);
    addEventListener('beforeunload', askBeforeLeaving);
  }

  function start(registry: Registry, answered: Promise<unknown>) {
    const releases = registry
      .list()
      .flatMap(({ plan }) => listReleases(plan).filter(({ module }) => !module));

    function isTakenBack(release: Candidate) {
      const state = registry.get(release.name);
      if (state?.isListed && isWithdrawn(state, release)) return true;
      // A manifest does not say what became of a release that it no longer names. Only a user's work is worth the risk.
      const isNamed = state?.isListed && listReleases(state.plan).some(({ id }) => id === release.id);
      return !isNamed && !withWork.has(release);
    }

    const findAny = createCallerFinder(releases);
    function findCaller() {
      const caller = findAny();
      return caller && gates.has(caller.release) ? caller : undefined;
    }
    const holders = [
      bufferLocalStorage({ findCaller: () => findCaller()?.release, isTakenBack, onWrite: noteChange }),
      deferDatabases(findCaller, restart),
    ];

    async function open(release: Candidate) {
      await answered;
      function isOver() {
        const state = registry.get(release.name);
        return !state || !registry.isBusy(state);
      }
      if (isTakenBack(release)) await registry.until(isOver);
      // One that stays for the sake of the user's work saves that work, as in any page that was open at the time.
      const isRunning = registry.getRunning(release.name)?.release.id === release.id;
      const isKept = isRunning || !isTakenBack(release);
      const isVoid = !isKept && !withWork.has(release);
      voids.set(release, () => isVoid);
      gates.delete(release);
      withWork.delete(release);
      if (withWork.size === 0) removeEventListener('beforeunload', askBeforeLeaving);
      for (const holder of holders) holder.settle(release, isKept);
    }

    for (const release of releases) {
      gates.set(release, open(release));
      voids.set(release, () => isTakenBack(release) && !withWork.has(release));
    }
    void Promise.all(releases.map((release) => gates.get(release))).then(() =>
      holders.forEach(({ stop }) => stop()),
    );
  }

  function holdWrites(release: Candidate, store: StoreApi<object>): WriteHold | undefined {
    const until = gates.get(release);
    if (!until) return;
    void until.then(store.subscribe(() => noteChange(release)));
    return { until, isVoid: () => voids.get(release)?.() === true };
  }

  return { start, holdWrites };
}
