import type { Order, Page } from '@mullion/portal';
import { orderChanged, request } from '@mullion/portal/plain';
import { useEffect, useReducer, useState } from 'react';
import type { HostContext } from './host-context.ts';

/** A page of the open orders. It is fetched again when an order changes, and when the network returns. */
export function useOpenOrders(page: number, context: HostContext | undefined) {
  const [reloads, reload] = useReducer((count: number) => count + 1, 0);
  const [{ list, hasFailed }, setResult] = useState<{ list?: Page<Order>; hasFailed?: boolean }>({});

  useEffect(() => {
    // A slow answer must not replace that of a later request.
    let isLatest = true;
    request<Page<Order>>(`orders?status=open&page=${page}`).then(
      (list) => isLatest && setResult({ list }),
      () => isLatest && setResult((last) => ({ ...last, hasFailed: true })),
    );
    return () => void (isLatest = false);
  }, [page, reloads]);

  useEffect(() => context?.events.subscribe(orderChanged, reload), [context, reload]);
  useEffect(() => {
    addEventListener('online', reload);
    return () => removeEventListener('online', reload);
  }, [reload]);

  return { list, hasFailed, reload };
}
