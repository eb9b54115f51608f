import { orderChanged } from '@mullion/portal/plain';
import { useEffect, useRef } from 'react';
import type { HostContext } from './host-context.ts';
import { OrderRow } from './order-row.tsx';
import { Pager } from './pager.tsx';
import './shipping.css';
import { useOpenOrders } from './use-open-orders.ts';
import { usePage } from './use-page.ts';
import { useShipments } from './use-shipments.ts';
import { useWords } from './use-words.ts';

export default function Shipping({ context }: { readonly context?: HostContext }) {
  const words = useWords();
  const heading = useRef<HTMLHeadingElement>(null);
  const { page, turnTo } = usePage(context?.view.basePath);
  const { list, hasFailed, reload } = useOpenOrders(page, context);
  // In a host, this list hears the event as every other module does.
  const { shipments, isUnderWay, ship } = useShipments((id) =>
    context ? context.events.publish(orderChanged, { id }) : reload(),
  );

  // A new release would take the news of a failure away before the user has read it.
  const hasWork = shipments.some(({ state }) => state !== 'shipped');
  useEffect(() => context?.view.setUnsavedWork(hasWork), [context, hasWork]);

  function turn(next: number) {
    // After a failed load the address is ahead of the list.
    if (next === page) reload();
    else turnTo(next);
    heading.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }

  return (
    <div className="shipping">
      <h1 ref={heading} tabIndex={-1}>
        {words.shipping}
      </h1>
      <header>
        <p role="status">
          {shipments.map(({ id, state }) => (
            <span key={id} className={state}>
              {words[state](id)}{' '}
            </span>
          ))}
          {list ? words.open(words.count(list.total)) : !hasFailed && words.loading}
        </p>
        {hasFailed && (
          <p role="alert">
            {words.failed} <button onClick={reload}>{words.retry}</button>
          </p>
        )}
      </header>
      <ul hidden={!list?.items.length}>
        {list?.items.map((order) => (
          <OrderRow
            key={order.id}
            order={order}
            words={words}
            isUnderWay={isUnderWay(order.id)}
            onShip={() => ship(order)}
          />
        ))}
      </ul>
      {list && <Pager list={list} words={words} onTurn={turn} />}
    </div>
  );
}
