import { createCommand } from '@mullion/infrastructure';
import type { Dialogs } from '@mullion/infrastructure/dialogs';
import type { MenuItem } from '@mullion/infrastructure/menus';
import type { StoreApi } from 'zustand/vanilla';
import type { Contract } from './contracts.ts';

interface Dependencies {
  readonly store: StoreApi<{ contracts: readonly Contract[] }>;
  /** The menu item's own state, which the user and this model both change. */
  readonly showExpired: MenuItem['state'];
  readonly confirm: Dialogs['confirm'];
}

export function createContractsViewModel({ store, showExpired, confirm }: Dependencies) {
  const renew = createCommand({
    async execute() {
      if (!(await confirm({ title: 'Renew?', message: 'Every expired contract becomes active again.' })))
        return;
      store.setState(({ contracts }) => ({
        contracts: contracts.map((each) => ({ ...each, expired: false })),
      }));
      showExpired.setState({ checked: false });
    },
    canExecute: () =>
      showExpired.getState().checked && store.getState().contracts.some((each) => each.expired),
    observes: [store, showExpired],
  });
  return { store, showExpired, renew };
}
export type ContractsViewModel = ReturnType<typeof createContractsViewModel>;
