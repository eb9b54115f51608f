import { createCommand } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand/vanilla';

export function createCounterViewModel(store: StoreApi<{ count: number }>) {
  const increase = createCommand({ execute: () => store.setState(({ count }) => ({ count: count + 1 })) });
  return { store, increase };
}
export type CounterViewModel = ReturnType<typeof createCounterViewModel>;
