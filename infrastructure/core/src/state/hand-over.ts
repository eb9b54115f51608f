// What an upgrade does with the stores of a staged release, while the running one goes on changing its own.
import type { KeptStore } from './create-state-keeper.ts';
import { isPlainObject } from './kind-of.ts';
import { mergeStates } from './merge-states.ts';

export const isBehind = ({ readSource, seen }: KeptStore) => readSource() !== seen;

/** Brings in what the user has changed since the store was opened. Where the new release changed the same, the user wins. */
export function catchUp(kept: KeptStore): void {
  if (!isBehind(kept)) return;
  const { store, seed } = kept;
  kept.seen = kept.readSource();
  kept.seed = kept.inherit();
  store.setState(mergeStates(seed, kept.seed, store.getState()), true);
}

/**
 * A release that is rolled back to can't read newer state, and resumes from its own. It still gets what the user
 * has typed, where it keeps a text under the same name. The trial then shows whether that came out right.
 */
export function copyTypedTexts({ store, readUnreadable }: KeptStore, typed: ReadonlySet<string>): void {
  const seen = new Set<unknown>();
  function copy(own: unknown, other: unknown): unknown {
    if (typeof own === 'string') return typeof other === 'string' && typed.has(other) ? other : own;
    if (!isPlainObject(own) || !isPlainObject(other) || seen.has(own)) return own;
    seen.add(own);
    const fields = Object.entries(own).map(([key, value]) => [key, copy(value, other[key])] as const);
    return fields.every(([key, value]) => Object.is(value, own[key])) ? own : Object.fromEntries(fields);
  }
  store.setState(copy(store.getState(), readUnreadable()) as object, true);
}

/** Runs `action`, and gives a function that takes back what it wrote to the stores, and nothing that came later. */
export function recordWrites(kept: readonly KeptStore[], action: () => void): () => void {
  const earlier = kept.map(({ store }) => ({ store, before: store.getState() }));
  action();
  const writes = earlier.map((entry) => ({ ...entry, after: entry.store.getState() }));
  return () => {
    for (const { store, before, after } of writes) {
      const now = store.getState();
      store.setState(now === after ? before : mergeStates(after, now, before), true);
    }
  };
}
