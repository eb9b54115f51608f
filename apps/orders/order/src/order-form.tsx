import type { Command } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import { useId, useState, type ComponentProps, type MouseEvent, type SubmitEvent } from 'react';
import type { EditorViewModel } from './create-editor-view-model.ts';
import styles from './editor.module.css';
import type { Field, Order } from './order.ts';

interface OrderFormProps {
  readonly model: EditorViewModel;
  readonly order: Order;
  readonly save: Command;
  readonly onSaved: () => void;
}

/** The second click of a pair would land on the next order's button. */
const ignoreSecond = (event: MouseEvent) => event.detail > 1 && event.preventDefault();

export function OrderForm({ model, order, save, onSaved }: OrderFormProps) {
  const id = useId();
  const { canExecute, execute } = useCommand(save);
  const { errors, total } = model.check(order);
  const [edited, setEdited] = useState<Partial<Record<Field, true>>>({});

  function field(name: Field, label: string, attributes: ComponentProps<'input'>) {
    // A blank field that nobody has typed in is outlined, but is no mistake yet.
    const isAwaited = attributes.required === true && order[name] === '' && !edited[name];
    return (
      <div className={styles.field} data-awaited={isAwaited || undefined}>
        <label htmlFor={id + name}>{label}</label>
        <input
          id={id + name}
          value={order[name]}
          onChange={(event) => {
            setEdited({ ...edited, [name]: true });
            model.edit(order.name, name, event.target.value);
          }}
          aria-invalid={!isAwaited && errors[name] !== undefined}
          aria-describedby={`${id}${name}-error`}
          {...attributes}
        />
        <small id={`${id}${name}-error`} aria-live="polite">
          {isAwaited ? 'Needed to save.' : errors[name]}
        </small>
      </div>
    );
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    execute();
    onSaved();
  }

  // The amounts are text fields: type="number" drops marks that it does not expect, and reads "1,5" as 15.
  return (
    <form className={styles.form} autoComplete="off" noValidate onSubmit={submit}>
      <h2>{order.name}</h2>
      {field('deliveryDate', 'Delivery date', { type: 'date', required: true })}
      {field('quantity', 'Quantity', { inputMode: 'numeric', required: true })}
      {field('price', 'Price', { inputMode: 'decimal', required: true })}
      {field('shipping', 'Shipping', { inputMode: 'decimal' })}
      <div className={styles.total}>
        <label htmlFor={`${id}total`}>Total</label>
        <output id={`${id}total`}>{total ?? '–'}</output>
        <button type="submit" disabled={!canExecute} onMouseDown={ignoreSecond} onClick={ignoreSecond}>
          Save
        </button>
      </div>
    </form>
  );
}
