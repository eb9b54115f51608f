import { request } from '@mullion/portal/request';
import type { Order, Page } from '@mullion/portal';
import { useEffect, useRef, useState } from 'react';
import './shipping.css';

const fetchOpen = () => request<Page<Order>>('orders?status=open');

interface ShippingProps {
  /** From a Mullion host, which replaces this view only while it holds no work. On its own page there is none. */
  readonly context?: { readonly view: { setUnsavedWork(hasWork: boolean): void } };
}

export default function Shipping({ context }: ShippingProps) {
  const [page, setPage] = useState<Page<Order>>();
  const [status, setStatus] = useState('Loading…');
  const statusLine = useRef<HTMLParagraphElement>(null);
  const underWay = useRef(new Set<number>()).current;

  useEffect(() => context?.view.setUnsavedWork(false), [context]);

  useEffect(() => {
    fetchOpen().then(
      (open) => {
        setPage(open);
        setStatus('');
      },
      () => setStatus('The orders could not be loaded.'),
    );
  }, []);

  async function ship(order: Order) {
    if (underWay.has(order.id)) return;
    underWay.add(order.id);
    context?.view.setUnsavedWork(true);
    const isShipped = await request(`orders/${order.id}`, 'PUT', { ...order, status: 'shipped' }).then(
      () => true,
      () => false,
    );
    setPage(await fetchOpen().catch(() => page));
    setStatus(`Order ${order.id} ${isShipped ? 'is shipped.' : 'was not changed. Look at it again.'}`);
    underWay.delete(order.id);
    // A new release would take the news of a failure away before the user has read it.
    context?.view.setUnsavedWork(underWay.size > 0 || !isShipped);
    // Its button has gone with its row.
    statusLine.current?.focus();
  }

  return (
    <div className="shipping" lang="en">
      <h1>Shipping</h1>
      <p ref={statusLine} role="status" tabIndex={-1}>
        {status} {page && `Open orders: ${page.total}.`}
      </p>
      <ul hidden={!page?.items.length}>
        {page?.items.map((order) => (
          <li key={order.id}>
            <div>
              <a href={`/orders/${order.id}`}>Order {order.id}</a>: {order.quantity} × {order.product}
              <small>
                {order.customer.name}, {order.address}
              </small>
            </div>
            {/* The second click of a pair would land on the row that has moved up. */}
            <button aria-label={`Ship order ${order.id}`} onClick={({ detail }) => detail < 2 && ship(order)}>
              Ship
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
