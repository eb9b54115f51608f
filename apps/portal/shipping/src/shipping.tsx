import { request } from '@mullion/portal/request';
import type { Order, Page } from '@mullion/portal';
import { useEffect, useRef, useState } from 'react';
import './shipping.css';

const fetchOpen = () => request<Page<Order>>('orders?status=open');

export default function Shipping() {
  const [page, setPage] = useState<Page<Order>>();
  const [status, setStatus] = useState('Loading…');
  const statusLine = useRef<HTMLParagraphElement>(null);
  const underWay = useRef(new Set<number>()).current;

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
    const outcome = await request(`orders/${order.id}`, 'PUT', { ...order, status: 'shipped' }).then(
      () => `Order ${order.id} is shipped.`,
      () => `Order ${order.id} was not changed. Look at it again.`,
    );
    setPage(await fetchOpen().catch(() => page));
    setStatus(outcome);
    underWay.delete(order.id);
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
