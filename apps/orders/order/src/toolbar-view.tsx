import type { Command } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import styles from './editor.module.css';

export function ToolbarView({ saveAll }: { saveAll: Command }) {
  const { canExecute, execute } = useCommand(saveAll);
  // Not `disabled`, under which the second click of a pair would drop the focus.
  return (
    <button
      type="button"
      className={styles.saveAll}
      aria-disabled={!canExecute}
      onClick={canExecute ? execute : undefined}
    >
      Save All Orders
    </button>
  );
}
