import { useCommand } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import styles from './counter-view.module.css';
import type { CounterViewModel } from './create-counter-view-model.ts';

export function CounterView({ model }: { model: CounterViewModel }) {
  const count = useStore(model.store, (state) => state.count);
  const increase = useCommand(model.increase);
  return (
    <div className={styles.counter}>
      <button disabled={!increase.canExecute} onClick={() => increase.execute()}>
        Add one
      </button>
      <output>Count: {count}</output>
    </div>
  );
}
