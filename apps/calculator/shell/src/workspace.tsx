import { clearAllCommand, mathRegion } from '@mullion/calculator';
import { Region, useCommand, useModuleContext } from '@mullion/infrastructure/react';
import { LastCalculation } from './last-calculation.tsx';
import styles from './shell.module.css';

export function Workspace() {
  const clearAll = useCommand(useModuleContext().commands.get(clearAllCommand));

  return (
    <main className={styles.workspace}>
      <Region name={mathRegion} kind="math-tabs" label="Calculators" />
      <footer className={styles.foot}>
        <LastCalculation />
        <button type="button" data-variant="quiet" disabled={!clearAll.canExecute} onClick={clearAll.execute}>
          Clear All
        </button>
      </footer>
    </main>
  );
}
