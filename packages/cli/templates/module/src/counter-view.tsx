import { useCommand, useUnsavedWork } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import styles from './counter-view.module.css';
import type { CounterViewModel } from './create-counter-view-model.ts';

export function CounterView({ model }: { model: CounterViewModel }) {
  const count = useStore(model.store, (state) => state.count);
  const increase = useCommand(model.increase);
  // A new release replaces this view whenever this is false, and takes over only `context.state`, where the count is.
  // If you add work that lives elsewhere, such as a draft in `useState` or a save under way, pass true while it lasts.
  useUnsavedWork(false);
  return (
    <div className={styles.counter}>
      <button disabled={!increase.canExecute} onClick={() => increase.execute()}>
        Add one
      </button>
      <output>Count: {count}</output>
    </div>
  );
}
