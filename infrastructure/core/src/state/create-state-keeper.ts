import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Scope } from '../lifetime/scope.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import type { StateOptions } from './state-options.ts';

interface Snapshot {
  readonly version: number;
  read(): object;
}

interface Slot {
  latest?: Snapshot;
  /** A release that is rolled back to can't read newer state, and resumes from its own. */
  readonly byVersion: Map<number, Snapshot>;
  readonly memory: Map<string, unknown>;
}

/**
 * Keeps state from one activation of a module to the next. Each gets a store of its own with a copy,
 * so that a release which fails has touched nothing of the running one's.
 */
export function createStateKeeper(site: string) {
  const slots = new Map<string, Slot>();

  function open<T extends object>(scope: Scope, slot: Slot, options: StateOptions<T>): StoreApi<T> {
    const { version, initial, migrate } = options;
    const readable = (snapshot?: Snapshot) =>
      snapshot && (snapshot.version === version || (snapshot.version < version && migrate))
        ? snapshot
        : undefined;
    const findSource = () => readable(slot.latest) ?? slot.byVersion.get(version);

    function inherit(source: Snapshot): T {
      const state = copy(source.read());
      return { ...initial, ...(source.version < version ? migrate?.(state, source.version) : state) };
    }

    const store = createStore<T>(() => initial);
    const first = findSource();
    let seen = first?.read();
    if (first) store.setState(inherit(first), true);
    const seed = store.getState();

    const stopCatchingUp = scope.own(() => {
      const source = findSource();
      if (!source || seen === (seen = source.read())) return;
      // The user went on working while this release was staged. What it set meanwhile is kept too.
      const own = Object.entries(store.getState()).filter(([key, value]) => value !== seed[key as keyof T]);
      store.setState({ ...inherit(source), ...Object.fromEntries(own) }, true);
    });
    scope.whenLive(() => {
      stopCatchingUp();
      const snapshot = { version, read: store.getState };
      slot.byVersion.set(version, (slot.latest = snapshot));
      scope.onDispose(() => (snapshot.read = constant(store.getState())));
    });
    return store;
  }

  return function bind(scope: Scope, getContext: () => ModuleContext): ModuleContext['state'] {
    const stores = new Map<string, unknown>();
    return <T extends object>(key: string, options: StateOptions<T>) => {
      if (!stores.has(key)) {
        const name = `mullion:${site}:${scope.owner.name}:${key}`;
        const slot = slots.get(name) ?? { byVersion: new Map(), memory: new Map() };
        slots.set(name, slot);
        const store = open(scope, slot, options);
        stores.set(key, store);
        options.storage?.({ name, store, options, context: getContext(), memory: slot.memory });
      }
      return stores.get(key) as StoreApi<T>;
    };
  };
}

/** Outside `open`, so that the closure holds the value alone, and not the release that made it. */
function constant<T>(value: T) {
  return () => value;
}

/** Copies arrays and plain objects. `structuredClone` would strip the class from anything else. */
function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)])) as T;
}
