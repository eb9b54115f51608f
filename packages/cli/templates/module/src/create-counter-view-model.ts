import { createCommand } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand/vanilla';

export function createCounterViewModel(store: StoreApi<{ count: number }>) {
  return {
    store,
    increase: createCommand({ execute: () => store.setState(({ count }) => ({ count: count + 1 })) }),
  };
}

export type CounterViewModel = ReturnType<typeof createCounterViewModel>;
