import type { StoreApi } from 'zustand/vanilla';
import { isPromise } from '../lifetime/is-promise.ts';
import type { StateStorage } from '../modules/module-context.ts';
import { firstReads } from '../state/first-reads.ts';
import { mergeStates } from '../state/merge-states.ts';
import type { Backend } from './backend.ts';
import { createComplaints, isUnusableRecord } from './create-complaints.ts';
import { createLossReporter } from './create-loss-reporter.ts';
import type { StorageOptions } from './read-record.ts';
import { reconcile, type Base, type Outcome } from './reconcile.ts';
import { takeSnapshot } from './take-snapshot.ts';

/** Resolves once a store has what was stored, or it is clear that it won't get it. */
export async function whenLoaded(store: Pick<StoreApi<unknown>, 'getState'>): Promise<void> {
  await firstReads.get(store);
}

/**
 * Keeps a store and a record in agreement. zustand's own `persist` won't do: it overwrites what it can't
 * read, migrates newer data downwards, throws when storage is full, and doesn't follow other tabs.
 */
export function connectStore<T extends object>(
  createBackend: (name: string) => Backend,
  storage: StorageOptions<T>,
): StateStorage<T> {
  return ({ name, store, options, context, memory, whenCurrent = context.whenLive }) => {
    const { version, initial } = options;
    const rules = { ...options, ...storage };
    const backend = createBackend(name);
    const complaints = createComplaints(context, async () => {
      await new Promise<void>((resolve) => context.whenLive(resolve));
      await backend.setAside(`${name}:unreadable:${new Date().toISOString()}`);
      enqueue(true);
    });
    const reportLosses = createLossReporter(context, name);

    function assumeStored(state: T): Base<T> {
      const { fields } = takeSnapshot(state, initial, backend.medium);
      return { state, stored: { ...initial, ...Object.fromEntries(fields) } };
    }

    let base = inheritBase<T>(memory, version) ?? assumeStored(store.getState());
    /** The state that is just now coming from storage, and so needs no saving. */
    let applied: T | undefined;

    function fail(error: unknown) {
      complaints.raise(error);
      return isUnusableRecord(error) ? error : undefined;
    }

    /** Gives, or resolves with, the error if the record could not be used. */
    function synchronise(mayWrite: boolean): unknown {
      let seen: (Outcome<T> & { mine: T }) | undefined;

      function change(record: unknown) {
        const mine = store.getState();
        seen = { mine, ...reconcile({ base, mine, record, rules, medium: backend.medium, mayWrite }) };
        return seen.write;
      }

      function finish() {
        if (!seen) return;
        base = seen.base;

        if (mayWrite) complaints.clear();
        if (seen.losses) reportLosses(seen.losses);
        // The store may have changed again while the database was at work.
        applied = mergeStates(seen.mine, store.getState(), seen.merged);
        store.setState(applied, true);
        applied = undefined;
      }

      try {
        const result = backend.update(change);
        return isPromise(result) ? result.then(finish).catch(fail) : finish();
      } catch (error) {
        return fail(error);
      }
    }

    let queue = Promise.resolve(synchronise(false));
    let next: { mayWrite: boolean } | undefined;
    firstReads.set(store, queue);

    /** One at a time, and a burst of changes as one. */
    function enqueue(mayWrite: boolean) {
      if (next) return void (next.mayWrite ||= mayWrite);
      const job = (next = { mayWrite });
      queue = queue.then(() => {
        next = undefined;
        return synchronise(job.mayWrite);
      });
    }

    context.effect(() => backend.watch(() => enqueue(false)));
    whenCurrent(() => {
      // A release that bundles an earlier copy of this file knows only `getBase`.
      memory.set('latest', { version, getBase: () => base.state, describeBase: () => base });
    });
    context.whenLive(() => {
      context.onDispose(store.subscribe((state) => state === applied || enqueue(true)));
      enqueue(true);
    });
  };
}

/** What the release before had last seen in storage, so that what it could not save still counts as a change. */
function inheritBase<T>(memory: Map<string, unknown>, version: number): Base<T> | undefined {
  const latest = memory.get('latest') as
    { version: number; getBase(): T; describeBase?(): Base<T> } | undefined;
  if (latest?.version !== version) return;
  return latest.describeBase?.() ?? { state: latest.getBase(), stored: latest.getBase() };
}
