import { useModuleContext } from '@mullion/infrastructure/react';
import { explainSaveFailure, orderChanged, saveOrder, type Order } from '@mullion/portal';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { listDifferences, pick, toFields, type Fields } from './fields.ts';

/** Saves the fields that differ from the order, and tells the other modules. */
export function useSave(order: Order) {
  const { events } = useModuleContext();
  const client = useQueryClient();
  const queryKey = ['order', String(order.id)];

  return useMutation({
    mutationKey: ['order'],
    mutationFn(fields: Fields) {
      const changed = listDifferences(fields, toFields(order));
      const wanted = { ...fields, quantity: Number(fields.quantity) };
      return saveOrder(order.id, pick(wanted, changed), pick(order, changed));
    },
    onSuccess: (saved) => client.setQueryData(queryKey, saved),
    // The save stays busy until the form has the other person's values to show.
    onError: (error) => explainSaveFailure(error) === 'conflict' && client.refetchQueries({ queryKey }),
    onSettled: () => events.publish(orderChanged, { id: order.id }),
  });
}
