import type { Description } from '@mullion/calculator';
import type { Command } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { TabViewModel } from './create-tab-view-model.ts';
import { IntegerField } from './integer-field.tsx';
import { Readout } from './readout.tsx';
import styles from './tab-view.module.css';

interface Props {
  readonly id: string;
  readonly description: Description;
  readonly model: TabViewModel;
  /** The global Calculate, which runs this tab's while it is the active one. */
  readonly calculate: Command;
}

export function TabView({ id, description, model, calculate }: Props) {
  const own = useCommand(model.calculate);
  const global = useCommand(calculate);
  const clear = useCommand(model.clear);
  const { fields, total, formula, status, faulty } = model.present(useStore(model.store), own.isExecuting);

  const firstField = useRef<HTMLInputElement>(null);
  useEffect(() => model.onClear(() => firstField.current?.focus()), [model]);
  useEffect(() => {
    // On opening. A view that an upgrade brings finds the focus taken, or something typed.
    const { one, two } = model.store.getState();
    if (document.activeElement === document.body && !one.text && !two.text)
      firstField.current?.focus({ preventScroll: true });
  }, [model]);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        global.execute();
      }}
    >
      <fieldset className={styles.tab} aria-describedby={`${id}-summary`}>
        <legend>{description.heading}</legend>
        <p id={`${id}-summary`} className={styles.summary}>
          {description.summary}
        </p>
        <div className={styles.fields}>
          {fields.map((field, index) => (
            <IntegerField
              key={field.name}
              ref={index === 0 ? firstField : undefined}
              id={`${id}-${field.name}`}
              field={field}
              model={model}
            />
          ))}
        </div>
        <div className={styles.actions}>
          <button id={`${id}-calculate`} type="submit" disabled={!global.canExecute}>
            Calculate
          </button>
          <button id={`${id}-clear`} type="button" onClick={() => clear.execute()}>
            Clear
          </button>
        </div>
        <Readout id={id} total={total} formula={formula} />
        <div className={styles.status} data-faulty={faulty || undefined}>
          <label htmlFor={`${id}-status`}>Status</label>
          <output id={`${id}-status`}>{status}</output>
        </div>
      </fieldset>
    </form>
  );
}
