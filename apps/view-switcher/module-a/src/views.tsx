import { useCommand } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import type { CounterViewModel } from './create-counter-view-model.ts';
import styles from './views.module.css';

export function Toolbar({ model, number }: { model: CounterViewModel; number: number }) {
  return (
    <>
      <button type="button" onClick={useCommand(model.increase).execute}>
        Add one
      </button>
      <small>Tab instance {number}</small>
    </>
  );
}

export function Navigator() {
  return (
    <>
      <h2>Module A Navigator</h2>
      <p>Leave and come back: the views are new, but the count is the module&apos;s and stays.</p>
    </>
  );
}

export function Workspace({ model }: { model: CounterViewModel }) {
  return (
    <>
      <h2>Module A Workspace</h2>
      <output aria-label="Count" className={styles.count}>
        {useStore(model.store).count}
      </output>
    </>
  );
}
