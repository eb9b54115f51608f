import { useCommand } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import type { NotesViewModel } from './create-notes-view-model.ts';
import styles from './views.module.css';

export function Toolbar({ model }: { model: NotesViewModel }) {
  const clear = useCommand(model.clear);
  return (
    <button type="button" disabled={!clear.canExecute} onClick={clear.execute}>
      Clear
    </button>
  );
}

export function Navigator({ model }: { model: NotesViewModel }) {
  return (
    <>
      <h2>Module B Navigator</h2>
      <p>Words so far: {useStore(model.store, model.countWords)}</p>
    </>
  );
}

export function Workspace({ model }: { model: NotesViewModel }) {
  const { text } = useStore(model.store);
  return (
    <>
      <h2>Module B Workspace</h2>
      <label className={styles.notes}>
        Notes
        <textarea rows={7} value={text} onChange={(event) => model.setText(event.target.value)} />
      </label>
    </>
  );
}
