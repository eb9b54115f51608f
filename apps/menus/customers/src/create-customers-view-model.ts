import { createCommand } from '@mullion/infrastructure';
import type { DialogResult } from '@mullion/infrastructure/dialogs';
import type { StoreApi } from 'zustand/vanilla';
import type { Customer } from './customers.ts';

interface Dependencies {
  readonly store: StoreApi<{ added: Customer[] }>;
  readonly ask: () => Promise<DialogResult>;
  readonly show: () => unknown;
}

export function createCustomersViewModel({ store, ask, show }: Dependencies) {
  const add = createCommand({
    async execute() {
      const { outcome, parameters } = await ask();
      if (outcome !== 'ok') return;
      const customer = { name: String(parameters.name).trim(), sector: String(parameters.sector) };
      store.setState(({ added }) => ({ added: [...added, customer] }));
      show();
    },
  });
  const undo = createCommand({
    execute: () => store.setState(({ added }) => ({ added: added.slice(0, -1) })),
    canExecute: () => store.getState().added.length > 0,
    observes: [store],
  });
  return { store, add, undo };
}
export type CustomersViewModel = ReturnType<typeof createCustomersViewModel>;
