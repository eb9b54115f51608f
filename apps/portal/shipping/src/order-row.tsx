import type { Order } from '@mullion/portal';
import { useLayoutEffect, useRef } from 'react';
import type { Words } from './use-words.ts';

interface OrderRowProps {
  readonly order: Order;
  readonly words: Words;
  readonly isUnderWay: boolean;
  onShip(): void;
}

export function OrderRow({ order, words, isUnderWay, onShip }: OrderRowProps) {
  const row = useRef<HTMLLIElement>(null);

  // A row that goes hands the focus to its neighbour. Not to the button there, which a held key would press.
  useLayoutEffect(() => {
    const element = row.current;
    return () => {
      if (!element?.contains(document.activeElement)) return;
      const neighbour = element.nextElementSibling ?? element.previousElementSibling;
      if (neighbour instanceof HTMLElement) neighbour.focus({ preventScroll: true });
    };
  }, []);

  return (
    <li ref={row} tabIndex={-1}>
      <div>
        <a href={`/orders/${order.id}`}>{words.order(order.id)}</a>: {order.quantity} × {order.product}
        <small>
          {order.customer.name}, {order.address}
        </small>
      </div>
      <button
        aria-label={words.shipOrder(order.id)}
        aria-disabled={isUnderWay}
        // The second click of a pair would land on the row that has moved up.
        onClick={({ detail }) => detail < 2 && onShip()}
      >
        {words.ship}
      </button>
    </li>
  );
}
