import type { Order, Page } from '@mullion/portal';
import { orderChanged, request } from '@mullion/portal/plain';
import { useEffect, useState } from 'react';
import type { HostContext } from './host-context.ts';

/** A page of the open orders. It is fetched again when an order changes, and when the network returns. */
export function useOpenOrders(context: HostContext | undefined) {
  // Each new object is a new request, even for the same page.
  const [wanted, setWanted] = useState({ page: 0 });
  const [{ list, hasFailed }, setResult] = useState<{ list?: Page<Order>; hasFailed?: boolean }>({});
  const [reload] = useState(() => () => setWanted((same) => ({ ...same })));

  useEffect(() => {
    // A slow answer must not replace that of a later request.
    let isLatest = true;
    request<Page<Order>>(`orders?status=open&page=${wanted.page}`).then(
      (list) => isLatest && setResult({ list }),
      () => isLatest && setResult((last) => ({ ...last, hasFailed: true })),
    );
    return () => void (isLatest = false);
  }, [wanted]);

  useEffect(() => context?.events.subscribe(orderChanged, reload), [context, reload]);
  useEffect(() => {
    addEventListener('online', reload);
    return () => removeEventListener('online', reload);
  }, [reload]);

  return { list, hasFailed, reload, turnTo: (page: number) => setWanted({ page }) };
}
