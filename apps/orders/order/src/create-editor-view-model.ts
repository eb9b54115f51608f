import { createCommand, type Command, type Dispose, type Events } from '@mullion/infrastructure';
import { orderSaved } from '@mullion/orders';
import type { StoreApi } from 'zustand/vanilla';
import { checkOrder } from './check-order.ts';
import type { Notation } from './create-notation.ts';
import type { Field, Order } from './order.ts';

interface Dependencies {
  readonly store: StoreApi<{ orders: readonly Order[]; selected: string | undefined }>;
  readonly notation: Notation;
  readonly events: Events;
  /** Stands for the global Save All Orders, so that a test can put a composite of its own here. */
  readonly joinSaveAll: (save: Command) => Dispose;
  readonly log: (message: string) => void;
}

export function createEditorViewModel({ store, notation, events, joinSaveAll, log }: Dependencies) {
  const check = (order: Order) => checkOrder(order, notation);

  function createSave(name: string) {
    const command = createCommand({
      execute() {
        log(`${name} saved.`);
        events.publish(orderSaved, { name });
      },
      canExecute: () => store.getState().orders.some((order) => order.name === name && check(order).isValid),
      observes: [store],
    });
    return { command, leaveSaveAll: joinSaveAll(command) };
  }
  const saves = new Map(store.getState().orders.map(({ name }) => [name, createSave(name)]));

  events.subscribe(orderSaved, ({ name }) => {
    const { orders, selected } = store.getState();
    const index = orders.findIndex((order) => order.name === name);
    const next = orders[index + 1] ?? orders[index - 1];
    saves.get(name)?.leaveSaveAll();
    saves.delete(name);
    store.setState({
      orders: orders.filter((order) => order.name !== name),
      selected: selected === name ? next?.name : selected,
    });
  });

  return {
    store,
    check,
    saveOf: (name: string) => saves.get(name)?.command,
    select: (selected: string) => store.setState({ selected }),
    edit: (name: string, field: Field, text: string) =>
      store.setState(({ orders }) => ({
        orders: orders.map((order) => (order.name === name ? { ...order, [field]: text } : order)),
      })),
  };
}
export type EditorViewModel = ReturnType<typeof createEditorViewModel>;
