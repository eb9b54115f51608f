import type { Dispose } from '../lifetime/dispose.ts';

/** The reading half of a zustand store; `useStore` takes it too. */
export interface ReadableStore<T> {
  getState(): T;
  getInitialState(): T;
  subscribe(listener: (state: T, previous: T) => void): Dispose;
}

/** One value of a store, for a command that should ignore changes to the others. */
export function observe<S, T>(store: ReadableStore<S>, select: (state: S) => T): ReadableStore<T> {
  return {
    getState: () => select(store.getState()),
    getInitialState: () => select(store.getInitialState()),
    subscribe: (listener) =>
      store.subscribe((state, previous) => {
        const [now, before] = [select(state), select(previous)];
        if (!Object.is(now, before)) listener(now, before);
      }),
  };
}
