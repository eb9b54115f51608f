import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { EditorViewModel } from './create-editor-view-model.ts';
import styles from './editor.module.css';
import { OrderForm } from './order-form.tsx';

export function EditorView({ model }: { model: EditorViewModel }) {
  const { orders, selected } = useStore(model.store);
  const list = useRef<HTMLSelectElement>(null);
  const order = orders.find(({ name }) => name === selected);
  const save = order && model.saveOf(order.name);
  const placeholder = useRef<HTMLParagraphElement>(null);
  const hadOrders = useRef(false);
  useEffect(() => {
    // The button that saved the last order has gone, or is disabled.
    if (hadOrders.current && orders.length === 0) placeholder.current?.focus();
    hadOrders.current = orders.length > 0;
  }, [orders.length]);

  if (!order || !save) {
    return (
      <p ref={placeholder} className="placeholder" tabIndex={-1}>
        Nothing is pending.
      </p>
    );
  }

  return (
    <div className={styles.editor}>
      <div className={styles.list}>
        <select
          ref={list}
          aria-label="Pending orders"
          size={3}
          value={selected}
          onChange={(event) => model.select(event.target.value)}
        >
          {orders.map((each) => (
            <option key={each.name} data-valid={model.check(each).isValid}>
              {each.name}
            </option>
          ))}
        </select>
      </div>
      <OrderForm
        key={order.name}
        model={model}
        order={order}
        save={save}
        onSaved={() => list.current?.focus()}
      />
    </div>
  );
}
