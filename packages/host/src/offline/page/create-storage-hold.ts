import type { WriteHold } from '@mullion/infrastructure/hosting';
import type { StoreApi } from 'zustand/vanilla';
import type { Candidate, Plan } from '../../catalogs/plan.ts';
import type { Registry } from '../../modules/create-registry.ts';
import { isWithdrawn } from '../../modules/module-state.ts';
import { bufferLocalStorage } from './buffer-local-storage.ts';
import { createCallerFinder } from './create-caller-finder.ts';
import { deferRequests } from './defer-requests.ts';

/** Stands for whichever release a shared library works for. */
const unknown = 'unknown';
type Writer = Candidate | typeof unknown;

export interface UserActs {
  /** Whether the user has touched the page at all. */
  isTouched(): boolean;
  /** Whether what this module does now may be on their behalf. */
  isBehind(module: string): boolean;
}

const listReleases = ({ releases, fallback }: Plan) => (fallback ? [...releases, fallback] : releases);

/**
 * The releases of the last visit's manifest may have been taken back since, for the harm that they do. So they
 * write nothing until the manifest has answered or failed, and if they were taken back, until they are gone.
 */
export function createStorageHold(user: UserActs, restart: () => void) {
  const gates = new Map<Candidate, Promise<void>>();
  /** Those that hold back something which the user has done. */
  const withWork = new Set<Candidate>();
  const voids = new Map<Candidate, () => boolean>();
  const askBeforeLeaving = (event: Event) => event.preventDefault();

  function noteChange(release: Writer) {
    if (release === unknown || !gates.has(release) || !user.isBehind(release.name)) return;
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
    /** The releases that had begun to run when a shared library called. */
    const suspects = new Set<Candidate>();
    function findCaller(): { writer: Writer; isShared: boolean } | undefined {
      const caller = gates.size > 0 ? findAny() : undefined;
      if (!caller || (caller.release && !gates.has(caller.release))) return;
      if (!caller.release) {
        const begun = registry
          .list()
          .flatMap(({ has, task }) => ['release' in has && has.release, task.goal?.release]);
        for (const release of gates.keys())
          if (begun.some((other) => other && other.id === release.id)) suspects.add(release);
      }
      return { writer: caller.release ?? unknown, isShared: caller.isShared };
    }
    const holders = [
      bufferLocalStorage<Writer>({
        findCaller: () => findCaller()?.writer,
        isTakenBack: (writer) => writer !== unknown && isTakenBack(writer),
        onWrite: noteChange,
      }),
      deferRequests<Writer>(findCaller, restart),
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
      if (isKept) suspects.delete(release);
      for (const holder of holders) holder.settle(release, isKept);
    }

    function finish() {
      // It may as well be a sound module's, so a user who has begun to work keeps it.
      const isKept = suspects.size === 0 || user.isTouched();
      for (const { stop } of holders) stop();
      for (const holder of holders) holder.settle(unknown, isKept);
    }

    for (const release of releases) {
      gates.set(release, open(release));
      voids.set(release, () => isTakenBack(release) && !withWork.has(release));
    }
    void Promise.all(releases.map((release) => gates.get(release))).then(finish);
  }

  function holdWrites(release: Candidate, store: StoreApi<object>): WriteHold | undefined {
    const until = gates.get(release);
    if (!until) return;
    void until.then(store.subscribe(() => noteChange(release)));
    return { until, isVoid: () => voids.get(release)?.() === true };
  }

  return { start, holdWrites };
}
