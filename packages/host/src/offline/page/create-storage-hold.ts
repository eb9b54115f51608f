import type { StoreApi } from 'zustand/vanilla';
import type { Candidate } from '../../catalogs/plan.ts';
import type { Registry } from '../../modules/create-registry.ts';
import { isWithdrawn } from '../../modules/module-state.ts';
import { findFolder } from '../protocol.ts';
import { bufferLocalStorage } from './buffer-local-storage.ts';
import { deferDatabases } from './defer-databases.ts';

function readStack() {
  const limits = Error as { stackTraceLimit?: number };
  const { stackTraceLimit } = limits;
  limits.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  limits.stackTraceLimit = stackTraceLimit;
  return stack;
}

/**
 * The releases of the last visit's manifest may have been taken back since, for the harm that they do. So they
 * write nothing until the manifest has answered or failed, and if they were taken back, until they are gone.
 */
export function createStorageHold(isTouched: () => boolean) {
  const gates = new Map<Candidate, Promise<void>>();
  /** Those that hold back something which the user has done. */
  const withWork = new Set<Candidate>();
  const askBeforeLeaving = (event: Event) => event.preventDefault();

  function noteChange(release: Candidate) {
    if (!isTouched() || !gates.has(release)) return;
    withWork.add(release);
    addEventListener('beforeunload', askBeforeLeaving);
  }

  function start(registry: Registry, answered: Promise<unknown>) {
    const releases = registry
      .list()
      .flatMap(({ plan }) => [...plan.releases, ...[plan.fallback ?? []].flat()]);
    const folders = releases.flatMap((release) => {
      const folder = release.module ? undefined : findFolder(release);
      return folder ? { release, folder } : [];
    });

    function isTakenBack(release: Candidate) {
      const state = registry.get(release.name);
      // The state of a module that is removed is there when it returns.
      return state?.isListed ? isWithdrawn(state, release) : !withWork.has(release);
    }

    function findCaller() {
      const stack = readStack();
      const found = folders.filter(({ folder }) => stack.includes(folder));
      const { release } = found.sort((a, b) => stack.indexOf(a.folder) - stack.indexOf(b.folder))[0] ?? {};
      return release && gates.has(release) ? release : undefined;
    }
    const holders = [
      bufferLocalStorage({ findCaller, isTakenBack, onWrite: noteChange }),
      deferDatabases(findCaller),
    ];

    async function open(release: Candidate) {
      await answered;
      const isOver = () =>
        [registry.get(release.name) ?? []].flat().every((state) => !registry.isBusy(state));
      if (isTakenBack(release)) await registry.until(isOver);
      // One that stays for the sake of the user's work saves that work, as in any page that was open at the time.
      const isRunning = registry.getRunning(release.name)?.release.id === release.id;
      const isKept = isRunning || !isTakenBack(release);
      gates.delete(release);
      withWork.delete(release);
      if (withWork.size === 0) removeEventListener('beforeunload', askBeforeLeaving);
      for (const holder of holders) holder.settle(release, isKept);
    }

    const own = releases.filter(({ module }) => !module);
    for (const release of own) gates.set(release, open(release));
    void Promise.all(own.map((release) => gates.get(release))).then(() =>
      holders.forEach(({ stop }) => stop()),
    );
  }

  function holdWrites(release: Candidate, store: StoreApi<object>) {
    const gate = gates.get(release);
    if (gate) void gate.then(store.subscribe(() => noteChange(release)));
    return gate;
  }

  return { start, holdWrites };
}
