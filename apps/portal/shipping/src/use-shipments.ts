import type { Order } from '@mullion/portal';
import { explainSaveFailure, saveOrder, type SaveFailure } from '@mullion/portal/plain';
import { useState } from 'react';

interface Shipment {
  readonly id: number;
  readonly state: 'underWay' | 'shipped' | SaveFailure;
}

/** Ships orders, and keeps the news of each until the user ships the next. */
export function useShipments(onSettled: (id: number) => void) {
  const [shipments, setShipments] = useState<readonly Shipment[]>([]);
  const isUnderWay = (id: number) => shipments.some((each) => each.id === id && each.state === 'underWay');

  async function ship({ id, status, quantity, address }: Order) {
    if (isUnderWay(id)) return;
    setShipments((all) => [...all.filter(({ state }) => state === 'underWay'), { id, state: 'underWay' }]);
    // What the row showed must still be true. A note may have changed.
    const state = await saveOrder(id, { status: 'shipped' }, { status, quantity, address }).then(
      () => 'shipped' as const,
      explainSaveFailure,
    );
    onSettled(id);
    setShipments((all) => all.map((each) => (each.id === id ? { id, state } : each)));
  }

  return { shipments, isUnderWay, ship };
}
