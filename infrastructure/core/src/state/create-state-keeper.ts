import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Scope, WriteHold } from '../modules/hosted.ts';
import type { ModuleContext, StateOptions } from '../modules/module-context.ts';
import { copyState } from './copy-state.ts';

interface Snapshot {
  readonly version: number;
  /** The state that its release began with, if a release of an earlier version could still resume from that. */
  readonly pristine: object | undefined;
  read(): object;
  readonly hold: WriteHold | undefined;
}

interface Slot {
  latest?: Snapshot;
  /** A release that is rolled back to can't read newer state, and resumes from its own. */
  readonly byVersion: Map<number, Snapshot>;
  readonly memory: Map<string, unknown>;
}

/** One activation's store, and what it has from the release before. */
export interface KeptStore {
  readonly store: StoreApi<object>;
  /** The state of the release before, as it is now and as it was when `seed` was made from it. */
  readSource(): object | undefined;
  seen: object | undefined;
  seed: object;
  /** A copy of that state, at this store's version. */
  inherit(): object;
  /** The state of the release before, if it holds changes and has a version that this one can't read. */
  readUnreadable(): object | undefined;
}

/**
 * Keeps state from one activation of a module to the next. Each gets a store of its own with a copy,
 * so that a release which fails has touched nothing of the running one's.
 */
export function createStateKeeper(site: () => string) {
  const slots = new Map<string, Slot>();

  function open(
    scope: Scope,
    slot: Slot,
    { version, initial, migrate }: StateOptions<object>,
    isStored: boolean,
  ) {
    function findSource() {
      const { latest } = slot;
      return unlessVoid(latest && latest.version < version && migrate ? latest : slot.byVersion.get(version));
    }

    function inherit() {
      const source = findSource();
      if (!source) return initial;
      const state = copyState(source.read());
      return { ...initial, ...(source.version < version ? migrate?.(state, source.version) : state) };
    }

    const store = createStore(() => initial);
    const seed = inherit();
    store.setState(seed, true);
    const hold = isStored ? scope.owner.holdWrites?.(store) : undefined;
    scope.whenLive(() => {
      const before = unlessVoid(slot.byVersion.get(version));
      const pristine = before && isChanged(before) ? undefined : store.getState();
      const snapshot = { version, pristine, read: store.getState, hold };
      slot.byVersion.set(version, (slot.latest = snapshot));
      scope.onDispose(() => (snapshot.read = constant(store.getState())));
    });
    const readSource = () => findSource()?.read();
    function readUnreadable() {
      const latest = unlessVoid(slot.latest);
      return latest && latest !== findSource() && isChanged(latest) ? latest.read() : undefined;
    }
    const kept: KeptStore = { store, seed, seen: readSource(), readSource, inherit, readUnreadable };
    return { kept, hold };
  }

  return function bind(scope: Scope, getContext: () => ModuleContext) {
    const stores = new Map<string, KeptStore>();
    function state<T extends object>(key: string, options: StateOptions<T>) {
      if (!stores.has(key)) {
        const name = `mullion:${site()}:${scope.owner.name}:${key}`;
        const slot: Slot = slots.get(name) ?? { byVersion: new Map(), memory: new Map() };
        slots.set(name, slot);
        if (slot.latest?.hold?.isVoid()) slot.memory.clear();
        const { kept, hold } = open(
          scope,
          slot,
          { ...options, storage: undefined },
          Boolean(options.storage),
        );
        stores.set(key, kept);
        const store = kept.store as StoreApi<T>;
        store.subscribe((after, before) => scope.owner.watcher?.wrote(key, before, after));
        options.storage?.({
          name,
          store,
          options,
          context: delayLife(getContext(), hold?.until),
          memory: slot.memory,
          whenCurrent: scope.whenLive,
        });
      }
      return stores.get(key)?.store as StoreApi<T>;
    }
    return { state, stores };
  };
}

/** A storage writes only from `whenLive` on, so this holds back any: a team's own, or a copy in an old module. */
function delayLife(context: ModuleContext, until: Promise<void> | undefined): ModuleContext {
  if (!until) return context;
  const value = (action: () => unknown) => void until.then(() => context.whenLive(action));
  return Object.create(context, { whenLive: { value } }) as ModuleContext;
}

const unlessVoid = (snapshot: Snapshot | undefined) => (snapshot?.hold?.isVoid() ? undefined : snapshot);
const isChanged = ({ read, pristine }: Snapshot) => read() !== pristine;

/** Outside `open`, so that the closure holds the value alone, and not the release that made it. */
function constant<T>(value: T) {
  return () => value;
}
